import { isBuiltin } from "node:module";
import { basename, dirname, join } from "node:path";
import { exportsNothing, type Module, spell } from "../outline/model.ts";
import { asObject, readJson } from "./json-file.ts";
import type { SourceFiles } from "./source-files.ts";

const AMONG_SCRIPTS = /(^|\/)(scripts\/|bin\/([\w-]+-)?(build|migrat))/;
const FOR_DEVELOPERS =
  /build|test|lint|seed|migrat|(^|[:_-])(init|reset|clean|db|gen(erate)?|setup|release|docs?|check)($|[:_-])|(pre|post)install/i;
const RUNS_A_FILE = /\b(?:node(?:mon)?|tsx|bun|babel-node) [^&|;]*?([\w./-]+\.[cm]?[jt]s)(?= |$)/g;
const MAY_BE_THE_START =
  /(app|server|main|cli|index|www|worker|start|daemon|cluster|run)\w*\.\w+$/i;
const ENTRY = /[\\/](app|server|main|cli)\.\w+$/;

/** The files that the package.json files name. */
export interface NamedFiles {
  /** Node runs these in scripts such as `build` and `db:reset`, and in no other. */
  chores: Set<string>;
  entries: Set<string>;
  /** The folders of the packages. */
  roots: Set<string>;
}

/**
 * Deep in a project, `scripts` may hold the pages' code. A developer's script uses Node, and only
 * other scripts import it.
 */
export function scriptsAmong(
  modules: readonly Module[],
  nameOf: (path: string) => string,
  programs: NamedFiles,
): Set<Module> {
  const isChore = (module: Module): boolean =>
    programs.chores.has(module.path) || standsAlone(module, programs);
  const scripts = new Set(
    modules.filter((module) => isChore(module) || AMONG_SCRIPTS.test(nameOf(module.path))),
  );
  const needed = new Set(modules.filter((module) => !scripts.has(module)));
  for (const { imports } of needed) {
    for (const target of imports.values()) if (target) needed.add(target);
  }
  const usesNode = (module: Module): boolean =>
    isChore(module) || isCommand(module) || [...module.imports.keys()].some(isBuiltin);
  return new Set([...scripts].filter((module) => !needed.has(module) && usesNode(module)));
}

export function programsOf(files: SourceFiles, manifests: readonly string[]): NamedFiles {
  const [chores, entries] = [new Set<string>(), new Set<string>()];
  for (const manifest of manifests) {
    const { scripts, main, bin } = readJson(files, manifest) ?? {};
    for (const file of [main, bin, ...Object.values(asObject(bin))]) {
      if (typeof file === "string") entries.add(join(dirname(manifest), file));
    }
    for (const [name, command] of Object.entries(asObject(scripts))) {
      for (const [, file = ""] of String(command).matchAll(RUNS_A_FILE)) {
        (FOR_DEVELOPERS.test(name) ? chores : entries).add(join(dirname(manifest), file));
      }
    }
  }
  for (const path of chores) if (entries.has(path) || ENTRY.test(path)) chores.delete(path);
  return { chores, entries, roots: new Set(manifests.map(dirname)) };
}

/** A command at the top of a package or in its `bin`, which the package does not offer or start. */
function standsAlone(module: Module, { entries, roots }: NamedFiles): boolean {
  const { path } = module;
  const folder = dirname(path);
  if (!roots.has(basename(folder) === "bin" ? dirname(folder) : folder)) return false;
  return (
    exportsNothing(module) &&
    !entries.has(path) &&
    !MAY_BE_THE_START.test(path) &&
    isCommand(module)
  );
}

function isCommand({ units }: Module): boolean {
  return units.some(({ sites }) =>
    sites.some(({ expr }) => /^process\.(argv|exit)/.test(spell(expr))),
  );
}
