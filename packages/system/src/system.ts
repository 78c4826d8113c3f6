import type { Files } from "./files.ts";
import type { Interrupts } from "./interrupts.ts";
import type { Environment, Programs } from "./programs.ts";

/** Everything outside the tooling. The composition root makes the one real System. */
export interface System {
  files: Files;
  programs: Programs;
  interrupts: Interrupts;
  timers: Timers;
  watcher: Watcher;
  env: Environment;
  tempFolder: string;
}

export interface Watcher {
  /** Resolves once it is watching, to the function that stops it. */
  watch(folder: string, options: WatchOptions, onChange: () => void): Promise<() => Promise<void>>;
}

export interface WatchOptions {
  /** For file systems that send no events. */
  poll: boolean;
  /** Is given each name below the folder. */
  ignore: (name: string) => boolean;
}

export interface Timers {
  /** The function it returns cancels the action. */
  after(milliseconds: number, action: () => void): () => void;
}
