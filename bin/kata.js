#!/usr/bin/env node
// Plain, old-fashioned JavaScript: it has to run on a Node too old for everything else.
import { nodeVersionProblem } from "./node-version.js";

const tooOld = nodeVersionProblem(process.versions.node);
if (tooOld) refuse(tooOld);
else import("./launch.js").then((launcher) => launcher.launch()).then(refuse, refuse);

/** @param {unknown} problem */
function refuse(problem) {
  if (!problem) return;
  console.error(problem instanceof Error ? problem.message : problem);
  process.exitCode = 2;
}
