import {
  type Call,
  COMPUTED,
  type Expr,
  lookUp,
  type Module,
  type Shape,
  type Slot,
} from "../outline/model.ts";
import { shareMongooseFunctions } from "../outline/models.ts";
import { GLOBAL_OBJECT } from "../outline/references.ts";
import { Answers } from "./answers.ts";
import { effectOfBlindCall, RECORD } from "./blind-calls.ts";
import { Globals, ofTheWindow } from "./globals.ts";
import {
  COPY,
  givenByOutside,
  imported,
  instanceOf,
  isClient,
  isSettingValue,
  isWholeEnvironment,
  modelOf,
  PRISMA_CLIENT,
} from "./outside.ts";
import { resultOfOutside } from "./outside-results.ts";
import { asExported, orPresumed } from "./opaque-values.ts";
import { leavesDefaults, receivedFrom, staysLive, takenFrom } from "./provenance.ts";
import { madeOnImport } from "./made-on-import.ts";
import { selectedBy, storeMadeBy } from "./stores.ts";
import { distinct, isFunction, type Shaped, type Value } from "./value.ts";

const NAME_OF_A_CLIENT = /^(client|db|conn|connection|tx|trx|transaction)$/;
const LOCATES = /^(get|resolve|getInst(ance)?|getService)$/;
const COLLECTION = /^((Weak)?(Map|Set)|Array)$/;
/** How far into a table `handlers[name]` is followed. */
const MOST_ENTRIES = 50;

/** Works out what an expression may be. What is handed in could be anything, and yields nothing. */
export class Evaluator {
  private readonly answers = new Answers<object, Value[]>([]);
  private readonly exporters: Map<Shape, Module>;
  readonly globals: Globals;

  constructor(modules: readonly Module[]) {
    this.globals = new Globals(modules);
    this.exporters = new Map(modules.map((module) => [module.exports, module]));
    shareMongooseFunctions(modules);
  }

  valuesOf(expr: Expr): Value[] {
    switch (expr.kind) {
      case "name": {
        const slot = lookUp(expr.name, expr.scope);
        return slot ? this.contentsOf(slot) : this.globalNamed(expr.name);
      }
      case "member":
        // Prisma generates its client into any folder, which is seldom committed.
        if (expr.name === "PrismaClient" && expr.object.kind === "import") return [PRISMA_CLIENT];
        return distinct(
          this.valuesOf(expr.object).flatMap(
            (of) => this.elementOf(of, expr.position) ?? this.partOf(of, expr.name),
          ),
        );
      case "call":
      case "new":
        return this.answers.once(expr, () => distinct(this.resultsOf(expr)));
      case "shape":
        return [{ kind: "shape", shape: expr.shape }];
      case "this":
        return [{ kind: expr.isInstance ? "instance" : "shape", shape: expr.shape, isOwn: true }];
      case "import": {
        const declared = expr.from.declared.get(expr.specifier);
        const module = declared ? undefined : expr.from.imports.get(expr.specifier);
        if (!module) return [imported(expr.specifier, expr.from)];
        return asExported(this.wholeOf(module.exports), module);
      }
      case "given":
        return this.givenBy(expr.by, expr.name);
      case "model":
        return [modelOf(expr)];
      case "either":
        return expr.options.flatMap((option) => this.valuesOf(option));
      case "default":
        return this.valuesOf(expr.value).map((value) => ({ ...value, seam: "default" }));
      case "getter":
        return expr.body.kind === "shape" ? [{ kind: "getter", shape: expr.body.shape }] : [];
      case "collection":
        return [{ kind: "collection", elements: expr.elements }];
      case "data":
        return [];
    }
  }

  partOf(owner: Value, name: string): Value[] {
    if (owner.kind === "outside") {
      if (GLOBAL_OBJECT.test(owner.path)) return this.globalNamed(name, owner.path);
      const attached = owner.attached?.get(name);
      if (attached)
        return this.contentsOf(attached).map((part) => ({ ...part, via: "static-call" }));
      const path =
        name === "default" || (name === "remote" && owner.path === "electron")
          ? owner.path
          : `${owner.path}.${name}`;
      return [{ ...owner, path }];
    }
    if (owner.kind === "data" && owner.presumed) return [owner];
    if (!("shape" in owner)) return owner.holders ? [{ ...owner, kind: "data" }] : [];
    const packages: Value[] = [];
    const own = this.lookIn(owner, name, new Set(), packages);
    // A package seems to have a part of any name, so it is asked last.
    const inherited = (parent: Value): Value[] =>
      this.partOf(owner.kind === "instance" ? instanceOf(parent) : parent, name);
    const parts = own.length > 0 ? own : packages.flatMap(inherited);
    // The default import of a CommonJS file is the whole of it.
    if (parts.length === 0 && name === "default") return [owner];
    if (parts.length === 0) return owner.holders ? [{ kind: "data", holders: owner.holders }] : [];
    const taken = parts.map((part) => takenFrom(owner, part));
    return taken.flatMap((part) =>
      part.kind === "getter" ? [part, ...this.returnedBy(part, undefined)] : [part],
    );
  }

