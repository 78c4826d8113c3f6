import { expect, it } from "vitest";
import { Terminal } from "../src/terminal.ts";

it.each([
  ["xterm", true],
  ["dumb", false],
])("whether TERM=%s gets escape sequences: %s", (TERM, escapes) => {
  let written = "";
  const screen = { isTTY: true, write: (text) => (written += text) };
  const terminal = new Terminal(screen, screen, { TERM });

  terminal.progress("Working", 1, 2);
  terminal.clearScreen();
  terminal.print("Done");

  expect(written.includes("\u001B")).toBe(escapes);
});
