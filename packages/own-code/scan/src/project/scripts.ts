import { isBuiltin } from "node:module";
import { type Module, spell } from "../outline/model.ts";

const AMONG_SCRIPTS = /(^|\/)(scripts\/|bin\/([\w-]+-)?(build|migrat))/;

/**
 * Deep in a project, `scripts` may hold the pages' code. A developer's script uses Node, and only
 * other scripts import it.
 */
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
