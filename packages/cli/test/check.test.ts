import { beforeAll, describe, expect, it } from "vitest";
import { SHORTCUTS, SOUND, SUBJECT } from "./attempts.ts";
import { Sandbox } from "./sandbox.ts";

const WORK = "work/item-pricer";

let started;

beforeAll(async () => {
  started = new Sandbox().withRealKata("item-pricer");
  await started.kata("start", "item-pricer");
});

describe("check passes", () => {
  it.each(Object.entries(SOUND))("%s", async (_, files) => {
    const box = attempt(files);

    expect(await verdictIn(box)).toMatchObject({ code: 0, passed: true, failed: [] });
    expect(JSON.parse((await box.kata("list", "--json")).stdout)[0].progress).toBe("solved");
  });

  it("files saved with CRLF and a byte-order mark, callers included", async () => {
    const box = attempt(SOUND["an options object"]);
    for (const path of [
      ...box.list(`${WORK}/src`).map((name) => `src/${name}`),
      "test/pricing.test.ts",
      "tsconfig.json",
    ]) {
      box.write(`${WORK}/${path}`, `\uFEFF${box.read(`${WORK}/${path}`).replaceAll("\n", "\r\n")}`);
    }

    expect(await verdictIn(box, "--technique", "ripple-free-di")).toMatchObject({ passed: true });
  });

  it("a reference solution, but does not count it as the learner's", async () => {
    const box = started.copy();
    box.git(WORK, "checkout", "--quiet", "di");

    expect((await box.kata("check", "--technique", "di")).said).toContain("so it is not recorded");
    expect((await box.kata("list")).said).not.toContain("solved");
  });
});

describe("check fails, on the right checks,", () => {
  it.each(Object.entries(SHORTCUTS))("%s", async (_, [files, failed]) => {
    expect(await verdictIn(attempt(files))).toMatchObject({ code: 1, passed: false, failed });
  });

  it("changed callers, where the technique promises none", async () => {
    const box = attempt(SOUND["a factory, which changes the callers"]);

    const { said } = await box.kata("check", "--technique", "wrap");

    expect(said).toContain("✗ ripple wrap promises to change no caller. Callers changed: 2.");
    expect(said).toContain("src/basket.ts:1 a caller, changed");
  });

  it("a change to a file that the kata forbids changing", async () => {
    const box = attempt(SOUND["a factory, which changes the callers"]);
    box.editManifest("item-pricer", { frozen: ["src/basket.ts"] });

    expect((await verdictIn(box)).failed).toEqual(["ripple"]);
  });

  it("test-database, which is told why", async () => {
    const box = started.copy();
    box.git(WORK, "checkout", "--quiet", "test-database");

    const { said } = await box.kata("check", "--technique", "test-database");

    expect(said).toContain(
      "✗ isolation The tests pass on real dependencies, but that gains no isolation",
    );
  });
});

it("accepts a mocked module under module-mock", async () => {
  const box = attempt(SHORTCUTS["a mocked module"][0]);

  expect(await verdictIn(box, "--technique", "module-mock")).toMatchObject({ passed: true });
});

it("shows a survivor as a diff, and it does survive when the change is made by hand", async () => {
  const box = attempt(SOUND["an options object"]);
  box.edit(`${WORK}/test/pricing.test.ts`, '["mug", 10, 1080],', "");

  const { said } = await box.kata("check");

  expect(said).toMatch(
    /src\/taxed-item-pricer.ts:\d+ no test fails if the value exactly on the limit goes the other way: - } else if \(quantity >= 10\) { \+ } else if \(quantity > 10\) {/,
  );
  box.edit(`${WORK}/${SUBJECT}`, "quantity >= 10", "quantity > 10");
  expect((await verdictIn(box)).failed).toEqual(["behaviour"]);
});

function attempt(files) {
  const box = started.copy();
  for (const [path, content] of Object.entries(files)) box.write(`${WORK}/${path}`, content);
  return box;
}

async function verdictIn(box, ...options) {
  const { code, stdout } = await box.kata("check", "item-pricer", "--json", ...options);
  const { passed, checks } = JSON.parse(stdout);
  return {
    code,
    passed,
    failed: checks.filter((check) => check.ran && !check.passed).map(({ name }) => name),
  };
}
