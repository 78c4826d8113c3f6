// What the back office does today, right or wrong, with a real database and
// real files. This is the safety net: it stays as it is while you refactor.
import { describe, expect, it } from "vitest";
import { backOffice } from "../src/back-office";
import { bakery } from "./bakery";

const PAYSLIP_FOR_200 = "Wages week 14\nBasic 200.00\nPaid 200.00\n";

// A row is: employee, hours, cents an hour, in the pension, cents advanced.

describe("one timesheet", () => {
  it.each([
    [
      "takes no tax from 300.00",
      "ada,30,1000,no,0",
      30000,
      ["Basic 300.00", "Paid 300.00"],
    ],
    [
      "taxes the rest at 20%, with no overtime at 40 hours",
      "ada,40,1000,no,0",
      38000,
      ["Basic 400.00", "Tax -20.00", "Paid 380.00"],
    ],
    [
      "adds half as much again past 40, rounding each line",
      "ada,40.5,1001,no,0",
      38633,
      ["Basic 405.41", "Overtime 2.50", "Tax -21.58", "Paid 386.33"],
    ],
    [
      "lets the pension bring pay below the tax threshold",
      "ada,35,886,yes,0",
      29459,
      ["Basic 310.10", "Pension -15.51", "Paid 294.59"],
    ],
    [
      "takes pension, tax and advance from 60 hours, in that order",
      "ada,60,1000,yes,5000",
      54200,
      [
        "Basic 600.00",
        "Overtime 100.00",
        "Pension -35.00",
        "Tax -73.00",
        "Advance -50.00",
        "Paid 542.00",
      ],
    ],
    [
      "pays the last cent that an advance leaves",
      "ada,20,1000,no,19999",
      1,
      ["Basic 200.00", "Advance -199.99", "Paid 0.01"],
    ],
  ])("%s", (_, row, cents, lines) => {
    const { settings, transfers, letters } = bakery();

    backOffice(settings, ["late", "14", row]);

    expect(transfers()).toEqual([wages("A-1", cents)]);
    expect(letters()).toEqual({
      "ada.txt": `Wages week 14\n${lines.join("\n")}\n`,
    });
  });

  it.each([
    ["ada,60.5,1000,no,0", "Check ada: 60.5 hours\n"],
    ["ada,20,1000,no,20000", "Check ada: net pay 0.00\n"],
    ["ada,20,1000,no,25000", "Check ada: net pay -50.00\n"],
  ])("refers %s to the office", (row, note) => {
    const { settings, transfers, letters } = bakery();

    expect(backOffice(settings, ["late", "14", row])).toBe(
      "Could not pay ada",
    );

    expect(transfers()).toEqual([]);
    expect(letters()).toEqual({ "office.txt": note });
  });

  it.each([1, 53])("is paid in week %s", (week) => {
    const { settings, transfers } = bakery();

    const answer = backOffice(settings, [
      "late",
      `${week}`,
      "ada,20,1000,no,0",
    ]);

    expect(answer).toBe("Paid ada 200.00");
    expect(transfers()).toEqual([wages("A-1", 20000, week)]);
  });

  it.each(["0", "54", "1.5"])("is refused in week %s", (week) => {
    const { settings, transfers, letters } = bakery();

    expect(() =>
      backOffice(settings, ["late", week, "ada,20,1000,no,0"]),
    ).toThrow(new Error(`There is no week ${week}`));

    expect(transfers()).toEqual([]);
    expect(letters()).toEqual({});
  });
});

