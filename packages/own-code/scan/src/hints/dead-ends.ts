// The code waits for one of the project's own functions, and that one waits for something that the
// scan cannot see. Then the names on the way say what it is.
import {
  isReturned,
  type Expr,
  givesPromise,
  judged,
  lookUp,
  rootOf,
  spell,
  type Unit,
  type UseSite,
} from "../outline/model.ts";
import { type Effect, isInputOrOutput } from "../result.ts";
import type { Graph } from "../trace/graph.ts";
import { isOnPlainData } from "../trace/known-calls.ts";
import type { Link } from "../trace/links.ts";
import { placeOf } from "./homes.ts";
import type { Namesakes } from "./namesakes.ts";
import type { Origins } from "./origins.ts";
import { effectOfTellingNames } from "./telling-names.ts";
import type { Use } from "./use.ts";

const NAMES: [RegExp, Effect][] = [
  [/\b(db|database|models?|daos?|redis|knex|sql)\b|Repo(sitory)?\b|repositor/i, "database"],
  [/\b(api|http|axios|sdk|request)\.|[a-z](Api|Client)\./, "network"],
];
const DEEPEST = 4;

export class DeadEnds {
  private readonly lost = new Map<Unit, UseSite[]>();

  constructor(
    private readonly graph: Graph,
    private readonly namesakes: Namesakes,
    private readonly origins: Origins,
  ) {}

  effectOf({ site, links }: Use): Effect | undefined {
    if (links.length === 0 || !(givesPromise(site) || isReturned(site))) return undefined;
    if (site.action !== "call" || this.graph.reachesInputOrOutput(links)) return undefined;
    const lost = this.unitsBehind(links.filter(({ value }) => !value.isOwn))
      .filter(({ owner }) => owner !== site.unit.owner)
      .flatMap((unit) => this.lostCallsIn(unit, DEEPEST));
    return lost.map((call) => this.effectOfLost(call, site)).find(Boolean);
  }

  /** What is made here and now has the collaborators that this code gave it. */
  private unitsBehind(links: readonly Link[]): Unit[] {
    return links.flatMap(({ site, to, value: { holders, source } }) => {
      if (typeof to === "string" || to.role === "constructor" || this.origins.passesClient(site))
        return [];
      return holders || !source || !this.origins.isGiven(source) ? [to] : [];
    });
  }

  private effectOfLost(lost: UseSite, start: UseSite): Effect | undefined {
    // Of two calls that are only returned, neither need give a promise.
    if (!givesPromise(lost) && !givesPromise(start)) return undefined;
    const effects = this.namesakes.of(lost).flatMap((unit) => this.graph.effectsOf(unit));
    const ofNamesakes = effects.find(isInputOrOutput);
    if (ofNamesakes || !givesPromise(lost)) return ofNamesakes;
    const names = `${spell(lost.expr)} ${spell(start.expr)} ${placeOf(lost.unit.module)}`;
    return effectOfTellingNames(lost) ?? NAMES.find(([pattern]) => pattern.test(names))?.[1];
  }

  private lostCallsIn(unit: Unit, depth: number): UseSite[] {
    const known = this.lost.get(unit);
    if (known || depth === 0) return known ?? [];
    this.lost.set(unit, []);
    const found = unit.sites.flatMap((site) => {
      if (site.isIgnored || site.isDefault) return [];
      const links = this.graph.linksAt(site).filter(({ to }) => typeof to !== "string");
      if (links.length > 0)
        return this.unitsBehind(links).flatMap((one) => this.lostCallsIn(one, depth - 1));
      return (givesPromise(site) || isReturned(site)) && this.isOnAKeptValue(site) ? [site] : [];
    });
    // What an inner function keeps from a parameter of this one is the caller's again.
    const kept = found
      .filter(({ expr }) => !startsFromInputOf(unit, expr, DEEPEST))
      .slice(0, DEEPEST);
    this.lost.set(unit, kept);
    return kept;
  }

  /** What the caller hands in is its own business, and what leads to a package is known. */
  private isOnAKeptValue({ expr, unit }: UseSite): boolean {
    if (expr.kind !== "call" || expr.callee.kind !== "member" || isOnPlainData(spell(expr.callee)))
      return false;
    return (
      isKept(expr, judged(unit), DEEPEST) &&
      this.graph.evaluator.valuesOf(expr.callee).every(({ kind }) => kind === "data")
    );
  }
}

/** In a field, at the top of a file, or by a function around this one. */
function isKept(expr: Expr, unit: Unit, depth: number): boolean {
  const root = rootOf(expr);
  if (root.kind === "given") return depth > 0 && isKept(root.by, unit, depth - 1);
  if (root.kind !== "name") return root.kind === "this";
  const slot = lookUp(root.name, root.scope);
  if (!slot || unit.inputs.some((input) => input.slot === slot)) return false;
  if (slot.kind === "lasting") return slot.values.every((value) => !isImported(value));
  if (slot.values.length === 0)
    return unit.within?.inputs.some((input) => input.slot === slot) ?? false;
  return depth > 0 && slot.values.some((value) => isKept(value, unit, depth - 1));
}

function startsFromInputOf(unit: Unit, expr: Expr, depth: number): boolean {
  const root = rootOf(expr);
  const slot = root.kind === "name" ? lookUp(root.name, root.scope) : undefined;
  if (!slot || depth === 0) return false;
  return (
    unit.inputs.some((input) => input.slot === slot) ||
    slot.values.some((value) => startsFromInputOf(unit, value, depth - 1))
  );
}

function isImported(value: Expr): boolean {
  const root = rootOf(value);
  return root.kind === "import" && !root.from.imports.get(root.specifier);
}
