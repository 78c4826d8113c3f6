import { describe, expect, it } from "vitest";
import { hardwiredCalls } from "../src/hardwired.ts";
import { effectsIn } from "./project.ts";

const IMPORT = 'import { priceOf } from "./prices";';
const inFile = (source) => effectsIn(`${IMPORT} ${source}`, {}, "small.tsx");
const FALLBACK = 'export const key = () => process.env.PREFIX || "shop";';

describe("small code is listed", () => {
  it.each([
    ["with a fallback", FALLBACK, "environment"],
    [
      "with a fallback for a record",
      "export const tags = (id) => priceOf(id).tags ?? [];",
      "database",
    ],
    ["that builds a text", "export const name = (a) => `${a}-${Date.now()}`;", "clock"],
    ["that converts", "export const id = () => Math.random().toString(36);", "random"],
    ["with markup", "export const Logo = () => <img src={process.env.LOGO} />;", "environment"],
  ])("%s", (_, source, effect) => {
    expect(inFile(source)).toEqual([`1 ${effect}`]);
  });

  it("but is no hard-wired call of a kata", () => {
    const contents = new Map([["key.ts", Buffer.from(FALLBACK)]]);

    expect(hardwiredCalls(contents, ["key.ts"])).toEqual([]);
  });
});

describe("small code is left alone", () => {
  it.each([
    ["when it only builds an address", "export const get = (a, b) => fetch(`${a}/${b}`);"],
    ["when it only gives props", "export const Page = () => <List load={(id) => priceOf(id)} />;"],
    [
      "when it is a default",
      'const mode = () => process.env.MODE ?? "a"; export const rule = (ask = mode) => (ask() ? 1 : 2);',
    ],
    [
      "when a subclass can override it",
      'export class Rule { go() { return this.mode() ? 1 : 2; } protected mode() { return process.env.MODE ?? "a"; } }',
    ],
  ])("%s", (_, source) => {
    expect(inFile(source)).toEqual([]);
  });
});
