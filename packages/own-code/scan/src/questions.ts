import { type Call, givesPromise, type Module, spell } from "./outline/model.ts";
import type { PackageQuestion } from "./result.ts";
import type { Graph } from "./trace/graph.ts";
import { effectOfUse, isWaitedFor } from "./trace/outside.ts";

/** The packages that the code waits for, and that the scan knows nothing of. */
export function questionsAbout(
  modules: Iterable<Module>,
  graph: Graph,
  nameOf: (path: string) => string,
): PackageQuestion[] {
  const questions = new Map<string, PackageQuestion>();
  const sites = [...modules]
    .flatMap(({ units }) => units.flatMap((unit) => unit.sites))
    .filter((site) => givesPromise(site) && !site.isIgnored);
  for (const site of sites) {
    const value = graph.evaluator
      .valuesOf((site.expr as Call).callee)
      .filter((one) => one.kind === "outside")
      .find((one) => one.unknown && !one.seam && isWaitedFor(one, site));
    if (!value?.unknown) continue;
    const example = {
      code: spell(site.expr),
      file: nameOf(site.unit.module.path),
      line: site.line,
    };
    const question = questions.get(value.unknown) ?? {
      package: value.unknown,
      calls: 0,
      example,
      guess: null,
    };
    question.calls++;
    question.guess ??= effectOfUse(value, site) ?? null;
    questions.set(value.unknown, question);
  }
  return [...questions.values()].sort((a, b) => b.calls - a.calls);
}
