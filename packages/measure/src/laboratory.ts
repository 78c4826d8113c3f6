import type { System } from "@katas/system";
import type { RunnerProcess } from "./batch/runner-process.ts";

export interface Toolchain {
  /** The node executable. */
  node: string;
  /** The node_modules folder in which stages find vitest, TypeScript and their libraries. */
  modules: string;
  /** The folder that holds the bundled runner.js, preload.js and setup.js. */
  build: string;
  /** Differs whenever the tooling, its dependencies or Node differ. */
  fingerprint: string;
}

/** All that a measurement needs besides the code. */
export interface Laboratory {
  system: System;
  toolchain: Toolchain;
  cacheFolder: string;
  progress(activity: string, done?: number, total?: number): void;
  /** The node_modules folder of a learner's workspace, with the libraries that they added. */
  ownLibraries?: string;
  /** Gives up a measurement that is no longer wanted. */
  signal?: AbortSignal;
  /** Hands over a runner that was started ahead of time, if there is one. */
  warmRunner?(): RunnerProcess | undefined;
}
