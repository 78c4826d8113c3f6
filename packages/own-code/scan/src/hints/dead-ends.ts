// The code waits for one of the project's own functions, and that one waits for something that the
// scan cannot see. Then the names on the way say what it is.
import { givesPromise, lookUp, rootOf, spell, type Unit, type UseSite } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import type { Graph } from "../trace/graph.ts";
import { isOnPlainData } from "../trace/known-calls.ts";
import { placeOf } from "./homes.ts";
import type { Use } from "./use.ts";

const NAMES: [RegExp, Effect][] = [
  [/\b(db|database|models?|daos?|redis|knex|sql)\b|Repo(sitory)?\b|repositor/i, "database"],
  [/\b(api|http|axios|sdk|request)\.|[a-z](Api|Client)\./, "network"],
];
const DEEPEST = 3;

export function effectAtDeadEnd({ site, values, links }: Use, graph: Graph): Effect | undefined {
  if (!site.isAwaited || !values.some(({ holders }) => holders)) return undefined;
  const units = links.flatMap(({ to }) => (typeof to === "string" ? [] : [to]));
  const effects = graph.effectsThrough(links);
  if (effects.some((effect) => /^(database|network|filesystem|process)$/.test(effect)))
    return undefined;
  const [lost] = units.flatMap((unit) => lostCallsIn(unit, graph, DEEPEST));
  if (!lost) return undefined;
  const names = `${spell(lost.expr)} ${spell(site.expr)} ${placeOf(lost.unit.module)}`;
  return NAMES.find(([pattern]) => pattern.test(names))?.[1];
}

function lostCallsIn(unit: Unit, graph: Graph, depth: number): UseSite[] {
  return unit.sites.filter(givesPromise).flatMap((site) => {
    const links = graph.linksAt(site);
    const inner = links.flatMap(({ to }) => (typeof to === "string" || depth === 1 ? [] : [to]));
    if (links.length > 0) return inner.flatMap((one) => lostCallsIn(one, graph, depth - 1));
    return isOnAField(site, graph) ? [site] : [];
  });
}

/** What the caller hands in is its own business, and what leads to a package is known. */
function isOnAField({ expr }: UseSite, { evaluator }: Graph): boolean {
  if (expr.kind !== "call" || expr.callee.kind !== "member" || isOnPlainData(spell(expr.callee)))
    return false;
  const root = rootOf(expr);
  const isKept =
    root.kind === "this" ||
    (root.kind === "name" && lookUp(root.name, root.scope)?.kind === "lasting");
  return isKept && evaluator.valuesOf(expr.callee).every(({ kind }) => kind === "data");
}
