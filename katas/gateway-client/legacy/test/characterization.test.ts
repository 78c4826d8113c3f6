// What the front desk does today, right or wrong, on a real database and a
// real outbox. The URLs are only ever compared: nothing here requests one.
// This file is the safety net: it stays as it is while you refactor.
import { temporaryDatabase, temporaryFolder } from "@katas/harness";
import { describe, expect, it } from "vitest";
import { type Command, frontDesk } from "../src/front-desk";

const MOBILE = "+44 7700 900123";
const SEND = "http://localhost:8080/send";
const HI = "to=447700900123&text=Hi";

describe("the gateway's address", () => {
  it.each([
    ["is localhost:8080 until someone sets it", {}, "http://localhost:8080"],
    [
      "follows the stored host and port",
      { "gateway.host": "sms.example", "gateway.port": "13013" },
      "http://sms.example:13013",
    ],
    ["is https on port 443", { "gateway.port": "443" }, "https://localhost"],
    [
      "ignores a port that is no number",
      { "gateway.port": "ask IT" },
      "http://localhost:8080",
    ],
  ])("%s", (_, settings, origin) => {
    expect(surgery(settings).preview(MOBILE, "Hi")).toBe(
      `4p ${origin}/send?${HI}`,
    );
  });

  it("needs a port from 1 to 65535", () => {
    const answers = ["0", "1", "65535", "65536"].map((port) =>
      surgery({ "gateway.port": port }).preview(MOBILE, "Hi"),
    );

    expect(answers).toEqual([
      "Refused: The gateway cannot be on port 0",
      `4p http://localhost:1/send?${HI}`,
      `4p http://localhost:65535/send?${HI}`,
      "Refused: The gateway cannot be on port 65536",
    ]);
  });
});

describe("a phone number", () => {
  it.each([
    ["loses a leading 00", "0061 491 570 006", "61491570006"],
    ["is British if it starts with one 0", "07700-900123", "447700900123"],
    ["keeps a 0 in brackets", "+44 (0)7700 900123", "4407700900123"],
  ])("%s", (_, phone, to) => {
    expect(surgery().preview(phone, "Hi")).toBe(
      `4p ${SEND}?to=${to}&text=Hi`,
    );
  });

  it("takes the stored country instead, if there is one", () => {
    const { preview } = surgery({ "sms.country": "61" });

    expect(preview("0491 570 006", "Hi")).toBe(
      `4p ${SEND}?to=61491570006&text=Hi`,
    );
  });

  it("has 8 to 15 digits", () => {
    const { preview } = surgery();

    const answers = [7, 8, 15, 16].map((digits) =>
      preview("9".repeat(digits), "Hi"),
    );

    expect(answers).toEqual([
      "Refused: Cannot text 9999999",
      `4p ${SEND}?to=99999999&text=Hi`,
      `4p ${SEND}?to=999999999999999&text=Hi`,
      "Refused: Cannot text 9999999999999999",
    ]);
  });
});

describe("a text", () => {
  it("must not be blank", () => {
    expect(surgery().preview(MOBILE, "  ")).toBe(
      "Refused: There is nothing to send",
    );
  });

  it("is escaped, and marked as UCS-2 unless it is ASCII", () => {
    expect(surgery().preview(MOBILE, "Zoë & Al")).toBe(
      `4p ${SEND}?to=447700900123&text=Zo%C3%AB+%26+Al&coding=ucs2`,
    );
  });

  it.each([
    ["a", [160, 161, 306, 307]],
    ["ë", [70, 71, 134, 135]],
  ])("of %s gains a part between each pair of %j", (letter, lengths) => {
    const { preview } = surgery();

    const prices = lengths.map(
      (length) => preview(MOBILE, letter.repeat(length)).split(" ")[0],
    );

    expect(prices).toEqual(["4p", "8p", "8p", "12p"]);
  });

  it("may have three parts", () => {
    expect(surgery().preview(MOBILE, "a".repeat(460))).toBe(
      "Refused: The text needs 4 parts; the limit is 3",
    );
  });

  it("obeys the stored limit instead, if there is one", () => {
    const { preview } = surgery({ "sms.maxParts": "1" });

    expect(preview(MOBILE, "a".repeat(161))).toBe(
      "Refused: The text needs 2 parts; the limit is 1",
    );
  });
});

