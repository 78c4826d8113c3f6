// A virus scanner holds a new file for a moment, and until it lets go, nothing can move or remove
// that file. packages/system waits in the same way, but it cannot be loaded before it is built.
import fs from "node:fs";

const HELD = ["EPERM", "EBUSY", "EACCES"];
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/**
 * @param {string} from
 * @param {string} to
 */
export function rename(from, to) {
  patiently(PAUSES_MS, () => fs.renameSync(from, to));
}

/**
 * @param {string} file
 * @param {number[]} pauses
 */
export function remove(file, pauses = PAUSES_MS) {
  patiently(pauses, () => {
    // On some Node 24 releases, rmSync passes over a link that leads nowhere.
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.unlinkSync(file);
    else fs.rmSync(file, { recursive: true, force: true });
  });
}

/**
 * Removes what is no longer needed, if it can.
 * @param {string} file
 */
export function discard(file) {
  try {
    remove(file, PAUSES_MS.slice(0, 4));
  } catch {
    // It only takes up room.
  }
}

/**
 * @param {number[]} pauses
 * @param {() => void} attempt
 */
function patiently(pauses, attempt) {
  for (const pause of pauses) {
    try {
      return attempt();
    } catch (error) {
      if (!HELD.includes(/** @type {NodeJS.ErrnoException} */ (error).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  attempt();
}
