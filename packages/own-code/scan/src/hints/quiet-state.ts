// State that outlives a test, though no line changes one of the project's own values twice.
import { type Expr, rootOf, type Slot, spell } from "../outline/model.ts";
import type { Homes } from "./homes.ts";
import type { Use } from "./use.ts";

const BUILDS = /(^|\.)(create|make|init|load|read|get|connect)/;

/** As `axios.defaults.baseURL = …` does, for every test that comes later. */
export function changesPackage({ site, used, values, links }: Use): boolean {
  if (site.action !== "write" || site.unit.role === "import" || links.length > 0) return false;
  return (
    used.kind === "member" &&
    rootOf(used).kind === "name" &&
    values.some((value) => value.kind === "outside" && value.holders && !value.form)
  );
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

function isBuilt(value: Expr): boolean {
  return value.kind === "new" || (value.kind === "call" && BUILDS.test(spell(value.callee)));
}
