// When the trace loses an object of the project's own, the name of the method still leads on.
// Feldthaus, Schäfer, Sridharan, Dolby and Tip call this a field-based call graph.
import { append } from "../lists.ts";
import {
  COMPUTED,
  type Expr,
  judged,
  type Module,
  spell,
  type Unit,
  type UseSite,
} from "../outline/model.ts";
import type { Link } from "../trace/links.ts";
import { placeOf } from "./homes.ts";
import type { Origins } from "./origins.ts";
import { guessedLink, isLost, type Use } from "./use.ts";

const BUILT_IN = [Object, Function, Array, String, Number, Date, RegExp, Promise, Map, Set];
const OF_THE_LANGUAGE = new Set(
  BUILT_IN.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)),
);
const OF_ANY_OBJECT =
  /^(on|once|off|emit|(add|remove)\w*Listener|scroll\w*|focus|preventDefault|stopPropagation|(get|set|remove)(Item|Attribute|State)|to[A-Z]\w*)$/;
const TWO_WORDS = /[a-z][A-Z_]/;
const MOST_NAMESAKES = 12;

export class Namesakes {
  private readonly byName = new Map<string, Unit[]>();

  constructor(
    modules: readonly Module[],
    private readonly origins: Origins,
  ) {
    for (const unit of modules.flatMap(({ units }) => units)) {
      if (unit.host || unit.role === "import" || unit.role === "constructor") continue;
      append(this.byName, unit.name.slice(unit.name.lastIndexOf(".") + 1), unit);
    }
    this.byName.delete(COMPUTED);
  }

  /** The functions that a call of a method may mean. */
  of({ expr, unit }: UseSite): Unit[] {
    const callee = expr.kind === "call" ? expr.callee : undefined;
    if (callee?.kind !== "member" || callee.object.kind === "this") return [];
    const named = this.byName.get(callee.name);
    if (!named || OF_THE_LANGUAGE.has(callee.name) || OF_ANY_OBJECT.test(callee.name)) return [];
    const others = named.filter((other) => other !== judged(unit));
    return likeliest(others, callee, unit.module);
  }

  linksAt(use: Use): Link[] {
    const { site, used, links } = use;
    if (site.action !== "call" || used.kind !== "member" || !this.byName.has(used.name)) return [];
    if (!isLost(use) || links.some(({ to }) => to !== "shared-state")) return [];
    if (this.origins.of(used.object) !== "own") return [];
    return this.of(site)
      .filter(({ owner }) => owner !== site.unit.owner)
      .map((to) => guessedLink(site, to, "singleton"));
  }
}

/** Those of an object or a file that is named like the receiver. Or else the nearest, for a rare name. */
function likeliest(
  units: readonly Unit[],
  { object, name }: Extract<Expr, { kind: "member" }>,
  from: Module,
): Unit[] {
  const receiver = stemOf(spell(object).replaceAll("()", "").split(".").at(-1) ?? "");
  const alike = units.filter(({ name: label, module }) =>
    [label.split(".").at(-2) ?? "", ...placeOf(module).split("/")].some(
      (one) => receiver.length > 2 && stemOf(one).endsWith(receiver),
    ),
  );
  const found = alike.length > 0 || !TWO_WORDS.test(name) ? alike : units;
  if (found.length > MOST_NAMESAKES) return [];
  const nearness = found.map(({ module }) => sharedFolders(module, from));
  const nearest = Math.max(...nearness);
  return found.filter((_, index) => nearness[index] === nearest);
}

function stemOf(name: string): string {
  return name.toLowerCase().replace(/[^a-z]|s$/g, "");
}

function sharedFolders(a: Module, b: Module): number {
  const others = b.path.split(/[\\/]/);
  const depth = a.path.split(/[\\/]/).findIndex((name, index) => name !== others[index]);
  return depth < 0 ? others.length - 1 : depth;
}
