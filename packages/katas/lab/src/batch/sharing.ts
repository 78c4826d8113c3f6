// Making a VM context, and loading vitest and the libraries into it, takes longer than most test
// files do. So the files of a catalogue's stages share a context wherever that is known to be safe.
import { isBuiltin } from "node:module";
import { isCode, surroundingsOf, textOf, type Tree } from "@katas/catalog";

/** They add nothing to the globals, and keep nothing between calls that a test could notice. */
const PLAIN_LIBRARIES = ["node-sqlite3-wasm", "nodemailer", "express"];
const ALWAYS_THERE = /^(\.|vitest(\/config)?$|@katas\/harness$)/;

const SPECIFIER = /\b(?:from|import)\s*\(?\s*["']([^"'\n]+)["']/g;
const LOADS_BY_OTHER_MEANS = /\b(require|createRequire)\b|\bimport\s*\(\s*[^\s"']/;
const CHANGES_VITEST =
  /\.(mock|doMock|addEqualityTesters|addSnapshotSerializer)\(|\bexpect\.extend\b|\bchai\b|@vitest-environment/;

/** Whether all that this tree's tests can change is something that shared-context.ts puts back. */
export function canShareContext(tree: Tree): boolean {
  const isPlain = (source: string): boolean =>
    !LOADS_BY_OTHER_MEANS.test(source) && !CHANGES_VITEST.test(source);
  return (
    !surroundingsOf(tree).page &&
    sourcesOf(tree).every(isPlain) &&
    librariesOf(tree).every((name) => PLAIN_LIBRARIES.includes(name))
  );
}

export function librariesOf(tree: Tree): string[] {
  return sourcesOf(tree)
    .flatMap((source) => [...source.matchAll(SPECIFIER)].map(([, specifier = ""]) => specifier))
    .filter((specifier) => !isBuiltin(specifier) && !ALWAYS_THERE.test(specifier));
}

function sourcesOf(tree: Tree): string[] {
  return [...tree.keys()].filter(isCode).map((path) => textOf(tree, path));
}
