import { describe, expect, it } from "vitest";
import { effectsIn } from "./project.ts";

const page = (preamble, takes, uses) => `${preamble} export function Page({ id }) {
  ${takes};
  return id ? <button onClick={() => ${uses}} /> : null;
}`;
const inPage = (source, others) => effectsIn(source, others, "page.tsx");

describe("a function is followed", () => {
  const PAIR = { "pair.ts": "export const usePair = () => [() => 1, () => fetch(url)];" };
  const IMPORT = 'import { usePair } from "./pair";';

  it("out of its place in a list that a hook gives", () => {
    const using = (name) => inPage(page(IMPORT, "const [a, b] = usePair()", `${name}()`), PAIR);

    expect(using("b")).toEqual(["2 network", "3 network"]);
    expect(using("a")).toEqual([]);
  });

  it("but is not listed again where it is only handed on", () => {
    const source = `${IMPORT} export function Page({ id }) {
      const [, load] = usePair();
      return id ? <List load={load} /> : null;
    }`;

    expect(inPage(source, PAIR)).toEqual(["2 network"]);
  });

  it.each(["new Prices()", "() => new Prices()"])("out of useState(%s)", (first) => {
    const preamble = 'import { Prices } from "./prices";';
    const source = page(preamble, `const [prices] = useState(${first})`, "prices.find(id)");

    expect(inPage(source)).toContain("3 database");
  });

  it("out of a store, by its selector", () => {
    const store = `import { create } from "zustand";
      export const useCart = create(() => ({ pay: () => fetch(url), count: () => 1 }));`;
    const taking = (name) =>
      inPage(
        page('import { useCart } from "./cart";', `const act = useCart((s) => s.${name})`, "act()"),
        { "cart.ts": store },
      );

    expect(taking("pay")).toContain("3 network");
    expect(taking("count")).not.toContain("3 network");
  });

  it("out of a list that a package joins on import", () => {
    const show = `import compose from "koa-compose"; import { priceOf } from "./prices";
      export const show = compose([(ctx) => priceOf(ctx)]);`;
    const source = 'import { show } from "./show"; export function rule(a) {\n if (a) show(a); }';

    expect(effectsIn(source, { "show.ts": show })).toEqual(["2 database"]);
  });
});

it("the page is reached through a hook that uses another", () => {
  const others = {
    "width.ts": "export const useWidth = () => window.innerWidth;",
    "size.ts": `import { useWidth } from "./width"; export function useSize() {
      const width = useWidth(); const half = width / 2; return half > 1 ? half * 2 : 0; }`,
  };

  expect(inPage(page('import { useSize } from "./size";', "useSize()", "id"), others)).toEqual([
    "2 dom",
  ]);
});

it("a prop of a class component is handed in, whatever its name", () => {
  const source = `import React from "react"; export class Box extends React.Component {
    change(a) { if (a) this.props.debounce(a); } }`;

  expect(inPage(source)).toEqual([]);
});
