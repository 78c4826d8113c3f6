import type { CallExpression, NewExpression, Node, TaggedTemplateExpression } from "oxc-parser";
import { declarerOf, isVariable } from "./scope.ts";
import { contains, type Located } from "./tree.ts";
import type { UserFile } from "./user-file.ts";

/** A name from outside the subject, with the plain members that follow it: `fs.promises.readFile`. */
export interface OuterReference {
  /** The name, then each longer part. */
  parts: Node[];
  /** The text of each of those, without spaces. */
  paths: string[];
  /** Around the longest part. */
  around: Node[];
  /** Set when the longest part is called. */
  call?: CallExpression | NewExpression | TaggedTemplateExpression;
  /** The longest part is assigned to, counted up or deleted. */
  change?: "write" | "delete";
}

export function outerReferencesIn(file: UserFile, subject: Node): OuterReference[] {
  return file.nodes
    .filter((found) => contains(subject, found.node) && isOuterRoot(found, subject))
    .map(({ node, around }) => {
      const [parts, paths, outer] = [[node], [file.textOf(node)], [...around]];
      for (
        let parent = outer.at(-1);
        isPlainMemberOf(parent, parts.at(-1), file);
        parent = outer.at(-1)
      ) {
        parts.push(parent);
        paths.push(`${paths.at(-1)}.${file.textOf(parent.property)}`);
        outer.pop();
      }
      const longest = parts.at(-1) ?? node;
      return {
        parts,
        paths,
        around: outer,
        call: callOf(longest, outer),
        change: changeOf(longest, outer),
      };
    });
}

function isOuterRoot(found: Located, subject: Node): boolean {
  const { node, around } = found;
  if (node.type === "MetaProperty") return node.meta.name === "import";
  if (isRequire(node)) return true;
  if (node.type !== "Identifier" || !isVariable(found) || isRequire(around.at(-1))) return false;
  if ("id" in subject && subject.id === node) return false;
  const declarer = declarerOf(node.name, around);
  // `typeof window` is safe where there is no such global, and a seam that gives it would throw.
  const parent = around.at(-1);
  if (!declarer && parent?.type === "UnaryExpression" && parent.operator === "typeof") return false;
  return declarer === undefined || declarer.type === "Program" || !contains(subject, declarer);
}

function isRequire(node: Node | undefined): boolean {
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  return node.callee.name === "require" && node.arguments[0]?.type === "Literal";
}

/** A comment or a bracket between the parts would be lost, so the reference ends before it. */
function isPlainMemberOf(
  node: Node | undefined,
  object: Node | undefined,
  file: UserFile,
): node is Extract<Node, { type: "MemberExpression" }> {
  if (node?.type !== "MemberExpression" || node.object !== object || node.computed || node.optional)
    return false;
  return (
    node.property.type === "Identifier" &&
    file.text.slice(object.end, node.property.start).trim() === "."
  );
}

function callOf(node: Node, around: readonly Node[]): OuterReference["call"] {
  // `(f as Loader)()` and `f!()` are calls of f too.
  const parent = around.findLast(
    ({ type }) => !/^TS(As|NonNull|Satisfies|Instantiation)Expression$/.test(type),
  );
  if (parent?.type === "TaggedTemplateExpression")
    return contains(parent.tag, node) ? parent : undefined;
  const isCall = parent?.type === "CallExpression" || parent?.type === "NewExpression";
  return isCall && contains(parent.callee, node) ? parent : undefined;
}

function changeOf(node: Node, around: readonly Node[]): OuterReference["change"] {
  const parent = around.at(-1);
  if (parent?.type === "UnaryExpression")
    return parent.operator === "delete" ? "delete" : undefined;
  const isLeft =
    parent !== undefined &&
    /^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parent.type) &&
    "left" in parent &&
    parent.left === node;
  const isInPattern =
    /^(ArrayPattern|RestElement)$/.test(parent?.type ?? "") ||
    (around.at(-2)?.type === "ObjectPattern" &&
      parent?.type === "Property" &&
      parent.value === node);
  return isLeft || isInPattern || parent?.type === "UpdateExpression" ? "write" : undefined;
}
