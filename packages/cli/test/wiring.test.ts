import { beforeAll, beforeEach, expect, it } from "vitest";
import { Sandbox } from "./sandbox.ts";

const CHARACTERIZATION = "katas/parcel/legacy/test/characterization.test.ts";

let started;
let box;

beforeAll(async () => {
  started = new Sandbox();
  await started.kata("new", "parcel");
});

beforeEach(() => void (box = started.copy()));

it("a new kata's characterization test notices every break", async () => {
  const { code, said } = await box.kata("mutate");

  expect(said).toContain("✓ parcel wiring: 3 breaks, 3 noticed, 0 excused");
  expect(code).toBe(0);
});

it("a test that never changes the rate fails, with the place and the next step", async () => {
  await weakenTheTest();

  const { code, said } = await box.kata("mutate");

  expect(said).toContain("✗ parcel wiring: 3 breaks, 2 noticed, 0 excused");
  expect(said).toContain(
    "wrap src/parcel-quote.ts:16 No test fails if `centsPerKilo` answers once",
  );
  expect(said).toContain("make the same call twice and change the outside world in between");
  expect(code).toBe(1);
  expect((await box.kata("mutate", "--check")).code).toBe(1);
});

it("an excuse lets that break pass, and is shown on request", async () => {
  box.editManifest("parcel", { unobservable: [excuse("centsPerKilo", "remember")] });
  await weakenTheTest();

  const { code, said } = await box.kata("mutate", "--survivors");

  expect(said).toContain("✓ parcel wiring: 3 breaks, 2 noticed, 1 excused");
  expect(said).toContain("Excused: The rate is fixed by law.");
  expect(code).toBe(0);
});

it("an excuse that is not needed, or that matches nothing, fails", async () => {
  box.editManifest("parcel", {
    unobservable: [excuse("centsPerKilo", "remember"), excuse("centsPerPound", "nothing")],
  });

  const { code, said } = await box.kata("mutate");

  expect(said).toContain("`centsPerKilo` unobservable, but the characterization test notices it.");
  expect(said).toContain("`centsPerPound` unobservable, but no track has such a break.");
  expect(code).toBe(1);
});

it("a kata that does not promise it is not held to it, and can have no excuses", async () => {
  box.editManifest("parcel", { proves: ["exact-coverage", "hardwired"] });
  await weakenTheTest();

  const { code, said } = await box.kata("mutate");
  expect([code, said]).toEqual([0, expect.not.stringContaining("wiring")]);

  box.editManifest("parcel", { unobservable: [excuse("centsPerKilo", "remember")] });
  expect((await box.kata("mutate")).said).toContain('Add "wiring" to "proves"');
});

it("a break that spoils later tests does not make the others seem noticed", async () => {
  box.edit(
    CHARACTERIZATION,
    'return counter(temporaryFolder().write("rate.txt", "200\\n"), kilos);',
    `const answer = counter(temporaryFolder().write("rate.txt", "200\\n"), kilos);
     if (answer.includes("NaN")) process.env.SPOILED = "spoiled";
     return process.env.SPOILED ?? answer;`,
  );
  await weakenTheTest();

  expect((await box.kata("mutate")).said).toContain("✗ parcel wiring: 3 breaks, 2 noticed");
});

async function weakenTheTest() {
  box.edit(
    CHARACTERIZATION,
    '"235\\n"), 20)).toBe("Postage: 4700")',
    '"200\\n"), 20)).toBeDefined()',
  );
  await box.kata("save", "parcel");
}

function excuse(place, way) {
  return { places: [place], breaks: [way], why: "The rate is fixed by law." };
}
