// What the till does today, right or wrong, on a real database.
// This file is the safety net: it stays as it is while you refactor.
import { describe, expect, it } from "vitest";
import { till } from "../src/till";
import { shopDatabase } from "./shop-database";

describe("selling", () => {
  it.each([
    ["adds 20% tax to most things", "mug:1", 120],
    ["adds 5% tax to food", "tea:2", 525],
    ["adds no tax to books", "atlas:1", 1999],
    ["adds an untaxed deposit to each drink", "cider:2", 770],
    ["rounds the line, not each item", "spoon:3", 119],
    ["gives no discount on nine", "mug:9", 1080],
    ["takes 10% off from ten", "mug:10", 1080],
    ["takes 10% off up to forty-nine", "mug:49", 5292],
    ["takes 20% off from fifty", "mug:50", 4800],
    ["never discounts the deposit", "cider:10", 3490],
    ["adds up different items", "mug:1 atlas:1", 2119],
    ["counts an item scanned twice as one line", "mug:6 mug:4", 1080],
  ])("%s", (_, basket, total) => {
    expect(ask(`sell ${basket}`)).toBe(`To pay: ${total}`);
  });

  it.each([0, -1, 1.5])("refuses a quantity of %s", (quantity) => {
    expect(() => ask(`sell mug:${quantity}`)).toThrow(
      `Cannot sell ${quantity} of mug`,
    );
  });

  it("refuses an item that the shop does not have", () => {
    expect(() => ask("sell piano:1")).toThrow("piano is not for sale");
  });

  it("refuses an item priced 0 in the same words", () => {
    expect(() => ask("sell sticker:1")).toThrow("sticker is not for sale");
  });

  it("writes nothing to the database", () => {
    const shop = shopDatabase();
    const before = shop.rows("SELECT * FROM items");

    till(shop.file, "sell mug:10 tea:1");

    expect(shop.rows("SELECT * FROM items")).toEqual(before);
  });
});

describe("shelf labels", () => {
  it("show the price of one, with tax and deposit", () => {
    expect(ask("label cider")).toBe("CIDER 3.85");
  });
});

describe("raising a price", () => {
  it("stores the new price of that item alone", () => {
    const shop = shopDatabase();

    expect(till(shop.file, "raise mug 10")).toBe("Now: 110");

    const homeware = "SELECT id, price FROM items WHERE id IN (?, ?)";
    expect(shop.rows(`${homeware} ORDER BY id`, ["mug", "spoon"])).toEqual([
      { id: "mug", price: 110 },
      { id: "spoon", price: 33 },
    ]);
  });

  it("applies to the very next sale", () => {
    const shop = shopDatabase();
    till(shop.file, "sell mug:1");

    till(shop.file, "raise mug 50");

    expect(till(shop.file, "sell mug:1")).toBe("To pay: 180");
  });

  it("refuses an item that the shop does not have", () => {
    expect(() => ask("raise piano 10")).toThrow("There is no item piano");
  });
});

describe("a till that keeps running", () => {
  it("sees what another program changes", () => {
    const shop = shopDatabase();
    expect(till(shop.file, "sell mug:1")).toBe("To pay: 120");
    expect(till(shop.file, "label mug")).toBe("MUG 1.20");

    shop.run("UPDATE items SET price = 200, category = 'book'");

    expect(till(shop.file, "sell mug:1")).toBe("To pay: 200");
    expect(till(shop.file, "label mug")).toBe("MUG 2.00");
  });

  it("keeps two shops apart", () => {
    const [ours, theirs] = [shopDatabase(), shopDatabase()];

    expect(till(ours.file, "raise mug 10")).toBe("Now: 110");
    expect(till(theirs.file, "sell mug:1")).toBe("To pay: 120");
    expect(till(theirs.file, "raise mug 10")).toBe("Now: 110");
    expect(till(theirs.file, "sell mug:1")).toBe("To pay: 132");
  });
});

it("needs no database to refuse a quantity", () => {
  const missing = `${shopDatabase().file}.missing`;

  expect(() => till(missing, "sell mug:0")).toThrow("Cannot sell 0 of mug");
  expect(() => till(missing, "sell mug:1")).toThrow(
    "Could not open the database",
  );
});

it("refuses a command that it does not know", () => {
  expect(() => ask("refund mug")).toThrow("Unknown command: refund");
});

function ask(command: string): string {
  return till(shopDatabase().file, command);
}
