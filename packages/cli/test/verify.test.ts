import { beforeAll, describe, expect, it } from "vitest";
import { Sandbox } from "./sandbox.ts";

const SUBJECT = "src/parcel-quote.ts";
const UNIT_TEST = "test/parcel-quote.test.ts";
const CHARACTERIZATION = "test/characterization.test.ts";
const BLOCKED = "\n\nUnit-Tests: blocked\n";

describe("verify, on tracks that each break one promise in stage 5", () => {
  let outcome;
  let problems;

  beforeAll(async () => {
    const box = new Sandbox().withKata("parcel");
    await box.kata("goto", "parcel", "wrap", "last");
    const edited = (path, from, to) => {
      const text = box.read(`work/parcel/${path}`);
      if (!text.includes(from)) throw new Error(`${path} does not hold ${from}`);
      return { [path]: text.replace(from, to) };
    };
    const after = (files, trailer = "") => ({ from: "wrap", stages: [[`Slip${trailer}`, files]] });
    const unblocked = edited(UNIT_TEST, "new FixedRateQuote()", "new ParcelQuote()");
    const untestedRule = "    if (kilos === 99) {\n      cents = 0;\n    }\n    return cents;";
    await box.addTracks("parcel", {
      "type-error": after({ "src/typo.ts": 'export type { Nothing } from "./counter";\n' }),
      "syntax-error": after({ "test/broken.ts": "export const = ;\n" }),
      "edited-pin": after(edited(CHARACTERIZATION, "a parcel with no weight", "nothing")),
      "changed-behaviour": after(
        edited(SUBJECT, "RateCard.centsPerKilo()", "RateCard.centsPerKilo() + 1"),
      ),
      "red-test": after(edited(UNIT_TEST, "toBe(400)", "toBe(401)")),
      "skipped-test": after(edited(UNIT_TEST, 'it("charges', 'it.skip("charges')),
      "undeclared-block": after(unblocked),
      "block-that-passes": after({ "notes.txt": "x\n" }, BLOCKED),
      "block-by-assertion": after(edited(UNIT_TEST, "toBe(400)", "toBe(401)"), BLOCKED),
      "block-by-typo": after(edited(UNIT_TEST, "../src/parcel-quote", "../src/parcel"), BLOCKED),
      "ends-blocked": after(unblocked, BLOCKED),
      "under-floor": after({
        "src/extra.ts": "export const extra = (n: number) => {\nconst m = n + 1;\nreturn m;\n};\n",
      }),
      "logic-left": after(edited(SUBJECT, "return cents;", "return kilos === 99 ? 0 : cents;")),
      "ignore-comment": after(
        edited(
          SUBJECT,
          "    return cents;",
          `    /* v8 ignore start -- @preserve */\n${untestedRule}\n    /* v8 ignore stop -- @preserve */`,
        ),
      ),
      rippling: after(edited("src/counter.ts", "export function", "\nexport function")),
      "frozen-file": after(edited("src/rate-card.ts", "export class", "\nexport class")),
      wiring: after({
        "src/wiring.ts":
          'import { ParcelQuote } from "./parcel-quote";\nexport function quote(): ParcelQuote {\n  return new ParcelQuote();\n}\n',
      }),
    });
    box.editManifest("parcel", { frozen: ["src/rate-card.ts"] });
    outcome = await box.kata("verify", "--json");
    problems = JSON.parse(outcome.stdout).katas[0].problems.filter(
      ({ message }) => !message.includes("out of date"),
    );
  });

  it.each([
    ["type-error", "It does not type-check. src/typo.ts:1"],
    ["syntax-error", "It does not type-check. test/broken.ts:1"],
    ["edited-pin", `It changes ${CHARACTERIZATION}`],
    ["changed-behaviour", 'The characterization test does not pass. "charges for each kilo begun"'],
    ["red-test", `The unit tests fail. "charges for each kilo begun" at ${UNIT_TEST}:`],
    ["skipped-test", "Some unit tests are skipped"],
    ["undeclared-block", `The unit tests are blocked: ${SUBJECT}:17 reached for the file system`],
    ["block-that-passes", "declared blocked, but the guard stopped nothing"],
    ["block-by-assertion", "declared blocked, but they fail for another reason"],
    ["block-by-typo", "declared blocked, but they fail for another reason"],
    ["ends-blocked", "does not end on passing unit tests"],
    ["under-floor", "(7 of 11), under the floor of 85%"],
    ["logic-left", `More than the hand-over is left uncovered: ${SUBJECT}:13.`],
    ["ignore-comment", "More than the hand-over is left uncovered"],
    ["rippling", "promises no ripple, but changes src/counter.ts"],
    ["frozen-file", "forbids a change to src/rate-card.ts"],
  ])("names kata, technique and stage for %s", (technique, words) => {
    const message = expect.stringContaining(words);

    expect(problems).toContainEqual({ kata: "parcel", technique, stage: 5, message });
  });

  it("blames no sound stage or track of the same batch", () => {
    expect(problems.filter(({ stage }) => stage !== 5)).toEqual([]);
    expect(problems.filter(({ technique }) => technique === "wiring")).toEqual([]);
  });

  it("exits with 1", () => {
    expect(outcome.code).toBe(1);
  });
});

