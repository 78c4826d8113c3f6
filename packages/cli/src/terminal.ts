import type { Environment } from "@katas/system";

interface Stream {
  isTTY?: boolean;
  write(text: string): unknown;
}

const CLEAR_SCREEN = "\u001B[2J\u001B[H";
const CLEAR_LINE = "\r\u001B[2K";

export function wantsColour(env: Environment, isTerminal: boolean | undefined): boolean {
  if (env["NO_COLOR"]) return false;
  if (env["FORCE_COLOR"]) return env["FORCE_COLOR"] !== "0";
  return canRedraw(env, isTerminal);
}

function canRedraw(env: Environment, isTerminal: boolean | undefined): boolean {
  return isTerminal === true && env["TERM"] !== "dumb";
}

/** Results go to standard output; progress and errors to standard error. */
export class Terminal {
  private lastProgress = "";
  private printed = false;

  constructor(
    private readonly out: Stream,
    private readonly err: Stream,
    private readonly env: Environment,
  ) {}

  /** Prints the blocks that are not empty, a blank line between any two. */
  print(...blocks: (string | false | undefined)[]): void {
    this.clearProgress();
    for (const block of blocks) {
      if (!block) continue;
      this.out.write(`${this.printed ? "\n" : ""}${block}\n`);
      this.printed = true;
    }
  }

  json(value: unknown): void {
    this.print(JSON.stringify(value, undefined, 2));
  }

  error(text: string): void {
    this.clearProgress();
    this.err.write(`${text}\n`);
  }

  /** One line that rewrites itself on a terminal; in a log, a line for each hundred steps. */
  progress(activity: string, done = 0, total = 0): void {
    if (canRedraw(this.env, this.err.isTTY)) {
      this.err.write(`${CLEAR_LINE}${activity}${total > 1 ? ` ${done}/${total}` : ""}…`);
    } else if (activity !== this.lastProgress) {
      this.err.write(`${activity}…\n`);
    } else if (done > 0 && done % 100 === 0) {
      this.err.write(`${activity} ${done}/${total}…\n`);
    }
    this.lastProgress = activity;
  }

  /** In a pipe, what was printed stays. */
  clearScreen(): void {
    if (!canRedraw(this.env, this.out.isTTY)) return;
    this.clearProgress();
    this.out.write(CLEAR_SCREEN);
    this.printed = false;
  }

  clearProgress(): void {
    if (this.lastProgress && canRedraw(this.env, this.err.isTTY)) this.err.write(CLEAR_LINE);
    this.lastProgress = "";
  }
}
