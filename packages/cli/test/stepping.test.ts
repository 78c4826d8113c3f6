import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { Sandbox } from "./sandbox.ts";

const WORK = "work/parcel";
const SUBJECT = `${WORK}/src/parcel-quote.ts`;

let started;
let box;

beforeAll(async () => {
  started = new Sandbox().withKata("parcel");
  await started.kata("coverage", "parcel");
  await started.kata("start", "parcel");
});

beforeEach(() => void (box = started.copy()));

describe("start", () => {
  it("makes an ordinary repository on practice, and prints the task without its spoilers", async () => {
    box.remove("work");

    const { said } = await box.kata("start", "parcel");

    expect(said).toContain("Task. Cover every rule of ParcelQuote");
    expect(said).not.toContain("hidden dependency");
    expect(git("branch")).toBe("  legacy\n* practice\n  wrap");
    expect(git("log", "--format=%s", "wrap").split("\n")).toHaveLength(5);
    expect(git("status", "--porcelain")).toBe("");
  });

  it("puts back a deleted branch", async () => {
    const tip = git("rev-parse", "wrap");
    git("branch", "-D", "wrap");

    await box.kata("start");

    expect(git("rev-parse", "wrap")).toBe(tip);
  });

  it("leaves alone a folder that is not its own", async () => {
    box.remove(`${WORK}/.git`);

    const { code, said } = await box.kata("start", "parcel");

    expect([code, box.exists(SUBJECT)]).toEqual([2, true]);
    expect(said).toContain("work/parcel exists, but it is not a git repository");
  });
});

describe("stepping", () => {
  it("prints the lesson, the diff and the change in coverage", async () => {
    const { said } = await box.kata("goto", "parcel", "wrap", "2");

    expect(said).toContain("Move the rate lookup into its own method The new method makes");
    expect(said).toContain("+ protected centsPerKilo(): number {");
    expect(said).toMatch(/passed 1 → 0 blocked \S+ 37% \+9/);
    expect(said).toContain("src/parcel-quote.ts:17 reached for the file system");
    expect(said).not.toContain("Unit-Tests");
    expect(head()).toBe(git("rev-parse", "wrap~2"));
  });

  it("goes forwards and back, and stops at both ends", async () => {
    await box.kata("next");
    expect(head()).toBe(git("rev-parse", "wrap~3"));
    await box.kata("prev");
    expect((await box.kata("prev")).said).toContain("Stage 0 is the first of parcel wrap");
    expect(head()).toBe(git("rev-parse", "legacy"));
    await box.kata("goto", "wrap", "last");
    expect(await box.kata("next")).toMatchObject({
      code: 0,
      said: expect.stringContaining("is the last"),
    });
    expect(head()).toBe(git("rev-parse", "wrap"));
  });

  it("follows a checkout made with plain git", async () => {
    git("checkout", "--quiet", "wrap~1");

    expect((await box.kata("prev")).said).toContain("stage 2 of 4");
  });

  it("goes on from the stage under resumed work, and keeps that work under the stage's name", async () => {
    await box.kata("goto", "wrap", "1");
    box.write(`${WORK}/notes.md`, "notes");
    await box.kata("goto", "wrap", "3");
    await box.kata("resume", "kept/wrap-1");
    box.commit(WORK, "Notes");

    const { said } = await box.kata("next");

    expect(said).toContain("stage 2 of 4");
    expect(said).toContain("kata resume mine/wrap-1");
  });

  it("takes the kata from the folder that the user stands in", async () => {
    box.withKata("other").write("work/.last-kata", "other");

    const { said } = await box.kataWith({ cwd: `${WORK}/src` }, "next");

    expect(said).toContain("parcel wrap, stage 1");
  });

  it("refuses to move in the middle of a rebase", async () => {
    box.commit(WORK, "Mine", { "src/parcel-quote.ts": "mine\n" });
    expect(() => git("rebase", "wrap")).toThrow("could not apply");

    const { code, said } = await box.kata("next");

    expect(said).toContain("work/parcel is in the middle of a rebase");
    expect([code, box.read(SUBJECT).includes("<<<<<<<")]).toEqual([2, true]);
  });

  it("lets one command at a time in, and takes over the lock of a dead one", async () => {
    box.write("work/.parcel.lock", String(process.pid));
    expect((await box.kata("next")).said).toContain("Another kata command is changing work/parcel");

    box.write("work/.parcel.lock", (await box.node(["--print", "process.pid"])).stdout);
    expect((await box.kata("next")).code).toBe(0);
  });
});

