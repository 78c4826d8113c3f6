// What the runner process and its parent say to each other. Paths are relative to the batch.

/** Tells the runner's events from anything else on its standard output. */
export const EVENT_MARK = "@@kata@@";

/** The runner's argument when its plan may be a while in coming. */
export const REHEARSE = "--rehearse";

/** For the runner and its workers, which make much short-lived garbage from their first moment. */
export const ROOMY_NURSERY = "--min-semi-space-size=16";

/**
 * What a test may reach: nothing, only what it made itself, or anything.
 * A job's folder is named `<world>-plain-<number>` or `<world>-covered-<counting>-<number>`,
 * with `-stubs` before the number if its tests may stub variables.
 */
export type World = "guarded" | "fenced" | "open";
/** Each statement and branch by itself, or in blocks as V8 does when left alone. */
export type Counting = "exact" | "blocks";
export const COVERED = "covered";
export const STUBBED_VARIABLES = "stubs";

export interface Plan {
  tests: string[];
  /** The files to count, relative to any covered folder. */
  cover: string[];
  /** Set when the test files share a context, with the libraries that they import. */
  shared?: { libraries: string[] };
}

/** The error of a test file that found the shared context changed beyond repair. */
export const SPOILED_CONTEXT = "An earlier test file has spoiled the shared context.";

export type RunnerEvent =
  | { type: "started"; file: string }
  | { type: "suite"; file: string }
  | { type: "finished"; file: string; tests: TestReport[] }
  | { type: "unhandled"; file: string; error: ErrorReport }
  | { type: "covered"; file: string; coverage: FileCoverage }
  | { type: "done" };

/** A test, or a file or suite that failed outside its tests. */
export interface TestReport {
  name: string;
  state: "passed" | "failed" | "skipped";
  errors: ErrorReport[];
  /** What a failed test wrote to the console. */
  printed?: string;
}

export interface ErrorReport {
  message: string;
  /** Expected against received, as vitest draws it. */
  difference?: string;
  /** Set when the guard threw it. */
  reach?: { effect: string; reachedFor: string; call: string };
  stack: { file: string; line: number }[];
}

export interface FileCoverage {
  statements: Counter[];
  branches: Counter[];
  choices: Choice[];
}

/** An `if` or a `?:`, and which of its two ways were taken. */
export interface Choice {
  line: number;
  column: number;
  yes: boolean;
  no: boolean;
}

export interface Counter {
  line: number;
  column: number;
  ran: boolean;
  /** The branch is a default value. */
  isDefault?: boolean;
}
