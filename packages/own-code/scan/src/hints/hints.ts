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
import { type Effect, isInputOrOutput } from "../result.ts";
import type { Graph } from "../trace/graph.ts";
import type { Link } from "../trace/links.ts";
import { DeadEnds } from "./dead-ends.ts";
import { Homes } from "./homes.ts";
import { KeptValues } from "./kept-values.ts";
import { LostCalls } from "./lost-calls.ts";
import { Namesakes } from "./namesakes.ts";
import { Origins } from "./origins.ts";
import { changesPackage, usesLazySingleton, usesSharedEmitter } from "./quiet-state.ts";
import { asksForSettings } from "./settings-files.ts";
import { effectOfTellingNames } from "./telling-names.ts";
import { UnknownGlobals } from "./unknown-globals.ts";
import { guessedLink, isLost, type Use } from "./use.ts";

const SETTINGS = /(^|\.)_?((env|client|server)?config|settings)\b(?!\()/i;

export function addHints(modules: readonly Module[], graph: Graph): void {
  const uses = modules
    .flatMap(({ units }) => units.flatMap(({ sites }) => sites))
    .filter((site) => !site.isIgnored && mayBeShared(site))
    .map((site) => useAt(site, graph))
    .filter(({ values }) => !values.some(({ seam }) => seam));
  const origins = new Origins();
  const namesakes = new Namesakes(modules, origins);
  graph.add(uses.flatMap((use) => namesakes.linksAt(use)));
  for (const use of uses) use.links = graph.linksAt(use.site);

  const homes = new Homes(modules);
  const deadEnds = new DeadEnds(graph, namesakes);
  const lost = new LostCalls(graph, homes);
  const globals = new UnknownGlobals(graph.evaluator.globals, uses);
  const kept = new KeptValues(graph, homes);

  const byNames = (use: Use): Effect | undefined => {
    const isOpen = use.links.every(({ to }) => typeof to === "string" && !isInputOrOutput(to));
    const effect = isOpen && isLost(use) ? effectOfTellingNames(use.site) : undefined;
    return effect && origins.of(use.used) !== "given" ? effect : undefined;
  };

  const hinted = uses.flatMap((use): Link[] => {
    const { site, values, links } = use;
    const likely =
      lost.effectOf(use) ??
      lost.effectOfArguments(use) ??
      byNames(use) ??
      deadEnds.effectOf(use) ??
      (asksForSettings(use, graph) ? "environment" : undefined) ??
      globals.effectOf(use) ??
      furtherEffect(use) ??
      kept.effectOf(use) ??
      (givesElement(use) ? "dom" : undefined) ??
      (changesPackage(use, origins) || usesSharedEmitter(use, graph.evaluator)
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

/** What a site is besides, when it is known to reach something already. */
function furtherEffect({ site: { unit, expr }, links }: Use): Effect | undefined {
  const isAction = ({ to }: Link): boolean => typeof to !== "string" && to.module.side === "server";
  if (unit.module.side === "client" && links.some(isAction)) return "network";
  if (links.length === 0) return undefined;
  const code = spell(expr);
  if (code === "document.cookie") return "dom";
  if (!links.some(({ to }) => to === "shared-state")) return undefined;
  if (SETTINGS.test(code) && unit.owner.servesAs !== "component") return "environment";
  return code.startsWith("window.") ? "dom" : undefined;
}

function effectForItselfAlone(use: Use, homes: Homes): Effect | undefined {
  if (usesLazySingleton(use, homes)) return "shared-state";
  return loadsFile(use) ? "filesystem" : undefined;
}

/** `require(name)` looks at the disk when the line runs. */
function loadsFile({ site, used }: Use): boolean {
  if (site.action !== "call" || site.unit.role === "import") return false;
  return /^require(\.resolve)?$/.test(spell(used));
}

/** A package that is given an element draws in it, or listens to it. */
function givesElement({ site: { action, expr }, values, links }: Use): boolean {
  if (action !== "call" || !("args" in expr) || links.length > 0) return false;
  const [first] = expr.args;
  return (
    first !== undefined &&
    values.some((value) => value.kind === "outside" && value.unknown !== undefined) &&
    /(container|element|canvas|chart|editor|div|root|wrapper|node)Ref\.current$|^this\.\$?el$|^document\./i.test(
      spell(first),
    )
  );
}
