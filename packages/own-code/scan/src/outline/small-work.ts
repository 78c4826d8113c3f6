import type { JSXElement, Node } from "oxc-parser";
import type { Unit } from "./model.ts";

const CONVERTS =
  /^(toString|substring|substr|split|join|concat|add|subtract|is(After|Before)|(start|end)Of|format|match)$/;

export function smallWorkOf(node: Node): Unit["smallWork"] {
  switch (node.type) {
    case "LogicalExpression":
      return "decides";
    case "JSXElement":
      return onlyGivesProps(node) ? undefined : "decides";
    case "TemplateLiteral":
      return node.expressions.length > 1 ? "builds" : undefined;
    case "BinaryExpression":
      return node.left.type === "BinaryExpression" ? "builds" : undefined;
    case "CallExpression": {
      const { callee } = node;
      const isChained =
        callee.type === "MemberExpression" && callee.object.type === "CallExpression";
      return isChained &&
        callee.property.type === "Identifier" &&
        CONVERTS.test(callee.property.name)
        ? "builds"
        : undefined;
    }
    default:
      return undefined;
  }
}

/** A component that only gives props to another one is wiring. */
function onlyGivesProps({ children, openingElement: { name } }: JSXElement): boolean {
  return children.length === 0 && !(name.type === "JSXIdentifier" && /^[a-z]/.test(name.name));
}
