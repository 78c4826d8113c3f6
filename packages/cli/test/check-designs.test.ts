import { expect, it } from "vitest";
import { attemptWith, checked, TEST } from "./parcel-attempt.ts";

const SUBJECT = "src/parcel-quote.ts";
const REAL = 'import { RateCard } from "./rate-card";\n';
const REFUSAL = `if (kilos <= 0) {
  throw new Error("A parcel has to weigh something");
}`;
const PRICE = `let cents = Math.ceil(kilos) * rate;
if (kilos > 20) {
  cents += 500;
}
return cents;`;

const quoteClass = (members, rate) => `${REAL}export class ParcelQuote {
  ${members}
  centsFor(kilos: number): number {
    ${REFUSAL}
    const rate = ${rate};
    ${PRICE}
  }
}`;
const through = (construction) => `import { ParcelQuote } from "../src/parcel-quote";
  const quote = (kilos: number) => ${construction}.centsFor(kilos);`;

const shell = (check) => `${REAL}import * as rules from "./rules";
export class ParcelQuote {
  centsFor(kilos: number): number {
    ${check}
    const card = RateCard;
    const rate = card.centsPerKilo();
    const cents = rules.price(kilos, rate);
    return cents;
  }
}`;
const RULES = `export function refuseEmpty(kilos: number): void {\n${REFUSAL}\n}
  export function price(kilos: number, rate: number): number {\n${PRICE}\n}`;
const THROUGH_RULES = `import { price, refuseEmpty } from "../src/rules";
  const quote = (kilos: number) => (refuseEmpty(kilos), price(kilos, 200));`;

it("passes a functional core, whose shell decides nothing at any length", async () => {
  const files = { [SUBJECT]: shell("rules.refuseEmpty(kilos);"), "src/rules.ts": RULES };

  expect((await checked(attemptWith(files, THROUGH_RULES))).said).toContain("Solved.");
});

it("says what to move when a shell holds decisions that no test can reach", async () => {
  const decides = `rules.refuseEmpty(kilos);\nif (RateCard.centsPerKilo() < 0) {\nreturn 0;\n}`;
  const files = { [SUBJECT]: shell(decides), "src/rules.ts": RULES };

  const { failed, said } = await checked(attemptWith(files, THROUGH_RULES));

  expect(failed).toEqual(["coverage"]);
  expect(said).toContain("cannot be reached in isolation: return 0;");
  expect(said).toContain("move the decisions around it into a function that takes plain values");
});

it("passes a Nullable, whose embedded stub is no part of the subject", async () => {
  const files = {
    [SUBJECT]: quoteClass(
      "constructor(private rates = Rates.create()) {}",
      "this.rates.read()",
    ).replace(REAL, 'import { Rates } from "./rates";\n'),
    "src/rates.ts": `${REAL}export class Rates {
      static create() { return new Rates(() => RateCard.centsPerKilo()); }
      static createNull({ rate = 200, mostReads = 10 } = {}) {
        let reads = 0;
        return new Rates(() => {
          if (++reads > mostReads || rate < 0) {
            throw new Error("Read too often");
          }
          return rate;
        });
      }
      private constructor(readonly read: () => number) {}
    }`,
  };
  const setUp = `import { Rates } from "../src/rates";\n${through("new ParcelQuote(Rates.createNull())")}`;

  expect((await checked(attemptWith(files, setUp))).said).toMatch(/100% of the mutants.*Solved\./);
});

it("fails production code that takes another path under test, whatever the flag is called", async () => {
  const source = quoteClass(
    "constructor(private offline = false) {}",
    "this.offline ? 200 : RateCard.centsPerKilo()",
  );

  const { failed, said } = await checked(
    attemptWith({ [SUBJECT]: source }, through("new ParcelQuote(true)")),
  );

  expect(failed).toEqual(["seam"]);
  expect(said).toContain("this.offline is true in the unit tests, and never in the real program");
});

