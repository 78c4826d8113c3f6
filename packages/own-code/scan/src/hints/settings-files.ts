// Most projects keep their settings in one file, and each builds them in a way of its own.
import { type Expr, givesPromise, type Module, type Slot, spell } from "../outline/model.ts";
import type { Graph } from "../trace/graph.ts";
import type { Value } from "../trace/value.ts";
import { type Homes, placeOf } from "./homes.ts";
import type { Use } from "./use.ts";

const FILE_OF_SETTINGS = /(^|[/.-])(config(s|uration)?|settings|env(ironment)?)($|\/)/i;

const GIVES_SETTINGS = /(^|\.)(get\w*(Config|Env)|(env|app|server)?[cC]onf(ig)?(\.get\w*)?)$/;

const READS_SETTINGS = /^(env|config|settings|this\.\w*([cC]onfig|[sS]ettings))\./;

export class SettingsFiles {
  private readonly overridden = new Map<Slot, boolean>();

  constructor(
    private readonly graph: Graph,
    private readonly homes: Homes,
  ) {}

  /** The defaults in a file of settings, which that file merges with what it reads from outside. */
  isOverridden(slot: Slot): boolean {
    if (!this.overridden.has(slot)) {
      const home = this.homes.ofSlot(slot);
      const isSettings = home && FILE_OF_SETTINGS.test(placeOf(home)) && this.readsOutside(home);
      this.overridden.set(slot, Boolean(isSettings && isMerged(slot, home)));
    }
    return this.overridden.get(slot) ?? false;
  }

  private readsOutside(module: Module): boolean {
    return (
      this.graph.effectsIn(module).length > 0 ||
      module.units.some(({ sites }) =>
        sites.some(({ expr }) => /^(window|global(This)?)\./.test(spell(expr))),
      )
    );
  }
}

/** `getConfig()` gives settings, wherever it keeps them. */
export function asksForSettings({ site, used, values, links }: Use, graph: Graph): boolean {
  if (site.action === "read") return READS_SETTINGS.test(spell(used)) && values.some(isWorkedOut);
  if (site.action !== "call" || givesPromise(site) || !GIVES_SETTINGS.test(spell(used)))
    return false;
  if (
    /config\.get$/i.test(spell(used)) &&
    values.some(({ kind, holders }) => kind === "data" && holders)
  )
    return true;
  return graph
    .effectsThrough(links)
    .some((effect) => /^(dom|shared-state|process|filesystem)$/.test(effect));
}

/** By a getter of the shared settings, or from a variable. */
function isWorkedOut(value: Value): boolean {
  if (value.seam) return false;
  return value.kind === "outside"
    ? value.form === "copy"
    : value.kind === "getter" && !!value.holders;
}

/** A file of settings is often not committed, and a package may be there only to load them. */
export function isFromMissingSettings(value: Value): boolean {
  return (
    value.kind === "outside" && /(^|[/.-])(config|settings|env)(\.js)?$/.test(value.unknown ?? "")
  );
}

/** It is filled in more than one way, has a spread, or is given to a function that may change it. */
function isMerged({ name, values }: Slot, { units, additions }: Module): boolean {
  const objects = values.filter((value) => value.kind === "shape" && value.shape.kind === "object");
  const hasSpread = objects.some((value) => "shape" in value && value.shape.inherits.length > 0);
  const isNamed = (expr: Expr): boolean => expr.kind === "name" && expr.name === name;
  return (
    objects.length > 0 &&
    (hasSpread ||
      values.length > 1 ||
      additions.some((addition) => !addition.name && isNamed(addition.target)) ||
      units.some(({ sites }) =>
        sites.some(({ action, expr }) => action === "pass" && isNamed(expr)),
      ))
  );
}
