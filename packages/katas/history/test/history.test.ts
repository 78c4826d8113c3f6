import { textOf } from "@katas/catalog";
import { Git } from "@katas/system";
import { describe, expect, it } from "vitest";
import { refusal } from "../../catalog/test/refusal.ts";
import { edited, FIRST_PATCH, sampleKata, SUBJECT } from "../../catalog/test/sample-kata.ts";
import {
  buildKata,
  buildTrack,
  changesBetweenTrees,
  commitLegacy,
  commitTree,
  diffTrees,
  endTreeOf,
  patchOf,
  readHistory,
  readTrees,
} from "../src/index.ts";
import { temporaryFolder } from "./folder.ts";

const PICTURE = Buffer.from([0, 1, 2, 255]);

describe("building a kata", () => {
  it("makes a commit for each stage, with a fixed author and date, and changes nothing else", async () => {
    const { git, folder } = repository();

    const { legacy, tracks } = await buildKata(git, sampleKata());

    const [zero, first, second] = tracks[0].commits;
    expect(folder.git("log", "--format=%H %an %at %ct %s", second).split("\n")).toEqual([
      `${second} Seam Katas 1767268920 1767268920 Open a seam`,
      `${first} Seam Katas 1767268860 1767268860 Write a test`,
      `${legacy} Seam Katas 1767268800 1767268800 Start from the legacy code`,
    ]);
    expect(zero).toBe(legacy);
    expect([folder.git("for-each-ref"), folder.git("status", "--porcelain")]).toEqual(["", ""]);
  });

  it.each([
    [`legacy/${SUBJECT}`, "const perKilo", "let perKilo", "no longer applies to src/quote.ts"],
    [FIRST_PATCH, "+1,2", "+1,20", "cannot be applied (corrupt patch"],
    [FIRST_PATCH, "test/quote.test.ts", "../escaped.ts", "cannot be applied"],
  ])("is refused when %s has %s turned into %s", async (path, from, to, words) => {
    const { git, folder } = repository();

    await expect(buildKata(git, sampleKata(edited(path, from, to)))).rejects.toThrow(
      refusal(words),
    );
    expect([folder.list("../tmp"), folder.exists("../escaped.ts")]).toEqual([[], false]);
  });

  it.each([
    ["sha1", "sha256"],
    ["sha256", "sha1"],
  ])("applies a binary patch that was made with %s under %s", async (made, applied) => {
    const [author, learner] = [repository(made), repository(applied)];
    const legacy = treeOf({ "logo.png": Buffer.from([0]) });
    const patches = [await patchBetween(author.git, legacy, treeOf({ "logo.png": PICTURE }))];

    const { commits } = await buildTrack(learner.git, await commitLegacy(learner.git, legacy), {
      patches,
    });

    expect(await treeAt(learner.git, commits[1])).toEqual(treeOf({ "logo.png": PICTURE }));
  });
});

describe("reading a history", () => {
  it("gives each stage its files, its diff from the stage before, and its changes since stage 0", async () => {
    const [{ git }, kata] = [repository(), sampleKata()];

    const { legacy, tracks } = await readHistory(git, await buildKata(git, kata));

    const last = tracks[0].stages[2];
    expect(legacy.tree).toEqual(kata.legacy);
    expect(last).toMatchObject({ index: 2, message: "Open a seam\n\nOnly the lookup moves.\n" });
    expect(last.diff.match(/^diff .*/gm)).toEqual([`diff --git a/${SUBJECT} b/${SUBJECT}`]);
    expect(last.changes).toEqual([
      { from: SUBJECT, path: SUBJECT, lines: 3 },
      { from: "test/quote.test.ts", path: "test/quote.test.ts", lines: 2 },
    ]);
  });

  it("gives back awkward names, bytes and run bits as they were", async () => {
    const { git } = repository();
    const tree = treeOf({ "été 1/日本.bin": PICTURE, "dos.txt": "a\r\n", empty: "" });
    tree.set("run.sh", { content: Buffer.from("echo"), executable: true });

    expect(await treeAt(git, await commitLegacy(git, tree))).toEqual(tree);
  });

  it("refuses a link", async () => {
    const { git } = repository();
    const blob = await git.run(["hash-object", "-w", "--stdin"], { input: "../outside" });
    const tree = await git.run(["mktree"], { input: `120000 blob ${blob}\tlink\n` });

    await expect(readTrees(git, ["1".repeat(40)])).rejects.toThrow(refusal("cannot find"));
    await expect(readTrees(git, [tree])).rejects.toThrow(refusal("is a link or a submodule"));
  });
});

describe("comparing", () => {
  it("finds the files at the end of a track", async () => {
    const kata = sampleKata();

    const end = await endTreeOf(temporaryFolder().system, kata, "wrap");

    expect(textOf(end, SUBJECT)).toContain("this.rate()");
    expect(textOf(end, "test/quote.test.ts")).toContain("FixedRateQuote");
  });

  it("shows two trees as a diff", async () => {
    const [from, to] = [treeOf({ "a.ts": "old\n" }), treeOf({ "a.ts": "new\n" })];

    expect(await diffTrees(temporaryFolder().system, from, to)).toMatch(/\n-old\n\+new$/);
  });

  it("follows a renamed file, and counts no lines in a binary one", async () => {
    const [from, to] = [treeOf({ "a.ts": "one\n" }), treeOf({ "b.ts": "one\n", logo: PICTURE })];

    expect(await changesBetweenTrees(temporaryFolder().system, from, to)).toEqual([
      { from: "a.ts", path: "b.ts", lines: 0 },
      { from: "logo", path: "logo", lines: 0 },
    ]);
  });
});

function repository(hash = "sha1") {
  const folder = temporaryFolder();
  folder.git("init", "--quiet", "--template=", `--object-format=${hash}`);
  return { folder, git: new Git(folder.system, folder.root) };
}

async function patchBetween(git, from, to) {
  const parent = await commitLegacy(git, from);
  return patchOf(git, await commitTree(git, to, { message: "Change\n", index: 1, parent }));
}

async function treeAt(git, commit) {
  return (await readTrees(git, [commit]))(commit);
}

function treeOf(contents) {
  const fileOf = (content) => ({ content: Buffer.from(content), executable: false });
  return new Map(Object.entries(contents).map(([path, content]) => [path, fileOf(content)]));
}
