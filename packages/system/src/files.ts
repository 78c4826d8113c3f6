export interface Entry {
  name: string;
  kind: "file" | "folder" | "link";
}

export interface Files {
  exists(path: string): boolean;
  /** Undefined when there is no such file. */
  read(path: string): Buffer | undefined;
  /** In bytes; undefined for anything but an ordinary file. */
  sizeOf(path: string): number | undefined;
  /** Sorted by name; empty when there is no such folder. */
  list(folder: string): Entry[];
  /** Throws what a write there would. */
  requireWritable(path: string): void;
  /** Makes missing folders on the way. */
  write(path: string, content: string | Uint8Array, executable?: boolean): void;
  /** Like write, but a reader sees the old content or the new, never a part. */
  replace(path: string, content: string | Uint8Array): void;
  /** False, and nothing written, when the file is there already. */
  writeNew(path: string, content: string): boolean;
  /** With every link followed. Undefined when it leads nowhere. */
  realPath(path: string): string | undefined;
  /** Keeps the file's mode. A socket or a pipe is passed over. */
  copyFile(from: string, to: string): void;
  makeFolder(path: string): void;
  /** A new folder whose path starts with the prefix. Its path is free of symbolic links. */
  makeUniqueFolder(prefix: string): string;
  linkFolder(target: string, link: string): void;
  /** Like remove, it waits a few seconds for a file that another program holds. */
  rename(from: string, to: string): void;
  remove(path: string): void;
  /** Removes what is no longer needed, if it can. It never fails. */
  discard(path: string): void;
}
