import { join } from "node:path";
import { createKata, save as saveKata, type Studio } from "@katas/authoring";
import { measureKatas } from "@katas/measure";
import { rememberKata } from "@katas/practice";
import { catalogueTable, comparisonView, count, problemsView } from "@katas/report";
import { decodeText, KataError } from "@katas/system";
import { type App, CHECK_FAILED, type ExitCode, FINE } from "../app.ts";
import { kataName, requireEditable } from "../current-kata.ts";
import { noticeView } from "../notices.ts";

const TABLE = /(?<=<!-- kata table -->\n)[^]*?(?=<!-- end of kata table -->)/;

export async function save(
  app: App,
  given: string | undefined,
  options: { commit?: boolean },
): Promise<ExitCode> {
  const { style, terminal } = app;
  const name = kataName(app, given);
  const saved = await saveKata(studioOf(app, name), name, options);
  const { measured, problems, commits } = saved;
  const warnings = saved.passedOver.map((branch) =>
    style.colour.yellow(
      style.message(
        `The commits on ${branch} are not saved. Only legacy and the tracks in kata.json are.`,
      ),
    ),
  );
  if (problems.length > 0) {
    const outcome = `Saved to katas/${name}${options.commit ? ", but not committed" : ""}`;
    terminal.print(
      problemsView(style, problems),
      ...warnings,
      style.wrap(`${outcome}: it does not pass verify yet.`),
    );
    return CHECK_FAILED;
  }
  const landed = options.commit ? `, in ${count(commits, "commit")}` : "";
  terminal.print(
    comparisonView(style, measured),
    ...warnings,
    style.wrap(`Saved to katas/${name}${landed}.`),
  );
  return FINE;
}

export async function newKata(app: App, name: string): Promise<ExitCode> {
  await createKata(studioOf(app, name), join(app.root, "packages", "authoring", "template"), name);
  rememberKata(app.home, name);
  app.terminal.print(
    app.style.wrap(
      `katas/${name} holds a small kata that passes verify. Make it yours with plain git in ` +
        `work/${name}; docs/authoring.md shows how.`,
    ),
    app.style.suggestions([
      [`save ${name}`, "write the branches back"],
      [`verify ${name}`, "check every promise"],
    ]),
  );
  return FINE;
}

export async function table(app: App, options: { check?: boolean }): Promise<ExitCode> {
  requireEditable(app);
  const { files } = app.system;
  const file = join(app.base, "README.md");
  const readme = decodeText(files.read(file) ?? Buffer.alloc(0)) ?? "";
  if (!TABLE.test(readme)) {
    throw new KataError(
      "README.md has no place for the table.",
      "Add the lines <!-- kata table --> and <!-- end of kata table --> to it.",
    );
  }
  const markdown = catalogueTable(await measureKatas(app.lab, app.catalog.loadAll()));
  const fresh = readme.replace(TABLE, () => `\n${markdown}\n\n`);
  if (fresh !== readme && options.check) {
    app.terminal.print(app.style.message("The table in README.md is out of date: pnpm kata table"));
    return CHECK_FAILED;
  }
  if (fresh !== readme) files.replace(files.realPath(file) ?? file, fresh);
  app.terminal.print("The table in README.md is current.");
  return FINE;
}

function studioOf(app: App, kata: string): Studio {
  requireEditable(app);
  const { catalog, home, lab } = app;
  return {
    catalog,
    home,
    lab,
    notify: (notice) => app.terminal.print(noticeView(app, kata, notice)),
  };
}
