// Makes the README's picture of the walkthrough, from a fresh report.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.js";

const KATA = "item-pricer";
const STAGE = "wrap/3.html";
const PICTURE = "docs/images/walkthrough.png";

const root = fileURLToPath(new URL("..", import.meta.url));
const browser = await launchChromium(process.env);
const site = fs.mkdtempSync(path.join(tmpdir(), "walkthrough-"));
try {
  const report = [path.join(root, "bin", "kata.js"), "report", KATA, "--out", site];
  execFileSync(process.execPath, report, { stdio: ["ignore", "ignore", "inherit"] });
  const page = await browser.newPage({
    viewport: { width: 1440, height: 1110 },
    deviceScaleFactor: 1.5,
    colorScheme: "light",
  });
  await page.goto(pathToFileURL(path.join(site, KATA, STAGE)).href);
  await page.screenshot({ path: path.join(root, PICTURE) });
  console.log(`Wrote ${PICTURE}.`);
} finally {
  await browser.close();
  fs.rmSync(site, { recursive: true });
}
