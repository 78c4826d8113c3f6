// A value may be built in a way that the scan cannot follow: by a proxy, a loop or a framework.
// Its name, and the file that it comes from, still say what it is.
import { basename, dirname } from "node:path";
import { type Call, type Module, spell } from "../outline/model.ts";
import type { Effect } from "../result.ts";
import { isSetting } from "./known-calls.ts";
import { effectOfPackage, pathOfImport } from "./known-packages.ts";
import { COPY } from "./outside.ts";
import type { Shaped, Value } from "./value.ts";

const OF_SETTINGS = /(^|[a-z.-])([Ee]nv(ironment)?|[Cc]onfig(uration)?|[Ss]ettings)$/;
const OF_A_DATABASE =
  /^(db|database|prisma|knex|sql|pool|redis|kv)$|(Db|DB|Database|Queue|(Redis|Mongo|Db|Sql)Client)$/;
const NO_CLIENT = /(schema|router|^app)$/i;
const OF_A_SERVICE = /^(api|http|trpc|sdk|client)$|[a-z](Api|API|Client)$/;

const MAKES_CLIENT = /(?:^|\.)(?:get|create|make)(\w*(Client|Provider|Api|Db|Database|Queue))$/;

/** @param name undefined for the whole of a CommonJS file */
export function asExported(values: Value[], module: Module, name?: string): Value[] {
  const [first] = values;
  if (!first || !values.every(({ kind, seam }) => kind === "data" && !seam)) return values;
  const { holders } = first;
  const known = name === undefined || name === "default" ? nameOfFile(module) : name;
  if (OF_SETTINGS.test(known) && readsSettings(module)) return [{ ...COPY, holders }];
  return [{ kind: "data", holders, presumed: effectOfClient(known, module) }];
}

/** What `createMailProvider()` gives, when its code does not tell. */
export function orPresumed(
  results: Value[],
  { shape: { unit }, seam }: Shaped,
  { callee }: Call,
): Value[] {
  const [, made] = MAKES_CLIENT.exec(unit?.name ?? "") ?? MAKES_CLIENT.exec(spell(callee)) ?? [];
  if (results.length > 0 || !unit || !made || seam) return results;
  return [{ kind: "data", presumed: effectOfClient(made, unit.module) ?? "network" }];
}

function effectOfClient(name: string, { loads }: Module): Effect | undefined {
  if (NO_CLIENT.test(name)) return undefined;
  if (OF_A_DATABASE.test(name)) return "database";
  const effects = new Set([...loads].map((specifier) => effectOfPackage(pathOfImport(specifier))));
  if (effects.has("database")) return "database";
  return effects.has("network") || OF_A_SERVICE.test(name) ? "network" : undefined;
}

function nameOfFile({ path }: Module): string {
  const name = basename(path).replace(/\.\w+$/, "");
  return name === "index" ? basename(dirname(path)) : name;
}

function readsSettings({ units }: Module): boolean {
  return units.some(({ sites }) => sites.some(({ expr }) => isSetting(spell(expr))));
}
