import { KataError } from "@katas/system";
import type { App } from "./app.ts";

const SYSTEM_ERRORS: Record<string, [problem: string, nextStep: string]> = {
  EACCES: ["Permission was denied for", "Change its permissions, or work in a folder of your own."],
  EPERM: ["Permission was denied for", "Close any program that has it open, and check its rights."],
  EBUSY: ["Another program is using", "Close that program, then run the command again."],
  EROFS: ["A read-only disk holds", "Copy the katas to a folder that you can write to."],
  ENOSPC: ["The disk has no room for", "Free some space, then run the command again."],
  ENOTDIR: ["A file is in the way of", "Move that file away, then run the command again."],
  ENOTEMPTY: [
    "Another command has just made",
    "Look at it, then move it away or choose another name.",
  ],
  EEXIST: ["A file is in the way of", "Move that file away, then run the command again."],
};

/** Any failure as a cause and a next step. Only KATA_DEBUG shows a stack trace. */
export function explain({ errorStyle: style, system }: App, error: unknown): string {
  if (system.env["KATA_DEBUG"] && error instanceof Error) return String(error.stack);
  const { message, nextStep } = asKataError(error);
  return `${style.colour.red(style.message(message))}\n${style.message(nextStep)}`;
}

function asKataError(error: unknown): KataError {
  if (error instanceof KataError) return error;
  const { code = "", path, dest, message } = error as NodeJS.ErrnoException & { dest?: string };
  const known = SYSTEM_ERRORS[code];
  if (known) return new KataError(`${known[0]} ${dest ?? path ?? "a file"}.`, known[1]);
  return new KataError(
    `Something unforeseen went wrong: ${message}`,
    "Run the command again with KATA_DEBUG=1 for the details, and report them.",
  );
}
