import { availableParallelism } from "node:os";
import { expect, it } from "vitest";
import { canShareContext } from "../../src/batch/sharing.ts";
import { runTests } from "../../src/batch/test-runs.ts";
import { realLaboratory } from "../real-laboratory.ts";
import { treeOf } from "../trees.ts";

const MESSY_TEST = `import { existsSync } from "node:fs";
import * as sqlite from "node-sqlite3-wasm";
import nodemailer from "nodemailer";
import { expect, it, vi } from "vitest";
import { RateCard } from "./rate-card";

it("starts clean, and leaves a mess", () => {
  expect(RateCard.file).toBe("rate.txt");
  RateCard.file = "another.txt";
  for (const holder of [globalThis, process.env, Math, Array.prototype, nodemailer, sqlite.Database.prototype]) {
    expect(Reflect.get(holder, "LEAK")).toBeUndefined();
    const enumerable = holder === process.env;
    Object.defineProperty(holder, "LEAK", { value: "1", enumerable, writable: true, configurable: true });
  }
  expect(Math.cbrt(8)).toBe(2);
  Math.cbrt = () => 0;
  expect(String(fetch)).not.toContain("stubbed");
  vi.stubGlobal("fetch", () => "stubbed");
  expect(Date.now()).toBeGreaterThan(0);
  vi.useFakeTimers({ now: 0 });
  expect(existsSync("node_modules")).toBe(true);
  process.chdir(process.env.TMPDIR);
});`;

const FREEZING_TEST = `import { expect, it } from "vitest";

it("starts clean, and leaves a mess that nobody can take back", () => {
  expect(Object.isFrozen(Math)).toBe(false);
  Object.freeze(Math);
});`;

/** More than there are workers, so some worker runs several in a row. */
const STAGES = Math.min(availableParallelism(), 8) + 3;

it.each([
  ["contexts of their own", MESSY_TEST, false],
  ["a shared context", MESSY_TEST, true],
  ["a shared context that a test freezes", FREEZING_TEST, true],
])(
  "no singleton, global, library, timer, variable or folder leaks between test files in %s",
  async (_, test, mayShare) => {
    const jobs = Array.from({ length: STAGES }, (__, n) => ({ ...stageWith(test, n), mayShare }));

    const runs = await runTests(await realLaboratory(), jobs);

    expect(canShareContext(jobs[0].tree)).toBe(true);
    expect([...runs.values()].flatMap(({ tests }) => tests)).toMatchObject(
      jobs.flatMap(({ tests }) => tests.map(() => ({ state: "passed", errors: [] }))),
    );
  },
  600_000,
);

it("in a shared context, the guard stops the guarded files and no others", async () => {
  const test = `import { Database } from "node-sqlite3-wasm"; import { it } from "vitest";
    it("opens", () => new Database().close()); it("asks", () => void Date.now());`;
  const jobs = Array.from({ length: STAGES }, (_, n) => ({
    ...stageWith(test, n),
    world: n % 2 ? "guarded" : "open",
    mayShare: true,
  }));

  const runs = await runTests(await realLaboratory(), jobs);

  const stopped = (job) => runs.get(job).tests.map(({ errors }) => errors[0]?.reach?.effect);
  const ofOneFile = ({ world }) =>
    world === "open" ? [undefined, undefined] : ["database", "clock"];
  expect(jobs.map(stopped)).toEqual(jobs.map((job) => [...ofOneFile(job), ...ofOneFile(job)]));
}, 600_000);

function stageWith(test, n) {
  const tree = treeOf({
    "rate-card.ts": 'export class RateCard { static file = "rate.txt"; }',
    "step.ts": `export type Step = ${n};`,
    "a.test.ts": test,
    "b.test.ts": test,
  });
  return { tree, tests: ["a.test.ts", "b.test.ts"], world: "open", cover: [], timeoutSeconds: 300 };
}
