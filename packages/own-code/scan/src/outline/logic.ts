import type { Node } from "oxc-parser";
import { type Expr, lookUp, rootOf, type Unit } from "./model.ts";
import { smallWorkOf } from "./small-work.ts";

const CALCULATION =
  /^(abs|ceil|floor|max|min|pow|round|trunc|toFixed|filter|reduce|sort|toSorted|replace|replaceAll|slice)$/;

const MOST_STATEMENTS_IN_A_WRAPPER = 3;

/** False for a wrapper that only forwards, and for wiring. */
export function holdsLogic(part: Unit): boolean {
  const { role, logic, statements, assembles, within, owner } = part.host ?? part;
  if (role === "import" || logic > 0 || assembles) return true;
  // A test cannot replace a function that is written inside logic, or in a component that has some.
  if (within && within.role !== "constructor" && holdsLogic(within)) return true;
  if (within && owner.servesAs === "component" && owner.units.some((unit) => unit.logic > 0))
    return true;
  if (role !== "constructor") return statements > MOST_STATEMENTS_IN_A_WRAPPER;
  // No test reaches a method without running the constructor.
  return owner.units.some((unit) => unit.role === "method" && !unit.host && holdsLogic(unit));
}

/** As `return { owner, peg: numbers.take() }` does. That is a rule, though it has no operator. */
export function assemblesResult({ returns }: Unit): boolean {
  return returns.some((result) => {
    if (result.kind !== "shape" || result.shape.kind !== "object") return false;
    const { statics, inherits } = result.shape;
    const parts = [...inherits, ...[...statics.values()].flatMap(({ values }) => values)];
    return parts.some(
      (one) => isParameter(one) && parts.some((other) => other !== one && isFetched(other)),
    );
  });
}

/** A function that is written inside another, and used there, is a part of it. */
export function usesOwnLogic(unit: Unit): boolean {
  const isOwnLogic = (value: Expr): boolean => {
    const inner = value.kind === "shape" ? value.shape.unit : undefined;
    return inner?.within === unit && inner.logic > 0;
  };
  return unit.sites.some(({ action, expr }) => {
    const used = expr.kind === "call" ? expr.callee : expr;
    if (used.kind !== "name" || (action !== "call" && action !== "pass")) return false;
    return lookUp(used.name, used.scope)?.values.some(isOwnLogic) ?? false;
  });
}

function isParameter(expr: Expr): boolean {
  if (expr.kind === "call") return expr.args.some(isParameter) && !expr.site?.isAwaited;
  const root = expr.kind === "new" ? undefined : rootOf(expr);
  return root?.kind === "name" && lookUp(root.name, root.scope)?.kind === "parameter";
}

function isFetched(expr: Expr): boolean {
  if (expr.kind === "member") return isFetched(expr.object);
  if (expr.kind === "new") return expr.callee.kind === "name" && expr.callee.name === "Date";
  if (expr.kind !== "name") return expr.kind === "call";
  const slot = lookUp(expr.name, expr.scope);
  return slot?.kind === "local" && slot.values.some((value) => value.kind === "call");
}

/** Adds a node to its unit's tally of logic and statements. */
export function weigh(node: Node, unit: Unit): void {
  const judged = unit.host ?? unit;
  if (isLogic(node)) judged.logic++;
  else if (isSimpleStatement(node) || isSmallStep(node)) judged.statements++;
  if (!unit.host && unit.smallWork !== "decides")
    unit.smallWork = smallWorkOf(node) ?? unit.smallWork;
}

/** A decision or a calculation. Supplying a default and joining text are neither. */
function isLogic(node: Node): boolean {
  switch (node.type) {
    case "IfStatement":
    case "ConditionalExpression":
    case "SwitchCase":
    case "CatchClause":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "UpdateExpression":
      return true;
    case "CallExpression":
      return node.callee.type === "MemberExpression" && calculates(node.callee.property);
    case "LogicalExpression":
      return node.operator === "&&";
    case "AssignmentExpression":
      return !["=", "??=", "||="].includes(node.operator);
    case "BinaryExpression":
      return !joinsText(node);
    default:
      return false;
  }
}

function calculates(method: Node): boolean {
  return method.type === "Identifier" && CALCULATION.test(method.name);
}

function joinsText(node: Node): boolean {
  if (node.type === "Literal") return typeof node.value === "string";
  if (node.type !== "BinaryExpression") return node.type === "TemplateLiteral";
  return node.operator === "+" && (joinsText(node.right) || joinsText(node.left));
}

/** One of these leaves a wrapper a wrapper, but several make a rule. */
function isSmallStep(node: Node): boolean {
  if (node.type !== "CallExpression") return node.type === "LogicalExpression";
  const method = node.callee.type === "MemberExpression" ? node.callee.property : undefined;
  return method?.type === "Identifier" && /^(map|flatMap|forEach|some|every)$/.test(method.name);
}

function isSimpleStatement({ type }: Node): boolean {
  return (
    type === "ExpressionStatement" || type === "ReturnStatement" || type === "VariableDeclaration"
  );
}
