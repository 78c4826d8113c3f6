import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

/**
 * @typedef {{ seconds: number, peakMegabytes: number, code: number, stdout: string }} Timing
 * @typedef {{ cwd: string, env?: NodeJS.ProcessEnv, memory?: boolean }} Options
 */

/**
 * Runs node with these arguments. Memory is the resident size of all its processes, sampled with
 * `ps`, so it is not measured on Windows.
 * @param {string[]} args
 * @param {Options} options
 * @returns {Promise<Timing>}
 */
export async function timeNode(args, { cwd, env, memory = false }) {
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  let peakMegabytes = 0;
  const sample = () => (peakMegabytes = Math.max(peakMegabytes, treeMegabytes(child.pid ?? 0)));
  const sampler = memory && process.platform !== "win32" ? setInterval(sample, 1000) : undefined;
  const [stdout, [code]] = await Promise.all([text(child.stdout), once(child, "close")]);
  clearInterval(sampler);
  return { seconds: (performance.now() - start) / 1000, peakMegabytes, code, stdout };
}

/**
 * @param {number} rounds
 * @param {(round: number) => Promise<number>} measure
 * @returns {Promise<number>}
 */
export async function median(rounds, measure) {
  const values = [];
  for (let round = 0; round < rounds; round++) values.push(await measure(round));
  return middleOf(values);
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function middleOf(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/**
 * @param {number} root
 * @returns {number}
 */
function treeMegabytes(root) {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family)
    for (const [id = 0, parent] of rows) if (parent === member) family.add(id);
  return (
    rows.reduce((sum, [id = 0, , kilobytes = 0]) => sum + (family.has(id) ? kilobytes : 0), 0) /
    1024
  );
}
