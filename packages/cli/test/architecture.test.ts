import fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGES, ROOT } from "./sandbox.ts";

/** A package may import only those before it. */
const ORDER = [
  "system",
  "harness",
  "catalog",
  "history",
  "scan",
  "measure",
  "survey",
  "practice",
  "judge",
  "report",
  "site",
  "authoring",
  "cli",
];

it.each(PACKAGES)("%s imports one way only", (name) => {
  const src = join(ROOT, "packages", name, "src");
  const imported = fs
    .readdirSync(src, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => [
      ...fs.readFileSync(join(src, file), "utf8").matchAll(/from "@katas\/(\w+)/g),
    ])
    .map(([, other]) => other);

  expect(ORDER).toContain(name);
  expect(imported.filter((other) => ORDER.indexOf(other) >= ORDER.indexOf(name))).toEqual([]);
});

it("the root depends on every library that a package does, because an installed copy has no other list", () => {
  const dependenciesOf = (...folder) =>
    JSON.parse(fs.readFileSync(join(ROOT, ...folder, "package.json"), "utf8")).dependencies;
  const needed = PACKAGES.flatMap((name) =>
    Object.entries(dependenciesOf("packages", name) ?? {}),
  ).filter(([name]) => !name.startsWith("@katas/"));

  expect(needed.filter(([name, version]) => dependenciesOf()[name] !== version)).toEqual([]);
});
