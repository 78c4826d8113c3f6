import { isolatedTestsOf, USUAL_THRESHOLDS } from "@katas/catalog";
import { describePlace, percentOf, reaches, type SubjectFile } from "@katas/figures";
import {
  type Laboratory,
  type MutationResult,
  type MutationTarget,
  numberMutants,
  omissionMutants,
  type Revision,
  type Survivor,
} from "@katas/lab";
import { numbersOfRules, unpinnedRules } from "../unpinned-rules.ts";
import { type Check, type CheckFinding, fails, passes } from "../verdict.ts";

const ASSERT_MORE =
  "Running a line is not checking it. Assert an exact result that these mistakes would change.";

/** Stryker's mutants, and then our own, which do not count towards the share. */
export function mutationTargets(
  revision: Revision,
  subject: readonly SubjectFile[],
): MutationTarget[] {
  const { tree, manifest } = revision;
  const tests = isolatedTestsOf(tree);
  const { timeoutSeconds } = manifest;
  const target: MutationTarget = { tree, tests, subject, timeoutSeconds, world: "guarded" };
  if (!asksForEveryRule(revision)) return [target];
  const further = [
    numberMutants(tree, numbersOfRules(revision, subject)),
    omissionMutants(tree, subject),
  ];
  return [
    target,
    ...further
      .filter(({ mutants }) => mutants.length > 0)
      .map((instrumented) => ({ ...target, instrumented })),
  ];
}

/** @param results one for each of `mutationTargets` */
export async function mutationCheck(
  lab: Laboratory,
  revision: Revision,
  results: readonly MutationResult[],
): Promise<Check> {
  const [result] = results;
  if (!result) throw new Error("The subject is always mutated.");
  const share = shareCheck(result, revision.manifest.thresholds.mutation);
  if (!share.passed || !asksForEveryRule(revision)) return share;
  const survivors = results.flatMap(({ survivors }) => survivors);
  const unpinned = await unpinnedRules(lab, revision, survivors);
  if (unpinned.length === 0) return share;
  return fails(
    "mutation",
    "A rule can be broken, and no unit test notices. Each mutant below is your code with one " +
      `small mistake, put in on purpose. The tests notice ${percentOf(result)}% of the mutants, ` +
      "but they have to check every rule.",
    [...new Set([...unpinned, ...result.survivors])].map(findingOf),
    adviceOn(unpinned),
  );
}

function asksForEveryRule({ manifest }: Revision): boolean {
  return manifest.thresholds.mutation >= USUAL_THRESHOLDS.mutation;
}

export function shareCheck(result: MutationResult, threshold: number): Check {
  const figure =
    `The tests notice ${percentOf(result)}% of the mutants (${result.covered} of ${result.total}). ` +
    "A mutant is your code with one small mistake, put in on purpose.";
  const survivors = result.survivors.map(findingOf);
  const isEnough = reaches(result, threshold);
  if (isEnough && result.unchecked.length === 0) return passes("mutation", figure, survivors);
  const places = result.unchecked.map(describePlace).join(", ");
  const message = isEnough
    ? `${figure} But no test checks the result of the calculation at ${places}.`
    : `${figure} The kata asks for ${threshold}%.`;
  return fails("mutation", message, survivors, ASSERT_MORE);
}

function findingOf({ file, line, mistake, before, after }: Survivor): CheckFinding {
  return { file, line, before, after, message: `no test fails if ${mistake}:` };
}

const ADVICE: Record<string, string> = {
  Number:
    "Test each number with a result that you wrote out, not one taken from the code's own " +
    "constants. If a test replaces the code that holds the number, move the number out of there.",
  Limit: "Add a test in which that value decides the result.",
  Call: "Let a test double record that call, and assert that it was made.",
  Argument: "Let a test double record that value, and assert on it.",
};
const OTHER_INPUT =
  "Add a test with an input for which the two lines give different results, and assert the exact " +
  "result. At a limit, that input is the value exactly on it.";

function adviceOn(unpinned: readonly Survivor[]): string {
  return [...new Set(unpinned.map(({ mutant }) => ADVICE[mutant.mutator] ?? OTHER_INPUT))].join(
    "\n",
  );
}
