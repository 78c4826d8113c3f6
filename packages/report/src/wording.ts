import {
  type Count,
  describePlace,
  percentOf,
  type StageMeasurement,
  type Wall,
} from "@katas/measure/measurement";

export { count } from "@katas/system";

/** In percentage points; empty when there is no change. */
export function change(now: Count, before: Count | undefined): string {
  const points = before ? percentOf(now) - percentOf(before) : 0;
  if (points === 0) return "";
  return points > 0 ? `+${points}` : String(points);
}

export function figure(value: Count): string {
  return `${percentOf(value)}% (${value.covered}/${value.total})`;
}

export function describeWall({ place, through, reachedFor, call }: Wall): string {
  const who = place ? describePlace(place) : "A library";
  return `${who} reached for ${reachedFor} (${call}${through ? ` in ${describePlace(through)}` : ""})`;
}

export function behaviourOf(stage: StageMeasurement): "passed" | "failed" {
  return stage.behaviour.verdict === "passed" ? "passed" : "failed";
}
