import { join } from "node:path";
import { openScratchFolder, type ScratchFolder, type System } from "@katas/system";
import type { Toolchain } from "../toolchain.ts";

/** A scratch folder whose subfolders can import the libraries of the katas. */
export function openBatchFolder(
  system: System,
  toolchain: Toolchain,
  parent: string = system.tempFolder,
): ScratchFolder {
  const folder = openScratchFolder(system, join(parent, "kata-"));
  system.files.linkFolder(toolchain.modules, join(folder.path, "node_modules"));
  return folder;
}
