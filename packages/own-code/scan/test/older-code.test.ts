import { describe, expect, it } from "vitest";
import { effectsIn, logicWith, scanOf } from "./project.ts";

const inScript = (source, others) => effectsIn(source, others, "subject.js");
const rule = (expression, preamble = "") => `${preamble} exports.rule = async function (id) {
  if (id) return ${expression};
};`;

describe("syntax that only Babel reads", () => {
  it.each([
    [
      "Flow",
      "// @flow\nimport typeof T from 'x'; type A = {| a: ?string |}; export const f = (a: A): * => (a: any) > Date.now();",
    ],
    [
      "a bound method",
      "export class A { f(a) {\nreturn a > Date.now() && <b onClick={::this.g} />; } }",
    ],
    [
      "a default that is passed on",
      "export price from './prices';\nexport const f = (a) => a > Date.now();",
    ],
    [
      "Flow with class fields",
      "export class A { n: ?number; f = (a: ?number) =>\na > Date.now(); }",
    ],
  ])("is scanned: %s", (_, source) => {
    expect(inScript(source)).toEqual(["2 clock"]);
  });

  it("obeys an ignore comment", () => {
    expect(
      inScript("export const f = (a: ?number) => a > Date.now(); // kata-scan-ignore"),
    ).toEqual([]);
  });

  it("is not made up for a file that is only broken", () => {
    expect(scanOf({ "broken.js": "export const = ;" }).skipped).toEqual([
      { file: "broken.js", reason: expect.stringContaining("does not parse (line 1") },
    ]);
  });
});

describe("an import is followed", () => {
  const files = { "package.json": "{}", "server/lib/time.js": "exports.now = () => Date.now();" };

  it.each([
    'require("lib/time")',
    'require("time.js")',
    'require("@lib/time")',
    'require(__dirname + "/server/lib/time")',
    'require(path.join(__dirname, "server", "lib/time"))',
    'require(path.resolve("./server/lib/time"))',
  ])("from %s", (load) => {
    expect(inScript(rule("time.now()", `const time = ${load};`), files)).toEqual(["2 clock"]);
  });

  it("to the nearest of two files with that ending", () => {
    const others = { ...files, "client/lib/time.js": "exports.now = () => 0;" };
    const source = rule("time.now()", 'const time = require("lib/time");');

    expect(effectsIn(source, others, "server/a.js")).toEqual(["2 clock"]);
    expect(effectsIn(source, others, "client/a.js")).toEqual([]);
  });

  it("but not when a package.json depends on that name", () => {
    const others = { "package.json": "{}", "lib/dice.js": "exports.roll = () => Math.random();" };
    const manifest = '{ "dependencies": { "dice": "1" } }';
    const source = rule("dice.roll()", 'const dice = require("dice");');

    expect(inScript(source, others)).toEqual(["2 random"]);
    expect(inScript(source, { ...others, "package.json": manifest })).toEqual([]);
  });

  it("through AMD's define", () => {
    const time =
      'define("time", [], function () { return { now: function () { return Date.now(); } }; });';
    const source = `define(["./time"], function (time) { return function (end) {
      return time.now() > end; }; });`;

    expect(inScript(source, { "time.js": time })).toEqual(["2 clock"]);
  });

  it("to a model that Sails makes a global", () => {
    const others = { "api/models/Loan.js": "module.exports = { DAYS: 3, due: () => Date.now() };" };

    expect(inScript(rule("Loan.due()"), others)).toEqual(["2 clock"]);
    expect(inScript(rule("Loan.DAYS"), others)).toEqual([]);
  });

  it("from one plain script of a page to another", () => {
    const source = "function isLate(end) {\nreturn now() > end; }";

    expect(inScript(source, { "time.js": "function now() { return Date.now(); }" })).toEqual([
      "2 clock",
    ]);
  });
});

