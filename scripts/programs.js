import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";

/**
 * @typedef {object} Call
 * @property {string} cwd
 * @property {NodeJS.ProcessEnv} env
 * @property {number} [exitCode] the one to expect, 0 by default
 */

/** This environment, without what the package manager that started this script has added. */
export const plainEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache))|pnpm_|INIT_CWD|NODE_PATH|KATA_HOME)/i.test(name),
  ),
);

/**
 * @param {string[]} args
 * @param {Call} call
 * @returns {string} standard output
 */
export function runNpm(args, call) {
  if (process.platform !== "win32") return runProgram("npm", args, call);
  // npm.cmd could only be started through a shell.
  const cli = path.join(path.dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  return runProgram(process.execPath, [cli, ...args], call);
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {Call} call
 * @returns {string} standard output
 */
export function runProgram(program, args, { cwd, env, exitCode = 0 }) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, exitCode, `${program} ${args.join(" ")} in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}
