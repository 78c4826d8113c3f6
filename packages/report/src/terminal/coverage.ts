import { describeTechnique } from "@katas/catalog";
import {
  type Count,
  percentOf,
  type StageMeasurement,
  type SubjectCoverage,
  type TrackMeasurement,
} from "@katas/measure/measurement";
import { markLines } from "../line-marks.ts";
import { behaviourOf, change, count, describeWall } from "../wording.ts";
import { plain, type Style, WIDTH } from "./style.ts";

export const INDENT = "    ";

/** The coverage diff of one track: each stage's title, and its figures below it. */
export function trackView(
  style: Style,
  { technique, stages }: TrackMeasurement,
  { lines = false }: { lines?: boolean } = {},
): string {
  const { bold, dim } = style.colour;
  const { summary } = describeTechnique(technique);
  const rows = stages.flatMap((stage, i) => [
    style.wrap(plain(stage.lesson.title), `${String(stage.index).padStart(2)}  `),
    figuresRow(style, stage, stages[i - 1]),
    ...remarks(style, stage),
    ...(lines ? newlyReached(style, stage, stages[i - 1]) : []),
  ]);
  const heading = bold(technique) + (summary && dim(`: ${summary}`));
  return [heading, figuresHeader(style), ...rows].join("\n");
}

export function figuresHeader(style: Style): string {
  const columns = ["behaviour ", "unit".padEnd(8), "lines".padEnd(19), "branches".padEnd(19)];
  return style.colour.dim(`${INDENT}${columns.join("")}ripple`);
}

export function figuresRow(
  style: Style,
  stage: StageMeasurement,
  before?: StageMeasurement,
): string {
  const { callers, lines } = stage.ripple;
  const paint = callers.length > 0 ? style.colour.yellow : style.colour.dim;
  return [
    INDENT,
    style.verdict(behaviourOf(stage), 10),
    style.verdict(stage.unit.verdict, 8),
    gauge(style, stage.lines, before?.lines),
    gauge(style, stage.branches, before?.branches),
    paint(`${count(callers.length, "caller")}, ${count(lines, "line")}`),
  ].join("");
}

export function gauge(style: Style, now: Count, before: Count | undefined): string {
  const percent = percentOf(now);
  const points = change(now, before);
  const paint = points.startsWith("+") ? style.colour.green : style.colour.dim;
  return `${style.bar(percent, 8)}${`${percent}%`.padStart(5)} ${paint(points.padEnd(5))}`;
}

/** Why a stage is blocked or red. */
export function remarks(style: Style, stage: StageMeasurement): string[] {
  const { unit, behaviour, integration } = stage;
  const { yellow, red, dim } = style.colour;
  const failures = [behaviour, unit, integration].flatMap((result) => result.failures.slice(0, 1));
  const unguarded = `${count(integration.passed, "test")} passed without the guard`;
  return [
    ...unit.walls.slice(0, 3).map((wall) => yellow(plain(describeWall(wall)))),
    ...failures.map(({ test, message }) => red(plain(test ? `${test}: ${message}` : message))),
    ...(integration.verdict === "passed" ? [dim(unguarded)] : []),
  ].map((remark) => style.wrap(remark, `${INDENT}↳ `));
}

export function newlyReached(
  style: Style,
  stage: SubjectCoverage,
  before?: SubjectCoverage,
): string[] {
  const { green, red, dim } = style.colour;
  return stage.subject.flatMap((file) => {
    const rows = markLines(file, before).flatMap(({ line, text, mark }) => {
      if (mark !== "newly reached" && mark !== "lost") return [];
      const [sign, paint] = mark === "lost" ? ["-", red] : ["+", green];
      const gutter = `${INDENT}${sign}${String(line).padStart(4)}  `;
      return style
        .fold(plain(text).trim(), WIDTH - gutter.length)
        .map((part, i) => paint(i === 0 ? gutter : " ".repeat(gutter.length)) + part);
    });
    return rows.length > 0 ? [style.wrap(dim(plain(file.path)), INDENT), ...rows] : [];
  });
}
