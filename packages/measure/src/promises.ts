import type { Manifest } from "@katas/catalog";
import {
  describePlace,
  endOf,
  type Failure,
  type KataMeasurement,
  percentOf,
  reaches,
  type StageMeasurement,
  type TestResult,
  type TrackMeasurement,
} from "./measurement.ts";

export interface Problem {
  kata: string;
  /** Absent when the problem is the whole kata's. */
  technique?: string;
  stage?: number;
  message: string;
}

/** Every promise of the design that the measured kata does not keep. */
export function brokenPromises(manifest: Manifest, measured: KataMeasurement): Problem[] {
  const { kata, legacy, tracks } = measured;
  const at = (technique: string, stage: number) => (message: string) => ({
    kata,
    technique,
    stage,
    message,
  });
  return [
    ...[...stageProblems(legacy), ...reachProblems(manifest, measured)].map(at("legacy", 0)),
    ...tracks.flatMap((track) => [
      ...track.stages
        .slice(1)
        .flatMap((stage) => stageProblems(stage).map(at(track.technique, stage.index))),
      ...rippleProblems(track).map(({ stage, message }) => at(track.technique, stage)(message)),
      ...endProblems(manifest, track).map(at(track.technique, endOf(track).index)),
    ]),
  ];
}

/** The stages that have no figures, because their tests hung or crashed. */
export function unfinishedRuns({ kata, tracks }: KataMeasurement): Problem[] {
  return tracks.flatMap(({ technique, stages }) =>
    stages.flatMap(({ index, behaviour, unit, integration }) => {
      const message = behaviour.unfinished ?? unit.unfinished ?? integration.unfinished;
      const advice = `Look for an endless loop or wait there, or raise "timeoutSeconds" in kata.json.`;
      return message ? [{ kata, technique, stage: index, message: `${message}. ${advice}` }] : [];
    }),
  );
}

function stageProblems(stage: StageMeasurement): string[] {
  const { typeErrors, editedFixtures, behaviour, integration } = stage;
  return [
    ...typeErrors.slice(0, 3).map((error) => `It does not type-check. ${describeFailure(error)}`),
    ...editedFixtures.map(
      (path) => `It changes ${path}. The characterization test and its fixtures stay as they are.`,
    ),
    ...(behaviour.verdict === "passed" && behaviour.skipped === 0
      ? []
      : [`The characterization test does not pass. ${whyNot(behaviour)}`]),
    ...unitProblems(stage),
    ...(integration.verdict === "failed"
      ? [`The integration tests fail without the guard. ${whyNot(integration)}`]
      : []),
  ];
}

function unitProblems({ lesson, unit }: StageMeasurement): string[] {
  if (lesson.expects === "blocked") {
    if (unit.verdict === "blocked") return [];
    const instead =
      unit.verdict === "failed"
        ? `they fail for another reason. ${whyNot(unit)}`
        : `the guard stopped nothing. Remove the trailer "Unit-Tests: blocked".`;
    return [`Its unit tests are declared blocked, but ${instead}`];
  }
  if (unit.verdict === "failed") return [`The unit tests fail. ${whyNot(unit)}`];
  const [wall] = unit.walls;
  if (!wall)
    return unit.skipped > 0 ? [`Some unit tests are skipped. Run them or remove them.`] : [];
  const where = wall.place ? describePlace(wall.place) : "a library";
  return [
    `The unit tests are blocked: ${where} reached for ${wall.reachedFor}. ` +
      `If that is the lesson, end the commit message with "Unit-Tests: blocked".`,
  ];
}

function whyNot({ failures: [first], skipped }: TestResult): string {
  if (first) return describeFailure(first);
  return skipped > 0 ? "Some of its tests are skipped." : "It holds no test.";
}

function describeFailure({ test, place, message }: Failure): string {
  const where = [test && JSON.stringify(test), place && describePlace(place)].filter(Boolean);
  return where.length > 0 ? `${where.join(" at ")}: ${message}` : message;
}

function reachProblems({ unreachable }: Manifest, { reach, legacy }: KataMeasurement): string[] {
  if (legacy.behaviour.verdict !== "passed") return [];
  const declared = unreachable.map(describePlace);
  const missed = reach.subject.flatMap(({ path, gaps }) =>
    gaps.map(({ line }) => describePlace({ file: path, line })),
  );
  const undeclared = missed.filter((place) => !declared.includes(place));
  return [
    ...(undeclared.length > 0
      ? [
          `The characterization test leaves code unreached at ${undeclared.join(", ")}. ` +
            `Add a test, or list the line under "unreachable" in kata.json.`,
        ]
      : []),
    ...declared
      .filter((place) => !missed.includes(place))
      .map((place) => `kata.json calls ${place} unreachable, but nothing there goes unreached.`),
  ];
}

function rippleProblems({
  promises,
  stages,
}: TrackMeasurement): { stage: number; message: string }[] {
  const first = (files: (stage: StageMeasurement) => string[], complaint: string) => {
    const stage = stages.find((candidate) => files(candidate).length > 0);
    return stage
      ? [{ stage: stage.index, message: `${complaint} ${files(stage).join(", ")}.` }]
      : [];
  };
  return [
    ...first(({ ripple }) => ripple.frozen, "The kata forbids a change to"),
    ...(promises.ripple
      ? []
      : first(({ ripple }) => ripple.callers, "The track promises no ripple, but changes")),
  ];
}

function endProblems({ thresholds }: Manifest, track: TrackMeasurement): string[] {
  const end = endOf(track);
  if (end.index === 0) return ["The track has no stages. Commit some on its branch, then save."];
  if (!track.promises.isolated) {
    return end.integration.verdict === "none" ? ["The track ends with no integration test."] : [];
  }
  if (end.unit.verdict !== "passed") return ["The track does not end on passing unit tests."];
  const { covered, total } = end.lines;
  const logic = end.subject.flatMap(({ path, gaps }) =>
    gaps.filter((gap) => !gap.handOver).map(({ line }) => describePlace({ file: path, line })),
  );
  const problems: string[] = [];
  if (!reaches(end.lines, thresholds.lines)) {
    problems.push(
      `The track ends with ${percentOf(end.lines)}% of the subject's lines covered in isolation ` +
        `(${covered} of ${total}), under the floor of ${thresholds.lines}%.`,
    );
  }
  if (logic.length > 0) {
    problems.push(`More than the hand-over is left uncovered: ${logic.join(", ")}.`);
  }
  return problems;
}
