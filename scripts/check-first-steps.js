// Takes a learner's first steps as the README gives them, through npx pnpm, on any system. It works
// in a fresh clone of the last commit, in a folder with a space and an accent. Needs the registry.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { discard } from "../bin/patient-files.js";
import { thisLaunch } from "../bin/this-launch.js";
import { plainEnvironment, runNpm, runProgram } from "./programs.js";

const env = { ...plainEnvironment, NO_COLOR: "1" };
const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "kata-steps-")));
const clone = path.join(scratch, "première kata");
const workspace = path.join(clone, "work", "item-pricer");
const notes = path.join(workspace, "notes.md");

try {
  git(scratch, "clone", "--quiet", thisLaunch().root, clone);
  assert.match(kata(["tour"]), /gain against cost[^]*npx(\.cmd)? pnpm(@12)? kata start/);
  assert.match(kata(["start", "item-pricer"]), /work\/item-pricer is on the branch practice/);
  assert.match(kata(["check"], 1), /✓ behaviour[^]*There is no unit test yet/);

  fs.writeFileSync(notes, "mine");
  assert.match(kata(["goto", "wrap", "last"]), /uncommitted work is kept/);
  assert.match(kata(["check"]), /It passes/);
  kata(["resume"]);
  assert.equal(fs.readFileSync(notes, "utf8"), "mine");

  assert.equal(git(clone, "status", "--porcelain"), "");
  console.log("In a fresh clone: tour, start, check, goto and resume work.");
} finally {
  discard(scratch);
}

/**
 * @param {string[]} args
 * @param {number} [exitCode]
 * @returns {string}
 */
function kata(args, exitCode) {
  // The version is named, because a global pnpm may be too old.
  return runNpm(["exec", "--yes", "--", "pnpm@12", "kata", ...args], { cwd: clone, env, exitCode });
}

/**
 * @param {string} cwd
 * @param {...string} args
 * @returns {string}
 */
function git(cwd, ...args) {
  return runProgram("git", args, { cwd, env });
}
