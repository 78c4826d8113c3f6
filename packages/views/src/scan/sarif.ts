import { posix } from "node:path";
import {
  entryOf,
  type Finding,
  type Group,
  type Kind,
  KINDS,
  type Scan,
} from "@katas/scan/plain-data";
import { digest } from "@katas/system";
import { effectsInWords } from "./detail.ts";

const PROBLEMS: Record<Kind, string> = {
  "static-call": "Logic calls a static method that reaches outside.",
  singleton:
    "Logic uses a shared instance that reaches outside, or that keeps state between tests.",
  new: "Logic makes its own collaborator, which reaches outside.",
  "imported-function": "Logic calls an imported function that reaches outside.",
  "direct-call":
    "Logic uses the outside world directly: the clock, the network or a setting, for example.",
  "import-time": "Importing this file reaches outside, before a test can run.",
};
const WHY = "A unit test cannot put anything else in its place.";
const HELP =
  "Open a seam: pass the dependency in as a parameter, or move the call into a method that a test " +
  "can override. The alert names the technique that fits. To accept the call as it is, write " +
  "// kata-scan-ignore on the line above it.";

export interface SarifOptions {
  /** From the top of the repository to the scanned folder, with a slash at its end; or empty. */
  prefix: string;
  /** The findings that the baseline lacks, when there is a baseline. */
  fresh?: ReadonlySet<Finding>;
}

/** SARIF 2.1.0, with all that GitHub code scanning requires. */
export function scanSarif({ groups, skipped }: Scan, { prefix, fresh }: SarifOptions): object {
  const notifications = skipped.map(({ file, reason }) => ({
    level: "warning",
    message: message(`${file} ${reason}.`),
  }));
  const seen = new Map<string, number>();
  const results = groups.flatMap((group) =>
    group.findings.map((finding) => {
      const hash = digest(Object.values(entryOf(group, finding))).slice(0, 16);
      seen.set(hash, (seen.get(hash) ?? 0) + 1);
      return {
        ...result(group, finding, prefix),
        partialFingerprints: { primaryLocationLineHash: `${hash}:${seen.get(hash)}` },
        baselineState: fresh && (fresh.has(finding) ? "new" : "unchanged"),
      };
    }),
  );
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: {
          driver: { name: "kata scan", rules: Object.keys(KINDS).map((id) => rule(id as Kind)) },
        },
        columnKind: "utf16CodeUnits",
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results,
      },
    ],
  };
}

function rule(id: Kind): object {
  return {
    id,
    shortDescription: { text: `Hidden dependency: ${KINDS[id]}` },
    fullDescription: { text: `${PROBLEMS[id]} ${WHY}` },
    help: { text: HELP },
    defaultConfiguration: { level: "note" },
    properties: { tags: ["maintainability", "testability"], "problem.severity": "recommendation" },
  };
}

function result(
  { name, technique, reason, kata }: Group,
  finding: Finding,
  prefix: string,
): object {
  const { file, line, column, endLine, endColumn, kind, effects, chains } = finding;
  return {
    ruleId: kind,
    level: "note",
    message: message(
      `${name} reaches ${effectsInWords(chains)} (${KINDS[kind]}). Try ${technique}. ${reason} The ${kata} kata practises it.`,
    ),
    locations: [
      location(prefix, file, { startLine: line, startColumn: column, endLine, endColumn }),
    ],
    codeFlows: chains.map(({ effect, steps }) => ({
      message: message(effect),
      threadFlows: [
        {
          locations: steps.map((step) => ({
            location: {
              ...location(prefix, step.file, { startLine: step.line }),
              message: message(step.code),
            },
          })),
        },
      ],
    })),
    properties: { effects, technique, kata },
  };
}

function location(prefix: string, file: string, region: object): object {
  const uri = posix.join(prefix, file).split("/").map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region } };
}

/** In a SARIF message, square brackets make a link and braces a placeholder. */
function message(text: string): object {
  return { text: text.replaceAll(/[\\[\]]/g, "\\$&").replaceAll(/[{}]/g, "$&$&") };
}
