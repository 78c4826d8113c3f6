import {
  count,
  remarksOn,
  surveyJson,
  surveyMarkdown,
  surveyMethod,
  surveyView,
} from "@katas/report";
import { historySite, type HistoryStage, type MeasuredHistory } from "@katas/site";
import { baselineOf, type Choices, survey, type Survey, type Surveyor } from "@katas/survey";
import { type App, CHECK_FAILED, type ExitCode, FINE } from "../app.ts";
import { publish, siteFolder } from "../publish.ts";

interface Options extends Choices {
  json?: boolean;
  markdown?: boolean;
  lines?: boolean;
  html?: string;
  open?: boolean;
}

export async function measure(
  app: App,
  repo: string,
  range: string,
  options: Options,
): Promise<ExitCode> {
  const html = options.html ?? (options.open ? "report" : undefined);
  const folder = html === undefined ? undefined : siteFolder(app, html);
  const result = await survey(surveyor(app), { ...options, cwd: app.cwd, repo, range });
  if (folder !== undefined) {
    await publish(app, folder, historySite(asHistory(result)), options);
  } else if (options.json) app.terminal.json(surveyJson(result));
  else if (options.markdown) app.terminal.print(surveyMarkdown(result));
  else app.terminal.print(surveyView(app.style, result, options));
  return result.stages.some(({ coverage }) => coverage) ? FINE : CHECK_FAILED;
}

function asHistory(result: Survey): MeasuredHistory {
  const { project, range, stages } = result;
  const shown = stages.map((stage): HistoryStage => {
    const { index, commit, title, message, diff, coverage, unit } = stage;
    const change = { commit, title, message, diff };
    if (!coverage) return { ...change, notMeasured: remarksOn(stage).join(" ") };
    const baseline = baselineOf(stages, index);
    return { ...change, ...coverage, unit: unit ?? undefined, failures: stage.failures, baseline };
  });
  return { repository: project, range, notes: surveyMethod(result), stages: shown };
}

function surveyor({ system, lab, terminal, errorStyle }: App): Surveyor {
  const warning = (commits: number): string =>
    `This runs the project's own tests at ${count(commits, "commit")}, in a temporary copy. ` +
    "They are not isolated: they can reach whatever you can.";
  return {
    system,
    node: lab.toolchain.node,
    announce: (commits) => terminal.error(errorStyle.message(warning(commits))),
    progress: (activity) => terminal.progress(activity),
  };
}
