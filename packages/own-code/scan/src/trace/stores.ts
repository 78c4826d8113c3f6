// Stores, emitters and caches from packages. One is shared state when a lasting slot holds it.
import type { Call, Expr } from "../outline/model.ts";
import { returnedBy, type TracedCall } from "./made-on-import.ts";
import type { Outside, Value } from "./value.ts";

/** Its argument makes its first state. */
const MAKES_STORE =
  /^zustand(\.(vanilla\.|traditional\.)?create\w*)?$|^(redux|vuex)\.\w*createStore$|^@reduxjs\/toolkit\.configureStore$/;
/** An emitter, a cache or the like. */
const MAKES_OTHER_STATE =
  /^(mitt|events|eventemitter\d)(\.EventEmitter\d?)?$|^(node-cache|quick-lru|lru-cache(\.LRUCache)?|tough-cookie\.CookieJar|vuex\.Store|@apollo\/client\.makeVar|valtio\.proxy|(@tanstack\/)?[a-z]+-query\.QueryClient|mobx\.observable|@preact\/signals[\w-]*\.signal|rate-limiter-flexible\.RateLimiterMemory|limiter\.RateLimiter|eventemitter2\.EventEmitter2|nanostores\.(atom|map)|vue\.(ref|reactive)|xstate\.(interpret|createActor)|rxjs\.\w*Subject)$/;

/** Undefined for a call that makes none. */
export function storeMadeBy(
  { call, targets, given }: TracedCall,
  valuesOf: (expr: Expr) => Value[],
): Value[] | undefined {
  const isCallOf = (pattern: RegExp): boolean =>
    targets.some((target) => target.kind === "outside" && pattern.test(target.path));
  if (isCallOf(MAKES_OTHER_STATE)) return [storeOf([])];
  if (!isCallOf(MAKES_STORE)) return undefined;
  // `create<State>()(…)` takes its argument in a second call.
  if (call.args.length === 0) return targets;
  return [storeOf(given.flatMap((one) => returnedBy(one, valuesOf)))];
}

/** `useCart((state) => state.checkOut)` gives that part of the state. */
export function selectedBy(
  { state, path }: Outside,
  { args: [selector] }: Call,
  valuesOf: (expr: Expr) => Value[],
): Value[] | undefined {
  if (!state || !path.endsWith(".store") || selector?.kind !== "shape") return undefined;
  return returnedBy(selector, valuesOf).filter((value) => "shape" in value);
}

function storeOf(state: Value[]): Outside {
  return { kind: "outside", path: "shared.store", declared: "shared-state", state };
}
