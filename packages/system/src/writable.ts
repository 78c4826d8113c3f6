import { join } from "node:path";
import type { Files } from "./files.ts";

/**
 * Refuses, before a change begins, a folder in which it would stop halfway.
 * What tools keep there for themselves is not looked into.
 */
export function requireAllWritable(files: Files, folder: string): void {
  files.requireWritable(folder);
  for (const { name, kind } of files.list(folder)) {
    if (kind !== "folder" || /^(\..*|node_modules|coverage)$/.test(name)) continue;
    requireAllWritable(files, join(folder, name));
  }
}
