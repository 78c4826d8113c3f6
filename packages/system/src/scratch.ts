import { basename, dirname, join } from "node:path";
import type { System } from "./system.ts";

export interface ScratchFolder {
  path: string;
  remove: () => void;
}

/** A new folder, which an interrupt removes if its owner has not. */
export function openScratchFolder(
  system: System,
  prefix: string = join(system.tempFolder, "kata-"),
): ScratchFolder {
  const path = system.files.makeUniqueFolder(prefix);
  const remove = (): void => {
    system.files.discard(path);
    forget();
  };
  const forget = system.interrupts.onInterrupt(remove);
  return { path, remove };
}

/** Lends a new folder, and removes it however the work ends. */
export async function inScratchFolder<T>(
  system: System,
  work: (folder: string) => Promise<T>,
  prefix?: string,
): Promise<T> {
  const { path, remove } = openScratchFolder(system, prefix);
  try {
    return await work(path);
  } finally {
    remove();
  }
}

/** Makes a folder that is whole or absent, even after a kill: it is filled aside, then renamed. */
export function makeWholeFolder(
  system: System,
  folder: string,
  fill: (draft: string) => void | Promise<void>,
): Promise<void> {
  const fillAndRename = async (scratch: string): Promise<void> => {
    const draft = join(scratch, basename(folder));
    system.files.makeFolder(draft);
    await fill(draft);
    system.files.rename(draft, folder);
  };
  return inScratchFolder(system, fillAndRename, join(dirname(folder), ".kata-draft-"));
}
