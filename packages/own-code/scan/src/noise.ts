// What reaches outside, but is not what keeps logic from being tested.
import type { ScanConfig } from "./config.ts";
import { isLogging } from "./logging.ts";
import { type Expr, type Module, spell, type Unit, type UseSite } from "./outline/model.ts";

/** These keep a function for later, or only describe a call of it, as a saga's effects do. */
const REGISTERS =
  /(^|(router|app|server|fastify)\.)(get|post|put|patch|delete|all|use|openapi)\(…\)$|\.(on|once|off|register|(add|remove)\w*Listener)\(…\)$|^(call|fork|spawn|take[A-Z]\w+)\(…\)$/i;
/** A label is looked up in a table, and a test gets the default text with no set-up. */
const TRANSLATES =
  /^((i18n\w*|intl|globalize)\.)?(_|__|t|translate|gettext|formatMessage|use(Translations?|Internationalization|I18n))\(\)$/;

/** Puppeteer and Playwright send such a function to the browser. */
const RUNS_ELSEWHERE = /\.(evaluate\w*|\$\$?eval|addInitScript|waitForFunction)\(…\)$/;

/** A function that gives this many things to constructors is where the program is put together. */
const LEAST_PARTS_IN_WIRING = 12;
const NOW = /^(new Date|Date\.now|performance\.now)\(\)$/;

/** Marks the logging, and the imports that the user has described. */
export function applyConfig(modules: readonly Module[], config: ScanConfig): void {
  for (const module of modules) {
    for (const [specifier, target] of module.imports) {
      const declared = target ? config.ofModule(target.path) : config.ofPackage(specifier);
      if (declared) module.declared.set(specifier, declared);
    }
    for (const unit of module.units) {
      for (const site of noiseIn(unit)) site.isIgnored = true;
    }
  }
}

function noiseIn({ sites, name }: Unit): UseSite[] {
  const logging = sites.filter(({ expr }) => isLogging(expr));
  const isLoggedTime = (site: UseSite): boolean =>
    logging.some(({ start, end }) => start <= site.start && site.end <= end) &&
    NOW.test(spell(site.expr));
  const wiring = sites.filter(
    ({ action, expr }) => action === "inject" && (expr.kind === "name" || expr.kind === "new"),
  );
  return [
    ...logging,
    ...(RUNS_ELSEWHERE.test(name) ? sites : []),
    ...sites.filter(({ receiver }) => receiver !== undefined && REGISTERS.test(receiver)),
    ...(logging.length > 0 ? sites.filter(isLoggedTime) : []),
    ...sites.filter(
      (site) => site.action === "call" && !site.isAwaited && TRANSLATES.test(spell(site.expr)),
    ),
    ...sites.flatMap(({ expr }) => referenceDateOf(expr) ?? []),
    ...(wiring.length >= LEAST_PARTS_IN_WIRING ? wiring : []),
  ];
}

/** date-fns wants a date for the fields that `parse(text, format, new Date())` does not find. */
function referenceDateOf(expr: Expr): UseSite | undefined {
  const third = expr.kind === "call" && spell(expr.callee) === "parse" ? expr.args[2] : undefined;
  return third?.kind === "new" ? third.site : undefined;
}
