// What the names in a call say of it, when nothing else does.
import {
  type Call,
  givesPromise,
  isWrittenFunction,
  lookUp,
  rootOf,
  spell,
  type UseSite,
} from "../outline/model.ts";
import type { Effect } from "../result.ts";
import { isOnPlainData } from "../trace/known-calls.ts";
import { effectOfPackage } from "../trace/known-packages.ts";

const OF_A_DATABASE =
  /^(tx|trx|db|database|models?|daos?|redis|knex|sql|prisma|pg|clickhouse|pool|repo(sitory)?)$|^(db|redis|mongo|sql|pg)[A-Z]|[a-z](Db|DB|Dao|DAO|Repo(sitory)?|Model|Collection)$/;
const OF_A_SERVICE =
  /^([aA]pi|API|https?|sdk|request|s3|mailer|transport(er)?|[to]rpc)$|[a-z\d](Api|API|Client|Sdk|SDK|Transport)$/;
const ASKS_A_DATABASE = /^(query|save|destroy|upsert|find(One|All|Many|By)\w*)$/;
const BUILDS_A_QUERY =
  /\.(from|table)\(\)\.(select|insert|update|delete|get\w*)\b|\.select\(\)\.from\b/;
const ASKS_A_SERVICE =
  /^((post|put|fetch|upload|download|request)([A-Z]\w*)?|send[A-Z]\w*|ajax|graphql|getJSON)$/;
const OF_HTTP = /^(get|post|put|patch|del(ete)?|request|ajax|getJSON|send)$/;
const ROUTES = /^(app|server|fastify|route)$|router$/i;
const ON_A_LIST = /\.(find(Index|Last)?|filter|flatMap|sort|each|on|once)$/;
const DRAWS = /^(ctx|context|canvas)$|(Ctx|Context)$/;

export function effectOfTellingNames(site: UseSite, { byMethod = true } = {}): Effect | undefined {
  const { expr } = site;
  if (site.action !== "call" || expr.kind !== "call" || expr.callee.kind !== "member")
    return undefined;
  const code = spell(expr.callee);
  if (isOnPlainData(code) || expr.callee.object.kind === "this") return undefined;
  if (expr.args.length === 1 && ON_A_LIST.test(code) && expr.args.some(isWrittenFunction))
    return undefined;
  if (isOnARouter(expr)) return undefined;
  const method = expr.callee.name;
  const receivers = spell(expr.callee.object)
    .replace(/\(\)|\b(_|get(?=[A-Z]))|#/g, "")
    .split(".");
  const named = receivers.map(effectOfReceiver).find(Boolean);
  if (method === "save" && DRAWS.test(receivers.at(-1) ?? "")) return undefined;
  if (!mayRunLater(site, expr)) {
    if (method === "save" && expr.args.length === 0) return "database";
    return named === "network" && OF_HTTP.test(method) ? named : undefined;
  }
  if (named || !byMethod || site.unit.role === "import" || ROUTES.test(receivers[0] ?? ""))
    return named;
  if (ASKS_A_DATABASE.test(method) || BUILDS_A_QUERY.test(code)) return "database";
  return ASKS_A_SERVICE.test(method) ? "network" : undefined;
}

/** The code waits for it, or gives it a function to call when it is done. */
export function mayRunLater(site: UseSite, { args }: Call): boolean {
  const last = args.at(-1);
  if (givesPromise(site) || last === undefined) return givesPromise(site);
  return last.kind === "name"
    ? /^(callback|cb|done|next|fn)$/.test(last.name)
    : isWrittenFunction(last);
}

function effectOfReceiver(name: string): Effect | undefined {
  if (/^map[A-Z]/.test(name)) return undefined;
  if (OF_A_DATABASE.test(name)) return "database";
  if (OF_A_SERVICE.test(name)) return "network";
  // A client is often named after its package. Short names such as `store` are common words too.
  const effect = name.length > 5 ? effectOfPackage(name) : undefined;
  return effect === "database" || effect === "network" ? effect : undefined;
}

function isOnARouter(call: Call): boolean {
  const root = rootOf(call);
  const made = root.kind === "name" ? (lookUp(root.name, root.scope)?.values ?? []) : [];
  return made.some((value) => /(router|express|hono|fastify|koa)"?\(\)$/i.test(spell(value)));
}
