import fs from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { temporaryFolder } from "../src/index.ts";

it("a temporary folder that cannot be removed does not fail its test", () => {
  const remove = vi.spyOn(fs, "rmSync").mockImplementationOnce(() => {
    throw Object.assign(new Error("held"), { code: "EPERM" });
  });
  // These run latest first, so this one follows the folder's own.
  onTestFinished(() => {
    remove.mockRestore();
    expect(fs.existsSync(folder.path)).toBe(true);
    fs.rmSync(folder.path, { recursive: true });
  });
  const folder = temporaryFolder();
});
