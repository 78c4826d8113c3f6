// What the storefront does today, right or wrong, with a real database and a
// real HTTP server. This file is the safety net: it stays as it is.
import { httpServer, temporaryDatabase } from "@katas/harness";
import { afterEach, describe, expect, it, vi } from "vitest";

const ada = { id: 7, name: "Ada", express: false };
const visit = { user: ada, timeZone: "Europe/London" };
const newcomer = { ...visit, user: { id: 9, name: "Cy", express: false } };
const sofa = {
  name: "Sofa",
  warehouse: { name: "Leeds", postcode: "LS10 1AB", cutOffHour: 14 },
};
const lamp = {
  name: "Lamp",
  warehouse: { name: "Derby", postcode: "DE1 2AB", cutOffHour: 9 },
};

afterEach(() => {
  vi.useRealTimers();
});

describe("an order on Tuesday 4 March, in the morning", () => {
  it.each([
    ["comes by van that evening up to 30 km", 30, false, "2025-03-04 21:00"],
    ["takes a day from 31 km", 31, false, "2025-03-05 18:00"],
    ["takes a day up to 400 km", 400, false, "2025-03-05 18:00"],
    ["takes two days from 401 km", 401, false, "2025-03-06 18:00"],
    ["takes three by ferry, however near", 30, true, "2025-03-07 18:00"],
    ["rests over the weekend", 401, true, "2025-03-10 18:00"],
  ])("%s", async (_, kilometres, ferry, time) => {
    const { shop } = await open({ route: { kilometres, ferry } });

    expect(await shop.checkOut(visit, [sofa])).toBe(thanks(time));
  });

  it("comes by noon for an express customer", async () => {
    const { shop } = await open();
    const express = { ...visit, user: { ...ada, express: true } };

    expect(await shop.checkOut(express, [sofa])).toBe(
      thanks("2025-03-05 12:00"),
    );
  });

  it("asks for each route, promises the latest, writes nothing", async () => {
    const { shop, geo, addresses } = await open();
    const before = addresses();

    const answer = await shop.checkOut(visit, [sofa, lamp, sofa]);

    expect(answer).toBe(thanks("2025-03-06 18:00"));
    expect(geo.requests).toMatchObject([
      {
        method: "GET",
        path: "/route",
        query: { from: "LS10 1AB", to: "S1 2HH" },
      },
      {
        method: "GET",
        path: "/route",
        query: { from: "DE1 2AB", to: "S1 2HH" },
      },
      {
        method: "GET",
        path: "/route",
        query: { from: "LS10 1AB", to: "S1 2HH" },
      },
    ]);
    expect(addresses()).toEqual(before);
  });
});

describe("the cut-off at 14:00", () => {
  it.each([
    ["is met a second before", "2025-03-04T13:59:59Z", "2025-03-05 18:00"],
    ["is missed on the hour", "2025-03-04T14:00:00Z", "2025-03-06 18:00"],
    ["follows summer time", "2025-07-01T13:00:00Z", "2025-07-03 18:00"],
    ["is no help on a Saturday", "2025-03-08T10:00:00Z", "2025-03-11 18:00"],
  ])("%s", async (_, now, time) => {
    const { shop } = await open({ now });

    expect(await shop.checkOut(visit, [sofa])).toBe(thanks(time));
  });

  it("is read in the time zone of each visit", async () => {
    const { shop } = await open({ now: "2025-03-04T11:00:00Z" });
    const atMidnight = { ...visit, timeZone: "Pacific/Auckland" };

    expect(await shop.checkOut(visit, [sofa])).toBe(
      thanks("2025-03-05 18:00"),
    );
    expect(await shop.checkOut(atMidnight, [sofa])).toBe(
      thanks("2025-03-06 18:00"),
    );
  });

  it("can pass while the route is being planned", async () => {
    const { shop } = await open({ now: "2025-03-04T13:59:59Z", lag: 1000 });

    expect(await shop.checkOut(visit, [sofa])).toBe(
      thanks("2025-03-06 18:00"),
    );
  });

  it("can pass between two products of one basket", async () => {
    const { shop } = await open({ now: "2025-03-04T13:59:58Z", lag: 1000 });

    expect(await shop.checkOut(visit, [sofa, sofa])).toBe(
      thanks("2025-03-06 18:00"),
    );
  });
});

describe("checkout refuses", () => {
  it("an empty basket", async () => {
    const { shop } = await open();

    await expect(shop.checkOut(visit, [])).rejects.toThrow(
      "The basket is empty",
    );
  });

  it("a customer with no address, and asks for no route", async () => {
    const { shop, geo } = await open();

    await expect(shop.checkOut(newcomer, [sofa])).rejects.toThrow(
      "Cy has no delivery address",
    );
    expect(geo.requests).toEqual([]);
  });

  it.each([
    ["an address with no route", 404, "Leeds does not deliver to S1 2HH"],
    ["to guess when routing is down", 503, "GeoService answered 503"],
  ])("%s", async (_, status, message) => {
    const { shop, geo } = await open({ status });

    await expect(shop.checkOut(visit, [sofa])).rejects.toThrow(message);
    expect(geo.requests).toHaveLength(1);
  });
});

