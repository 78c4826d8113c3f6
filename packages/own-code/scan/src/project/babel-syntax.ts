// Many older React projects are written in syntax that only Babel reads: Flow's types, `::this.save`
// or `export name from "…"`. Babel is slower, so it gets only the files that oxc refuses.
import { createRequire } from "node:module";
import type { ParserPlugin } from "@babel/parser";
import type { Comment, Program } from "oxc-parser";

type AnyNode = { type: string } & Record<string, unknown>;

export interface Parsed {
  program: Program;
  comments: Comment[];
}

const PLUGINS: ParserPlugin[] = [
  ["estree", { classFeatures: true }],
  "jsx",
  "flow",
  "decorators-legacy",
  "doExpressions",
  "exportDefaultFrom",
  "functionBind",
];

/** The tree has the form that oxc gives. Undefined when Babel cannot read the file either. */
export function parseWithBabel(source: string): Parsed | undefined {
  const { parse } = createRequire(import.meta.url)(
    "@babel/parser",
  ) as typeof import("@babel/parser");
  try {
    const { program, comments } = parse(source, {
      sourceType: "unambiguous",
      allowReturnOutsideFunction: true,
      attachComment: false,
      createImportExpressions: true,
      plugins: PLUGINS,
    });
    return { program: standard(program), comments: comments as unknown } as Parsed;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function standard(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(standard);
  if (typeof part !== "object" || part === null || !("type" in part)) return part;
  const node = part as AnyNode;
  for (const key of Object.keys(node)) node[key] = standard(node[key]);
  if (/^Class(Declaration|Expression)$|Definition$/.test(node.type)) node["decorators"] ??= [];
  if (node["importKind"] === "typeof") node["importKind"] = "type";
  switch (node.type) {
    case "TypeCastExpression":
      return node["expression"];
    case "BindExpression":
      return node["callee"];
    case "DoExpression":
      return node["body"];
    case "ExportDefaultSpecifier":
      return { ...node, local: { type: "Identifier", name: "default" } };
    default:
      return node;
  }
}
