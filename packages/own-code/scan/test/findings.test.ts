import { describe, expect, it } from "vitest";
import { findingsIn, logicWith } from "./project.ts";

const IMPORTS = 'import { Prices, priceOf, shared } from "./prices";';

describe("a way to reach out", () => {
  it.each([
    ["Prices.of(id)", "static-call"],
    ["Prices.getInstance().find(id)", "singleton"],
    ["shared.find(id)", "singleton"],
    ["new Prices().find(id)", "new"],
    ["new Basket(new Prices())", "new"],
    ["priceOf(id)", "imported-function"],
    ["priceOf.call(null, id)", "imported-function"],
    ["id.map(priceOf)", "imported-function"],
    ["id.map((one) => Prices.of(one))", "static-call"],
    ["id.free || Prices.of(id)", "static-call"],
  ])("%s is a finding of kind %s", (expression, kind) => {
    expect(findingsIn(logicWith(expression, IMPORTS))).toEqual([`2 ${kind} database`]);
  });

  it("lists both the line that makes a collaborator and the line that uses it", () => {
    const source = `${IMPORTS} export class Till {
      private prices = new Prices();
      total(id) { return this.prices.find(id) * 2; }
    }`;

    expect(findingsIn(source)).toEqual(["2 new database", "3 new database"]);
  });

  it("lists a constructor that stands between a test and the logic", () => {
    const source = `${IMPORTS} export class Till {
      constructor() { this.price = Prices.of("mug"); }
      total(count) { return this.price * count; }
    }`;

    expect(findingsIn(source)).toEqual(["2 static-call database"]);
  });

  it.each([
    ["a private method", "private now() { return Date.now(); }", "this.now()"],
    ["a private getter", "private get now() { return Date.now(); }", "this.now"],
    ["a static method", "static now() { return Date.now(); }", "Trial.now()"],
  ])("%s is no seam", (_, wrapper, use) => {
    const source = `export class Trial { ${wrapper}
      isOver(end) { return ${use} > end; }
    }`;

    expect(findingsIn(source)).toEqual([expect.stringMatching(/^2 .* clock$/)]);
  });

  it("sees the second half of a condition", () => {
    const source = "export function f(a) { if (a.forced || process.env.ON) return 1; }";

    expect(findingsIn(source)).toEqual(["1 direct-call environment"]);
  });

  it("lists a caller that leaves a default in force, and not one that replaces it", () => {
    const till = `${IMPORTS} export class Till {
      constructor(private prices = new Prices()) {}
      total(id) { return this.prices.find(id) * 2; }
    }`;
    const source = `import { Till } from "./till";
      export const a = (id) => new Till().total(id) + 1;
      export const b = (id, prices) => new Till(prices).total(id) + 1;`;

    expect(findingsIn(source, { "till.ts": till })).toEqual(["2 new database"]);
  });

  it("lists a caller whose options leave a default in force", () => {
    const late = "export const isLate = ({ end, now = Date.now() }) => now > end;";
    const source = `import { isLate } from "./late";
      export const a = (end) => isLate({ end }) + 1;
      export const b = (end, now) => isLate({ end, now }) + 1;`;

    expect(findingsIn(source, { "late.ts": late })).toEqual(["2 imported-function clock"]);
  });

  it("lists work done on import, logic or not", () => {
    const source = `import { Pool } from "pg";
      export const pool = new Pool();
      export class Build { static at = Date.now(); }
      (function () { start(process.env.MODE); })();`;

    expect(findingsIn(source)).toEqual([
      "2 import-time database",
      "3 import-time clock",
      "4 import-time environment",
    ]);
  });
});

describe("an effect", () => {
  it.each([
    ["database", "mysql.createPool({}).query(id)", 'import mysql from "mysql2/promise";'],
    [
      "database",
      "new PrismaClient().user.findMany()",
      'import { PrismaClient } from "@prisma/client";',
    ],
    [
      "database",
      "User.findAll()",
      'import { Model } from "sequelize"; class User extends Model {}',
    ],
    ["network", "fetch(id)", ""],
    ["network", "globalThis.fetch(id)", ""],
    ["network", "axios.get(id)", 'import axios from "axios";'],
    ["network", "new S3Client().send(id)", 'import { S3Client } from "@aws-sdk/client-s3";'],
    ["filesystem", "read(id)", 'import { readFile as read } from "node:fs/promises";'],
    ["filesystem", "read(id)", 'const read = require("util").promisify(require("fs").readFile);'],
    ["process", "cp.execSync(id)", 'import * as cp from "child_process";'],
    ["process", "process.exit(1)", ""],
    ["environment", "process.env[id]", ""],
    ["environment", "typeof process.env.MODE", ""],
    ["environment", "id.bind(null, process.env)", ""],
    ["environment", "import.meta.env.MODE", ""],
    ["environment", "env.MODE", 'import { env } from "node:process";'],
    ["clock", "Date.now()", ""],
    ["clock", "new Date().getHours()", ""],
    ["clock", "new Promise((done) => setTimeout(done, 50))", ""],
    ["clock", "dayjs()", 'import dayjs from "dayjs";'],
    ["random", "Math.random()", ""],
    ["random", "v4()", 'import { v4 } from "uuid";'],
    ["shared-state", "++count", "let count = 0;"],
    ["shared-state", "all.port", "const all = {}; const set = (to) => { all.port = to; };"],
    ["shared-state", "seen.add(id)", "const seen = new Set();"],
    ["shared-state", "(cache[id] = 1)", "const cache = {};"],
    ["shared-state", "mode", "let mode = 0; export const set = (to) => { mode = to; };"],
  ])("%s: %s", (effect, expression, preamble) => {
    expect(findingsIn(logicWith(expression, preamble))).toEqual([
      expect.stringMatching(new RegExp(`^2 \\S+ ${effect}$`)),
    ]);
  });

  it("shared-state: a singleton that remembers", () => {
    const cache = `class Cache { items = new Map(); get(k) { return this.items.get(k); }
      set(k, v) { this.items.set(k, v); } }
      export const cache = new Cache();`;
    const source = logicWith("cache.get(id)", 'import { cache } from "./cache";');

    expect(findingsIn(source, { "cache.ts": cache })).toEqual(["2 singleton shared-state"]);
  });

  it("shared-state stops at the first logic outside the file that keeps it", () => {
    const files = {
      "ids.ts": "let last = 0; export const next = () => ++last;",
      "label.ts": logicWith("next()", 'import { next } from "./ids";'),
    };

    expect(findingsIn(files["label.ts"], files)).toEqual(["2 imported-function shared-state"]);
    expect(
      findingsIn(logicWith("label(id)", 'import { rule as label } from "./label";'), files),
    ).toEqual([]);
  });
});
