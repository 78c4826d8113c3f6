import type { AssignmentExpression, ForOfStatement, Node, VariableDeclaration } from "oxc-parser";
import { isOption, noteDefaultOf, readDefault } from "./conditions.ts";
import {
  COMPUTED,
  DATA,
  type Expr,
  lookUp,
  type Shape,
  type Slot,
  slotIn,
  spell,
} from "./model.ts";
import { attach, modelBehind } from "./models.ts";
import { bindPattern } from "./patterns.ts";
import {
  addSite,
  DEFAULT_EXPORT,
  noteFlow,
  readWithSources,
  type Surroundings,
  slotKindAt,
} from "./surroundings.ts";
import { isGlobalObject, isHandedIn, namesExports, referenceTo } from "./references.ts";

export function readDeclaration(node: VariableDeclaration, place: Surroundings): Expr {
  if (node.declare) return DATA;
  const { slots } = node.kind === "var" ? place.functionScope : place.scope;
  for (const { id, init } of node.declarations) {
    const label = id.type === "Identifier" ? id.name : undefined;
    const before = place.unit.sites.length;
    const [value, madeFrom] = readWithSources(init, { ...place, label, isArgument: false });
    const uses =
      slotKindAt(place) === "local" && init ? noteFlow(init, before, [], place) : undefined;
    const kind = node.kind === "const" && isHandedIn(value) ? "parameter" : slotKindAt(place);
    bindPattern(id, value, place, (name, part) => {
      Object.assign(slotIn(slots, name, kind), { madeFrom, uses }).values.push(part ?? DATA);
    });
  }
  return DATA;
}

export function readForOf({ left, right, body }: ForOfStatement, place: Surroundings): Expr {
  const element: Expr = { kind: "member", object: place.file.read(right, place), name: COMPUTED };
  if (left.type !== "VariableDeclaration") place.file.read(left, place);
  for (const { id } of left.type === "VariableDeclaration" ? left.declarations : []) {
    bindPattern(id, element, place, (name, part) => {
      slotIn(place.scope.slots, name, "local").values.push(part ?? DATA);
    });
  }
  return place.file.read(body, place);
}

export function readAssignment(node: AssignmentExpression, place: Surroundings): Expr {
  const { left, right, operator } = node;
  if (left.type === "ObjectPattern" || left.type === "ArrayPattern") {
    const whole = place.file.read(right, place);
    bindPattern(left, whole, place, (name, part) => {
      const target: Expr = { kind: "name", name, scope: place.scope };
      addSite("write", target, left, place).stored = part;
      store(target, part ?? DATA, place);
    });
    return whole;
  }
  const target = referenceTo(left, place);
  const name = spell(target);
  // In `if (!started) started = true` a flag is raised, and no gap is filled.
  const fillsGap =
    operator === "??=" ||
    operator === "||=" ||
    (place.unset === name && (right.type !== "Literal" || isOption(target)));
  const inner = {
    ...place,
    label:
      name === "module.exports"
        ? (place.label ?? DEFAULT_EXPORT)
        : name.replace(/^(module\.)?exports\.|^this\.|\bprototype\./, ""),
    isArgument: false,
    self: right.type === "ArrowFunctionExpression" ? place.self : selfFor(target, right, place),
  };
  const isDefault = fillsGap && isOption(target) && !isGivenToCallback(target, place);
  if (isDefault && right.type !== "Literal") noteDefaultOf(target, place);
  const [value, madeFrom] = isDefault ? [readDefault(right, inner)] : readWithSources(right, inner);
  const keepsOld = value.kind === "either" && spell(value.options[0] ?? DATA) === name;
  // Filling a slot on first use changes nothing that a later test could notice.
  if (!fillsGap && !keepsOld) {
    addSite("write", target, left, place).stored = operator === "=" ? value : DATA;
  }
  if (fillsGap && !isDefault && place.unit.role !== "import") {
    place.file.afterwards.push(() => {
      const slot = slotFor(target, place);
      if (slot) slot.isLazy = true;
      if ("callee" in value && value.site) value.site.fills = slot;
    });
  }
  store(
    target,
    value,
    place,
    /^(import|constructor)$/.test(place.unit.role) ? madeFrom : undefined,
  );
  // `return (instance ??= new Thing())` gives the one that is kept.
  return fillsGap ? { kind: "either", options: [target, value] } : value;
}

