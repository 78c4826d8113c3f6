export const EFFECTS = [
  "database",
  "network",
  "filesystem",
  "process",
  "environment",
  "clock",
  "random",
  "shared-state",
  "dom",
  "throwing-stub",
] as const;

export type Effect = (typeof EFFECTS)[number];

/** What each effect reaches, in words. */
export const REACHED: Record<Effect, string> = {
  database: "the database",
  network: "the network",
  filesystem: "the file system",
  process: "another process",
  environment: "the environment",
  clock: "the clock",
  random: "randomness",
  "shared-state": "shared state",
  dom: "the page",
  "throwing-stub": "code that only throws",
};

/** The others are small effects, which give their answer at once. */
export function isInputOrOutput(effect: Effect): boolean {
  return /^(database|network|filesystem|process)$/.test(effect);
}

export const CONFIG_FILE = "kata-scan.json";

/** What the user says that a package or a module is. */
export type Declared = Effect | "harmless";

/** Each way to reach a dependency that a test cannot replace, and how a reader is told of it. */
export const KINDS = {
  "static-call": "static call",
  singleton: "singleton or shared instance",
  new: "collaborator made here",
  "imported-function": "imported function",
  "direct-call": "direct use",
  "import-time": "work done on import",
} as const;

export type Kind = keyof typeof KINDS;

/** Paths are relative to the scanned folder, with forward slashes. */
export interface Scan {
  /** The most logic first. */
  groups: Group[];
  filesRead: number;
  /** Tests, tooling and generated code. */
  leftAlone: string[];
  skipped: Skipped[];
  /** Imported, but neither read nor known to reach anything. */
  unknownPackages: string[];
  /** The unknown packages that the code waits for, the most used first. */
  questions: PackageQuestion[];
}

export interface PackageQuestion {
  package: string;
  /** How many calls wait for it. */
  calls: number;
  example: Step;
  /** What the findings take it for, because of its names. Null when it has no findings. */
  guess: Effect | null;
}

export interface Group extends Advice {
  name: string;
  kind: "class" | "function" | "module";
  file: string;
  line: number;
  /** The decisions and calculations that a test cannot reach without the real dependency. */
  logic: number;
  callers: number;
  /** How many recent commits changed its file. 0 where git has no history. */
  changes: number;
  findings: Finding[];
}

export interface Advice {
  technique: string;
  reason: string;
  kata: string;
}

export interface Finding {
  file: string;
  line: number;
  /** From 1, in UTF-16 code units. The end is the first column after the code. */
  column: number;
  endLine: number;
  endColumn: number;
  /** The further lines on which this file reads a setting on import, or that undo this one. */
  moreLines: number[];
  kind: Kind;
  effects: Effect[];
  /** For each effect, a shortest way from this line down to it. */
  chains: Chain[];
}

export interface Chain {
  effect: Effect;
  steps: Step[];
  /** What the last step uses, by its path from an import or a global: `pg.Pool.query`. */
  api?: string;
  /** A step of it rests on names, where the scan could not follow the values. */
  guess?: true;
}

export interface Step {
  code: string;
  file: string;
  line: number;
}

export interface Skipped {
  file: string;
  reason: string;
}
