import { once } from "node:events";
import fs from "node:fs";
import { describe, expect, it, vi } from "vitest";
import { Sandbox } from "./sandbox.ts";

const PATIENCE = { timeout: 120_000, interval: 5 };

describe("a wrong call", () => {
  it.each([
    [["start", "parsel"], 'There is no kata named "parsel". Did you mean parcel?'],
    [["start", "../parcel"], 'There is no kata named "../parcel"'],
    [["coverage", "parcel", "warp"], "Did you mean wrap?"],
    [["goto", "parcel", "wrap", "9"], 'parcel wrap has no stage "9". Choose a number from 0 to 4'],
    [["goto", "parcel"], "Which track of parcel?"],
    [["next"], "Which kata?"],
    [["resume", "parcel"], "parcel has not been started"],
    [["covrage"], "Did you mean coverage?"],
    [["list", "--jsn"], "Did you mean --json?"],
    [["new", "Bad Name"], "cannot be a kata's name"],
    [["new", "parcel"], "katas/parcel exists already"],
  ])("%j says what to do, and changes nothing", async (args, words) => {
    const box = new Sandbox().withKata("parcel");

    expectRefusal(await box.kata(...args), words);
    expect([box.list(""), box.list("katas")]).toEqual([["katas"], ["parcel"]]);
  });
});

describe("a clear error, and no workspace, for", () => {
  it("missing git", async () => {
    const box = new Sandbox().withKata("parcel");

    const outcome = await box.kataWith({ env: { PATH: box.userHome } }, "start", "parcel");

    expectRefusal(outcome, "git was not found on the PATH");
    expect(box.list("work")).toEqual([]);
  });

  it("too old a Node", async () => {
    const pretend = 'Object.defineProperty(process.versions, "node", { value: "20.18.1" })';
    const nodeArgs = ["--import", `data:text/javascript,${pretend}`];

    expectRefusal(await new Sandbox().kataWith({ nodeArgs }, "list"), "this is Node 20.18.1");
  });

  it.each([
    ["kata.json", '"easy",', '"easy"', "katas/parcel/kata.json, line 5, is not JSON"],
    ["kata.json", '"subject"', '"subjects"', 'Unrecognized key: "subjects"'],
    [
      "kata.json",
      "src/parcel-quote.ts",
      "src/quote.ts",
      "katas/parcel/legacy/src/quote.ts does not exist",
    ],
    ["stages/wrap/01-write-the-test-you-wish-you-had.patch", "Subject", "Topic", "is not a patch"],
    [
      "stages/wrap/01-write-the-test-you-wish-you-had.patch",
      "+1,6",
      "+1,60",
      "cannot be applied (corrupt patch",
    ],
    [
      "legacy/src/parcel-quote.ts",
      "const rate",
      "let rate",
      "no longer applies to src/parcel-quote.ts",
    ],
  ])("%s with %s turned into %s", async (file, from, to, words) => {
    const box = new Sandbox().withKata("parcel");
    box.edit(`katas/parcel/${file}`, from, to);

    expectRefusal(await box.kata("start", "parcel"), words);
    expect(box.exists("work/parcel")).toBe(false);
  });

  it("a patch that points outside its folder", async () => {
    const box = new Sandbox().withKata("parcel");
    const patch = "katas/parcel/stages/wrap/01-write-the-test-you-wish-you-had.patch";
    box.write(patch, box.read(patch).replaceAll("test/parcel-quote.test.ts", "../escaped.ts"));

    expectRefusal(await box.kata("start", "parcel"), "cannot be applied");
    expect(box.list("work")).toEqual([]);
  });

  it.each([
    [100, 1, "has 104 stages, and the limit is 99"],
    [1, 5_000_001, "is larger than the limit of 5 MB"],
  ])("%i more patches of %i bytes", async (patches, bytes, words) => {
    const box = new Sandbox().withKata("parcel");
    for (let n = 0; n < patches; n++) {
      box.write(`katas/parcel/stages/wrap/more-${n}.patch`, "x".repeat(bytes));
    }

    expectRefusal(await box.kata("start", "parcel"), words);
    expect(box.exists("work")).toBe(false);
  });

  it("a patch that adds a link", async () => {
    const box = new Sandbox().withKata("parcel");
    const patch = "katas/parcel/stages/wrap/01-write-the-test-you-wish-you-had.patch";
    box.edit(patch, "new file mode 100644", "new file mode 120000");

    expectRefusal(await box.kata("start", "parcel"), "adds a link or a submodule");
    expect(box.exists("work")).toBe(false);
  });

  it("a work/ that cannot be made", async () => {
    const box = new Sandbox().withKata("parcel");
    box.write("work", "a file");

    expectRefusal(await box.kata("start", "parcel"), "A file is in the way of");
  });
});

