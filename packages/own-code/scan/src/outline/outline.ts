import { type Node, type Program, visitorKeys } from "oxc-parser";
import { readAssignment, readDeclaration, readForOf, readUpdate } from "./assignments.ts";
import { readAwait, readCall, readProp } from "./calls.ts";
import { readClass } from "./classes.ts";
import { readChoice, readIf, readLogical } from "./conditions.ts";
import { belongsToReact, noteTag, sideOf } from "./frameworks.ts";
import { readFunction } from "./functions.ts";
import { declareExports, importOf, readModuleSyntax } from "./imports.ts";
import { lineFinder, lineStartsOf } from "./lines.ts";
import { weigh } from "./logic.ts";
import { DATA, type Expr, type Module, newShape, type Owner, slotIn } from "./model.ts";
import { readObject } from "./objects.ts";
import { bindPattern } from "./patterns.ts";
import {
  inNewScope,
  newUnit,
  type Surroundings,
  placeAtTop,
  type ModuleReading,
} from "./surroundings.ts";
import { readReference, readTypeOf } from "./references.ts";

const NOT_RUN = new Set(["typeAnnotation", "typeArguments", "decorators", "label"]);

export function outline(path: string, source: string, program: Program): Module {
  const lineStarts = lineStartsOf(source);
  const module: Module = {
    path,
    exports: newShape("module"),
    units: [],
    imports: new Map(),
    loads: new Set(),
    declared: new Map(),
    guessed: new Map(),
    globals: new Map(),
    attached: new Map(),
    additions: [],
    scope: { slots: new Map() },
    side: sideOf(program),
    flows: [],
    classes: [],
    lineStarts,
  };
  const place = { module, line: 1, start: 0 };
  const owner: Owner = { name: "(on import)", kind: "module", ...place, units: [], mentions: [] };
  const unit = newUnit(owner.name, "import", owner);
  module.units.push(unit);
  const file: ModuleReading = { read, source, lineAt: lineFinder(lineStarts), afterwards: [] };
  const top = placeAtTop(file, unit);
  module.scope = top.scope;
  readChildren(program, top);
  declareExports(module);
  for (const work of file.afterwards.splice(0)) work();
  return module;
}

function read(node: Node | null | undefined, place: Surroundings): Expr {
  if (!node) return DATA;
  weigh(node, place.unit);
  if (belongsToReact(node, place.unit.owner.name)) place.unit.owner.servesAs ??= "component";
  switch (node.type) {
    case "Literal":
      return DATA;
    case "Identifier":
    case "MemberExpression":
    case "ThisExpression":
    case "MetaProperty":
      return readReference(node, place);
    case "CallExpression":
    case "NewExpression":
    case "TaggedTemplateExpression":
      return readCall(node, place);
    case "ImportExpression":
      return importOf(node.source, place) ?? read(node.source, place);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return declared(node, readFunction(node, place), place);
    case "ClassDeclaration":
    case "ClassExpression":
      return declared(node, readClass(node, place), place);
    case "ObjectExpression":
      return readObject(node, place);
    case "ArrayExpression":
      return { kind: "collection", elements: node.elements.map((one) => read(one, place)) };
    case "VariableDeclaration":
      return readDeclaration(node, place);
    case "AssignmentExpression":
      return readAssignment(node, place);
    case "UpdateExpression":
      return readUpdate(node.argument, place);
    case "UnaryExpression":
      if (node.operator === "delete") return readUpdate(node.argument, place);
      return node.operator === "typeof"
        ? readTypeOf(node.argument, place)
        : readChildren(node, place);
    case "IfStatement":
      return readIf(node, place);
    case "LogicalExpression":
      return readLogical(node, place);
    case "ConditionalExpression":
      return readChoice(node, place);
    case "ReturnStatement":
      place.unit.returns.push(read(node.argument, place));
      return DATA;
    case "AwaitExpression":
    case "YieldExpression":
      return readAwait(node, place);
    case "JSXOpeningElement":
      noteTag(node.name, place);
      return readChildren(node, place);
    case "JSXAttribute":
      return readProp(node, place);
    case "ForOfStatement":
      return readForOf(node, inNewScope(place));
    case "SequenceExpression":
      return node.expressions.map((part) => read(part, place)).at(-1) ?? DATA;
    case "ChainExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return read(node.expression, place);
    case "BlockStatement":
    case "ForStatement":
    case "ForInStatement":
    case "SwitchStatement":
      return readChildren(node, inNewScope(place));
    case "CatchClause": {
      const inner = inNewScope(place);
      if (node.param)
        bindPattern(node.param, DATA, inner, (name) => slotIn(inner.scope.slots, name, "local"));
      return read(node.body, inner);
    }
    default:
      if (/^(Import|Export|TS)/.test(node.type)) return readModuleSyntax(node, place);
      return readChildren(node, place);
  }
}

function readChildren(node: Node, place: Surroundings): Expr {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  for (const key of visitorKeys[node.type] ?? []) {
    const child = fields[key];
    if (!child || NOT_RUN.has(key)) continue;
    if (Array.isArray(child)) for (const item of child) read(item, place);
    else read(child, place);
  }
  return DATA;
}

function declared(
  node: Node & { id: { name: string } | null },
  value: Expr,
  place: Surroundings,
): Expr {
  if (node.id && node.type.endsWith("Declaration")) {
    slotIn(place.scope.slots, node.id.name, "local").values.push(value);
  }
  return value;
}
