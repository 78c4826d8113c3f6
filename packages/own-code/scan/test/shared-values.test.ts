import { describe, expect, it } from "vitest";
import { hardwiredCalls } from "../src/index.ts";
import { effectsIn, logicWith, scanOf } from "./project.ts";

/** The effects of an expression in logic, where `shared` is what another file exports. */
const using = (expression, other, file = "other.ts") =>
  effectsIn(logicWith(expression, `import { shared } from "./${file}";`), { [file]: other });

describe("what was wired together on import", () => {
  const pool = 'import { Pool } from "pg"; const pool = new Pool();';
  const loans =
    "class Loans { constructor(private db) {} count(id) { return id > 0 && this.db.query(id); } }";

  it.each([
    ["a constructor", `${loans} export const shared = new Loans(pool);`],
    [
      "a factory",
      "const make = (db) => ({ count: (id) => db.query(id) }); export const shared = make(pool);",
    ],
    [
      "a factory's options",
      "const make = ({ db }) => ({ count: (id) => db.query(id) }); export const shared = make({ db: pool });",
    ],
    [
      "a subclass",
      `${loans} class Ours extends Loans { constructor() { super(pool); } } export const shared = new Ours();`,
    ],
  ])("has the real thing for those who import it, through %s", (_, other) => {
    expect(using("shared.count(id)", pool + other)).toEqual(["2 database"]);
  });

  it("keeps its seam in the class itself, and for those who make their own", () => {
    const source = `${pool} export const shared = new Loans(pool);
      export ${loans}`;
    const ownOne = logicWith("new Loans(id).count(1)", 'import { Loans } from "./other";');

    expect(effectsIn(source)).toEqual(["1 database"]);
    expect(effectsIn(ownOne, { "other.ts": source })).toEqual([]);
  });

  it("does not get the collaborator of another instance", () => {
    const other = `${loans} const real = { query: () => Date.now() };
      export const one = new Loans(real), shared = new Loans({ query: () => 1 });`;

    expect(using("shared.count(id)", other)).toEqual([]);
  });

  it("is taken from a container by its class", () => {
    const preamble = 'import { Container } from "typedi"; import { Prices } from "./prices";';

    expect(effectsIn(logicWith("Container.get(Prices).find(id)", preamble))).toEqual([
      "2 database",
    ]);
  });
});

describe("settings", () => {
  it.each([
    [
      "a function of the project's",
      "const load = () => parse(process.env.SETTINGS); export const shared = load();",
    ],
    [
      "a reader of variables",
      "const reader = (env) => (key) => env[key]; const read = reader(process.env); export const shared = { port: read('PORT') };",
    ],
    [
      "an accessor",
      "const env = (key) => process.env[key]; export const shared = { port: env('PORT') === '1' };",
    ],
    [
      "defaults that are merged",
      "export const shared = { port: 80 }; override(shared, process.env.FILE);",
    ],
  ])("are known when they come from %s", (_, other) => {
    expect(using("shared.port", other, "config.ts")).toEqual(["2 environment"]);
  });

  it("are not the fields that are the same everywhere", () => {
    const other =
      "const load = () => ({ name: 'Shop', port: process.env.PORT }); export const shared = load();";

    expect(using("shared.name", other, "config.ts")).toEqual([]);
    expect(using("shared.port", other, "config.ts")).toEqual(["2 environment"]);
  });

  it("are in an object that is used whole", () => {
    expect(using("({ ...shared })", "export const shared = { host: process.env.HOST };")).toEqual([
      "2 environment",
    ]);
  });

  it("may come from a package that only loads them", () => {
    expect(effectsIn(logicWith("site.port", 'import site from "acme-config";'))).toEqual([
      "2 environment",
    ]);
  });
});

describe("state", () => {
  const counter =
    "class Counter { total = 0; name = 'a'; add() { this.total++; } } export const shared = new Counter();";

  it.each([
    ["shared.total", counter],
    [
      "shared.emit(id)",
      'import Emitter from "events"; class Bus extends Emitter {} export const shared = new Bus();',
    ],
    [
      "shared.path",
      "export const shared = { path: '' }; export const go = (to) => Object.assign(shared, to);",
    ],
    ["shared", "export let shared; export const set = (options) => { ({ shared } = options); };"],
    [
      "shared",
      "export let shared = false; export function start() { if (!shared) shared = true; }",
    ],
    [
      "shared.getState()",
      'import { create } from "zustand"; const make = () => create(() => ({})); export const shared = make();',
    ],
  ])("is found in %s of: %s", (expression, other) => {
    expect(using(expression, other)).toEqual(["2 shared-state"]);
  });

  it("is not a field that nothing changes, or a store that each test makes", () => {
    const preamble = 'import { createStore } from "redux";';

    expect(using("shared.name", counter)).toEqual([]);
    expect(effectsIn(logicWith("createStore(id).getState()", preamble))).toEqual([]);
  });

  it("is a change to a package's defaults", () => {
    expect(
      effectsIn(logicWith("(axios.defaults.baseURL = id)", 'import axios from "axios";')),
    ).toEqual(["2 shared-state"]);
  });

  it("is a lazy singleton, where it is kept and not in its callers", () => {
    const lazy = `class Thing {} let thing; export function shared() {
      if (!thing)
        thing = new Thing();
      return thing; }`;

    expect(effectsIn(lazy)).toEqual(["2 shared-state", "3 shared-state", "4 shared-state"]);
    expect(
      effectsIn("export class A { static one; static get() {\nif (!A.one)\nA.one = new A(); } }"),
    ).toEqual(["2 shared-state", "3 shared-state"]);
    expect(using("shared()", lazy)).toEqual([]);
  });
});

