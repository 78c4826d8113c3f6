import type { Declared, Effect } from "../result.ts";

// An outline is all that the scan keeps of a file: where values come from, and where they are used.

export interface Module {
  path: string;
  exports: Shape;
  /** Its first unit is the code that runs on import. */
  units: Unit[];
  /** Each specifier, and the file it names when that is part of the project. */
  imports: Map<string, Module | undefined>;
  /** The specifiers that are loaded at run time. The others give only types. */
  loads: Set<string>;
  /** The specifiers that the user's configuration describes. */
  declared: Map<string, Declared>;
  /** What the packages that it imports seem to be, by their names. */
  guessed: Map<string, Effect>;
  /** What it puts on `globalThis`. */
  globals: Map<string, Slot>;
  /** The functions that it adds to something from a package, as to a database model. */
  attached: Map<string, Slot>;
  /** What it puts on objects that it did not write itself. */
  additions: Addition[];
  /** The names at its top. */
  scope: Scope;
  /** React's mark of a file that is for the browser, or of one that a browser calls on the server. */
  side?: "client" | "server";
  /** It is there for analytics or tracing. */
  onlyReports?: boolean;
  flows: Flow[];
  classes: Shape[];
  /** The offset of each line. */
  lineStarts: number[];
}

/** `target.name = value`. With no name, all the parts of the value are copied. */
export interface Addition {
  target: Expr;
  name?: string;
  value: Expr;
}

/** The value of a piece of code matters only to the code at the offsets `to`. */
export interface Flow {
  unit: Unit;
  /** Its sites, as positions among the unit's. */
  first: number;
  after: number;
  start: number;
  end: number;
  to: number[];
}

/** A body of code that runs as one: a function, a constructor with its fields, or a file's top. */
export interface Unit {
  name: string;
  module: Module;
  owner: Owner;
  role: "import" | "constructor" | "method" | "function";
  /** The offset of a function's first character. */
  start?: number;
  /** The unit that a callback was written in. The two are judged together. */
  host?: Unit;
  /** The function that it is written in, unless it is a default there. */
  within?: Unit;
  /** A call with fewer arguments than this leaves a default in force. */
  argumentsToReplaceDefaults: number;
  /** So does one whose object, in that position, lacks that key. */
  optionsWithDefaults: [position: number, key: string][];
  /** Decisions and calculations, its callbacks' included. */
  logic: number;
  statements: number;
  /** Too little to be logic: it `decides` on a fallback or on markup, or only `builds` a text or a date. */
  smallWork?: "decides" | "builds";
  /** It has no logic of its own, but builds its result from several parts, or from functions with logic. */
  assembles: boolean;
  /** Undefined for a parameter that is a pattern. */
  parameters: (Slot | undefined)[];
  /** Every name that its parameters declare. One in a pattern takes the part of that name. */
  inputs: { position: number; slot: Slot; isPart: boolean }[];
  sites: UseSite[];
  returns: Expr[];
}

/** What findings are grouped by: a class, an outermost function or object, or a file's top. */
export interface Owner {
  name: string;
  kind: "class" | "function" | "module";
  module: Module;
  line: number;
  units: Unit[];
  /** The offset of its first character. */
  start: number;
  /** Set when a framework calls it, and so decides its parameters. */
  servesAs?: "handler" | "component" | "injectable";
  /** What it uses without a call: the tags of its JSX, and the types that its constructor asks for. */
  mentions: Expr[];
}

/** A place where code uses something. */
export interface UseSite {
  /** To `pass` is to give as an argument; to `inject` is to give to a constructor. */
  action: "call" | "read" | "write" | "pass" | "inject";
  expr: Expr;
  unit: Unit;
  line: number;
  start: number;
  end: number;
  isAwaited?: boolean;
  /** An async function returns it, or a method of its result is awaited. */
  isPromised?: boolean;
  /** It is logging, or the user asked to pass over it. */
  isIgnored?: boolean;
  /** Its value only ends in a log, or as the key of an element. */
  isAside?: boolean;
  /** It is what `typeof` asks about, so it may not exist. */
  isProbe?: boolean;
  /** It runs only when the caller supplies nothing in its place. */
  isDefault: boolean;
  /** Its value is kept for later: under a name, or in wiring that runs on import. */
  isHeld: boolean;
  /** What an argument is given to, such as `router.get(…)`. */
  receiver?: string;
  /** The slot that keeps its result, from the first use on. */
  fills?: Slot;
  /** What a write puts there. */
  stored?: Expr;
}

