// In `export const loans = new Loans(db)` the class has a seam, but those who import `loans` have
// none. So the real argument is taken for a default, which that one instance leaves in force.
import { append } from "../lists.ts";
import type { Call, Expr, Module, Unit, UseSite } from "../outline/model.ts";
import { Evaluator } from "./evaluator.ts";
import { isClient } from "./outside.ts";
import { isFunction, type Value } from "./value.ts";

export function applyWiring(modules: readonly Module[]): void {
  const evaluator = new Evaluator(modules);
  const callsOf = new Map<Unit, Call[]>();
  const units = modules.flatMap((module) =>
    module.units.filter(({ role }) => role === "import" || role === "constructor"),
  );
  for (const site of units.flatMap(({ sites }) => sites)) {
    if (!mayWire(site)) continue;
    for (const target of evaluator.valuesOf(site.expr.callee)) {
      const unit = target.kind === "shape" ? target.shape.unit : undefined;
      if (unit) append(callsOf, unit, site.expr);
    }
  }
  for (const [unit, calls] of callsOf) {
    // What is given in one place must not show in what is made in another. A client seldom differs.
    const isReal = (value: Value): boolean =>
      !value.seam && (isOfADriver(value) || (calls.length === 1 && isCollaborator(value)));
    for (const call of calls) {
      wire(unit, call, (argument) => evaluator.valuesOf(argument).some(isReal));
    }
  }
}

function mayWire(site: UseSite): site is UseSite & { expr: Call } {
  const { action, expr, unit, isHeld } = site;
  if (action !== "call" || !("callee" in expr) || expr.args.length === 0) return false;
  return expr.isSuper === true || (unit.role === "import" && isHeld);
}

/** What a driver gave on import is a client too, by whatever call. */
function isOfADriver(value: Value): boolean {
  return (
    isClient(value) || (value.kind === "outside" && value.form === "record" && !!value.holders)
  );
}

function isCollaborator(value: Value): boolean {
  if (value.kind === "outside") return value.form !== "record";
  return "shape" in value && !isFunction(value) && !value.isOwn;
}

function wire(target: Unit, call: Call, isReal: (argument: Expr) => boolean): void {
  for (const { position, slot, isPart } of target.inputs) {
    const whole = call.args[position];
    const value: Expr | undefined =
      whole && isPart ? { kind: "member", object: whole, name: slot.name } : whole;
    if (!value || !isReal(value)) continue;
    slot.values.push({ kind: "default", value });
    call.isWiring = true;
    if (!call.isSuper || !call.site) continue;
    // No caller of the subclass can give anything else, and nor can its `super.find()`.
    call.site.unit.argumentsToReplaceDefaults = Infinity;
    target.argumentsToReplaceDefaults ||= 1;
  }
}
