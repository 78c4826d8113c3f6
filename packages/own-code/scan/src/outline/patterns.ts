import type { Node } from "oxc-parser";
import { readDefault } from "./conditions.ts";
import { COMPUTED, type Expr } from "./model.ts";
import { keyOf, type Surroundings } from "./surroundings.ts";
import { isHandedIn } from "./references.ts";

type Bind = (name: string, value: Expr | undefined) => void;

/** Gives each name in a pattern its part of the value. A parameter has no value. */
export function bindPattern(
  node: Node,
  value: Expr | undefined,
  place: Surroundings,
  bind: Bind,
): void {
  switch (node.type) {
    case "Identifier":
      return bind(node.name, value);
    case "TSParameterProperty":
      return bindPattern(node.parameter, value, place, bind);
    case "RestElement":
      return bindPattern(node.argument, value, place, bind);
    case "AssignmentPattern": {
      const isOpen = value === undefined || isHandedIn(value);
      const other = isOpen ? readDefault(node.right, place) : place.file.read(node.right, place);
      const either: Expr = value ? { kind: "either", options: [value, other] } : other;
      return bindPattern(node.left, either, place, bind);
    }
    case "ArrayPattern":
      for (const [position, element] of node.elements.entries()) {
        const part = partOf(value, COMPUTED);
        if (part?.kind === "member" && element?.type !== "RestElement") part.position = position;
        if (element) bindPattern(element, part, place, bind);
      }
      return;
    case "ObjectPattern":
      for (const part of node.properties) {
        if (part.type === "RestElement") bindPattern(part, value, place, bind);
        else bindPattern(part.value, partOf(value, keyOf(part.key, part.computed)), place, bind);
      }
  }
}

/** `now`, in `{ now = Date.now() }`. A default that is a plain value reaches nothing. */
export function keysWithDefaults(node: Node): string[] {
  if (node.type === "AssignmentPattern") return keysWithDefaults(node.left);
  if (node.type !== "ObjectPattern") return [];
  return node.properties.flatMap((part) =>
    part.type === "Property" &&
    part.value.type === "AssignmentPattern" &&
    /^(Call|New|Member)Expression$|^Identifier$/.test(part.value.right.type)
      ? [keyOf(part.key, part.computed)]
      : [],
  );
}

function partOf(object: Expr | undefined, name: string): Expr | undefined {
  if (object?.kind !== "default") return object && { kind: "member", object, name };
  // The parts of `{ now = Date.now } = {}` are the caller's to give.
  const { value } = object;
  const isEmpty = value.kind === "shape" && value.shape.statics.size === 0;
  return isEmpty ? undefined : { kind: "member", object, name };
}
