import fs from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { ROOT, Sandbox } from "./sandbox.ts";

const KATA = "katas/parcel";
const WORK = "work/parcel";
const APPLE_DOUBLE = Buffer.from("\0\x05\x16\x07\0\x02\0\0Mac OS X", "latin1");

let clean;

beforeAll(async () => {
  clean = new Sandbox();
  await clean.kata("new", "parcel");
});

it("a kata in which file managers have been has the same commits, and verifies", async () => {
  const box = clean.copy();
  box.remove("work");
  litter(box.path("katas"));
  box.write(`${KATA}/legacy/__MACOSX/src/._counter.ts`, APPLE_DOUBLE);

  expect((await box.kata("verify")).code).toBe(0);
  await box.kata("start", "parcel");
  expect(box.git(WORK, "rev-parse", "wrap")).toBe(clean.git(WORK, "rev-parse", "wrap"));
});

it("clutter in packages/ causes no new build, and reaches no new kata and no export", async () => {
  const box = new Sandbox().withTooling();
  const kata = (...args) => box.node(["bin/kata.js", ...args]);
  await kata("list");
  const [build] = box.list(".kata/build");
  litter(box.path("packages"));
  litter(box.path(".kata/build", build));

  await kata("new", "parcel");
  await kata("export", "parcel", "team");

  expect(box.list(".kata/build")).toEqual([build]);
  expect(box.list(`.kata/build/${build}`)).toContain(".DS_Store");
  expect(namesBelow(box.path(KATA))).toEqual(namesBelow(clean.path(KATA)));
  expect(box.git("team", "ls-files")).not.toMatch(/\._|desktop\.ini/);
});

it("vitest takes no ._ file for a test", async () => {
  const box = new Sandbox().withTooling();
  litter(box.path("packages/system"));

  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  const { stdout } = await box.node([vitest, "list", "--filesOnly"], { cwd: "packages/system" });

  expect(stdout).toContain("test/system.test.ts");
  expect(stdout).not.toContain("._");
});

it("a folder that holds only clutter counts as empty", async () => {
  const box = new Sandbox().withKata("parcel");
  for (const folder of [WORK, "team"]) box.write(`${folder}/.DS_Store`, APPLE_DOUBLE);

  expect((await box.kata("start", "parcel")).code).toBe(0);
  expect((await box.kata("export", "parcel", "team")).code).toBe(0);
});

it("a solution passes among clutter", async () => {
  const box = clean.copy();
  box.git(WORK, "checkout", "--quiet", "wrap", "--", ".");
  for (const folder of ["src", "test"]) litter(box.path(WORK, folder));

  expect((await box.kata("check", "parcel")).said).toContain("Solved");
});

it("a kata that holds such files on purpose, or in its stages, still verifies", async () => {
  const box = clean.copy();
  box.git(WORK, "checkout", "--quiet", "legacy");
  box.commit(WORK, "Add files", {
    "test/desktop.ini": "[settings]\n",
    "test/settings.ts": 'export const SETTINGS = "desktop.ini";\n',
  });
  await box.kata("save", "parcel");
  box.git(WORK, "checkout", "--quiet", "wrap");
  box.commit(WORK, "Commit everything", {
    "desktop.ini": "[.ShellClassInfo]\n",
    "src/._rate-card.ts": APPLE_DOUBLE,
  });
  await box.kata("save", "parcel");
  box.remove("work");
  for (const copy of ["legacy", "after/wrap"]) box.write(`${KATA}/${copy}/src/Desktop.ini`, "");

  expect((await box.kata("verify")).code).toBe(0);
  await box.kata("start", "parcel");
  expect(box.read(`${WORK}/test/desktop.ini`)).toBe("[settings]\n");
});

/** Leaves in every folder what Finder and Explorer do. */
function litter(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) litter(join(folder, entry.name));
    fs.writeFileSync(join(folder, `._${entry.name}`), APPLE_DOUBLE);
  }
  for (const name of [".DS_Store", "Thumbs.db"]) fs.writeFileSync(join(folder, name), APPLE_DOUBLE);
  fs.writeFileSync(join(folder, "desktop.ini"), "[.ShellClassInfo]\r\n");
}

function namesBelow(folder) {
  return new Set(fs.readdirSync(folder, { recursive: true }));
}
