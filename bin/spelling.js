// A suggested command has to work when it is pasted, so it follows how this one was started.
import fs from "node:fs";
import path from "node:path";

/**
 * @typedef {object} Launch
 * @property {string} root the clone, or the installed package
 * @property {boolean} installed
 * @property {string} cwd the working folder of this process
 * @property {NodeJS.ProcessEnv} env
 * @property {NodeJS.Platform} platform
 */

/**
 * @typedef {object} Spelling
 * @property {string} kata starts the tool
 * @property {string} npx
 * @property {string} install installs the libraries
 * @property {string} reinstall does so even where the package manager sees nothing to do
 */

const PNPM_MAJOR = 12;

/** Earlier ones cannot read the lockfile or the settings. */
const OLDEST_PNPM = 11;
const NPX_CACHE = /[\\/]_npx[\\/]/;

/**
 * @param {Launch} launch
 * @returns {Spelling}
 */
export function spellingOf(launch) {
  const npx = typed(launch, "npx");
  if (launch.installed) {
    const install = `${pnpmMajor(launch.env) > 0 ? samePnpm(launch) : typed(launch, "npm")} install`;
    return { kata: installedKata(launch), npx, install, reinstall: install };
  }
  const pnpm = pnpmMajor(launch.env) >= OLDEST_PNPM ? samePnpm(launch) : fetchedPnpm(launch);
  const install = `${pnpm}${dirOption(launch)} install`;
  return { kata: clonedKata(launch), npx, install, reinstall: `${install} --force` };
}

/**
 * Runs a script of the clone with a pnpm that installs first, and that is then on the PATH.
 * @param {Launch} launch
 * @param {string} script
 * @returns {string}
 */
export function scriptCommand(launch, script) {
  return `${fetchedPnpm(launch)}${dirOption(launch)} ${script}`;
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {boolean}
 */
export function startedByOldPnpm(env) {
  return pnpmMajor(env) < OLDEST_PNPM;
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {string[]} the folders on the PATH that hold a pnpm
 */
export function foldersWithPnpm(env) {
  return onPath(env, ["pnpm", "pnpm.cmd", "pnpm.exe"]);
}

/**
 * @param {Launch} launch
 * @returns {string}
 */
function clonedKata(launch) {
  const { env, cwd } = launch;
  const isKataScript = env.npm_lifecycle_event === "kata";
  // With an option such as --dir, a package manager runs a script that it would not find by itself.
  if (isKataScript && nearest(userFolder(launch), "package.json") !== cwd && env.INIT_CWD) {
    return byNode(launch);
  }
  if (pnpmMajor(env) > 0) return `${samePnpm(launch)} kata`;
  if (isKataScript && env.npm_config_user_agent?.startsWith("npm/")) {
    return `${typed(launch, "npm")} run kata --`;
  }
  return byNode(launch);
}

/**
 * Where npx finds no kata command, it would fetch an unrelated package of that name.
 * @param {Launch} launch
 * @returns {string}
 */
function installedKata(launch) {
  if (nearest(launch.cwd, "node_modules/.bin/kata")) return `${typed(launch, "npx")} kata`;
  const isGlobal = onPath(launch.env, ["kata"]).some((folder) => !NPX_CACHE.test(folder));
  return isGlobal ? typed(launch, "kata") : byNode(launch);
}

/**
 * @param {Launch} launch
 * @returns {string}
 */
function samePnpm(launch) {
  const { env } = launch;
  // npx sets the local prefix, and pnpm does not.
  if (NPX_CACHE.test(env.npm_execpath ?? "") || env.npm_config_local_prefix) {
    return fetchedPnpm(launch);
  }
  return env.COREPACK_ROOT ? `${typed(launch, "corepack")} pnpm` : typed(launch, "pnpm");
}

/**
 * Unless a version is named, npx prefers a global pnpm, however old.
 * @param {Launch} launch
 * @returns {string}
 */
function fetchedPnpm(launch) {
  const { env } = launch;
  const hasRival =
    startedByOldPnpm(env) || foldersWithPnpm(env).some((folder) => !NPX_CACHE.test(folder));
  return `${typed(launch, "npx")} pnpm${hasRival ? `@${PNPM_MAJOR}` : ""}`;
}

/**
 * Inside work/<kata>/, pnpm would take that folder for the project.
 * @param {Launch} launch
 * @returns {string}
 */
function dirOption(launch) {
  const way = wayTo(launch, launch.root);
  return way === "" ? "" : ` --dir ${way}`;
}

/**
 * @param {Launch} launch
 * @returns {string}
 */
function byNode(launch) {
  return `node ${wayTo(launch, path.join(launch.root, "bin", "kata.js"))}`;
}

/**
 * @param {Launch} launch
 * @param {string} target
 * @returns {string} its path from where the user stands, as one word for their shell
 */
function wayTo(launch, target) {
  const relative = path.relative(userFolder(launch), target);
  const way = (relative.length <= target.length ? relative : target).replaceAll(path.sep, "/");
  if (/^[\w./:+-]*$/.test(way)) return way;
  return launch.platform === "win32" ? `"${way}"` : `'${way.replaceAll("'", "'\\''")}'`;
}

/**
 * A package manager runs scripts from the package's folder, and notes where the user stood.
 * @param {Launch} launch
 * @returns {string}
 */
function userFolder({ env, cwd }) {
  return (env.npm_lifecycle_event && env.npm_lifecycle_event !== "npx" && env.INIT_CWD) || cwd;
}

/**
 * PowerShell refuses the .ps1 form of a command by default. The .cmd form runs in every shell.
 * @param {Launch} launch
 * @param {string} program
 * @returns {string}
 */
function typed({ platform, env }, program) {
  const script = `${program}.cmd`;
  return platform === "win32" && onPath(env, [script]).length > 0 ? script : program;
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {number} NaN when no pnpm started this process
 */
function pnpmMajor(env) {
  return Number(/^pnpm\/(\d+)/.exec(env.npm_config_user_agent ?? "")?.[1]);
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {string[]} names
 * @returns {string[]} the folders that hold one of them
 */
function onPath(env, names) {
  return (env.PATH ?? "")
    .split(path.delimiter)
    .filter((folder) => folder && names.some((name) => fs.existsSync(path.join(folder, name))));
}

/**
 * @param {string} folder
 * @param {string} name
 * @returns {string | undefined} the folder, or the first one above it, that holds the name
 */
function nearest(folder, name) {
  if (fs.existsSync(path.join(folder, name))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : nearest(parent, name);
}
