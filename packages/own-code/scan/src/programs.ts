// Code that no test would import: the start of a program, and the scripts of its developers.
import { isBuiltin } from "node:module";
import { basename } from "node:path";
import { type Module, type Owner, spell } from "./outline/model.ts";

const STARTS = /^(main|bootstrap|start|run)$/;
const ONE_OFF = /^(migrate|upgrade|backfill|install|reset\.|setup\.)/;
const AMONG_SCRIPTS = /(^|\/)(scripts\/|bin\/([\w-]+-)?(build|migrat))/;

/** For an owner in one of `startsOfPrograms`. All of a one-off script is its start. */
export function isStart({ kind, name, module }: Owner): boolean {
  return kind === "module" || STARTS.test(name) || ONE_OFF.test(basename(module.path));
}

/** A program's start is where the real things belong. It wires other files, and no test imports it. */
export function startsOfPrograms(modules: readonly Module[]): Set<Module> {
  const imported = new Set(modules.flatMap(({ imports }) => [...imports.values()]));
  return new Set(
    modules.filter((module) => {
      const { exports, imports } = module;
      const exportsNothing = exports.statics.size === 0 && exports.inherits.length === 0;
      return exportsNothing && !imported.has(module) && [...imports.values()].some(Boolean);
    }),
  );
}

/** Deep in a project, `scripts` may hold the pages' code. A developer's script uses Node, and only other scripts import it. */
export function scriptsAmong(
  modules: readonly Module[],
  nameOf: (path: string) => string,
): Set<Module> {
  const scripts = new Set(modules.filter(({ path }) => AMONG_SCRIPTS.test(nameOf(path))));
  const needed = new Set(modules.filter((module) => !scripts.has(module)));
  for (const { imports } of needed) {
    for (const target of imports.values()) if (target) needed.add(target);
  }
  const usesNode = ({ imports, units }: Module): boolean =>
    [...imports.keys()].some(isBuiltin) ||
    units.some(({ sites }) => sites.some(({ expr }) => /^process\.(argv|exit)/.test(spell(expr))));
  return new Set([...scripts].filter((module) => !needed.has(module) && usesNode(module)));
}
