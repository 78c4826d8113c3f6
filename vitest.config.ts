import { defaultExclude, defineConfig } from "vitest/config";

// For every package and kata that has no settings of its own.
export default defineConfig({
  // On some disks and in ZIP files, macOS puts a ._name beside each file. It is no test.
  test: { exclude: [...defaultExclude, "**/._*"] },
});
