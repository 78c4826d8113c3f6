import type { Module } from "../outline/model.ts";
import { Evaluator } from "./evaluator.ts";

/** An object that is no function may have a method of its own named `call` or `apply`. */
export function restoreMethodsNamedCall(modules: readonly Module[]): void {
  let evaluator: Evaluator | undefined;
  for (const { sites } of modules.flatMap(({ units }) => units)) {
    for (const { expr } of sites) {
      if (expr.kind !== "call" || !expr.written) continue;
      evaluator ??= new Evaluator(modules);
      const isMethod = evaluator.valuesOf(expr.written.callee).some((value) => "shape" in value);
      if (isMethod) Object.assign(expr, expr.written, { written: undefined });
    }
  }
}