describe("a product page", () => {
  it("shows the time for the visit's own time zone", async () => {
    const { shop } = await open();
    const lateEvening = { ...visit, timeZone: "Pacific/Auckland" };

    expect(await shop.showProduct(lateEvening, sofa)).toBe(
      "Sofa: yours by 2025-03-06 18:00",
    );
    expect(await shop.showProduct(visit, sofa)).toBe(
      "Sofa: yours by 2025-03-05 18:00",
    );
  });

  it("goes without when there is none to show", async () => {
    const { shop } = await open();

    expect(await shop.showProduct(newcomer, sofa)).toBe(
      "Sofa: delivery time shown at checkout",
    );
  });
});

it("stores a new address, and plans the very next route to it", async () => {
  const { shop, geo, addresses } = await open();
  await shop.checkOut(visit, [sofa]);

  const answer = shop.moveHouse(ada, " hu1 1aa ");
  await shop.checkOut(visit, [sofa]);

  expect(answer).toBe("From now on we deliver to HU1 1AA.");
  expect(addresses()).toEqual([
    { user_id: 7, postcode: "HU1 1AA" },
    { user_id: 8, postcode: "M1 1AE" },
  ]);
  expect(geo.requests.map(({ query }) => query.to)).toEqual([
    "S1 2HH",
    "HU1 1AA",
  ]);
});

describe("a storefront that stays open", () => {
  it("follows the clock", async () => {
    const { shop } = await open();
    expect(await timesShownBy(shop)).toEqual(twice("2025-03-05 18:00"));

    vi.setSystemTime("2025-03-06T10:00:00Z");

    expect(await timesShownBy(shop)).toEqual(twice("2025-03-07 18:00"));
  });

  it("follows the routing service, through a failure", async () => {
    const { shop, reply } = await open();
    await timesShownBy(shop);

    reply.status = 503;
    await expect(shop.checkOut(visit, [sofa])).rejects.toThrow("503");
    reply.status = 200;
    reply.json = { kilometres: 401, ferry: false };

    expect(await timesShownBy(shop)).toEqual(twice("2025-03-06 18:00"));
  });

  it("follows an address that another program changes", async () => {
    const { shop, geo, database } = await open();
    shop.moveHouse(ada, "HU1 1AA");
    await timesShownBy(shop);

    database.run("UPDATE addresses SET postcode = 'YO1 7HH'");
    await timesShownBy(shop);
    shop.moveHouse(ada, "HU1 1AA");
    await timesShownBy(shop);

    expect(geo.requests.map(({ query }) => query.to)).toEqual(
      ["HU1 1AA", "YO1 7HH", "HU1 1AA"].flatMap(twice),
    );
  });

  it("keeps two visits apart when they overlap", async () => {
    const { shop } = await open();
    const lateEvening = { ...visit, timeZone: "Pacific/Auckland" };

    const answers = await Promise.all([
      shop.checkOut(visit, [sofa]),
      shop.checkOut(lateEvening, [sofa]),
    ]);

    expect(answers).toEqual([
      thanks("2025-03-05 18:00"),
      thanks("2025-03-06 18:00"),
    ]);
  });
});

it("needs no routing service to store an address", async () => {
  const { shop, addresses } = await open({ geoUrl: "" });

  shop.moveHouse(ada, "HU1 1AA");

  expect(addresses()).toContainEqual({ user_id: 7, postcode: "HU1 1AA" });
  await expect(shop.checkOut(visit, [sofa])).rejects.toThrow(
    "GeoService has no URL",
  );
});

/** `lag` is how many milliseconds the clock moves during each request. */
async function open({
  now = "2025-03-04T10:00:00Z",
  route = { kilometres: 60, ferry: false },
  status = 200,
  lag = 0,
  geoUrl = undefined as string | undefined,
} = {}) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse(now) });
  const database = temporaryDatabase(`
    CREATE TABLE addresses (user_id INTEGER PRIMARY KEY, postcode TEXT);
    INSERT INTO addresses VALUES (7, 'S1 2HH'), (8, 'M1 1AE');
  `);
  const reply = { status, json: route };
  const geo = await httpServer(() => {
    vi.setSystemTime(Date.now() + lag);
    return reply;
  });
  // Loaded afresh, so code that keeps Date.now on import gets the pinned one.
  vi.resetModules();
  const { openStorefront } = await import("../src/storefront");
  return {
    shop: openStorefront({
      databaseFile: database.file,
      geoUrl: geoUrl ?? geo.url,
    }),
    geo,
    reply,
    database,
    addresses: () =>
      database.rows("SELECT * FROM addresses ORDER BY user_id"),
  };
}

type Shop = Awaited<ReturnType<typeof open>>["shop"];

/** When the sofa arrives, by the checkout and by the product page. */
async function timesShownBy(shop: Shop) {
  const texts = [
    await shop.checkOut(visit, [sofa]),
    await shop.showProduct(visit, sofa),
  ];
  return texts.map((text) => /by ([\d :-]+)/.exec(text)?.[1]);
}

function twice(text: string): string[] {
  return [text, text];
}

function thanks(time: string): string {
  return `Thank you, Ada. It will all be there by ${time}.`;
}
