// What the shop does today, right or wrong, with a real settings file and a
// real SMTP server. This file stays as it is while you refactor.
//
// No two tests use the same order id. They cannot afford to.
import { smtpServer, temporaryFolder } from "@katas/harness";
import { describe, expect, it } from "vitest";
import { openShop } from "../src/shop";

const ADA = "ada@customer.example";
const TYPO = "ada@custmer.example";
const SHOP = "orders@inkwell.example";
const NOTEBOOKS = { product: "notebook", quantity: 2, unitPrice: 1250 };
const INK = { product: "ink", quantity: 1, unitPrice: 900 };

describe("checking out", () => {
  it("charges for goods, shipping and VAT, and confirms by mail", async () => {
    const { checkout, mail } = await open();

    const answer = await checkout.submit(
      order("A1", { lines: [NOTEBOOKS, INK] }),
    );

    expect(answer).toBe("Thank you. You pay €47.19");
    expect(mail).toEqual([
      {
        from: SHOP,
        to: [ADA],
        subject: "Order A1",
        text: "2 x notebook\n1 x ink\nShipping: €5.00\nVAT: €8.19\nTotal: €47.19",
      },
    ]);
  });

  it.each([
    [4999, "Shipping: €5.00\nVAT: €11.55\nTotal: €66.54"],
    [5000, "Shipping: free\nVAT: €10.50\nTotal: €60.50"],
  ])("ships free from €50: goods of %i", async (unitPrice, amounts) => {
    const { checkout, mail } = await open();
    const lines = [{ product: "pen", quantity: 1, unitPrice }];

    await checkout.submit(order(`B${unitPrice}`, { lines }));

    expect(mail.map(({ text }) => text)).toEqual([`1 x pen\n${amounts}`]);
  });

  it("always charges for express, and alerts the warehouse", async () => {
    const { checkout, mail } = await open();
    const lines = [{ ...NOTEBOOKS, quantity: 4 }, INK];

    const answer = await checkout.submit(
      order("C1", { express: true, lines }),
    );

    expect(answer).toBe("Thank you. You pay €89.54");
    expect(mail).toEqual([
      {
        from: SHOP,
        to: [ADA],
        subject: "Order C1",
        text: "4 x notebook\n1 x ink\nShipping: €15.00\nVAT: €15.54\nTotal: €89.54",
      },
      {
        from: SHOP,
        to: ["warehouse@inkwell.example"],
        subject: "Rush C1",
        text: "4 x notebook\n1 x ink",
      },
    ]);
  });

  it("ships to a country whose VAT is nil", async () => {
    const { checkout } = await open();

    const answer = await checkout.submit(order("D1", { country: "CH" }));

    expect(answer).toBe("Thank you. You pay €30.00");
  });

  it.each([
    ["E1", "Order E1 is empty", { lines: [] }],
    ["E2", "Cannot order 0 of ink", { lines: [{ ...INK, quantity: 0 }] }],
    [
      "E3",
      "Cannot order -1 of ink",
      { lines: [NOTEBOOKS, { ...INK, quantity: -1 }] },
    ],
    ["E4", "We do not ship to US", { country: "US" }],
  ])("refuses %s and keeps no trace: %s", async (id, reason, changes) => {
    const { checkout, helpDesk, mail } = await open();

    const answer = await checkout.submit(order(id, changes));

    expect(answer).toBe(`Please try again. ${reason}`);
    expect(helpDesk.receiptFor(id)).toBeUndefined();
    expect(mail).toEqual([]);
  });
});