describe("verify, on a saved kata", () => {
  let saved;

  beforeAll(async () => {
    saved = new Sandbox();
    await saved.kata("new", "parcel");
  });

  it("passes a kata straight from `new`", async () => {
    const { code, said } = await saved.kata("verify");

    expect(said).toContain("✓ parcel: 1 track, 4 stages");
    expect(code).toBe(0);
  });

  it("reuses a measurement, unless told not to", async () => {
    expect((await saved.kata("verify")).stderr).toBe("");
    expect((await saved.kata("verify", "--no-cache")).stderr).toContain("Running test files");
  });

  it("measures again when the cache is damaged", async () => {
    const box = saved.copy();
    box.edit(".kata/cache/parcel.cache", '"covered":7', '"covered":1');

    expect(await box.kata("verify")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("Running"),
    });
  });

  it("notices a stale after/", async () => {
    const box = saved.copy();
    box.edit(`katas/parcel/after/wrap/${SUBJECT}`, "500", "600");

    const { code, said } = await box.kata("verify");

    expect(said).toContain(`✗ parcel wrap stage 4 after/wrap is out of date: ${SUBJECT}`);
    expect(code).toBe(1);
  });

  it("notices a stale COVERAGE.md", async () => {
    const box = saved.copy();
    box.edit("katas/parcel/COVERAGE.md", "| 3 | Override", "| 3 | Overrode");

    const { code, said } = await box.kata("verify");

    expect(said).toContain("✗ parcel wrap stage 3 COVERAGE.md is out of date");
    expect(code).toBe(1);
  });

  it("names the stage that no longer applies, and goes on to the other katas", async () => {
    const box = saved.copy().withKata("broken");
    box.edit(`katas/broken/legacy/${SUBJECT}`, "const rate =", "const rate: number =");

    const { code, said } = await box.kata("verify");

    expect(said).toMatch(
      /✗ broken wrap stage 2 katas\/broken\/stages\/wrap\/02-\S+ no longer applies to src\/parcel-quote.ts/,
    );
    expect(said).toContain("✓ parcel");
    expect(code).toBe(1);
  });

  it("measures what the characterization test reaches", async () => {
    const box = new Sandbox();
    for (const name of ["gap", "excused", "idle-excuse"]) box.withKata(name);
    for (const name of ["gap", "excused"]) {
      box.edit(
        `katas/${name}/legacy/${CHARACTERIZATION}`,
        'expect(ask(21)).toBe("Postage: 4700");',
        "",
      );
    }
    for (const name of ["excused", "idle-excuse"]) {
      box.editManifest(name, {
        unreachable: [10, 11].map((line) => ({ file: SUBJECT, line, why: "x" })),
      });
    }

    const { said } = await box.kata("verify");

    expect(said).toContain(
      `✗ gap legacy stage 0 The characterization test leaves code unreached at ${SUBJECT}:10, ${SUBJECT}:11.`,
    );
    expect(said).toContain(
      `✗ idle-excuse legacy stage 0 kata.json calls ${SUBJECT}:10 unreachable`,
    );
    expect(said).not.toContain("✗ excused legacy");
  });
});

it("holds a kata to the hard-wired count only if it promises that", async () => {
  const box = new Sandbox().withKata("parcel");
  await box.kata("goto", "parcel", "wrap", "last");
  const withRule = box
    .read(`work/parcel/${SUBJECT}`)
    .replace('throw new Error("A', 'throw new Error(RateCard.file && "A');
  await box.addTracks("parcel", {
    di: { from: "wrap", stages: [["Slip", { [SUBJECT]: withRule }]] },
  });
  const said = async () => (await box.kata("verify")).said;

  expect(await said()).toContain("di stage 5 The hard-wired calls rise from 0 to 1");
  box.editManifest("parcel", { proves: undefined });
  expect(await said()).not.toContain("hard-wired");
});
