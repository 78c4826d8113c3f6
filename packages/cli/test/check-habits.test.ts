import { join } from "node:path";
import { expect, it } from "vitest";
import { checked, solvedAttempt, SUBJECT, TEST, WORK } from "./parcel-attempt.ts";
import { ROOT } from "./sandbox.ts";

const VITEST = join(ROOT, "node_modules/vitest/vitest.mjs");

it("a formatter, leftover files, globals, a library and a skipped test are no fault", async () => {
  const box = solvedAttempt();
  box.editManifest("parcel", { frozen: ["src/rate-card.ts"] });
  for (const path of [`${WORK}/src/counter.ts`, `${WORK}/src/rate-card.ts`]) {
    box.write(path, box.read(path).replaceAll('"', "'").replaceAll(";", "").replaceAll("  ", "\t"));
  }
  for (const name of ["a.ts.orig", "a.ts.bak", "a copy.ts", "a (1).ts", "a_BACKUP_123.ts"]) {
    box.write(`${WORK}/src/${name}`, "<<<<<<< HEAD\n");
  }
  box.write(`${WORK}/node_modules/@own/one/package.json`, '{ "type": "module", "main": "i.js" }');
  box.write(`${WORK}/node_modules/@own/one/i.js`, "export const one = 1;");
  box.write(`${WORK}/node_modules/@own/one/i.d.ts`, "export const one: number;");
  box.edit(`${WORK}/tsconfig.json`, '["node"]', '["node", "vitest/globals"]');
  box.edit(
    TEST,
    'import { expect, it } from "vitest";',
    'import { one } from "@own/one";\nit.skip("later", () => {});',
  );
  box.write(TEST, `${box.read(TEST)}it("has one", () => expect(one).toBe(1));`);

  const { said } = await checked(box, "--technique", "wrap");

  expect(said).toContain("Callers changed: 0.");
  expect(said).toContain("test/parcel-quote.test.ts:2 it.skip does not run");
  expect(said).toContain("Solved.");
  expect((await box.kata("diff", "wrap")).said).not.toContain("src/a");
});

it("a library that is missing comes with the command that installs it", async () => {
  const box = solvedAttempt();
  box.write(TEST, `import { one } from "tiny-one";\n${box.read(TEST)}void one;`);

  expect((await checked(box)).said).toContain("npm install --save-dev tiny-one");
});

it("a stray .only is named with its line", async () => {
  const box = solvedAttempt();
  box.write(TEST, `it.only("mine", () => {});\n${box.read(TEST)}`);

  const { said } = await checked(box);

  expect(said).toContain("test/parcel-quote.test.ts:1 it.only keeps the other tests from running");
  expect(said).not.toContain("allowOnly");
});

it("a first snapshot comes with the command that writes it, and then counts", async () => {
  const box = solvedAttempt();
  box.edit(TEST, "toBe(400)", "toMatchSnapshot()");

  expect((await checked(box)).said).toContain("vitest run --project isolated --update");
  await box.node([VITEST, "run", "--project", "isolated", "--update"], { cwd: WORK });
  const { said } = await checked(box);

  // Mutants that had to be tested one by one would be announced after the quick pass.
  expect(said).toMatch(/100% of the mutants.*Solved\..*Trying mutants… $/);
});

it("a failure shows the whole difference, and what the test printed", async () => {
  const box = solvedAttempt();
  box.edit(SUBJECT, "    return cents;", '    console.log("cents:", cents);\n    return cents;');
  box.write(
    TEST,
    `${box.read(TEST)}it("fails", () => {
      const cents = new FixedRateQuote().centsFor(3);
      expect({ a: 1, b: 2, c: 3, d: 4, last: { cents } }).toEqual({ a: 1, b: 2, c: 3, d: 4, last: { cents: 5 } });
    });`,
  );

  expect((await checked(box)).said).toMatch(
    /- "cents": 5, \+ "cents": 600,.*The test printed: cents: 600/,
  );
});

it("resume after reset says where the attempt is", async () => {
  const box = solvedAttempt();
  await box.kata("reset");

  expect((await box.kata("resume")).said).toMatch(
    /on attempt\/1\. To go back: .* resume attempt\/1/,
  );
});
