import { describe, expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

const inRule = (body, preamble = "") =>
  effectsIn(`${preamble} export async function rule(id) { if (!id) return 0; ${body} }`);

describe("a small effect", () => {
  it.each([
    "logger.info(process.env.PORT);",
    "if (process.env.VERBOSE) { console.log(id); }",
    "const start = Date.now(); const took = Date.now() - start; appLog.warn(took);",
  ])("is left alone when it only ends in a log: %s", (body) => {
    expect(inRule(body)).toEqual([]);
  });

  it.each([
    "const start = Date.now(); console.log(start); return start;",
    "if (process.env.VERBOSE) { console.log(id); return 1; }",
    "if (process.env.VERBOSE) console.log(id); else id.save();",
    "return Sentry.startSpan({}, () => process.env.PORT);",
  ])("is listed when more depends on it: %s", (body) => {
    expect(inRule(body)).toHaveLength(1);
  });

  it("is left alone as the key of an element", () => {
    const source = (prop) => `export const Row = ({ a }) => a && <b ${prop}={Math.random()} />;`;

    expect(effectsIn(source("key"), {}, "subject.tsx")).toEqual([]);
    expect(effectsIn(source("title"), {}, "subject.tsx")).toEqual(["1 random"]);
  });

  it.each([
    [
      "the id of an error",
      "new Thing()",
      "export const Thing = class BadError extends Error { id = Math.random(); };",
    ],
    [
      "a way to give up",
      "Thing(id)",
      "export function Thing(a) { if (a > 1 && a < 5) process.exit(1); return a * 2; }",
    ],
  ])("is not listed for callers when it is %s", (_, expression, other) => {
    const source = logicWith(expression, 'import { Thing } from "./other";');

    expect(effectsIn(source, { "other.ts": other })).toEqual([]);
  });
});

it("lists real input and output, even if its result is only logged", () => {
  expect(inRule("console.log(await priceOf(id));", 'import { priceOf } from "./prices";')).toEqual([
    "1 database",
  ]);
});

it.each([
  [
    "t(id)",
    "let table = {}; export const use = (next) => { table = next; }; export const t = (key) => table[key];",
  ],
  [
    "id.dispatch(load(1))",
    'import { createAsyncThunk } from "@reduxjs/toolkit"; export const load = createAsyncThunk("a", () => fetch("/a"));',
  ],
])("leaves a framework's plumbing alone: %s", (expression, other) => {
  const source = logicWith(expression, 'import { load, t } from "./other";');

  expect(effectsIn(source, { "other.ts": other })).toEqual([]);
});

it("tells a developer's scripts from a page's", () => {
  const late = "export const isLate = (end) => Date.now() > end;";
  const withNode = `import "node:fs"; ${late}`;
  const { groups, leftAlone } = scanOf({
    "server/scripts/tidy.ts": withNode,
    "server/scripts/needed.ts": withNode,
    "server/app.ts": 'export * from "./scripts/needed";',
    "web/scripts/page.ts": late,
    "packages/scripts/src/fix.ts": late,
    "web/serviceWorker.ts": late,
    "lib/compiled.js": `${late}\n//# sourceMappingURL=compiled.js.map`,
  });

  expect(leftAlone).toContain("server/scripts/tidy.ts");
  expect(groups.map(({ file }) => file).sort()).toEqual([
    "server/scripts/needed.ts",
    "web/scripts/page.ts",
  ]);
});

it("knows a test by its text, whatever its name", () => {
  const late = "const isLate = (end) => Date.now() > end;";
  const { groups, leftAlone } = scanOf({
    "a.clienttest.ts": `${late} describe("a", () => {});`,
    "helper.ts": `import { vi } from "vitest"; ${late}`,
    "rule.ts": `${late} describe(isLate, "a rule");`,
  });

  expect(groups.map(({ file }) => file)).toEqual(["rule.ts"]);
  expect(leftAlone).toEqual(["a.clienttest.ts", "helper.ts"]);
});

it.each([
  ["an option for debugging", "start({ debug: process.env.VERBOSE })"],
  ["a function that runs in a browser of Puppeteer's", "id.evaluate(() => document.title)"],
])("%s is not listed", (_, expression) => {
  expect(effectsIn(logicWith(expression))).toEqual([]);
});

describe("a file that is named for analytics", () => {
  const through = (metrics) =>
    effectsIn(logicWith("count(id)", 'import { count } from "./metrics";'), {
      "metrics.ts": metrics,
    });

  it("has no effects when it reports to such a service", () => {
    const reports = 'import "@opentelemetry/api"; export const count = (id) => fetch(id);';

    expect(through(reports)).toEqual([]);
  });

  it("has them when it is a part of the product", () => {
    expect(through("export const count = (id) => fetch(id);")).toEqual(["2 network"]);
  });
});
