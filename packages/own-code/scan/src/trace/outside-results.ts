// What a call into a package gives back: a client, a record, a setting, or nothing worth following.
import type { Call } from "../outline/model.ts";
import {
  buildsQuery,
  effectOfCall,
  givesClient,
  givesReply,
  isDateLibrary,
  isModel,
  isOnPlainData,
} from "./known-calls.ts";
import { effectOfPackage } from "./known-packages.ts";
import { COPY } from "./outside.ts";
import type { Outside, Value } from "./value.ts";

const MAKES_TOOL =
  /^(nanoid\.customAlphabet|rand-token\.generator|ulid\.\w*[fF]actory|short-uuid|multer|csrf|form-data|@uploadthing\/react\.generate\w+|hyperid|electron\.(BrowserWindow|Tray)|next-auth|gm|history\.create(Browser|Hash)?History)$|^@reduxjs\/toolkit\.query\..*(createApi|injectEndpoints|enhanceEndpoints)$|^(simple-git(\.simpleGit)?|fluent-ffmpeg)$/;

export function resultOfOutside(target: Outside, call: Call): Value[] {
  const { path, form, declared, unknown, seam, state } = target;
  if (form === "record") return [target];
  if (state && /\.(start|onTransition|setMaxListeners)$/.test(path))
    return [{ ...target, path: "shared.store" }];
  if (state) return /\.store(\.getState)?$/.test(path) ? state : [];
  if (form || declared === "harmless" || isOnPlainData(path)) return [];
  if (!declared && givesReply(path)) return [{ kind: "outside", path, form: "reply", seam }];
  if (declared ?? unknown) return seemsToMakeClient(target, call) ? [madeBy(target, call)] : [];
  // It has no source, because to convert a date is not to fetch a collaborator.
  if (isDateLibrary(path)) return [{ kind: "outside", path: `${path}.date`, seam }];
  const listed = effectOfPackage(path);
  if (listed === "environment") return path.startsWith("dotenv") ? [] : [COPY];
  const effect = listed ?? effectOfCall(path, 1);
  if (effect === "database" || effect === "network") return resultOfClient(target, call, effect);
  return MAKES_TOOL.test(path) || (listed && call.kind === "new") ? [madeBy(target, call)] : [];
}

function resultOfClient(target: Outside, call: Call, effect: "database" | "network"): Value[] {
  const { path, seam, source } = target;
  const isAwaited = call.site?.isAwaited ?? false;
  const attached = target.attached ?? call.site?.unit.module.attached;
  const record: Outside = { kind: "outside", path, form: "record", seam, attached };
  const made = madeBy(target, call);
  if (isModel(path)) return [call.kind === "new" ? record : { ...made, attached }];
  if (buildsQuery(path)) return [isAwaited ? record : made];
  const makesClient = call.kind === "new" ? effectOfCall(path, 1) : givesClient(path);
  // `await knex("loans")` calls a client that was made earlier.
  const runsQuery = effect === "database" && source && isAwaited && !path.includes(".");
  if (makesClient && !runsQuery) return [made];
  return effect === "database" && effectOfCall(path, 1) ? [record] : [];
}

/** With only its name to go by. A getter that is awaited more likely gives data. */
function seemsToMakeClient({ path, source }: Outside, call: Call): boolean {
  const isMaker = call.kind === "new" || givesClient(path) || /\.(get|init|make)\w*$/.test(path);
  if (call.site?.isAwaited) return isMaker && !/\.get/.test(path);
  return isMaker || source !== undefined;
}

function madeBy(target: Outside, call: Call): Outside {
  const { path, declared, unknown, guessed, seam } = target;
  // What a shared client gives is shared too; what a driver makes is new.
  const holders = target.source && !unknown ? target.holders : undefined;
  return { kind: "outside", path, declared, unknown, guessed, seam, holders, source: call };
}
