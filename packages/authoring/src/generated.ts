import { join } from "node:path";
import {
  differingPaths,
  filterTree,
  fixturesOf,
  isUnitTest,
  type Kata,
  mapTree,
  portableFile,
  readTree,
  reachableFrom,
  type Tree,
  unpackTree,
  withoutScaffold,
} from "@katas/catalog";
import { endOf, type KataMeasurement, type Problem } from "@katas/measure";
import { coverageMarkdown } from "@katas/report";
import type { Files } from "@katas/system";

/** What after/<technique>/ shows of a stage: production code, unit tests and what they import. */
export function afterTree(legacy: Tree, stage: Tree): Tree {
  const fixtures = fixturesOf(legacy);
  const own = [...withoutScaffold(stage).keys()].filter(
    (path) => isUnitTest(path) || !fixtures.has(path),
  );
  const needed = reachableFrom(stage, own);
  const tree = filterTree(stage, (path) => needed.has(path));
  return mapTree(tree, (file) => portableFile(file.content));
}

/** Where after/ or COVERAGE.md differ from what `save` would write now. */
export function staleFiles(files: Files, kata: Kata, measured: KataMeasurement): Problem[] {
  const advice = `Run: pnpm kata save ${kata.name}`;
  const inFolder = (path: string): string => join(kata.folder, path);
  const problems: Problem[] = measured.tracks.flatMap((track) => {
    const { technique } = track;
    const { index } = endOf(track);
    const written = readTree(files, inFolder(`after/${technique}`));
    const paths = differingPaths(written, afterTree(kata.legacy, unpackTree(track.endTree)));
    if (index === 0 || paths.length === 0) return [];
    const message = `after/${technique} is out of date: ${paths.join(", ")}.\n${advice}`;
    return [{ kata: kata.name, technique, stage: index, message }];
  });
  problems.push(...strayFolders(files, kata));
  const written = portableFile(files.read(inFolder("COVERAGE.md")) ?? "").content.toString();
  const place = firstDifference(written, coverageMarkdown(measured));
  if (place) {
    problems.push({ kata: kata.name, ...place, message: `COVERAGE.md is out of date.\n${advice}` });
  }
  return problems;
}

/** The folders of tracks that kata.json does not list. */
export function strayFolders(files: Files, { name: kata, folder, manifest }: Kata): Problem[] {
  return ["after", "stages"].flatMap((parent) =>
    files
      .list(join(folder, parent))
      .filter(({ name, kind }) => kind === "folder" && !Object.hasOwn(manifest.tracks, name))
      .map(({ name }) => ({
        kata,
        message: `${parent}/${name} belongs to no track. Add it to kata.json, or delete it.`,
      })),
  );
}

/** The track and stage whose row is the first to differ, as far as that can be told. */
function firstDifference(written: string, fresh: string): Partial<Problem> | undefined {
  if (written === fresh) return undefined;
  const old = new Set(written.split("\n"));
  let technique: string | undefined;
  for (const line of fresh.split("\n")) {
    technique = /^## ([a-z0-9-]+)$/.exec(line)?.[1] ?? technique;
    const stage = /^\| (\d+) \|/.exec(line)?.[1];
    if (technique && stage && !old.has(line)) return { technique, stage: Number(stage) };
  }
  return {};
}
