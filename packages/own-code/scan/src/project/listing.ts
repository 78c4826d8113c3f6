import { join, relative } from "node:path";
import type { Entry } from "@katas/system";
import { isSideFolder, isLeftAlone } from "./left-alone.ts";
import { type Limits, megabytes, tooMuch } from "./limits.ts";
import type { SourceFiles } from "./source-files.ts";

export interface Listing {
  sources: string[];
  manifests: string[];
  /** Tests, tooling, and what was generated or copied in. */
  leftAlone: string[];
  skipped: { path: string; reason: string }[];
}

const SOURCE = /\.[cm]?[jt]sx?$/;
const DECLARATION = /\.d\.([^.]+\.)?[cm]?ts$/;
const UNREAD_LANGUAGE = /\.(vue|svelte|astro|coffee)$/;

export function isSource(path: string): boolean {
  return SOURCE.test(path) && !DECLARATION.test(path);
}

/** Lists a folder's source files, and refuses a folder past the limits before any is read. */
export function listSources(
  files: SourceFiles,
  top: string,
  limits: Limits,
  excludes: (path: string) => boolean = () => false,
): Listing {
  const found: Listing = { sources: [], manifests: [], leftAlone: [], skipped: [] };
  let bytes = 0;
  const visit = (folder: string): void => {
    const entries = entriesOf(folder);
    if (isSideFolder(relative(top, folder), entries)) return void found.leftAlone.push(folder);
    const isPackageRoot = entries.some(({ name }) => name === "package.json");
    for (const { name, kind } of entries) {
      const path = join(folder, name);
      if (name.startsWith(".") || name === "node_modules") continue;
      const isCode = kind === "folder" || isSource(name);
      if (isCode && (excludes(path) || isLeftAlone({ name, kind }, isPackageRoot)))
        found.leftAlone.push(path);
      else if (kind === "link") skip(path, "is a symbolic link");
      else if (kind === "folder") visit(path);
      else if (name === "package.json") found.manifests.push(path);
      else if (UNREAD_LANGUAGE.test(name)) skip(path, "is not JavaScript or TypeScript");
      else if (isSource(name)) add(path);
    }
  };
  const entriesOf = (folder: string): Entry[] => {
    try {
      return files.list(folder);
    } catch (error) {
      if (folder === top) throw error;
      skip(folder, "could not be read");
      return [];
    }
  };
  const skip = (path: string, reason: string): void => void found.skipped.push({ path, reason });
  const add = (path: string): void => {
    const size = files.sizeOf(path) ?? 0;
    if (size <= limits.fileBytes) bytes += size;
    found.sources.push(path);
    if (found.sources.length > limits.files) throw tooMuch(top, `${limits.files} source files`);
    if (bytes > limits.totalBytes) throw tooMuch(top, `${megabytes(limits.totalBytes)} of source`);
  };
  visit(top);
  return found;
}
