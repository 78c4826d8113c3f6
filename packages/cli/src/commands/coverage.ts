import { trackOf } from "@katas/catalog";
import { type KataMeasurement, measureKata, unfinishedRuns } from "@katas/measure";
import {
  comparisonJson,
  comparisonView,
  coverageJson,
  hardwiredAtStart,
  plain,
  problemsView,
  trackView,
} from "@katas/report";
import { type App, CHECK_FAILED, type ExitCode, FINE } from "../app.ts";
import { kataAndTechnique, kataName } from "../current-kata.ts";

const TOUR_KATA = "item-pricer";
const COLUMNS = [
  ["behaviour", "the characterization test, which runs on the real database"],
  [
    "hardwired",
    "calls that reach outside, with no way for a test to replace them. A stage that opens a seam lowers this number.",
  ],
  ["unit", "all other tests, run with the outside world cut off"],
  [
    "lines",
    "what the unit tests really ran; the same for branches. A stage that uses the seam raises them.",
  ],
  ["ripple", "the cost: callers' files and production lines changed"],
] as const;

export async function coverage(
  app: App,
  words: string[],
  options: { json?: boolean; lines?: boolean },
): Promise<ExitCode> {
  const [name, technique] = kataAndTechnique(app, words);
  const kata = app.catalog.load(name);
  if (technique !== undefined) trackOf(kata, technique);
  const all = await measureKata(app.lab, kata);
  const measured = technique === undefined ? all : { ...all, tracks: [trackOf(all, technique)] };
  return withFigures(app, measured, () => {
    if (options.json) return app.terminal.json(coverageJson(name, measured.tracks));
    app.terminal.print(
      hardwiredAtStart(app.style, measured.legacy),
      ...measured.tracks.map((track) => trackView(app.style, track, options)),
    );
  });
}

export async function compare(
  app: App,
  given: string | undefined,
  options: { json?: boolean },
): Promise<ExitCode> {
  const measured = await measureKata(app.lab, app.catalog.load(kataName(app, given)));
  return withFigures(app, measured, () => {
    if (options.json) app.terminal.json(comparisonJson(measured));
    else app.terminal.print(comparisonView(app.style, measured));
  });
}

export async function tour(app: App): Promise<ExitCode> {
  const { style, terminal } = app;
  const kata = app.catalog.load(TOUR_KATA);
  const measured = await measureKata(app.lab, kata);
  const tracks = measured.tracks.filter((track) => track.promises.isolated);
  return withFigures(app, measured, () =>
    terminal.print(
      style.wrap(`${style.colour.bold(kata.name)}: ${plain(kata.manifest.summary)}`),
      hardwiredAtStart(style, measured.legacy),
      style.wrap("Each track below brings it under test, one commit a stage. The columns are:"),
      COLUMNS.map(([name, meaning]) => style.wrap(meaning, `  ${name.padEnd(11)}`)).join("\n"),
      ...tracks.map((track) => trackView(style, track)),
      comparisonView(style, measured),
      `${style.colour.bold("What to try next")}\n${style.suggestions([
        [`goto ${kata.name} wrap 1`, "read a stage, then go on with next"],
        [`start ${kata.name}`, "try the kata yourself"],
        ["list", "see every kata"],
      ])}`,
    ),
  );
}

/** A stage that hung has no figures, and showing it as 0% would be false. */
function withFigures(app: App, measured: KataMeasurement, show: () => void): ExitCode {
  const unfinished = unfinishedRuns(measured);
  if (unfinished.length === 0) {
    show();
    return FINE;
  }
  app.terminal.error(problemsView(app.errorStyle, unfinished));
  return CHECK_FAILED;
}
