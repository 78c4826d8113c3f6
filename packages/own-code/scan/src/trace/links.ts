import { type Call, givesPromise, type UseSite, type Unit } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import type { Evaluator } from "./evaluator.ts";
import { effectOfBlindCall } from "./blind-calls.ts";
import { COPY, effectOfUse, isSettingValue } from "./outside.ts";
import { leavesDefaults } from "./provenance.ts";
import type { SharedState } from "./shared-state.ts";
import { isFunction, type Shaped, type Value } from "./value.ts";

/** One step from a site: straight to an effect, or into other code of the project. */
export interface Link {
  site: UseSite;
  value: Value;
  to: Effect | Unit;
  /** It is taken only when the caller of this code left a default in force. */
  isDefault: boolean;
  /** The code it leads into runs with its own defaults. */
  leavesDefaults: boolean;
  /** It is no concern of the callers. */
  staysHere?: boolean;
  /** It rests on names, and no value leads there. */
  isGuess?: boolean;
}

export function linksFrom(site: UseSite, evaluator: Evaluator, state: SharedState): Link[] {
  const { action, expr } = site;
  const links: Link[] = [];
  if (site.isIgnored) return links;
  const call = action === "call" ? (expr as Call) : undefined;
  const link = (value: Value, to: Effect | Unit | undefined, isGuess = false): void => {
    if (!to) return;
    const isDefault = site.isDefault || value.seam === "default";
    const leaves = "shape" in value && leavesDefaults(value, call);
    links.push({ site, value, to, isDefault, leavesDefaults: leaves, isGuess });
  };

  if (state.isChangedBy(site)) link({ kind: "data" }, "shared-state");
  else if (site.unit.role !== "import" && state.isFieldReadBy(site))
    link({ kind: "data", via: "singleton" }, "shared-state");
  const isHandOver = action === "pass" || action === "inject";
  // A function handed over on import, such as a route, runs later.
  if (isHandOver && site.unit.role === "import") return links;
  if (action === "pass" && expr.kind === "call") {
    // In `totalWith(realDeps(), id)` the real things are handed over all at once.
    const made = evaluator.valuesOf(expr).filter((value) => value.kind === "shape");
    for (const method of made.flatMap((one) =>
      "shape" in one && one.shape.kind === "object" ? methodsOf(one, evaluator) : [],
    )) {
      if ("shape" in method) link(method, method.shape.unit);
    }
    return links;
  }

  const values = evaluator.valuesOf(call?.callee ?? expr);
  const guess = call && effectOfBlindCall(call, (part) => evaluator.valuesOf(part));
  link({ kind: "data", via: "static-call" }, guess, true);
  for (const value of values) {
    if (
      !isHandOver &&
      call?.kind !== "new" &&
      site.unit.role !== "import" &&
      state.includes(value)
    ) {
      link(value, "shared-state");
    }
    if (value.kind === "outside")
      link(value, effectOfUse(value, site), value.unknown !== undefined);
    if (value.kind === "data" && givesPromise(site)) link(value, value.presumed, true);
    if (!("shape" in value)) continue;
    if (action === "read" && holdsSettings(value, evaluator)) link(COPY, "environment");
    if (value.kind === "getter") link(value, isHandOver ? undefined : value.shape.unit);
    else if (call && value.kind === "shape") link(value, value.shape.unit);
    else if (isHandOver && isFunction(value) && !isComponent(value)) link(value, value.shape.unit);
    else if (action === "inject" && !value.isOwn && value.shape.kind === "class") {
      for (const method of methodsOf(value, evaluator)) {
        if ("shape" in method) link(method, method.shape.unit);
      }
    }
  }
  return links;
}

/** As `config.mail` does, when one of its parts was made from a variable. */
function holdsSettings(value: Shaped, evaluator: Evaluator): boolean {
  const { shape, holders = [], seam } = value;
  if (shape.kind !== "object" || seam || !holders.some(({ name }) => /config|settings/i.test(name)))
    return false;
  return evaluator.partsOf(value).some(isSettingValue);
}

/** To pass one on is like rendering it, and its effects are listed for itself alone. */
function isComponent({ shape: { unit } }: Shaped): boolean {
  return (
    unit?.owner.servesAs === "component" && unit === unit.owner.units[0] && /^[A-Z]/.test(unit.name)
  );
}

function methodsOf(value: Shaped, evaluator: Evaluator): Value[] {
  return evaluator.partsOf(value).filter(isFunction);
}
