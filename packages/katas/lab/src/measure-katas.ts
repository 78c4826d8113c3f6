import { join } from "node:path";
import { type Kata, kataDigest, stagedBranches } from "@katas/catalog";
import { digest } from "@katas/system";
import { Cache } from "./cache.ts";
import type { Laboratory } from "./laboratory.ts";
import type { BatchOptions } from "./measure-batch.ts";
import type { AnswerStage, KataMeasurement, StageMeasurement, TestResult } from "./measurement.ts";
import { withRecordedScores } from "./mutation/record.ts";

/** A batch closes at this size, which bounds memory however large the catalogue. */
const STAGES_PER_BATCH = 200;

type AnyStage = StageMeasurement | AnswerStage;

interface Options extends BatchOptions {
  useCache?: boolean;
}

/** Measures every stage of the katas, reusing results whose inputs have not changed. */
export async function measureKatas(
  lab: Laboratory,
  katas: readonly Kata[],
  { useCache = true, ...options }: Options = {},
): Promise<KataMeasurement[]> {
  const folder = options.counting === "blocks" ? join(lab.cacheFolder, "blocks") : lab.cacheFolder;
  const cache = new Cache<KataMeasurement>(lab.system.files, folder);
  const known = new Map<Kata, KataMeasurement | undefined>(
    katas.map((kata) => [kata, useCache ? cache.get(kata.name, keyOf(lab, kata)) : undefined]),
  );
  const batches = batchesOf(katas.filter((kata) => !known.get(kata)));
  if (batches.length > 0) {
    // Loaded here, so that an answer from the cache does not wait for the parser.
    const { measureBatches } = await import("./measure-batch.ts");
    for await (const [kata, measurement] of measureBatches(lab, batches, options)) {
      known.set(kata, measurement);
      if (isWorthKeeping(measurement)) cache.set(kata.name, keyOf(lab, kata), measurement);
    }
  }
  return [...known].flatMap(([kata, measurement]) =>
    measurement ? [withRecordedScores(lab.system.files, kata, measurement)] : [],
  );
}

export async function measureKata(
  lab: Laboratory,
  kata: Kata,
  options?: Options,
): Promise<KataMeasurement> {
  const [measurement] = await measureKatas(lab, [kata], options);
  if (!measurement) throw new Error("A kata that builds is always measured.");
  return measurement;
}

function keyOf({ toolchain, system: { env } }: Laboratory, kata: Kata): string {
  const settings = ["TZ", "LANG", "LC_ALL", "NODE_OPTIONS"].map((name) => env[name] ?? "");
  return digest([toolchain.fingerprint, kataDigest(kata), ...settings]);
}

/** A failure may come from the machine or a missing library, so only a declared one is kept. */
function isWorthKeeping({ legacy, tracks, answers }: KataMeasurement): boolean {
  const fails = (result: TestResult | undefined): boolean => result?.verdict === "failed";
  const stages = [legacy, ...[...tracks, ...answers].flatMap(({ stages }): AnyStage[] => stages)];
  const ofTracks = tracks.flatMap(({ stages }) => stages.map(({ integration }) => integration));
  const ofAnswers = answers.flatMap(({ stages, trials, proof }) => [
    stages.at(-1)?.acceptance,
    proof?.repinned,
    ...[...(trials?.circumstances ?? []), ...(trials?.tracks ?? [])].map(({ result }) => result),
  ]);
  const isAsDeclared = ({ lesson, typeErrors, behaviour, unit }: AnyStage): boolean => {
    const failing = [behaviour, unit].filter(fails);
    const declared = lesson.expects === "failing" ? 1 : 0;
    return (
      typeErrors.length === 0 && failing.length <= declared && !failing.some((r) => r.unfinished)
    );
  };
  return stages.every(isAsDeclared) && ![...ofTracks, ...ofAnswers].some(fails);
}

function batchesOf(katas: readonly Kata[]): Kata[][] {
  const batches: Kata[][] = [];
  let stages = Infinity;
  for (const kata of katas) {
    if (stages >= STAGES_PER_BATCH) {
      batches.push([]);
      stages = 0;
    }
    batches.at(-1)?.push(kata);
    stages += 1 + [...stagedBranches(kata).values()].flat().length;
  }
  return batches;
}
