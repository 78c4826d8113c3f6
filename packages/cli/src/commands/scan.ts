import { relative, resolve, sep } from "node:path";
import {
  configFor,
  historyOf,
  newFindings,
  readBaseline,
  readConfig,
  scanFolder,
  targetOf,
  writeBaseline,
} from "@katas/scan";
import { KataError } from "@katas/system";
import { count, newFindingsView, scanJson, scanSarif, scanView } from "@katas/views/scan";
import { type App, CHECK_FAILED, type ExitCode, FINE } from "../app.ts";

interface Options {
  json?: boolean;
  sarif?: boolean;
  all?: boolean;
  config?: string;
  baseline?: string;
  writeBaseline?: string;
}

/** Findings are advice. They fail the command only when a baseline lacks them. */
export async function scan(app: App, path: string, options: Options): Promise<ExitCode> {
  const { system, terminal, style, cwd } = app;
  const { files } = system;
  const { folder, only } = targetOf(files, resolve(cwd, path));
  if (only && options.writeBaseline !== undefined) {
    throw new KataError(
      `A baseline is for a folder, and ${path} is a file.`,
      "Name the folder that CI will scan.",
    );
  }
  const config =
    options.config === undefined
      ? configFor(files, folder)
      : readConfig(files, resolve(cwd, options.config));
  const baseline =
    options.baseline === undefined
      ? undefined
      : readBaseline(files, resolve(cwd, options.baseline));
  const { prefix, changes } = await historyOf(system, folder);
  const result = scanFolder(files, folder, { config, only, changes });
  const fresh = baseline && newFindings(result, baseline);

  if (options.writeBaseline !== undefined)
    writeBaseline(files, resolve(cwd, options.writeBaseline), result);
  if (options.json) terminal.json(scanJson(result, fresh));
  else if (options.sarif) terminal.json(scanSarif(result, { prefix, fresh }));
  else if (options.writeBaseline !== undefined) {
    const findings = count(result.groups.flatMap((group) => group.findings).length, "finding");
    terminal.print(
      style.message(
        `${options.writeBaseline} holds ${findings}. With --baseline, only others fail the scan.`,
      ),
    );
  } else {
    const view = {
      folder: relative(cwd, folder).replaceAll(sep, "/") || ".",
      all: options.all || only !== undefined,
    };
    terminal.print(
      (!fresh || options.all === true) && scanView(style, result, view),
      fresh !== undefined && newFindingsView(style, result, fresh),
    );
  }
  return fresh?.size ? CHECK_FAILED : FINE;
}
