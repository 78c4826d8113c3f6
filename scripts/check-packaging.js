// Uses the katas the three ways that leave the clone: installed from a tarball, installed from a
// git URL, and exported. Each runs in an empty folder, with plain npm. Needs the npm registry.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { discard } from "../bin/patient-files.js";
import { plainEnvironment, runNpm, runProgram } from "./programs.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "kata-packaging-")));
const env = {
  ...plainEnvironment,
  XDG_CACHE_HOME: path.join(scratch, "cache"),
  NO_COLOR: "1",
};

try {
  npm(root, ["pack", "--pack-destination", scratch]);
  const [tarball = ""] = fs.readdirSync(scratch).filter((name) => name.endsWith(".tgz"));
  checkInstall("tarball", [path.join(scratch, tarball)]);
  checkInstall("git", ["--allow-git=root", `git+${pathToFileURL(root).href}`]);
  checkExport();
} finally {
  discard(scratch);
}

/**
 * @param {string} name
 * @param {string[]} source what follows npm install
 */
function checkInstall(name, source) {
  const folder = path.join(scratch, name);
  const workspace = path.join(folder, "work", "item-pricer");
  fs.mkdirSync(folder);
  npm(folder, ["install", "--prefix", ".", ...source]);
  /** @type {(cwd: string, args: string[], exitCode?: number) => string} */
  const kata = (cwd, args, exitCode) => npm(cwd, ["exec", "--no", "--", "kata", ...args], exitCode);

  assert.match(kata(folder, ["tour"]), /gain against cost[^]*npx(\.cmd)? kata start item-pricer/);
  assert.match(
    kata(folder, ["start", "item-pricer"]),
    /work\/item-pricer is on the branch practice/,
  );
  assert.match(kata(workspace, ["check"], 1), /✓ behaviour[^]*There is no unit test yet/);
  run(workspace, "git", ["checkout", "wrap", "--", "."]);
  assert.match(kata(folder, ["check"]), /Solved/);
  assert.match(npm(workspace, ["exec", "--no", "--", "vitest", "run"]), /2 passed/);
  assert.match(kata(folder, ["scan", "work/item-pricer"]), /price-rise\.ts/);
  console.log(`Installed from ${name}: tour, start, check and scan work.`);
}

function checkExport() {
  const folder = path.join(scratch, "exported");
  run(root, process.execPath, ["bin/kata.js", "export", "order-service", folder]);
  npm(folder, ["install"]);
  for (const branch of ["main", "di", "field-injection"]) {
    run(folder, "git", ["checkout", "--quiet", branch]);
    assert.match(npm(folder, ["test"]), /\d+ passed/);
    npm(folder, ["run", "typecheck"]);
  }
  assert.match(
    fs.readFileSync(path.join(folder, "coverage", "lcov.info"), "utf8"),
    /order-service\.ts/,
  );
  console.log("Exported: npm install and npm test pass, and lcov is written.");
}

/**
 * @param {string} cwd
 * @param {string[]} args
 * @param {number} [exitCode]
 * @returns {string}
 */
function npm(cwd, args, exitCode) {
  return runNpm(args, { cwd, env, exitCode });
}

/**
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 * @returns {string}
 */
function run(cwd, program, args) {
  return runProgram(program, args, { cwd, env });
}
