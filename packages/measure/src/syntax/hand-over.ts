import type { Node, Program } from "oxc-parser";
import { logicIn } from "./logic.ts";
import { descendants, isFunction, type SourceFile } from "./source-file.ts";

// A hand-over passes values to a real dependency and decides nothing, so a unit test of it could
// only repeat it. This file tells such code from logic, by its syntax.

const GLOBALS_THAT_REACH_OUT = new Set([
  "Date",
  "Math",
  "console",
  "crypto",
  "fetch",
  "globalThis",
  "performance",
  "process",
  "setInterval",
  "setTimeout",
]);

const MOST_STATEMENTS = 3;

/** The whole file declares types, adapts a real dependency or wires things together. */
export function onlyWires(file: SourceFile): boolean {
  return file.parses && logicIn(file.program).length === 0;
}

/** The short functions and initial values around this offset that only forward, outermost first. */
export function handOversAround(file: SourceFile, offset: number): Node[] {
  const outerNames = topLevelNames(file.program);
  const around = file.nodesAround(offset);
  const insideFunction = (node: Node): boolean =>
    around.slice(0, around.indexOf(node)).some(isFunction);
  return around
    .flatMap((node): (Node | null)[] => {
      if (node.type === "AssignmentPattern") return [node.right];
      if (node.type === "PropertyDefinition") return [node.value];
      if (node.type === "VariableDeclarator") return insideFunction(node) ? [] : [node.init];
      return isFunction(node) ? [node] : [];
    })
    .filter((unit) => unit !== null)
    .filter(
      (unit) =>
        logicIn(unit).length === 0 &&
        statementCount(unit) <= MOST_STATEMENTS &&
        mentions(unit, (name) => outerNames.has(name) || GLOBALS_THAT_REACH_OUT.has(name)),
    );
}

/** The default value at this offset decides nothing, so a test need not leave it in force. */
export function isPlainDefault(file: SourceFile, offset: number): boolean {
  const parameter = file.nodesAround(offset).findLast((node) => node.type === "AssignmentPattern");
  return parameter !== undefined && logicIn(parameter.right).length === 0;
}

function statementCount(root: Node): number {
  const statement = /^(ExpressionStatement|ReturnStatement|VariableDeclaration)$/;
  return descendants(root).filter(({ type }) => statement.test(type)).length;
}

function mentions(root: Node, matches: (name: string) => boolean): boolean {
  const nodes = descendants(root);
  const notReferences = new Set(
    nodes.flatMap((node): (Node | null)[] => {
      if (node.type === "MemberExpression" && !node.computed) return [node.property];
      if (node.type === "Property" && !node.computed && !node.shorthand) return [node.key];
      return node.type === "FunctionDeclaration" ? [node.id] : [];
    }),
  );
  return nodes.some(
    (node) => node.type === "Identifier" && !notReferences.has(node) && matches(node.name),
  );
}

function topLevelNames({ body }: Program): Set<string> {
  const declared = body.flatMap((statement): (Node | null)[] => {
    if (statement.type === "ImportDeclaration") return statement.specifiers.map((s) => s.local);
    const node = "declaration" in statement ? statement.declaration : statement;
    if (node?.type === "VariableDeclaration") return node.declarations.map(({ id }) => id);
    return node?.type === "ClassDeclaration" || node?.type === "FunctionDeclaration"
      ? [node.id]
      : [];
  });
  return new Set(declared.flatMap((node) => (node?.type === "Identifier" ? [node.name] : [])));
}
