import { decodeText } from "./text.ts";

/** Undefined for a file that is missing, or is not JSON. */
export function parseOrNothing(bytes: Uint8Array | undefined): unknown {
  try {
    return JSON.parse((bytes && decodeText(bytes)) ?? "");
  } catch {
    return undefined;
  }
}
