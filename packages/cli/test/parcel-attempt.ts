import { beforeAll } from "vitest";
import { Sandbox } from "./sandbox.ts";

export const WORK = "work/parcel";
export const SUBJECT = `${WORK}/src/parcel-quote.ts`;
export const TEST = `${WORK}/test/parcel-quote.test.ts`;

let solved;

beforeAll(async () => {
  solved = new Sandbox().withKata("parcel");
  await solved.kata("start", "parcel");
  solved.git(WORK, "checkout", "wrap", "--", ".");
});

/** The template kata, solved by wrapping. */
export function solvedAttempt() {
  return solved.copy();
}

/** The template kata with this production code, and thorough tests of what `quote` gives. */
export function attemptWith(files, setUp) {
  const box = solved.copy();
  for (const [path, content] of Object.entries(files)) box.write(`${WORK}/${path}`, content);
  box.write(
    TEST,
    `import { expect, it } from "vitest";
     ${setUp}
     it.each([[1.5, 400], [20, 4000], [21, 4700]])("%s kilos", async (kilos, cents) => {
       expect(await quote(kilos)).toBe(cents);
     });
     it("refuses no weight", () => expect(async () => quote(0)).rejects.toThrow("has to weigh"));`,
  );
  return box;
}

export async function checked(box, ...options) {
  const { stdout, said } = await box.kata("check", "parcel", ...options);
  return { failed: [...stdout.matchAll(/^✗ (\w+)/gm)].map(([, name]) => name), said, stdout };
}
