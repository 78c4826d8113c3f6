// Effects that are likely, but that no chain of calls proves. Only `kata scan` lists them: the
// hard-wired counts of a kata rest on what is sure.
import {
  type Call,
  DATA,
  lookUp,
  type Module,
  rootOf,
  spell,
  type UseSite,
} from "../outline/model.ts";
import type { Effect } from "../result.ts";
import type { Graph } from "../trace/graph.ts";
import type { Link } from "../trace/links.ts";
import { effectAtDeadEnd } from "./dead-ends.ts";
import { Homes } from "./homes.ts";
import { KeptValues } from "./kept-values.ts";
import { LostCalls } from "./lost-calls.ts";
import { changesPackage, usesLazySingleton, usesSharedEmitter } from "./quiet-state.ts";
import { asksForSettings } from "./settings-files.ts";
import { UnknownGlobals } from "./unknown-globals.ts";
import type { Use } from "./use.ts";

const SETTINGS = /(^|\.)_?(config|settings)\./i;

export function hintedLinks(modules: readonly Module[], graph: Graph): Link[] {
  const homes = new Homes(modules);
  const uses = modules
    .flatMap(({ units }) => units.flatMap(({ sites }) => sites))
    .filter((site) => !site.isIgnored && mayBeShared(site))
    .map((site) => useAt(site, graph))
    .filter(({ values }) => !values.some(({ seam }) => seam));
  const lost = new LostCalls(graph, homes);
  const globals = new UnknownGlobals(graph.evaluator.globals, uses);
  const kept = new KeptValues(graph, homes);

  return uses.flatMap((use): Link[] => {
    const { site, values, links } = use;
    const likely =
      lost.effectOf(use) ??
      lost.effectOfArguments(use) ??
      effectAtDeadEnd(use, graph) ??
      (asksForSettings(use, graph) ? "environment" : undefined) ??
      globals.effectOf(use) ??
      furtherEffect(use) ??
      kept.effectOf(use) ??
      (changesPackage(use) || usesSharedEmitter(use, graph.evaluator) ? "shared-state" : undefined);
    const staysHere = !likely && usesLazySingleton(use, homes);
    const to = staysHere ? "shared-state" : likely;
    if (!to || links.some((link) => link.to === to)) return [];
    const via = values.some(({ holders }) => holders) ? "singleton" : undefined;
    const { isDefault } = site;
    return [
      { site, value: { kind: "data", via }, to, isDefault, leavesDefaults: false, staysHere },
    ];
  });
}

/** Most sites only use a parameter or a local, whose source is looked at on its own line. */
function mayBeShared(site: UseSite): boolean {
  if (site.isAwaited ?? site.isPromised ?? site.fills) return true;
  const root = rootOf(site.expr);
  if (root.kind !== "name") return root.kind !== "data";
  const slot = lookUp(root.name, root.scope);
  if (!slot || slot.kind === "lasting") return true;
  return slot.kind === "local" && (site.action === "call" || slot.values[0]?.kind === "shape");
}

function useAt(site: UseSite, graph: Graph): Use {
  const links = graph.linksAt(site);
  if (site.action === "pass" || site.action === "inject")
    return { site, links, used: DATA, values: [] };
  const used = site.action === "call" ? (site.expr as Call).callee : site.expr;
  return { site, links, used, values: graph.evaluator.valuesOf(used) };
}

/** What a site is besides, when it is known to reach something already. */
function furtherEffect({ site: { unit, expr }, links }: Use): Effect | undefined {
  const isAction = ({ to }: Link): boolean => typeof to !== "string" && to.module.side === "server";
  if (unit.module.side === "client" && links.some(isAction)) return "network";
  if (!links.some(({ to }) => to === "shared-state")) return undefined;
  const code = spell(expr);
  if (SETTINGS.test(code) && unit.owner.servesAs !== "component") return "environment";
  return code.startsWith("window.") ? "dom" : undefined;
}