describe("the outbox", () => {
  it("gets a line for each reminder that is not refused", () => {
    const { run, outbox } = surgery();

    const answers = run(
      ["remind", MOBILE, "Monday"],
      ["remind", "ex-directory", "Tuesday"],
      ["remind", "07700 900456", "Friday"],
    );

    expect(answers).toEqual([
      "Queued for +44 7700 900123",
      "Refused: Cannot text ex-directory",
      "Queued for 07700 900456",
    ]);
    expect(outbox()).toBe(
      `${SEND}?to=447700900123&text=Dentist%3A+Monday\n` +
        `${SEND}?to=447700900456&text=Dentist%3A+Friday\n`,
    );
  });

  it("gets the same reminder twice, if it is asked for twice", () => {
    const { run, outbox } = surgery();

    run(["remind", MOBILE, "Monday"], ["remind", MOBILE, "Monday"]);

    expect(outbox()).toBe(
      `${SEND}?to=447700900123&text=Dentist%3A+Monday\n`.repeat(2),
    );
  });

  it("stays empty after a preview, and no default is stored", () => {
    const { preview, outbox, settings } = surgery();

    preview("07700 900123", "a".repeat(161));

    expect(outbox()).toBe("");
    expect(settings()).toEqual([]);
  });
});

describe("a changed setting", () => {
  it("is stored in place of the old one", () => {
    const { run, settings } = surgery();

    const answers = run(
      ["set", "sms.country", "61"],
      ["set", "sms.country", "353"],
    );

    expect(answers).toEqual([
      "sms.country was not set, is now 61",
      "sms.country was 61, is now 353",
    ]);
    expect(settings()).toEqual([{ key: "sms.country", value: "353" }]);
  });

  it("applies to the very next reminder", () => {
    const { run, outbox } = surgery();

    run(
      ["remind", MOBILE, "Monday"],
      ["set", "gateway.host", "sms.example"],
      ["set", "gateway.port", "443"],
      ["remind", MOBILE, "Friday"],
    );

    expect(outbox()).toBe(
      `${SEND}?to=447700900123&text=Dentist%3A+Monday\n` +
        "https://sms.example/send?to=447700900123&text=Dentist%3A+Friday\n",
    );
  });

  it.each([
    ["gateway.host", "sms.example", "8p http://sms.example:8080/send?to=44"],
    ["gateway.port", "13013", "8p http://localhost:13013/send?to=44"],
    ["sms.country", "61", `8p ${SEND}?to=61`],
    ["sms.maxParts", "1", "Refused: The text needs 2 parts"],
  ])("applies to the very next preview: %s", (key, value, answer) => {
    const preview: Command = ["preview", "07700 900123", "a".repeat(161)];

    const [before, , after] = surgery().run(
      preview,
      ["set", key, value],
      preview,
    );

    expect(before).toContain(`8p ${SEND}?to=44`);
    expect(after).toContain(answer);
  });

  it("can be changed back", () => {
    const { run, settings } = surgery();

    run(
      ["set", "sms.country", "61"],
      ["set", "sms.country", "353"],
      ["set", "sms.country", "61"],
    );

    expect(settings()).toEqual([{ key: "sms.country", value: "61" }]);
  });

  it("does not reach another surgery", () => {
    const [ours, theirs] = [surgery(), surgery()];

    ours.run(["set", "gateway.port", "443"]);

    expect(ours.preview(MOBILE, "Hi")).toContain("https://localhost/");
    expect(theirs.preview(MOBILE, "Hi")).toBe(`4p ${SEND}?${HI}`);
  });
});

describe("a bad setting", () => {
  it("is read as the number that it starts with", () => {
    const { preview } = surgery({ "gateway.port": "9000/tcp" });

    expect(preview(MOBILE, "Hi")).toContain("http://localhost:9000/");
  });

  it("counts if it is an empty text, but not if it is no number", () => {
    const { preview } = surgery({ "sms.country": "", "gateway.port": "" });

    expect(preview("07700 900123", "Hi")).toContain(`${SEND}?to=7700900123&`);
  });

  it("does not stop a text that has no use for it", () => {
    const { preview } = surgery({ "sms.maxParts": "0", "sms.country": "?" });

    expect(preview(MOBILE, "Hi")).toBe(`4p ${SEND}?${HI}`);
  });

  it("is reported after any fault in the text, and can be mended", () => {
    const answers = surgery({ "gateway.port": "0" }).run(
      ["preview", "ex-directory", "Hi"],
      ["set", "gateway.port", "8080"],
      ["preview", MOBILE, "Hi"],
    );

    expect(answers).toEqual([
      "Refused: Cannot text ex-directory",
      "gateway.port was 0, is now 8080",
      `4p ${SEND}?${HI}`,
    ]);
  });
});

/** A settings database and an empty outbox, deleted when the test ends. */
function surgery(stored: Record<string, string> = {}) {
  const database = temporaryDatabase(
    "CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT)",
  );
  for (const row of Object.entries(stored)) {
    database.run("INSERT INTO settings VALUES (?, ?)", row);
  }
  const folder = temporaryFolder();
  folder.write("outbox.txt", "");

  const run = (...commands: Command[]) =>
    frontDesk(database.file, folder.pathTo("outbox.txt"), commands);
  return {
    run,
    preview: (phone: string, text: string) =>
      run(["preview", phone, text]).join(),
    outbox: () => folder.read("outbox.txt"),
    settings: () => database.rows("SELECT * FROM settings"),
  };
}
