import {
  COMPUTED,
  type Expr,
  lookUp,
  type Module,
  type Shape,
  type UseSite,
  type Slot,
  slotIn,
} from "../outline/model.ts";
import { isGlobalObject } from "../outline/references.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Shaped, Value } from "./value.ts";

const MUTATOR = /^(set|add|delete|clear|push|pop|shift|unshift|splice)$/;

export function isMutator(method: string): boolean {
  return MUTATOR.test(method);
}

/** What outlives a test and is changed after import. A table that nobody changes is not state. */
export class SharedState {
  private readonly changed = new Set<Slot>();
  private readonly changers = new Set<UseSite>();
  /** The fields that each class changes after its constructor. */
  private readonly stateful = new Map<Shape, Set<string>>();
  /** The names of all those fields. */
  private readonly fields = new Set<string>();
  private readonly instanceChangers = new Set<UseSite>();

  constructor(
    private readonly evaluator: Evaluator,
    modules: Module[],
  ) {
    for (const { units } of modules) {
      for (const { role, sites } of units) {
        if (role !== "import") for (const site of sites) this.note(site);
      }
    }
  }

  isChangedBy(site: UseSite): boolean {
    return this.changers.has(site);
  }

  changesItsInstance(site: UseSite): boolean {
    return this.instanceChangers.has(site);
  }

  /** As `counter.total` does, when a method of the shared counter changes that field. */
  isFieldReadBy({ action, expr }: UseSite): boolean {
    const used = action === "call" && expr.kind === "call" ? expr.callee : expr;
    return (action === "read" || action === "call") && this.hasChangingField(used);
  }

  includes({ holders, receiver }: Value): boolean {
    if (!holders) return false;
    if (receiver && this.stateful.has(receiver)) return true;
    return holders.some((slot) => this.changed.has(slot));
  }

  private hasChangingField(expr: Expr): boolean {
    if (expr.kind !== "member") return false;
    const changes = (owner: Value): boolean =>
      owner.kind === "instance" &&
      owner.holders !== undefined &&
      !owner.seam &&
      (this.stateful.get(owner.shape)?.has(expr.name) ?? false);
    const isRead = this.fields.has(expr.name) && this.evaluator.valuesOf(expr.object).some(changes);
    return isRead || this.hasChangingField(expr.object);
  }

  private note(site: UseSite): void {
    const { action, expr, unit } = site;
    const callee = action === "call" && expr.kind === "call" ? expr.callee : undefined;
    let slots: (Slot | undefined)[];
    if (action === "write") {
      slots = this.slotsWritten(expr);
      if (unit.role !== "constructor") this.noteOwnState(site, expr);
    } else if (callee?.kind === "member" && isMutator(callee.name)) {
      const values = this.evaluator.valuesOf(callee.object);
      const collections = values.filter((one) => one.kind === "collection" && !one.isWeak);
      slots = collections.map(({ seam, holders }) => (seam ? undefined : holders?.at(-1)));
      if (collections.length > 0 && unit.role !== "constructor")
        this.noteOwnState(site, callee.object);
    } else return;
    for (const slot of slots) {
      if (slot?.kind !== "lasting") continue;
      this.changed.add(slot);
      this.changers.add(site);
    }
  }

  private slotsWritten(target: Expr): (Slot | undefined)[] {
    if (target.kind === "name") return [lookUp(target.name, target.scope)];
    if (target.kind !== "member") return [];
    if (isGlobalObject(target.object)) return [this.evaluator.globals.slotToChange(target.name)];
    return this.evaluator.valuesOf(target.object).map((value) => {
      if (value.seam || value.kind === "outside" || value.kind === "data") return undefined;
      if (value.kind !== "shape") return value.holders?.at(-1);
      if (value.shape.kind !== "object") return value.shape.statics.get(target.name);
      return target.name === COMPUTED ? value.holders?.at(-1) : lastingPart(value, target.name);
    });
  }

  private noteOwnState(site: UseSite, target: Expr, field = ""): void {
    if (target.kind === "member") return this.noteOwnState(site, target.object, target.name);
    if (target.kind !== "this" || !target.isInstance) return;
    this.stateful.set(
      target.shape,
      (this.stateful.get(target.shape) ?? new Set<string>()).add(field),
    );
    this.fields.add(field);
    this.instanceChangers.add(site);
  }
}

/** A change to one property of a shared object leaves its others constant. */
function lastingPart({ shape, holders }: Shaped, name: string): Slot | undefined {
  if (!holders) return shape.statics.get(name);
  return Object.assign(slotIn(shape.statics, name, "lasting"), { kind: "lasting" });
}
