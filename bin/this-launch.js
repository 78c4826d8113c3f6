import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @returns {import("./spelling.js").Launch} */
export function thisLaunch() {
  const root = withCapitalDrive(path.dirname(path.dirname(fileURLToPath(import.meta.url))));
  const installed = !fs.existsSync(path.join(root, "pnpm-workspace.yaml"));
  return { root, installed, cwd: process.cwd(), env: process.env, platform: process.platform };
}

/**
 * Some Windows terminals say c: and others C:. Under two spellings, Node would load vitest twice.
 * @param {string} file
 * @returns {string}
 */
export function withCapitalDrive(file) {
  return file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}
