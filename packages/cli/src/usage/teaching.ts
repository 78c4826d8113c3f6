import type { Command } from "commander";
import type { App } from "../app.ts";
import type { Finish } from "./arguments.ts";
import { commands } from "./commands.ts";

export function addTeaching(program: Command, app: App, finish: Finish): void {
  program
    .command("report [kata...]")
    .description("write the browser walkthrough, a static site")
    .option("--out <dir>", "the folder to write it to", "report")
    .option("--open", "open it in your browser")
    .action(async (katas, options) =>
      finish((await commands.report()).report(app, katas, options)),
    );
  program
    .command("export <kata> [dir]")
    .usage("[kata] <dir>")
    .description("make a standalone repository for a team")
    .option("--no-solutions", "leave the solution branches out")
    .action(async (kata, dir, options) =>
      finish((await commands.export()).exportCommand(app, [kata, dir], options)),
    );
}
