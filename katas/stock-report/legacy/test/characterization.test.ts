// What the back office does today, right or wrong, on a real database.
// This file is the safety net: it stays as it is while you refactor.
import { describe, expect, it, vi } from "vitest";
import { backOffice } from "../src/back-office";
import { type Row, stockDatabase } from "./stock-database";

describe("the morning sheet, for flour kept between 20 and 100", () => {
  it.each<[string, Row, string[]]>([
    ["is quiet at the minimum", { on_hand: 20 }, []],
    ["refills from below it", { on_hand: 19 }, ["flour: order 81"]],
    ["sets reserved units aside", { reserved: 35 }, ["flour: order 85"]],
    ["waits for a delivery", { on_hand: 0, on_order: 20 }, []],
    [
      "tops up a small delivery",
      { on_hand: 5, on_order: 10 },
      ["flour: order 85"],
    ],
    [
      "rounds up to whole cases",
      { on_hand: 15, case_size: 12 },
      ["flour: order 96"],
    ],
    ["is quiet at the maximum", { on_hand: 100 }, []],
    ["warns above it", { on_hand: 101 }, ["flour: 1 too many"]],
    [
      "makes up what was oversold",
      { reserved: 53 },
      ["flour: oversold by 3", "flour: order 103"],
    ],
    [
      "clears a discontinued item",
      { on_hand: 5, discontinued: 1 },
      ["flour: 5 left to clear"],
    ],
    ["lets it run out", { on_hand: 0, discontinued: 1 }, []],
    [
      "does not reorder it even when oversold",
      { reserved: 53, discontinued: 1 },
      ["flour: oversold by 3"],
    ],
  ])("%s", (_, row, lines) => {
    stockDatabase(row);

    expect(backOffice("sheet Cork").slice(1)).toEqual(lines);
  });
});

describe("the morning sheet, for a whole depot", () => {
  it("gives that depot's value, then its warnings, then its orders", () => {
    stockDatabase(
      { sku: "yeast", on_hand: 110, unit_cost: 35 },
      { sku: "salt", on_hand: 10, reserved: 4, unit_cost: 90 },
      { sku: "flour", on_hand: 19 },
      { depot: "Sligo", on_hand: 1 },
    );

    expect(backOffice("sheet Cork")).toEqual([
      "Cork: 3 listed, worth 85.50",
      "yeast: 10 too many",
      "flour: order 81",
      "salt: order 94",
    ]);
  });

  it("lists capital letters before small ones", () => {
    stockDatabase(
      { sku: "flour", on_hand: 19 },
      { sku: "Yeast", on_hand: 9 },
    );

    expect(backOffice("sheet Cork").slice(1)).toEqual([
      "Yeast: order 91",
      "flour: order 81",
    ]);
  });

  it("writes nothing", () => {
    const stock = stockDatabase({ on_hand: 0 });
    const before = stock.rows("SELECT * FROM stock");

    backOffice("sheet Cork");

    expect(stock.rows("SELECT * FROM stock")).toEqual(before);
  });

  it("refuses a depot with no stock", () => {
    stockDatabase({ depot: "Sligo" });

    expect(() => backOffice("sheet Cork")).toThrow(
      "No stock is recorded for Cork",
    );
  });
});

describe("restocking", () => {
  it("adds to the order for that item at that depot alone", () => {
    const stock = stockDatabase(
      { on_hand: 5, on_order: 10 },
      { sku: "salt" },
      { depot: "Sligo", on_hand: 5 },
    );

    expect(backOffice("restock Cork")).toEqual(["Ordered 85 flour"]);

    expect(stock.rows(everyRow("on_order"))).toEqual([
      { depot: "Cork", sku: "flour", on_order: 95 },
      { depot: "Cork", sku: "salt", on_order: 0 },
      { depot: "Sligo", sku: "flour", on_order: 0 },
    ]);
  });

  it("orders a low item once", () => {
    stockDatabase({ on_hand: 5 });

    expect(backOffice("restock Cork")).toEqual(["Ordered 95 flour"]);
    expect(backOffice("restock Cork")).toEqual([]);
  });

  it("orders an oversold item every time", () => {
    const stock = stockDatabase({ reserved: 53 });

    expect(backOffice("restock Cork")).toEqual(["Ordered 103 flour"]);
    expect(backOffice("restock Cork")).toEqual(["Ordered 103 flour"]);

    expect(stock.rows("SELECT on_order FROM stock")).toEqual([
      { on_order: 206 },
    ]);
  });
});

describe("a stocktake", () => {
  it("corrects that item at that depot alone", () => {
    const stock = stockDatabase(
      { sku: "flour" },
      { sku: "salt", on_hand: 30 },
      { depot: "Sligo", sku: "salt" },
    );

    expect(backOffice("count Cork salt 28")).toEqual([
      "salt: was 30, now 28",
    ]);

    expect(stock.rows(everyRow("on_hand"))).toEqual([
      { depot: "Cork", sku: "flour", on_hand: 50 },
      { depot: "Cork", sku: "salt", on_hand: 28 },
      { depot: "Sligo", sku: "salt", on_hand: 50 },
    ]);
  });

  it("shows on the very next sheet", () => {
    stockDatabase({ on_hand: 50 });
    backOffice("sheet Cork");

    backOffice("count Cork flour 10");

    expect(backOffice("sheet Cork")).toEqual([
      "Cork: 1 listed, worth 20.00",
      "flour: order 90",
    ]);
  });

  it("refuses an item that the depot does not stock", () => {
    stockDatabase({ sku: "flour" });

    expect(() => backOffice("count Cork saffron 1")).toThrow(
      "Cork does not stock saffron",
    );
  });
});

describe("a back office that keeps running", () => {
  it("sees what another program changes", () => {
    const stock = stockDatabase({ on_hand: 50 });
    expect(backOffice("restock Cork")).toEqual([]);
    backOffice("count Cork flour 40");

    stock.run("UPDATE stock SET on_hand = 5");

    expect(backOffice("restock Cork")).toEqual(["Ordered 95 flour"]);
    expect(backOffice("count Cork flour 40")).toEqual([
      "flour: was 5, now 40",
    ]);
    expect(stock.rows("SELECT on_hand FROM stock")).toEqual([
      { on_hand: 40 },
    ]);
  });

  it("follows the database that STOCK_DB names", () => {
    stockDatabase({ on_hand: 50 });
    expect(backOffice("sheet Cork")).toEqual([
      "Cork: 1 listed, worth 100.00",
    ]);

    stockDatabase({ on_hand: 30 });
    expect(backOffice("sheet Cork")).toEqual(["Cork: 1 listed, worth 60.00"]);
  });

  it("keeps two depots apart", () => {
    stockDatabase({ on_hand: 5 }, { depot: "Sligo", on_hand: 10 });

    expect(backOffice("restock Cork")).toEqual(["Ordered 95 flour"]);
    expect(backOffice("restock Sligo")).toEqual(["Ordered 90 flour"]);
  });
});

it("refuses an unknown command, and needs no database for that", () => {
  const { file } = stockDatabase();
  vi.stubEnv("STOCK_DB", `${file}.missing`);

  expect(() => backOffice("audit Cork")).toThrow("Unknown command: audit");
});

function everyRow(column: string): string {
  return `SELECT depot, sku, ${column} FROM stock ORDER BY depot, sku`;
}
