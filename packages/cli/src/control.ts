import { firstFailure, type Verdict } from "@katas/judge";
import { KataError } from "@katas/system";

/** The checks that every kata's legacy code passes. */
const TRUE_OF_LEGACY = ["types", "behaviour"];

/** Refuses a verdict whose failure the untouched legacy code shares: the learner did not cause it. */
export async function requireOwnFault(
  kata: string,
  verdict: Verdict,
  judgeLegacy: () => Promise<Verdict>,
): Promise<void> {
  const failure = firstFailure(verdict);
  if (!failure || !TRUE_OF_LEGACY.includes(failure.name)) return;
  const control = (await judgeLegacy()).checks.find(({ name }) => name === failure.name);
  const shared = control?.findings.find(({ message }) =>
    failure.findings.some((finding) => finding.message === message),
  );
  if (!shared) return;
  throw new KataError(
    `Your work is not the cause: the untouched legacy code fails here too.\n  ${shared.message}`,
    "Install the libraries again: npx pnpm install\n" +
      `If that does not help, check the kata itself: pnpm kata verify ${kata}`,
  );
}
