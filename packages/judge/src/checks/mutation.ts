import { type MutationResult, percentOf, reaches } from "@katas/measure";
import { type Check, fails, passes } from "../verdict.ts";

export function mutationCheck(result: MutationResult, threshold: number): Check {
  const figure =
    `The tests notice ${percentOf(result)}% of the mutants (${result.covered} of ${result.total}). ` +
    "A mutant is your code with one small mistake, put in on purpose.";
  const survivors = result.survivors.map(({ mistake, ...survivor }) => ({
    ...survivor,
    message: `no test fails if ${mistake}:`,
  }));
  if (reaches(result, threshold)) return passes("mutation", figure, survivors);
  return fails(
    "mutation",
    `${figure} The kata asks for ${threshold}%.`,
    survivors,
    "Running a line is not checking it. Assert an exact result that the first mistake would change.",
  );
}
