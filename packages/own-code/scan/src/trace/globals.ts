import { COMPUTED, type Module, type Slot, slotIn } from "../outline/model.ts";
import { GLOBAL_OBJECT } from "../outline/references.ts";
import { THROW } from "../outline/throwing-stub.ts";
import type { Outside } from "./value.ts";

const BUILT_IN =
  /^(Date|Math|URL|AbortSignal|Temporal|process|performance|crypto|fetch|WebSocket|EventSource|XMLHttpRequest|navigator|indexedDB|caches|sails|Meteor|(local|session)Storage|set(Timeout|Interval)|import\.meta|document|location|history|alert|confirm|prompt|matchMedia|getComputedStyle|requestAnimationFrame|\$|jQuery|(Resize|Intersection|Mutation)Observer|Image|Audio|Notification|FileReader)$/;

/** What a page's script tags usually provide. */
const FROM_SCRIPT_TAGS = new Map([
  ["_", "lodash"],
  ["axios", "axios"],
  ["io", "socket.io-client"],
  ["firebase", "firebase"],
  ["moment", "moment"],
  ["Parse", "parse"],
  ["Stripe", "stripe"],
  ["swal", "sweetalert"],
  ["Swal", "sweetalert2"],
]);

const OF_THE_LANGUAGE =
  /^([A-Z[]|clear|parse|is(NaN|Finite)|(en|de)codeURI|atob|btoa|console|structuredClone)/;

/** What is taken from `window`, and is neither the language's nor the project's own, is the page's. */
export function ofTheWindow(name: string): Outside[] {
  return OF_THE_LANGUAGE.test(name) ? [] : [{ kind: "outside", path: `window.${name}` }];
}

/** The globals that reach outside, and those that the project makes itself. */
export class Globals {
  private readonly slots = new Map<string, Slot>();

  constructor(modules: readonly Module[]) {
    // Older code puts a library in the place of Promise, which behaves the same.
    for (const [name, { values }] of modules.flatMap(({ globals }) => [...globals])) {
      if (name !== COMPUTED && name !== "Promise")
        slotIn(this.slots, name, "lasting").values.push(...values);
    }
  }

  builtIn(name: string): Outside | undefined {
    const isKnown = BUILT_IN.test(name) || GLOBAL_OBJECT.test(name) || name === THROW;
    const path = isKnown ? name : !this.slots.has(name) && FROM_SCRIPT_TAGS.get(name);
    return path ? { kind: "outside", path } : undefined;
  }

  slotNamed(name: string): Slot | undefined {
    return this.slots.get(name);
  }

  /** The slot that a write to this name on the global object changes. */
  slotToChange(name: string): Slot | undefined {
    return name === COMPUTED || this.builtIn(name)
      ? undefined
      : slotIn(this.slots, name, "lasting");
  }
}
