// What the stores get today, right or wrong, from real registers and panels.
// This file is the safety net: it stays as it is while you refactor.
import { describe, expect, it } from "vitest";
import { morningRound, restock } from "../src/facilities";
import { realStore } from "./real-store";

describe("the alarm", () => {
  it.each([
    ["for dairy", {}, 5, 15],
    ["for frozen food", { contents: "frozen" }, -18, 15],
    ["for fish", { contents: "fish" }, 2, 10],
    ["for an open front", { front: "open" }, 8, 15],
    ["in Fahrenheit", { scale: "F" }, 41, 15],
    ["in Fahrenheit, rounded down", { contents: "fish", scale: "F" }, 35, 10],
    [
      "for an open front in Fahrenheit",
      { front: "open", scale: "F" },
      44,
      15,
    ],
    ["with a ten-minute defrost", { defrostMinutes: 10 }, 5, 15],
    ["with an eleven-minute defrost", { defrostMinutes: 11 }, 5, 16],
    [
      "for fish, with a defrost",
      { contents: "fish", defrostMinutes: 30 },
      2,
      10,
    ],
  ])("%s", async (_, cabinet, above, afterMinutes) => {
    const leeds = await realStore("Leeds", cabinet);

    const report = await morningRound([leeds]);

    expect(report).toEqual(["Leeds alarms: 1 armed", "Leeds jobs: 0 open"]);
    expect(leeds.requests()).toEqual([
      ["PUT", "/alarms/p1", { above, afterMinutes }],
    ]);
  });
});

describe("in one store", () => {
  it("an empty cabinet is disarmed, and may go without a probe", async () => {
    const leeds = await realStore(
      "Leeds",
      { id: "A1", contents: "nothing" },
      { id: "A2", contents: "nothing", probe: null },
    );

    const report = await morningRound([leeds]);

    expect(report).toEqual(["Leeds alarms: 0 armed", "Leeds jobs: 0 open"]);
    expect(leeds.requests()).toEqual([["DELETE", "/alarms/p1"]]);
  });

  it("a missing or loose probe gets a job, and the rest go on", async () => {
    const leeds = await realStore(
      "Leeds",
      { id: "A1", probe: null },
      { id: "A2", probe: "loose" },
      { id: "A3", probe: "p3" },
      { id: "A4", probe: "p4" },
    );

    const report = await morningRound([leeds]);

    expect(report).toEqual([
      "Leeds alarms: 2 armed, check A1 and A2 by hand",
      "Leeds jobs: 2 open",
    ]);
    expect(leeds.jobs()).toEqual([
      { cabinet: "A1", task: "Fit a probe" },
      { cabinet: "A2", task: "Wire loose to the panel" },
    ]);
    expect(leeds.requests().map(([, path]) => path)).toEqual([
      "/alarms/loose",
      "/alarms/p3",
      "/alarms/p4",
    ]);
  });

  it("a job is not raised again the next morning", async () => {
    const leeds = await realStore("Leeds", { probe: null });

    await morningRound([leeds]);
    await morningRound([leeds]);

    expect(leeds.jobs()).toEqual([{ cabinet: "A1", task: "Fit a probe" }]);
  });

  it("a job that was raised before a fault stays", async () => {
    const leeds = await realStore(
      "Leeds",
      { id: "A1", probe: null },
      { id: "A2", probe: "shorted" },
      { id: "A3", probe: null },
    );

    await morningRound([leeds]);

    expect(leeds.jobs()).toEqual([{ cabinet: "A1", task: "Fit a probe" }]);
  });

  it.each([
    ["arming", "dairy"],
    ["disarming", "nothing"],
  ])("a fault while %s leaves later cabinets unset", async (_, contents) => {
    const leeds = await realStore(
      "Leeds",
      { id: "A1", contents, probe: "shorted" },
      { id: "A2" },
    );

    const report = await morningRound([leeds]);

    expect(report).toEqual([
      "Leeds alarms: Error: The panel answered 500",
      "Leeds jobs: 0 open",
    ]);
    expect(leeds.requests()).toHaveLength(1);
  });
});

