// What a call at the top of a file gives: it is made once, and outlives every test.
import type { Call, Expr } from "../outline/model.ts";
import { isClient } from "./outside.ts";
import { isFunction, type Outside, type Value } from "./value.ts";

/** Its argument makes its first state. */
const MAKES_STORE =
  /^zustand(\.(vanilla\.|traditional\.)?create\w*)?$|^(redux|vuex)\.\w*createStore$|^@reduxjs\/toolkit\.configureStore$/;
/** An emitter, a cache or the like. */
const MAKES_OTHER_STATE =
  /^(mitt|events|eventemitter\d)(\.EventEmitter\d?)?$|^(node-cache|quick-lru|lru-cache(\.LRUCache)?|tough-cookie\.CookieJar|vuex\.Store|nanostores\.(atom|map)|vue\.(ref|reactive)|xstate\.(interpret|createActor)|rxjs\.\w*Subject)$/;

interface TracedCall {
  call: Call;
  /** What is called, what it is given, and what it gives as far as its own code tells. */
  targets: Value[];
  given: Value[];
  results: Value[];
}

export function madeOnImport(
  { call, targets, given, results }: TracedCall,
  valuesOf: (expr: Expr) => Value[],
): Value[] {
  const isCallOf = (pattern: RegExp): boolean =>
    targets.some((target) => target.kind === "outside" && pattern.test(target.path));
  const returnedBy = (value: Value): Value[] =>
    "shape" in value ? (value.shape.unit?.returns ?? []).flatMap(valuesOf) : [];

  if (isCallOf(MAKES_OTHER_STATE)) return [storeOf([])];
  // `create<State>()(…)` takes its argument in a second call.
  if (isCallOf(MAKES_STORE))
    return call.args.length === 0 ? targets : [storeOf(given.flatMap(returnedBy))];

  // `memoize(load)`, `withRetries(axios)` and `remember("db", () => new Pool())` most likely do what
  // their argument does.
  const isFollowed = targets.some((target) => "shape" in target) && results.length > 0;
  const wrapped = isFollowed || call.site?.isAwaited ? [] : given;
  const clients = [...wrapped, ...wrapped.filter(takesNothing).flatMap(returnedBy)]
    .filter(isClient)
    .map((client) => ({ ...client, source: call }));
  return [...(clients.length > 0 ? clients : results), ...given.filter(isFunction)];
}

function takesNothing(value: Value): boolean {
  return "shape" in value && value.shape.unit?.parameters.length === 0;
}

function storeOf(state: Value[]): Outside {
  return { kind: "outside", path: "shared.store", declared: "shared-state", state };
}
