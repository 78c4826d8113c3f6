import fs from "node:fs";
import { dirname } from "node:path";
import type { Entry, Files } from "./files.ts";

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
    fs.renameSync(draft, path);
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
    fs.renameSync(from, to);
  }

  remove(path: string): void {
    fs.rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }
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
