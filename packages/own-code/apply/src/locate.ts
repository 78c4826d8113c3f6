import type { ScannedSubject } from "@katas/scan";
import type { Node } from "oxc-parser";
import { camel } from "./seams/names.ts";
import { contains, isFunction } from "./syntax/tree.ts";
import type { UserFile } from "./syntax/user-file.ts";
import type { SubjectInFile } from "./techniques/technique.ts";

/** Finds the scan's group in the file's syntax, and refuses one that no technique can reach. */
export function locateSubject(file: UserFile, scanned: ScannedSubject): SubjectInFile {
  const { group } = scanned;
  const start = file.offsetFromScan(scanned.start);
  if (!file.isStandard) {
    throw file.refusal(
      { start },
      "This file has Flow's types or other syntax that only Babel reads, and apply cannot edit that.",
      group.kata,
    );
  }
  if (group.kind === "module") {
    const [first] = scanned.reaches;
    throw file.refusal(
      { start: file.offsetFromScan(first?.start ?? 0) },
      "This runs when the file is imported. To run it later would change when it happens.",
      "rate-import",
    );
  }
  const found = file.nodes.find(
    ({ node }) =>
      node.start === start &&
      (isFunction(node) || /^(Class(Declaration|Expression)|ObjectExpression)$/.test(node.type)),
  );
  const statement = found && (found.around[1] ?? found.node);
  if (!found || !statement)
    throw file.refusal({ start }, "This is neither a class nor a function.", "item-pricer");
  const { node, around } = found;
  if (group.kind === "class" && isFunction(node)) {
    throw file.refusal(
      node,
      "This class is a function with a prototype.",
      "item-pricer",
      "Write it with `class` first.",
    );
  }
  if (
    around.some(
      (outer) =>
        isFunction(outer) ||
        /^(BlockStatement|TSModuleBlock|ClassBody|(If|For\w*|While|Switch)Statement)$/.test(
          outer.type,
        ),
    )
  ) {
    throw file.refusal(
      node,
      "This is written inside other code, where no test can import it.",
      "trial-expiry",
      "Move it to the top of the file first.",
    );
  }
  const sees = file.nodes.find(
    (one) =>
      contains(node, one.node) &&
      (one.node.type === "WithStatement" ||
        (one.node.type === "Identifier" && one.node.name === "eval")),
  );
  if (sees)
    throw file.refusal(
      sees.node,
      "With `eval` or `with`, nobody can tell what a name means.",
      "trial-expiry",
    );
  if (
    node.type === "FunctionDeclaration" &&
    file.nodes.some(
      (one) => one.node.type === "TSDeclareFunction" && one.node.id?.name === node.id?.name,
    )
  ) {
    throw file.refusal(node, "The function has overloads.", "trial-expiry");
  }
  return { file, scanned, node, around, statement, name: nameOf(file, group.name, around.at(-1)) };
}

/** A route has no name, so it takes one from its method and path: `getUsersId`. */
function nameOf(file: UserFile, listed: string, parent: Node | undefined): string {
  if (/^[\w$]+$/.test(listed)) return listed;
  const stem = file.path.replace(/.*[\\/]|\..*/g, "");
  if (parent?.type !== "CallExpression") return camel(listed.startsWith("(") ? stem : listed);
  const [first] = parent.arguments;
  const words = first?.type === "Literal" ? [listed.replace(/.*\./, ""), String(first.value)] : [];
  const variable = /^(?:export )?(?:const |let |var |(?:module\.)?exports\.)([\w$]+)/.exec(
    file.text.slice(file.lineStartOf(parent.start), parent.start),
  )?.[1];
  return variable ?? camel(...(words.length > 0 ? words : [stem, "handler"]));
}
