// What the scan knows of one class or function, for a tool that is going to edit it.
// Offsets are into the file's text with plain line feeds and no byte-order mark.
import type { Effect, Group } from "../result.ts";

export interface ScannedSubject {
  group: Group;
  start: number;
  servesAs?: "handler" | "component" | "injectable";
  /** Where it takes something by a name that it does not declare itself, and so reaches outside. */
  reaches: OutwardSite[];
  /** Importing its file reaches outside, there or in a file that it imports. */
  reachesOnImport: boolean;
  /** Every member's name in the class, in the classes above it and in those below it. */
  memberNames: string[];
  /** The classes that it extends and that the scan cannot read. */
  foreignParents: string[];
  /** The constructor of a class above it calls a method. */
  parentCallsMethods: boolean;
  /** How the project uses each of its functions, by that function's offset. The class is at `start`. */
  uses: Map<number, FunctionUse[]>;
}

export interface OutwardSite {
  start: number;
  end: number;
  /** It is what `typeof` asks about. */
  isProbe?: boolean;
  effects: Effect[];
  /** The project's own function that the first call there leads to. */
  callee?: { path: string; start: number };
}

export interface FunctionUse {
  file: string;
  line: number;
  /** `detached` is a call of a method without its object. */
  how: "called" | "detached" | "passed" | "bound";
  /** Infinity for a call that spreads a list. */
  argumentCount: number;
  isOwn: boolean;
}