describe("a stage that hangs", () => {
  it("is named, and the other stages are still measured", async () => {
    const box = await withHangingStage({ timeoutSeconds: 15 });

    const { code, said } = await box.kata("verify");

    expect(said).toContain(
      "✗ parcel spin stage 1 The integration tests fail without the guard. test/spin.integration.test.ts did not finish within 15 s",
    );
    expect(said).not.toMatch(/✗ parcel wrap stage \d The/);
    expect(code).toBe(1);
    await untilWorkerEnds(box);
    expect(fs.readdirSync(box.temp)).toEqual([]);
  });

  it.skipIf(process.platform === "win32").each(["SIGINT", "SIGKILL"])(
    "does not outlive %s",
    async (signal) => {
      const box = await withHangingStage({ timeoutSeconds: 600 });
      const command = box.spawnKata("verify");
      await vi.waitUntil(() => box.exists("worker.pid"), PATIENCE);

      command.kill(signal);

      expect(await once(command, "exit")).toEqual(
        signal === "SIGINT" ? [130, null] : [null, signal],
      );
      await untilWorkerEnds(box);
      // Only a process that is killed outright has no chance to remove its scratch folder.
      expect(fs.readdirSync(box.temp).length > 0).toBe(signal === "SIGKILL");
    },
  );
});

it.skipIf(process.platform === "win32")(
  "Ctrl-C during start leaves a whole workspace or none",
  async () => {
    const box = new Sandbox().withRealKata("item-pricer");
    const command = box.spawnKata("start", "item-pricer");
    const exited = once(command, "exit");
    await vi.waitUntil(() => box.exists("work") && box.list("work").length > 1, PATIENCE);

    command.kill("SIGINT");
    await exited;

    expect([[], ["item-pricer"]]).toContainEqual(
      box.list("work").filter((name) => ![".last-kata", "node_modules"].includes(name)),
    );
    expect(fs.readdirSync(box.temp)).toEqual([]);
    expect((await box.kata("start", "item-pricer")).code).toBe(0);
    expect(box.git("work/item-pricer", "status", "--porcelain")).toBe("");
  },
);

function expectRefusal({ code, stdout, stderr, said }, words) {
  expect(said).toContain(words);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect([code, stdout]).toEqual([2, ""]);
}

/** The test notes its process id where the guard is off, and then spins. */
async function withHangingStage(manifest) {
  const box = new Sandbox().withKata("parcel");
  const spin = `import { writeFileSync } from "node:fs"; import { it } from "vitest";
    it("spins", () => {
      try { writeFileSync(${JSON.stringify(box.path("worker.pid"))}, String(process.pid)); } catch { return; }
      for (;;);
    });`;
  await box.addTracks("parcel", {
    spin: { stages: [["Spin", { "test/spin.integration.test.ts": spin }]] },
  });
  box.editManifest("parcel", manifest);
  return box;
}

async function untilWorkerEnds(box) {
  const worker = Number(box.read("worker.pid"));
  await vi.waitUntil(() => !isRunning(worker), PATIENCE);
}

function isRunning(id) {
  try {
    process.kill(id, 0);
    // In a container with no init, a dead process may stay listed.
    return (
      process.platform !== "linux" || !/\) Z /.test(fs.readFileSync(`/proc/${id}/stat`, "utf8"))
    );
  } catch {
    return false;
  }
}
