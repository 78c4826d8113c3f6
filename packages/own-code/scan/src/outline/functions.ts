import type { ArrowFunctionExpression, Function as FunctionNode, Node } from "oxc-parser";
import { isHandler, noteParameterType } from "./frameworks.ts";
import { assemblesResult, usesOwnLogic } from "./logic.ts";
import { givenToModelFile } from "./models.ts";
import { noteThrowingStub } from "./throwing-stub.ts";
import { type Expr, newShape, slotIn, type Unit } from "./model.ts";
import { bindPattern, keysWithDefaults } from "./patterns.ts";
import {
  addUnit,
  DEFAULT_EXPORT,
  inNewScope,
  newOwner,
  type Surroundings,
  placeAtTop,
} from "./surroundings.ts";

export type AnyFunction = FunctionNode | ArrowFunctionExpression;

interface Running {
  runsAtOnce?: boolean;
  /** What its parameters always are. */
  given?: (Expr | undefined)[];
  /** Those are modules, which a loader gives it. */
  loads?: boolean;
}

export function isFunctionNode(node: Node): node is AnyFunction {
  return node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression";
}

export function readFunction(
  node: AnyFunction,
  place: Surroundings,
  { runsAtOnce = false, given = [], loads = false }: Running = {},
): Expr {
  const isImportWork = runsAtOnce && place.unit.role === "import";
  const unit = isImportWork
    ? addUnit(place, place.unit.name, "import", place.unit.owner)
    : unitFor(node, place, runsAtOnce);
  unit.start = node.start;
  const shape = newShape("function", unit);
  const isOldStyleClass = node.type !== "ArrowFunctionExpression" && /^[A-Z]\w*$/.test(unit.name);
  const keepsSelf = node.type === "ArrowFunctionExpression" || isObjectMethod(node, place);
  const ownSelf: Expr | undefined = isOldStyleClass
    ? { kind: "this", shape, isInstance: true }
    : undefined;
  const self = ownSelf ?? (keepsSelf ? place.self : undefined);
  const owner = isImportWork ? place.owner : unit.owner;
  const isModuleBody = loads || (place.unit.role === "import" && (runsAtOnce || place.isArgument));
  const value: Expr = { kind: "shape", shape };
  // A function expression can call itself by its name.
  const ownName = node.type === "FunctionExpression" ? node.id?.name : undefined;
  const { scope } = ownName ? inNewScope(place) : place;
  if (ownName) slotIn(scope.slots, ownName, "local").values.push(value);
  const fixed = isModuleBody ? fixedArguments(node, given) : [];
  readBody(node, { ...place, scope, unit, self, owner }, fixed);
  return value;
}

/** In `(function (window, $) {…})(window, jQuery)` the parameters are only other names for globals. */
function fixedArguments(
  { params }: AnyFunction,
  given: (Expr | undefined)[],
): (Expr | undefined)[] {
  return params.map((parameter, index): Expr | undefined => {
    const name = parameter.type === "Identifier" ? parameter.name : "";
    const isGlobal = /^(window|document|\$|jQuery)$/.test(name);
    return isGlobal ? { kind: "name", name, scope: { slots: new Map() } } : given[index];
  });
}

/** Reads parameters and body into the place's unit. */
export function readBody(
  node: AnyFunction,
  outer: Surroundings,
  fixed: (Expr | undefined)[] = [],
): void {
  const { params, body } = node;
  const place = placeAtTop(outer.file, outer.unit, outer);
  const { file, unit, self, scope } = place;
  if (unit.owner.kind !== "class" && isHandler(unit.name, params)) unit.owner.servesAs = "handler";
  params.forEach((parameter, index) => {
    const argument = fixed[index];
    if (argument && parameter.type === "Identifier") {
      slotIn(scope.slots, parameter.name, "lasting").values.push(argument);
      return;
    }
    if (unit.role === "constructor") noteParameterType(parameter, place);
    for (const key of keysWithDefaults(parameter)) unit.optionsWithDefaults.push([index, key]);
    bindPattern(parameter, undefined, place, (name, value) => {
      const slot = slotIn(scope.slots, name, "parameter");
      if (parameter.type === "Identifier") unit.parameters[index] = slot;
      unit.inputs.push({ position: index, slot, isPart: parameter.type === "ObjectPattern" });
      if (value) slot.values.push(value);
      else slot.values.push(...givenToModelFile(name, unit));
      if (value || isOptional(parameter)) unit.argumentsToReplaceDefaults = index + 1;
      if (parameter.type === "TSParameterProperty" && self?.kind === "this") {
        slotIn(self.shape.members, name, "local").values.push({ kind: "name", name, scope });
      }
    });
  });
  if (body?.type !== "BlockStatement") unit.returns.push(file.read(body, place));
  else for (const statement of body.body) file.read(statement, place);
  for (const result of node.async ? unit.returns : []) {
    if (result.kind === "call" && result.site) result.site.isPromised = true;
  }
  unit.assembles = assemblesResult(unit) || usesOwnLogic(unit);
  noteThrowingStub(node, place);
}

function unitFor(node: AnyFunction, place: Surroundings, runsAtOnce: boolean): Unit {
  const { label, self, unit: outer } = place;
  const prefersOwnName = node.type === "FunctionDeclaration" || label === DEFAULT_EXPORT;
  const name = (prefersOwnName ? node.id?.name : undefined) ?? label ?? "(anonymous)";
  // A function that a method writes, as in a table of columns, is a part of that method.
  const isMethod =
    self?.kind === "this" &&
    self.isInstance &&
    isObjectMethod(node, place) &&
    outer.role !== "method";
  const selfOwner = isMethod ? self.shape.unit?.owner : undefined;
  const owner = place.owner ?? selfOwner ?? newOwner(name, "function", node, place);
  const role = isMethod && owner.kind === "class" ? "method" : "function";
  const unit = addUnit(place, name, role, owner);
  // A function that is declared in a callback, as in a hook's effect, is a part of that callback.
  const isPart = place.isArgument || runsAtOnce || (outer.host && role === "function");
  if (isPart && outer.role !== "import") unit.host = outer.host ?? outer;
  if (role === "function" && outer.role !== "import" && !place.isDefault) unit.within = outer;
  return unit;
}

function isObjectMethod(node: AnyFunction, { isArgument, label }: Surroundings): boolean {
  return node.type !== "FunctionDeclaration" && !isArgument && label !== undefined;
}

function isOptional(parameter: Node): boolean {
  if (parameter.type === "TSParameterProperty") return isOptional(parameter.parameter);
  return parameter.type === "Identifier" && Boolean(parameter.optional);
}
