import type { ObjectExpression } from "oxc-parser";
import { type Expr, newShape, slotIn } from "./model.ts";
import {
  DEFAULT_EXPORT,
  keyOf,
  newOwner,
  readWithSources,
  type Surroundings,
  slotKindAt,
} from "./surroundings.ts";
import { isHandedIn } from "./references.ts";

const FOR_DEBUGGING = /^(debug|verbose|log|logging|logger|logLevel|devTools)$/;
const MAKES_CLASS = /(^|\.)(extend|subclass|inherit|create(React)?Class|Class(\.create)?)\(…\)$/;

export function readObject(node: ObjectExpression, place: Surroundings): Expr {
  const shape = newShape("object");
  const isPrototype = place.label?.endsWith(".prototype") ?? false;
  // As in `View.extend({ … })`.
  const isClassBody = place.isArgument === true && MAKES_CLASS.test(place.label ?? "");
  const self: Expr | undefined =
    isPrototype || place.self?.kind === "model"
      ? place.self
      : { kind: "this", shape, isInstance: isClassBody };
  const name = place.label === DEFAULT_EXPORT ? undefined : place.label;
  const ownsMethods = name !== undefined && !place.isArgument && !isPrototype;
  const owner = place.owner ?? (ownsMethods ? newOwner(name, "function", node, place) : undefined);

  for (const part of node.properties) {
    if (part.type === "SpreadElement") {
      shape.inherits.push(place.file.read(part.argument, place));
      continue;
    }
    if (part.computed) place.file.read(part.key, place);
    const key = keyOf(part.key, part.computed);
    const isMethod = part.value.type === "FunctionExpression";
    const before = place.unit.sites.length;
    const [value, madeFrom] = readWithSources(part.value, {
      ...place,
      owner,
      label: name ? `${name}.${key}` : key,
      self: isMethod ? self : place.self,
      isArgument: place.isArgument && !(isClassBody && isMethod),
    });
    if (FOR_DEBUGGING.test(key))
      for (const site of place.unit.sites.slice(before)) site.isAside = true;
    if (isClassBody)
      Object.assign(slotIn(shape.members, key, "local"), { overridable: true }).values.push(value);
    const { values } = Object.assign(slotIn(shape.statics, key, slotKindAt(place)), { madeFrom });
    if (part.kind !== "set")
      values.push(part.kind === "get" ? { kind: "getter", body: value } : value);
  }
  const value: Expr = { kind: "shape", shape };
  // In `{ ...real, ...overrides }` the caller has the last word.
  const endsInSpread = node.properties.at(-1)?.type === "SpreadElement";
  return endsInSpread && isHandedIn(shape.inherits.at(-1)) ? { kind: "default", value } : value;
}
