import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, Sandbox } from "./sandbox.ts";

it("bundles the tooling again when its build is damaged", async () => {
  const box = new Sandbox().withKata("parcel").withTooling();
  await box.node(["bin/kata.js", "list"]);
  const [build] = box.list(".kata/build");

  box.write(`.kata/build/${build}/main.js`, "export { half");

  const { code, said } = await box.node(["bin/kata.js", "list"]);
  expect([code, said]).toEqual([0, expect.stringContaining("parcel (easy")]);
});

it("reruns, after a change to one kata, only that kata and the tests that read every kata", () => {
  const box = new Sandbox().withTooling();
  for (const name of ["one", "two"]) {
    box.withKata(name).edit(`katas/${name}/package.json`, "kata-template", name);
  }
  box.git("", "init", "--quiet");
  const before = taskHashes(box);

  box.edit("katas/two/legacy/src/counter.ts", "export", "/** New. */ export");

  const rerun = Object.entries(taskHashes(box)).filter(([task, hash]) => before[task] !== hash);
  expect(rerun.map(([task]) => task).sort()).toEqual([
    "@katas/judge#test",
    "@katas/scan#test",
    "@katas/two#test",
  ]);
});

function taskHashes(box) {
  const turbo = join(ROOT, "node_modules/turbo/bin/turbo");
  const plan = execFileSync(process.execPath, [turbo, "run", "test", "--dry=json"], {
    cwd: box.folder,
    env: { ...box.env, TURBO_TELEMETRY_DISABLED: "1" },
    stdio: "pipe",
    maxBuffer: 1e8,
  });
  return Object.fromEntries(JSON.parse(plan).tasks.map(({ taskId, hash }) => [taskId, hash]));
}
