import fs from "node:fs";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { Sandbox } from "./sandbox.ts";

const WORK = "work/parcel";
const KATA = "katas/parcel";
const SUBJECT = "src/parcel-quote.ts";

let scaffolded;
let box;

beforeAll(async () => {
  scaffolded = new Sandbox();
  await scaffolded.kata("new", "parcel");
});

beforeEach(() => void (box = scaffolded.copy()));

describe("save carries through the later stages", () => {
  it.each([
    ["a new commit", []],
    ["an amended commit", ["--amend"]],
  ])("a fix to legacy made as %s", async (_, options) => {
    git("checkout", "--quiet", "legacy");
    box.edit(`${WORK}/${SUBJECT}`, "export class", "/** Fixed. */\nexport class");
    git("commit", "--all", "--message=Fix", ...options);

    expect((await box.kata("save")).code).toBe(0);

    expect(box.read(`${KATA}/legacy/${SUBJECT}`)).toContain("Fixed.");
    expect(box.read(`${KATA}/after/wrap/${SUBJECT}`)).toContain("Fixed.");
    expect(git("rev-list", "--count", "wrap")).toBe("5");
    expect(git("branch")).toBe("* legacy\n  practice\n  wrap");
    expect((await box.kata("verify")).code).toBe(0);
  });

  it("a fix made in the legacy/ folder, close enough to a stage that its patch stops applying", async () => {
    box.edit(`${KATA}/legacy/${SUBJECT}`, "if (kilos > 20)", "if (20 < kilos)");
    expect((await box.kata("start")).said).toContain("no longer applies");

    expect((await box.kata("save")).code).toBe(0);

    expect(box.read(`${KATA}/after/wrap/${SUBJECT}`)).toContain("20 < kilos");
  });

  it("a change to an early stage", async () => {
    const [second, first] = [git("rev-parse", "wrap~2"), git("rev-parse", "wrap~3")];
    git("checkout", "--quiet", first);
    box.write(`${WORK}/test/README.md`, "Start here.\n");
    git("add", "--all");
    git("commit", "--amend", "--message=Wish for a test", "--message=Unit-Tests: blocked");
    git("rebase", "--onto", "HEAD", `${second}~1`, "wrap");

    expect((await box.kata("save")).code).toBe(0);

    expect(box.list(`${KATA}/stages/wrap`)).toHaveLength(4);
    expect(box.list(`${KATA}/stages/wrap`)[0]).toBe("01-wish-for-a-test.patch");
    expect(box.read(`${KATA}/after/wrap/test/README.md`)).toBe("Start here.\n");
    expect(box.read(`${KATA}/COVERAGE.md`)).toContain("| 1 | Wish for a test |");
  });
});

describe("save writes nothing, and says why,", () => {
  it("at a conflict, which the printed command then resolves", async () => {
    git("checkout", "--quiet", "legacy");
    box.edit(`${WORK}/${SUBJECT}`, "const rate =", "const rate: number =");
    box.commit(WORK, "Annotate");

    const { code, said } = await box.kata("save");

    expect(said).toContain(
      `parcel wrap stage 2, "Move the rate lookup into its own method", conflicts with the legacy code in ${SUBJECT}`,
    );
    expect([code, box.read(`${KATA}/legacy/${SUBJECT}`).includes("rate: number")]).toEqual([
      2,
      false,
    ]);
    git(.../git (rebase --onto \S+ \S+ wrap)/.exec(said)[1].split(" "), "--strategy-option=theirs");
    expect((await box.kata("save")).code).toBe(0);
    expect(box.list(`${KATA}/stages/wrap`)).toHaveLength(4);
  });

  it("with uncommitted changes on a track", async () => {
    git("checkout", "--quiet", "wrap");
    box.write(`${WORK}/draft.ts`, "draft");

    expect((await box.kata("save")).said).toContain("uncommitted changes on wrap");
  });

  it("when a pull and the author have both changed a track", async () => {
    git("checkout", "--quiet", "wrap");
    box.commit(WORK, "More", { "more.md": "more\n" });
    box.edit(`${KATA}/stages/wrap/04-cover-the-remaining-rules.patch`, "Only the", "Just the");

    expect((await box.kata("save")).said).toContain("have both changed");
    expect(box.list(`${KATA}/stages/wrap`)).toHaveLength(4);
  });

  it("at a legacy file whose name would be taken for clutter", async () => {
    git("checkout", "--quiet", "legacy");
    box.commit(WORK, "Add thumbnails", { "test/Thumbs.db": "small" });

    expect((await box.kata("save")).said).toContain("would not be read back under that name");
  });

  it("when asked to commit outside a repository", async () => {
    expect((await box.kata("save", "--commit")).said).toContain("is not in a git repository");
  });
});

