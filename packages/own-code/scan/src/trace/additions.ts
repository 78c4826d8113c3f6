// An object often gets its parts in other files: from a mixin, a merge or a plain assignment.
import {
  exportsNothing,
  type Addition,
  type Expr,
  lookUp,
  type Module,
  type Slot,
  slotIn,
} from "../outline/model.ts";
import { Evaluator } from "./evaluator.ts";
import { isEverywhere } from "./standard-globals.ts";

/** The second round finds what is added to something that was added itself. */
const ROUNDS = 2;

/** Puts those parts where the other files will look for them. */
export function applyAdditions(modules: readonly Module[]): void {
  for (const module of modules) {
    shareNamesOfScript(module);
    shareModel(module);
  }
  let open = modules.flatMap(({ additions }) => additions);
  for (let round = 0; round < ROUNDS && open.length > 0; round++) {
    const evaluator = new Evaluator(modules);
    const mixedInto = argumentsOnImport(modules, evaluator);
    open = open.filter((addition) => {
      const places = placesOf(withArgument(addition.target, mixedInto), evaluator);
      for (const slots of places) add(addition, slots, evaluator);
      return places.length === 0;
    });
  }
}

/** What a plain script declares at its top is global, for the page's other scripts. */
function shareNamesOfScript(module: Module): void {
  const { path, imports, scope, globals } = module;
  const isModule = imports.size > 0 || !exportsNothing(module);
  if (isModule || !path.endsWith(".js")) return;
  for (const name of scope.slots.keys()) {
    slotIn(globals, name, "lasting").values.push({ kind: "name", name, scope });
  }
}

/** Sails and its like make a global of each file in `api/models` and `api/services`. */
function shareModel({ path, exports, globals }: Module): void {
  const name = /[\\/]api[\\/](?:models|services)[\\/]([A-Z]\w*)\.js$/.exec(path)?.[1];
  if (name && !isEverywhere(name))
    slotIn(globals, name, "lasting").values.push({ kind: "shape", shape: exports });
}

/** As in `require("./bans")(User)`, where the function adds methods to what it is given. */
function argumentsOnImport(modules: readonly Module[], evaluator: Evaluator): Map<Slot, Expr> {
  const given = new Map<Slot, Expr>();
  const units = modules.flatMap((module) => module.units.filter(({ role }) => role === "import"));
  for (const { action, expr } of units.flatMap(({ sites }) => sites)) {
    if (action !== "call" || expr.kind !== "call" || expr.args.length === 0) continue;
    for (const callee of evaluator.valuesOf(expr.callee)) {
      const parameters = callee.kind === "shape" ? (callee.shape.unit?.parameters ?? []) : [];
      expr.args.forEach((argument, index) => {
        const parameter = parameters[index];
        if (parameter && argument.kind !== "shape") given.set(parameter, argument);
      });
    }
  }
  return given;
}

function withArgument(expr: Expr, given: ReadonlyMap<Slot, Expr>): Expr {
  if (expr.kind === "member") return { ...expr, object: withArgument(expr.object, given) };
  const slot = expr.kind === "name" ? lookUp(expr.name, expr.scope) : undefined;
  return (slot && given.get(slot)) ?? expr;
}

/** Only what every file shares counts. A local object is followed where it is written. */
function placesOf(target: Expr, evaluator: Evaluator): Map<string, Slot>[] {
  const isPrototype = target.kind === "member" && target.name === "prototype";
  return evaluator.valuesOf(isPrototype ? target.object : target).flatMap((value) => {
    if (!("shape" in value) || value.seam) return [];
    const { shape, kind, holders } = value;
    if (isPrototype) return [shape.members];
    if (!holders && (kind === "instance" || shape.kind === "object")) return [];
    return [kind === "instance" ? shape.members : shape.statics];
  });
}

function add({ name, value }: Addition, slots: Map<string, Slot>, evaluator: Evaluator): void {
  if (name !== undefined) return void slotIn(slots, name, "lasting").values.push(value);
  for (const source of evaluator.valuesOf(value)) {
    for (const [key, slot] of source.kind === "shape" ? source.shape.statics : []) {
      const old = slots.get(key);
      if (!old) slots.set(key, slot);
      else if (old !== slot) old.values.push({ kind: "member", object: value, name: key });
    }
  }
}
