// Runs before pnpm installs. An old pnpm cannot read the lockfile or the settings: it would
// overwrite the first and ignore the second.
import { spellingOf, startedByOldPnpm } from "../bin/spelling.js";
import { thisLaunch } from "../bin/this-launch.js";

if (startedByOldPnpm(process.env)) {
  console.error(
    `This pnpm is too old to install the katas. Type:\n  ${spellingOf(thisLaunch()).install}`,
  );
  process.exitCode = 2;
}
