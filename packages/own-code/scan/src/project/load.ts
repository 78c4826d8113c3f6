import { isBuiltin } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import type { Module } from "../outline/model.ts";
import type { Skipped } from "../result.ts";
import { isKnownPackage, packageName } from "../trace/known-packages.ts";
import { type Limits, tooMuch } from "./limits.ts";
import { PackageGuesses } from "./package-guesses.ts";
import { Parser } from "./parser.ts";
import { readModule } from "./read-module.ts";
import type { ImportResolver, SourceFiles } from "./source-files.ts";

export interface SourceFolder {
  files: SourceFiles;
  folder: string;
  limits: Limits;
  resolver: ImportResolver;
}

export interface Project {
  /** The files that were asked for, and those that they import. */
  modules: Module[];
  /** What its text shows to be generated, copied in or a test. */
  leftAloneByText: Set<Module>;
  /** The packages that each file imports. */
  packages: Map<Module, string[]>;
  skipped: Skipped[];
  /** A path as the user is shown it. */
  nameOf: (path: string) => string;
}

const ASSET = /\.(json|node|wasm|css|s[ac]ss|less|svg|png|jpe?g|gif|webp|html|md|txt)(\?.*)?$/;

export function loadModules(source: SourceFolder, paths: readonly string[]): Project {
  const { files, folder, limits, resolver } = source;
  const nameOf = namer(folder);
  const project: Project = {
    modules: [],
    leftAloneByText: new Set(),
    packages: new Map(),
    skipped: [],
    nameOf,
  };
  const byPath = new Map<string, Module>();
  const links: [from: Module, specifier: string, to: string][] = [];
  const skip = (path: string, reason: string): void =>
    void project.skipped.push({ file: nameOf(path), reason });

  const parser = new Parser();
  const queue = new Set(paths);
  for (const path of queue) {
    if (queue.size > limits.files) throw tooMuch(folder, `${limits.files} files, with its imports`);
    const outcome = readModule(files, parser, path, limits);
    if ("problem" in outcome) {
      skip(path, outcome.problem);
      continue;
    }
    const { module, isLeftAlone } = outcome;
    const packages: string[] = [];
    byPath.set(path, module);
    project.packages.set(module, packages);
    if (isLeftAlone) project.leftAloneByText.add(module);
    for (const specifier of module.imports.keys()) {
      if (isBuiltin(specifier) || ASSET.test(specifier)) continue;
      const target = resolver.resolve(path, specifier);
      if (target) links.push([module, specifier, target]);
      if (!module.loads.has(specifier)) continue;
      if (target) queue.add(target);
      else if (/^(@?\w)/.test(specifier)) packages.push(packageName(specifier));
      else if (!files.exists(join(dirname(path), `${specifier}.json`)))
        skip(path, `imports ${specifier}, which leads to no source file`);
    }
  }
  const guesses = new PackageGuesses(files);
  for (const [module, names] of project.packages) {
    for (const name of names.filter((one) => !isKnownPackage(one))) {
      const guess = guesses.of(name, module.path);
      if (guess) module.guessed.set(name, guess);
    }
  }
  for (const [from, specifier, to] of links) from.imports.set(specifier, byPath.get(to));
  return { ...project, modules: [...byPath.values()] };
}

export function namer(folder: string): (path: string) => string {
  const inside = folder + sep;
  return (path) =>
    (path.startsWith(inside) ? path.slice(inside.length) : relative(folder, path)).replaceAll(
      sep,
      "/",
    );
}
