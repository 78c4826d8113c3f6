// A name that no file declares comes from a script tag, a page's template or a bundler.
import { type Expr, judged, lookUp, type Unit } from "../outline/model.ts";
import { GLOBAL_OBJECT } from "../outline/references.ts";
import type { Effect } from "../result.ts";
import { stopsTimer } from "../small-effects.ts";
import type { Globals } from "../trace/globals.ts";
import { isEverywhere, isOfThePage } from "../trace/standard-globals.ts";
import type { Use } from "./use.ts";

/** As a bundler or a template sets them. */
const HOLDS_SETTINGS = /^__[A-Z_]+(__)?$|(config|CONFIG|Config|settings|SETTINGS|^env|ENV)$/;

export class UnknownGlobals {
  /** How often each undeclared name is used. One that is used once or twice may be a slip of the pen. */
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly known: Globals,
    uses: readonly Use[],
  ) {
    for (const [name] of uses.map(({ used }) => namesIn(used))) {
      if (name) this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    }
  }

  effectOf({ site, used, values, links }: Use): Effect | undefined {
    const [first, second] = links.length > 0 || site.unit.role === "import" ? [] : namesIn(used);
    if (!first) return undefined;
    if (stopsTimer(site)) return "clock";
    if (!second && /^(window|document|navigator)$/.test(first)) return "dom";
    const name = GLOBAL_OBJECT.test(first) ? second : first;
    // A test has to set it, since it imports no file that does.
    if (name !== first && values.some(({ kind, holders }) => kind === "data" && holders))
      return HOLDS_SETTINGS.test(name ?? "") ? "environment" : "shared-state";
    if (!name || site.isProbe || values.length > 0 || !this.isUnknown(name)) return undefined;
    if (HOLDS_SETTINGS.test(name) || /^(config|settings)$/.test(second ?? "")) return "environment";
    // Classes such as HTMLElement only describe.
    if (isOfThePage(name)) return /^[a-z]/.test(name) ? "dom" : undefined;
    if (name !== first) return first === "window" ? "dom" : "shared-state";
    if (isAssignedIn(site.unit, name)) return undefined;
    // A bare function or class is more likely one that a framework imports by itself.
    if (site.expr.kind === "new") return undefined;
    if (!second && (site.action === "call" || /^[A-Z].*[a-z]/.test(name))) return undefined;
    return /^[A-Z]/.test(name) || (this.counts.get(name) ?? 0) > 2 ? "shared-state" : undefined;
  }

  private isUnknown(name: string): boolean {
    return !this.known.slotNamed(name) && !this.known.builtIn(name) && !isEverywhere(name);
  }
}

/** The names of a chain such as `app.user.id`, if the file does not declare the first. */
function namesIn(expr: Expr): string[] {
  if (expr.kind === "name") return lookUp(expr.name, expr.scope) ? [] : [expr.name];
  const before = expr.kind === "member" ? namesIn(expr.object) : [];
  return expr.kind === "member" && before.length > 0 ? [...before, expr.name] : [];
}

/** A `var` was forgotten, as in `for (i = 0; …)`. */
function isAssignedIn(unit: Unit, name: string): boolean {
  return [unit, judged(unit)].some(({ sites }) =>
    sites.some(({ stored, expr }) => stored && expr.kind === "name" && expr.name === name),
  );
}
