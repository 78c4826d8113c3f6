import { join } from "node:path";
import { mapTree, surroundingsOf, type Tree, treeDigest, writeTree } from "@katas/catalog";
import { allWhenSettled, digest, KataError } from "@katas/system";
import type { Laboratory } from "../laboratory.ts";
import { linkOwnLibraries } from "./libraries.ts";
import {
  COVERED,
  type ErrorReport,
  type FileCoverage,
  SPOILED_CONTEXT,
  STUBBED_VARIABLES,
  type World,
} from "./protocol.ts";
import type { Counting, RunnerEvent, TestReport } from "./protocol.ts";
import { RunnerProcess, type Session } from "./runner-process.ts";
import { canShareContext, librariesOf } from "./sharing.ts";

export interface TestJob {
  tree: Tree;
  tests: string[];
  world: World;
  /** The files whose coverage is wanted. */
  cover: string[];
  /** Exact, unless it says otherwise. */
  counting?: Counting;
  timeoutSeconds: number;
  /** Its test files may share a context with those of other jobs, if the tree allows that. */
  mayShare?: boolean;
}

/** Paths are relative to the job's tree. */
export interface TestRun {
  tests: (TestReport & { file: string })[];
  coverage: Map<string, FileCoverage>;
  unfinished?: string;
}

export function testJobKey({ tree, ...settings }: TestJob): string {
  return digest([treeDigest(tree), JSON.stringify(settings)]);
}

/** What to count as progress, if not test files: the outermost suites of every file. */
interface Suites {
  activity: string;
  total: number;
}

interface Manner {
  onProgress: (event: RunnerEvent) => void;
  /** The test files share a context. */
  isShared: boolean;
}

/** Counting slows all that a runner does. From this many jobs on, a second runner pays off. */
const WORTH_SPLITTING = 12;

export async function runTests(
  lab: Laboratory,
  jobs: TestJob[],
  suites?: Suites,
): Promise<Map<TestJob, TestRun>> {
  const { activity, total } = suites ?? {
    activity: "Running test files",
    total: jobs.flatMap((job) => job.tests).length,
  };
  let done = 0;
  const onProgress = ({ type }: RunnerEvent): void => {
    if (type === (suites ? "suite" : "finished"))
      lab.progress(activity, Math.min(++done, total), total);
  };
  if (jobs.length > 0) lab.progress(activity, 0, total);
  const sharing = jobs.filter(({ mayShare, tree }) => mayShare && canShareContext(tree));
  const shared = await runInGroups(lab, sharing, { onProgress, isShared: true });
  for (const [job, run] of shared) if (isSpoiled(run)) shared.delete(job);
  const others = jobs.filter((job) => !shared.has(job));
  return new Map([...shared, ...(await runInGroups(lab, others, { onProgress, isShared: false }))]);
}

function isSpoiled({ tests }: TestRun): boolean {
  return tests.some(({ errors }) => errors.some(({ message }) => message === SPOILED_CONTEXT));
}

async function runInGroups(
  lab: Laboratory,
  jobs: TestJob[],
  manner: Manner,
): Promise<Map<TestJob, TestRun>> {
  const plain = jobs.filter((job) => job.cover.length === 0);
  const covered = jobs.filter((job) => job.cover.length > 0);
  const groups = plain.length < WORTH_SPLITTING ? [jobs] : [plain, covered];
  const runs = await allWhenSettled(groups.map((group) => runTogether(lab, group, manner)));
  return new Map(runs.flatMap((run) => [...run]));
}

/** Runs the jobs in one vitest. One that hangs or crashes it is set aside, and the rest rerun. */
async function runTogether(
  lab: Laboratory,
  jobs: TestJob[],
  manner: Manner,
): Promise<Map<TestJob, TestRun>> {
  if (jobs.length === 0) return new Map();
  const byFolder = new Map(jobs.map((job, index) => [folderName(job, index), job]));
  const session = await runOnce(lab, byFolder, manner);
  if (!session.completed && session.stuck.length === 0) {
    throw new KataError(
      `vitest stopped before it had run the stages:\n${session.stderr.trim().split("\n    at ")[0]}`,
      "Install the dependencies again (npx pnpm install), then repeat the command.",
    );
  }
  const settled = new Map<TestJob, TestRun>();
  for (const [name, job] of byFolder) {
    const run = outcomeOf(job, name, session);
    if (run) settled.set(job, run);
  }
  const others = jobs.filter((job) => !settled.has(job));
  return new Map([...settled, ...(await runTogether(lab, others, manner))]);
}

