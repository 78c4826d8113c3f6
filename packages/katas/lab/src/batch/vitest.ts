import { availableParallelism } from "node:os";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { literally } from "@katas/system";
import { createVitest, type Reporter, type Vitest } from "vitest/node";
import { exactCounts } from "./exact-counts.ts";
import { COVERED, type Plan, ROOMY_NURSERY } from "./protocol.ts";

/** A VM context cannot require an ES module. Told so, Node picks a library's CommonJS build. */
const REQUIRE_ONLY_COMMONJS = ["--no-experimental-require-module"].filter((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

/** A worker that keeps its context makes far less garbage, and can spare the memory. */
const SMALL_NURSERY = "--max-semi-space-size=4";

interface Settings {
  reporter: Reporter;
  /** Whether coverage is counted. */
  counts: boolean;
  shared?: Plan["shared"];
}

export async function openVitest(
  root: string,
  { reporter, counts, shared }: Settings,
): Promise<Vitest> {
  const isCounted = (file: string): boolean => {
    const [folder = "", ...rest] = relative(root, file).split(sep);
    const wanted = vitest.config.coverage.include ?? [];
    return folder.includes(`-${COVERED}-exact-`) && wanted.includes(coverGlob(rest.join("/")));
  };
  const vitest: Vitest = await createVitest(
    "test",
    {
      config: false,
      root,
      watch: false,
      // The files are named by the plan. Listed here, each would be matched against every covered file.
      include: [],
      passWithNoTests: true,
      allowOnly: false,
      // The type checker refuses them unless the stage asks for them in its tsconfig.json.
      globals: true,
      cache: false,
      silent: true,
      // The parent keeps the time, because it can also stop a loop that never yields.
      testTimeout: 0,
      hookTimeout: 0,
      pool: shared ? "forks" : "vmForks",
      // A worker runs file after file; under vmForks, each in a new VM context.
      isolate: false,
      // Mixed, a kata whose tests wait runs beside one whose tests calculate.
      sequence: shared ? { shuffle: { files: true }, seed: 1 } : {},
      // Tests on real dependencies, which are seldom counted, spend much of their time waiting.
      maxWorkers: Math.min(availableParallelism() + (counts ? 0 : 1), 8),
      // While it counts, V8 keeps every old context, and each file takes longer than the last.
      vmMemoryLimit: counts ? "100MB" : "130MB",
      execArgv: [
        shared ? SMALL_NURSERY : ROOMY_NURSERY,
        ...REQUIRE_ONLY_COMMONJS,
        "--import",
        new URL("preload.js", import.meta.url).href,
      ],
      setupFiles: [fileURLToPath(new URL("setup.js", import.meta.url))],
      alias: { "vitest-environment-page": fileURLToPath(new URL("page.js", import.meta.url)) },
      provide: { batchFolder: root, shared },
      reporters: [reporter],
      coverage: {
        enabled: counts,
        provider: "v8",
        reporter: [],
        reportOnFailure: true,
        reportsDirectory: join(root, ".coverage"),
      },
    },
    {
      cacheDir: join(root, ".vite"),
      plugins: [exactCounts(isCounted)],
      // For a page, vite would load no file from outside the root, such as the harness. Nothing listens.
      server: { fs: { strict: false } },
    },
  );
  await vitest.standalone();
  return vitest;
}

export async function runPlan(vitest: Vitest, plan: Plan): Promise<void> {
  const { root, coverage } = vitest.config;
  coverage.include = plan.cover.map(coverGlob);
  const project = vitest.getRootProject();
  const files = plan.tests.map((file) => join(root, file).replaceAll(sep, "/"));
  await vitest.runTestSpecifications(
    files.map((file) => project.createSpecification(file)),
    true,
  );
}

function coverGlob(file: string): string {
  return `*-${COVERED}-*/${literally(file)}`;
}
