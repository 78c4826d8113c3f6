import { isTest, type Tree } from "@katas/catalog";
import { type HardwiredCall, hardwiredCalls } from "@katas/scan";
import type { Scope } from "./roles.ts";

/** The calls in the subject's logic that reach outside, with no way for a test to replace them. */
export function hardwiredIn(tree: Tree, subject: readonly Scope[]): HardwiredCall[] {
  const files = [...tree].filter(([path]) => !isTest(path));
  const calls = hardwiredCalls(
    new Map(files.map(([path, { content }]) => [path, content])),
    subject.map(({ path }) => path),
  );
  return calls.filter(({ file, line }) =>
    subject.some(({ path, lines }) => path === file && (lines?.includes(line) ?? true)),
  );
}
