// The tables of the `globals` package are large, so they are loaded only for an unusual name.
import { createRequire } from "node:module";

const load = createRequire(import.meta.url);

type Tables = Record<"builtin" | "node" | "amd" | "browser" | "serviceworker", object>;

const USUAL =
  /^(Array|Boolean|Error|JSON|Map|Number|Object|Promise|RegExp|Set|String|console|undefined|require|arguments|(import|new)\.\w+)$/;
/** These only calculate, or give a framework. */
const LIBRARIES = /^(React|ReactDOM|angular|Backbone|Vue|Ember|Handlebars|d3|THREE|Bun|Deno)$/;

/** A test has it too, or has no need to replace it. */
export function isEverywhere(name: string): boolean {
  return USUAL.test(name) || LIBRARIES.test(name) || isIn(["builtin", "node", "amd"], name);
}

export function isOfThePage(name: string): boolean {
  return isIn(["browser", "serviceworker"], name);
}

function isIn(places: readonly (keyof Tables)[], name: string): boolean {
  const tables = load("globals") as Tables;
  return places.some((place) => Object.hasOwn(tables[place], name));
}
