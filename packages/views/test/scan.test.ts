import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { scanFolder } from "@katas/scan";
import { NodeFiles } from "@katas/system";
import addFormats from "ajv-formats";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { scanJson } from "../src/scan/json.ts";
import { scanSarif } from "../src/scan/sarif.ts";
import { scanView } from "../src/scan/terminal.ts";
import { Style } from "../src/terminal/style.ts";

const SHOP = {
  "src/my till.ts": `import { priceOf } from "./prices";
    export function total(id) {
      return priceOf(id) * 2;
    }`,
  "src/prices.ts": `import { readFileSync, writeFileSync } from "node:fs";
    export const priceOf = (id) => readFileSync(id);
    writeFileSync("ran.txt", "");`,
  "src/broken.ts": "class {",
};

it("shows each finding with its chain and its advice, in 80 columns", () => {
  const view = viewOf(SHOP);

  const said = view.replaceAll(/\s+/g, " ");
  expect(said).toContain("total src/my till.ts:2");
  expect(said).toContain("line 3, imported function: filesystem");
  expect(said).toContain("priceOf() → readFileSync() (src/prices.ts:2)");
  expect(said).toContain("Try functional-injection. A function with 0 callers and 1 call");
  expect(said).toContain("pnpm kata start trial-expiry");
  expect(said).toContain("Skipped: src/broken.ts does not parse");
  expect(view.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

it("marks an effect that is a guess, and no other", () => {
  const sources = {
    "a.ts": "export const rule = (id) => (id ? Loan.findOne(id) : 0);\nfetch(url);",
  };
  const sarif = JSON.stringify(scanSarif(scanOf(sources), { prefix: "" }));

  expect(viewOf(sources)).toContain("line 1, static call: database (a guess)\n");
  expect(viewOf(sources)).toContain("line 2, work done on import: network\n");
  expect(sarif).toContain("rule reaches database (a guess)");
});

it("says so when it finds nothing", () => {
  expect(viewOf({ "sum.ts": "export const sum = (a, b) => a + b;" })).toContain(
    "No hidden dependency found in 1 file.",
  );
});

it("keeps a terminal's control codes out of what it prints", () => {
  expect(viewOf({ "a.ts": 'process.env["\\u001b[2J"];' })).toContain("process.env.\uFFFD[2J");
});

it("gives each finding its technique in JSON", () => {
  expect(scanJson(scanOf(SHOP)).findings).toMatchObject([
    { file: "src/my till.ts", line: 3, effects: ["filesystem"], technique: "functional-injection" },
    { file: "src/prices.ts", line: 3, effects: ["filesystem"], technique: "di" },
  ]);
});

it("fits a large scan on one screen, with the ten best places and the questions", () => {
  const rule = (n) =>
    `export const rule${n} = async (a) => Date.now() ${"* a ".repeat(n)}+ await paint();`;
  const rules = Array.from({ length: 30 }, (_, n) => rule(n));
  const sources = { "[id].ts": `import paint from "painter";\n${rules.join("\n")}` };

  const view = viewOf(sources);

  expect(view.split("\n").length).toBeLessThanOrEqual(40);
  expect(view).toMatch(
    /^30 findings in 30 groups; 1 file read.\n {2}clock 30\n[^]* 1 {2}rule29 [^]*10 {2}rule20 /,
  );
  expect(view).toContain("painter: 30 calls, not counted");
  expect(view).toContain('pnpm kata scan "shop/[id].ts"');
  expect(view).not.toContain("rule19");
  expect(viewOf(sources, { all: true })).toContain("rule19");
});

describe("SARIF", () => {
  const sarifOf = (sources) =>
    JSON.parse(JSON.stringify(scanSarif(scanOf(sources), { prefix: "apps/", fresh: new Set() })));

  it("is valid by the standard's schema", () => {
    const path = "../node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json";
    const schema = JSON.parse(fs.readFileSync(new URL(path, import.meta.url), "utf8"));
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const sarif = sarifOf(SHOP);

    validate(sarif);

    expect(validate.errors).toBeNull();
    expect(validate({ ...sarif, runs: [{}] })).toBe(false);
  });

  it("has what GitHub code scanning requires, and no path of this machine", () => {
    const sarif = sarifOf(SHOP);

    const [{ results, tool }] = sarif.runs;
    const text = { text: expect.stringMatching(/\w/) };
    expect(tool.driver.rules.find(({ id }) => id === results[0].ruleId)).toMatchObject({
      shortDescription: text,
      fullDescription: text,
      help: text,
    });
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "apps/src/my%20till.ts", uriBaseId: "%SRCROOT%" },
      region: { startLine: 3, startColumn: 14, endLine: 3, endColumn: 25 },
    });
    expect(results[0].codeFlows[0].threadFlows[0].locations).toHaveLength(2);
    expect(JSON.stringify(sarif)).not.toMatch(/file:|views-scan-/);
  });

  it("has fingerprints that differ, and that stay when lines move", () => {
    const source = "const f = (a) => Date.now() -\nDate.now();";
    const printsOf = (text) =>
      sarifOf({ "a.ts": text }).runs[0].results.map(
        (one) => one.partialFingerprints.primaryLocationLineHash,
      );

    expect(new Set(printsOf(source)).size).toBe(2);
    expect(printsOf(`\n\n${source}`)).toEqual(printsOf(source));
  });
});

function viewOf(sources, options) {
  return scanView(new Style(false), scanOf(sources), { folder: "shop", ...options });
}

function scanOf(sources) {
  const files = new NodeFiles();
  const folder = files.makeUniqueFolder(join(tmpdir(), "views-scan-"));
  onTestFinished(() => files.discard(folder));
  for (const [path, text] of Object.entries(sources)) files.write(join(folder, path), text);
  return scanFolder(files, folder);
}
