// State that outlives a test, though no line changes one of the project's own values twice.
import { type Expr, givesPromise, rootOf, type Slot, spell } from "../outline/model.ts";
import type { Evaluator } from "../trace/evaluator.ts";
import type { Homes } from "./homes.ts";
import type { Origins } from "./origins.ts";
import type { Use } from "./use.ts";

const OF_AN_EMITTER = /^(on|once|off|emit|(add|remove)Listener)$/;
const SIGNALS = /^(dispatch|\$?emit|publish|trigger|fire|broadcast|subscribe)$/;
const CONFIGURES =
  /\.(config|options|config\.(update|set)|interceptors\.\w+\.use|ajaxSetup|changeLanguage|set(Locale|Language|Options|Config|Default\w*|ApiKey)|add(Schema|Format|Keyword)|register[A-Z]\w*)$/;
const ADDS = /^((add|register|remove|unregister|reset|clear)([A-Z]\w*)?|pre|post|set)$/;
const BUILDS = /(^|\.)(create|make|init|load|read|get|connect|open)/;

/** As `axios.defaults.baseURL = …` and `plugins.register(…)` do, for every test that comes later. */
export function changesLostState({ site, used, values, links }: Use, origins: Origins): boolean {
  if (site.unit.role === "import" || used.kind !== "member") return false;
  if (!links.every(({ to }) => to === "environment" && site.action === "write")) return false;
  if (rootOf(used).kind !== "name" || spell(used).includes("(")) return false;
  const isLasting = values.some(
    (value) =>
      value.holders && (value.kind === "data" || (value.kind === "outside" && !value.form)),
  );
  if (!isLasting) return false;
  if (site.action === "write") return used.name !== "lastIndex";
  if (site.action !== "call") return false;
  const isInstance = values.some((value) => value.kind === "data" || value.source);
  if (isInstance && SIGNALS.test(used.name)) return true;
  if (origins.of(used) === "package") return CONFIGURES.test(spell(used));
  return !givesPromise(site) && ADDS.test(used.name);
}

/** As `if (!pool) pool = new Pool()` does: the first test decides what all later tests get. */
export function usesLazySingleton(
  { site: { action, unit, fills }, values }: Use,
  homes: Homes,
): boolean {
  const isSingleton = (slot: Slot | undefined): boolean =>
    slot?.isLazy === true &&
    slot.kind === "lasting" &&
    slot.values.some(isBuilt) &&
    (homes.ofSlot(slot) ?? unit.module) === unit.module;
  if (unit.role === "import") return false;
  return (
    isSingleton(fills) ||
    (action === "read" && values.some(({ holders }) => isSingleton(holders?.[0])))
  );
}

/** A store that extends EventEmitter keeps the listeners of every test. */
export function usesSharedEmitter({ site, used, values }: Use, evaluator: Evaluator): boolean {
  if (site.action !== "call" || site.unit.role === "import" || used.kind !== "member") return false;
  if (!OF_AN_EMITTER.test(used.name) || !values.some(({ kind }) => kind === "outside"))
    return false;
  return evaluator
    .valuesOf(used.object)
    .some(({ kind, holders }) => kind === "instance" && holders);
}

function isBuilt(value: Expr): boolean {
  return value.kind === "new" || (value.kind === "call" && BUILDS.test(spell(value.callee)));
}
