// A call on something shared that the scan cannot see into. If the code waits for it, it most likely
// does what the file around it does.
import {
  isReturned,
  type Call,
  givesPromise,
  type Module,
  spell,
  type UseSite,
} from "../outline/model.ts";
import type { Effect } from "../result.ts";
import { isOnATable, namesDatabase } from "../trace/blind-calls.ts";
import type { Graph } from "../trace/graph.ts";
import { isOnPlainData } from "../trace/known-calls.ts";
import { effectOfPackage, soundsHarmless, soundsLikeService } from "../trace/known-packages.ts";
import { isClient } from "../trace/outside.ts";
import type { Value } from "../trace/value.ts";
import { type Homes, placeOf } from "./homes.ts";
import { mayRunLater } from "./telling-names.ts";
import type { Use } from "./use.ts";

const FOR_A_DATABASE = /(^|[/.-])(models?|db|database|daos?|repo(s|sitory|sitories)?)($|[/.-])/i;
const ASKS_A_MODEL =
  /^[A-Z]\w*\.(get|find|search|list|load|read|query|count|create|ensure|save|update|del|remove)\w*$/;
const INPUT_AND_OUTPUT: readonly Effect[] = ["database", "network", "filesystem"];

export class LostCalls {
  private readonly mainEffects = new Map<Module, Effect | undefined>();

  constructor(
    private readonly graph: Graph,
    private readonly homes: Homes,
  ) {}

  effectOf({ site, values, links }: Use): Effect | undefined {
    if (!links.every(({ to }) => to === "shared-state" || to === "environment")) return undefined;
    const [value] = values;
    const { expr, unit } = site;
    if (!value || site.action !== "call" || expr.kind !== "call" || !values.every(isOpaque))
      return undefined;
    const code = spell(expr.callee);
    if (isOnPlainData(code) || isOnATable(code) || soundsHarmless(code.toLowerCase()))
      return undefined;
    const home = this.homes.of(value) ?? unit.module;
    const isForDatabase = FOR_A_DATABASE.test(placeOf(home));
    if ((mayRunLater(site, expr) || isReturned(site)) && namesDatabase(code)) return "database";
    if (
      value.kind === "outside" &&
      value.source &&
      soundsLikeService(value.unknown ?? "") &&
      code.includes(".")
    )
      return "network";
    if (isForDatabase && (site.isAwaited || ASKS_A_MODEL.test(code))) return "database";
    return site.isAwaited && value.kind === "data" && code.includes(".")
      ? this.mainEffectOf(home)
      : undefined;
  }

  /** `await insert(row).execute(connection)` has the effect of the connection. */
  effectOfArguments({ site }: Use): Effect | undefined {
    return site.expr.kind === "call" && givesPromise(site)
      ? this.effectOfClientIn(site.expr)
      : undefined;
  }

  /** So has a method of `new Store(connection)` that calls something in a field. */
  effectOfWrapped({ links }: Use): Effect | undefined {
    if (!links.some(({ value }) => value.madeBy) || this.graph.reachesInputOrOutput(links))
      return undefined;
    const callsField = ({ expr }: UseSite): boolean =>
      expr.kind === "call" && /^this\.[^.(]+\./.test(spell(expr));
    for (const { to, value } of links) {
      const effect = value.madeBy && this.effectOfClientIn(value.madeBy);
      if (effect && typeof to !== "string" && to.role === "method" && to.sites.some(callsField))
        return effect;
    }
    return undefined;
  }

  private effectOfClientIn({ args }: Call): Effect | undefined {
    const client = args
      .flatMap((argument) =>
        argument.kind === "shape" ? [] : this.graph.evaluator.valuesOf(argument),
      )
      .find((value) => !value.seam && isClient(value));
    return client?.kind === "outside" ? effectOfPackage(client.path) : undefined;
  }

  private mainEffectOf(module: Module): Effect | undefined {
    if (!this.mainEffects.has(module)) {
      const effects = this.graph.effectsIn(module);
      const count = (effect: Effect): number => effects.filter((one) => one === effect).length;
      const found = INPUT_AND_OUTPUT.filter((effect) => count(effect) > 0);
      this.mainEffects.set(module, found.sort((a, b) => count(b) - count(a))[0]);
    }
    return this.mainEffects.get(module);
  }
}

function isOpaque(value: Value): boolean {
  if (value.kind !== "outside") return value.kind === "data" && value.holders !== undefined;
  if (value.form === "copy") return value.holders !== undefined;
  return value.unknown !== undefined && !soundsHarmless(value.unknown);
}