/** Undefined for a job that was cut short through no fault of its own. */
function outcomeOf(job: TestJob, folder: string, session: Session): TestRun | undefined {
  const stuck = session.stuck.map(splitFolder).find(([name]) => name === folder);
  if (stuck) {
    const how = session.timedOut
      ? `did not finish within ${job.timeoutSeconds} s`
      : "crashed the test runner";
    return { tests: [], coverage: new Map(), unfinished: `${stuck[1]} ${how}` };
  }
  const events = session.events.filter(
    (event) => "file" in event && event.file.startsWith(`${folder}/`),
  );
  const finished = events.filter(({ type }) => type === "finished").length === job.tests.length;
  return session.completed || (finished && job.cover.length === 0)
    ? collect(folder, events)
    : undefined;
}

function folderName({ world, tree, cover, counting = "exact" }: TestJob, index: number): string {
  const counted = cover.length > 0 ? [COVERED, counting] : ["plain"];
  const stubs = surroundingsOf(tree).stubbedVariables ? [STUBBED_VARIABLES] : [];
  return [world, ...counted, ...stubs, index].join("-");
}

async function runOnce(
  lab: Laboratory,
  byFolder: Map<string, TestJob>,
  { onProgress, isShared }: Manner,
): Promise<Session> {
  const cover = new Set([...byFolder.values()].flatMap((job) => job.cover));
  // A warm runner counts coverage, which would only slow a run that wants none.
  const runner =
    (cover.size > 0 && !isShared && lab.warmRunner?.()) ||
    new RunnerProcess(lab.system, lab.toolchain);
  try {
    const timeouts = new Map<string, number>();
    for (const [name, job] of byFolder) {
      writeTree(
        lab.system.files,
        join(runner.folder.path, name),
        inItsEnvironment(job, withoutIgnoreHints(job)),
      );
      linkOwnLibraries(lab, join(runner.folder.path, name));
      for (const test of job.tests) timeouts.set(`${name}/${test}`, job.timeoutSeconds);
    }
    const trees = [...byFolder.values()].map(({ tree }) => tree);
    const shared = isShared ? { libraries: [...new Set(trees.flatMap(librariesOf))] } : undefined;
    return await runner.run(timeouts, { cover: [...cover], shared }, onProgress, lab.signal);
  } finally {
    await runner.dispose();
  }
}

/** vitest finds this comment anywhere in a test file. At the end, it moves no line. */
function inItsEnvironment({ tests }: TestJob, tree: Tree): Tree {
  if (!surroundingsOf(tree).page) return tree;
  const comment = Buffer.from("\n// @vitest-environment page\n");
  return mapTree(tree, (file, path) =>
    tests.includes(path) ? { ...file, content: Buffer.concat([file.content, comment]) } : file,
  );
}

/** Spoils comments that would hide code from coverage, and keeps every line and column. */
function withoutIgnoreHints({ tree, cover }: TestJob): Tree {
  const hint = /(?<=(?:v8|c8|istanbul|node:coverage)\s+)(?:ignore|disable)(?=\s|\*)/g;
  return mapTree(tree, (file, path) => {
    if (!cover.includes(path)) return file;
    const source = file.content.toString().replaceAll(hint, (word) => "-".repeat(word.length));
    return { ...file, content: Buffer.from(source) };
  });
}

function collect(folder: string, events: RunnerEvent[]): TestRun {
  const run: TestRun = { tests: [], coverage: new Map() };
  const localise = (error: ErrorReport): ErrorReport => ({
    ...error,
    message: error.message.replaceAll(new RegExp(`[^\\s'"(]*${folder}/`, "g"), ""),
    stack: error.stack.flatMap(({ file: path, line }) => {
      const [name, file] = splitFolder(path);
      return name === folder ? [{ file, line }] : [];
    }),
  });
  for (const event of events) {
    if (event.type === "done") continue;
    const [, file] = splitFolder(event.file);
    if (event.type === "covered") run.coverage.set(file, event.coverage);
    if (event.type === "unhandled") {
      run.tests.push({ file, name: "", state: "failed", errors: [localise(event.error)] });
    }
    if (event.type === "finished") {
      for (const test of event.tests) {
        run.tests.push({ ...test, file, errors: test.errors.map(localise) });
      }
    }
  }
  run.tests.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  return run;
}

function splitFolder(path: string): [folder: string, rest: string] {
  const slash = path.indexOf("/");
  return [path.slice(0, slash), path.slice(slash + 1)];
}
