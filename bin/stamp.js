import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/**
 * Changes when any of the files does, without reading one.
 * @param {string[]} files
 * @param {string} folder what their paths start from
 * @returns {string}
 */
export function stampOf(files, folder = "") {
  return digest(
    files.map((file) => {
      const { size, mtimeMs } = fs.statSync(folder ? path.join(folder, file) : file);
      return `${file} ${size} ${mtimeMs}`;
    }),
  );
}

/**
 * @param {string[]} parts
 * @returns {string}
 */
export function digest(parts) {
  return createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 20);
}
