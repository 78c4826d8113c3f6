import type { Node } from "oxc-parser";
import { DATA, type Expr, lookUp, spell } from "./model.ts";
import { addSite, keyOf, type Surroundings } from "./surroundings.ts";

/** A name or a chain of members, used for its value. */
export function readReference(node: Node, place: Surroundings): Expr {
  const expr = referenceTo(node, place);
  if (mayReachOut(expr)) addSite("read", expr, node, place);
  return expr;
}

export function readTypeOf(node: Node, place: Surroundings): Expr {
  const expr = place.file.read(node, place);
  const site = place.unit.sites.at(-1);
  if (site?.expr === expr && expr.kind === "name") site.isProbe = true;
  return DATA;
}

/** What a name or a chain of members refers to, for a caller that will say how it is used. */
export function referenceTo(node: Node, place: Surroundings): Expr {
  switch (node.type) {
    case "Identifier":
      lookUp(node.name, place.scope)?.uses?.push(node.start);
      return { kind: "name", name: node.name, scope: place.scope };
    case "ThisExpression":
      return place.self ?? DATA;
    case "MetaProperty":
      return { kind: "name", name: `${node.meta.name}.${node.property.name}`, scope: place.scope };
    case "Super":
      return superOf(place);
    case "ChainExpression":
    case "TSNonNullExpression":
    case "TSAsExpression":
      return referenceTo(node.expression, place);
    case "SequenceExpression": {
      for (const part of node.expressions.slice(0, -1)) place.file.read(part, place);
      return referenceTo(node.expressions.at(-1) as Node, place);
    }
    case "MemberExpression": {
      const object = referenceTo(node.object, place);
      if (node.computed) place.file.read(node.property, place);
      // `globalThis[KEY]` is one place, though only the constant tells which.
      const isNamedGlobal =
        node.computed && node.property.type === "Identifier" && isGlobalObject(object);
      return {
        kind: "member",
        object,
        name: keyOf(node.property, node.computed && !isNamedGlobal),
      };
    }
    default:
      return place.file.read(node, place);
  }
}

/** A parameter, or a part of one. */
export function isHandedIn(expr: Expr | undefined): boolean {
  if (expr?.kind === "member") return isHandedIn(expr.object);
  return expr?.kind === "name" && lookUp(expr.name, expr.scope)?.kind === "parameter";
}

export const GLOBAL_OBJECT = /^(globalThis|global|window|self)$/;

export function isGlobalObject(expr: Expr): boolean {
  if (expr.kind !== "name") return false;
  const slot = lookUp(expr.name, expr.scope);
  // TypeScript code gives it another name, to give it another type.
  const [meant = DATA] = slot ? slot.values : [expr];
  return (
    meant.kind === "name" && GLOBAL_OBJECT.test(meant.name) && !lookUp(meant.name, meant.scope)
  );
}

function superOf({ self }: Surroundings): Expr {
  if (self?.kind !== "this") return DATA;
  const [parent = DATA] = self.shape.inherits;
  return self.isInstance ? { kind: "new", callee: parent, args: [], isSuper: true } : parent;
}

/** Most references are to locals, whose source is noted where they are assigned. */
function mayReachOut(expr: Expr): boolean {
  if (expr.kind !== "name") return expr.kind === "member";
  return (lookUp(expr.name, expr.scope)?.kind ?? "lasting") === "lasting";
}

export function namesExports(expr: Expr): boolean {
  return /^(module\.)?exports$/.test(spell(expr));
}
