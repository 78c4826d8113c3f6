import { expect, it } from "vitest";
import { Sandbox } from "./sandbox.ts";

it("gives a batched stage the same figures as plain vitest on that stage alone", async () => {
  const box = new Sandbox().withRealKata("item-pricer");
  const { tracks } = JSON.parse((await box.kata("coverage", "item-pricer", "--json")).stdout);
  await box.kata("start", "item-pricer");

  // Between them: no test, a blocked one, a second wall, a default argument and a track's end.
  const sample = [
    ["wrap", 0],
    ["wrap", 1],
    ["wrap", 3],
    ["ripple-free-di", 4],
    ["di", 7],
    ["functional-injection", 5],
  ];
  for (const [technique, index] of sample) {
    const { commit, lines, branches } = tracks.find((track) => track.technique === technique)
      .stages[index];
    box.git("work/item-pricer", "checkout", "--quiet", commit);

    expect(await plainFigures(box), `${technique} ${index}`).toMatchObject({ lines, branches });
  }
});

it("lets no singleton, global, variable or folder leak from one stage to another", async () => {
  const box = new Sandbox().withKata("leaky");
  const pin = "katas/leaky/legacy/test/characterization.test.ts";
  box.write(
    pin,
    `import { existsSync } from "node:fs";
     import * as sqlite from "node-sqlite3-wasm";
     import { RateCard } from "../src/rate-card";
     const untouched = RateCard.file;
     it("starts clean, and leaves a mess", () => {
       expect(untouched).toBe("rate.txt");
       for (const holder of [globalThis, process.env, Array.prototype, sqlite.Database.prototype]) {
         expect(Reflect.get(holder, "LEAK")).toBeUndefined();
         Object.defineProperty(holder, "LEAK", { value: "1", enumerable: holder === process.env, writable: true, configurable: true });
       }
       expect(existsSync("node_modules")).toBe(true);
       process.chdir(process.env.TMPDIR ?? "");
     });
     ${box.read(pin)}`,
  );
  // More distinct stages than there are workers, so some worker runs several in a row.
  const stages = Array.from({ length: 10 }, (_, n) => [
    `Step ${n}`,
    { "src/step.ts": `export type Step = ${n};\n` },
  ]);
  await box.addTracks("leaky", { many: { stages } });

  const { tracks } = JSON.parse((await box.kata("coverage", "leaky", "many", "--json")).stdout);

  expect(tracks[0].stages.map((stage) => stage.characterization)).toEqual(Array(11).fill("passed"));
});

async function plainFigures(box) {
  const vitest = box.path("../node_modules/vitest/vitest.mjs");
  const options = [
    "--project=isolated",
    "--passWithNoTests",
    "--coverage",
    "--coverage.provider=istanbul",
    "--coverage.reporter=json-summary",
  ];
  await box.node([vitest, "run", ...options], { cwd: "work/item-pricer" });
  const summary = JSON.parse(box.read("work/item-pricer/coverage/coverage-summary.json"));
  box.remove("work/item-pricer/coverage");
  return Object.entries(summary).find(([file]) => file.endsWith("taxed-item-pricer.ts"))[1];
}
