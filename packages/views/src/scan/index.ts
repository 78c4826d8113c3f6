// An entry of its own, so that `kata scan` loads none of the code that runs tests.
export { count } from "../wording.ts";
export { scanJson } from "./json.ts";
export { scanSarif } from "./sarif.ts";
export { newFindingsView, scanView } from "./terminal.ts";
