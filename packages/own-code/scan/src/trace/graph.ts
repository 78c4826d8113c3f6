import { append } from "../lists.ts";
import { holdsLogic } from "../outline/logic.ts";
import type { Module, UseSite, Unit } from "../outline/model.ts";
import { type Effect, isInputOrOutput } from "../result.ts";
import { Evaluator } from "./evaluator.ts";
import { type Link, linksFrom } from "./links.ts";
import { SharedState } from "./shared-state.ts";

/** A way down to an effect: this link, then the rest. */
export interface Route {
  link: Link;
  rest?: Route;
  /** The link that has the effect itself. */
  end: Link;
}

/** A unit as it runs in one of two ways: with its defaults in force, or with them replaced. */
interface Run {
  routes: Map<Effect, Route>;
  callers: { run: Run; link: Link }[];
}

/** Who calls whom, and which effects each call ends in. */
export class Graph {
  readonly evaluator: Evaluator;
  private readonly links = new Map<Unit, Link[]>();
  private readonly bySite = new Map<UseSite, Link[]>();
  private readonly runs = new Map<Unit, { replaced: Run; withDefaults: Run }>();

  /** @param reachesCallers whether an effect, which `end` has, goes on up from this unit */
  constructor(
    modules: Module[],
    private readonly reachesCallers: (unit: Unit, effect: Effect, end: Link) => boolean = () =>
      true,
  ) {
    const evaluator = (this.evaluator = new Evaluator(modules));
    const state = new SharedState(evaluator, modules);
    const sites = modules.flatMap(({ units }) => units.flatMap((unit) => unit.sites));
    this.add(sites.flatMap((site) => linksFrom(site, evaluator, state)));
  }

  linksOf(unit: Unit): Link[] {
    return this.links.get(unit) ?? [];
  }

  linksAt(site: UseSite): Link[] {
    return this.bySite.get(site) ?? [];
  }

  add(links: readonly Link[]): void {
    if (links.length === 0) return;
    for (const link of links) {
      append(this.links, link.site.unit, link);
      append(this.bySite, link.site, link);
    }
    this.runs.clear();
    this.spreadEffects();
  }

  effectsOf(unit: Unit): Effect[] {
    return [...(this.runs.get(unit)?.withDefaults.routes.keys() ?? [])];
  }

  effectsThrough(links: readonly Link[]): Effect[] {
    return links.flatMap((link) => this.routesThrough(link).map(([effect]) => effect));
  }

  reachesInputOrOutput(links: readonly Link[]): boolean {
    return this.effectsThrough(links).some(isInputOrOutput);
  }

  /** Once for each link of the file that has it. */
  effectsIn({ units }: Module): Effect[] {
    return this.effectsThrough(units.flatMap((unit) => this.linksOf(unit)));
  }

  routesThrough(link: Link): [Effect, Route][] {
    if (typeof link.to === "string") return [[link.to, { link, end: link }]];
    const { routes } = this.runInto(link, link.to, false);
    return [...routes].map(([effect, rest]) => [effect, { link, rest, end: rest.end }]);
  }

  /** Breadth first from the effects up, so that cycles end and each route is a shortest one. */
  private spreadEffects(): void {
    const queue: [Run, Effect, Route][] = [];
    for (const [unit, links] of this.links) {
      for (const withDefaults of [false, true]) {
        const run = this.runOf(unit, withDefaults);
        for (const link of links) {
          if (link.isDefault && !withDefaults) continue;
          if (typeof link.to === "string") queue.push([run, link.to, { link, end: link }]);
          else this.runInto(link, link.to, withDefaults).callers.push({ run, link });
        }
      }
    }
    for (const [{ routes, callers }, effect, route] of queue) {
      if (routes.has(effect) || !this.reachesCallers(route.link.site.unit, effect, route.end))
        continue;
      routes.set(effect, route);
      for (const { run, link } of callers) {
        if (effect === "shared-state" && isListedAsState(link.site.unit, route.end.site)) continue;
        queue.push([run, effect, { link, rest: route, end: route.end }]);
      }
    }
  }

  private runInto(link: Link, target: Unit, callerHasDefaults: boolean): Run {
    const sharesDefaults = target.owner === link.site.unit.owner || link.value.isOwn === true;
    return this.runOf(target, link.leavesDefaults || (sharesDefaults && callerHasDefaults));
  }

  private runOf(unit: Unit, withDefaults: boolean): Run {
    const runs = this.runs.get(unit) ?? { replaced: newRun(), withDefaults: newRun() };
    this.runs.set(unit, runs);
    return withDefaults ? runs.withDefaults : runs.replaced;
  }
}

/**
 * State is followed up to the first logic outside the file that keeps it. Any further, and one
 * warn-once flag or settings holder would put a finding on every line of a project.
 */
function isListedAsState(caller: Unit, end: UseSite): boolean {
  return caller.module !== end.unit.module && holdsLogic(caller);
}

function newRun(): Run {
  return { routes: new Map(), callers: [] };
}
