import { posix } from "node:path";
import type { ExportNamedDeclaration, ImportDeclaration, Node } from "oxc-parser";
import {
  DATA,
  type Expr,
  lookUp,
  type Module,
  newShape,
  type Shape,
  type Slot,
  slotIn,
} from "./model.ts";
import { DEFAULT_EXPORT, inNewScope, keyOf, type Surroundings } from "./surroundings.ts";
import { referenceTo } from "./references.ts";

/** Imports, exports and namespaces. Other TypeScript syntax does nothing at run time. */
export function readModuleSyntax(node: Node, place: Surroundings): Expr {
  const { exports } = place.unit.module;
  switch (node.type) {
    case "ImportDeclaration":
      readImport(node, place);
      break;
    case "ExportNamedDeclaration":
      readExport(node, exports, place);
      break;
    case "ExportDefaultDeclaration":
      give(
        exports,
        "default",
        place.file.read(node.declaration, { ...place, label: DEFAULT_EXPORT }),
      );
      break;
    case "ExportAllDeclaration": {
      const source = (node.exportKind !== "type" && importOf(node.source, place)) || DATA;
      if (node.exported) give(exports, keyOf(node.exported, false), source);
      else exports.inherits.push(source);
      break;
    }
    case "TSExportAssignment":
      exports.inherits.push(place.file.read(node.expression, place));
      break;
    case "TSImportEqualsDeclaration":
      if (node.moduleReference.type === "TSExternalModuleReference") {
        declare(node.id.name, importOf(node.moduleReference.expression, place) ?? DATA, place);
      }
      break;
    case "TSEnumDeclaration":
      slotIn(place.scope.slots, node.id.name, "local");
      break;
    case "TSModuleDeclaration":
      if (node.id.type === "Identifier" && node.body && !node.declare) {
        declare(node.id.name, readNamespace(node.body.body, inNewScope(place)), place);
      }
  }
  return DATA;
}

/** A CommonJS file reaches its own exports by two names. */
export function declareExports({ scope, exports }: Module): void {
  const [own, slots] = [newShape("module"), new Map<string, Slot>()];
  slotIn(own.statics, "exports", "local").values.push({ kind: "shape", shape: exports });
  slotIn(slots, "exports", "local").values.push({ kind: "shape", shape: exports });
  slotIn(slots, "module", "local").values.push({ kind: "shape", shape: own });
  scope.parent = { slots };
}

/** Undefined when the specifier is worked out at run time. */
export function importOf(
  source: Node | null | undefined,
  { unit }: Surroundings,
  { isLoaded = true } = {},
): Expr | undefined {
  const specifier = source ? specifierIn(source) : undefined;
  if (specifier === undefined) return undefined;
  unit.module.imports.set(specifier, undefined);
  if (isLoaded) unit.module.loads.add(specifier);
  return { kind: "import", from: unit.module, specifier };
}

/** A text, or one that starts from `__dirname` or from the folder in which the program runs. */
function specifierIn(node: Node): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  const isPathCall =
    node.type === "CallExpression" &&
    node.callee.type === "MemberExpression" &&
    /^(join|resolve)$/.test(keyOf(node.callee.property, node.callee.computed));
  const sum = node.type === "BinaryExpression" ? [node.left, node.right] : [];
  const parts = isPathCall ? node.arguments : sum;
  const isFromHere = parts[0]?.type === "Identifier" && parts[0].name === "__dirname";
  const texts = parts.slice(isFromHere ? 1 : 0).map(specifierIn);
  if (texts.length === 0 || texts.includes(undefined) || !(isFromHere || isPathCall))
    return undefined;
  return `${isFromHere ? "." : "~"}/${posix.join(".", texts.join("/"))}`;
}

function readImport(node: ImportDeclaration, place: Surroundings): void {
  const object = importOf(node.source, place, { isLoaded: node.importKind !== "type" }) ?? DATA;
  for (const specifier of node.specifiers) {
    const name =
      specifier.type === "ImportSpecifier" ? keyOf(specifier.imported, false) : "default";
    const isWhole = specifier.type === "ImportNamespaceSpecifier";
    declare(specifier.local.name, isWhole ? object : { kind: "member", object, name }, place);
  }
}

function readExport(node: ExportNamedDeclaration, exports: Shape, place: Surroundings): void {
  if (node.exportKind === "type") return;
  const object = importOf(node.source, place);
  for (const { local, exported } of node.specifiers) {
    const value: Expr = object
      ? { kind: "member", object, name: keyOf(local, false) }
      : referenceTo(local, place);
    give(exports, keyOf(exported, false), value);
  }
  if (!node.declaration) return;
  place.file.read(node.declaration, place);
  for (const name of namesDeclaredBy(node.declaration)) {
    const slot = lookUp(name, place.scope);
    if (slot) exports.statics.set(name, slot);
  }
}

function namesDeclaredBy(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(namesDeclaredBy);
    case "ObjectPattern":
      return node.properties.flatMap((part) => namesDeclaredBy(part.value ?? null));
    case "AssignmentPattern":
      return namesDeclaredBy(node.left);
    default:
      return node && "id" in node ? namesDeclaredBy(node.id) : [];
  }
}

function readNamespace(statements: Node[], place: Surroundings): Expr {
  const shape = newShape("object");
  const inner = { ...place, functionScope: place.scope };
  for (const statement of statements) {
    if (statement.type === "ExportNamedDeclaration") readExport(statement, shape, inner);
    else place.file.read(statement, inner);
  }
  return { kind: "shape", shape };
}

function declare(name: string, value: Expr, { scope }: Surroundings): void {
  slotIn(scope.slots, name, "lasting").values.push(value);
}

function give(exports: Shape, name: string, value: Expr): void {
  slotIn(exports.statics, name, "lasting").values.push(value);
}