it("knows what was taken from the page on import", () => {
  expect(using("shared", "export const shared = navigator.platform.includes('Mac');")).toEqual([
    "2 dom",
  ]);
  expect(using("shared.focus()", "export const shared = document.createElement('a');")).toEqual([
    "2 dom",
  ]);
});

describe("a call that the scan cannot see into", () => {
  it.each([
    [
      "shared.search(id, id)",
      'import db from "bank"; export const shared = db;',
      "other.ts",
      undefined,
    ],
    [
      "await shared.byName(id)",
      'import bank from "bank"; export const shared = bank.subClass();',
      "models/user.ts",
      "database",
    ],
    [
      "await shared.byName(id)",
      'import { Pool } from "pg"; const load = () => new Pool().import("a"); export const shared = load();',
      "other.ts",
      "database",
    ],
    [
      "shared.orders.remove(id)",
      'import Shop from "shop-client"; export const shared = new Shop();',
      "other.ts",
      "network",
    ],
    [
      "await shared.find(id)",
      "class Loans { constructor(public db) {} async find(id) { return await this.db.get(id); } } export const shared = new Loans(open());",
      "other.ts",
      "database",
    ],
    [
      "await shared.find(id)",
      "export const shared = { async find(db) { return await db.rows.get(); } };",
      "other.ts",
      undefined,
    ],
  ])("%s, on: %s", (expression, other, file, effect) => {
    expect(using(expression, other, file)).toEqual(effect ? [`2 ${effect}`] : []);
  });

  it("has the effect of the connection that it is given", () => {
    const source = `import { Pool } from "pg"; import { insert } from "builder"; export async function rule(id) { const pool = new Pool();
      if (id) await insert(id).execute(pool); }`;

    expect(effectsIn(source)).toEqual(["1 database", "2 database"]);
  });
});

describe("in React", () => {
  const component = (body, preamble = "") =>
    `${preamble} export function Save({ id }) { ${body} return id ? <b /> : null; }`;
  const inComponent = (source, others) => effectsIn(source, others, "subject.tsx");

  it.each([
    ["useMemo", "const http = useMemo(() => axios.create(), []);\nhttp.get(id);"],
    ["useRef", "const http = useRef(axios.create());\nhttp.current.get(id);"],
    ["a call of the client itself", "const http = axios.create();\nhttp({ url: id });"],
  ])("a client is followed through %s", (_, body) => {
    expect(inComponent(component(body, 'import axios from "axios";'))).toContain("2 network");
  });

  it("the setter of a storage hook writes to storage", () => {
    const body = "const [, save] = useLocalStorage('a');\nsave(id);";

    expect(inComponent(component(body, 'import { useLocalStorage } from "hooks";'))).toEqual([
      "1 database",
      "2 database",
    ]);
  });

  it("a server action is a request, for the browser's code only", () => {
    const others = { "actions.ts": '"use server"; export async function save(id) { return id; }' };
    const source = component("\nsave(id);", 'import { save } from "./actions";');

    expect(inComponent(`"use client"; ${source}`, others)).toEqual(["2 network"]);
    expect(inComponent(source, others)).toEqual([]);
  });
});

it("stops a timer at the same seam as it starts it", () => {
  const source = (start) => `export function wait(id, later) { const timer = ${start}(id, 5);
    if (id) clearTimeout(timer); }`;

  expect(effectsIn(source("setTimeout"))).toEqual(["1 clock"]);
  expect(scanOf({ "a.ts": source("setTimeout") }).groups[0].findings[0].moreLines).toEqual([2]);
  expect(effectsIn(source("later"))).toEqual([]);
});

it("counts no mere likelihood among a kata's hard-wired calls", () => {
  const source = logicWith("Portal.adminPath + typeof window");

  expect(effectsIn(source)).toEqual(["2 shared-state,dom"]);
  expect(hardwiredCalls(new Map([["a.ts", Buffer.from(source)]]), ["a.ts"])).toEqual([]);
});

it.each([
  [
    "await (await User.findByPk(id)).suspend()",
    "database",
    'import { Model } from "sequelize"; class User extends Model {}',
  ],
  [
    "api.useUserQuery(id)",
    "network",
    'import { createApi } from "@reduxjs/toolkit/query/react"; const api = createApi({});',
  ],
  ["useStored(id)", "database", 'import useStored from "react-use-localstorage";'],
  ["listDir(id)", "filesystem", 'import { listDir } from "acme-fs";'],
  ["removeAsync(id)", "filesystem", 'import { removeAsync } from "fs-extra-promise";'],
])("%s reaches %s", (expression, effect, preamble) => {
  expect(effectsIn(logicWith(expression, preamble))).toEqual([`2 ${effect}`]);
});
