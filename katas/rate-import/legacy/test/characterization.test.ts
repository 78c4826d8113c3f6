// What the treasury's commands do today, right or wrong, on a real database,
// feed and folder. This file is the safety net: it stays as it is while you
// refactor.
import { describe, expect, it, vi } from "vitest";
import { backOffice, page, run } from "./back-office";

const PAGE_1 = "/rates/2024-03-01?page=1";
const PAGE_2 = "/rates/2024-03-01?page=2";

describe("the evening import", () => {
  it("puts every page into the database and one file", async () => {
    const office = await backOffice(
      page(2, { USD: 1.08, JPY: 162.5 }),
      page(2, { GBP: 0.85678 }),
    );

    expect(await run("evening")).toBe("2024-03-01: imported 3 of 3");

    expect(office.requests()).toEqual([PAGE_1, PAGE_2]);
    expect(office.newRows()).toEqual([
      { day: "2024-03-01", currency: "GBP", rate: 0.85678 },
      { day: "2024-03-01", currency: "JPY", rate: 162.5 },
      { day: "2024-03-01", currency: "USD", rate: 1.08 },
    ]);
    expect(office.outbox.list()).toEqual(["rates-2024-03-01.csv"]);
    expect(office.outbox.read("rates-2024-03-01.csv")).toBe(
      "currency,rate\nUSD,1.0800\nJPY,162.5000\nGBP,0.8568\n",
    );
  });

  it("leaves out a suspended currency", async () => {
    const office = await backOffice(page(1, { ISK: null, USD: 1.08 }));

    expect(await run("evening")).toBe("2024-03-01: imported 1 of 2");

    expect(office.newRows()).toEqual([
      { day: "2024-03-01", currency: "USD", rate: 1.08 },
    ]);
  });

  it.each([0, -1])(
    "keeps nothing of a day with a rate of %s",
    async (JPY) => {
      const office = await backOffice(
        page(2, { USD: 1.08 }),
        page(2, { JPY }),
      );

      await expect(run("evening")).rejects.toThrow(
        `JPY cannot be worth ${JPY}`,
      );

      expect(office.newRows()).toEqual([]);
      expect(office.outbox.list()).toEqual([]);
    },
  );

  it("takes a 404 for a day without rates", async () => {
    const office = await backOffice({ status: 404 });

    expect(await run("evening")).toBe("2024-03-01: nothing published");

    expect(office.requests()).toEqual([PAGE_1]);
    expect(office.outbox.list()).toEqual([]);
  });

  it("takes a 404 on a later page for the end of the day", async () => {
    const office = await backOffice(page(3, { USD: 1.08 }), { status: 404 });

    expect(await run("evening")).toBe("2024-03-01: imported 1 of 1");
    expect(await run("evening")).toBe("2024-03-01: already imported");

    expect(office.requests()).toEqual([PAGE_1, PAGE_2]);
    expect(office.outbox.read("rates-2024-03-01.csv")).toBe(
      "currency,rate\nUSD,1.0800\n",
    );
  });

  it("stores nothing when the file cannot be written", async () => {
    const office = await backOffice(page(1, { USD: 1.08 }));
    vi.stubEnv("RATES_OUTBOX", office.outbox.pathTo("missing"));

    await expect(run("evening")).rejects.toThrow("ENOENT");

    expect(office.newRows()).toEqual([]);
  });
});

describe("a failing feed", () => {
  it("is asked again for the page that failed", async () => {
    const office = await backOffice(
      page(2, { USD: 1.08 }),
      { status: 500 },
      "hang up",
      { status: 429 },
      page(2, { JPY: 162.5 }),
    );

    expect(await run("evening")).toBe("2024-03-01: imported 2 of 2");

    expect(office.requests()).toEqual([
      PAGE_1,
      PAGE_2,
      PAGE_2,
      PAGE_2,
      PAGE_2,
    ]);
  });

  it("may name its own delay", async () => {
    await backOffice(
      { status: 429, headers: { "retry-after": "0" } },
      page(1, { USD: 1.08 }),
    );
    vi.stubEnv("RATES_RETRY_DELAY", "600000");

    expect(await run("evening")).toBe("2024-03-01: imported 1 of 1");
  });

  it.each([
    ["503", { status: 503 }],
    ["no answer", "hang up" as const],
  ])("is given up after four times %s", async (last, reply) => {
    const office = await backOffice(
      page(2, { USD: 1.08 }),
      reply,
      reply,
      reply,
      reply,
    );

    await expect(run("evening")).rejects.toThrow(
      `Gave up on ${PAGE_2}: ${last}`,
    );

    expect(office.requests()).toHaveLength(5);
    expect(office.newRows()).toEqual([]);
    expect(office.outbox.list()).toEqual([]);
  });

  it("is not asked again after a refusal", async () => {
    const office = await backOffice({ status: 403 });

    await expect(run("evening")).rejects.toThrow(
      `The feed refused ${PAGE_1}: 403`,
    );

    expect(office.requests()).toEqual([PAGE_1]);
  });
});

