// A virus scanner holds a new file for a moment, and until it lets go, nothing can move or remove
// that file.
const HELD = ["EPERM", "EBUSY", "EACCES"];

/** The pauses between attempts, in milliseconds. */
export const LONG = [10, 20, 50, 100, 200, 400, 800, 1600];
export const BRIEF = LONG.slice(0, 4);

/** Tries again after each pause, for as long as the file is held. */
export function patiently(
  pauses: readonly number[],
  attempt: () => void,
  alsoPassing: readonly string[] = [],
): void {
  for (const pause of pauses) {
    try {
      return attempt();
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (!HELD.includes(code) && !alsoPassing.includes(code)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  attempt();
}