describe("the Friday batch", () => {
  it("pays whoever it can, in the order of the file", () => {
    const { settings, timesheetFile, transfers } = bakery();
    const file = timesheetFile(
      "cal,61,1000,no,0",
      "ben,10,1000,no,0",
      "dot,0,1000,no,0",
      "eve,20,1000,no,0",
      "ada,20,1000,no,0",
    );

    expect(backOffice(settings, ["friday", "14", file])).toBe(
      "Paid 300.00. Unpaid: cal, dot, eve",
    );

    expect(transfers()).toEqual([wages("B-2", 10000), wages("A-1", 20000)]);
  });

  it("writes Paid to someone who has no bank account", () => {
    const { settings, timesheetFile, transfers, letters } = bakery();
    const file = timesheetFile("eve,20,1000,no,0");

    expect(backOffice(settings, ["friday", "14", file])).toBe(
      "Paid 0.00. Unpaid: eve",
    );

    expect(transfers()).toEqual([]);
    expect(letters()).toEqual({ "eve.txt": PAYSLIP_FOR_200 });
  });

  it("run twice, pays once and sends two payslips", () => {
    const { settings, timesheetFile, transfers, letters } = bakery();
    const command = ["friday", "14", timesheetFile("ada,20,1000,no,0")];

    expect(backOffice(settings, command)).toBe("Paid 200.00. Unpaid: nobody");
    expect(backOffice(settings, command)).toBe("Paid 0.00. Unpaid: ada");

    expect(transfers()).toEqual([wages("A-1", 20000)]);
    expect(letters()).toEqual({ "ada.txt": PAYSLIP_FOR_200.repeat(2) });
  });

  it("stops before the transfer when a payslip cannot be written", () => {
    const { settings, timesheetFile, transfers } = bakery();
    const broken = { ...settings, outbox: `${settings.outbox}/missing` };
    const file = timesheetFile("ada,20,1000,no,0");

    expect(() => backOffice(broken, ["friday", "14", file])).toThrow(
      "ENOENT",
    );

    expect(transfers()).toEqual([]);
  });

  it("finishes with one person before it starts on the next", () => {
    const { settings, timesheetFile, transfers, letters } = bakery();
    // No letter can be written to a name with a slash in it.
    const file = timesheetFile(
      "cal,61,1000,no,0",
      "ada,20,1000,no,0",
      "c/o,20,1000,no,0",
      "ben,20,1000,no,0",
    );

    expect(() => backOffice(settings, ["friday", "14", file])).toThrow(
      "ENOENT",
    );

    expect(transfers()).toEqual([wages("A-1", 20000)]);
    expect(letters()).toEqual({
      "office.txt": expect.stringContaining("Check cal"),
      "ada.txt": PAYSLIP_FOR_200,
    });
  });

  it("still sends its letters when the bank cannot be opened", () => {
    const { settings, timesheetFile, letters } = bakery();
    const broken = {
      ...settings,
      databaseFile: `${settings.outbox}/none.db`,
    };
    const file = timesheetFile("ada,20,1000,no,0", "cal,61,1000,no,0");

    expect(backOffice(broken, ["friday", "14", file])).toBe(
      "Paid 0.00. Unpaid: ada, cal",
    );

    expect(letters()).toEqual({
      "ada.txt": PAYSLIP_FOR_200,
      "office.txt": "Check cal: 61 hours\n",
    });
  });
});

describe("an expense claim", () => {
  it("is refunded and confirmed", () => {
    const { settings, transfers, letters } = bakery();

    expect(backOffice(settings, ["refund", "ben", "1250", "R7"])).toBe(
      "Refunded ben 12.50",
    );

    expect(transfers()).toEqual([
      { account: "B-2", cents: 1250, reference: "Receipt R7" },
    ]);
    expect(letters()).toEqual({
      "ben.txt": "Refunded 12.50 for receipt R7\n",
    });
  });

  it("is not confirmed to someone who has no bank account", () => {
    const { settings, letters } = bakery();

    expect(() =>
      backOffice(settings, ["refund", "eve", "1250", "R7"]),
    ).toThrow("eve has no bank account");

    expect(letters()).toEqual({});
  });
});

describe("a back office that keeps running", () => {
  it("pays a late timesheet once the account exists, and only once", () => {
    const { settings, bank, transfers } = bakery();
    const late = ["late", "14", "eve,20,1000,no,0"];
    expect(backOffice(settings, late)).toBe("Could not pay eve");

    bank.run("INSERT INTO accounts VALUES ('eve', 'E-5')");

    expect(backOffice(settings, late)).toBe("Paid eve 200.00");
    expect(backOffice(settings, late)).toBe("Could not pay eve");
    expect(transfers()).toEqual([wages("E-5", 20000)]);
  });

  it("uses the bank and the outbox that each command names", () => {
    for (const { settings, transfers, letters } of [bakery(), bakery()]) {
      backOffice(settings, ["late", "14", "ada,20,1000,no,0"]);
      backOffice(settings, ["refund", "ben", "1250", "R7"]);

      expect(transfers()).toHaveLength(2);
      expect(Object.keys(letters())).toEqual(["ada.txt", "ben.txt"]);
    }
  });
});

it("refuses a command that it does not know", () => {
  expect(() => backOffice(bakery().settings, ["bonus"])).toThrow(
    "Unknown command: bonus",
  );
});

function wages(account: string, cents: number, week = 14) {
  return { account, cents, reference: `Wages week ${week}` };
}
