// What one line shows by itself.
import { givesPromise, lookUp, spell } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import type { Graph } from "../trace/graph.ts";
import type { Link } from "../trace/links.ts";
import type { Origins } from "./origins.ts";
import { effectOfTellingNames } from "./telling-names.ts";
import { isLost, type Use } from "./use.ts";

const SETTINGS = /(^|\.)_?((env|client|server)?config|settings)\b(?!\()/i;
const AN_ELEMENT =
  /(container|element|canvas|chart|editor|div|root|wrapper|node)Ref\.current$|^this\.\$?el$|^document\./i;
const WAITS = /(^|\.)(debounce|throttle|(request|cancel)AnimationFrame)\(\)$/;

/** For a call in which the trace finds no input or output. */
export function effectByNames(use: Use, graph: Graph, origins: Origins): Effect | undefined {
  const { site, used, values, links } = use;
  const byMethod = isLost(use) && links.every(({ to }) => typeof to === "string");
  if (!byMethod && !(givesPromise(site) && values.every(({ kind }) => kind !== "outside")))
    return undefined;
  const effect = effectOfTellingNames(site, { byMethod });
  if (!effect || graph.reachesInputOrOutput(links)) return undefined;
  return origins.of(used) === "given" || origins.passesClient(site) ? undefined : effect;
}

/** What a site is besides, when it is known to reach something already. */
export function furtherEffect({ site: { unit, expr }, links }: Use): Effect | undefined {
  if (links.length === 0) return undefined;
  const isAction = ({ to }: Link): boolean => typeof to !== "string" && to.module.side === "server";
  if (unit.module.side === "client" && links.some(isAction)) return "network";
  const code = spell(expr);
  if (code.startsWith("window.ipcRenderer.")) return "process";
  if (code === "document.cookie") return "dom";
  if (WAITS.test(code) && unit.role !== "import") return "clock";
  if (!links.some(({ to }) => to === "shared-state")) return undefined;
  if (SETTINGS.test(code) && unit.owner.servesAs !== "component") return "environment";
  return code.startsWith("window.") ? "dom" : undefined;
}

/** `require(name)` looks at the disk when the line runs. */
export function loadsFile({ site, used }: Use): boolean {
  if (site.action !== "call" || site.unit.role === "import") return false;
  return /^require(\.resolve)?$/.test(spell(used));
}

/** A package that is given an element draws in it. A click on a link that was just made starts a download. */
export function usesElement({ site: { action, expr }, used, values, links }: Use): boolean {
  if (action !== "call" || !("args" in expr) || links.length > 0) return false;
  if (used.kind === "member" && used.name === "click" && used.object.kind === "name") {
    const made = lookUp(used.object.name, used.object.scope)?.values ?? [];
    return made.some((value) => spell(value).startsWith("document."));
  }
  const [first] = expr.args;
  const isOfAPackage = values.some((value) => value.kind === "outside" && value.unknown);
  return isOfAPackage && first !== undefined && AN_ELEMENT.test(spell(first));
}