describe("nothing is lost:", () => {
  it("committed, staged, edited, deleted and untracked work all come back as they were", async () => {
    const before = makeEveryKindOfWork();

    const { said } = await box.kata("goto", "wrap", "1");
    expect(said).toContain("Your uncommitted work is kept on the branch kept/practice");
    expect([git("status", "--porcelain"), head()]).toEqual(["", git("rev-parse", "wrap~3")]);
    await box.kata("next");
    await box.kata("resume");

    expect(stateOfWork()).toEqual(before);
    expect(git("branch", "--list", "kept/*")).toBe("");
  });

  it("start, run again, leaves work in place, or brings it back from a stage", async () => {
    const before = makeEveryKindOfWork();

    expect((await box.kata("start")).said).toContain(
      "on the branch practice, with your uncommitted work",
    );
    expect(stateOfWork()).toEqual(before);
    await box.kata("next");
    await box.kata("start");
    expect(stateOfWork()).toEqual(before);
  });

  it("edits made on a solution stage come back on that stage", async () => {
    await box.kata("goto", "wrap", "2");
    box.write(`${WORK}/notes.md`, "why protected?");
    box.edit(SUBJECT, "protected", "public");
    const before = stateOfWork();

    expect((await box.kata("next")).said).toContain("kept on the branch kept/wrap-2");
    await box.kata("resume");

    expect(stateOfWork()).toEqual(before);
    expect((await box.kata("next")).said).toContain("stage 3 of 4");
  });

  it("commits made on a solution stage get a branch", async () => {
    await box.kata("goto", "wrap", "2");
    box.commit(WORK, "Try another name", { "idea.ts": "export {};\n" });
    const mine = head();

    expect((await box.kata("next")).said).toContain("Your commits are on the branch mine/wrap-2");
    await box.kata("resume");

    expect([head(), git("branch", "--show-current")]).toEqual([mine, "mine/wrap-2"]);
  });

  it("with work in two places, resume goes to the attempt first and then to the other", async () => {
    box.write(`${WORK}/attempt.ts`, "attempt");
    await box.kata("goto", "wrap", "2");
    box.write(`${WORK}/notes.md`, "notes");
    await box.kata("next");

    expect((await box.kata("resume")).said).toContain("More of your work is on kept/wrap-2");
    expect(git("status", "--porcelain")).toBe("?? attempt.ts");
    await box.kata("resume");
    expect(git("status", "--porcelain")).toBe("?? notes.md");
    await box.kata("resume", "kept/practice");
    expect(git("status", "--porcelain")).toBe("?? attempt.ts");
  });

  it("work on a branch of the learner's own comes back on that branch", async () => {
    git("checkout", "--quiet", "-b", "pair/monday");
    const before = makeEveryKindOfWork();

    await box.kata("next");
    await box.kata("resume");

    expect(stateOfWork()).toEqual(before);
  });

  it("kept work comes back where it was made, if its branch has moved on", async () => {
    box.write(`${WORK}/first.ts`, "first");
    await box.kata("next");
    git("checkout", "--quiet", "practice");
    box.commit(WORK, "Second thoughts", { "second.ts": "second" });

    await box.kata("resume");

    expect(git("status", "--porcelain")).toBe("?? first.ts");
    expect(git("log", "-1", "--format=%s", "practice")).toBe("Second thoughts");
  });

  it("an ignored file that a stage would overwrite stops the step, with nothing changed", async () => {
    box.write(`${WORK}/.git/info/exclude`, "parcel-quote.test.ts\n");
    box.write(`${WORK}/test/parcel-quote.test.ts`, "precious");
    const before = makeEveryKindOfWork();

    expect((await box.kata("next")).code).toBe(2);

    expect(box.read(`${WORK}/test/parcel-quote.test.ts`)).toBe("precious");
    expect(stateOfWork()).toEqual(before);
  });

  it("work outlives damaged bookkeeping", async () => {
    const before = makeEveryKindOfWork();
    await box.kata("next");
    box.write(`${WORK}/.git/kata/state.json`, "{ half");

    await box.kata("resume");

    expect(stateOfWork()).toEqual(before);
  });

  it("a workspace from a later release is refused, not rewritten", async () => {
    box.write(`${WORK}/.git/kata/state.json`, '{ "format": 2 }');

    expect((await box.kata("start")).said).toContain("made by a later release");
    expect(box.read(`${WORK}/.git/kata/state.json`)).toBe('{ "format": 2 }');
  });
});

