// Runs turbo with telemetry off, and says what to type where turbo itself would only fail.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { folderNameProblem } from "../bin/folder-name.js";
import { librariesProblem, madeByNpm } from "../bin/libraries.js";
import { nodeVersionProblem } from "../bin/node-version.js";
import { foldersWithPnpm, scriptCommand, spellingOf } from "../bin/spelling.js";
import { thisLaunch } from "../bin/this-launch.js";

const launch = thisLaunch();
const turbo = path.join(launch.root, "node_modules", "turbo", "bin", "turbo");
const problem =
  nodeVersionProblem(process.versions.node) ??
  pnpmProblem() ??
  librariesProblem(launch.root, spellingOf(launch)) ??
  placeProblem();

if (problem) {
  console.error(problem);
  process.exitCode = 2;
} else {
  const env = {
    ...process.env,
    TURBO_TELEMETRY_DISABLED: "1",
    KATA_NODE_VERSION: process.versions.node,
  };
  const run = spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], {
    stdio: "inherit",
    env,
  });
  process.exitCode = run.status ?? 1;
}

/** @returns {string | undefined} */
function pnpmProblem() {
  const { env, root } = launch;
  if (foldersWithPnpm(env).length > 0 && existsSync(turbo) && !madeByNpm(root)) return undefined;
  const command = scriptCommand(launch, env.npm_lifecycle_event ?? "test");
  return `The tests are installed and run with a recent pnpm, which npx can fetch. Type:\n  ${command}`;
}

/** @returns {string | undefined} */
function placeProblem() {
  // Here the test files lie in the clone too, and in their paths vitest also misreads a %.
  const found = folderNameProblem(launch.root, "#?%");
  return found && `${found.problem}\n${found.nextStep}`;
}