describe("a part that an object gets elsewhere is found", () => {
  const mixin = "exports.stamp = function () { return Date.now(); };";

  it.each([
    [
      "a mixin",
      'const User = module.exports; require("./part")(User);',
      "module.exports = (User) => { User.stamp = () => Date.now(); };",
    ],
    [
      "a merge",
      'const User = {}; Object.assign(User, require("./part")); module.exports = User;',
      mixin,
    ],
    [
      "lodash's extend",
      'const { extend } = require("lodash"); const User = {}; extend(User, require("./part")); module.exports = User;',
      mixin,
    ],
    [
      "a merge into a prototype",
      'function User() {} _.extend(User.prototype, require("./part")); module.exports = new User();',
      mixin,
    ],
    [
      "an assignment in another file",
      "module.exports = {};",
      'require("./user").stamp = () => Date.now();',
    ],
    [
      "a call on the file's own exports",
      "exports.now = () => Date.now(); exports.stamp = () => exports.now();",
      "",
    ],
  ])("after %s", (_, user, part) => {
    const source = rule("User.stamp()", 'const User = require("./user");');

    expect(inScript(source, { "user.js": user, "part.js": part })).toEqual(["2 clock"]);
  });
});

describe("a default in a function's body", () => {
  const stamp = `exports.stamp = function (date) { if (!date) date = new Date(); return date; };
    exports.label = (options) => (options.now ?? Date.now)();`;
  const effectsOf = (call) =>
    inScript(rule(call, 'const time = require("./time");'), { "time.js": stamp });

  it("counts for a caller that leaves it in force", () => {
    expect(effectsOf("time.stamp()")).toEqual(["2 clock"]);
    expect(effectsOf("time.label({ id })")).toEqual(["2 clock"]);
  });

  it("does not count for one that gives its own", () => {
    expect(effectsOf("time.stamp(id)")).toEqual([]);
    expect(effectsOf("time.label({ now: id })")).toEqual([]);
  });
});

describe("a global that no file declares", () => {
  it.each([
    ["Portal.adminPath", "shared-state"],
    ["global.accounts", "shared-state"],
    ["window.Cypress", "dom"],
    ["screen.width", "dom"],
    ['typeof window === "undefined"', "dom"],
    ["APP_CONFIG.url", "environment"],
    ["__DEV__", "environment"],
  ])("is listed: %s", (expression, effect) => {
    expect(effectsIn(logicWith(expression))).toEqual([`2 ${effect}`]);
  });

  it.each([
    ["Buffer.from(id)", ""],
    ["id instanceof HTMLElement", ""],
    ["React.createElement(id)", ""],
    ["useRoute(id)", ""],
    ["mispelt.name", ""],
    ["Colour.Red", "enum Colour { Red }"],
    ["(function Walk() { return Walk.name; })()", ""],
  ])("is not %s", (expression, preamble) => {
    expect(effectsIn(logicWith(expression, preamble))).toEqual([]);
  });
});

it.each(['Q.ninvoke(shared, "find", id)', "Q.nfcall(priceOf, id)", "Q.nfbind(priceOf)(id)"])(
  "Q calls the function in %s",
  (expression) => {
    const preamble = 'const Q = require("q"), { shared, priceOf } = require("./prices");';

    expect(effectsIn(logicWith(expression, preamble))).toEqual(["2 database"]);
  },
);

it("`this` is the instance in a class that a library makes of an object", () => {
  const source = `const { Pool } = require("pg"); module.exports = Base.extend({
    start: function () { this.link = new Pool(); },
    total: function (id) { if (id) return this.link.end(); },
    twice: function (id) { if (id) return this.total(id); },
  });`;

  expect(effectsIn(source)).toEqual(["3 database"]);
});

it("a loop's counter with no `var` is not shared state", () => {
  const source =
    "export function sum(a) { let n = 0; for (i = 0; i < a.length; i++) n += a[i]; return n; }";

  expect(effectsIn(source)).toEqual([]);
});

it("a method of a plain object may call another through `this`", () => {
  const source = `export const desk = {
    now: function () { return Date.now(); },
    late: function (due) { const that = this; return this.now() > due && that.now() > 0; },
  };`;

  expect(effectsIn(source)).toEqual([]);
});
