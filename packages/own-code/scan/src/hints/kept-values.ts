// `export const config = loadConfig()` is only data, but no test can choose what is in it.
import { type Expr, type Slot, spell } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import { Answers } from "../trace/answers.ts";
import type { Graph } from "../trace/graph.ts";
import { effectOfCall, effectOfProperty, isOnPlainData } from "../trace/known-calls.ts";
import { isSettingValue } from "../trace/outside.ts";
import { isFunction, type Value } from "../trace/value.ts";
import type { Homes } from "./homes.ts";
import { isFromMissingSettings, SettingsFiles } from "./settings-files.ts";
import type { Use } from "./use.ts";

const NAME_OF_SETTINGS = /conf|settings|^env$/i;

/** Says what a lasting value was made from: the settings or the page. */
export class KeptValues {
  private readonly settings: SettingsFiles;
  private readonly sources = new Answers<Slot, Effect | undefined>(undefined);

  constructor(
    private readonly graph: Graph,
    homes: Homes,
  ) {
    this.settings = new SettingsFiles(graph, homes);
  }

  effectOf({ site, used, values }: Use): Effect | undefined {
    if (site.unit.role === "import") return undefined;
    const effect = this.sourceOfValue(used, values);
    if (effect === "dom" || site.action === "read") return effect;
    const method = used.kind === "member" ? `.${used.name}` : "";
    return !site.isAwaited && (method === ".get" || isOnPlainData(method)) ? effect : undefined;
  }

  private sourceOfValue(used: Expr, values: readonly Value[]): Effect | undefined {
    if (values.some(isFromMissingSettings)) return "environment";
    if (!values.every(isPlain)) return undefined;
    const holders = values.flatMap((value) => value.holders ?? []);
    if (holders.length === 0) return undefined;
    if (used.kind === "member" && /\.(window|document)\./.test(spell(used))) return "dom";
    if (values.some((value) => this.hasSettingIn(value))) return "environment";
    if (used.kind !== "member" && values.some(({ kind }) => kind !== "data")) return undefined;
    if (used.kind === "member" && holders.some((slot) => this.settings.isOverridden(slot)))
      return "environment";
    const effect = holders.map((slot) => this.sourceOf(slot)).find(Boolean);
    return effect && !this.isConstant(used) ? effect : undefined;
  }

  /** As `{ ...mailOptions }` has, when one of the options is a setting. */
  private hasSettingIn(value: Value): boolean {
    if (value.kind !== "shape" || value.shape.kind !== "object") return false;
    const parts = this.graph.evaluator.partsOf(value);
    return parts.some(isSettingValue) && !parts.some(isFunction);
  }

  private sourceOf(slot: Slot): Effect | undefined {
    return this.sources.once(slot, () => this.findSource(slot));
  }

  private findSource({ name, values, madeFrom = [] }: Slot): Effect | undefined {
    if (madeFrom.some((expr) => this.isOfThePage(expr)))
      return NAME_OF_SETTINGS.test(name) ? "environment" : "dom";
    const effects = new Set([
      ...values.flatMap((value) => this.effectsOfMaking(value)),
      ...madeFrom.flatMap((expr) => this.effectsOfFunction(expr)),
    ]);
    if (effects.has("database") || effects.has("network")) return undefined;
    if (effects.has("filesystem") && NAME_OF_SETTINGS.test(name)) return "environment";
    const own = (["environment", "dom"] as const).find((effect) => effects.has(effect));
    if (own || values.some((value) => "callee" in value)) return own;
    const { evaluator } = this.graph;
    return madeFrom.map((expr) => this.sourceOfValue(expr, evaluator.valuesOf(expr))).find(Boolean);
  }

  private isOfThePage(expr: Expr): boolean {
    return this.graph.evaluator
      .valuesOf(expr)
      .some(
        (value) =>
          value.kind === "outside" &&
          (effectOfProperty(value.path) ?? effectOfCall(value.path, 1)) === "dom",
      );
  }

  /** Of the project's functions that gave the value, or gave their arguments. */
  private effectsOfMaking(value: Expr): Effect[] {
    if (value.kind === "member") return this.effectsOfMaking(value.object);
    if (value.kind !== "call") return [];
    const links = value.site ? this.graph.linksAt(value.site) : [];
    return [
      ...this.graph.effectsThrough(links),
      ...value.args.flatMap((argument) => this.effectsOfMaking(argument)),
    ];
  }

  private effectsOfFunction(expr: Expr): Effect[] {
    return this.graph.evaluator
      .valuesOf(expr)
      .flatMap((value) =>
        value.kind === "shape" && isFunction(value) && value.shape.unit
          ? this.graph.effectsOf(value.shape.unit)
          : [],
      );
  }

  /** A field that is written as a literal is the same everywhere. */
  private isConstant(used: Expr): boolean {
    if (used.kind !== "member") return false;
    const owners = this.graph.evaluator.valuesOf(used.object);
    if (!owners.some((owner) => "shape" in owner)) return this.isConstant(used.object);
    return owners.every((owner) => {
      const slot = owner.kind === "shape" ? owner.shape.statics.get(used.name) : undefined;
      const isLiteral = ({ kind }: Expr): boolean => kind === "data" || kind === "collection";
      return slot?.values.length === 1 && slot.values.every(isLiteral) && !slot.madeFrom;
    });
  }
}

function isPlain(value: Value): boolean {
  return value.kind === "shape"
    ? value.shape.kind === "object"
    : value.kind === "data" || value.kind === "collection";
}
