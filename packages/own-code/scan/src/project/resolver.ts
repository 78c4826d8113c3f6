import { dirname, join, relative, resolve } from "node:path";
import { ResolverFactory } from "oxc-resolver";
import { isKnownPackage, packageName } from "../trace/known-packages.ts";
import { asObject, exportedAt, type Json, readJson } from "./json-file.ts";
import { isSource } from "./listing.ts";
import { PathEndings } from "./path-endings.ts";
import type { ImportResolver, SourceFiles } from "./source-files.ts";

const OPTIONS = {
  extensions: [".ts", ".tsx", ".js", ".jsx", ".mts", ".cts", ".mjs", ".cjs"],
  extensionAlias: {
    ".js": [".ts", ".tsx", ".js", ".jsx"],
    ".jsx": [".tsx", ".jsx"],
    ".mjs": [".mts", ".mjs"],
    ".cjs": [".cts", ".cjs"],
  },
  conditionNames: ["source", "node", "import", "require"],
  // Installed packages are never read.
  modules: [],
  symlinks: false,
};

const NEEDS = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"];

/** Finds the source file that an import names. It needs nothing installed or built. */
export class Resolver implements ImportResolver {
  private readonly withAliases = new ResolverFactory({ ...OPTIONS, tsconfig: "auto" });
  /** For a file whose tsconfig is broken. */
  private readonly plain = new ResolverFactory(OPTIONS);
  private readonly roots = new Set<string>();
  private readonly packages = new Map<string, { folder: string; manifest: Json }>();

  /** What any package.json depends on. */
  private readonly needed = new Set<string>();
  private readonly endings: PathEndings;

  constructor(files: SourceFiles, manifests: readonly string[], sources: readonly string[] = []) {
    this.endings = new PathEndings(sources);
    for (const path of manifests) {
      const manifest = readJson(files, path);
      const name = manifest?.["name"];
      for (const key of NEEDS) {
        for (const needed of Object.keys(asObject(manifest?.[key]))) this.needed.add(needed);
      }
      if (manifest) this.roots.add(dirname(path));
      if (manifest && typeof name === "string") {
        this.packages.set(name, { folder: dirname(path), manifest });
      }
    }
  }

  resolve(file: string, specifier: string): string | undefined {
    const folder = dirname(file);
    const isOwnSource = (path: string | undefined): boolean =>
      path !== undefined && isSource(path) && !relative(folder, path).includes("node_modules");
    const { path } = this.withAliases.resolveFileSync(file, specifier);
    if (isOwnSource(path) && !this.packages.has(packageName(specifier))) return path;
    return (
      [...this.inWorkspace(specifier), specifier]
        .map((request) => this.plain.sync(folder, request).path)
        .concat(path)
        .find(isOwnSource) ?? this.underAlias(file, specifier)
    );
  }

  /** A bundler's configuration is code, and is not run. Most of its aliases lead to `src`. */
  private underAlias(file: string, specifier: string): string | undefined {
    const root = this.packageAround(dirname(file));
    if (root === undefined || !/^([@~#]\/?)?\w[^:]*$/.test(specifier)) return undefined;
    const name = packageName(specifier);
    if (isKnownPackage(name) || this.needed.has(name)) return undefined;
    const rest = specifier.replace(/^[@~#]\/?/, "");
    const { path } = this.plain.sync(root, `./src/${rest}`);
    return path !== undefined && isSource(path) ? path : this.endings.find(rest, file);
  }

  private packageAround(folder: string): string | undefined {
    if (this.roots.has(folder)) return folder;
    return dirname(folder) === folder ? undefined : this.packageAround(dirname(folder));
  }

  /** A workspace package names its built files, so their sources are tried first. */
  private inWorkspace(specifier: string): string[] {
    const name = packageName(specifier);
    const found = this.packages.get(name);
    if (!found) return [];
    const subpath = `.${specifier.slice(name.length)}`;
    return [...exportedAt(found.manifest, subpath), subpath, join("src", subpath)]
      .flatMap((path) => [path.replace(/^(\.\/)?(dist|build|lib|out)\//, "src/"), path])
      .map((path) => resolve(found.folder, path));
  }
}
