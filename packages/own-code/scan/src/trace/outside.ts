// What the scan takes a value from a package to be, and what using it does.
import { isBuiltin } from "node:module";
import {
  type Call,
  type Expr,
  givesPromise,
  judged,
  type Module,
  spell,
  type UseSite,
} from "../outline/model.ts";
import { isHookName } from "../outline/frameworks.ts";
import type { Effect } from "../result.ts";
import { namesDatabase } from "./blind-calls.ts";
import {
  effectOfNamesake,
  effectOfPackage,
  guessEffect,
  isKnownPackage,
  packageName,
  pathOfImport,
} from "./known-packages.ts";
import {
  buildsQuery,
  effectOfCall,
  effectOfProperty,
  effectOfName,
  effectOfReply,
  givesClient,
  isModel,
  isOnPlainData,
  isSetting,
  writesRecord,
} from "./known-calls.ts";
import type { Outside, Value } from "./value.ts";

export const COPY: Outside = { kind: "outside", path: "process.env", form: "copy" };
export const PRISMA_CLIENT: Outside = { kind: "outside", path: "@prisma/client.PrismaClient" };

/** An argument may be a client's constant or property, so only what is surely a function counts. */
const SURELY_A_FUNCTION = /^(Date\.now|Math\.random|fetch|fs(\.promises)?\.[a-z]\w+)$/;

const OF_A_CONNECTION = /^(api_?key|(access|auth)?token|base_?url|endpoint|host|credentials)$/i;

export function imported(written: string, from: Module): Outside {
  // Prisma generates its client into any folder, which is seldom committed.
  const isGenerated = /^[.~#@]\W.*(generated.*prisma|prisma.*(generated|client))/.test(written);
  const specifier = isGenerated && !from.declared.has(written) ? "@prisma/client" : written;
  const declared = from.declared.get(specifier);
  const name = /^@?\w/.test(specifier) ? packageName(specifier) : specifier;
  const isKnown = declared || isBuiltin(specifier) || isKnownPackage(name);
  const path = pathOfImport(specifier);
  return {
    kind: "outside",
    path,
    declared,
    unknown: isKnown ? undefined : name,
    guessed: from.guessed.get(name),
  };
}

export function modelOf({ isRecord, from }: Extract<Expr, { kind: "model" }>): Outside {
  const form = isRecord ? "record" : undefined;
  return { kind: "outside", path: "mongoose.model", form, attached: from.attached };
}

/** An instance of a database model is a record, and most of its methods only work in memory. */
export function instanceOf(parent: Value): Value {
  return parent.kind === "outside" && isModel(parent.path) ? { ...parent, form: "record" } : parent;
}

export function effectOfUse(value: Outside, site: UseSite): Effect | undefined {
  const { path, form, declared, holders } = value;
  const call = site.action === "call" ? (site.expr as Call) : undefined;
  const isRead = site.action === "read" || site.action === "write";
  if (declared === "harmless" || (value.state && !holders)) return undefined;
  if (value.state && site.action === "pass")
    return isHookName(site.receiver ?? "") ? declared : undefined;
  // A copy in a local variable was read a moment ago, on a line that is listed itself.
  if (form === "copy")
    return holders && (call ? readsSetting(path, site) : isRead || site.expr.kind === "import")
      ? "environment"
      : undefined;
  // A record's other methods work in memory, and nobody waits for those.
  if (form === "record") {
    const isWaited = site.isAwaited === true && !isOnPlainData(path);
    return call && (isWaited || writesRecord(path)) ? "database" : undefined;
  }
  if (form === "reply") return call && effectOfReply(path);
  if (declared) {
    const readsValue =
      isRead &&
      (!value.state || /\.(state|getters|value)\b/.test(path)) &&
      /^(environment|shared-state)$/.test(declared);
    return (call && !isOnPlainData(path)) || readsValue ? declared : undefined;
  }
  if (value.unknown) return call && effectOfUnknown(value, value.unknown, site);
  if (call && value.source && /^(axios|ky|got)\.(create|extend)$/.test(path)) return "network";
  if (call?.kind === "new" && isModel(path)) return undefined;
  if (call && buildsQuery(path)) return site.isAwaited ? "database" : undefined;
  // `promisify(setTimeout)` takes the delay alone.
  if (call && path === "setTimeout" && site.isAwaited) return "clock";
  if (call) return effectOfCall(path, call.args.length);
  if (site.isAwaited && value.source && effectOfPackage(path) === "database") return "database";
  if (isRead) return effectOfProperty(path);
  if (/^(window|document|location)$/.test(path)) return "dom";
  // `quotaOf(db, user)` hands over the one real connection.
  if (holders && isClient(value)) return effectOfPackage(path);
  if (/^(follow-redirects\.)?https?$/.test(path)) return "network";
  return SURELY_A_FUNCTION.test(path) ? effectOfCall(path, 1) : undefined;
}

function readsSetting(path: string, site: UseSite): boolean {
  return isOnPlainData(path) || (/\.(env|get|has)$/.test(path) && !givesPromise(site));
}

function effectOfUnknown(value: Outside, name: string, site: UseSite): Effect | undefined {
  const told = effectOfName(value.path) ?? effectOfNamesake(name);
  if (told) return told;
  if (/\.(request|fetch|ajax)$/.test(value.path)) return "network";
  if (!isWaitedFor(value, site)) return undefined;
  if (namesDatabase(spell(site.expr))) return "database";
  const maker = value.source?.site?.unit;
  const isKept = maker !== undefined && judged(maker) !== judged(site.unit);
  return value.guessed ?? guessEffect(name, value.path, isKept || hasAddress(value.source));
}

/** As `new Assistant({ apiKey })` has. */
function hasAddress(made: Call | undefined): boolean {
  const [options] = made?.args ?? [];
  return (
    options?.kind === "shape" &&
    [...options.shape.statics.keys()].some((key) => OF_A_CONNECTION.test(key))
  );
}

/** Code that waits for a package most likely waits for something outside the process. */
export function isWaitedFor({ path, source }: Outside, site: UseSite): boolean {
  // An async function may return a plain value too, so a return counts only for an object's method.
  return givesPromise(site) && (site.isAwaited ?? source !== undefined) && !isOnPlainData(path);
}

/** What a call of this hands to its callback. */
export function givenByOutside(callee: Outside): Value[] {
  const { path, form, declared, seam, attached } = callee;
  if (form === "record") return [callee];
  if (callee.state) return path.endsWith(".store") ? callee.state : [];
  if ((declared ?? effectOfPackage(path)) !== "database") return [];
  const isClientToo = /transaction$|\.(tx|task|connect|getConnection)(\.then)?$/i.test(path);
  return isClientToo ? [callee] : [{ kind: "outside", path, form: "record", seam, attached }];
}

/** A driver itself, or what it made to talk to a server. */
export function isClient(value: Value): boolean {
  if (value.kind !== "outside" || value.form) return false;
  const effect = value.declared ?? effectOfPackage(value.path);
  const isWhole = value.source
    ? value.source.kind === "new" || givesClient(value.path)
    : !value.path.includes(".");
  return isWhole && (effect === "database" || effect === "network");
}

export function isSettingValue(value: Value): boolean {
  return value.kind === "outside" && (isSetting(value.path) || value.declared === "environment");
}

export function isWholeEnvironment(value: Value): boolean {
  return (
    value.kind === "outside" && !value.form && /^(process|import\.meta)\.env$/.test(value.path)
  );
}
