import type { Call, Expr, Shape, Slot } from "../outline/model.ts";
import type { Declared, Effect, Kind } from "../result.ts";

/** One thing that an expression may be, and how the code came by it. */
export type Value = Thing & Provenance;

type Thing =
  | { kind: "shape" | "instance" | "getter"; shape: Shape }
  | OutsideThing
  /** The keys of a weak one are objects, and each test makes its own. */
  | { kind: "collection"; isWeak?: boolean; elements?: Expr[] }
  /** `presumed` is the effect of waiting for a call on it, as its name or its file suggests. */
  | { kind: "data"; presumed?: Effect };

/** Something from a package, from Node or from the globals. */
interface OutsideThing {
  kind: "outside";
  /** From the import or the global, with no sign of the calls on the way: `pg.Pool.query`. */
  path: string;
  /**
   * A `record` is what a database gave, and a `reply` what a hook that fetches gave. A `copy` was
   * worked out from a setting.
   */
  form?: "record" | "reply" | "copy";
  declared?: Declared;
  /** The name of its package, when the scan knows nothing of that. */
  unknown?: string;
  /** What that package seems to be. */
  guessed?: Effect;
  /** The functions that the project added to it. */
  attached?: Map<string, Slot>;
  /** What a store holds. */
  state?: Value[];
}

export type Outside = OutsideThing & Provenance;

export type Shaped = Extract<Value, { shape: Shape }>;

export interface Provenance {
  /** The lasting slots that it was taken from; the last is the one that really holds it. */
  holders?: Slot[];
  /** How a test can put something else in its place. */
  seam?: "default" | "override";
  /** It was made with arguments left out, so its defaults are in force. */
  usesDefaults?: boolean;
  /** It is `this`, or a method of `this`. */
  isOwn?: boolean;
  /** The `new` or the accessor that gave it, or gave the object that it is part of. */
  source?: Call;
  /** The `new` that made the instance, however far it has been handed on since. */
  madeBy?: Call;
  via?: Kind;
  /** The instance that it is a method of. */
  receiver?: Shape;
}

/** More alternatives than this add time, and hardly ever a new effect. */
const MOST_ALTERNATIVES = 12;

export function isFunction(value: Value): boolean {
  return value.kind === "getter" || (value.kind === "shape" && value.shape.kind === "function");
}

export function distinct(values: Value[]): Value[] {
  if (values.length < 2) return values;
  const kept: Value[] = [];
  for (const value of values) {
    if (kept.length < MOST_ALTERNATIVES && !kept.some((other) => same(other, value))) {
      kept.push(value);
    }
  }
  return kept;
}

function same(a: Value, b: Value): boolean {
  return a.kind === b.kind && a.seam === b.seam && identityOf(a) === identityOf(b);
}

function identityOf(value: Value): unknown {
  if ("shape" in value) return value.shape;
  return value.kind === "outside" ? value.path + (value.form ?? "") : value.holders?.at(-1);
}
