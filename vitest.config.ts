import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig, type Plugin } from "vitest/config";

const WORK = fileURLToPath(new URL("work/", import.meta.url)).replaceAll("\\", "/");

/** From here, a learner's tests would run without the guard that their own settings put in place. */
const refuseWorkspaces: Plugin = {
  name: "kata:refuse-workspaces",
  load(id) {
    if (!id.startsWith(WORK)) return undefined;
    const [kata] = id.slice(WORK.length).split("/");
    throw new Error(
      `The tests of work/${kata} need that folder's own settings, which turn the guard on.\n` +
        `Go there first (cd work/${kata}), then run: npx vitest`,
    );
  },
};

// For every package and kata that has no settings of its own.
export default defineConfig({
  plugins: [refuseWorkspaces],
  // On some disks and in ZIP files, macOS puts a ._name beside each file. It is no test.
  test: { exclude: [...defaultExclude, "**/._*"] },
});
