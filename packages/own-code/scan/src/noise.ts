// What reaches outside, but is not what keeps logic from being tested.
import { basename } from "node:path";
import type { ScanConfig } from "./config.ts";
import {
  type Expr,
  type Module,
  type Owner,
  spell,
  type Unit,
  type UseSite,
} from "./outline/model.ts";

const LOGGER =
  /^[_#]?(log|logging|debug|console|winston|pino|consola|sentry|telemetry|metrics|statsd|posthog|mixpanel|toast)$|logger$/i;
const LOGS =
  /^(log(Error|Warn|Warning|Info|Debug|Exception|Message)|(create|get)Logger|trackEvent|captureException|useToast)$/;
/** These keep a function for later, or only describe a call of it, as a saga's effects do. */
const REGISTERS =
  /(router|app|server)\.(get|post|put|patch|delete|all|use)\(…\)$|\.(on|once|off|(add|remove)\w*Listener)\(…\)$|^(call|fork|spawn|take[A-Z]\w+)\(…\)$/i;
const LOGGER_FILE = /(^|[.-])(logger|logging|telemetry)\.([a-z]+\.)?[^.]+$/i;

/** A function that gives this many things to constructors is where the program is put together. */
const LEAST_PARTS_IN_WIRING = 12;
const NOW = /^(new Date|Date\.now|performance\.now)\(\)$/;
const STARTS = /^(main|bootstrap|start|run)$/;
const ONE_OFF = /^(migrate|upgrade|backfill)/;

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

function noiseIn({ sites }: Unit): UseSite[] {
  const logging = sites.filter(({ expr }) => isLogging(expr));
  const isLoggedTime = (site: UseSite): boolean =>
    logging.some(({ start, end }) => start <= site.start && site.end <= end) &&
    NOW.test(spell(site.expr));
  const wiring = sites.filter(
    ({ action, expr }) => action === "inject" && (expr.kind === "name" || expr.kind === "new"),
  );
  return [
    ...logging,
    ...sites.filter((site) => REGISTERS.test(site.receiver ?? "") || isLoggedTime(site)),
    ...sites.flatMap(({ expr }) => referenceDateOf(expr) ?? []),
    ...(wiring.length >= LEAST_PARTS_IN_WIRING ? wiring : []),
  ];
}

export function isLogger({ name, module }: Owner): boolean {
  const isAudit = /audit|activity|event|change/i.test(basename(module.path));
  return /logger$/i.test(name) || (LOGGER_FILE.test(basename(module.path)) && !isAudit);
}

/** For an owner in one of `startsOfPrograms`. All of a one-off script is its start. */
export function isStart({ kind, name, module }: Owner): boolean {
  return kind === "module" || STARTS.test(name) || ONE_OFF.test(basename(module.path));
}

/** A program's start is where the real things belong. It wires other files, and no test imports it. */
export function startsOfPrograms(modules: readonly Module[]): Set<Module> {
  const imported = new Set(modules.flatMap(({ imports }) => [...imports.values()]));
  return new Set(
    modules.filter((module) => {
      const { exports, imports } = module;
      const exportsNothing = exports.statics.size === 0 && exports.inherits.length === 0;
      return exportsNothing && !imported.has(module) && [...imports.values()].some(Boolean);
    }),
  );
}

/** date-fns wants a date for the fields that `parse(text, format, new Date())` does not find. */
function referenceDateOf(expr: Expr): UseSite | undefined {
  const third = expr.kind === "call" && spell(expr.callee) === "parse" ? expr.args[2] : undefined;
  return third?.kind === "new" ? third.site : undefined;
}

function isLogging(expr: Expr): boolean {
  const callee = expr.kind === "call" || expr.kind === "new" ? expr.callee : expr;
  if (callee.kind !== "name" && callee.kind !== "member") return false;
  const [method = "", receiver = ""] = spell(callee).split(".").reverse();
  // A class's own `log` method may well be a record that the business keeps.
  if (receiver === "this" && expr.kind === "call") return false;
  return LOGS.test(method) || LOGGER.test(method) || LOGGER.test(receiver.replace("()", ""));
}