describe("the next morning", () => {
  it("every alarm is sent again, from the register as it is now", async () => {
    const leeds = await realStore(
      "Leeds",
      {},
      { id: "A2", probe: "p2" },
      { id: "A3", probe: "p3", contents: "nothing" },
    );
    await morningRound([leeds]);

    leeds.database.run(
      "UPDATE cabinets SET contents = 'fish' WHERE id = 'A2'",
    );
    await morningRound([leeds]);

    expect(leeds.requests().slice(3)).toEqual([
      ["PUT", "/alarms/p1", { above: 5, afterMinutes: 15 }],
      ["PUT", "/alarms/p2", { above: 2, afterMinutes: 10 }],
      ["DELETE", "/alarms/p3"],
    ]);
  });

  it("a closed job comes back until the probe answers", async () => {
    const leeds = await realStore("Leeds", { probe: "loose" });
    await morningRound([leeds]);

    leeds.database.run("DELETE FROM jobs");
    expect(await morningRound([leeds])).toContain("Leeds jobs: 1 open");

    leeds.panelStatus["/alarms/loose"] = 204;
    expect(await morningRound([leeds])).toContain("Leeds alarms: 1 armed");
  });
});

describe("across stores", () => {
  it("each store's own register and panel are used", async () => {
    const leeds = await realStore("Leeds", { contents: "frozen" });
    const york = await realStore(
      "York",
      { probe: "p7" },
      { id: "B2", probe: null },
    );

    const report = await morningRound([leeds, york]);

    expect(report).toEqual([
      "Leeds alarms: 1 armed",
      "Leeds jobs: 0 open",
      "York alarms: 1 armed, check B2 by hand",
      "York jobs: 1 open",
    ]);
    expect(leeds.requests()).toEqual([
      ["PUT", "/alarms/p1", { above: -18, afterMinutes: 15 }],
    ]);
    expect(york.requests()).toEqual([
      ["PUT", "/alarms/p7", { above: 5, afterMinutes: 15 }],
    ]);
  });

  it("a store with no cabinets fails, and the next one starts", async () => {
    const stores = [await realStore("Hull"), await realStore("York", {})];

    expect(await morningRound(stores)).toEqual([
      "Hull alarms: Error: The register lists no cabinets",
      "Hull jobs: 0 open",
      "York alarms: 1 armed",
      "York jobs: 0 open",
    ]);
  });
});

describe("restocking a cabinet", () => {
  it("records its contents and sets the store's alarms again", async () => {
    const leeds = await realStore("Leeds", {}, { id: "A2", probe: "p2" });

    expect(await restock(leeds, "A2", "fish")).toBe("2 armed");

    expect(leeds.contents()).toEqual([
      { id: "A1", contents: "dairy" },
      { id: "A2", contents: "fish" },
    ]);
    expect(leeds.requests()).toEqual([
      ["PUT", "/alarms/p1", { above: 5, afterMinutes: 15 }],
      ["PUT", "/alarms/p2", { above: 2, afterMinutes: 10 }],
    ]);
  });

  it("can be done again with what it held before", async () => {
    const leeds = await realStore("Leeds", {});

    await restock(leeds, "A1", "fish");
    await restock(leeds, "A1", "dairy");
    await restock(leeds, "A1", "fish");

    expect(leeds.contents()).toEqual([{ id: "A1", contents: "fish" }]);
    expect(leeds.requests()).toHaveLength(3);
  });

  it("keeps to its own store while another is being restocked", async () => {
    const loose = { id: "A2", probe: "loose" };
    const leeds = await realStore("Leeds", {}, loose);
    const york = await realStore("York", {});

    await Promise.all([
      restock(leeds, "A1", "fish"),
      restock(york, "A1", "fish"),
    ]);

    expect([leeds.requests().length, leeds.jobs().length]).toEqual([2, 1]);
    expect([york.requests().length, york.jobs().length]).toEqual([1, 0]);
  });

  it("rejects with the failure that the host would report", async () => {
    await expect(
      restock(await realStore("Hull"), "A1", "fish"),
    ).rejects.toThrow("The register lists no cabinets");
  });
});
