import type { Node } from "oxc-parser";
import { type Call, DATA, type Expr } from "./model.ts";
import { isHandedIn } from "./references.ts";
import { addSite, keyOf, type Surroundings } from "./surroundings.ts";

/** Notes what an argument hands over: itself, or each part of an object that is written there. */
export function readArgument(node: Node, kind: Call["kind"], place: Surroundings): Expr {
  const value = place.file.read(node, place);
  for (const [part, written] of partsOf(value, node)) {
    if (part === DATA || part.kind === "this" || isHandedIn(part)) continue;
    addSite(kind === "new" ? "inject" : "pass", part, written, place).receiver = place.label;
  }
  return value;
}

function partsOf(argument: Expr, node: Node): [Expr, Node][] {
  const isOpen = argument.kind === "default";
  const object = isOpen ? argument.value : argument;
  if (object.kind !== "shape" || object.shape.kind !== "object") return [[argument, node]];
  const written = new Map(
    (node.type === "ObjectExpression" ? node.properties : []).flatMap((part) =>
      part.type === "Property" ? [[keyOf(part.key, part.computed), part.value]] : [],
    ),
  );
  return (
    [...object.shape.statics]
      // In `useQuery({ queryFn, ...options })` the options are not meant to replace the request.
      .filter(([key]) => !isOpen || /^(query|mutation)Fn$/.test(key))
      .flatMap(([key, { values }]) =>
        values.map((part): [Expr, Node] => [part, written.get(key) ?? node]),
      )
  );
}
