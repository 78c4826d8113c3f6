// Where a value comes from, when the scan cannot say what it is.
import { isHookName } from "../outline/frameworks.ts";
import { type Call, type Expr, lookUp, type Slot, spell, type UseSite } from "../outline/model.ts";
import { isEverywhere, isOfThePage } from "../trace/standard-globals.ts";

/** A test can choose what is `given`. It cannot choose what is the project's `own`, or a package's. */
export type Origin = "given" | "own" | "package";

const A_CLIENT = /(^|\.)(db|tx|trx|client|conn(ection)?|knex|prisma|mongo|redis)$/i;
const ASKS_A_SHARED_CONTAINER = /^container\.(get|resolve)$/i;
const FROM_A_CONTAINER = /^(inject|getContext)$/;

export class Origins {
  private readonly known = new Map<Slot, Origin>();

  of(expr: Expr): Origin {
    switch (expr.kind) {
      case "name": {
        const slot = lookUp(expr.name, expr.scope);
        if (slot) return this.ofSlot(slot);
        const isStandard = isEverywhere(expr.name) || isOfThePage(expr.name);
        return isStandard && !/^(window|global(This)?)$/.test(expr.name) ? "package" : "own";
      }
      case "member": {
        const { object, name } = expr;
        if (object.kind !== "this") return this.of(object);
        const slot = (object.isInstance ? object.shape.members : object.shape.statics).get(name);
        return slot ? this.ofSlot(slot) : "given";
      }
      case "call":
      case "new":
        return this.ofResult(expr);
      case "given":
        return this.ofResult(expr.by) === "own" && !expr.by.args.some((one) => this.isGiven(one))
          ? "own"
          : "given";
      case "import":
        return expr.from.imports.get(expr.specifier) || /^(\.|[@~]\/|#)/.test(expr.specifier)
          ? "own"
          : "package";
      case "either":
        return this.ofAll(expr.options);
      case "shape":
        return expr.shape.kind === "object" && expr.shape.inherits.length > 0
          ? this.ofAll(expr.shape.inherits)
          : "own";
      default:
        return "given";
    }
  }

  private ofResult({ callee, args, isSuper }: Call): Origin {
    const name = spell(callee);
    if (isSuper || isHookName(name) || FROM_A_CONTAINER.test(name)) return "given";
    if (ASKS_A_SHARED_CONTAINER.test(name) && this.of(callee) !== "given") return "own";
    // A subclass can give something else.
    if (callee.kind === "member" && callee.object.kind === "this") return "given";
    const origin = this.of(callee);
    // As `_.find(users, …)` does, a package may give back a part of what it was given.
    const [first] = args;
    const isPassedOn = origin === "package" && first !== undefined && this.isGiven(first);
    return isPassedOn ? "given" : origin;
  }

  isGiven(argument: Expr): boolean {
    return (
      (argument.kind === "name" || argument.kind === "member") && this.of(argument) === "given"
    );
  }

  /** As `loans.list(ctx.db)` does: it works with the caller's own connection. */
  passesClient({ expr }: UseSite): boolean {
    const args = "args" in expr ? expr.args : [];
    return args.some((one) => A_CLIENT.test(spell(one)) && this.isGiven(one));
  }

  private ofSlot(slot: Slot): Origin {
    if (!this.known.has(slot)) {
      // Two values may be made from each other.
      this.known.set(slot, "given");
      const origin = this.ofAll(slot.values);
      this.known.set(slot, origin === "given" && slot.kind === "lasting" ? "own" : origin);
    }
    return this.known.get(slot) ?? "given";
  }

  private ofAll(values: readonly Expr[]): Origin {
    const origins = values.filter(({ kind }) => kind !== "data").map((value) => this.of(value));
    if (origins.length === 0 || origins.includes("given")) return "given";
    return origins.includes("own") ? "own" : "package";
  }
}
