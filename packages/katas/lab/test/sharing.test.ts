import { expect, it } from "vitest";
import { canShareContext } from "../src/batch/sharing.ts";
import { treeOf } from "./trees.ts";

it.each([
  'import { it, vi } from "vitest"; import { serve } from "@katas/harness"; import "./a";',
  'import fs from "node:fs"; import { join } from "path"; await import("../src/a");',
  "import express from 'express'; export { Database } from 'node-sqlite3-wasm';",
])("a tree may share a context: %s", (source) => {
  expect(canShareContext(treeOf({ "test/a.test.ts": source }))).toBe(true);
});

it.each([
  ["a library whose state is unknown", 'import mongoose from "mongoose";'],
  ["a library that is imported for its effect", 'import "reflect-metadata";'],
  ["a library that is imported late", 'await import( "mongoose");'],
  ["a part of a library", 'import "nodemailer/lib/shared";'],
  ["a name made at run time", "await import(name);"],
  ["a name made from a template", "await import(`./${name}`);"],
  ["Node's own cache of modules", 'const rates = require("./rates.cjs");'],
  ["a module mock", 'vi.mock("./rates");'],
  ["a matcher", "expect.extend({ toBe() {} });"],
  ["another idea of equality", "expect.addEqualityTesters([always]);"],
  ["another environment", `// @vitest-${"environment"} happy-dom`],
])("a tree with %s needs contexts of its own", (_, source) => {
  expect(canShareContext(treeOf({ "test/helper.ts": source }))).toBe(false);
});

it("so does a tree whose tests run in a page", () => {
  const tree = treeOf({ "test/surroundings.json": '{ "format": 1, "page": true }' });

  expect(canShareContext(tree)).toBe(false);
});
