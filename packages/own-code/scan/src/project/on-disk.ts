import { KataError } from "@katas/system";
import type { ScanConfig } from "../config.ts";
import type { Module } from "../outline/model.ts";
import type { Skipped } from "../result.ts";
import type { Limits } from "./limits.ts";
import { listSources } from "./listing.ts";
import { loadModules, type Project } from "./load.ts";
import { Resolver } from "./resolver.ts";
import { programsOf, scriptsAmong } from "./scripts.ts";
import type { SourceFiles } from "./source-files.ts";
import { tsconfigProblems } from "./tsconfigs.ts";

export interface ListedProject extends Project {
  /** The modules whose findings are wanted. */
  listed: Set<Module>;
  leftAlone: string[];
}

export interface LoadOptions {
  limits: Limits;
  config: ScanConfig;
  /** The files to list, in place of the folder's own. */
  only?: readonly string[];
}

export function loadFromDisk(
  files: SourceFiles,
  folder: string,
  { limits, config, only }: LoadOptions,
): ListedProject {
  requireFolder(files, folder);
  const found = listSources(files, folder, limits, config.excludes);
  const resolver = new Resolver(files, found.manifests, found.sources);
  const project = loadModules({ files, folder, limits, resolver }, [
    ...found.sources,
    ...(only ?? []),
  ]);
  const { modules, leftAloneByText, nameOf } = project;

  const wanted = new Set(only ?? found.sources);
  const own = modules.filter(({ path }) => wanted.has(path));
  const scripts = scriptsAmong(modules, nameOf, programsOf(files, found.manifests));
  const passedOver = own.filter((module) => leftAloneByText.has(module) || scripts.has(module));
  const problems = tsconfigProblems(files, found.sources);
  const skipped = [
    ...found.skipped.map(({ path, reason }) => ({ file: nameOf(path), reason })),
    ...project.skipped,
    ...[...(problems ?? [])].map(([path, reason]) => ({ file: nameOf(path), reason })),
  ];
  if (modules.length > 0 && !problems) {
    skipped.push({ file: "tsconfig.json", reason: "was not found, so no path aliases are known" });
  }
  if (only) {
    const isAbout = ({ file }: Skipped): boolean => only.map(nameOf).includes(file);
    return { ...project, skipped: skipped.filter(isAbout), listed: new Set(own), leftAlone: [] };
  }
  return {
    ...project,
    skipped,
    listed: new Set(own.filter((module) => !passedOver.includes(module))),
    leftAlone: [...found.leftAlone, ...passedOver.map(({ path }) => path)].map(nameOf),
  };
}

function requireFolder(files: SourceFiles, folder: string): void {
  if (files.exists(folder)) return;
  throw new KataError(`${folder} does not exist.`, "Name the folder that holds your source code.");
}
