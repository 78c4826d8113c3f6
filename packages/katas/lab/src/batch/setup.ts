// Runs before each test file of a batch. The file shares `process` with those that the worker ran
// earlier. It has a VM context of its own, or else a shared one that is reset for it.
import { relative, sep } from "node:path";
import { theGate } from "@katas/harness/walls";
import { expect, inject } from "vitest";
import { theFence } from "./fence.ts";
import { type Plan, STUBBED_VARIABLES, type World } from "./protocol.ts";
import { acceptOuterInstances, asOwnObject } from "./realms.ts";
import { resetSharedContext } from "./shared-context.ts";

declare module "vitest" {
  interface ProvidedContext {
    batchFolder: string;
    shared: Plan["shared"];
  }
}

Object.assign(theGate(), { watcher: undefined, stubbed: undefined });
const shared = inject("shared");
if (shared) await resetSharedContext(shared.libraries);
else acceptOuterValues();
restoreProcess();

const testFile = relative(inject("batchFolder"), expect.getState().testPath ?? "");
const [world, ...marks] = (testFile.split(sep)[0] ?? "").split("-") as [World, ...string[]];
Object.assign(theFence(), { raised: world === "fenced", servers: new Set() });
if ("happyDOM" in globalThis) await import("@katas/harness/page");
if (world === "guarded") await import("@katas/harness/guard");
if (marks.includes(STUBBED_VARIABLES)) await import("@katas/harness/stubbed-variables");

function restoreProcess(): void {
  const holder = process as unknown as Record<symbol, NodeJS.ProcessEnv>;
  const original = (holder[Symbol.for("@katas/lab/env")] ??= { ...process.env });
  for (const name of Object.keys(process.env)) if (!(name in original)) delete process.env[name];
  Object.assign(process.env, original);
  process.chdir(inject("batchFolder"));
}

function acceptOuterValues(): void {
  acceptOuterInstances();
  expect.addEqualityTesters([
    function sameAcrossRealms(a, b, testers) {
      const [ownA, ownB] = [asOwnObject(a), asOwnObject(b)];
      const isOwn = Object.is(ownA, a) && Object.is(ownB, b);
      return isOwn ? undefined : this.equals(ownA, ownB, testers);
    },
  ]);
}
