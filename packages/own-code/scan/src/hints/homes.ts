import { basename, dirname } from "node:path";
import type { Module, Slot } from "../outline/model.ts";
import type { Value } from "../trace/value.ts";

/** Knows the file at whose top a shared value is kept. */
export class Homes {
  private readonly bySlot = new Map<Slot, Module>();

  constructor(modules: readonly Module[]) {
    for (const module of modules) {
      for (const { slots } of [module.scope, { slots: module.exports.statics }]) {
        for (const slot of slots.values()) this.bySlot.set(slot, module);
      }
    }
  }

  ofSlot(slot: Slot): Module | undefined {
    return this.bySlot.get(slot);
  }

  /** Past the files that only import it. */
  of({ holders = [] }: Value): Module | undefined {
    return holders.map((slot) => this.bySlot.get(slot)).findLast(Boolean);
  }
}

/** The folder and the name of a file, such as `models/user`, which often say what it is for. */
export function placeOf({ path }: Module): string {
  return `${basename(dirname(path))}/${basename(path).replace(/\.\w+$/, "")}`;
}