it("empties a track, and then takes new stages on it", async () => {
  git("branch", "--force", "wrap", "legacy");
  expect((await box.kata("save")).said).toContain("The track has no stages");
  expect([box.list(`${KATA}/stages/wrap`), box.list(`${KATA}/after`)]).toEqual([[], []]);

  git("checkout", "--quiet", "wrap");
  box.commit(WORK, "Begin again", { "notes.md": "new\n" });
  await box.kata("save");

  expect(box.list(`${KATA}/stages/wrap`)).toEqual(["01-begin-again.patch"]);
});

it("names the commits that it passes over, and the folders of a track that is gone", async () => {
  git("checkout", "--quiet", "-b", "di");
  box.commit(WORK, "Not listed", { "di.md": "di\n" });
  git("checkout", "--quiet", "practice");
  box.commit(WORK, "Wrong branch", { "legacy.md": "legacy\n" });
  box.write(`${KATA}/after/self-shunt/old.ts`, "");

  const { code, said } = await box.kata("save");

  expect(said.match(/commits on \S+ are not saved/g)).toEqual([
    "commits on di are not saved",
    "commits on practice are not saved",
  ]);
  expect([code, said]).toEqual([
    1,
    expect.stringContaining("after/self-shunt belongs to no track"),
  ]);
});

it("rebuilds an awkward history with the same trees and messages", async () => {
  git("checkout", "--quiet", "wrap");
  fs.mkdirSync(box.path(WORK, "docs"));
  box.write(`${WORK}/run.sh`, "echo");
  fs.chmodSync(box.path(WORK, "run.sh"), 0o755);
  box.commit(WORK, "[odd] Déjà | vu\n\nAbove\n---\ndiff --git a b\nFrom here\n>--- on\n", {
    "logo.bin": Buffer.from([0, 255, 13, 10]),
    "docs/été 1.txt": "no final newline",
    "dos.txt": "a\r\nb\r\n",
  });
  git("mv", "docs/été 1.txt", "docs/hiver.txt");
  git("rm", "--quiet", "logo.bin");
  box.commit(WORK, "Rename and delete\n");
  const before = git("log", "--format=%T %B", "wrap");

  expect((await box.kata("save")).code).toBe(0);
  const saved = git("rev-parse", "wrap");
  box.remove("work");
  await box.kata("start", "parcel");

  expect([git("log", "--format=%T %B", "wrap"), git("rev-parse", "wrap")]).toEqual([before, saved]);
  expect(box.read(`${KATA}/COVERAGE.md`)).toContain("| \\[odd\\] Déjà \\| vu |");
  expect((await box.kata("verify")).code).toBe(0);
});

it("lands a new track as one commit per stage, and commits nothing else", async () => {
  box.makeClone();
  box.write("unrelated.txt", "staged");
  box.git("", "add", "unrelated.txt");

  expect((await box.kata("save", "--commit")).code).toBe(0);

  expect(
    box.git("", "log", "--reverse", "--format=%s", "--", `${KATA}/after/wrap`).split("\n"),
  ).toEqual([
    "Start parcel's wrap track",
    ...git("log", "--reverse", "--format=%s", "legacy..wrap").split("\n"),
  ]);
  expect(box.git("", "status", "--porcelain")).toBe("A  unrelated.txt");
});

it("keeps the README's table current", async () => {
  box.write("README.md", "Before\n<!-- kata table -->\n<!-- end of kata table -->\nAfter\n");
  expect((await box.kata("table", "--check")).code).toBe(1);

  await box.kata("table");

  expect(box.read("README.md")).toContain(
    "| [parcel](katas/parcel) | [87%](katas/parcel/COVERAGE.md#wrap) |",
  );
  expect((await box.kata("table", "--check")).code).toBe(0);
});

function git(...args) {
  return box.git(WORK, ...args);
}
