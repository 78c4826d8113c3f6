// Code that no test would import: the start of a program.
import { basename } from "node:path";
import { exportsNothing, type Module, type Owner } from "./outline/model.ts";

const STARTS = /^(main|bootstrap|start|run)$/;
const ONE_OFF = /^(migrate|upgrade|backfill|install|reset\.|setup\.)/;

/** For an owner in one of `startsOfPrograms`. All of a one-off script is its start. */
export function isStart({ kind, name, module }: Owner): boolean {
  return kind === "module" || STARTS.test(name) || ONE_OFF.test(basename(module.path));
}

/** A program's start is where the real things belong. It wires other files, and no test imports it. */
export function startsOfPrograms(modules: readonly Module[]): Set<Module> {
  const imported = new Set(modules.flatMap(({ imports }) => [...imports.values()]));
  return new Set(
    modules.filter((module) => {
      const wiresOthers = [...module.imports.values()].some(Boolean);
      return exportsNothing(module) && !imported.has(module) && wiresOthers;
    }),
  );
}
