import { dirname, join, relative, resolve } from "node:path";
import { ResolverFactory } from "oxc-resolver";
import { isKnownPackage, packageName } from "../trace/known-packages.ts";
import { asObject, exportedAt, type Json, readJson } from "./json-file.ts";
import { isSource } from "./listing.ts";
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

/** Finds the source file that an import names. It needs nothing installed or built. */
export class Resolver implements ImportResolver {
  private readonly withAliases = new ResolverFactory({ ...OPTIONS, tsconfig: "auto" });
  /** For a file whose tsconfig is broken. */
  private readonly plain = new ResolverFactory(OPTIONS);
  private readonly manifests = new Map<string, Json>();
  private readonly packages = new Map<string, { folder: string; manifest: Json }>();

  constructor(files: SourceFiles, manifests: readonly string[]) {
    for (const path of manifests) {
      const manifest = readJson(files, path);
      const name = manifest?.["name"];
      if (manifest) this.manifests.set(dirname(path), manifest);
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
        .find(isOwnSource) ?? this.underUsualAlias(folder, specifier)
    );
  }

  /** A bundler's configuration is code, and is not run. Nearly all its aliases lead to `src`. */
  private underUsualAlias(folder: string, specifier: string): string | undefined {
    const [root, manifest] = this.packageAround(folder) ?? [];
    if (root === undefined || !/^([@~]\/|\w[^:]*\/)/.test(specifier)) return undefined;
    const name = packageName(specifier);
    const needs = ["dependencies", "devDependencies", "peerDependencies"];
    if (isKnownPackage(name) || needs.some((key) => name in asObject(manifest?.[key])))
      return undefined;
    const { path } = this.plain.sync(root, `./src/${specifier.replace(/^[@~]\//, "")}`);
    return path !== undefined && isSource(path) ? path : undefined;
  }

  private packageAround(folder: string): [string, Json] | undefined {
    const manifest = this.manifests.get(folder);
    if (manifest) return [folder, manifest];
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
