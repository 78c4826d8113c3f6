import type { Class, JSXElementName, Node, Program } from "oxc-parser";
import { COMPUTED, type Expr, isWrittenFunction, type Module, newShape, slotIn } from "./model.ts";
import type { Surroundings } from "./surroundings.ts";

/** A server calls it: Express and Fastify by its parameters, Next.js by its name. */
export function isHandler(name: string, params: readonly Node[]): boolean {
  const [first = "", second = ""] = params.map((one) =>
    one.type === "Identifier" ? one.name : "",
  );
  if (/^(GET|POST|PUT|PATCH|DELETE)$/.test(name)) return true;
  return /^_?req(uest)?$/.test(first) && /^_?(res(ponse)?|reply)$/.test(second);
}

export function isHookName(name: string): boolean {
  return /^use[A-Z]/.test(name);
}

export function sideOf({ body: [first] }: Program): Module["side"] {
  const directive = first && "directive" in first ? first.directive : undefined;
  return directive === "use client" ? "client" : directive === "use server" ? "server" : undefined;
}

/** Only a component or a hook has such code. */
export function belongsToReact(node: Node, ownerName: string): boolean {
  if (node.type !== "CallExpression")
    return node.type === "JSXElement" || node.type === "JSXFragment";
  if (node.callee.type !== "Identifier" || !isHookName(node.callee.name)) return false;
  // Servers have functions such as useContainer too.
  return (
    isHookName(ownerName) ||
    /^[A-Z][a-z]/.test(ownerName) ||
    /^use(State|Effect|Reducer)$/.test(node.callee.name)
  );
}

/** A container builds it, as in NestJS, Angular and InversifyJS. */
export function isInjectable({ decorators }: Class): boolean {
  return decorators.some(({ expression }) => {
    const name = expression.type === "CallExpression" ? expression.callee : expression;
    const known = /^(injectable|controller|service|resolver|component|singleton|processor)$/i;
    return name.type === "Identifier" && known.test(name.name);
  });
}

export function noteTag(name: JSXElementName, place: Surroundings): void {
  const isElement = name.type === "JSXIdentifier" && /^[a-z]/.test(name.name);
  const tag = isElement ? undefined : tagOf(name, place);
  if (tag) place.unit.owner.mentions.push(tag);
}

function tagOf(name: JSXElementName, place: Surroundings): Expr | undefined {
  if (name.type === "JSXIdentifier") return { kind: "name", name: name.name, scope: place.scope };
  if (name.type !== "JSXMemberExpression") return undefined;
  const object = tagOf(name.object, place);
  return object && { kind: "member", object, name: name.property.name };
}

/** A class that asks for another in its constructor uses it, whoever hands it in. */
export function noteParameterType(parameter: Node, place: Surroundings): void {
  const plain = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
  const type = plain.type === "Identifier" ? plain.typeAnnotation?.typeAnnotation : undefined;
  if (type?.type !== "TSTypeReference" || type.typeName.type !== "Identifier") return;
  place.unit.owner.mentions.push({ kind: "name", name: type.typeName.name, scope: place.scope });
}

/** React's hooks give back what they keep. TanStack's `useMutation({ mutationFn })` gives a `mutate` that calls it. */
export function resultOfHook(callee: string, [first]: readonly Expr[]): Expr | undefined {
  if (/^(React\.)?useCallback$/.test(callee)) return first;
  if (!first) return undefined;
  if (/^(React\.)?useMemo$/.test(callee)) return { kind: "call", callee: first, args: [] };
  if (/^(React\.)?useRef$/.test(callee)) return objectWith(["current"], [first]);
  if (/^(React\.)?useState$/.test(callee)) {
    const made: Expr = isWrittenFunction(first) ? { kind: "call", callee: first, args: [] } : first;
    return made === first && first.kind !== "new"
      ? undefined
      : { kind: "collection", elements: [made] };
  }
  if (callee !== "useMutation") return undefined;
  const given = first.kind === "shape" ? first.shape.statics.get("mutationFn")?.values : undefined;
  return objectWith(["mutate", "mutateAsync", COMPUTED], given ?? [first]);
}

function objectWith(names: readonly string[], values: readonly Expr[]): Expr {
  const shape = newShape("object");
  for (const name of names) slotIn(shape.statics, name, "local").values.push(...values);
  return { kind: "shape", shape };
}
