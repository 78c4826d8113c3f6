// The process that runs a batch: one vitest over the folders of many stages.
import { text } from "node:stream/consumers";
import { NodeFiles } from "@katas/system";
import { EVENT_MARK, type Plan, REHEARSE, type RunnerEvent } from "./protocol.ts";
import { rehearse } from "./rehearsal.ts";
import { EventReporter } from "./reporter.ts";
import { openVitest, runPlan } from "./vitest.ts";

const root = process.cwd();
let rehearsing = false;
const send = (event: RunnerEvent): void => {
  if (!rehearsing) console.log(`\n${EVENT_MARK}${JSON.stringify(event)}`);
};
const reporter = new EventReporter(root, send);

endWithParent();
let planArrived = false;
const input = text(process.stdin).finally(() => (planArrived = true));
// Loaded while the parent is still writing stages, or while a learner is still typing.
await import("@vitest/coverage-v8").then((provider) => provider.default.getProvider());

rehearsing = process.argv.includes(REHEARSE) && !planArrived;
const rehearsed = rehearsing ? await rehearse(new NodeFiles(), root, reporter) : undefined;
rehearsing = false;

const plan = JSON.parse(await input) as Plan;
const counts = plan.cover.length > 0;
const { shared } = plan;
await runPlan(rehearsed ?? (await openVitest(root, { reporter, counts, shared })), plan);
// The parent kills us on hearing this, which is quicker than a tidy end.
send({ type: "done" });

/** A parent that is killed outright cannot stop us, and a hung worker would spin for ever. */
function endWithParent(): void {
  if (process.platform === "win32") return;
  const parent = process.ppid;
  const killGroup = (): void => void process.kill(0, "SIGKILL");
  process.stdout.on("error", killGroup);
  setInterval(() => process.ppid !== parent && killGroup(), 500).unref();
}
