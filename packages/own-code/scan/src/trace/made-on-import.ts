// What a call at the top of a file gives: it is made once, and outlives every test.
import { type Call, type Expr, spell } from "../outline/model.ts";
import { isClient } from "./outside.ts";
import { isFunction, type Value } from "./value.ts";

export interface TracedCall {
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
  // To call what this gives only describes the work, which a store does later.
  if (spell(call.callee).endsWith("createAsyncThunk")) return [];
  // `memoize(load)`, `withRetries(axios)` and `remember("db", () => new Pool())` most likely do what
  // their argument does.
  const isFollowed = targets.some((target) => "shape" in target) && results.length > 0;
  const wrapped = isFollowed || call.site?.isAwaited ? [] : given;
  const clients = [
    ...wrapped,
    ...wrapped.filter(takesNothing).flatMap((one) => returnedBy(one, valuesOf)),
  ]
    .filter(isClient)
    .map((client) => ({ ...client, source: call }));
  const listed = given.flatMap((one) =>
    one.kind === "collection" && !one.holders ? (one.elements ?? []).flatMap(valuesOf) : [],
  );
  const functions = [...given, ...(isFollowed ? [] : listed)].filter(isFunction);
  return [...(clients.length > 0 ? clients : results), ...functions];
}

function takesNothing(value: Value): boolean {
  return "shape" in value && value.shape.unit?.parameters.length === 0;
}

export function returnedBy(value: Value, valuesOf: (expr: Expr) => Value[]): Value[] {
  return "shape" in value ? (value.shape.unit?.returns ?? []).flatMap(valuesOf) : [];
}