describe("an order that is sent again", () => {
  it("gets its first answer, whatever it holds, and no mail", async () => {
    const { checkout, mail } = await open();
    await checkout.submit(order("F1"));

    const answer = await checkout.submit(order("F1", { lines: [] }));

    expect(answer).toBe("Thank you. You pay €36.30");
    expect(mail).toHaveLength(1);
  });

  it("is placed once, even while the first mail is on its way", async () => {
    const { checkout, mail } = await open();

    await Promise.all([
      checkout.submit(order("F2")),
      checkout.submit(order("F2")),
    ]);

    expect(mail).toHaveLength(1);
  });

  it("is placed after all, if it was refused the first time", async () => {
    const { checkout, helpDesk } = await open();
    await checkout.submit(order("F3", { country: "US" }));
    expect(helpDesk.receiptFor("F3")).toBeUndefined();

    await checkout.submit(order("F3"));

    expect(helpDesk.receiptFor("F3")).toMatchObject({ total: 3630 });
  });

  it("is thanked the second time, even with the same bad address", async () => {
    const { checkout } = await open();
    const mistyped = order("G2", { email: TYPO });

    expect(await checkout.submit(mistyped)).toContain("Please try again");
    expect(await checkout.submit(mistyped)).toContain("Thank you");
  });

  it("is thanked after its mail was refused, and nobody is told", async () => {
    const { checkout, mail } = await open();

    const first = await checkout.submit(
      order("G1", { express: true, email: TYPO }),
    );
    const second = await checkout.submit(order("G1", { express: true }));

    expect(first).toMatch(/^Please try again\. .*No mailbox for ada@custmer/);
    expect(second).toBe("Thank you. You pay €48.40");
    expect(mail).toEqual([]);
  });
});

describe("standing orders", () => {
  it("are placed once a month, however often they are renewed", async () => {
    const { standingOrders, mail } = await open();

    await standingOrders.renew("May", [order("H1")]);
    await standingOrders.renew("May", [order("H1")]);
    await standingOrders.renew("June", [order("H1")]);

    expect(mail.map(({ subject }) => subject)).toEqual([
      "Order H1/May",
      "Order H1/June",
    ]);
  });

  it("stop at the first refusal", async () => {
    const { standingOrders, mail } = await open();

    const renewal = standingOrders.renew("May", [
      order("I1", { lines: [] }),
      order("I2"),
    ]);

    await expect(renewal).rejects.toThrow("Order I1/May is empty");
    expect(mail).toEqual([]);
  });

  it("are known to the checkout and the help desk", async () => {
    const { standingOrders, checkout, helpDesk, mail } = await open();
    const receipt = { goods: 2500, shipping: 500, vat: 570, total: 3570 };

    const receipts = await standingOrders.renew("May", [
      order("J1", { country: "DE" }),
    ]);
    const answer = await checkout.submit(order("J1/May"));

    expect(receipts).toEqual([receipt]);
    expect(helpDesk.receiptFor("J1/May")).toEqual(receipt);
    expect(answer).toBe("Thank you. You pay €35.70");
    expect(mail).toHaveLength(1);
  });
});

it("has no receipt at the help desk for an order never placed", async () => {
  const { helpDesk } = await open();

  expect(helpDesk.receiptFor("K1")).toBeUndefined();
});

describe("the settings", () => {
  it("have to name a mail server, or the shop does not open", async () => {
    await expect(open({ smtpHost: "" })).rejects.toThrow(
      "Set smtpHost and smtpPort",
    );
  });

  it("are not read again once the shop is open", async () => {
    const { checkout, folder, mail } = await open();
    folder.write("shop.json", "half an edit");

    const answer = await checkout.submit(order("L1"));

    expect(answer).toBe("Thank you. You pay €36.30");
    expect(mail).toHaveLength(1);
  });
});

async function open(changes: object = {}) {
  const { host, port, mail } = await smtpServer({ refuse: [TYPO] });
  const settings = {
    smtpHost: host,
    smtpPort: port,
    vatPercent: { NL: 21, DE: 19, CH: 0 },
  };
  const folder = temporaryFolder();
  const file = folder.write(
    "shop.json",
    JSON.stringify({ ...settings, ...changes }),
  );
  return { ...openShop(file), mail, folder };
}

function order(id: string, changes: object = {}) {
  const usual = { email: ADA, country: "NL", express: false };
  return { id, ...usual, lines: [NOTEBOOKS], ...changes };
}
