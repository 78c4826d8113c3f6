import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

// These tests drive the real command, which itself starts git, tsc and vitest.
export default mergeConfig(shared, {
  test: { testTimeout: 300_000, hookTimeout: 600_000, maxWorkers: "100%" },
});
