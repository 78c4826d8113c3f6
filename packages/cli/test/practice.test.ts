import { once } from "node:events";
import fs from "node:fs";
import { beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { Sandbox } from "./sandbox.ts";

const WORK = "work/parcel";
const SUBJECT = `${WORK}/src/parcel-quote.ts`;

let started;
let box;

beforeAll(async () => {
  started = new Sandbox();
  await started.kata("new", "parcel");
});

beforeEach(() => void (box = started.copy()));

describe("hint", () => {
  it("gives more away each time, and follows the first failing check", async () => {
    expect((await box.kata("hint")).said).toContain("Hint 1 of 3, for isolation Write a unit test");
    expect((await box.kata("hint")).said).toContain("Hint 2 of 3, for isolation A subclass can");
    box.edit(SUBJECT, "500", "501");
    expect((await box.kata("hint")).said).toContain("Hint 1 of 2, for behaviour");
    expect((await box.kata("list")).said).toContain("started, working on behaviour");
  });
});

describe("diff", () => {
  it("sets the attempt, as it stands, beside a reference", async () => {
    box.edit(SUBJECT, "RateCard.centsPerKilo()", "this.mine()");

    const { said } = await box.kata("diff", "parcel", "wrap");

    expect(said).toContain("- const rate = this.mine(); + const rate = this.centsPerKilo();");
    expect(said).not.toContain("FixedRateQuote");
    expect((await box.kata("diff", "wrap", "--tests")).said).toContain("+class FixedRateQuote");
  });
});

describe("reset", () => {
  it("returns to legacy, and keeps each attempt on a branch that it names", async () => {
    box.commit(WORK, "Committed", { "one.ts": "one" });
    box.write(`${WORK}/two.ts`, "two");
    await box.kata("next");

    expect((await box.kata("reset")).said).toContain(
      "Your attempt is kept on the branch attempt/1",
    );
    expect(box.git(WORK, "status", "--porcelain", "--branch")).toBe("## practice");
    expect(box.git(WORK, "diff", "legacy")).toBe("");
    expect((await box.kata("reset")).said).toContain("There was no attempt to keep");
    box.write(`${WORK}/three.ts`, "three");
    expect((await box.kata("reset")).said).toContain("attempt/2");

    await box.kata("resume", "attempt/1");
    expect([box.read(`${WORK}/one.ts`), box.read(`${WORK}/two.ts`)]).toEqual(["one", "two"]);
  });
});

describe("check --watch", () => {
  it("outlives a syntax error and an endless loop, and answers its keys", async () => {
    const watch = startWatching("--watch", "--timeout=10");
    const legacy = box.read(SUBJECT);
    await watch.says("There is no unit test yet");
    watch.press("h");
    await watch.says("Hint 1 of 3");

    box.write(SUBJECT, "export class {{{");
    await watch.says("It does not compile");
    box.write(SUBJECT, legacy.replace("if (kilos <= 0)", "while (kilos);\nif (kilos <= 0)"));
    await watch.says("did not finish within 10 s");
    box.git(WORK, "checkout", "wrap", "--", ".");
    await watch.says("It runs in the full check");
    watch.press("f");
    await watch.says("Every check passes");

    expect(await watch.quit()).toBe(0);
    expect(fs.readdirSync(box.temp)).toEqual([]);
  });

  it("gives the verdict of a cold check from a runner that has rehearsed", async () => {
    const watch = startWatching("--watch");
    await watch.says("There is no unit test yet");
    const isRehearsing = (batch) => box.exists(`../tmp/${batch}/guarded-covered-exact-rehearsal`);
    await vi.waitUntil(() => box.list("../tmp").some(isRehearsing), {
      timeout: 120_000,
      interval: 5,
    });

    box.git(WORK, "checkout", "wrap~2", "--", ".");

    const { checks } = JSON.parse((await box.kata("check", "--json")).stdout);
    const [figure] = checks.find(({ name }) => name === "coverage").message.split("\n");
    await watch.says(figure);
    expect([figure, await watch.quit()]).toEqual([expect.stringMatching(/^37%/), 0]);
  });

  it("notices a save by polling", async () => {
    const watch = startWatching("--watch", "--poll");
    await watch.says("✓ behaviour");

    box.edit(SUBJECT, "500", "5000");

    await watch.says("✗ behaviour");
    expect(await watch.quit()).toBe(0);
  });
});

describe("mutate", () => {
  it("records scores for compare and COVERAGE.md, until the code changes", async () => {
    expect((await box.kata("mutate", "--check")).said).toContain("mutation.json is out of date");

    expect((await box.kata("mutate")).code).toBe(0);

    const { tracks, characterization } = JSON.parse((await box.kata("compare", "--json")).stdout);
    const { killed, total } = tracks[0].mutation;
    expect([killed, characterization.mutation.killed].map((count) => count > 10)).toEqual([
      true,
      true,
    ]);
    expect(box.read("katas/parcel/COVERAGE.md")).toContain(`(${killed}/${total})`);
    expect((await box.kata("verify")).code).toBe(0);

    box.git(WORK, "checkout", "--quiet", "wrap");
    box.edit(`${WORK}/test/parcel-quote.test.ts`, "toBe(4700)", "toBeDefined()");
    box.commit(WORK, "Weaken a test");
    await box.kata("save");
    expect(box.read("katas/parcel/COVERAGE.md")).toContain("not measured");
    expect(await box.kata("mutate")).toMatchObject({
      code: 1,
      said: expect.stringContaining("+ cents -= 500;"),
    });
  });

  it("keeps a mutant away from a server that its test did not start", async () => {
    const { createServer } = await import("node:net");
    let strays = 0;
    const bystander = createServer((socket) => void (strays++, socket.destroy()));
    await once(bystander.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void bystander.close());
    const call = `void fetch("http://127.0.0.1:${bystander.address().port}").catch(() => {})`;
    const pause = "afterEach(() => new Promise((done) => setTimeout(done, 20)));";
    box.edit(
      "katas/parcel/legacy/src/counter.ts",
      "  return `Postage: ${new ParcelQuote().centsFor(kilos)}`;",
      `  const cents = new ParcelQuote().centsFor(kilos);\n  if (![400, 4000, 4700].includes(cents)) ${call};\n  return \`Postage: \${cents}\`;`,
    );
    box.edit(
      "katas/parcel/legacy/test/characterization.test.ts",
      "import { expect",
      `${pause}\nimport { afterEach, expect`,
    );

    expect((await box.kata("mutate")).code).toBe(0);
    expect(strays).toBe(0);

    // The same wrong answer, with no fence around it, does arrive.
    await box.kata("start");
    box.edit(SUBJECT, "+= 500", "-= 500");
    await box.kata("check");
    expect(strays).toBeGreaterThan(0);
  });
});

function startWatching(...options) {
  const command = box.spawnKata("check", "parcel", ...options);
  onTestFinished(() => void command.kill());
  let unread = "";
  command.stdout.on("data", (chunk) => (unread += chunk));
  return {
    press: (key) => command.stdin.write(key),
    async says(words) {
      await vi.waitFor(() => expect(unread.replaceAll(/\s+/g, " ")).toContain(words), {
        timeout: 120_000,
      });
      unread = "";
    },
    async quit() {
      command.stdin.write("q");
      return (await once(command, "exit"))[0];
    },
  };
}
