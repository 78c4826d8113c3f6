// Where a value comes from, when the scan cannot say what it is.
import { isHookName } from "../outline/frameworks.ts";
import { type Call, type Expr, lookUp, type Slot, spell, type UseSite } from "../outline/model.ts";
import { Answers } from "../trace/answers.ts";
import type { Evaluator } from "../trace/evaluator.ts";
import { isEverywhere, isOfThePage } from "../trace/standard-globals.ts";

/** A test can choose what is `given`. It cannot choose what is the project's `own`, or a package's. */
type Origin = "given" | "own" | "package";

const A_CLIENT = /(^|\.)(db|tx|trx|client|conn(ection)?|knex|prisma|mongo|redis)$/i;
const ASKS_A_SHARED_CONTAINER = /^container\.(get|resolve)$/i;
const READS_CONTEXT = /^(inject|(get|use)Context)$|\.getStore$/;

export class Origins {
  private readonly answers = new Answers<Slot, Origin>("given");

  constructor(private readonly evaluator: Evaluator) {}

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
    if (isSuper || isHookName(name) || this.readsContext(callee)) return "given";
    if (ASKS_A_SHARED_CONTAINER.test(name) && this.of(callee) !== "given") return "own";
    // A subclass can give something else.
    if (callee.kind === "member" && callee.object.kind === "this") return "given";
    const origin = this.of(callee);
    // As `_.find(users, …)` does, a package may give back a part of what it was given.
    const [first] = args;
    const isPassedOn = origin === "package" && first !== undefined && this.isGiven(first);
    return isPassedOn ? "given" : origin;
  }

  /** It is, has or was made from something that the caller handed in. */
  isGiven(argument: Expr): boolean {
    if (argument.kind === "name" || argument.kind === "member")
      return this.of(argument) === "given";
    if ("args" in argument) return argument.args.some((one) => this.isGiven(one));
    if (argument.kind !== "shape" || argument.shape.kind !== "object") return false;
    const { statics, inherits } = argument.shape;
    const parts = [...statics.values()].flatMap(({ values }) => values);
    return [...parts, ...inherits].some((one) => one.kind !== "shape" && this.isGiven(one));
  }

  /** As `loans.list(ctx.db)` does: it works with the caller's own connection. */
  passesClient({ expr }: UseSite): boolean {
    const args = "args" in expr ? expr.args : [];
    return args.some((one) => A_CLIENT.test(spell(one)) && this.isGiven(one));
  }

  /** Itself, or in a function of the project's. A test provides a context of its own. */
  private readsContext(callee: Expr): boolean {
    const inner = this.evaluator
      .valuesOf(callee)
      .flatMap((value) => (value.kind === "shape" && value.shape.unit?.sites) || [])
      .flatMap(({ expr }) => (expr.kind === "call" ? expr.callee : []));
    return [callee, ...inner].some((one) => READS_CONTEXT.test(spell(one)));
  }

  private ofSlot(slot: Slot): Origin {
    return this.answers.once(slot, () => {
      const origin = this.ofAll(slot.values);
      return origin === "given" && slot.kind === "lasting" ? "own" : origin;
    });
  }

  private ofAll(values: readonly Expr[]): Origin {
    const origins = values.filter(({ kind }) => kind !== "data").map((value) => this.of(value));
    if (origins.length === 0 || origins.includes("given")) return "given";
    return origins.includes("own") ? "own" : "package";
  }
}
