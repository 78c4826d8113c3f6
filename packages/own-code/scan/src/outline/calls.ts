import type {
  AwaitExpression,
  CallExpression,
  JSXAttribute,
  NewExpression,
  Node,
  TaggedTemplateExpression,
  YieldExpression,
} from "oxc-parser";
import { readAmd } from "./amd.ts";
import { readArgument } from "./arguments.ts";
import { isFunctionNode, readFunction } from "./functions.ts";
import { resultOfHook } from "./frameworks.ts";
import { importOf } from "./imports.ts";
import { isMerge, merged } from "./merges.ts";
import { type Call, DATA, type Expr, spell } from "./model.ts";
import { addSite, type Surroundings } from "./surroundings.ts";
import { referenceTo } from "./references.ts";

type CallNode = CallExpression | NewExpression | TaggedTemplateExpression;

/** Calls that give back their first argument, or something that does what it does. */
const SAME_AS_ARGUMENT =
  /(^|\.)(memoize|[pP]Memoize|mem|denodeify|nf?bind|promisify|promisifyAll|__import(Default|Star)|__toESM|_interop\w+)$|^Object\.(freeze|seal)$/;

/** These run their callback at once, so on import the callback is work done on import. */
const RUNS_CALLBACK = /^(forEach|map|flatMap|filter|reduce)$/;

const WAITS_FOR_ALL = /^Promise\.(all|allSettled|race|any)$/;

/** Before there was `await`, libraries such as co used `yield` for it. */
export function readAwait(
  { argument }: AwaitExpression | YieldExpression,
  place: Surroundings,
): Expr {
  if (!argument) return DATA;
  const value = place.file.read(argument, place);
  // A query that was built earlier runs when it is awaited.
  if (value.kind === "name") addSite("read", value, argument, place).isAwaited = true;
  else markAwaited(value);
  return value;
}

/** A prop is an argument of the component. */
export function readProp({ name, value }: JSXAttribute, place: Surroundings): Expr {
  if (value?.type !== "JSXExpressionContainer") return place.file.read(value, place);
  const label = name.type === "JSXIdentifier" ? name.name : undefined;
  const before = place.unit.sites.length;
  const given = readArgument(value.expression, "call", { ...place, isArgument: true, label });
  if (label === "key") for (const site of place.unit.sites.slice(before)) site.isAside = true;
  return given;
}

function markAwaited(value: Expr): void {
  if (value.kind !== "call" || !value.site) return;
  value.site.isAwaited = true;
  // In `await Cards.find(id).intercept(…)` the work is most likely the first call's.
  const first = value.callee.kind === "member" ? value.callee.object : undefined;
  if (first?.kind === "call" && first.site) first.site.isPromised = true;
}

export function readCall(node: CallNode, place: Surroundings): Expr {
  const [target, nodes] =
    node.type === "TaggedTemplateExpression"
      ? [node.tag, node.quasi.expressions]
      : [node.callee, node.arguments];
  if (target.type === "Identifier" && target.name === "require") {
    const imported = importOf(nodes[0], place);
    if (imported) return imported;
  }
  const defined = node.type === "CallExpression" ? readAmd(node, place) : undefined;
  if (defined) return defined;
  const callee = calleeOf(target, nodes, place);
  const name = spell(callee);
  const readAll = (): Expr[] => nodes.map((argument) => place.file.read(argument, place));
  if (nodes.length > 0 && SAME_AS_ARGUMENT.test(name)) return readAll()[0] ?? DATA;
  if (name === "Proxy" && nodes[0]?.type === "Identifier") return readAll()[0] ?? DATA;
  if (isMerge(name, place)) return merged(readAll(), node, place);
  const [list] = nodes;
  if (WAITS_FOR_ALL.test(name) && list?.type === "ArrayExpression") {
    for (const element of list.elements) markAwaited(place.file.read(element, place));
    return DATA;
  }
  const method = callee.kind === "member" ? callee.name : "";
  if (callee.kind === "member" && method === "bind" && isReceiver(nodes)) {
    readAll();
    return callee.object;
  }

  const kind = node.type === "NewExpression" ? "new" : "call";
  const inArguments = { ...place, isArgument: true, label: `${name.replace(/.*\)\./, "")}(…)` };
  const runsAtOnce = place.unit.role === "import" && RUNS_CALLBACK.test(method);
  const args = nodes.map((argument) =>
    runsAtOnce && isFunctionNode(argument)
      ? readFunction(argument, inArguments, { runsAtOnce })
      : readArgument(argument, kind, inArguments),
  );
  if (callee.kind === "member" && /^(then|catch|finally)$/.test(method)) markAwaited(callee.object);
  let call: Call = { kind, callee, args };
  if (target.type === "Super" && callee.kind === "new") call = { ...callee, args };
  if (callee.kind === "member" && (method === "call" || method === "apply")) {
    call = { kind, callee: callee.object, args: args.slice(1), written: { callee, args } };
  }
  const meant = method.startsWith("n") ? calledFor(name, args, nodes) : undefined;
  if (meant) call = { kind, callee: meant, args: args.slice(1) };
  call.site = addSite("call", call, node, place);
  if (meant) call.site.isAwaited = true;
  for (const argument of args) fillParameters(argument, call);
  return resultOfHook(name, args) ?? call;
}

/** The function that Q calls, to make a promise of its callback. */
function calledFor(
  name: string,
  [first]: readonly Expr[],
  [, second]: readonly Node[],
): Expr | undefined {
  if (/^q\.nf(call|apply)$/i.test(name)) return first;
  if (!first || second?.type !== "Literal" || !/^q\.n(invoke|post|send)$/i.test(name))
    return undefined;
  return { kind: "member", object: first, name: String(second.value) };
}

/** A callback gets a result first, or after an error. To take an error first is to wait. */
function fillParameters(callback: Expr, by: Call): void {
  const [first, second] = (callback.kind === "shape" && callback.shape.unit?.parameters) || [];
  const takesError = first !== undefined && /^err(or)?$/.test(first.name);
  const result = takesError ? second : first;
  result?.values.push({ kind: "given", by, name: result.name });
  if (takesError && !/\.(on|once|catch|use)$/.test(spell(by.callee))) markAwaited(by);
}

function calleeOf(target: Node, args: readonly Node[], place: Surroundings): Expr {
  if (!isFunctionNode(target)) return referenceTo(target, place);
  const given = args.map((one) =>
    one.type === "Identifier" ? referenceTo(one, place) : undefined,
  );
  return readFunction(target, place, { runsAtOnce: true, given });
}

/** Tells `load.bind(store)` from `socket.bind(8080)`. */
function isReceiver([first]: Node[]): boolean {
  return first !== undefined && (first.type !== "Literal" || first.value === null);
}
