import type { Entry } from "@katas/system";

const TOOLS =
  "vite|vitest|jest|webpack|rollup|next|nuxt|astro|babel|postcss|tailwind|eslint|prettier|playwright|cypress|karma|tsup|metro|drizzle";

const FILES = [
  /[.-](test|spec|e2e|e2e-spec|cy|mocks?|testdata|fixtures?|stories|bench|min|bundle|generated|gen)\.[^.]+$|^tests?\.|_pb\.|\.example\./,
  new RegExp(
    `^(${TOOLS})\\.(.+\\.)?(config|conf|setup)\\.|^webpack\\.|^(gulp|grunt|knex)file\\.`,
    "i",
  ),
  // Create React App wrote these into every new project.
  /^(serviceWorker(Registration)?|registerServiceWorker|reportWebVitals)\./,
  /(^|[.-])seed(s|er)?\.|^seed[-_]|^setup[-_]?(Tests|Proxy)\.|^test[-_]?(helpers?|utils?|data)\.|^\d{8,}[-_]/i,
];
const FOLDERS =
  /^(\w+[-_]tests|(click|unit|smoke|ui)tests|dummies|(functional|integration|unit|e2e)[-_]test|tests?|testing|test[-_]?([hH]elpers?|[uU]tils?)|specs?|e2e|cypress|fixtures|fakes|__\w+__|generated|dist(-\w+)?|build|out|coverage|vendors?|(third|3rd)[-_]?[pP]arty|webpack|storybook|benchmarks|load[-_](gen|test)|github-actions|bower_components|\w*[-_]?migrations|migration|seed(s|ers|[-_]\w+)?|test[-_]?data)$/;

// Deeper in a project, `scripts/` and `database.config.ts` are a part of the application.
const FILES_AT_ROOT = /\.(config|conf|setup)\.[^.]+$|^(config-overrides|build)\./;
const FOLDERS_AT_ROOT =
  /^(t|(\w+-)?scripts?|(dev-|build)?tools|tooling|docs?|examples?|benchmarks?|mocks)$/;

/** Tests, generated code, and what only a developer's tools run. */
export function isLeftAlone({ name, kind }: Entry, isBesidePackageJson: boolean): boolean {
  return kind === "folder"
    ? FOLDERS.test(name) || (isBesidePackageJson && FOLDERS_AT_ROOT.test(name))
    : FILES.some((pattern) => pattern.test(name)) ||
        (isBesidePackageJson && FILES_AT_ROOT.test(name));
}

/**
 * A folder of libraries that were copied in, or a workspace of tooling.
 * @param path from the top of the scan
 */
export function isSideFolder(path: string, entries: readonly Entry[]): boolean {
  const folders = path.split(/[\\/]/).join("/");
  if (/(^|\/)config\/(next|jest|babel|vite)$/.test(folders)) return true;
  if (/^(packages|apps)\/(scripts?|examples?|benchmarks?)$/.test(folders)) return true;
  if (/(^|\/)(public|static|assets|www|wwwroot)\/((?!src)\w+\/)?libs?$/.test(folders)) return true;
  const names = entries.filter(({ kind }) => kind === "file").map(({ name }) => name);
  // What Create React App's `eject` writes.
  if (names.includes("webpack.config.js") && names.includes("paths.js")) return true;
  // Elsewhere, a licence more likely marks the paid part of the project itself.
  if (!/(^|\/)(libs?|deps|externals?|plugins|assets|public|static)\//.test(folders)) return false;
  const hasLicence = names.some((name) => /^licen[cs]e(\.(md|txt))?$/i.test(name));
  return hasLicence && !names.includes("package.json");
}

/** Whether a file is left alone, by its path from a package's folder. */
export function isLeftAlonePath(path: string): boolean {
  return path.split("/").some((name, depth, names) => {
    const kind = depth < names.length - 1 ? "folder" : "file";
    return name.startsWith(".") || isLeftAlone({ name, kind }, depth === 0);
  });
}
