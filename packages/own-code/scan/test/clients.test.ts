import { describe, expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

const IMPORTS = 'import { client } from "./client";';

describe("a client is followed", () => {
  it.each([
    [
      "past a listener",
      "database",
      'import { createClient as c } from "redis"; export const client = c().on("error", f);',
    ],
    [
      "through an extension",
      "database",
      'import { PrismaClient } from "@prisma/client"; export const client = new PrismaClient().$extends(x);',
    ],
    [
      "through another package's wrapper",
      "network",
      'import got from "got"; import wrap from "retrier"; export const client = wrap(got.extend({}));',
    ],
    [
      "through the global object",
      "database",
      'import { Pool } from "pg"; globalThis[KEY] ??= new Pool(); globalThis[OTHER] ??= fetch; export const client = globalThis[KEY];',
    ],
  ])("%s", (_, effect, client) => {
    expect(effectsIn(logicWith("client.get(id)", IMPORTS), { "client.ts": client })).toEqual([
      `2 ${effect}`,
    ]);
  });

  it("when Prisma has not generated it yet", () => {
    const { groups } = scanOf({
      "a.ts": logicWith("client.loan.count()", IMPORTS),
      "client.ts":
        'import { PrismaClient } from "../made/client"; export const client = new PrismaClient();',
    });

    expect(groups[0]).toMatchObject({ file: "a.ts", findings: [{ effects: ["database"] }] });
  });

  it("into a transaction, also through the project's own wrapper", () => {
    const client = `import knex from "knex"; export const client = knex({});
      export const transaction = (work) => client.transaction(work);`;
    const source = `import { transaction } from "./client"; export const f = (id) => transaction(async (tx) => {
      if (id) await tx.insert(id);
    });`;

    expect(effectsIn(source, { "client.ts": client })).toEqual(["1 database", "2 database"]);
  });

  it("from a mutation hook to the place where it is called", () => {
    const source = `export function Save({ id }) { const { mutate } = useMutation({ mutationFn: fetch });
      return id > 1 ? <b onClick={() => mutate(id)} /> : null; }`;

    expect(effectsIn(source, {}, "subject.tsx")).toEqual(["1 network", "2 network"]);
  });
});

describe("a query that is built in steps", () => {
  it.each(["await query", "await query.limit(1)", "query.first()"])("runs at %s", (run) => {
    const source = `import knex from "knex"; export async function f(id) { const query = knex({})("a");
      if (id) query.where({ id });
      return ${run}; }`;

    expect(effectsIn(source)).toEqual(["1 database", "3 database"]);
  });
});

describe("a model", () => {
  const MODEL = `import mongoose from "mongoose";
    const schema = new mongoose.Schema({});
    schema.statics.tidy = (code) => code.trim();
    schema.statics.named = function (name) { return this.findOne({ name }); };
    schema.methods = { label() { return this.name; }, close() { return this.save(); } };
    export const client = mongoose.model("Berth", schema);`;
  const effectsAfter = (opening, use, closing = "") =>
    effectsIn(`${IMPORTS} export async function f(id) { ${opening}\nif (id) ${use}; ${closing} }`, {
      "client.ts": MODEL,
    }).filter((found) => found.startsWith("2"));

  it.each([
    ["a fetched record", "const one = await client.findById(id);", ""],
    ["a new record", "const one = new client({});", ""],
    ["a record from its own static", "const one = await client.named(id);", ""],
    ["a record in a promise's callback", "client.findById(id).then((one) => {", "});"],
    ["a record in Node's style of callback", "client.findById(id, (err, one) => {", "});"],
    ["each of many records", "for (const one of await client.find()) {", "}"],
  ])("reaches the database when %s is saved", (_, opening, closing) => {
    expect(effectsAfter(opening, "one.save()", closing)).toEqual(["2 database"]);
  });

  it.each([
    ["client.named(id)", ["2 database"]],
    ["one.close()", ["2 database"]],
    ["client.tidy(id)", []],
    ["one.label()", []],
    ["one.tags.some(Boolean)", []],
    ["new client({})", []],
  ])("is followed into its own functions: %s", (use, effects) => {
    expect(effectsAfter("const one = await client.findById(id);", use)).toEqual(effects);
  });

  it("has its own functions in a file that asks for it by name", () => {
    const source = logicWith(
      "new Berth().close()",
      'const Berth = require("mongoose").model("Berth");',
    );

    expect(effectsIn(source, { "client.ts": MODEL })).toEqual(["2 database"]);
  });

  it("is known by its calls when a loader fills the table of models", () => {
    const client =
      "export const client = {}; names.forEach((name) => { client[name] = require(name); });";

    expect(
      effectsIn(logicWith("client.User.findByPk(id)", IMPORTS), { "client.ts": client }),
    ).toEqual(["2 database"]);
    expect(
      effectsIn(logicWith("client.limits.count(id) + 1", IMPORTS), { "client.ts": client }),
    ).toEqual([]);
  });
});

describe("a package that is on no list", () => {
  const scanWith = (expression, name) =>
    scanOf({ "a.ts": logicWith(expression, `import { Thing } from "${name}";`) });

  it("is a question when the code waits for it", () => {
    expect(scanWith("await new Thing().render(id)", "painter")).toMatchObject({
      groups: [],
      questions: [
        { package: "painter", calls: 1, guess: null, example: { file: "a.ts", line: 2 } },
      ],
    });
  });

  it.each([
    ["await new Thing().get(id)", "ledgerdb", "database"],
    ["await new Thing().query(id)", "warehouse", "database"],
    ["new Thing().send(id).then(f)", "@acme/billing-sdk", "network"],
  ])("is also a finding when its names say what it is: %s of %s", (expression, name, guess) => {
    expect(scanWith(expression, name)).toMatchObject({
      groups: [{ findings: [{ effects: [guess] }] }],
      questions: [{ guess }],
    });
  });

  it.each([
    ["node_modules/beans/package.json", { dependencies: { knex: "3" } }],
    [
      "package-lock.json",
      { packages: { "node_modules/beans": { peerDependencies: { pg: "8" } } } },
    ],
  ])("is taken for the driver that it needs, as %s says", (file, json) => {
    const source = logicWith("await R.store(id)", 'import { R } from "beans";');

    expect(effectsIn(source, { [file]: JSON.stringify(json) })).toEqual(["2 database"]);
  });

  it("is taken for a service when the code keeps an instance and waits for it", () => {
    const source = logicWith(
      "await thing.quote(id)",
      'import Thing from "stocks"; const thing = new Thing();',
    );

    expect(effectsIn(source)).toEqual(["2 network"]);
  });

  it.each([
    ["Thing.pad(id)", "sql-padder"],
    ["await Thing.hash(id)", "bcrypt"],
  ])("is no question for %s of %s", (expression, name) => {
    expect(scanWith(expression, name)).toMatchObject({ groups: [], questions: [] });
  });
});

it("does not take a new entity for the database, and takes its saving", () => {
  const source = `import { BaseEntity } from "typeorm"; class User extends BaseEntity {}
    export const make = (id) => (id > 1 ? new User() : null);
    export const keep = (id) => id > 1 && new User().save();`;

  expect(effectsIn(source)).toEqual(["3 database"]);
});
