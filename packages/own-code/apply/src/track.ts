import { hardwiredOnDisk, Parser, type ScannedSubject } from "@katas/scan";
import type { Files } from "@katas/system";
import type { Class } from "oxc-parser";
import { locateSubject } from "./locate.ts";
import { Refusal } from "./refusal.ts";
import { findSeams } from "./seams/find-seams.ts";
import type { Seam } from "./seams/seam.ts";
import { Signatures } from "./seams/signatures.ts";
import type { StageWords } from "./seams/stages.ts";
import { isFunction } from "./syntax/tree.ts";
import { UserFile } from "./syntax/user-file.ts";
import { parameterizeConstructor } from "./techniques/constructor-parameter.ts";
import { addDefaultParameter } from "./techniques/default-parameter.ts";
import { extractFunctions } from "./techniques/extract-function.ts";
import { memberAt, TRY_FUNCTIONS } from "./techniques/instances.ts";
import { addOptionalProp } from "./techniques/optional-prop.ts";
import type { EditPlan, SubjectInFile } from "./techniques/technique.ts";
import { wrap } from "./techniques/wrap.ts";
import { testHabitsOf } from "./test-file/habits.ts";
import { testFileText } from "./test-file/test-file.ts";
import { EventEmitter } from "node:events";
import { join } from "node:path";

export const APPLIED_TECHNIQUES = ["wrap", "functional-injection", "ripple-free-di"] as const;
export type AppliedTechnique = (typeof APPLIED_TECHNIQUES)[number];

export interface WrittenStage extends StageWords {
  /** The one file that it changes or adds. */
  path: string;
  content: Buffer;
}

export interface WrittenTrack {
  subject: string;
  technique: AppliedTechnique;
  /** The subject's file, as it is now. */
  path: string;
  original: Buffer;
  stages: WrittenStage[];
}

export interface TrackRequest {
  /** The folder that was scanned. */
  folder: string;
  scanned: ScannedSubject;
  technique: AppliedTechnique;
  hasOriginalTypes?: boolean;
}

/** Works out the stages, or throws a Refusal. It writes nothing. */
export function writeTrack(files: Files, request: TrackRequest): WrittenTrack {
  const { folder, scanned, technique, hasOriginalTypes = false } = request;
  const path = join(folder, scanned.group.file);
  const original = files.read(path) ?? Buffer.alloc(0);
  const file = new UserFile(path, scanned.group.file, original);
  const subject = locateSubject(file, scanned);
  const inherited =
    scanned.foreignParents.length > 0 ? Object.getOwnPropertyNames(EventEmitter.prototype) : [];
  const seams = findSeams(file, subject.node, scanned.reaches, new Signatures(files), {
    prefersObjects: technique === "ripple-free-di",
    hasOriginalTypes,
    isReact: scanned.servesAs === "component",
    takenNames:
      technique === "wrap" ? [...scanned.memberNames, ...inherited, ...propertiesOfThis(file)] : [],
  });
  if (seams.length === 0) throw nothingToReplace(file, scanned);
  const plan = planFor(subject, technique, seams);
  const stages = plan.stages.map(({ text, ...words }) => ({
    ...words,
    path,
    content: file.encode(text),
  }));
  requireNothingLeft(files, file, plan, folder);

  const hasJsx = plan.test.build("").some((line) => line.includes("/>"));
  const habits = testHabitsOf(files, file, subject.name, hasJsx);
  const test: WrittenStage = {
    title: `Add a test that builds ${subject.name} with stubs`,
    lesson:
      "Each seam has a stub, which throws until you give it an answer. The cases are left to do, so the test claims nothing yet. No production code changes.",
    path: habits.path,
    content: Buffer.from(
      testFileText(file, subject.name, seams, plan.test, habits, scanned.reachesOnImport),
    ),
  };
  return { subject: subject.name, technique, path, original, stages: [...stages, test] };
}

