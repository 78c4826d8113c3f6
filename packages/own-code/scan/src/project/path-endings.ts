import { basename, sep } from "node:path";
import { append } from "../lists.ts";

/** Finds a source file by the end of its path, for an import that only a bundler or a loader explains. */
export class PathEndings {
  private readonly byName = new Map<string, { stem: string; path: string }[]>();

  constructor(sources: readonly string[]) {
    for (const path of sources) {
      const stem = stemOf(path.replaceAll(sep, "/"));
      append(this.byName, basename(stem), { stem, path });
    }
  }

  /** Of several, the one that shares most folders with the importer, and then the least deep. */
  find(ending: string, importer: string): string | undefined {
    const wanted = `/${stemOf(ending)}`;
    return (this.byName.get(basename(wanted)) ?? [])
      .filter(({ stem, path }) => stem.endsWith(wanted) && path !== importer)
      .map(({ path }) => path)
      .sort(
        (a, b) => sharedFolders(b, importer) - sharedFolders(a, importer) || a.length - b.length,
      )[0];
  }
}

function stemOf(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, "").replace(/\/index$/, "");
}

function sharedFolders(a: string, b: string): number {
  const others = b.split(sep);
  return a.split(sep).findIndex((name, depth) => name !== others[depth]);
}
