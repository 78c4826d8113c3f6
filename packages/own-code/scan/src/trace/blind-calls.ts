// Many projects load their models from a folder at run time, or let a framework make them globals.
// Nothing then leads from `db.User` to the driver, and the names are all that there is to go by.
import { type Call, type Expr, givesPromise, lookUp, rootOf, spell } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import { isOnPlainData } from "./known-calls.ts";
import type { Value } from "./value.ts";

export const RECORD: Value = { kind: "outside", path: "model", form: "record" };

const OF_THE_LANGUAGE =
  /^(Promise|Object|Array|JSON|Reflect|WebAssembly|Atomics|Intl|Bun|Deno|React)$/;

const ONLY_MODELS_HAVE =
  /\.(find(One|All|Many|First|Unique|By(Id|Pk)|OrCreate|AndCountAll)\w*|bulkCreate|(insert|update|delete|destroy)(One|Many)|countDocuments)$/;
const ON_A_CAPITAL = /(^|\.)[A-Z][a-z]\w*\.(find|update|upsert|destroy|count|aggregate)$/;
const ON_A_DATABASE = /(^|\.)(db|database|prisma|knex|redis|models)\./i;
const ON_A_TABLE = /^[A-Z_]{3,}\.(find|filter)$/;
const ON_A_SOCKET = /(^|\.)(io|sockets?)\.(.+\.)?(emit|broadcast)$/;

/** These count only when the code waits for the call. */
const ON_A_SERVICE = /(\b(api|http|axios|sdk)|Api|Client)\.|\.(send|fetch|upload|download)\w*/;
const STORES =
  /\.(get|find|list|load|exists|is[A-Z]|create|add|insert|set|save|update|delete|remove|count)\w*(\.with)?$/;

/** For a call on something that every test shares, and that the scan cannot see into. */
export function effectOfBlindCall(
  call: Call,
  valuesOf: (expr: Expr) => Value[],
): Effect | undefined {
  const { kind, callee, site } = call;
  if (kind === "new" || callee.kind !== "member" || !site) return undefined;
  const code = spell(callee);
  if (isOnATable(code)) return undefined;
  const guess = effectOfNames(code) ?? (givesPromise(site) ? effectOfWaitingFor(code) : undefined);
  return guess && isBlind(callee, valuesOf) ? guess : undefined;
}

export function isOnATable(code: string): boolean {
  return ON_A_TABLE.test(code);
}

export function namesDatabase(code: string): boolean {
  return ON_A_DATABASE.test(code);
}

function effectOfNames(code: string): Effect | undefined {
  if (isOnPlainData(code)) return undefined;
  if ([ONLY_MODELS_HAVE, ON_A_CAPITAL, ON_A_DATABASE].some((pattern) => pattern.test(code))) {
    return "database";
  }
  return ON_A_SOCKET.test(code) ? "network" : undefined;
}

function effectOfWaitingFor(code: string): Effect | undefined {
  if (ON_A_SERVICE.test(code)) return "network";
  return STORES.test(code) ? "database" : undefined;
}

function isBlind(
  callee: Extract<Expr, { kind: "member" }>,
  valuesOf: (expr: Expr) => Value[],
): boolean {
  const isOpaque = (value: Value): boolean =>
    value.kind === "outside"
      ? value.path.startsWith("sails.helpers")
      : value.kind === "data" && value.holders !== undefined && !value.seam && !value.presumed;
  const [values, owners] = [valuesOf(callee), valuesOf(callee.object)];
  // A class or a list is no model, whatever its methods are called.
  const isKnown = (owner: Value): boolean =>
    owner.kind === "collection" || ("shape" in owner && owner.shape.kind === "class");
  if (!values.every(isOpaque) || owners.some(isKnown)) return false;
  return values.length > 0 || startsFromTheUnknown(callee, valuesOf);
}

/** From a global that nothing declares, or from a file that gets its exports at run time. */
function startsFromTheUnknown(callee: Expr, valuesOf: (expr: Expr) => Value[]): boolean {
  const root = rootOf(callee);
  if (root.kind !== "name" || spell(callee).includes("(")) return false;
  const values = valuesOf(root);
  return lookUp(root.name, root.scope)
    ? values.some((value) => "shape" in value && value.shape.kind === "module")
    : values.length === 0 && !OF_THE_LANGUAGE.test(root.name);
}