// A busy machine makes a pause longer, so only its least length is pinned.
describe("the pause before a retry", () => {
  const TIMER_ERROR = 5;
  const down = { status: 503 };

  it("doubles each time, on every page", async () => {
    const failures = [down, down, down];
    const office = await backOffice(
      ...failures,
      page(2, { USD: 1.08 }),
      ...failures,
      page(2, { JPY: 162.5 }),
    );
    vi.stubEnv("RATES_RETRY_DELAY", "30");

    expect(await run("evening")).toBe("2024-03-01: imported 2 of 2");

    for (const [i, pause] of [30, 60, 120, 0, 30, 60, 120].entries()) {
      expect(office.gaps()[i]).toBeGreaterThan(pause - TIMER_ERROR);
    }
  });

  it("lasts the seconds that the feed asks for", async () => {
    const office = await backOffice(
      { status: 429, headers: { "retry-after": "0.15" } },
      page(1, { USD: 1.08 }),
    );

    await run("evening");

    expect(office.gaps()[0]).toBeGreaterThan(150 - TIMER_ERROR);
  });

  it("is not taken after an answer or a refusal", async () => {
    await backOffice(page(2, { USD: 1.08 }), { status: 403 });
    vi.stubEnv("RATES_RETRY_DELAY", "600000");

    await expect(run("evening")).rejects.toThrow("The feed refused");
  });
});

it("a backfill skips known days and carries on past a bad one", async () => {
  const office = await backOffice({ status: 403 }, page(1, { USD: 1.09 }));

  const log = await run("backfill 2024-02-29 2024-03-01 2024-03-04");

  expect(log.split("\n")).toEqual([
    "2024-02-29: already imported",
    `2024-03-01: FAILED. The feed refused ${PAGE_1}: 403`,
    "2024-03-04: imported 1 of 1",
  ]);
  expect(office.requests()).toEqual([PAGE_1, "/rates/2024-03-04?page=1"]);
  expect(office.outbox.list()).toEqual(["rates-2024-03-04.csv"]);
});

it("a backfill asks again for a day until it has stored it", async () => {
  const office = await backOffice({ status: 404 }, page(1, { USD: 1.09 }));

  const log = await run("backfill 2024-03-01 2024-03-01 2024-03-01");

  expect(log.split("\n")).toEqual([
    "2024-03-01: nothing published",
    "2024-03-01: imported 1 of 1",
    "2024-03-01: already imported",
  ]);
  expect(office.requests()).toEqual([PAGE_1, PAGE_1]);
});

describe("converting", () => {
  it("uses the latest rate up to that day, and needs no feed", async () => {
    await backOffice();
    vi.stubEnv("RATES_FEED_URL", undefined);

    expect(await run("convert 100 USD 2024-02-28")).toBe("62.50 EUR");
    expect(await run("convert 100 USD 2024-03-02")).toBe("80.00 EUR");
  });

  it("refuses a day before the first rate", async () => {
    await backOffice();

    await expect(run("convert 100 USD 2024-02-27")).rejects.toThrow(
      "No rate for USD on 2024-02-27",
    );
  });
});

describe("a mistake in setting up", () => {
  it("a missing database is found before the feed is asked", async () => {
    const office = await backOffice(page(1, { USD: 1.08 }));
    vi.stubEnv("RATES_DATABASE", office.outbox.pathTo("missing.db"));

    await expect(run("evening")).rejects.toThrow(
      "Could not open the database",
    );

    expect(office.requests()).toEqual([]);
  });

  it("a backfill with no database does not ask the feed either", async () => {
    const office = await backOffice(page(1, { USD: 1.08 }));
    vi.stubEnv("RATES_DATABASE", office.outbox.pathTo("missing.db"));

    // It may stop at once, or log the failure against the day.
    const outcome = await run("backfill 2024-03-01").catch(String);

    expect(outcome).toContain("Could not open the database");
    expect(office.requests()).toEqual([]);
  });

  it("a missing setting stops nothing until it is needed", async () => {
    await backOffice({ status: 404 });

    vi.stubEnv("RATES_OUTBOX", undefined);
    expect(await run("evening")).toBe("2024-03-01: nothing published");

    vi.stubEnv("RATES_FEED_URL", undefined);
    expect(await run("backfill 2024-02-29")).toContain("already imported");
    expect(await run("convert 100 USD 2024-02-29")).toBe("80.00 EUR");
  });

  it("a missing feed address is reported, not retried", async () => {
    await backOffice();
    vi.stubEnv("RATES_FEED_URL", undefined);

    await expect(run("evening")).rejects.toThrow("RATES_FEED_URL is not set");
  });

  it("an unknown command is refused", async () => {
    await backOffice();

    await expect(run("hedge USD")).rejects.toThrow("Unknown command: hedge");
  });
});
