import { expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

const REACHING = logicWith("Date.now()");
const filesWithFindings = (files) =>
  scanOf(files)
    .groups.map(({ file }) => file)
    .sort();

it.each(["logger.note(id)", "this.log.warn(id)", "logError(id)"])("%s is only logging", (use) => {
  const journal = `const note = (text) => text + Date.now();
    export const logger = { note }; export const logError = note;`;
  const source = `import { logger, logError } from "./journal";
    export class A { log = { warn: logError }; f(id) { if (id) ${use}; } }`;

  expect(effectsIn(source, { "journal.ts": journal })).toEqual([]);
});

it("does not take an audit log for a logger", () => {
  const source = logicWith("auditLog.add(id)", "const auditLog = { add: (id) => fetch(id) };");

  expect(effectsIn(source)).toEqual(["2 network"]);
});

it("leaves alone what only tools run, and not application code with such a name", () => {
  const names = [
    "vite.config.ts",
    "any.config.js",
    "gulpfile.js",
    "scripts/a.js",
    "src/db/seed.ts",
    "src/db/migrations/1.ts",
    "src/logger.ts",
  ];
  const application = ["src/database.config.ts", "src/scripts/menu.js"];
  const files = Object.fromEntries([...names, ...application].map((name) => [name, REACHING]));

  expect(filesWithFindings({ ...files, "package.json": "{}" })).toEqual(application);
});

it("leaves alone the start of a program, where the real things belong", () => {
  expect(
    filesWithFindings({ "main.ts": 'import { priceOf } from "./prices"; priceOf(1);' }),
  ).toEqual([]);
});

it("names the network, and not the setting and token that the request reads", () => {
  const api = 'export const get = (id) => fetch(process.env.URL, localStorage.getItem("token"));';

  expect(
    effectsIn(logicWith("get(id)", 'import { get } from "./api";'), { "api.ts": api }),
  ).toEqual(["2 network"]);
});

it("lists the clock up to the first logic outside the file that reads it", () => {
  const files = {
    "a.ts": "export const now = () => Date.now();",
    "b.ts": logicWith("now() * 2 + id", 'import { now } from "./a";'),
    "c.ts": logicWith("b(id)", 'import { rule as b } from "./b";'),
  };

  expect(filesWithFindings(files)).toEqual(["b.ts"]);
});

it("does not take the reference date of parse for the clock", () => {
  expect(effectsIn(logicWith('parse(id, "yyyy-MM-dd", new Date())'))).toEqual([]);
});
