import { stripVTControlCharacters } from "node:util";
import { beforeAll, expect, it } from "vitest";
import { Sandbox } from "./sandbox.ts";

const CORE = ["wrap", "di", "functional-injection", "ripple-free-di"];

let box;
let tour;

beforeAll(async () => {
  box = new Sandbox().withRealKata("item-pricer");
  tour = await box.kata("tour");
});

it("tours item-pricer along four tracks, with progress kept apart from results", () => {
  expect(tour.stdout.match(/^[a-z-]+(?=: (?!A shop|gain))/gm)).toEqual(CORE);
  expect(tour.said).toContain("src/taxed-item-pricer.ts:10 reached for the database");
  expect(tour.said).toContain("What to try next");
  expect([tour.code, tour.stderr]).toEqual([0, "Building katas…\nRunning test files…\n"]);
  expect(box.exists("work")).toBe(false);
});

it("goes from no isolated coverage to the floor or above, with di alone changing callers", async () => {
  const { tracks } = JSON.parse((await box.kata("coverage", "item-pricer", "--json")).stdout);

  for (const { technique, stages } of tracks.filter((track) => CORE.includes(track.technique))) {
    const { lines, ripple } = stages.at(-1);
    expect(stages[0]).toMatchObject({
      index: 0,
      characterization: "passed",
      unit: "none",
      lines: { covered: 0 },
    });
    expect(lines.covered / lines.total).toBeGreaterThanOrEqual(0.85);
    expect(ripple.files > 0, technique).toBe(technique === "di");
  }
});

it("counts no line after the one where the guard stops a test, and no unused default", async () => {
  const { tracks } = JSON.parse((await box.kata("coverage", "item-pricer", "--json")).stdout);
  const [wrap, , , rippleFree] = tracks;

  expect(wrap.stages[3].blocked).toMatchObject([{ line: 22 }]);
  expect(wrap.stages[3].subject[0].reached).toEqual([6, 10, 11, 15, 16, 18, 22]);
  expect(rippleFree.stages.at(-1).branches).toEqual({ covered: 16, total: 17 });
});

it("counts the hard-wired calls down to 0, at the stages that open a seam", async () => {
  const { tracks } = JSON.parse((await box.kata("coverage", "item-pricer", "--json")).stdout);

  expect(tracks.map(({ stages }) => stages.map(({ hardwired }) => hardwired).join(""))).toEqual([
    "2211000",
    "22220000",
    "222000",
    "222000",
    "22222",
  ]);
  expect(tour.said).toContain("pricer.ts:10 ItemDAO.priceForItem() reaches the database");
  expect(tour.said).toContain("its own method ◇ opens a seam passed 2 → 1 blocked");
  expect(tour.said).toContain("in a test subclass ◆ uses the seam passed 1 blocked");
});

it("names the calls that are still hard-wired, on a stage and in a check", async () => {
  const copy = box.copy();
  const left = "● src/taxed-item-pricer.ts:22 ItemDAO.categoryForItem() reaches the database";

  expect((await copy.kata("goto", "item-pricer", "wrap", "2")).said).toContain(
    `still hard-wired ${left}`,
  );
  expect((await copy.kata("check")).said).toContain(
    `hardwired 1 call that no test can replace; the legacy code had 2. ${left}`,
  );
  expect(JSON.parse((await copy.kata("check", "--json")).stdout).hardwired).toBe(1);
});

it("shows test-database passing with no isolated gain", async () => {
  const { tracks } = JSON.parse(
    (await box.kata("coverage", "item-pricer", "test-database", "--json")).stdout,
  );

  expect(tracks[0].stages.at(-1)).toMatchObject({
    unit: "blocked",
    integration: "passed",
    lines: { covered: 0 },
  });
});

it("lists katas as JSON alone", async () => {
  expect(JSON.parse((await box.kata("list", "--json")).stdout)).toMatchObject([
    { name: "item-pricer", techniques: [...CORE, "test-database"] },
  ]);
});

it("shows the lines that a stage newly reaches", async () => {
  const { said } = await box.kata("coverage", "item-pricer", "wrap", "--lines");

  expect(said).toMatch(
    /Override the price lookup in a test subclass .*? \+ 15 let net = price \* quantity;/,
  );
});

it.each([
  ["tour"],
  ["list"],
  ["start", "item-pricer"],
  ["goto", "di", "7"],
  ["coverage", "--lines"],
  ["compare"],
  ["verify"],
  ["help"],
])("%s fits 80 columns, and is coloured only on request in a pipe", async (...args) => {
  const piped = (await box.kata(...args)).stdout;
  const forced = (await box.kataWith({ env: { FORCE_COLOR: "1" } }, ...args)).stdout;
  const refused = (await box.kataWith({ env: { FORCE_COLOR: "1", NO_COLOR: "1" } }, ...args))
    .stdout;

  expect(
    stripVTControlCharacters(forced)
      .split("\n")
      .filter((line) => line.length > 80),
  ).toEqual([]);
  expect(forced.includes("\u001B[")).toBe(args[0] !== "help");
  expect(piped + refused).not.toContain("\u001B");
});
