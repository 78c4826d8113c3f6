// `Object.assign`, and the functions of libraries that do the same.
import type { Node } from "oxc-parser";
import { COMPUTED, type Expr, lookUp, newShape, slotIn } from "./model.ts";
import { isHandedIn, namesExports } from "./references.ts";
import { addSite, type Surroundings } from "./surroundings.ts";

const ON_A_LIBRARY = /^(Object\.assign|(_|lodash|\$|jQuery)\.(assign|extend|merge))$/;

export function isMerge(callee: string, { scope }: Surroundings): boolean {
  if (!/^(assign|extend)$/.test(callee)) return ON_A_LIBRARY.test(callee);
  const [value] = lookUp(callee, scope)?.values ?? [];
  const from = value?.kind === "member" ? value.object : value;
  return (
    from?.kind === "import" && /^(lodash|underscore|extend|object-assign)/.test(from.specifier)
  );
}

/** When the caller has the last word, the rest are defaults. */
export function merged(parts: Expr[], node: Node, place: Surroundings): Expr {
  const { module } = place.unit;
  const [first, ...added] = parts;
  if (first && namesExports(first)) module.exports.inherits.push(...added);
  else if (first?.kind === "name" || first?.kind === "member") {
    module.additions.push(...added.map((value) => ({ target: first, value })));
    if (place.unit.role !== "import")
      addSite("write", { kind: "member", object: first, name: COMPUTED }, node, place);
  }
  if (first?.kind === "this" && first.isInstance) {
    for (const part of parts) {
      if (part.kind !== "shape") continue;
      for (const [name, { values }] of part.shape.statics) {
        slotIn(first.shape.members, name, "local").values.push(...values);
      }
    }
  }
  const shape = newShape("object");
  shape.inherits.push(...parts);
  const value: Expr = { kind: "shape", shape };
  return isHandedIn(parts.at(-1)) ? { kind: "default", value } : value;
}
