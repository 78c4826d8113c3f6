import type { CallExpression } from "oxc-parser";
import { isFunctionNode, readFunction } from "./functions.ts";
import { importOf } from "./imports.ts";
import { DATA, type Expr, lookUp } from "./model.ts";
import type { Surroundings } from "./surroundings.ts";

/** `define(["api"], function (api) {…})`, and `require` with such a list. Undefined for any other call. */
export function readAmd(node: CallExpression, place: Surroundings): Expr | undefined {
  const name = node.callee.type === "Identifier" ? node.callee.name : "";
  const [list, body] = [node.arguments.at(-2), node.arguments.at(-1)];
  if (!/^(define|require(js)?)$/.test(name) || !body || !isFunctionNode(body)) return undefined;
  if (name === "define" && lookUp(name, place.scope)) return undefined;
  const given = (list?.type === "ArrayExpression" ? list.elements : []).map((one) =>
    one?.type === "Literal" && /^(require|exports|module)$/.test(String(one.value))
      ? undefined
      : importOf(one, place),
  );
  const callee = readFunction(body, place, { runsAtOnce: true, given, loads: true });
  if (name === "define")
    place.unit.module.exports.inherits.push({ kind: "call", callee, args: [] });
  return DATA;
}
