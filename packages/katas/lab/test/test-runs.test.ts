import { describe, expect, it } from "vitest";
import { SPOILED_CONTEXT } from "../src/batch/protocol.ts";
import { runTests } from "../src/batch/test-runs.ts";
import { FAILED, fakeLaboratory, PASSED } from "./fake-laboratory.ts";
import { treeOf } from "./trees.ts";

it("runs many jobs in one runner, and gives each its own results", async () => {
  const { results, runs } = await run([job("passes"), job("fails")]);

  expect(results.map(({ tests }) => tests)).toMatchObject([
    [{ file: "passes.test.ts", state: "passed" }],
    [{ file: "fails.test.ts", state: "failed" }],
  ]);
  expect(runs).toHaveLength(1);
});

it("gives coverage to the job that asks for it, by its own paths", async () => {
  const { results } = await run([job("passes", { cover: ["src/a.ts"] }), job("fails")]);

  expect(results.map(({ coverage }) => [...coverage.keys()])).toEqual([["src/a.ts"], []]);
});

it("runs a job again by itself, if it found the shared context spoiled", async () => {
  const answers = [[{ ...FAILED, errors: [{ message: SPOILED_CONTEXT, stack: [] }] }], [PASSED]];
  const spoiled = job("passes", { mayShare: true });

  const runs = await runTests(
    fakeLaboratory(() => answers.shift()),
    [spoiled],
  );

  expect(runs.get(spoiled).tests).toMatchObject([{ state: "passed" }]);
});

it("starts no runner when there is no job", async () => {
  expect((await run([])).system.programs.started).toEqual([]);
});

describe("a test file that hangs", () => {
  it("is given up when its time is over", async () => {
    const { results } = await run([job("hangs", { timeoutSeconds: 60 })]);

    expect(results[0].unfinished).toBe("hangs.test.ts did not finish within 60 s");
  });

  it("is not mistaken for one that is only slow", async () => {
    const { results } = await run([job("takes-59-seconds"), job("takes-59-seconds")]);

    expect(results.map(({ unfinished }) => unfinished)).toEqual([undefined, undefined]);
  });
});

describe.each(["hangs", "crashes"])("when a test file %s", (fault) => {
  it("the jobs that it cut short run again without it, and no others", async () => {
    const { results, runs } = await run([job("passes"), job(fault), job("fails")]);

    expect(results.map(({ tests }) => tests[0]?.state)).toEqual(["passed", undefined, "failed"]);
    expect(runs.slice(1)).toEqual([["fails.test.ts"]]);
  });

  it("a finished job runs again if its coverage was lost", async () => {
    const cover = ["src/a.ts"];

    const { results } = await run([job("passes", { cover }), job(fault, { cover })]);

    expect(results[0].coverage.has("src/a.ts")).toBe(true);
  });

  it("nothing is left in the temporary folder", async () => {
    const { system } = await run([job(fault)]);

    expect(system.files.list(system.tempFolder)).toEqual([]);
  });
});

it("a crash is blamed on the test file that was running", async () => {
  const { results } = await run([job("crashes")]);

  expect(results[0].unfinished).toBe("crashes.test.ts crashed the test runner");
});

it("a runner that cannot start is no stage's fault", async () => {
  const lab = fakeLaboratory();
  lab.system.programs.install("node", ({ printError }) => {
    printError("Cannot find package 'vitest'\n    at resolve");
    return 1;
  });

  await expect(runTests(lab, [job("passes")])).rejects.toMatchObject({
    message: "vitest stopped before it had run the stages:\nCannot find package 'vitest'",
    nextStep: expect.stringContaining("Install the dependencies again"),
  });
});

/** The job's one test file says what it does. */
function job(does, changes = {}) {
  const test = `${does}.test.ts`;
  const tree = treeOf({ [test]: does, "src/a.ts": "" });
  return { tree, tests: [test], world: "open", cover: [], timeoutSeconds: 60, ...changes };
}

async function run(jobs) {
  const lab = fakeLaboratory(({ text, timers }) => {
    timers.advance({ hangs: 60_000, "takes-59-seconds": 59_000 }[text] ?? 0);
    if (text === "hangs" || text === "crashes") return text;
    return [text === "fails" ? FAILED : PASSED];
  });
  const results = await runTests(lab, jobs);
  return { ...lab, results: jobs.map((one) => results.get(one)) };
}