  partsOf(owner: Shaped): Value[] {
    const { members, statics } = owner.shape;
    const names = [...(owner.kind === "instance" ? members : statics).keys()];
    return names.flatMap((name) => this.partOf(owner, name));
  }

  private elementOf(list: Value, position: number | undefined): Value[] | undefined {
    const element =
      list.kind === "collection" && position !== undefined && list.elements?.[position];
    if (!element) return undefined;
    const { seam, source } = list;
    return this.valuesOf(element).map((value) => ({
      ...value,
      seam,
      source: source ?? value.source,
    }));
  }

  private givenBy({ callee, args }: Call, parameter: string): Value[] {
    return this.valuesOf(callee).flatMap((target) => {
      if (target.kind === "outside") return givenByOutside(target);
      // The project's own `withRetry((client) => …)` lends the client that its file makes.
      const module = "shape" in target && !target.seam ? target.shape.unit?.module : undefined;
      const lends = module && args[0]?.kind === "shape" && NAME_OF_A_CLIENT.test(parameter);
      return lends ? this.answers.once(module, () => this.clientsMadeIn(module).slice(0, 1)) : [];
    });
  }

  private clientsMadeIn({ units }: Module): Value[] {
    return units
      .flatMap(({ sites }) => sites.filter(({ action }) => action === "call"))
      .flatMap(({ expr }) => this.valuesOf(expr).filter(isClient));
  }

  private globalNamed(name: string, holder?: string): Value[] {
    const builtIn = this.globals.builtIn(name);
    if (builtIn) return [builtIn];
    const slot = this.globals.slotNamed(name);
    return slot ? this.contentsOf(slot) : holder === "window" ? ofTheWindow(name) : [];
  }

  /** @param packages collects the parents that are not the project's own */
  private lookIn(owner: Shaped, name: string, seen: Set<Shape>, packages: Value[]): Value[] {
    const { shape, kind } = owner;
    if (seen.has(shape)) return [];
    seen.add(shape);
    const slots = kind === "instance" ? shape.members : shape.statics;
    if (name === COMPUTED && shape.kind === "object") {
      return [...slots.values()].slice(0, MOST_ENTRIES).flatMap((slot) => this.contentsOf(slot));
    }
    const slot = slots.get(name);
    const exporter = this.exporters.get(shape);
    if (slot && exporter) return asExported(this.contentsOf(slot), exporter, name);
    if (slot) {
      const isOpen = owner.isOwn && kind === "instance" && slot.overridable;
      return this.contentsOf(slot).map((value) =>
        isOpen && isFunction(value) ? { ...value, seam: "override" } : value,
      );
    }
    const parents = this.parentsOf(shape);
    packages.push(...parents.filter((parent) => !("shape" in parent)));
    return parents.flatMap((parent) => {
      if (!("shape" in parent)) return [];
      const asKind = kind === "instance" ? kind : parent.kind;
      const parts = this.lookIn(
        { ...owner, kind: asKind, shape: parent.shape },
        name,
        seen,
        packages,
      );
      return parts.map((part) => ({ ...part, seam: part.seam ?? parent.seam }));
    });
  }

  private parentsOf(shape: Shape): Value[] {
    if (shape.inherits.length === 0) return [];
    return this.answers.once(shape, () =>
      shape.inherits.flatMap((parent) => this.valuesOf(parent)),
    );
  }

  /** The module, and what `module.exports =` put in its place. */
  private wholeOf(exports: Shape): Value[] {
    const assigned = this.parentsOf(exports).filter(
      (value) => value.kind !== "shape" || value.shape.kind !== "module",
    );
    const isReplaced =
      assigned.length > 0 && exports.statics.size === 0 && exports.inherits.length === 1;
    if (isReplaced) return assigned;
    return [{ kind: "shape", shape: exports }, ...assigned.filter(isCallable)];
  }

