import { type Chain, type Finding, type Group, KINDS, type Step } from "@katas/scan/plain-data";
import { plain, type Style } from "../terminal/style.ts";

export function groupView(style: Style, group: Group): string {
  const { bold, dim, cyan } = style.colour;
  const { name, file, line, logic, technique, reason, kata, findings } = group;
  const place = dim(oneLine(`${file}:${line}`));
  return [
    style.wrap(`${bold(oneLine(name))}  ${place}  logic: ${logic}`, "", "    "),
    ...findings.map((finding) => findingView(style, finding)),
    style.wrap(`Try ${bold(technique)}. ${reason}`, "  "),
    `  Practise it: ${cyan(style.spell(`pnpm kata start ${kata}`))}`,
  ].join("\n");
}

function findingView(style: Style, { file, line, moreLines, kind, chains }: Finding): string {
  const describe = (step: Step, index: number): string => {
    const place = step.file === file ? `line ${step.line}` : `${step.file}:${step.line}`;
    return oneLine(step.code) + (index === 0 ? "" : style.colour.dim(` (${oneLine(place)})`));
  };
  const more = moreLines.length > 0 ? ` and ${moreLines.length} more` : "";
  return [
    style.wrap(
      `line ${line}${more}, ${KINDS[kind]}: ${style.colour.yellow(effectsInWords(chains))}`,
      "  ",
    ),
    ...chains.flatMap((chain) =>
      [...chain.steps.map(describe), ...disguisedApi(chain)].map((text, index) =>
        style.wrap(text, index === 0 ? "    " : "      → "),
      ),
    ),
  ].join("\n");
}

export function effectsInWords(chains: readonly Chain[]): string {
  return chains.map(({ effect, guess }) => (guess ? `${effect} (a guess)` : effect)).join(", ");
}

/** The real name behind the last step, unless that step shows it already. */
function disguisedApi({ steps, api }: Chain): string[] {
  return api === undefined || steps.at(-1)?.code.includes(api) ? [] : [oneLine(api)];
}

export function oneLine(text: string): string {
  return plain(text).replaceAll("\n", " ");
}
