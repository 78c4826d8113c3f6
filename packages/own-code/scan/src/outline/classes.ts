import type { Class, ClassElement, Node } from "oxc-parser";
import { isInjectable } from "./frameworks.ts";
import { readBody } from "./functions.ts";
import { type Expr, newShape, type Shape, slotIn } from "./model.ts";
import {
  addSite,
  addUnit,
  inNewScope,
  keyOf,
  newOwner,
  readWithSources,
  type Surroundings,
} from "./surroundings.ts";
import { referenceTo } from "./references.ts";

export function readClass(node: Class, outer: Surroundings): Expr {
  const name = node.id?.name ?? outer.label ?? "(anonymous)";
  const owner = newOwner(name, "class", node, outer);
  if (isInjectable(node)) owner.servesAs = "injectable";
  const unit = addUnit(outer, `new ${name}`, "constructor", owner);
  const shape = newShape("class", unit);
  unit.module.classes.push(shape);
  const value: Expr = { kind: "shape", shape };
  const place = { ...inNewScope(outer), owner, isArgument: false };
  if (node.id) slotIn(place.scope.slots, name, "local").values.push(value);

  const statics: Surroundings = { ...place, self: { kind: "this", shape, isInstance: false } };
  const instance: Surroundings = {
    ...place,
    unit,
    self: { kind: "this", shape, isInstance: true },
  };
  if (node.superClass) {
    const parent = referenceTo(node.superClass, outer);
    shape.inherits.push(parent);
    if (!node.body.body.some(isConstructor)) {
      addSite("call", { kind: "new", callee: parent, args: [] }, node.superClass, instance);
    }
  }
  for (const element of node.body.body) {
    const isStatic = element.type === "StaticBlock" || element.static;
    readElement(element, shape, isStatic ? statics : instance);
  }
  return value;
}

function readElement(element: ClassElement, shape: Shape, place: Surroundings): void {
  if (element.type === "TSIndexSignature") return;
  if (element.type === "StaticBlock") {
    const inner = inNewScope(place);
    for (const statement of element.body) place.file.read(statement, inner);
    return;
  }
  if (element.type === "MethodDefinition" && isConstructor(element)) {
    return readBody(element.value, place);
  }
  const name = keyOf(element.key, element.computed);
  for (const { expression } of element.decorators) readCallbacksIn(expression, name, place);
  const slot = element.static
    ? slotIn(shape.statics, name, "lasting")
    : slotIn(shape.members, name, "local");
  slot.overridable = element.accessibility !== "private" && !name.startsWith("#");
  if (!element.value) return;
  const label = `${place.owner?.name}.${name}`;
  const [value, madeFrom] = readWithSources(element.value, { ...place, label });
  slot.madeFrom = madeFrom;
  const accessor = "kind" in element ? element.kind : undefined;
  if (accessor === "get") slot.values.push({ kind: "getter", body: value });
  else if (accessor !== "set") slot.values.push(value);
}

/** What a decorator does is the framework's, but a function that is given to it is the project's. */
function readCallbacksIn(decorator: Node, label: string, place: Surroundings): void {
  for (const given of decorator.type === "CallExpression" ? decorator.arguments : []) {
    if (given.type === "ArrowFunctionExpression") place.file.read(given, { ...place, label });
  }
}

function isConstructor(element: ClassElement): boolean {
  return element.type === "MethodDefinition" && element.kind === "constructor";
}