  private contentsOf(slot: Slot): Value[] {
    if (slot.kind === "parameter" && slot.values.length === 0) return [];
    return this.answers.once(slot, () => {
      // A copy of a getter's result does not run the getter again.
      const stored = (expr: Expr): Value[] =>
        this.valuesOf(expr).filter(({ kind }) => kind !== "getter" || expr.kind === "getter");
      const all = distinct(slot.values.flatMap(stored));
      const live = slot.kind === "lasting" ? all : all.filter(staysLive);
      const values = live.length === 0 && this.isMadeFromSetting(slot) ? [COPY] : live;
      if (slot.kind !== "lasting") return values;
      if (values.length === 0) return [{ kind: "data", holders: [slot] }];
      return values.map((value) => ({
        ...value,
        isOwn: false,
        holders: [slot, ...(value.holders ?? [])],
      }));
    });
  }

  /** What a package builds from a setting, such as a logger or a client, is no setting itself. */
  private isMadeFromSetting({ madeFrom, values }: Slot): boolean {
    if (!madeFrom?.some((expr) => this.valuesOf(expr).some(isSettingValue))) return false;
    const isPackage = (value: Value): boolean => value.kind === "outside" && !isSettingValue(value);
    return !values.some(
      (value) => "callee" in value && this.valuesOf(value.callee).some(isPackage),
    );
  }

  private resultsOf(call: Call): Value[] {
    const { kind, callee, args, site } = call;
    if (callee.kind === "name" && COLLECTION.test(callee.name))
      return [{ kind: "collection", isWeak: callee.name.startsWith("Weak") }];
    const targets = this.valuesOf(callee);
    if (effectOfBlindCall(call, (expr) => this.valuesOf(expr)) === "database") return [RECORD];
    const results = targets.flatMap((target): Value[] => {
      const { seam } = target;
      if (target.kind === "outside")
        return (
          selectedBy(target, call, (expr) => this.valuesOf(expr)) ?? resultOfOutside(target, call)
        );
      if (target.kind === "data" && target.presumed && !site?.isAwaited) return [target];
      if (target.kind !== "shape" || !target.shape.unit) return [];
      if (kind === "call") return orPresumed(this.returnedBy(target, call), target, call);
      const usesDefaults = leavesDefaults(target, call);
      return [
        { kind: "instance", shape: target.shape, seam, usesDefaults, source: call, madeBy: call },
      ];
    });
    if (!site) return results;
    const located = results.some((one) => "shape" in one) ? [] : this.locatedBy(call, targets);
    if (located.length > 0) return located;
    const given = kind === "new" ? [] : args.flatMap((argument) => this.valuesOf(argument));
    // `schema.parse(process.env)` gives settings, and so does a reader that is made of them.
    const isObject = (one: Value): boolean =>
      "shape" in one && (site.unit.role !== "import" || !isFunction(one));
    if (given.some(isWholeEnvironment) && !results.some(isObject)) return [COPY];
    const traced = { call, targets, given, results };
    const valuesOf = (expr: Expr): Value[] => this.valuesOf(expr);
    const store = storeMadeBy(traced, valuesOf);
    return store ?? (site.unit.role === "import" ? madeOnImport(traced, valuesOf) : results);
  }

  /** `Container.get(Mailer)` gives a Mailer, and the same one to every test. */
  private locatedBy(call: Call, targets: Value[]): Value[] {
    const {
      kind,
      callee,
      args: [first],
    } = call;
    const isLocator = kind === "call" && "name" in callee && LOCATES.test(callee.name);
    if (!isLocator || !first || targets.length === 0 || targets.some(({ seam }) => seam)) return [];
    return this.valuesOf(first).flatMap((value): Value[] =>
      value.kind === "shape" && value.shape.kind === "class"
        ? [{ kind: "instance", shape: value.shape, source: call }]
        : [],
    );
  }

  private returnedBy(target: Shaped, call: Call | undefined): Value[] {
    const { unit } = target.shape;
    if (!unit) return [];
    const returned = this.answers.once(unit, () =>
      distinct(unit.returns.flatMap((expr) => this.valuesOf(expr))),
    );
    // A function that decorates its argument, and returns it, gives what it was given.
    const passedOn = unit.returns.flatMap((expr) => {
      const slot = expr.kind === "name" ? lookUp(expr.name, expr.scope) : undefined;
      const argument = slot && call?.args[unit.parameters.indexOf(slot)];
      return argument ? this.valuesOf(argument) : [];
    });
    return [...returned.flatMap((value) => receivedFrom(target, value, call)), ...passedOn];
  }
}

function isCallable(value: Value): boolean {
  return value.kind === "shape" && value.shape.unit !== undefined;
}