describe("when the kata has changed after a pull,", () => {
  const pull = () =>
    box.edit("katas/parcel/legacy/src/counter.ts", "export function", "// New.\nexport function");

  it("an untouched practice branch follows it", async () => {
    pull();

    expect((await box.kata("start")).said).toContain("The kata has changed");

    expect(box.read(`${WORK}/src/counter.ts`)).toContain("// New.");
    expect(git("branch")).toBe("  legacy\n* practice\n  wrap");
  });

  it("the learner's work stays, and the printed command moves it over", async () => {
    const before = makeEveryKindOfWork("src/rate-card.ts");
    await box.kata("next");
    pull();

    const { said } = await box.kata("next");
    expect(box.read(`${WORK}/src/counter.ts`)).toContain("// New.");
    await box.kata("resume");
    expect(stateOfWork("src/rate-card.ts")).toEqual(before);

    box.commit(WORK, "The rest");
    git(.../git (rebase --onto legacy \w+ practice)/.exec(said)[1].split(" "));
    expect(git("log", "--format=%s", "legacy..practice")).toBe("The rest\nMy first move");
  });

  it("commits and edits on a solution branch are both kept", async () => {
    git("checkout", "--quiet", "wrap");
    box.commit(WORK, "One more stage", { "more.ts": "more" });
    box.write(`${WORK}/draft.ts`, "draft");
    pull();

    const { said } = await box.kata("start");
    await box.kata("resume");

    expect(said).toContain("wrap had commits of yours. They are on the branch mine/wrap");
    expect(git("log", "-1", "--format=%s", "mine/wrap")).toBe("One more stage");
    expect([box.read(`${WORK}/draft.ts`), box.read(`${WORK}/more.ts`)]).toEqual(["draft", "more"]);
  });
});

function git(...args) {
  return box.git(WORK, ...args);
}

function head() {
  return git("rev-parse", "HEAD");
}

function makeEveryKindOfWork(deleted = "src/counter.ts") {
  box.commit(WORK, "My first move", { "src/mine.ts": "committed\n" });
  box.write(SUBJECT, "staged\n");
  git("add", "src");
  box.write(SUBJECT, "edited after staging\r\n");
  box.remove(`${WORK}/${deleted}`);
  box.write(`${WORK}/test/mes idées.test.ts`, Buffer.from([0, 1, 13, 10]));
  return stateOfWork(deleted);
}

function stateOfWork(deleted = "src/counter.ts") {
  const untracked = git("ls-files", "-z", "--others", "--exclude-standard")
    .split("\0")
    .filter(Boolean);
  return {
    head: head(),
    status: git("status", "--porcelain", "--branch"),
    staged: git("diff", "--cached"),
    subject: box.read(SUBJECT),
    deleted: !box.exists(`${WORK}/${deleted}`),
    untracked: untracked.map((path) => [path, box.read(`${WORK}/${path}`)]),
  };
}