it("passes a condition that only chooses the real thing when nothing is handed in", async () => {
  const source = quoteClass(
    "constructor(private rate?: () => number) {}",
    "this.rate ? this.rate() : RateCard.centsPerKilo()",
  );

  const box = attemptWith({ [SUBJECT]: source }, through("new ParcelQuote(() => 200)"));

  expect((await checked(box)).said).toContain("Solved.");
});

it("fails a hard-wired call that the tests get past, however they do it", async () => {
  const setUp = `import { RateCard } from "../src/rate-card";
    const swap = (target: Record<string, unknown>, key: string) => (target[key] = () => 200);
    swap(RateCard as never, "centsPerKilo");
    ${through("new ParcelQuote()")}`;
  const source = quoteClass("private rate() { return RateCard.centsPerKilo(); }", "this.rate()");

  const { failed, said } = await checked(attemptWith({ [SUBJECT]: source }, setUp));

  expect(failed).toEqual(["seam"]);
  expect(said).toContain("this.rate() is still hard-wired, yet the tests got past it");
});

it("kills mutants that make a loop endless, without waiting for a time limit", async () => {
  const source = quoteClass(
    `constructor(private read = () => RateCard.centsPerKilo()) {}
     private rate(): number {
       for (let attempt = 1; ; attempt++) {
         const rate = this.read();
         if (attempt === 2) {
           return rate;
         }
       }
     }`,
    "this.rate()",
  );
  const box = attemptWith({ [SUBJECT]: source }, through("new ParcelQuote(() => 200)"));

  // A check that waited for this limit would outlast the test.
  const { said } = await checked(box, "--timeout", "600");

  expect(said).toMatch(/The tests notice.*Trying mutants/);
  expect(said).not.toContain("the block does nothing");
});

it("fails a calculation that no test checks, even when the score is high enough", async () => {
  const source = quoteClass(
    "constructor(private read = () => RateCard.centsPerKilo()) {}\nsum = 0;",
    "this.read()",
  ).replace("return cents;", "this.sum = this.sum + cents;\nreturn cents;");
  const box = attemptWith({ [SUBJECT]: source }, through("new ParcelQuote(() => 200)"));

  const { failed, said } = await checked(box);

  expect(failed).toEqual(["mutation"]);
  expect(said).toContain(
    "But no test checks the result of the calculation at src/parcel-quote.ts:",
  );
  box.write(
    TEST,
    `${box.read(TEST)}
    it("sums", () => { const q = new ParcelQuote(() => 1); q.centsFor(2); expect(q.sum).toBe(2); });`,
  );
  expect((await checked(box)).said).toContain("Solved.");
});

it("fails an adapter that calculates, although nearly every line is covered", async () => {
  const source = quoteClass(
    "constructor(private read = () => Math.min(RateCard.centsPerKilo(), 9000)) {}",
    "this.read()",
  );

  const { failed, said } = await checked(
    attemptWith({ [SUBJECT]: source }, through("new ParcelQuote(() => 200)")),
  );

  expect(failed).toEqual(["coverage"]);
  expect(said).toContain("no unit test runs this calculation: Math.min(");
});

it("fails a rule that the tests take one way only, although nearly every line is covered", async () => {
  const source = quoteClass(
    "constructor(private read = () => RateCard.centsPerKilo()) {}",
    "this.read()",
  );
  const box = attemptWith({ [SUBJECT]: source }, through("new ParcelQuote(() => 200)"));
  box.edit(TEST, ", [21, 4700]", "");

  const { failed, said } = await checked(box);

  expect(failed).toEqual(["coverage"]);
  expect(said).toContain("no unit test makes this true: kilos > 20");
});

it("passes an adapter that answers a failure with nothing", async () => {
  const files = {
    [SUBJECT]: quoteClass("constructor(private read = live.rate) {}", "this.read()!").replace(
      REAL,
      'import { live } from "./live";\n',
    ),
    "src/live.ts": `${REAL}export const live = {
      rate(): number | undefined {
        const card = RateCard;
        try {
          return card.centsPerKilo();
        } catch {
          return undefined;
        }
      },
    };`,
  };

  const { said } = await checked(attemptWith(files, through("new ParcelQuote(() => 200)")));

  expect(said).toMatch(/100% of the subject's lines.*Solved\./);
});
