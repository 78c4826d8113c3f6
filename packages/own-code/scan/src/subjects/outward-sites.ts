import { closedLinksIn } from "../closed-sites.ts";
import { holdsLogic } from "../outline/logic.ts";
import {
  type Expr,
  lookUp,
  type Owner,
  rootOf,
  type Scope,
  type Slot,
  type UseSite,
} from "../outline/model.ts";
import type { Effect } from "../result.ts";
import type { Graph, Route } from "../trace/graph.ts";
import type { OutwardSite } from "./subject.ts";

/** The places that need a seam. A call on a field or a local is traced back to where that got its value. */
export function outwardSitesOf(owner: Owner, graph: Graph): OutwardSite[] {
  const sites = owner.units.flatMap((unit) => unit.sites);
  const byExpr = new Map(sites.toReversed().map((site) => [site.expr, site]));
  const found = new Map<UseSite, Set<Effect>>();
  const note = (site: UseSite, effect: Effect): void => {
    for (const origin of originsOf(site.expr, byExpr, new Set())) {
      if (!origin.isDefault)
        found.set(origin, (found.get(origin) ?? new Set<Effect>()).add(effect));
    }
  };
  for (const { routes } of closedLinksIn(owner, graph)) {
    for (const [effect, route] of routes) {
      for (
        let step: Route | undefined = route;
        step?.link.site.unit.owner === owner;
        step = step.rest
      ) {
        note(step.link.site, effect);
        // A static method of its own class is called by name, so the seam can go at that call.
        if (found.has(step.link.site)) break;
      }
    }
  }
  // A neighbour in the same file has findings of its own, but a test of this code needs to replace it too.
  for (const link of owner.units.filter(holdsLogic).flatMap((unit) => graph.linksOf(unit))) {
    if (typeof link.to === "string" || link.to.owner === owner || link.isDefault || link.value.seam)
      continue;
    if (link.to.role !== "import")
      for (const [effect] of graph.routesThrough(link)) note(link.site, effect);
  }
  return [...found]
    .map(([{ start, end, expr, isProbe }, effects]) => ({
      start,
      end,
      isProbe,
      effects: [...effects],
      callee: calleeOf(expr, graph),
    }))
    .sort((a, b) => a.start - b.start);
}

function originsOf(expr: Expr, sites: ReadonlyMap<Expr, UseSite>, seen: Set<Slot>): UseSite[] {
  const root = rootOf(expr);
  if (root.kind === "either") return root.options.flatMap((one) => originsOf(one, sites, seen));
  const slot = root.kind === "name" ? lookUp(root.name, root.scope) : fieldOf(expr);
  if (
    root.kind === "import" ||
    (root.kind === "name" && (!slot || isOfTheFile(slot, root.scope)))
  ) {
    for (let part: Expr | undefined = expr; part; part = innerPartOf(part)) {
      const site = sites.get(part);
      if (site) return [site];
    }
  }
  if (!slot || seen.has(slot)) return [];
  seen.add(slot);
  return slot.values.flatMap((value) =>
    originsOf(value.kind === "given" ? value.by : value, sites, seen),
  );
}

function isOfTheFile(slot: Slot, scope: Scope): boolean {
  const isClass = slot.values.some(
    (value) => value.kind === "shape" && value.shape.kind === "class",
  );
  if (slot.kind === "lasting" || isClass) return true;
  // The outermost scope has only CommonJS's names. The file's top is the one inside it.
  return scope.parent?.parent ? isOfTheFile(slot, scope.parent) : lookUp(slot.name, scope) === slot;
}

function fieldOf(expr: Expr): Slot | undefined {
  if (expr.kind === "member" && expr.object.kind === "this") {
    return expr.object.isInstance ? expr.object.shape.members.get(expr.name) : undefined;
  }
  const inner = innerPartOf(expr);
  return inner && fieldOf(inner);
}

function innerPartOf(expr: Expr): Expr | undefined {
  if (expr.kind === "member") return expr.object;
  return expr.kind === "call" || expr.kind === "new" ? expr.callee : undefined;
}

function calleeOf(expr: Expr, graph: Graph): OutwardSite["callee"] {
  let first: Expr | undefined;
  for (let part: Expr | undefined = expr; part; part = innerPartOf(part)) {
    if (part.kind === "call" || part.kind === "new") first = part.callee;
  }
  const [only, ...others] = first ? graph.evaluator.valuesOf(first) : [];
  const unit = only?.kind === "shape" && others.length === 0 ? only.shape.unit : undefined;
  return unit?.start === undefined ? undefined : { path: unit.module.path, start: unit.start };
}
