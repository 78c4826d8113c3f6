import fs from "node:fs";
import { dirname } from "node:path";
import type { Entry, Files } from "./files.ts";
import { BRIEF, LONG, patiently } from "./patience.ts";

export class NodeFiles implements Files {
  exists(path: string): boolean {
    return fs.existsSync(path);
  }

  read(path: string): Buffer | undefined {
    return tolerating(["ENOENT", "ENOTDIR", "EISDIR"], () => fs.readFileSync(path));
  }

  sizeOf(path: string): number | undefined {
    const stats = tolerating(["ENOTDIR", "ENAMETOOLONG", "ELOOP", "EACCES"], () =>
      fs.statSync(path, { throwIfNoEntry: false }),
    );
    return stats?.isFile() ? stats.size : undefined;
  }

  list(folder: string): Entry[] {
    const entries = tolerating(["ENOENT", "ENOTDIR"], () =>
      fs.readdirSync(folder, { withFileTypes: true }),
    );
    return (entries ?? [])
      .map((entry) => ({ name: entry.name, kind: kindOf(entry) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  requireWritable(path: string): void {
    fs.accessSync(path, fs.constants.W_OK);
  }

  write(path: string, content: string | Uint8Array, executable = false): void {
    this.makeFolder(dirname(path));
    fs.writeFileSync(path, content, { mode: executable ? 0o777 : 0o666 });
  }

  replace(path: string, content: string | Uint8Array): void {
    const draft = `${path}.${process.pid}.tmp`;
    this.write(draft, content);
    try {
      this.rename(draft, path);
    } catch (error) {
      this.discard(draft);
      throw error;
    }
  }

  writeNew(path: string, content: string): boolean {
    this.makeFolder(dirname(path));
    const written = tolerating(["EEXIST"], () => {
      fs.writeFileSync(path, content, { flag: "wx" });
      return true;
    });
    return written ?? false;
  }

  realPath(path: string): string | undefined {
    return tolerating(["ENOENT", "ENOTDIR", "ELOOP"], () => fs.realpathSync.native(path));
  }

  copyFile(from: string, to: string): void {
    if (fs.statSync(from).isFile()) fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
  }

  makeFolder(path: string): void {
    fs.mkdirSync(path, { recursive: true });
  }

  makeUniqueFolder(prefix: string): string {
    this.makeFolder(dirname(prefix));
    return fs.realpathSync.native(fs.mkdtempSync(prefix));
  }

  linkFolder(target: string, link: string): void {
    // A junction needs no special rights on Windows; elsewhere it is an ordinary link.
    fs.symlinkSync(target, link, "junction");
  }

  rename(from: string, to: string): void {
    patiently(LONG, () => fs.renameSync(from, to));
  }

  remove(path: string): void {
    removePatiently(LONG, path);
  }

  discard(path: string): void {
    try {
      removePatiently(BRIEF, path);
    } catch {
      // It only takes up room.
    }
  }
}

function removePatiently(pauses: readonly number[], path: string): void {
  const attempt = (): void => {
    const stats = tolerating(["ENOENT", "ENOTDIR"], () => fs.lstatSync(path));
    // On some Node 24 releases, rmSync passes over a link that leads nowhere.
    if (stats?.isSymbolicLink()) fs.unlinkSync(path);
    else if (stats) fs.rmSync(path, { recursive: true, force: true });
  };
  // A folder is not empty while a file in it is held, or is still being written.
  patiently(pauses, attempt, ["ENOTEMPTY"]);
}

function kindOf(entry: fs.Dirent): Entry["kind"] {
  if (entry.isSymbolicLink()) return "link";
  return entry.isDirectory() ? "folder" : "file";
}

function tolerating<T>(codes: string[], attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (codes.includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}
