import { type Kata, packTree, parseLesson, type TrackPromise } from "@katas/catalog";
import {
  buildKata,
  type History,
  inScratchRepository,
  PatchDoesNotApply,
  readHistory,
  type Stage,
} from "@katas/history";
import type { Counting } from "./batch/protocol.ts";
import { planAnswer } from "./exercises/measure-answers.ts";
import type { Laboratory } from "./laboratory.ts";
import type { KataMeasurement, StageMeasurement } from "./measurement.ts";
import { StagePlan } from "./stage-plan.ts";

type OnUnbuildable = (kata: Kata, error: PatchDoesNotApply) => void;

export interface BatchOptions {
  counting?: Counting;
  /** With this, a kata whose patches do not apply is left out, instead of ending the run. */
  onUnbuildable?: OnUnbuildable;
}

type RunBatch = (lab: Laboratory) => Promise<Map<Kata, KataMeasurement>>;

/** Runs the stages of each batch together. Meanwhile it builds the next, which one core can do. */
export async function* measureBatches(
  lab: Laboratory,
  batches: readonly Kata[][],
  options: BatchOptions,
): AsyncGenerator<[Kata, KataMeasurement]> {
  const quiet = { ...lab, progress: (): void => {} };
  let run = await planBatch(lab, batches[0] ?? [], options);
  for (const next of batches.slice(1)) {
    const [running, planning] = [run(lab), planBatch(quiet, next, options)];
    await Promise.allSettled([running, planning]);
    yield* await running;
    run = await planning;
  }
  yield* await run(lab);
}

async function planBatch(
  lab: Laboratory,
  katas: Kata[],
  { counting, onUnbuildable }: BatchOptions,
): Promise<RunBatch> {
  const plan = new StagePlan(counting, true);
  const planned = new Map<Kata, () => KataMeasurement>();
  await inScratchRepository(lab.system, async (git) => {
    for (const kata of katas) {
      lab.progress("Building katas", planned.size, katas.length);
      try {
        planned.set(kata, planKata(plan, kata, await readHistory(git, await buildKata(git, kata))));
      } catch (error) {
        if (!onUnbuildable || !(error instanceof PatchDoesNotApply)) throw error;
        onUnbuildable(kata, error);
      }
    }
  });
  return async (runningLab) => {
    await plan.run(runningLab);
    return new Map([...planned].map(([kata, read]) => [kata, read()]));
  };
}

function planKata(plan: StagePlan, kata: Kata, history: History): () => KataMeasurement {
  const { manifest, legacy } = kata;
  const planStage = (
    { tree, changes, message, ...stage }: Stage,
    promises?: TrackPromise,
  ): (() => StageMeasurement) => {
    const measured = plan.revision({ manifest, legacy, tree, changes }, promises);
    return () => ({ ...stage, lesson: parseLesson(message), ...measured() });
  };
  const reach = plan.reach(manifest, legacy);
  const stageZero = planStage(history.legacy);
  const tracks = kata.tracks.map(({ technique, promises }, i) => {
    const later = history.tracks[i]?.stages.slice(1) ?? [];
    const stages = [stageZero, ...later.map((stage) => planStage(stage, promises))];
    return { technique, promises, stages, endTree: packTree(later.at(-1)?.tree ?? legacy) };
  });
  const answers = history.answers.map((answer) => planAnswer(plan, kata, history, answer));
  return () => ({
    kata: kata.name,
    reach: reach(),
    legacy: stageZero(),
    tracks: tracks.map((track) => ({ ...track, stages: track.stages.map((read) => read()) })),
    answers: answers.map((read) => read()),
  });
}
