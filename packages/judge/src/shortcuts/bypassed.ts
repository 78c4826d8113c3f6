import { type AttemptMeasurement, SourceFile, topLevelNames } from "@katas/measure";
import type { Shortcut } from "./shortcut.ts";

const OF_THE_RUNTIME = /^(Date|Math|process|fetch|setTimeout|performance|crypto)$/;

/**
 * A hard-wired call always reaches outside. If passing unit tests ran one and the guard saw nothing,
 * they replaced what it calls from outside, by whatever means.
 */
export function bypassedCalls({ unit, subject, hardwired }: AttemptMeasurement): Shortcut[] {
  if (unit.verdict !== "passed") return [];
  return subject.flatMap(({ path, source, reached, gaps }) => {
    const outerNames = topLevelNames(new SourceFile(path, source).program);
    return hardwired
      .filter(({ file, line, call, effects, isPassed }) => {
        // A field or a local may have been given something else, in a way that the scan cannot see.
        const root = /^(?:new )?([\w$]+)/.exec(call)?.[1] ?? "";
        const isFixed = outerNames.has(root) || OF_THE_RUNTIME.test(root);
        const ran = reached.includes(line) && !gaps.some((gap) => gap.line === line);
        const isGuarded = effects.some((effect) => effect !== "shared-state");
        return file === path && isFixed && ran && isGuarded && !isPassed;
      })
      .map(({ file, line, call }) => ({
        move: "shared-state" as const,
        file,
        line,
        message: `${call} is still hard-wired, yet the tests got past it`,
      }));
  });
}
