import type { Effect } from "../result.ts";
import { HARMLESS, MIXED, PACKAGES } from "./package-lists.ts";

const LIKE_LODASH = /^(lodash-es|underscore|es-toolkit(\/compat)?)(?=\/|$)/;
const LIKE_JQUERY = /^(jquery-(browserify|slim)|zepto|cash-dom)$/;

const BY_EFFECT = Object.entries(PACKAGES).map(([effect, names]): [RegExp, Effect] => [
  patternFor(names),
  effect as Effect,
]);
const OTHERS = patternFor(`${MIXED} ${HARMLESS}`);

const SOUNDS_HARMLESS =
  /promise|mutex|\block\b|semaphore|markdown|pdf|schema|valid|crypt|canvas|splitter|parser/;
const SOUNDS_LIKE_A_DATABASE =
  /sql|postgres|mongo|redis|dynamo|cassandra|couch|database|(\b|[a-z]{4})db\b|\b(pg|orm)\b/i;
const SOUNDS_LIKE_A_SERVICE =
  /\b(client|sdk|apis?|https?|request|fetch|mail(er)?|sms|mq)\b|[a-z](Client|Api|API|SDK)\b|\.fetch[A-Z]/;

/** @param path such as `pg.Pool.query` */
export function effectOfPackage(path: string): Effect | undefined {
  // `better-auth/react` is not what `better-auth` is, so the longest name counts.
  let [longest, found]: [number, Effect | undefined] = [0, undefined];
  for (const [pattern, effect] of BY_EFFECT) {
    const length = pattern.exec(path)?.[0].length ?? 0;
    if (length > longest) [longest, found] = [length, effect];
  }
  return found;
}

/** A fork or a wrapper keeps the name: `fs-extra-promise`, `@homebridge/node-pty-prebuilt`. */
export function effectOfNamesake(name: string): Effect | undefined {
  if (/(^|[/-])fs($|-)/.test(name)) return "filesystem";
  const words = name.replace(/^@.*\//, "").split("-");
  const starts = words.map((_, index) => words.slice(0, index + 1).join("-")).slice(1);
  return starts.map(effectOfPackage).find(Boolean);
}

export function isKnownPackage(name: string): boolean {
  return OTHERS.test(pathOfImport(name)) || effectOfPackage(pathOfImport(name)) !== undefined;
}

/**
 * For a call that logic waits for, into a package that is on no list.
 * @param isKept the call is on an object that was made earlier and kept, as a client is
 */
export function guessEffect(name: string, path: string, isKept: boolean): Effect | undefined {
  if (soundsHarmless(name)) return undefined;
  if (
    SOUNDS_LIKE_A_DATABASE.test(name) ||
    /Redis|Mongo/.test(path) ||
    /\.(query|findOne|findAll|findMany)$/.test(path)
  )
    return "database";
  if (/\.(sleep|delay)$/.test(path)) return "clock";
  return isKept || SOUNDS_LIKE_A_SERVICE.test(path) ? "network" : undefined;
}

export function soundsLikeService(name: string): boolean {
  return /[/-](client|sdk|api)(-js)?$/.test(name);
}

export function soundsHarmless(name: string): boolean {
  return SOUNDS_HARMLESS.test(name);
}

export function packageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** `node:fs/promises` becomes `fs.promises`, as if it were a member. */
export function pathOfImport(specifier: string): string {
  if (!/^@?\w/.test(specifier)) return specifier.replace(/^[./]+|\.[cm]?[jt]sx?$/g, "");
  const plain = specifier
    .replace(/^node:/, "")
    .replace(/^@electron\/remote/, "electron")
    .replace(LIKE_LODASH, "lodash")
    .replace(LIKE_JQUERY, "jquery");
  const name = packageName(plain);
  return name + plain.slice(name.length).replaceAll("/", ".");
}

function patternFor(names: string): RegExp {
  const patterns = names.split(/\s+/).map((name) =>
    pathOfImport(name)
      .replaceAll(".", "\\.")
      .replace(/\.\*$|\*/, (star) => (star === "*" ? "[^.]*" : ".[^.]+")),
  );
  return new RegExp(`^(${patterns.join("|")})(\\.|$)`);
}
