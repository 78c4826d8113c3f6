import { join } from "node:path";
import { isCode, textOf, type Tree, writeTree } from "@katas/catalog";
import { KataError } from "@katas/system";
import type { Laboratory } from "../laboratory.ts";
import type { Failure } from "../measurement.ts";
import { openBatchFolder } from "./folder.ts";
import { linkOwnLibraries } from "./libraries.ts";

type Numbered = [folder: string, tree: Tree];

/** Checks all trees that can share a program in one run of tsc. */
export async function checkTypes(lab: Laboratory, trees: Tree[]): Promise<Map<Tree, Failure[]>> {
  const { system, toolchain } = lab;
  const { path: folder, remove } = openBatchFolder(system, toolchain, toolchain.memoryFolder);
  try {
    const groups = new Map<string, Numbered[]>();
    for (const [index, tree] of trees.entries()) {
      const name = `stage-${index}`;
      writeTree(system.files, join(folder, name), tree);
      linkOwnLibraries(lab, join(folder, name));
      const key = declaresGlobals(tree) ? name : textOf(tree, "tsconfig.json");
      groups.set(key, [...(groups.get(key) ?? []), [name, tree]]);
    }
    const results = new Map<Tree, Failure[]>();
    for (const group of groups.values()) await checkGroup(lab, folder, group, results);
    return results;
  } finally {
    remove();
  }
}

/** What one such tree declares would be visible to the others. */
function declaresGlobals(tree: Tree): boolean {
  return [...tree.keys()].some(
    (path) => path.endsWith(".d.ts") || /^\s*declare (global|module)\b/m.test(textOf(tree, path)),
  );
}

async function checkGroup(
  lab: Laboratory,
  folder: string,
  group: Numbered[],
  results: Map<Tree, Failure[]>,
): Promise<void> {
  const errors = await runTsc(lab, folder, group);
  const unblamed = group.filter(([name]) => !errors.has(name));
  for (const [name, tree] of group) results.set(tree, errors.get(name) ?? []);
  // After a syntax error anywhere, tsc reports nothing else, so the rest need a run of their own.
  if (errors.size > 0 && unblamed.length > 0) await checkGroup(lab, folder, unblamed, results);
}

async function runTsc(
  { system, toolchain }: Laboratory,
  folder: string,
  group: Numbered[],
): Promise<Map<string, Failure[]>> {
  const files = group.flatMap(([name, tree]) =>
    [...tree.keys()].filter(isChecked).map((path) => `${name}/${path}`),
  );
  const [first = ""] = group[0] ?? [];
  const config = {
    extends: `./${first}/tsconfig.json`,
    compilerOptions: { noCheck: false },
    include: [],
    files,
  };
  system.files.write(join(folder, "tsconfig.json"), JSON.stringify(config));
  const { code, stdout, stderr } = await system.programs.run({
    program: toolchain.node,
    args: [join(toolchain.modules, "typescript", "bin", "tsc"), "--noEmit", "--pretty", "false"],
    cwd: folder,
    env: system.env,
  });
  const errors = parseErrors(stdout.toString(), first);
  if (code === 0 || errors.size > 0) return errors;
  throw new KataError(
    `The type checker did not run:\n${stderr.trim().split("\n    at ")[0]}`,
    "Install the dependencies again (npx pnpm install), then repeat the command.",
  );
}

function isChecked(path: string): boolean {
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  return isTypeScript && (path.includes("/") || !isCode(path) || !path.includes(".config."));
}

/** An error that names no stage is about the settings, which came from `owner`. */
function parseErrors(output: string, owner: string): Map<string, Failure[]> {
  const errors = new Map<string, Failure[]>();
  const pattern = /^(?:(stage-\d+)\/(.+)\((\d+),\d+\): |\S.*?: )?error TS\d+: (.+)$/gm;
  for (const [, name = owner, file, line, text = ""] of output
    .replaceAll("\r", "")
    .matchAll(pattern)) {
    const place = file === undefined ? undefined : { file, line: Number(line) };
    const message = text.replaceAll(/[^'"]*\/stage-\d+\//g, "");
    errors.set(name, [...(errors.get(name) ?? []), { message, place }]);
  }
  return errors;
}
