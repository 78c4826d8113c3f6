import { closestName, taskOf } from "@katas/catalog";
import {
  rememberKata,
  requireStarted,
  resume as resumeWork,
  type Resumed,
  returnToPractice,
} from "@katas/practice";
import { markdownView } from "@katas/report";
import { type App, type ExitCode, FINE } from "../app.ts";
import { currentKata, kataName } from "../current-kata.ts";
import { inWorkspace } from "../notices.ts";

export async function start(app: App, given: string | undefined): Promise<ExitCode> {
  const { style, catalog } = app;
  const kata = catalog.load(kataName(app, given));
  const { result, news } = await inWorkspace(app, kata, returnToPractice);
  rememberKata(app.home, kata.name);
  app.terminal.print(
    markdownView(style, taskOf(catalog.readme(kata.name))),
    news,
    `${whereabouts(app, kata.name, result)}\n${style.message("Open that folder in your editor; npx vitest works in it.")}`,
    style.suggestions([
      ["check --watch", "judge your work on each save"],
      ["hint", "a nudge when you are stuck"],
      [`goto ${kata.tracks[0]?.technique} 1`, "step through a solution"],
    ]),
  );
  return FINE;
}

export async function resume(app: App, words: string[]): Promise<ExitCode> {
  const [first, second] = words;
  const namesBranch = first !== undefined && second === undefined && isBranchName(app, first);
  const kata = app.catalog.load(kataName(app, namesBranch ? undefined : first));
  requireStarted(app.home, kata.name);
  const branch = namesBranch ? first : second;
  const { result, news } = await inWorkspace(app, kata, (workspace) =>
    resumeWork(workspace, branch),
  );
  rememberKata(app.home, kata.name);
  app.terminal.print(news, whereabouts(app, kata.name, result));
  return FINE;
}

function isBranchName(app: App, word: string): boolean {
  if (currentKata(app) === undefined) return false;
  return closestName(kataName(app, word), app.catalog.names()) === undefined;
}

function whereabouts(
  { style }: App,
  kata: string,
  { head, uncommitted, waiting, attempts }: Resumed,
): string {
  const place = head.branch ? `the branch ${head.branch}` : `commit ${head.commit.slice(0, 7)}`;
  const here = `work/${kata} is on ${place}${uncommitted ? ", with your uncommitted work" : ""}.`;
  const more =
    waiting.length > 0 &&
    `More of your work is on ${waiting.join(", ")}.\nTo go there: pnpm kata resume ${waiting[0]}`;
  const earlier =
    attempts.length > 0 &&
    `reset kept your earlier work on ${attempts.join(", ")}.\nTo go back: pnpm kata resume ${attempts[0]}`;
  return style.message([here, more, earlier].filter(Boolean).join("\n"));
}
