// Where the trace loses a value, names lead on.
import { describe, expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

const IMPORT = 'import { thing } from "./thing";';
const through = (expression, thing, others) =>
  effectsIn(logicWith(expression, IMPORT), { "thing.ts": thing, ...others });
const HIDDEN = "export const thing = load(name);";
const SENDS = { "reminders.ts": "export const all = { remindMember: (id) => fetch(id) };" };

describe("a method of a lost object", () => {
  it("is taken for the project's function of that name", () => {
    expect(through("thing.remindMember(id)", HIDDEN, SENDS)).toEqual(["2 network"]);
  });

  it("is found behind __proto__", () => {
    const maker = `var proto = module.exports = function () { function Made() {} Made.__proto__ = proto; return Made; };
      proto.countLoans = function (id) { return require("./prices").priceOf(id); };`;
    const source = logicWith("new Desk().countLoans(id)", 'const Desk = require("./desk")();');

    expect(effectsIn(source, { "desk.js": maker })).toEqual(["2 database"]);
  });

  it("does not overflow the stack behind thousands of aliases", () => {
    const aliases = Array.from({ length: 4000 }, (_, n) => `const a${n + 1} = a${n};`).join("\n");
    const thing = `const a0 = load(); ${aliases} export const thing = a4000;`;

    expect(through("thing.remindMember(id)", thing, SENDS)).toEqual(["2 network"]);
  }, 60_000);

  it("needs a receiver of a like name, when its own name is one common word", () => {
    const others = { "mail.ts": "export const all = { open: (id) => fetch(id) };" };

    expect(through("thing.mail.open(id)", HIDDEN, others)).toEqual(["2 network"]);
    expect(through("thing.door.open(id)", HIDDEN, others)).toEqual([]);
  });

  it.each([
    ["a parameter", "id.remindMember()", ""],
    ["a package's object", "parse(1).remindMember()", 'import { parse } from "some-reader";'],
    ["an async context", "current().remindMember()", 'import { current } from "./context";'],
    ["a context", "useDesk().remindMember()", 'import { useDesk } from "./thing";'],
    [
      "what a package found in a parameter",
      "find(id).remindMember()",
      'import { find } from "lodash";',
    ],
  ])("is not followed on %s", (_, expression, preamble) => {
    const others = {
      ...SENDS,
      "context.ts": "export const current = () => storage.getStore();",
      "thing.ts": "export const useDesk = () => useContext(Desk);",
    };

    expect(effectsIn(logicWith(expression, preamble), others)).toEqual([]);
  });
});

describe("the names in a call", () => {
  const MAKES = "export function thing(work) { return registry[kind](work); }";

  it.each([
    ["await thing().billingApi.charge(id)", "network"],
    ["await thing().octokit.graphql(id)", "network"],
    ["await thing().loanRepository.list(id)", "database"],
    ["await thing().from(id).select()", "database"],
    ["thing().save()", "database"],
    ["thing(async (tx) => { await tx.insert(id); })", "database"],
  ])("say that %s reaches the %s", (expression, effect) => {
    expect(through(expression, MAKES)).toEqual([`2 ${effect}`]);
  });

  it.each([
    "await thing().layout.measure(id)",
    "thing().ctx.save()",
    "thing().allModel.find((one) => one.id === id)",
    "thing(id.db, async (tx) => { await tx.insert(1); })",
  ])("say nothing of %s", (expression) => {
    expect(through(expression, MAKES)).toEqual([]);
  });

  it("do not make a request of a route", () => {
    const preamble = 'import express from "express"; const api = express.Router();';

    expect(effectsIn(logicWith('void api.get("/", (a, b) => b)', preamble))).toEqual([]);
  });

  it("do not count for a function that is given the caller's connection", () => {
    const source = logicWith("await loanRepo.list(id.db)", 'import * as loanRepo from "./thing";');
    const thing = "export async function list(db) { return await db.select(); }";

    expect(effectsIn(source, { "thing.ts": thing })).toEqual([]);
  });
});

describe("a call that ends in something lost", () => {
  it("has the effect of the functions named like that", () => {
    const thing = `class Jobs { constructor() { this.provider = pick(); }
      async start(id) { await this.provider.remindMember(id); } }
      export const thing = new Jobs();`;

    expect(through("await thing.start(id)", thing, SENDS)).toEqual(["2 network"]);
  });

  it.each(["new Jobs(provider)", "new Jobs({ provider })", "Jobs.open(provider)"])(
    "has none when the caller handed that in, as to %s",
    (making) => {
      const thing = `class Jobs { constructor(provider) { this.provider = provider; }
        static open(provider) { return new Jobs(provider); }
        async start() { await this.provider.remindMember(1); } }
        export async function thing(provider) { const jobs = ${making}; await jobs.start(); }`;

      expect(through("await thing(id)", thing, SENDS)).toEqual([]);
    },
  );

  it("has none when an inner function uses what the caller handed in", () => {
    const thing = `export async function thing({ provider }) {
      const go = () => provider.remindMember(1); await go(); }`;

    expect(through("await thing(id)", thing, SENDS)).toEqual([]);
  });

  it("is followed through a mixin that calls its own object", () => {
    const others = {
      "all.js": 'const All = module.exports; require("./part")(All);',
      "part.js": `const { priceOf } = require("./prices"); module.exports = function (All) {
        All.firstPrice = async (id) => (await All.allPrices(id))[0];
        All.allPrices = async (id) => priceOf(id); };`,
    };
    const source = logicWith("await all.firstPrice(id)", 'const all = require("./all");');

    expect(effectsIn(source, others)).toEqual(["2 database"]);
  });

  it("has the effect of the client that its object was made with", () => {
    const preamble = `import { Pool } from "pg"; import { Desk } from "./desk"; const pool = new Pool();`;
    const desk =
      "export class Desk { constructor(x) { this.x = x; } async go() { await this.x.go(); } }";
    const source = `${preamble} export async function rule(id) {
      const desk = new Desk(pool);
      if (id) await desk.go();
    }`;

    expect(effectsIn(source, { "desk.ts": desk })).toContain("3 database");
  });
});

describe("an object that wraps a client", () => {
  const WRAPPED = `import Database from "better-sqlite3";
    class Wrapped { constructor(db) { this.db = db; }
      all(sql) { return this.db.prepare(sql).all(); }
      quote(text) { return text; } }
    export const thing = (file) => new Wrapped(new Database(file));`;
  const calling = (method) =>
    effectsIn(
      `${IMPORT} const store = thing("a.db"); export function rule(id) {
        if (id) return store.${method}(id);
      }`,
      { "thing.ts": WRAPPED },
    );

  it("has its effect in the methods that use it, with no waiting", () => {
    expect(calling("all")).toContain("2 database");
    expect(calling("quote")).not.toContain("2 database");
  });
});

describe("a shared value that the scan cannot see into", () => {
  const SIGNAL = 'import { Signal } from "some-signals"; export const thing = new Signal();';

  it.each([
    ["thing.dispatch(id)", SIGNAL, "shared-state"],
    ["thing.hooks.addHook(id)", HIDDEN, "shared-state"],
    ["thing.view.model.set(id)", HIDDEN, "shared-state"],
    ["(thing.jobs.busy = true)", HIDDEN, "shared-state"],
    ["thing.config.get(id)", HIDDEN, "environment"],
  ])("shows its effect in %s", (expression, thing, effect) => {
    expect(through(`void ${expression}`, thing)).toEqual([`2 ${effect}`]);
  });

  it("is no state for the position of a pattern", () => {
    expect(through("(thing.lastIndex = 0)", "export const thing = /a/g;")).toEqual([]);
  });

  it("holds settings in the `config` of an unknown global", () => {
    expect(effectsIn(logicWith("shop.config.currency"))).toEqual(["2 environment"]);
  });

  it("is state when another file puts it on the global object", () => {
    const others = { "start.ts": "globalThis.limits = load();" };

    expect(effectsIn(logicWith("globalThis.limits.most"), others)).toEqual(["2 shared-state"]);
  });

  it("is no database when it is a table of constants", () => {
    const source = logicWith(
      "MODELS.find((one) => one.id === id)",
      'import { MODELS } from "./thing";',
    );

    expect(effectsIn(source, { "thing.ts": "export const MODELS = sorted(all);" })).toEqual([]);
  });

  it("holds settings behind a getter", () => {
    const env = `class Env { url = process.env.URL; get isCloud() { return this.url === "x"; } }
      export default new Env();`;
    const source = logicWith("env.isCloud", 'import env from "./env";');

    expect(effectsIn(source, { "env.ts": env })).toEqual(["2 environment"]);
  });
});

describe("a file that is loaded by a name made at run time", () => {
  it("is listed on its line, and not for the callers", () => {
    const thing = "export function thing(name) {\n if (name) return require(name); }";
    const { groups } = scanOf({ "thing.ts": thing, "subject.ts": logicWith("thing(id)", IMPORT) });

    expect(groups.map(({ file, findings }) => [file, findings[0].effects])).toEqual([
      ["thing.ts", ["filesystem"]],
    ]);
  });
});

describe("a chain says that it is a guess", () => {
  const guessesIn = (expression, thing) =>
    scanOf({ "thing.ts": thing, ...SENDS, "subject.ts": logicWith(expression, IMPORT) })
      .groups.filter(({ file }) => file === "subject.ts")
      .flatMap(({ findings }) => findings[0].chains.map(({ guess }) => guess));

  it.each([
    ["a namesake", "thing.remindMember(id)", HIDDEN],
    ["a name", "thing.findOne(id)", HIDDEN],
    [
      "an unknown package",
      "await thing.go(id)",
      'import { Made } from "acme-sdk"; export const thing = new Made();',
    ],
    [
      "a step deep inside",
      "thing(id)",
      "const lost = load(); export const thing = (id) => lost.findOne(id);",
    ],
  ])("for %s", (_, expression, thing) => {
    expect(guessesIn(expression, thing)).toEqual([true]);
  });

  it("but not when values lead all the way", () => {
    expect(guessesIn("thing(id)", "export const thing = (id) => fetch(id);")).toEqual([undefined]);
  });
});
