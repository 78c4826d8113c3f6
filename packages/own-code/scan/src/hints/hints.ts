// Effects that are likely, but that no chain of calls proves. Only `kata scan` lists them: the
// hard-wired counts of a kata rest on what is sure.
import { type Call, DATA, lookUp, type Module, rootOf, type UseSite } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import type { Graph } from "../trace/graph.ts";
import type { Link } from "../trace/links.ts";
import { DeadEnds } from "./dead-ends.ts";
import { Homes } from "./homes.ts";
import { KeptValues } from "./kept-values.ts";
import { LostCalls } from "./lost-calls.ts";
import { Namesakes } from "./namesakes.ts";
import { Origins } from "./origins.ts";
import { effectByNames, furtherEffect, loadsFile, usesElement } from "./plain-signs.ts";
import { changesLostState, usesLazySingleton, usesSharedEmitter } from "./quiet-state.ts";
import { asksForSettings } from "./settings-files.ts";
import { UnknownGlobals } from "./unknown-globals.ts";
import { guessedLink, type Use } from "./use.ts";

export function addHints(modules: readonly Module[], graph: Graph): void {
  const uses = modules
    .flatMap(({ units }) => units.flatMap(({ sites }) => sites))
    .filter((site) => !site.isIgnored && mayBeShared(site))
    .map((site) => useAt(site, graph))
    .filter((use) => !use.values.some(({ seam }) => seam) && !onlyNamesCode(use));
  const origins = new Origins(graph.evaluator);
  const namesakes = new Namesakes(modules, origins);
  graph.add(uses.flatMap((use) => namesakes.linksAt(use)));
  for (const use of uses) use.links = graph.linksAt(use.site);

  const homes = new Homes(modules);
  const deadEnds = new DeadEnds(graph, namesakes, origins);
  const lost = new LostCalls(graph, homes);
  const globals = new UnknownGlobals(graph.evaluator.globals, uses);
  const kept = new KeptValues(graph, homes);

  const hinted = uses.flatMap((use): Link[] => {
    const { site, values, links } = use;
    const likely =
      lost.effectOf(use) ??
      lost.effectOfArguments(use) ??
      lost.effectOfWrapped(use) ??
      deadEnds.effectOf(use) ??
      effectByNames(use, graph, origins) ??
      (asksForSettings(use, graph) ? "environment" : undefined) ??
      globals.effectOf(use) ??
      furtherEffect(use) ??
      kept.effectOf(use) ??
      (usesElement(use) ? "dom" : undefined) ??
      (changesLostState(use, origins) || usesSharedEmitter(use, graph.evaluator)
        ? "shared-state"
        : undefined);
    const to = likely ?? effectForItselfAlone(use, homes);
    const staysHere = !likely;
    if (!to || links.some((link) => link.to === to)) return [];
    const via = values.some(({ holders }) => holders) ? "singleton" : undefined;
    return [{ ...guessedLink(site, to, via), staysHere }];
  });
  graph.add(hinted);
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

function effectForItselfAlone(use: Use, homes: Homes): Effect | undefined {
  if (usesLazySingleton(use, homes)) return "shared-state";
  return loadsFile(use) ? "filesystem" : undefined;
}

/** The call of a function or a class is a site of its own. */
function onlyNamesCode({ site, values, links }: Use): boolean {
  if (site.action === "pass" || site.action === "inject") return links.length === 0;
  return (
    site.action === "read" &&
    links.length === 0 &&
    values.length > 0 &&
    values.every((value) => value.kind === "shape" && value.shape.unit)
  );
}
