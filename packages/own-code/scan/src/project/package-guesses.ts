import { dirname, join } from "node:path";
import type { Effect } from "../result.ts";
import { effectOfPackage } from "../trace/known-packages.ts";
import { asObject, type Json, readJson } from "./json-file.ts";
import { findAbove, type SourceFiles } from "./source-files.ts";

/** Many packages use these for work of their own, which says nothing of what they are for. */
const TELLS_NOTHING = /^(store|keyv|ws|js-cookie|idb-keyval)$/;

/** Guesses what a package is from the drivers that it depends on, as installed or as npm locked it. */
export class PackageGuesses {
  private readonly guesses = new Map<string, Effect | undefined>();
  private readonly lockfiles = new Map<string, Json>();

  constructor(private readonly files: SourceFiles) {}

  of(name: string, importer: string): Effect | undefined {
    if (!this.guesses.has(name)) {
      const { dependencies, peerDependencies } = this.manifestOf(name, dirname(importer));
      const effects = Object.keys({ ...asObject(dependencies), ...asObject(peerDependencies) })
        .filter((needed) => !TELLS_NOTHING.test(needed))
        .map(effectOfPackage);
      this.guesses.set(
        name,
        (["database", "network"] as const).find((one) => effects.includes(one)),
      );
    }
    return this.guesses.get(name);
  }

  private manifestOf(name: string, folder: string): Json {
    const installed = findAbove(this.files, folder, [join("node_modules", name, "package.json")]);
    if (installed) return readJson(this.files, installed) ?? {};
    const lockfile = findAbove(this.files, folder, ["package-lock.json"]);
    if (!lockfile) return {};
    const locked =
      this.lockfiles.get(lockfile) ?? asObject(readJson(this.files, lockfile)?.["packages"]);
    this.lockfiles.set(lockfile, locked);
    return asObject(locked[`node_modules/${name}`]);
  }
}