function planFor(
  subject: SubjectInFile,
  technique: AppliedTechnique,
  seams: readonly Seam[],
): EditPlan {
  const { file, node, scanned, name } = subject;
  if (node.type === "ClassDeclaration" || node.type === "ClassExpression") {
    if (technique === "wrap") return wrap(subject, node, seams);
    const byMethod =
      technique === "functional-injection" && canTakeParameters(subject, node, seams);
    return byMethod
      ? extractFunctions(subject, seams)
      : parameterizeConstructor(subject, node, seams);
  }
  if (technique === "wrap")
    throw file.refusal(
      node,
      `${name} is not a class, so a test has nothing to subclass.`,
      "trial-expiry",
      TRY_FUNCTIONS,
    );
  const isReact = scanned.servesAs === "component";
  if (isReact && isFunction(node) && /^[A-Z]/.test(name))
    return addOptionalProp(subject, node, seams);
  const callsHooks = /\buse[A-Z]\w*(<.*>)?\(/.test(file.textOf(node));
  if (isReact && callsHooks && !/^use[A-Z]/.test(name)) {
    throw file.refusal(
      node,
      "This calls hooks, but has no name by which React's rules know a component or a hook.",
      "parcel-tracker",
    );
  }
  if (technique === "functional-injection") return extractFunctions(subject, seams);
  if (isFunction(node)) return addDefaultParameter(subject, node, seams);
  throw file.refusal(
    node,
    `${name} is an object, so it has no constructor.`,
    "trial-expiry",
    TRY_FUNCTIONS,
  );
}

/** Each method that reaches out is one that a test would call itself. */
function canTakeParameters(
  { file, scanned }: SubjectInFile,
  node: Class,
  seams: readonly Seam[],
): boolean {
  return seams
    .flatMap(({ uses }) => uses)
    .every((use) => {
      const member = memberAt(node, use);
      if (member?.type !== "MethodDefinition" || member.kind !== "method") return false;
      const uses = scanned.uses.get(file.offsetForScan(member.value.start)) ?? [];
      const isPublic =
        (member.accessibility ?? "public") === "public" && member.key.type === "Identifier";
      return (
        member.static ||
        (isPublic &&
          uses.every(({ how, isOwn }) => !isOwn && (how === "called" || how === "bound")))
      );
    });
}

function propertiesOfThis(file: UserFile): string[] {
  return [...file.text.matchAll(/\bthis\.([\w$]+)/g)].map(([, name = ""]) => name);
}

/** The same analysis that found the calls has to find none afterwards. */
function requireNothingLeft(files: Files, file: UserFile, plan: EditPlan, folder: string): void {
  for (const { text } of plan.stages) {
    const [error] = new Parser().parse(file.path, text).errors;
    if (error)
      throw new Refusal(
        file.name,
        `The edited file would not parse: ${error.message}`,
        "trial-expiry",
      );
  }
  const text = plan.stages.at(-1)?.text ?? "";
  const edited = {
    exists: (path: string) => files.exists(path),
    sizeOf: (path: string) => files.sizeOf(path),
    list: (path: string) => files.list(path),
    read: (path: string) => (path === file.path ? file.encode(text) : files.read(path)),
  };
  const left = hardwiredOnDisk(edited, folder, [file.name], []).find(({ group }) =>
    plan.groups.includes(group),
  );
  if (!left) return;
  const line = text.split(/\r\n|\r|\n/)[left.line - 1]?.trim() ?? "";
  throw stillHardwired(file, file.lineOf(Math.max(0, file.text.indexOf(line))), left.call);
}

function nothingToReplace(file: UserFile, { group, reaches }: ScannedSubject): Refusal {
  const [first] = group.findings;
  const code = first?.chains[0]?.steps[0]?.code ?? "This";
  if (!reaches[0]?.isProbe) return stillHardwired(file, first?.line ?? 1, code);
  return new Refusal(
    `${file.name}:${first?.line ?? 1}`,
    `This only asks whether ${code} exists, and a seam that gives it would throw where it does not.`,
    group.kata,
    "Move the question into a function of its own first.",
  );
}

function stillHardwired(file: UserFile, line: number, code: string): Refusal {
  return new Refusal(
    `${file.name}:${line}`,
    `${code} reaches outside through a value that this code does not get by name, so there is no place for a seam.`,
    "order-service",
  );
}
