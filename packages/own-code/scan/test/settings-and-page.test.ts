import { describe, expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

describe("a setting", () => {
  const effectsWith = (use, settings) =>
    effectsIn(logicWith(use, 'import { settings } from "./settings";'), {
      "settings.ts": settings,
    });

  it.each([
    [
      "a validator",
      'import { z } from "zod"; export const settings = z.object({}).parse(process.env);',
    ],
    [
      "a package for settings",
      'import { createEnv } from "@t3-oss/env-core"; export const settings = createEnv({});',
    ],
    ["a conversion", "export const settings = { VAT: Number(process.env.VAT), CODE: 1 };"],
    ["a flag", 'const VAT = process.env.VAT === "1"; export const settings = { VAT };'],
    [
      "a loader",
      "function load() { const VAT = +process.env.VAT; return { VAT }; } export const settings = load();",
    ],
  ])("is followed through %s", (_, settings) => {
    expect(effectsWith("settings.VAT", settings)).toEqual(["2 environment"]);
  });

  it.each([
    [
      "a constant beside one",
      "settings.CODE",
      "export const settings = { VAT: +process.env.VAT, CODE: 1 };",
    ],
    [
      "what a package makes from one",
      "settings.name",
      'import make from "maker"; export const settings = make(process.env.A);',
    ],
  ])("is not %s", (_, use, settings) => {
    expect(effectsWith(use, settings)).toEqual([]);
  });

  it("is one finding with the others that its file reads on import", () => {
    const { groups } = scanOf({
      "a.ts": "export default {\na: process.env.A,\nb: process.env.B };",
    });

    expect(groups[0].findings).toMatchObject([{ line: 2, moreLines: [3] }]);
  });
});

it.each([
  ['document.querySelector("a")', "dom"],
  ["(document.title = id)", "dom"],
  ["window.location.href", "dom"],
  ["window.innerWidth", "dom"],
  ['$("#a")', "dom"],
  ['$.ajax("/a")', "network"],
  ['window.localStorage["shade"]', "database"],
  ["sessionStorage.shade", "database"],
  ["AbortSignal.timeout(id)", "clock"],
  ["({ [Date.now()]: id })", "clock"],
  ["document.cookie", "database,dom"],
  ["(globalThis.wins += 1)", "shared-state"],
])("%s reaches %s", (expression, effect) => {
  expect(effectsIn(logicWith(expression))).toEqual([`2 ${effect}`]);
});

it.each([
  ['static of(id): number { throw new Error("Not here"); }', ["2 throwing-stub"]],
  ['static of(id) { throw new Error("Not in a unit test"); }', ["2 throwing-stub"]],
  ["static of(reason): never { throw new Error(reason); }", []],
  ["static of(reason) { throw new Error(reason); }", []],
])("code that only throws: %s", (method, effects) => {
  expect(effectsIn(logicWith("Ledger.of(id)", `class Ledger { ${method} }`))).toEqual(effects);
});

it.each([
  ["fills a gap in a record", "function f(user) { if (!user.code) user.code = Math.random(); }"],
  [
    "builds a result with no operator",
    "function f(name) { return { name, code: Math.random() }; }",
  ],
])("code that %s is logic with no seam", (_, source) => {
  expect(effectsIn(source)).toEqual(["1 random"]);
});

it("gives the columns of the call", () => {
  const { groups } = scanOf({ "a.ts": 'const f = (a) => "🙂" > fetch(\n  a);' });

  expect(groups[0].findings).toMatchObject([{ line: 1, column: 25, endLine: 2, endColumn: 5 }]);
});

it("takes a store for shared state, and follows its actions", () => {
  const store = `import { create } from "zustand";
    export const useUser = create()((set) => ({ name: "", load: () => fetch("/me") }));`;
  const source = `import { useUser } from "./store"; export function Me({ id }) { const { load } = useUser();
    const refresh = () => load();
    return id > 1 ? <b onClick={refresh} /> : null; }`;

  expect(effectsIn(source, { "store.ts": store }, "subject.tsx")).toEqual([
    "1 shared-state",
    "2 network",
  ]);
});

it("lists the line that copies a value from the page, and not each use of the copy", () => {
  const source = `export class A { locale = navigator.language;
    f(n) { return n > 1 ? this.locale : ""; } }`;

  expect(effectsIn(source)).toEqual(["1 dom"]);
});

it("takes an emitter that is made on import for shared state", () => {
  const preamble = 'import { EventEmitter } from "node:events"; const bus = new EventEmitter();';

  expect(effectsIn(logicWith("bus.emit(id)", preamble))).toEqual(["2 shared-state"]);
});

it("lists a closure that is written inside logic, and not one that is a default there", () => {
  const source = `export function watch(id, now = () => Date.now()) { if (id) now();
    return () => fetch(id); }`;

  expect(effectsIn(source)).toEqual(["2 network"]);
});

it("reads a function that is given to a decorator", () => {
  const source = "export class A { @Transform((a) => (a > 1 ? Date.now() : a)) at; }";

  expect(effectsIn(source)).toEqual(["1 clock"]);
});
