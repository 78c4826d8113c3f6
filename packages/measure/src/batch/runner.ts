// The process that runs a batch: one vitest over the folders of many stages.
import { availableParallelism } from "node:os";
import { join, sep } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { literally } from "@katas/system";
import { createVitest } from "vitest/node";
import { COVERED, EVENT_MARK, type Plan, type RunnerEvent } from "./protocol.ts";
import { EventReporter } from "./reporter.ts";

const root = process.cwd();
const send = (event: RunnerEvent): void => console.log(`\n${EVENT_MARK}${JSON.stringify(event)}`);

endWithParent();
// Loaded while the parent is still writing stages, or while a learner is still typing.
await import("@vitest/coverage-v8").then((provider) => provider.default.getProvider());
const plan = JSON.parse(await text(process.stdin)) as Plan;

const vitest = await createVitest(
  "test",
  {
    config: false,
    root,
    watch: false,
    // The files are named below. Listed here, each would be matched against every covered file.
    include: [],
    passWithNoTests: true,
    allowOnly: false,
    cache: false,
    silent: true,
    // The parent keeps the time, because it can also stop a loop that never yields.
    testTimeout: 0,
    hookTimeout: 0,
    pool: "vmForks",
    maxWorkers: Math.min(availableParallelism(), 8),
    // While it counts, V8 keeps every old context, and each file takes longer than the last.
    vmMemoryLimit: plan.cover.length > 0 ? "100MB" : "130MB",
    execArgv: ["--import", new URL("preload.js", import.meta.url).href],
    setupFiles: [fileURLToPath(new URL("setup.js", import.meta.url))],
    provide: { batchFolder: root },
    reporters: [new EventReporter(root, send)],
    coverage: {
      enabled: plan.cover.length > 0,
      provider: "v8",
      include: plan.cover.map((file) => `*-${COVERED}-*/${literally(file)}`),
      reporter: [],
      reportOnFailure: true,
      reportsDirectory: join(root, ".coverage"),
    },
  },
  { cacheDir: join(root, ".vite") },
);
await vitest.standalone();
const project = vitest.getRootProject();
const files = plan.tests.map((file) => join(root, file).replaceAll(sep, "/"));
await vitest.runTestSpecifications(
  files.map((file) => project.createSpecification(file)),
  true,
);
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
