import { beforeAll, expect, it } from "vitest";
import { Sandbox } from "../test/sandbox.ts";
import { bothCounts } from "./istanbul.ts";

// Code that the catalogue does not have. Each sample exports `run`, and gets a function that throws.

const SAMPLES = {
  "statements after a throw": `
    export function run(boom) {
      let total = 1;
      total += boom();
      total *= 2;
      return total;
    }`,
  "a condition that throws": `
    export function run(boom) {
      if (boom())
        return 1;
      else if (boom()) return 2;
      if (boom()) return 3;
    }`,
  "a condition that throws the second time": `
    const check = (ask) => { if (ask()) { return 1; } return 2; };
    export function run(boom) {
      check(() => true);
      check(boom);
    }`,
  "ifs inside ifs without braces": `
    export function run(boom, a = 1, b = 0) {
      if (a) if (b) boom(); else b++;
      if (a) for (const x of [1]) if (!x) boom();
      if (!a) if (b) boom();
    }`,
  "several names in one declaration": `
    export const one = 1,
      two = one + 1;
    export function run(boom) {
      var a = two,
        b = boom(),
        { c } = { c: a + b };
      return c;
    }`,
  "operands and choices that are never reached": `
    export function run(boom) {
      const x = (boom.length || (boom.name && !boom)) ?? 3;
      const pick = x ? () => 1 : () => 2;
      return [boom(), x || pick, x ? 1 : 2];
    }`,
  "defaults, used and not": `
    function f({ a = 1, b = 2 } = {}, [c = 3] = [], d = () => 4) { return [a, b, c, d]; }
    const g = (ask, x = ask()) =>
      ({ x });
    export function run(boom) {
      f({ a: 0 }, undefined, 0);
      g(boom);
    }`,
  "fields, static and not": `
    export class Never {
      static made = 0;
      static #secret = Never.made ? 1 : 2;
      count = 0;
      onClick = () => this.count++;
      static { Never.made = Never.#secret; }
    }
    class Half {
      static kind = "half";
      static boom;
      handler = () => 1;
      second = Half.boom();
      third = 3;
    }
    export function run(boom) {
      Half.boom = boom;
      new Half();
    }`,
  "parameter properties, enums and namespaces": `
    enum Size { Small, Large = 5 }
    namespace Sizes { export const all = [Size.Small, Size.Large]; }
    class Base { constructor(readonly first) {} }
    class Box extends Base {
      constructor(boom, private size = Sizes.all[0], private lid = boom()) {
        super(size);
      }
    }
    export function run(boom) {
      new Box(boom);
    }`,
  "try, catch and finally": `
    export function run(boom) {
      try {
        try {
          boom();
          return 1;
        } finally {
          boom.cleaned = true;
        }
      } catch (error) {
        if (error) throw error;
        return 2;
      }
      return 3;
    }`,
  "loops, labels and switches": `
    export function run(boom) {
      outer: for (let i = 0; i < 3; i++) {
        do {
          switch (i) {
            case 0:
              continue outer;
            case 1:
            case 5:
              i++;
            default:
              boom();
              break;
          }
          i--;
        } while (false);
      }
      while (boom) break;
    }`,
  "generators and waiting": `
    function* unstarted() {
      yield 1;
    }
    async function* numbers(boom) {
      yield 1;
      await null;
      boom();
      yield 2;
    }
    export async function run(boom) {
      unstarted();
      void (async () => {
        await new Promise(() => {});
        boom.late = true;
      })();
      for await (const n of numbers(boom)) {
        boom?.last?.(n);
      }
      return "done";
    }`,
  "work on import": `
    const ready = true;
    export default ready && class {};
    export const run = (boom) => (a) => (b) => boom(a, b);`,
  "letters of more than one byte": `
    export function run(boom) {
      const parcel = "📦📦📦📦📦📦📦📦📦📦📦📦📦📦📦📦 été"; if (parcel) boom(); return parcel ? 1 : 2;
    }`,
};

const WITHOUT_SEMICOLONS = `
  "use strict"
  export function run(boom, quiet) {
    let a = 1, b = 2
    if (quiet) return
    if (a) b++
    ;[a, b] = [b, a]
    boom() // and a comment
    return a ? b : a
  }`;

const KEEPS_NAMES = `
  class Button {
    onClick = () => {};
    #hidden = function () {};
    static Kind = class {};
    names = () => [this.onClick.name, this.#hidden.name, Button.Kind.name];
  }
  export function run(boom, ask = () => {}, { tell = (() => {}) } = {}) {
    const names = [ask.name, tell.name, ...new Button().names()];
    if (names.join() !== "ask,tell,onClick,#hidden,Kind") throw new Error(names.join());
  }`;

const CASES = [
  ...Object.entries(SAMPLES).map(([title, source]) => [title, "ts", source]),
  ["JavaScript without semicolons", "js", WITHOUT_SEMICOLONS],
];

let counts;

beforeAll(async () => {
  const box = new Sandbox().withKata("parcel");
  const stage = (extension, source) => ({
    stages: [["Add a sample", filesOf(extension, source)]],
  });
  await box.addTracks("parcel", {
    ...Object.fromEntries(CASES.map(([, type, source], i) => [`sample-${i}`, stage(type, source)])),
    names: stage("ts", KEEPS_NAMES),
  });
  counts = await bothCounts(box.folder, "parcel");
});

it.each(CASES.map(([title], i) => [title, `sample-${i} 1`]))("counts %s exactly", (_, name) => {
  const of = (stages) => stages.find((stage) => stage.name === name);

  expect(of(counts.stages).unit).toBe("passed");
  expect(of(counts.ours).lines.covered).toBeGreaterThan(0);
  expect(of(counts.ours)).toEqual(of(counts.istanbul));
});

it("leaves functions the names that they get from their place", () => {
  expect(counts.stages.find(({ name }) => name === "names 1").unit).toBe("passed");
});

function filesOf(extension, source) {
  return {
    // The last line is logic, which makes the file part of the subject.
    [`src/sample.${extension}`]: `${source}\nexport const logic = 1 + 1;\n`,
    "src/counter.ts": `import "./sample.${extension}";\n`,
    "test/sample.test.ts": `
      import { it } from "vitest";
      import { run } from "../src/sample.${extension}";
      it("runs until it throws", async () => {
        const stop = new Error("stop");
        try {
          await run(() => { throw stop; });
        } catch (error) {
          if (error !== stop) throw error;
        }
      });`,
  };
}
