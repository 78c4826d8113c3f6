// Ways of writing that public applications have, each cut down to a few lines.
import { describe, expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

const IMPORT = 'import { thing } from "./thing";';
const through = (expression, thing) =>
  effectsIn(logicWith(expression, IMPORT), { "thing.ts": thing });

describe("a client is followed", () => {
  it.each([
    [
      "through another name for the global object",
      "thing.query(id)",
      'import { Pool } from "pg"; const g = globalThis as any; if (!g.made) g.made = new Pool(); export const thing = g.made;',
    ],
    [
      "out of a function that remembers it",
      "thing.query(id)",
      'import { Pool } from "pg"; import { remember } from "x"; export const thing = remember("db", () => new Pool());',
    ],
    [
      "through a function that gives back its argument",
      "thing.query(id)",
      'import { Pool } from "pg"; const traced = (one) => { mark(one); return one; }; export const thing = traced(new Pool());',
    ],
    [
      "through a proxy",
      "thing.query(id)",
      'import { Pool } from "pg"; const pool = new Pool(); export const thing = new Proxy(pool, {});',
    ],
    [
      "through exports that have another name",
      "thing.load(id)",
      'const { priceOf } = require("./prices"); const All = module.exports; All.thing = { load: (id) => priceOf(id) };',
    ],
    [
      "through exports that are copied",
      "thing.find(id)",
      'const { shared } = require("./prices"); Object.assign(exports, { thing: shared });',
    ],
    [
      "through a builder that returns itself",
      "new thing().within(id).run()",
      'import { priceOf } from "./prices"; class Base { within() { return this; } } export class thing extends Base { run() { return priceOf(1); } }',
    ],
    [
      "to where it is handed over",
      "quota(thing, id)",
      'import { Pool } from "pg"; export const thing = new Pool();',
    ],
    [
      "by the driver in its file, when a framework hides it",
      "await thing.loans.list(id)",
      'import "pg"; export const thing = build();',
    ],
  ])("%s", (_, expression, thing) => {
    expect(through(expression, thing)).toEqual(["2 database"]);
  });

  it("by the name of the function that makes it, once the code waits for it", () => {
    const maker = "export const createMailProvider = (registry) => registry.pick();";
    const source = (call) => `import { createMailProvider } from "./maker";
      export async function rule(id) {
        const mail = await createMailProvider();
        if (id) ${call};
      }`;

    expect(effectsIn(source("await mail.folders()"), { "maker.ts": maker })).toEqual(["4 network"]);
    expect(effectsIn(source("mail.describe()"), { "maker.ts": maker })).toEqual([]);
  });

  it("into the function that an open set of options holds", () => {
    const hook = `import { useQuery } from "@tanstack/react-query";
      export const thing = (options) => useQuery({ queryFn: () => fetch("/"), ...options });`;

    expect(through("thing({ retry: id })", hook)).toEqual(["2 network"]);
  });
});

it("a schema is no client, though its file has a driver", () => {
  const files = { "a.ts": 'import "pg"; export const loanSchema = build();' };
  const source = logicWith("await loanSchema.parseAsync(id)", 'import { loanSchema } from "./a";');

  expect(effectsIn(source, files)).toEqual([]);
});

it.each(["lodash-es", "underscore", "es-toolkit", "es-toolkit/compat"])(
  "%s is known as lodash is",
  (name) => {
    const source = logicWith("sample(id)", `import { sample } from "${name}";`);

    expect(scanOf({ "a.ts": source })).toMatchObject({
      groups: [{ findings: [{ effects: ["random"] }] }],
      unknownPackages: [],
    });
  },
);

it("a name that one file of a barrel exports is not also looked for in a package", () => {
  const files = {
    "thing.ts": 'export * from "./driver"; export * from "./rounding";',
    "driver.ts": 'export * from "pg";',
    "rounding.ts": "export const thing = (cents) => cents;",
  };

  expect(effectsIn(logicWith("thing(id)", IMPORT), files)).toEqual([]);
});

describe("a call that leads nowhere", () => {
  it.each([
    ["await Card.methods.getByBoard(id)", "database"],
    ["await Promise.all([Card.methods.getByBoard(id)])", "database"],
    ["await Card.methods.getByBoard(id).intercept(f)", "database"],
    ["Card.find(id).sort(id)", "database"],
    ["await Mailer.sendDigest(id)", "network"],
    ["io.sockets.emit(id)", "network"],
  ])("is judged by its names: %s", (expression, effect) => {
    expect(effectsIn(logicWith(expression))).toEqual([`2 ${effect}`]);
  });

  it.each(["Layout.getWidth(id) + 1", "await Layout.render(id)"])(
    "is only a use of a global when they say nothing: %s",
    (expression) => {
      expect(effectsIn(logicWith(expression))).toEqual(["2 shared-state"]);
    },
  );

  it("is left alone when it is on what was handed in", () => {
    expect(effectsIn(logicWith("await id.getByBoard()"))).toEqual([]);
  });

  it("is no model's if it is on a class of the project", () => {
    expect(
      through(
        "await thing.Dto.create(id)",
        "class Dto extends made() {} export const thing = { Dto };",
      ),
    ).toEqual([]);
  });

  it("costs no more in a long chain", () => {
    expect(effectsIn(logicWith(`db${".find(id)".repeat(60)}`))).toEqual(["2 database"]);
  });
});

it.each([
  [
    "api.loans.all.useQuery()",
    "network",
    'import { createTRPCNext as c } from "@trpc/next"; const api = c({});',
  ],
  ["socket.emit(id)", "network", 'import io from "socket.io-client"; const socket = io();'],
  [
    "await auth.api.getSession(id)",
    "database",
    'import { betterAuth } from "better-auth"; const auth = betterAuth({});',
  ],
  [
    "auth.signOut(id)",
    "network",
    'import { createAuthClient } from "better-auth/react"; const auth = createAuthClient();',
  ],
  ["dayjs(id).add(1).fromNow()", "clock", 'import dayjs from "dayjs";'],
  ["await auth()", "database", 'import NextAuth from "next-auth"; const { auth } = NextAuth({});'],
  ["count.value", "shared-state", 'import { ref } from "vue"; const count = ref(0);'],
  ["moment()", "clock", ""],
  ["_.debounce(id, 100)", "clock", ""],
  ["useLocalStorage(id)", "database", 'import { useLocalStorage } from "some-hooks";'],
  ["cache.get(id)", "shared-state", 'import Cache from "node-cache"; const cache = new Cache();'],
  [
    "store.state.user",
    "shared-state",
    'import { createStore } from "vuex"; const store = createStore({});',
  ],
])("%s reaches %s", (expression, effect, preamble) => {
  expect(effectsIn(logicWith(expression, preamble)).at(-1)).toBe(`2 ${effect}`);
});

it.each([
  ["dayjs(id).add(1).format()", 'import dayjs from "dayjs";'],
  ["new Loan().changed()", 'import { Model } from "sequelize"; class Loan extends Model {}'],
  ["snakeCase(id)", 'import { snakeCase } from "typeorm/util/StringUtils";'],
  ["seen.set(id, 1)", "const seen = new WeakMap();"],
  ["toast.error(id)", 'import { shared as toast } from "./prices";'],
  ["logger.info(Date.now())", ""],
  ['id.router.get("/", priceOf)', 'import { priceOf } from "./prices";'],
  ["call(priceOf, id)", 'import { priceOf } from "./prices";'],
])("%s is no finding", (expression, preamble) => {
  expect(effectsIn(logicWith(expression, preamble))).toEqual([]);
});

it("the parameters of a script's wrapper are the page's own globals", () => {
  const source = `(function (window, $) {
    window.view = function (id) { if (id) return $("#name"); };
  })(window, jQuery);`;

  expect(effectsIn(source)).toContain("2 dom");
});

it("a record that a callback makes is no default of its caller's", () => {
  const source = `import mongoose from "mongoose"; const User = mongoose.model("User");
    export const welcome = (id) => lookUp(id, (error, user) => {
      if (!user) user = new User();
      user.save();
    });`;

  expect(effectsIn(source)).toContain("4 database");
});

describe("settings", () => {
  it.each([
    [
      "an instance's fields",
      "class Env { size = Number(process.env.SIZE); } export const thing = new Env();",
    ],
    ["a static field", "export class thing { static size = process.env.SIZE ?? 3; }"],
  ])("are followed into %s", (_, thing) => {
    expect(through("thing.size", thing)).toEqual(["2 environment"]);
  });

  it("are what a settings file builds in a way that cannot be followed", () => {
    const built = (step) =>
      `const all = {}; steps.push(() => ${step}); module.exports = all.result;`;
    const source = logicWith("settings.size", 'const settings = require("./config");');

    expect(effectsIn(source, { "config.js": built("process.env.SIZE") })).toEqual([
      "2 environment",
    ]);
    expect(effectsIn(source, { "config.js": built("3") })).toEqual([]);
  });

  it("are followed through a short accessor in another file", () => {
    const files = {
      "env.ts": "export const env = (name) => process.env[name];",
      "thing.ts":
        'import { env } from "./env"; export const thing = () => env("BILLING") === "on";',
    };

    expect(effectsIn(logicWith("thing()", IMPORT), files)).toEqual(["2 environment"]);
  });
});

describe("what is a function's own business is not listed for its callers", () => {
  const REST = "const a = id * 2; const b = a + 1; return b - id;";

  it.each([
    ["a debug flag", `export function thing(id) { if (process.env.NODE_ENV) warn(); ${REST} }`],
    ["a memo", `const cache = new Map(); export function thing(id) { cache.set(id, 1); ${REST} }`],
  ])("%s", (_, thing) => {
    expect(through("thing(id)", thing)).toEqual([]);
  });

  it("unless the function is there to ask for it", () => {
    const thing =
      "const isLive = () => process.env.NODE_ENV === 'production'; export { isLive as thing };";

    expect(through("thing()", thing)).toEqual(["2 environment"]);
  });
});

describe("code that was copied in", () => {
  const CODE = logicWith("Date.now()");
  const listed = (files) => scanOf(files).groups.map(({ file }) => file);

  it.each([
    [{ "public/libs/editor.js": CODE }],
    [{ "server/libs/zip/index.js": CODE, "server/libs/zip/LICENSE": "" }],
    [{ "slider.js": `/*! Slider v2.1.0, MIT license */ ${CODE}` }],
    [{ "slider.js": `if (typeof define === "function" && define.amd) define(f); ${CODE}` }],
  ])("is left alone: %j", (files) => {
    expect(listed(files)).toEqual([]);
  });

  it.each([
    [{ "rule.js": `/* Acme v1.0.0, MIT license */ import "./prices"; ${CODE}` }],
    [{ "ee/rule.js": CODE, "ee/LICENSE": "" }],
    [{ "lib/server/rule.js": CODE, "lib/server/license/keys.js": "" }],
    [{ "rule.js": `/* Copyright 2020 Acme. Apache License, Version 2.0 */ ${CODE}` }],
  ])("is told from the project's own: %j", (files) => {
    expect(listed(files)).toEqual([Object.keys(files)[0]]);
  });
});

it("a one-off script is left alone, but not a page's script", () => {
  const script = 'import "./prices"; function fill(id) { if (id) return Date.now(); } fill();';

  const { groups } = scanOf({ "backfill-names.ts": script, "menu.ts": script });

  expect(groups.map(({ file }) => file)).toEqual(["menu.ts"]);
});

it("a function that is given in an object is listed on its own line", () => {
  const source = `import { priceOf } from "./prices";
    export const rule = (id) => id && run({
      load: priceOf,
    });`;

  expect(effectsIn(source)).toEqual(["3 database"]);
});

describe("an alias that only a bundler knows", () => {
  const project = (specifier, manifest) => ({
    "package.json": JSON.stringify(manifest),
    "src/lib/ajax.js": "export const get = (url) => fetch(url);",
    "subject.ts": logicWith("get(id)", `import { get } from "${specifier}";`),
  });

  it.each(["lib/ajax", "@/lib/ajax", "~/lib/ajax"])("is looked for under src: %s", (specifier) => {
    expect(scanOf(project(specifier, {})).groups).toMatchObject([{ file: "subject.ts" }]);
  });

  it("but not when the project needs a package of that name", () => {
    expect(scanOf(project("lib/ajax", { dependencies: { lib: "1" } })).groups).toEqual([]);
  });
});

it("a function that a hook gives is listed where it is called", () => {
  const hook =
    "export function useApi() { const send = useCallback(() => fetch('/'), []); return { send }; }";
  const source = `import { useApi } from "./hook"; export function Form({ id }) { const { send } = useApi();
    if (id) send();
  }`;

  expect(effectsIn(source, { "hook.ts": hook })).toContain("2 network");
});

it("the browser's storage is followed through hooks", () => {
  const files = {
    "stored.ts": "export const useStored = (key) => localStorage.getItem(key);",
    "thing.ts": `import { useStored } from "./stored";
      function useRecent(id) { if (id > 1 && id < 9) return useStored(id); } export { useRecent as thing };`,
  };

  expect(effectsIn(logicWith("thing(id)", IMPORT), files)).toEqual(["2 database"]);
});

it("a group of settings is a setting, and a group of constants is not", () => {
  const thing =
    "const config = { mail: { host: process.env.HOST }, page: { size: 3 } }; export { config as thing };";

  expect(through("thing.mail", thing)).toEqual(["2 environment"]);
  expect(through("thing.page", thing)).toEqual([]);
});

it("a method of an object may be named `call`", () => {
  expect(through("thing.call(id)", "export const thing = { call: (id) => fetch(id) };")).toEqual([
    "2 network",
  ]);
});

it("a memoized method runs when it is called, and not when its object is made", () => {
  const thing = "export class thing { load = memoize(() => fetch(url)); }";

  expect(through("new thing()", thing)).toEqual([]);
  expect(through("new thing().load()", thing)).toEqual(["2 network"]);
});