/** In `User.load(id, (error, user) => …)` it is no caller that gives the user. */
function isGivenToCallback(target: Expr, { unit }: Surroundings): boolean {
  const slot = target.kind === "name" ? lookUp(target.name, target.scope) : undefined;
  return slot !== undefined && unit.host !== undefined && unit.parameters.includes(slot);
}

export function readUpdate(node: Node, place: Surroundings): Expr {
  addSite("write", referenceTo(node, place), node, place);
  return DATA;
}

function store(target: Expr, value: Expr, place: Surroundings, madeFrom?: Expr[]): void {
  if (value === DATA && target.kind === "name" && !madeFrom) return;
  const { exports, globals, additions } = place.unit.module;
  const fill = (slot: Slot | undefined): void => {
    slot?.values.push(value);
    if (slot && madeFrom) slot.madeFrom = madeFrom;
  };
  const name = spell(target);
  if (name === "module.exports") {
    const { scope } = place;
    slotIn(scope.slots, name, "lasting").values.push(value);
    exports.inherits.push({ kind: "name", name, scope });
  } else if (target.kind === "member" && isExports(target.object)) {
    fill(slotIn(exports.statics, target.name, "lasting"));
  } else if (target.kind === "member" && isGlobalObject(target.object)) {
    fill(slotIn(globals, target.name, "lasting"));
  } else if (target.kind === "member" && target.name === "prototype" && value.kind === "shape") {
    const { members } = shapeNamed(target.object) ?? {};
    for (const [key, slot] of value.shape.statics) {
      members?.set(key, { ...slot, kind: "local", overridable: true });
    }
  } else {
    place.file.afterwards.push(() => {
      const slot = slotFor(target, place);
      if (slot) return fill(slot);
      attach(target, value, place.unit.module);
      if (target.kind === "member" && target.name !== COMPUTED && value !== DATA)
        additions.push({ target: target.object, name: target.name, value });
    });
  }
}

/** Also under another name, as after `const Groups = module.exports`. */
function isExports(expr: Expr): boolean {
  const [meant] = (expr.kind === "name" && lookUp(expr.name, expr.scope)?.values) || [];
  return [expr, meant ?? DATA].some(namesExports);
}

function slotFor(target: Expr, place: Surroundings): Slot | undefined {
  if (target.kind === "name") return lookUp(target.name, target.scope);
  if (target.kind !== "member") return undefined;
  const { object, name } = target;
  if (object.kind === "this" && object.isInstance) {
    return slotIn(object.shape.members, name, "local");
  }
  const prototypeOwner = prototypeOwnerOf(object);
  if (prototypeOwner) {
    return Object.assign(slotIn(prototypeOwner.members, name, "local"), { overridable: true });
  }
  const shape = object.kind === "this" ? object.shape : shapeNamed(object);
  const kind = shape?.kind === "class" ? "lasting" : slotKindAt(place);
  return shape && slotIn(shape.statics, name, kind);
}

/** In `Shop.prototype.sell = function () {}`, `this` is a Shop, and Shop turns out to be a class. */
function selfFor(target: Expr, value: Node, place: Surroundings): Expr | undefined {
  const model = modelBehind(target, place.unit.module);
  if (model) return model;
  const isMethod = value.type === "FunctionExpression" && target.kind === "member";
  const shape = prototypeOwnerOf(isMethod ? target.object : target);
  if (!shape?.unit) return place.self;
  shape.unit.role = "constructor";
  shape.unit.owner.kind = "class";
  return { kind: "this", shape, isInstance: true };
}

function prototypeOwnerOf(expr: Expr): Shape | undefined {
  return expr.kind === "member" && expr.name === "prototype" ? shapeNamed(expr.object) : undefined;
}

function shapeNamed(expr: Expr): Shape | undefined {
  if (expr.kind !== "name") return undefined;
  return lookUp(expr.name, expr.scope)?.values.find((value) => value.kind === "shape")?.shape;
}
