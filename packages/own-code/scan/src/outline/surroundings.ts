import type { Node } from "oxc-parser";
import {
  COMPUTED,
  type Expr,
  type Owner,
  type Scope,
  type UseSite,
  type Slot,
  type Unit,
} from "./model.ts";

/** Where the reader stands in a file. */
export interface Surroundings {
  file: ModuleReading;
  unit: Unit;
  scope: Scope;
  /** Where `var` declares. */
  functionScope: Scope;
  /** What `this` means. */
  self?: Expr;
  /** Set inside a class, a function or a named object. */
  owner?: Owner;
  /** The name that a function, class or object written here would go by. */
  label?: string;
  isArgument?: boolean;
  isDefault?: boolean;
  isCondition?: boolean;
  /** What the enclosing `if` found to be unset. */
  unset?: string;
}

export interface ModuleReading {
  /** Notes the sites in a node, and says what its value is. */
  read: (node: Node | null | undefined, place: Surroundings) => Expr;
  source: string;
  lineAt(offset: number): number;
  /** Work that has to wait until every name in the file is declared. */
  afterwards: (() => void)[];
}

export const DEFAULT_EXPORT = "(default export)";

/** The top of a file or a function. Every field is there from the start, which makes copies fast. */
export function placeAtTop(file: ModuleReading, unit: Unit, outer?: Surroundings): Surroundings {
  const scope = { slots: new Map(), parent: outer?.scope };
  return {
    file,
    unit,
    scope,
    functionScope: scope,
    self: outer?.self,
    owner: outer?.owner,
    label: undefined,
    isArgument: false,
    isDefault: unit.host !== undefined && outer?.isDefault,
    isCondition: false,
    unset: undefined,
  };
}

export function addSite(
  action: UseSite["action"],
  expr: Expr,
  node: Node,
  place: Surroundings,
): UseSite {
  const { unit, file, isDefault = false } = place;
  const isHeld = place.label !== undefined && (!place.isArgument || unit.role === "import");
  const { start, end } = node;
  const site = { action, expr, unit, line: file.lineAt(start), start, end, isDefault, isHeld };
  unit.sites.push(site);
  return site;
}

/** The value of a node, and what is read on the way to it. */
export function readWithSources(
  node: Node | null,
  place: Surroundings,
): [value: Expr, madeFrom: Expr[] | undefined] {
  const { sites } = place.unit;
  const before = sites.length;
  const value = place.file.read(node, place);
  if (value.kind === "shape" || sites.length === before) return [value, undefined];
  const used = sites.slice(before).filter(({ isDefault }) => !isDefault);
  // What has to be waited for comes from elsewhere, even if a setting says from where.
  if (used.some(({ isAwaited }) => isAwaited)) return [value, undefined];
  return [value, used.map(({ expr }) => (expr.kind === "call" ? expr.callee : expr))];
}

/**
 * Notes where the value of a node goes, and gives back the list, to which more may be added.
 * @param before how many sites the unit had before the node was read
 */
export function noteFlow(
  node: Node,
  before: number,
  to: number[],
  { unit }: Surroundings,
): number[] {
  unit.module.flows.push({
    unit,
    first: before,
    after: unit.sites.length,
    start: node.start,
    end: node.end,
    to,
  });
  return to;
}

export function addUnit(place: Surroundings, name: string, role: Unit["role"], owner: Owner): Unit {
  const unit = newUnit(name, role, owner);
  place.unit.module.units.push(unit);
  return unit;
}

export function newUnit(name: string, role: Unit["role"], owner: Owner): Unit {
  const unit: Unit = {
    name,
    module: owner.module,
    owner,
    role,
    start: undefined,
    host: undefined,
    within: undefined,
    argumentsToReplaceDefaults: 0,
    optionsWithDefaults: [],
    logic: 0,
    statements: 0,
    smallWork: undefined,
    assembles: false,
    parameters: [],
    inputs: [],
    sites: [],
    returns: [],
  };
  owner.units.push(unit);
  return unit;
}

export function newOwner(
  name: string,
  kind: Owner["kind"],
  node: Node,
  place: Surroundings,
): Owner {
  const { start } = node;
  const { module } = place.unit;
  return { name, kind, module, line: place.file.lineAt(start), start, units: [], mentions: [] };
}

export function inNewScope(place: Surroundings): Surroundings {
  return { ...place, scope: { slots: new Map(), parent: place.scope } };
}

export function slotKindAt({ unit }: Surroundings): Slot["kind"] {
  return unit.role === "import" ? "lasting" : "local";
}

export function keyOf(key: Node, computed: boolean): string {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !computed ? key.name : COMPUTED;
}
