// In a worker whose test files share one context: takes back what the last file left behind.
import { vi } from "vitest";
import { SPOILED_CONTEXT } from "./protocol.ts";

type Snapshot = Map<object, Map<string | symbol, PropertyDescriptor>>;

const holder = process as unknown as Record<symbol, Snapshot | undefined>;
const SNAPSHOT = Symbol.for("@katas/lab/snapshot");

/** vitest's notes of the running file, and what Node adds when a global is first used. */
const NOT_OURS =
  /^(__vitest|__VITEST|Symbol\((undici|nodejs|expect-global|\$\$jest|matchers|asymmetric))/;

export async function resetSharedContext(libraries: readonly string[]): Promise<void> {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
  vi.resetModules();
  const snapshot = (holder[SNAPSHOT] ??= snapshotOf([
    globalThis,
    vi,
    ...(await Promise.all(libraries.map(exportsOf))).flat(),
  ]));
  for (const [owner, properties] of snapshot) {
    if (!restore(owner, properties)) throw new Error(SPOILED_CONTEXT);
  }
}

async function exportsOf(library: string): Promise<unknown[]> {
  return Object.values((await import(library)) as object);
}

/** Each root, what it holds, and the prototypes of both. */
function snapshotOf(roots: readonly unknown[]): Snapshot {
  const snapshot: Snapshot = new Map();
  const note = (owner: unknown, depth: number): void => {
    // `process` changes by itself. setup.ts restores its variables and its folder.
    if (!isObject(owner) || owner === process || snapshot.has(owner)) return;
    const properties = propertiesOf(owner);
    snapshot.set(owner, properties);
    for (const [key, { value }] of properties) {
      if (depth > 0 || key === "prototype") note(value, depth - 1);
    }
  };
  for (const root of roots) note(root, 1);
  return snapshot;
}

/** False if something was frozen, or otherwise changed for good. */
function restore(
  owner: object,
  original: ReadonlyMap<string | symbol, PropertyDescriptor>,
): boolean {
  const added = [...propertiesOf(owner).keys()].filter((key) => !original.has(key));
  return (
    added.every((key) => Reflect.deleteProperty(owner, key)) &&
    [...original].every(([key, property]) => Reflect.defineProperty(owner, key, property))
  );
}

function propertiesOf(owner: object): Map<string | symbol, PropertyDescriptor> {
  return new Map(
    Reflect.ownKeys(owner)
      .filter((key) => !NOT_OURS.test(String(key)))
      .map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key) ?? {}]),
  );
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}