/** Anything with named parts. A class or a function also has a unit, and may have instances. */
export interface Shape {
  kind: "module" | "class" | "function" | "object";
  unit?: Unit;
  statics: Map<string, Slot>;
  members: Map<string, Slot>;
  /** Where other parts come from: a superclass, a spread, `export *` or `module.exports =`. */
  inherits: Expr[];
}

/** A variable, parameter, field or property, with everything that is ever put in it. */
export interface Slot {
  name: string;
  /** A lasting slot is made on import, and so outlives a test. */
  kind: "lasting" | "local" | "parameter";
  values: Expr[];
  /** What was read to work out its value. */
  madeFrom?: Expr[];
  overridable?: boolean;
  /** A function fills it on first use. */
  isLazy?: boolean;
  /** For a local variable, the offsets at which it is named. */
  uses?: number[];
}

export interface Scope {
  slots: Map<string, Slot>;
  parent?: Scope;
}

export type Expr =
  | { kind: "name"; name: string; scope: Scope }
  /** `position` is its place in a pattern such as `[state, save]`. */
  | { kind: "member"; object: Expr; name: string; position?: number }
  | Call
  | { kind: "shape"; shape: Shape }
  | { kind: "this"; shape: Shape; isInstance: boolean }
  | { kind: "import"; from: Module; specifier: string }
  | { kind: "either"; options: Expr[] }
  | { kind: "default"; value: Expr }
  | { kind: "getter"; body: Expr }
  /** A parameter of a callback, which this call fills. */
  | { kind: "given"; by: Call; name: string }
  /** `this`, in a function that is added to a Mongoose schema. */
  | { kind: "model"; isRecord: boolean; from: Module }
  | { kind: "collection"; elements?: Expr[] }
  | { kind: "data" };

export interface Call {
  kind: "call" | "new";
  callee: Expr;
  args: Expr[];
  site?: UseSite;
  /** It was written `callee.call(…)` or `callee.apply(…)`. */
  written?: Pick<Call, "callee" | "args">;
  /** It stands for `super`. */
  isSuper?: boolean;
  /** It hands over the real collaborators, for all who use its result. */
  isWiring?: boolean;
}

export const DATA: Expr = { kind: "data" };

/** The name of a member that is chosen at run time. */
export const COMPUTED = "[…]";

export function newShape(kind: Shape["kind"], unit?: Unit): Shape {
  return { kind, unit, statics: new Map(), members: new Map(), inherits: [] };
}

export function slotIn(slots: Map<string, Slot>, name: string, kind: Slot["kind"]): Slot {
  const slot = slots.get(name) ?? { name, kind, values: [] };
  slots.set(name, slot);
  return slot;
}

export function lookUp(name: string, innermost: Scope): Slot | undefined {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const slot = scope.slots.get(name);
    if (slot) return slot;
  }
  return undefined;
}

/** Much as it was written, without the arguments. */
export function spell(expr: Expr): string {
  switch (expr.kind) {
    case "name":
      return expr.name;
    case "member":
      return `${spell(expr.object)}${expr.name === COMPUTED ? "" : "."}${expr.name}`;
    case "call":
      return `${spell(expr.callee)}()`;
    case "new":
      return expr.isSuper ? "super" : `new ${spell(expr.callee)}()`;
    case "this":
    case "model":
      return "this";
    case "import":
      return `"${expr.specifier}"`;
    case "shape":
      return expr.shape.unit?.name ?? "{…}";
    default:
      return "(…)";
  }
}

/** The name that a chain of members and calls starts from, or whatever else it starts from. */
export function rootOf(expr: Expr): Expr {
  if (expr.kind === "member") return rootOf(expr.object);
  return expr.kind === "call" || expr.kind === "new" ? rootOf(expr.callee) : expr;
}

/** A callback is judged together with the function that it is written in. */
export function judged(unit: Unit): Unit {
  return unit.host ?? unit;
}

export function givesPromise({ action, isAwaited, isPromised }: UseSite): boolean {
  return action === "call" && (isAwaited ?? isPromised ?? false);
}

export function isWrittenFunction(expr: Expr): boolean {
  return expr.kind === "shape" && expr.shape.kind === "function";
}

export function isReturned({ unit, expr }: UseSite): boolean {
  return unit.returns.includes(expr);
}

export function exportsNothing({ exports }: Module): boolean {
  return exports.statics.size === 0 && exports.inherits.length === 0;
}
