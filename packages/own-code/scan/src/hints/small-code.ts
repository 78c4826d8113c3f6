// A kata counts only what is surely logic. A scan also lists small code that does more than forward,
// unless that code is the real thing behind a seam.
import { holdsLogic } from "../outline/logic.ts";
import { judged, type Module, type Unit } from "../outline/model.ts";
import { isInputOrOutput } from "../result.ts";
import type { Graph } from "../trace/graph.ts";

export function codeWorthATest(modules: readonly Module[], graph: Graph): (unit: Unit) => boolean {
  let behindSeams: Set<Unit> | undefined;
  return (part) => {
    if (holdsLogic(part)) return true;
    const unit = judged(part);
    if (graph.linksOf(part).length === 0 || !doesSmallWork(unit, graph)) return false;
    behindSeams ??= unitsBehindSeams(modules, graph);
    return !behindSeams.has(unit);
  };
}

/** To build the address of a request is still only to forward. */
function doesSmallWork(unit: Unit, graph: Graph): boolean {
  const { role, smallWork, within, owner } = unit;
  if (smallWork === "builds") return !graph.effectsOf(unit).some(isInputOrOutput);
  const isInMarkup = role === "function" && owner.servesAs === "component";
  return smallWork === "decides" || (isInMarkup && within?.smallWork === "decides");
}

/** The methods that a subclass can override, and the functions that are defaults or are injected. */
function unitsBehindSeams(modules: readonly Module[], graph: Graph): Set<Unit> {
  const { evaluator } = graph;
  const found = new Set<Unit>();
  for (const unit of modules.flatMap(({ units }) => units)) {
    for (const { to, value, isDefault } of graph.linksOf(unit)) {
      if (typeof to !== "string" && (value.seam ?? isDefault)) found.add(to);
    }
    const given = unit.sites
      .filter(({ action, isDefault }) => isDefault || action === "inject")
      .flatMap(({ expr }) => evaluator.valuesOf(expr))
      .flatMap((value) => ("shape" in value ? [value, ...evaluator.partsOf(value)] : []));
    for (const value of given) {
      if (value.kind === "shape" && value.shape.unit) found.add(value.shape.unit);
    }
  }
  return found;
}
