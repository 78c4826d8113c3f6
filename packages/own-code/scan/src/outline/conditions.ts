import type { ConditionalExpression, IfStatement, LogicalExpression, Node } from "oxc-parser";
import { DATA, type Expr, lookUp, spell } from "./model.ts";
import { keyOf, noteFlow, type Surroundings } from "./surroundings.ts";
import { isHandedIn } from "./references.ts";

const OPTIONS =
  /^\w*(opt(ion)?s|dep(endencie)?s|overrides|config|settings|params|props|container)\./i;

export function readIf({ test, consequent, alternate }: IfStatement, place: Surroundings): Expr {
  const { read } = place.file;
  if (place.unit.role === "import" && asksIfRunAsProgram(test)) return read(alternate, place);
  const before = place.unit.sites.length;
  read(test, { ...place, isCondition: true });
  noteFlow(test, before, [consequent, alternate].flatMap(startsOfStatements), place);
  read(consequent, { ...place, unset: foundUnset(test) ?? place.unset });
  read(alternate, place);
  return DATA;
}

function startsOfStatements(node: Node | null): number[] {
  if (!node) return [];
  return node.type === "BlockStatement" ? node.body.map(({ start }) => start) : [node.start];
}

/** In `options.now ?? Date.now()`, the right side is a default. */
export function readLogical(
  { left, operator, right }: LogicalExpression,
  place: Surroundings,
): Expr {
  const first = place.file.read(left, place);
  if (operator === "&&") return place.file.read(right, place);
  if (!place.isCondition && takesDefault(first, right)) {
    if (right.type !== "Literal") noteDefaultOf(first, place);
    return { kind: "either", options: [first, readDefault(right, place)] };
  }
  if (right.type === "CallExpression") (place.unit.host ?? place.unit).logic++;
  const second = place.file.read(right, { ...place, unset: spell(first) });
  return { kind: "either", options: [first, second] };
}

/** In `user.isAdmin || Rights.allow(user)` the call is part of the rule, and no default. */
function takesDefault(given: Expr, other: Node): boolean {
  if (!isHandedIn(given) || /^(Binary|Unary|Logical)Expression$/.test(other.type)) return false;
  const isNow = other.type === "NewExpression" && pathOf(other.callee) === "Date";
  const isCall = other.type === "CallExpression" || other.type === "AwaitExpression";
  return !(isCall || isNow) || isOption(given);
}

/** A parameter, or one of a set of options. To fill a gap in a record is a rule, and no default. */
export function isOption(expr: Expr): boolean {
  return isHandedIn(expr) && (expr.kind === "name" || OPTIONS.test(spell(expr)));
}

/** So is the other side in `now === undefined ? Date.now() : now`. */
export function readChoice(node: ConditionalExpression, place: Surroundings): Expr {
  const { read } = place.file;
  read(node.test, { ...place, isCondition: true });
  const sides = [node.consequent, node.alternate];
  const tested = foundUnset(node.test) ?? foundSet(node.test);
  const isParameter = lookUp(tested?.split(".")[0] ?? "", place.scope)?.kind === "parameter";
  const hasDefault = isParameter && sides.some((side) => pathOf(side) === tested);
  const options = sides.map((side) => (hasDefault ? readDefault(side, place) : read(side, place)));
  return { kind: "either", options };
}

/** A default in the body is in force, too, for a caller that leaves out that argument or option. */
export function noteDefaultOf(given: Expr, { unit }: Surroundings): void {
  const whole = given.kind === "member" ? given.object : given;
  const slot = whole.kind === "name" ? lookUp(whole.name, whole.scope) : undefined;
  const index = slot ? unit.parameters.indexOf(slot) : -1;
  if (index < 0) return;
  if (given.kind === "member") unit.optionsWithDefaults.push([index, given.name]);
  else unit.argumentsToReplaceDefaults = Math.max(unit.argumentsToReplaceDefaults, index + 1);
}

export function readDefault(node: Node, place: Surroundings): Expr {
  return { kind: "default", value: place.file.read(node, { ...place, isDefault: true }) };
}

function foundUnset(test: Node): string | undefined {
  if (test.type === "UnaryExpression" && test.operator === "!") return pathOf(test.argument);
  return comparedWithNothing(test, "==");
}

function foundSet(test: Node): string | undefined {
  return pathOf(test) ?? comparedWithNothing(test, "!=");
}

function comparedWithNothing(test: Node, operator: string): string | undefined {
  if (test.type !== "BinaryExpression" || !test.operator.startsWith(operator)) return undefined;
  const { left, right } = test;
  const isNull = right.type === "Literal" && right.raw === "null";
  return isNull || pathOf(right) === "undefined" ? pathOf(left) : undefined;
}

function asksIfRunAsProgram(test: Node): boolean {
  const isComparison = test.type === "BinaryExpression" && test.operator.startsWith("==");
  const sides = isComparison ? [test.left, test.right] : [test];
  const marks = isComparison ? ["require.main", "import.meta.url"] : ["import.meta.main"];
  return sides.some((side) => marks.includes(pathOf(side) ?? ""));
}

function pathOf(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "ThisExpression") return "this";
  if (node.type === "MetaProperty") return "import.meta";
  if (node.type !== "MemberExpression") return undefined;
  const object = pathOf(node.object);
  return object && `${object}.${keyOf(node.property, node.computed)}`;
}
