import { expect, it } from "vitest";
import { refusalOf } from "./project.ts";

const LATE = "isLate(end) { return Date.now() > end; }";
const using = (code) => ({
  others: { "user.ts": `import * as till from "./till"; export const use = (ids) => ${code};` },
});

it.each([
  [
    "work on import",
    "wrap",
    "export const at = Date.now();",
    "till.ts:1: This runs when the file is imported",
  ],
  ["a function", "wrap", `export function ${LATE}`, "is not a class"],
  ["a static method", "wrap", `export class A { static ${LATE} }`, "static code"],
  [
    "a nested function",
    "wrap",
    "export class A { f(ids) {\nreturn ids.filter(function (id) { return Date.now() > id; }); } }",
    "till.ts:2: Date.now() is used in a nested `function`",
  ],
  [
    "a call before super()",
    "wrap",
    "export class A extends Error { constructor(a) { super(Date.now() + a); } }",
    "before the instance exists",
  ],
  [
    "a method that is passed bare",
    "wrap",
    `export class A { ${LATE} }`,
    "user.ts:1 uses without its object",
    using("ids.map(new till.A().isLate)"),
  ],
  [
    "a method that is taken apart",
    "ripple-free-di",
    `export class A { ${LATE} }`,
    "without its object",
    using("{ const { isLate } = new till.A(); isLate(1); }"),
  ],
  [
    "a private constructor",
    "wrap",
    `export class A { private constructor() {} ${LATE} }`,
    "constructor is private",
  ],
  [
    "a container",
    "ripple-free-di",
    `@Injectable() export class A { ${LATE} }`,
    "a container calls",
  ],
  [
    "a class that is passed on",
    "ripple-free-di",
    `export class A { ${LATE} }`,
    "passes it on",
    using("register(till.A)"),
  ],
  [
    "a constructor that gets more",
    "ripple-free-di",
    `export class A { ${LATE} }`,
    "more arguments",
    using("new till.A(...ids)"),
  ],
  [
    "a parent that calls a method",
    "ripple-free-di",
    `class B { constructor() { this.isLate(1); } } export class A extends B { constructor() { super(); } ${LATE} }`,
    "may call a method",
  ],
  [
    "a proxy",
    "ripple-free-di",
    `export class A { constructor() { return new Proxy(this, {}); } ${LATE} }`,
    "proxy",
  ],
  [
    "a function that is passed to map",
    "ripple-free-di",
    `export function ${LATE}`,
    "passes it on",
    using("ids.map(till.isLate)"),
  ],
  [
    "a function in a table",
    "ripple-free-di",
    `export function ${LATE} const table = [isLate];`,
    "passes it on",
  ],
  [
    "a rest parameter",
    "ripple-free-di",
    "export const f = (...ids) => Date.now() > ids[0];",
    "rest parameter",
  ],
  [
    "arguments",
    "functional-injection",
    "export function f() { return Date.now() > arguments[0]; }",
    "`arguments`",
  ],
  [
    "an async generator",
    "functional-injection",
    "export async function* f(a) { yield Date.now() > a; }",
    "async generator",
  ],
  [
    "an optional call",
    "functional-injection",
    "export const f = (a) => fetch?.(a) + 1;",
    "only if it exists",
  ],
  [
    "a hook",
    "functional-injection",
    'import useSWR from "swr"; export function useA(a) { return useSWR(a) + 1; }',
    "useSWR is a hook",
  ],
  [
    "server actions",
    "functional-injection",
    `"use server"; export async function ${LATE}`,
    "new endpoint",
  ],
  [
    "code inside other code",
    "functional-injection",
    `(() => { function ${LATE} })(); export {};`,
    "inside other code",
  ],
  [
    "Flow's types",
    "functional-injection",
    "export const f = (a: ?number) => Date.now() > a;",
    "only Babel reads",
    { name: "till.js" },
  ],
  [
    "a global that is only asked about",
    "functional-injection",
    'export const f = (a) => typeof window === "undefined" && a;',
    "only asks whether window exists",
  ],
  ["eval", "functional-injection", "export const f = (a) => Date.now() > eval(a);", "`eval`"],
])("refuses %s for %s", (_, technique, source, words, options) => {
  const refusal = refusalOf(source, technique, options);

  expect(refusal).toContain(words);
  expect(refusal).toMatch(/^till\.[jt]s:\d+: .*kata start [a-z-]+$/);
});
