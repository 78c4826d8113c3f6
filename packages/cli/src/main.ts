// The composition root: the one place where the real files, programs and terminal are chosen.
import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Catalog } from "@katas/catalog";
import { Style } from "@katas/report/style";
import {
  type Environment,
  NodeFiles,
  NodeInterrupts,
  NodePrograms,
  NodeTimers,
  NodeWatcher,
} from "@katas/system";
import type { App } from "./app.ts";
import { StreamKeyboard } from "./keyboard.ts";
import { placesOf } from "./places.ts";
import { run } from "./program.ts";
import { Terminal, wantsColour } from "./terminal.ts";

/** What bin/kata.js knows about the installation. */
export interface Installation {
  root: string;
  build: string;
  fingerprint: string;
  /** Set when `root` is a copy of a package under node_modules. */
  installedAt?: string;
}

export async function main({ root, build, fingerprint, installedAt }: Installation): Promise<void> {
  const { env, stdout, stderr } = process;
  const interrupts = new NodeInterrupts();
  interrupts.listen();
  // A reader that has seen enough, such as `head`, is no failure.
  for (const stream of [stdout, stderr]) stream.on("error", () => {});

  const system = {
    files: new NodeFiles(),
    programs: new NodePrograms(interrupts),
    timers: new NodeTimers(),
    watcher: new NodeWatcher(),
    interrupts,
    env: { ...env },
    tempFolder: tmpdir(),
  };
  const terminal = new Terminal(stdout, stderr);
  interrupts.onInterrupt(() => terminal.clearProgress());
  // A package manager runs scripts from the package's folder, and notes where the user stood.
  const cwd = realPath((env["npm_lifecycle_event"] === "kata" && env["INIT_CWD"]) || process.cwd());
  const kataHome = env["KATA_HOME"] ? realPath(resolve(cwd, env["KATA_HOME"])) : undefined;
  const { base, katas, cache, installed } = placesOf(system.files, {
    root,
    installedAt,
    kataHome,
    cwd,
  });
  const modules = join(root, "node_modules");
  const typed = installedAt ? "npx kata" : launcher(env);

  const app: App = {
    system,
    terminal,
    keyboard: new StreamKeyboard(() => process.stdin),
    style: new Style(wantsColour(env, stdout.isTTY), typed),
    errorStyle: new Style(wantsColour(env, stderr.isTTY), typed),
    cwd,
    base,
    root,
    installed,
    platform: process.platform,
    catalog: new Catalog(system.files, katas),
    home: { system, folder: join(base, "work"), libraries: base === root ? undefined : modules },
    lab: {
      system,
      toolchain: {
        node: process.execPath,
        modules,
        build,
        fingerprint: `${fingerprint} ${process.version} ${process.platform}`,
      },
      cacheFolder: cache,
      progress: (activity, done, total) => terminal.progress(activity, done, total),
    },
  };
  process.exitCode = await run(app, process.argv.slice(2));
}

/** How this user starts the tool, so that suggested commands can be pasted. */
function launcher(env: Environment): string {
  const throughNpx = /[\\/]_npx[\\/]/.test(`${env["npm_execpath"]} ${env["PATH"]}`);
  if (throughNpx) return "npx pnpm kata";
  return env["COREPACK_ROOT"] ? "corepack pnpm kata" : "pnpm kata";
}

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
