import { describe, expect, it } from "vitest";
import { trackOf } from "./project.ts";

const TILL = `import { Prices } from "./prices";

export class Till {
  /** In cents. */
  total(id: string): number {
    return Prices.of(id) * (Date.now() > 5 ? 2 : 1); // Dearer at night.
  }
}
`;
const TOTAL = `import { Prices } from "./prices";

/** In cents. */
export async function total(id: string, times = 1): Promise<number> {
  return Prices.of(id) * times * Number(process.env.TAX_RATE);
}
`;

describe("on a class", () => {
  it("wrap moves each call into a method", () => {
    const { titles, code, test } = trackOf(TILL, "wrap");

    expect(titles).toMatchInlineSnapshot(`
      [
        "Move Prices.of() into pricesOf",
        "Move Date.now() into now",
        "Add a test that builds Till with stubs",
      ]
    `);
    expect(code).toMatchInlineSnapshot(`
      "import { Prices } from "./prices";

      export class Till {
        /** In cents. */
        total(id: string): number {
          return this.pricesOf(id) * (this.now() > 5 ? 2 : 1); // Dearer at night.
        }

        protected pricesOf(id: string): number {
          return Prices.of(id);
        }

        protected now(): number {
          return Date.now();
        }
      }
      "
    `);
    expect(test).toMatchInlineSnapshot(`
      "import { describe, it } from "vitest";
      import { Till } from "./till";

      // Replace this call with an answer in each stub that your case needs.
      function notStubbed(name: string): never {
        throw new Error(name + " has no stub yet");
      }

      class TestableTill extends Till {
        protected override pricesOf(): number {
          return notStubbed("pricesOf");
        }

        protected override now(): number {
          return notStubbed("now");
        }
      }

      describe("Till", () => {
        it.todo("total: write its first case");
      });

      export { TestableTill };
      "
    `);
  });

  it("ripple-free-di adds a constructor with a default", () => {
    const { code, test } = trackOf(TILL, "ripple-free-di");

    expect(code).toMatchInlineSnapshot(`
      "import { Prices } from "./prices";

      export class Till {
        readonly #deps: TillDeps;

        constructor(deps: TillDeps = realTillDeps()) {
          this.#deps = deps;
        }

        /** In cents. */
        total(id: string): number {
          return this.#deps.prices.of(id) * (this.#deps.now() > 5 ? 2 : 1); // Dearer at night.
        }
      }

      export type TillDeps = ReturnType<typeof realTillDeps>;

      function realTillDeps() {
        return {
          get prices(): Pick<typeof Prices, "of"> {
            return Prices;
          },
          now(): number {
            return Date.now();
          },
        };
      }
      "
    `);
    expect(test).toMatchInlineSnapshot(`
      "import { describe, it } from "vitest";
      import { Till } from "./till";
      import type { TillDeps } from "./till";

      // Replace this call with an answer in each stub that your case needs.
      function notStubbed(name: string): never {
        throw new Error(name + " has no stub yet");
      }

      const stubs: TillDeps = {
        get prices() {
          return notStubbed("prices");
        },
        now() {
          return notStubbed("now");
        },
      };

      function makeTill() {
        return new Till(stubs);
      }

      describe("Till", () => {
        it.todo("total: write its first case");
      });

      export { makeTill };
      "
    `);
  });

  it("functional-injection passes functions to the method", () => {
    expect(trackOf(TILL, "functional-injection").code).toMatchInlineSnapshot(`
      "import { Prices } from "./prices";

      export class Till {
        /** In cents. */
        total(id: string): number {
          return this.totalWith(realTillDeps(), id);
        }

        totalWith(deps: TillDeps, id: string): number {
          return deps.pricesOf(id) * (deps.now() > 5 ? 2 : 1); // Dearer at night.
        }
      }

      export type TillDeps = ReturnType<typeof realTillDeps>;

      function realTillDeps() {
        return {
          pricesOf(id: string): number {
            return Prices.of(id);
          },
          now(): number {
            return Date.now();
          },
        };
      }
      "
    `);
  });

  it("a field that reaches out moves into the constructor first", () => {
    const source = `export class Till {
  private readonly opened = Date.now();
  private readonly log: string[] = [];

  constructor(private readonly hours: number) {}

  closes(): number {
    return this.opened + this.hours;
  }
}
`;
    const { titles, code } = trackOf(source, "ripple-free-di");

    expect(titles[0]).toBe("Set opened, log in the constructor");
    expect(code).toMatchInlineSnapshot(`
      "export class Till {
        readonly #deps: TillDeps;
        private readonly opened;
        private readonly log: string[];

        constructor(private readonly hours: number, deps: TillDeps = realTillDeps()) {
          this.#deps = deps;
          this.opened = this.#deps.now();
          this.log = [];
        }

        closes(): number {
          return this.opened + this.hours;
        }
      }

      export type TillDeps = ReturnType<typeof realTillDeps>;

      function realTillDeps() {
        return {
          now(): number {
            return Date.now();
          },
        };
      }
      "
    `);
  });

  it("a name that a subclass or the class above has is not used", () => {
    const source = TILL.replace("class Till", "class Till extends Base").replace(
      "\n\n",
      '\nimport { Base } from "./base";\n\n',
    );
    const others = {
      "base.ts": "export class Base { now() {} }",
      "sub.ts": 'import { Till } from "./till"; export class Sub extends Till { of() {} }',
    };

    expect(trackOf(source, "wrap", { others }).code).toMatch(
      /this\.pricesOf\(id\) \* \(this\.dateNow\(\)/,
    );
  });
});

describe("on a function", () => {
  it("functional-injection keeps the old signature", () => {
    const { code, test } = trackOf(TOTAL, "functional-injection");

    expect(code).toMatchInlineSnapshot(`
      "import { Prices } from "./prices";

      /** In cents. */
      export function total(id: string, times = 1): Promise<number> {
        return totalWith(realTotalDeps(), id, times);
      }

      export async function totalWith(deps: TotalDeps, id: string, times = 1): Promise<number> {
        return deps.pricesOf(id) * times * Number(deps.taxRate);
      }

      export type TotalDeps = ReturnType<typeof realTotalDeps>;

      function realTotalDeps() {
        return {
          pricesOf(id: string): number {
            return Prices.of(id);
          },
          get taxRate() {
            return process.env.TAX_RATE;
          },
        };
      }
      "
    `);
    expect(test).toMatchInlineSnapshot(`
      "import { describe, it } from "vitest";
      import { totalWith } from "./till";
      import type { TotalDeps } from "./till";

      // Replace this call with an answer in each stub that your case needs.
      function notStubbed(name: string): never {
        throw new Error(name + " has no stub yet");
      }

      const stubs: TotalDeps = {
        pricesOf() {
          return notStubbed("pricesOf");
        },
        get taxRate() {
          return notStubbed("taxRate");
        },
      };

      const totalWithStubs = totalWith.bind(undefined, stubs);

      describe("total", () => {
        it.todo("totalWith: write its first case");
      });

      export { totalWithStubs };
      "
    `);
  });

  it("ripple-free-di adds a parameter with a default", () => {
    expect(trackOf(TOTAL, "ripple-free-di").code).toContain(
      "times = 1, deps: TotalDeps = realTotalDeps())",
    );
  });

  it("a route keeps its parameters, and its body gets a name", () => {
    const source = `const router = require('express').Router()

router.get('/late/:id', async (req, res) => {
\tres.json(Date.now() > req.params.id)
})

module.exports = router
`;
    const { code, test } = trackOf(source, "functional-injection", {
      name: "routes.js",
      others: { "package.json": '{ "devDependencies": { "mocha": "*" } }' },
    });

    expect(code).toMatchInlineSnapshot(`
      "const router = require('express').Router()

      router.get('/late/:id', async (req, res) => {
      	return getLateIdWith(realGetLateIdDeps(), req, res)
      })

      async function getLateIdWith(deps, req, res) {
      	res.json(deps.now() > req.params.id)
      }

      function realGetLateIdDeps() {
      	return {
      		now() {
      			return Date.now()
      		},
      	}
      }

      module.exports = router

      Object.defineProperty(module.exports, 'getLateIdWith', { value: getLateIdWith })
      "
    `);
    expect(test).toMatchInlineSnapshot(`
      "const { getLateIdWith } = require('./routes')

      // Replace this call with an answer in each stub that your case needs.
      function notStubbed(name) {
      	throw new Error(name + ' has no stub yet')
      }

      const stubs = {
      	now() {
      		return notStubbed('now')
      	},
      }

      const getLateIdWithStubs = getLateIdWith.bind(undefined, stubs)

      describe('getLateId', () => {
      	it('getLateIdWith: write its first case')
      })

      module.exports = { getLateIdWithStubs }
      "
    `);
  });

  it("a component gets an optional prop, which its effects name", () => {
    const source = `export function Age({ at, ...rest }: { at: number }) {
  const [age, setAge] = useState(0);
  useEffect(() => setAge(Date.now() - at), [at]);
  return <p {...rest}>{age}</p>;
}
`;

    expect(trackOf(source, "functional-injection", { name: "age.tsx" }).code)
      .toMatchInlineSnapshot(`
      "export function Age({ at, deps = defaultAgeDeps, ...rest }: { at: number } & { deps?: AgeDeps }) {
        const [age, setAge] = useState(0);
        useEffect(() => setAge(deps.now() - at), [at, deps]);
        return <p {...rest}>{age}</p>;
      }

      export type AgeDeps = ReturnType<typeof realAgeDeps>;

      function realAgeDeps() {
        return {
          now(): number {
            return Date.now();
          },
        };
      }

      const defaultAgeDeps = realAgeDeps();
      "
    `);
  });

  it("keeps the type of a package's function when it is asked to", () => {
    const source =
      'import { readFileSync } from "node:fs";\nexport const size = (path: string) => readFileSync(path, "utf8").length * 2;';

    expect(trackOf(source, "functional-injection").code).toContain(
      'return readFileSync(path, "utf8");',
    );
    expect(trackOf(source, "functional-injection", { hasOriginalTypes: true }).code).toContain(
      "as typeof readFileSync;",
    );
  });
});

it.each([
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  [
    "tabs, single quotes and no semicolons",
    (text) =>
      Buffer.from(
        text
          .replaceAll("  ", "\t")
          .replaceAll('"', "'")
          .replaceAll(/;$|;(?= \/\/)/gm, ""),
      ),
  ],
])("a file with %s gets the same edit, in its own way", (_, save) => {
  const source = `// Café\n${TILL}`;

  for (const technique of ["wrap", "functional-injection", "ripple-free-di"]) {
    expect(trackOf(save(source), technique).bytes).toEqual(save(trackOf(source, technique).code));
  }
});

it.each([
  [
    { "test/unit/a.spec.ts": 'import { test } from "vitest";\ntest("a", f);' },
    "test/unit/till.spec.ts",
    'import { describe, test } from "vitest"',
  ],
  [
    { "till.test.ts": "", "package.json": '{ "devDependencies": { "jest": "*" } }' },
    "till-unit.test.ts",
    'import { Till } from "./till"',
  ],
  [{ "package.json": "{}" }, "till.test.ts", 'import { describe, it } from "node:test"'],
])("the test follows the project's habits: %j", (others, path, opening) => {
  const { testPath, test } = trackOf(TILL, "wrap", { others });

  expect([testPath, test.slice(0, opening.length)]).toEqual([path, opening]);
});

it("the test does not load a subject whose import reaches outside", () => {
  const { test } = trackOf(`${TILL}export const opened = Date.now();`, "wrap");

  expect(test).toContain('async function loadTill() {\n  const { Till } = await import("./till");');
  expect(test).not.toContain("import { Till }");
});

it("a body that moves loses its margin, but a text of several lines keeps its spaces", () => {
  const source =
    "export default app\n  .action((a) => {\n    Date\n      .now();\n    return a > 1 ? `x\n    y` : a;\n  });\n";

  expect(trackOf(source, "functional-injection", { name: "cli.js" }).code).toContain(
    "{\n  deps.now();\n  return a > 1 ? `x\n    y` : a;\n}",
  );
});

it("leaves alone the calls that only calculate", () => {
  const source =
    'import crypto from "node:crypto";\nexport const f = (a) => crypto.randomInt(a) + crypto.hash("md5", a).length;';

  expect(trackOf(source, "ripple-free-di").code).toContain(
    "deps.crypto.randomInt(a) + crypto.hash(",
  );
});

it("does not take a server's function for a hook", () => {
  const source =
    "const useDocker = (id) => fetch(id);\nexport const list = (id) => id > 1 && useDocker(id);";

  expect(trackOf(source, "functional-injection").code).toContain("deps.useDocker(id)");
});

it("leaves a typeof of a global as it is, since the global may not exist", () => {
  const source = 'export const f = (a) => typeof window !== "undefined" && window.innerWidth > a;';

  expect(trackOf(source, "functional-injection").code).toMatch(
    /typeof window !== "undefined" && deps\./,
  );
});

it("puts a seam at a function that is declared in the same file", () => {
  const source = "function now() { return Date.now(); }\nexport const f = (a) => now() > a;";

  expect(trackOf(source, "functional-injection").code).toContain("deps.now() > a");
});
