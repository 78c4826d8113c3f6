/** A command is loaded when it is called, so that none waits for the libraries of another. */
export const commands = {
  attempt: () => import("../commands/attempt.ts"),
  author: () => import("../commands/author.ts"),
  check: () => import("../commands/check.ts"),
  coverage: () => import("../commands/coverage.ts"),
  export: () => import("../commands/export.ts"),
  list: () => import("../commands/list.ts"),
  measure: () => import("../commands/measure.ts"),
  mutate: () => import("../commands/mutate.ts"),
  report: () => import("../commands/report.ts"),
  scan: () => import("../commands/scan.ts"),
  start: () => import("../commands/start.ts"),
  step: () => import("../commands/step.ts"),
  verify: () => import("../commands/verify.ts"),
};
