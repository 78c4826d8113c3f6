import type { Call } from "../outline/model.ts";
import type { Kind } from "../result.ts";
import { effectOfProperty, isSetting } from "./known-calls.ts";
import { isFunction, type Shaped, type Value } from "./value.ts";

export function leavesDefaults(target: Shaped, call: Call | undefined): boolean {
  const needed = target.shape.unit?.argumentsToReplaceDefaults ?? 0;
  if (target.usesDefaults || call?.isWiring || (call?.args.length ?? 0) < needed) return true;
  return (target.shape.unit?.optionsWithDefaults ?? []).some(([position, key]) => {
    const given = call?.args[position];
    if (given?.kind !== "shape") return false;
    return given.shape.inherits.length === 0 && !given.shape.statics.has(key);
  });
}

/** What a part inherits from the object that it is taken from. */
export function takenFrom(owner: Shaped, part: Value): Value {
  if (owner.shape.kind === "module") return part;
  const isMethod = isFunction(part);
  const isShared = owner.shape.kind === "object" || owner.kind === "instance";
  const inherited = isShared ? owner.holders : undefined;
  const keepsSeam = owner.isOwn || part.seam !== "default" || !owner.usesDefaults;
  return {
    ...part,
    holders: inherited ? [...inherited, ...(part.holders ?? [])] : part.holders,
    seam: owner.seam ?? (keepsSeam ? part.seam : undefined),
    usesDefaults: part.usesDefaults || owner.usesDefaults,
    isOwn: isMethod && owner.isOwn,
    source: isMethod || !part.source ? owner.source : part.source,
    madeBy: isMethod ? owner.madeBy : part.madeBy,
    via: isMethod ? kindOfCallOn(owner) : undefined,
    receiver: isMethod && owner.kind === "instance" ? owner.shape : undefined,
  };
}

function kindOfCallOn(owner: Shaped): Kind {
  if (owner.isOwn && owner.kind === "instance") return "direct-call";
  if (owner.kind === "shape" && owner.shape.kind !== "object") return "static-call";
  return owner.holders ? "singleton" : "new";
}

/** A copy of a number or a setting is only data; a copy of an object is still that object. */
export function staysLive(value: Value): boolean {
  if (value.kind !== "outside") return value.kind !== "data" || value.presumed !== undefined;
  if (value.form === "copy") return !value.holders;
  if (effectOfProperty(value.path) === "dom") return false;
  return !isSetting(value.path) || value.path.endsWith(".env");
}

/** A function's return value as this caller receives it. A seam inside it is not the caller's. */
export function receivedFrom(target: Shaped, value: Value, call: Call | undefined): Value[] {
  const usesDefaults = leavesDefaults(target, call);
  const isReplaced = value.seam === "default" && !usesDefaults && !target.isOwn;
  if (isReplaced || value.kind === "getter" || !staysLive(value)) return [];
  // A builder's `return this` gives the subclass that it was called on.
  const subclass = value.kind === "instance" && value.isOwn && target.receiver;
  return [
    {
      ...(subclass ? { ...value, shape: subclass } : value),
      seam: target.seam ?? (target.isOwn ? value.seam : undefined),
      isOwn: value.isOwn && target.isOwn,
      usesDefaults: value.usesDefaults || usesDefaults,
      source: call,
    },
  ];
}
