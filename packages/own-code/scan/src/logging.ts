// Logging, error reporting, analytics and toasts: no result depends on them.
import { basename, dirname } from "node:path";
import { type Expr, isWrittenFunction, type Module, type Owner, spell } from "./outline/model.ts";

const LOGGER =
  /^[_#]?(log|logging|debug|console|winston|pino|consola|sentry|telemetry|metrics|statsd|posthog|mixpanel|toast|dataLayer|_paq)$|logger$/i;
const LOGS =
  /^(log(Error|Warn|Warning|Info|Debug|Exception|Message)|(create|get)Logger|track(Events?|PageView)?|captureException|reportError|log(User|Analytics)Event|gtag|__REDUX_DEVTOOLS\w*|use(Toast|Telemetry|Analytics|Tracking|Plausible|PostHog)|(add|show|send|display)(Toast|Snackbar|FlashMessage)\w*)$/;
const LEVEL = /^(trace|debug|verbose|info|success|warn(ing)?|error|fatal|config)$/;
const SHOWS_MESSAGES = /log$|^(message|notifications?|notify|toastr|toaster)$/i;
const LOGGER_FILE = /(^|[._-])(logger|logging|telemetry|sentry)\.([a-z]+\.)?[^.]+$/i;

const FOR_ANALYTICS =
  /analytics|tracking|trac(ing|er)|instrumentation|metrics|telemetry|sentry|\b(ga|gtag|gtm|matomo|posthog|mixpanel|plausible)\b/i;
const REPORTS_TO =
  /^@?(sentry|opentelemetry|segment|amplitude|posthog|mixpanel|matomo|prom-client|react-ga|dd-trace|hot-shots|statsd|universal-analytics|analytics)|^(window\.)?(dataLayer|gtag|ga|_gaq|_paq|plausible|umami|analytics)\b/;

export function isLogger({ name, module }: Owner): boolean {
  const isAudit = /audit|activity|event|change/i.test(basename(module.path));
  const isOfTheLogger =
    LOGGER_FILE.test(basename(module.path)) || basename(dirname(module.path)) === "logger";
  return /logger$/i.test(name) || (isOfTheLogger && !isAudit);
}

/** A product may show analytics too, so the name of a file is not enough. */
function isForAnalytics({ path, loads, units }: Module): boolean {
  if (!FOR_ANALYTICS.test(`${basename(dirname(path))}/${basename(path)}`)) return false;
  const used = units.flatMap(({ sites }) => sites.map(({ expr }) => spell(expr)));
  return [...loads, ...used].some((name) => REPORTS_TO.test(name));
}

export function isLogging(expr: Expr): boolean {
  const callee = expr.kind === "call" || expr.kind === "new" ? expr.callee : expr;
  if (callee.kind !== "name" && callee.kind !== "member") return false;
  const [method, receiver] = [
    callee.name,
    callee.kind === "member" ? lastNameIn(callee.object) : "",
  ];
  // A class's own `log` method may well be a record that the business keeps.
  if (receiver === "this" && expr.kind === "call") return false;
  if (LEVEL.test(method) && SHOWS_MESSAGES.test(receiver)) return true;
  return LOGS.test(method) || LOGGER.test(method) || LOGGER.test(receiver);
}

function lastNameIn(expr: Expr): string {
  if (expr.kind === "call") return lastNameIn(expr.callee);
  return expr.kind === "name" || expr.kind === "member" ? expr.name : spell(expr);
}

/** A value that is only logged, or only decides whether to log, changes no result. */
export function markAsides(module: Module): void {
  const { units, flows } = module;
  module.onlyReports = isForAnalytics(module);
  const spans: { start: number; end: number }[] = [];
  for (const { sites } of units) {
    // A tracer's `startSpan(() => …)` has real work inside it.
    const logging = sites.filter(
      ({ expr, isIgnored }) =>
        isIgnored && expr.kind === "call" && isLogging(expr) && !expr.args.some(isWrittenFunction),
    );
    spans.push(...logging);
    for (const site of logging.length > 0 ? sites : []) {
      if (isInside(site.start, logging)) site.isAside = true;
    }
  }
  for (const flow of spans.length > 0 ? flows.toReversed() : []) {
    if (flow.to.length === 0 || !flow.to.every((offset) => isInside(offset, spans))) continue;
    spans.push(flow);
    for (const site of flow.unit.sites.slice(flow.first, flow.after)) site.isAside = true;
  }
}

function isInside(offset: number, spans: readonly { start: number; end: number }[]): boolean {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}
