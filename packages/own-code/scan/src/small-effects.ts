// Nearly all code ends in a setting, a clock or a cache somewhere. These rules say how far up such
// an effect is still what a reader would act on.
import type { ClosedSite } from "./closed-sites.ts";
import { isLogger } from "./logging.ts";
import { isNews } from "./repeats.ts";
import { isHookName } from "./outline/frameworks.ts";
import { holdsLogic } from "./outline/logic.ts";
import { givesPromise, judged, spell, type Unit, type UseSite } from "./outline/model.ts";
import type { Effect } from "./result.ts";
import type { Route } from "./trace/graph.ts";
import { isStorage } from "./trace/known-calls.ts";
import type { Link } from "./trace/links.ts";

const SMALL_EFFECTS: readonly Effect[] = ["environment", "clock", "random", "shared-state", "dom"];

const MODE = /\b(NODE_ENV|DEV|PROD|MODE|DEBUG|browser)$|\bis_?(Test|Dev|Prod|Debug|Mock)\w*$/i;
const ASKS = /(^|\.)(is|in|has|should)[A-Z_]/;
const STOPS_A_TIMER = /^((window|global(This)?)\.)?clear(Timeout|Interval)\(\)$/;
const INCIDENTAL = /^(process\.(exit|on|once)|lodash\.uniqueId)$/;
const CACHE = /cache|memo/i;

/** Whether the callers of this unit are affected. A debug flag or a memo is the unit's own business. */
export function reachesCallers(
  unit: Unit,
  effect: Effect,
  { site, value, staysHere }: Link,
): boolean {
  if ((site.isAside && SMALL_EFFECTS.includes(effect)) || stopsTimer(site) || staysHere)
    return false;
  if (effect !== "database" && (isLogger(unit.owner) || unit.module.onlyReports)) return false;
  // Nobody calls a function for the id or the time in its error, or because it may give up.
  if (SMALL_EFFECTS.includes(effect) && buildsError(unit)) return false;
  if (value.kind === "outside" && INCIDENTAL.test(value.path))
    return effect === "process" && isAccessor(unit);
  if (effect === "environment") return !MODE.test(spell(site.expr)) || ASKS.test(unit.name);
  if (effect !== "shared-state" || CACHE.test(unit.name) || isAccessor(unit)) return true;
  const names = [spell(site.expr), ...(value.holders ?? []).map(({ name }) => name)];
  return !names.some((name) => CACHE.test(name));
}

export function worthListing(closedSites: readonly ClosedSite[]): ClosedSite[] {
  const listed = closedSites.filter(isNews).flatMap(withoutIncidentals);
  // To stop a timer needs a seam only together with the line that starts it.
  const startsTimer = ({ site, routes }: ClosedSite): boolean =>
    !stopsTimer(site) && routes.some(([effect]) => effect === "clock");
  return listed.some(startsTimer) ? listed : listed.filter(({ site }) => !stopsTimer(site));
}

export function stopsTimer({ action, expr }: UseSite): boolean {
  return action === "call" && STOPS_A_TIMER.test(spell(expr));
}

/**
 * Leaves out the small effects inside a call that does real input or output, and those that are
 * listed already, in other logic on the way.
 */
function withoutIncidentals(closed: ClosedSite): ClosedSite[] {
  const hasSetting = closed.routes.some(([effect]) => effect === "environment");
  const routes = closed.routes.filter((way) => {
    if (!isSmall(way)) return true;
    const [effect, route] = way;
    if (closed.site.isAside) return false;
    // A page gets its settings from `window`, in the function that reads a server's variables.
    if (route.rest && effect === "dom" && hasSetting) return false;
    if (route.rest && closed.kind === "import-time" && effect !== "environment") return false;
    return !isOutweighed(effect, closed) && !passesOtherLogic(route, effect);
  });
  return routes.length > 0 ? [{ ...closed, routes }] : [];
}

/** A call that gives its answer at once may read a file, and still be made for a setting or the time. */
function isOutweighed(effect: Effect, { site, routes }: ClosedSite): boolean {
  const larger = routes.filter((way) => !isSmall(way));
  if (larger.length === 0) return false;
  const isRemote = larger.some(([one]) => one === "database" || one === "network");
  return isRemote || givesPromise(site) || (effect !== "environment" && effect !== "clock");
}

export function isSmall([effect, { end }]: [Effect, Route]): boolean {
  return (
    SMALL_EFFECTS.includes(effect) || (end.value.kind === "outside" && isStorage(end.value.path))
  );
}

function passesOtherLogic({ link, rest, end }: Route, effect: Effect): boolean {
  for (let step = rest; step; step = step.rest) {
    const { unit } = step.link.site;
    // What a hook reaches is there in each test of a component that uses it.
    if ((effect === "database" || effect === "dom") && isHookName(unit.owner.name)) continue;
    const isBetween = unit.module !== end.site.unit.module && unit.owner !== link.site.unit.owner;
    if (isBetween && holdsLogic(unit) && !isAccessor(unit)) return true;
  }
  return false;
}

function buildsError({ role, owner }: Unit): boolean {
  return role === "constructor" && /(Error|Exception)$/.test(owner.name);
}

/** As `isBillingOn = () => env("BILLING") === "true"`: it is there to give that one thing. */
function isAccessor(unit: Unit): boolean {
  const { logic, statements } = judged(unit);
  return logic <= 2 && statements <= 2;
}
