import {
  filterTree,
  fixturesOf,
  isProduction,
  trackOf,
  type Tree,
  withoutScaffold,
} from "@katas/catalog";
import { diffTrees, endTreeOf } from "@katas/history";
import { readAttempt } from "@katas/judge";
import { originOf, requireStarted, reset as resetPractice, updateProgress } from "@katas/practice";
import { diffView } from "@katas/report";
import { type App, type ExitCode, FINE } from "../app.ts";
import { kataAndTechnique, kataName, requireTechnique } from "../current-kata.ts";
import { inWorkspace } from "../notices.ts";

export async function diff(
  app: App,
  words: string[],
  options: { tests?: boolean },
): Promise<ExitCode> {
  const { style, system } = app;
  const [name, given] = kataAndTechnique(app, words);
  const kata = app.catalog.load(name);
  const track = trackOf(kata, requireTechnique(kata, given, "diff"));
  const origin = await originOf(app.home, kata);
  const fixtures = fixturesOf(kata.legacy);
  const shown = (tree: Tree): Tree =>
    filterTree(withoutScaffold(tree), (path) =>
      options.tests ? !fixtures.has(path) : isProduction(path),
    );
  const attempt = shown(readAttempt(system.files, origin.folder, origin.legacy));
  const difference = await diffTrees(system, attempt, shown(await endTreeOf(system, kata, track)));
  const what = options.tests ? "code and tests" : "production code";
  const { red, green } = style.colour;
  app.terminal.print(
    style.wrap(
      difference
        ? `The ${what} of ${red(`- work/${name}`)} beside ${green(`+ the end of ${track.technique}`)}.`
        : `work/${name} has the same ${what} as the end of ${track.technique}.`,
    ),
    diffView(style, difference),
    !options.tests && style.suggestions([[`diff ${track.technique} --tests`, "the tests as well"]]),
  );
  return FINE;
}

export async function reset(app: App, given: string | undefined): Promise<ExitCode> {
  const kata = app.catalog.load(kataName(app, given));
  requireStarted(app.home, kata.name);
  const { result: branch, news } = await inWorkspace(app, kata, resetPractice);
  updateProgress(app.home, kata.name, () => ({ stuckOn: undefined, hints: {} }));
  const kept = branch
    ? `Your attempt is kept on the branch ${branch}.\nTo go back: pnpm kata resume ${branch}`
    : "There was no attempt to keep on that branch.";
  app.terminal.print(
    news,
    app.style.message(`work/${kata.name} is on practice, at the legacy code.\n${kept}`),
  );
  return FINE;
}
