import { KataError } from "@katas/system";
import { Command, CommanderError } from "commander";
import { type App, BAD_INPUT, type ExitCode, FINE } from "./app.ts";
import { explain } from "./explain.ts";
import type { Finish } from "./usage/arguments.ts";
import { addAuthoring } from "./usage/authoring.ts";
import { addLearning } from "./usage/learning.ts";
import { addMeasuring } from "./usage/measuring.ts";
import { addOwnCode } from "./usage/own-code.ts";
import { addPractice } from "./usage/practice.ts";
import { addTeaching } from "./usage/teaching.ts";

/** Why vitest cannot run where the tooling lies. */
export interface Obstacle {
  problem: string;
  nextStep: string;
}

const WITHOUT_VITEST = ["list", "start", "resume", "reset", "diff", "export", "scan", "measure"];

export async function run(
  app: App,
  args: string[],
  whyNoTests: () => Obstacle | undefined,
): Promise<ExitCode> {
  let exitCode: ExitCode = FINE;
  const finish: Finish = async (outcome) => void (exitCode = await outcome);
  const program = new Command("kata")
    .description("Refactoring katas: bring statics, singletons and hidden I/O under test.")
    .configureHelp({ helpWidth: app.style.width, subcommandTerm: shortUsage })
    .configureOutput({
      writeOut: (text) => app.terminal.print(text.trimEnd()),
      writeErr: (text) => app.terminal.error(app.errorStyle.message(text.trimEnd())),
    })
    .showHelpAfterError("To see how it is used: pnpm kata help")
    .hook("preAction", (_, command) => {
      const obstacle = WITHOUT_VITEST.includes(command.name()) ? undefined : whyNoTests();
      if (obstacle) throw new KataError(obstacle.problem, obstacle.nextStep);
    })
    .exitOverride();
  addLearning(program.commandsGroup("Learn:"), app, finish);
  addPractice(program.commandsGroup("Practise:"), app, finish);
  addMeasuring(program.commandsGroup("Measure:"), app, finish);
  addTeaching(program.commandsGroup("Teach:"), app, finish);
  addOwnCode(program.commandsGroup("Your own code:"), app, finish);
  addAuthoring(program.commandsGroup("Write katas:"), app, finish);
  program.commandsGroup("Other:").helpCommand(true);
  program.addHelpText("after", "The kata's name is optional inside work/<kata>/, or after start.");

  try {
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? FINE : BAD_INPUT;
    app.terminal.error(explain(app, error));
    return BAD_INPUT;
  }
}

function shortUsage(command: Command): string {
  return `${command.name()} ${command.usage().replace("[options]", "").trim()}`;
}
