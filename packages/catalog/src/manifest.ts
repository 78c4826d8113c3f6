import { decodeText, KataError } from "@katas/system";
import * as z from "zod";
import { isName } from "./names.ts";

const MANIFEST_FORMAT = 1;

const sourcePath = z
  .string()
  .regex(/^src(\/(?!\.\.?(\/|$))[^/\\]+)+$/, 'expected a path inside legacy/, such as "src/a.ts"');

const technique = z
  .string()
  .refine(
    (name) => isName(name) && !["legacy", "practice", "kept", "mine"].includes(name),
    "expected lower-case words joined by hyphens, other than legacy, practice, kept and mine",
  );

export const trackPromise = z.strictObject({
  /** False promises that no caller changes. */
  ripple: z.boolean(),
  /** False exempts the track from the coverage floor: its tests need real dependencies. */
  isolated: z.boolean().default(true),
});

const percentage = z.number().min(0).max(100);

const schema = z.strictObject({
  format: z.literal(MANIFEST_FORMAT),
  summary: z.string().min(1),
  difficulty: z.enum(["easy", "medium", "hard"]),
  /** The place in the catalogue, lowest first. */
  order: z.int().default(1000),
  minutes: z.int().positive(),
  subject: z.array(sourcePath).min(1),
  collaborators: z.array(sourcePath).default([]),
  /** Production files that no solution may change. */
  frozen: z.array(sourcePath).default([]),
  /** Subject lines that no input to the entry point can reach. */
  unreachable: z
    .array(z.strictObject({ file: sourcePath, line: z.int().positive(), why: z.string().min(1) }))
    .default([]),
  thresholds: z
    .strictObject({ lines: percentage.default(85), mutation: percentage.default(90) })
    .prefault({}),
  /** How long one test file may run. */
  timeoutSeconds: z.number().positive().max(600).default(60),
  tracks: z.record(technique, trackPromise),
  /** Gentlest first within each check. */
  hints: z
    .array(
      z.strictObject({
        check: z.enum(["behaviour", "isolation", "coverage", "mutation", "seam", "ripple"]),
        text: z.string().min(1),
      }),
    )
    .default([]),
});

export type Manifest = z.infer<typeof schema>;
export type TrackPromise = z.infer<typeof trackPromise>;

export function parseManifest(bytes: Buffer, label: string): Manifest {
  const json = parseJson(bytes, label);
  const { format } = (json ?? {}) as { format?: unknown };
  if (typeof format === "number" && format > MANIFEST_FORMAT) {
    throw new KataError(
      `${label} has format ${format}, and this release reads format ${MANIFEST_FORMAT}.`,
      "Update the tooling (git pull), then run the command again.",
    );
  }
  const result = schema.safeParse(json, {
    error: ({ input }) => (input === undefined ? "is missing" : undefined),
  });
  if (result.success) return result.data;
  throw new KataError(
    [`${label} is not valid:`, ...result.error.issues.map(describeIssue)].join("\n"),
    "Correct it; docs/authoring.md describes every field.",
  );
}

function parseJson(bytes: Buffer, label: string): unknown {
  const text = decodeText(bytes);
  if (text === undefined) {
    throw new KataError(`${label} is not UTF-8 text.`, "Save it again with the encoding UTF-8.");
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? `, line ${text.slice(0, Number(position)).split("\n").length},` : "";
    throw new KataError(`${label}${line} is not JSON: ${message}`, "Correct it and try again.");
  }
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const message = issue.code === "invalid_key" ? issue.issues[0]?.message : issue.message;
  return `  ${issue.path.join(".") || "(top level)"}: ${message}`;
}
