import { holdsLogic } from "./outline/logic.ts";
import type { Owner, UseSite, Unit } from "./outline/model.ts";
import type { Effect, Kind } from "./result.ts";
import type { Graph, Route } from "./trace/graph.ts";
import type { Link } from "./trace/links.ts";

/** A site where logic reaches effects, with no seam between. */
export interface ClosedSite {
  site: UseSite;
  kind: Kind;
  routes: [Effect, Route][];
}

/** A step from logic towards effects, and the ways to them that have no seam. */
export interface ClosedLink {
  link: Link;
  routes: [Effect, Route][];
}

export function closedSitesIn(owner: Owner, graph: Graph, counts = holdsLogic): ClosedSite[] {
  return closedLinksIn(owner, graph, counts).flatMap(({ link, routes }) => {
    const closed = { site: link.site, kind: kindOf(link), routes };
    // The line that made or fetched the collaborator is the one to change.
    const source = link.value.source?.site;
    const isOwnSource = source?.unit.owner === owner && counts(source.unit);
    return isOwnSource ? [closed, { ...closed, site: source }] : [closed];
  });
}

export function closedLinksIn(owner: Owner, graph: Graph, counts = holdsLogic): ClosedLink[] {
  return owner.units
    .filter(counts)
    .flatMap((unit) => graph.linksOf(unit))
    .map((link) => ({ link, routes: closedRoutes(link, graph, new Set()) }))
    .filter(({ routes }) => routes.length > 0);
}

/** State beside real input and output is nearly always its connection or its address. */
export function withoutIncidentalState(effects: readonly Effect[]): Effect[] {
  const isReal = effects.some((effect) => ["database", "network", "filesystem"].includes(effect));
  return effects.filter((effect) => !isReal || effect !== "shared-state");
}

/** The routes with no seam on them. An owner's own wrapper may lead to one of its own seams. */
function closedRoutes(link: Link, graph: Graph, seen: Set<Unit>): [Effect, Route][] {
  const { to, site, value } = link;
  if (link.isDefault || value.seam || isListedWhereItLeads(link, graph)) return [];
  const routes = graph.routesThrough(link);
  if (typeof to === "string" || to.owner !== site.unit.owner || link.leavesDefaults) return routes;
  if (routes.length === 0 || seen.has(to)) return [];
  seen.add(to);
  return graph
    .linksOf(to)
    .flatMap((next) => closedRoutes(next, graph, seen))
    .map(([effect, rest]) => [effect, { link, rest, end: rest.end }]);
}

/** A call to the neighbouring method or function would only repeat that one's findings. */
function isListedWhereItLeads(link: Link, graph: Graph): boolean {
  const { to, site, leavesDefaults } = link;
  if (typeof to === "string") return false;
  if (to.role === "import") return true;
  if (site.unit.role === "import" || !holdsLogic(to)) return false;
  if (leavesDefaults && graph.linksOf(to).some(({ isDefault }) => isDefault)) return false;
  const areFunctions = to.owner.kind === "function" && !link.value.via;
  return to.owner === site.unit.owner || (areFunctions && to.module === site.unit.module);
}

function kindOf({ site, value, to }: Link): Kind {
  if (site.unit.role === "import") return "import-time";
  if (value.via) return value.via;
  if (typeof to === "string") {
    if (site.expr.kind === "new" && to !== "clock") return "new";
    if (value.kind !== "outside" || !value.source) return "direct-call";
    return value.holders ? "singleton" : "new";
  }
  if (to.role === "constructor" || site.expr.kind === "new") return "new";
  return to.module === site.unit.module ? "direct-call" : "imported-function";
}
