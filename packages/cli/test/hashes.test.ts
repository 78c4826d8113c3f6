import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, it } from "vitest";
import { Project } from "./project.ts";
import { Sandbox } from "./sandbox.ts";

const WORK = "work/parcel";
const PICTURE = Buffer.from([0, 1, 2, 255]);

describe.skipIf(process.platform === "win32")("where git prefers SHA-256", () => {
  it.each([
    ["by a variable", (box) => (box.env.GIT_DEFAULT_HASH = "sha256")],
    [
      "by a setting",
      (box) => box.write("../home/.gitconfig", "[init]\ndefaultObjectFormat=sha256"),
    ],
    ["as its built-in default", preferSha256],
  ])("%s, a workspace and an export have the usual commit ids", async (_, prefer) => {
    const [usual, box] = [new Sandbox().withKata("parcel"), new Sandbox().withKata("parcel")];
    prefer(box);

    const tips = async (machine) => {
      await machine.kata("start", "parcel");
      await machine.kata("export", "parcel", "team");
      return [WORK, "team"].map((folder) => machine.git(folder, "rev-parse", "wrap"));
    };

    expect(await tips(box)).toEqual(await tips(usual));
  });

  it("measure reads a SHA-256 project", async () => {
    const project = new Project();
    preferSha256(project);
    project.remove("shop/.git");
    project.git("shop", "init", "--quiet");
    project.install(["vitest", "@vitest/coverage-v8"]).save("Legacy", {
      "package.json": '{ "type": "module", "scripts": { "test": "vitest run" } }',
      "src/one.js": "export function one() {\n  return 1;\n}\n",
    });
    project.save("Test", {
      "one.test.js": `import { one } from "./src/one.js"; import { it } from "vitest"; it("runs", one);`,
    });

    const { stages } = await project.measure("shop", "HEAD", "--subject", "src/**");

    expect(stages.at(-1)).toMatchObject({
      commit: expect.stringMatching(/^[0-9a-f]{64}$/),
      lines: { covered: 1, total: 1 },
    });
  });

  it("save --commit lands a kata in a SHA-256 clone", async () => {
    const box = new Sandbox().withKata("parcel");
    preferSha256(box);
    box.makeClone();

    expect((await box.kata("save", "parcel", "--commit")).code).toBe(0);
    expect(box.git("", "log", "-1", "--format=%H %s")).toMatch(/^\w{64} Record the coverage/);
    expect(box.git("", "status", "--porcelain")).toBe("");
  });
});

describe("a workspace that is SHA-256 already", () => {
  it("keeps commits and uncommitted work through start, goto and resume", async () => {
    const box = await withSha256Workspace(new Sandbox().withKata("parcel"));
    box.commit(WORK, "Mine", { "mine.md": "committed" });
    box.write(`${WORK}/notes.md`, "uncommitted");

    for (const words of ["start parcel", "goto wrap 2", "next", "resume"]) {
      expect((await box.kata(...words.split(" "))).code).toBe(0);
    }

    expect(box.git(WORK, "log", "-1", "--format=%H %s")).toMatch(/^\w{64} Mine$/);
    expect(box.git(WORK, "status", "--porcelain", "--branch")).toBe("## practice\n?? notes.md");
  });

  it("gets back, once, the commits that release 0.1.0 dropped from a branch", async () => {
    const box = await withSha256Workspace(new Sandbox().withKata("parcel"));
    box.commit(WORK, "Amended away", { "mine.md": "mine" });
    box.git(WORK, "commit", "--amend", "--message=Mine");
    box.git(WORK, "update-ref", "-m", "kata", "refs/heads/practice", "legacy");
    box.remove(`${WORK}/.git/kata/state.json`);

    const { said } = await box.kata("start", "parcel");

    expect(said).toContain("practice had commits of yours. They are on the branch mine/practice.");
    expect(box.git(WORK, "log", "--format=%s", "--branches=mine/*", "^legacy")).toBe("Mine");
    box.git(WORK, "branch", "-D", "mine/practice");
    expect((await box.kata("start", "parcel")).said).not.toContain("mine/practice");
  });

  it("opens a kata whose binary patch was made with SHA-1", async () => {
    const box = new Sandbox().withKata("parcel");
    await box.addTracks("parcel", { art: { stages: [["Draw", { "logo.png": PICTURE }]] } });
    box.remove("work");

    await withSha256Workspace(box);

    expect((await box.kata("goto", "art", "1")).code).toBe(0);
    expect(fs.readFileSync(box.path(WORK, "logo.png"))).toEqual(PICTURE);
  });

  it("saves binary patches that open in a SHA-1 workspace", async () => {
    const box = await withSha256Workspace(new Sandbox().withKata("parcel"));
    box.git(WORK, "checkout", "--quiet", "wrap");
    box.commit(WORK, "Draw", { "logo.png": Buffer.from([0]) });
    box.commit(WORK, "Draw again", { "logo.png": PICTURE });
    await box.kata("save");
    box.remove("work");

    expect((await box.kata("goto", "parcel", "wrap", "last")).code).toBe(0);
    expect(fs.readFileSync(box.path(WORK, "logo.png"))).toEqual(PICTURE);
  });
});

/** Puts first on the PATH a git that makes SHA-256 repositories unless it is told otherwise. */
function preferSha256(box) {
  const git = execFileSync("which", ["git"]).toString().trim();
  box.write("../bin/git", `#!/bin/sh\nGIT_DEFAULT_HASH=sha256 exec "${git}" "$@"\n`);
  fs.chmodSync(box.path("../bin/git"), 0o755);
  box.env.PATH = box.path("../bin") + delimiter + box.env.PATH;
}

async function withSha256Workspace(box) {
  box.git("", "init", "--quiet", "--object-format=sha256", "--initial-branch=practice", WORK);
  expect((await box.kata("start", "parcel")).stderr).toBe("");
  box.git(WORK, "reset", "--quiet", "--hard");
  return box;
}
