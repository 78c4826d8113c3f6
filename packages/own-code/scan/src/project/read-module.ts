import { decodeText } from "@katas/system";
import { type Module, spell, type UseSite } from "../outline/model.ts";
import { outline } from "../outline/outline.ts";
import { parseWithBabel } from "./babel-syntax.ts";
import { IGNORE_MARK, obeyComments } from "./ignore-comments.ts";
import { type Limits, megabytes } from "./limits.ts";
import { isTypeScript, type Parser } from "./parser.ts";
import type { SourceFiles } from "./source-files.ts";

export type ReadOutcome = { module: Module; isLeftAlone: boolean } | { problem: string };

const OPENING_COMMENTS = /^(\s*(#!.*|\/\/.*|\/\*[^]*?\*\/))+/;
const GENERATED_MARK =
  /@generated|auto-?generated|(code|file (is|was)|automatically) generated|generated? by \S*(gen|swagger|openapi)/i;
const COMPILED = /^\/\/# sourceMappingURL=/m;
const DECLARES_TESTS = /^(describe|suite|it|test)(\.(describe|only|skip|serial|each\(\)))?$/;
const FOR_TESTS =
  /^(vitest|chai|sinon|supertest|enzyme|nock|msw|node:test|@jest\/globals|@nestjs\/testing|@testing-library\/.*)$/;
const VERSION = /\bv?\d+\.\d+\.\d+\b/;
const MINIFIED_LINE_LENGTH = 300;
const MOST_LINES_IN_A_SCRIPT = 2500;
const MOST_NAMES_OF_A_LIBRARY = 20;

export function readModule(
  files: SourceFiles,
  parser: Parser,
  path: string,
  limits: Limits,
): ReadOutcome {
  try {
    if ((files.sizeOf(path) ?? 0) > limits.fileBytes) {
      return { problem: `is larger than the limit of ${megabytes(limits.fileBytes)}` };
    }
    const bytes = files.read(path);
    if (!bytes) return { problem: "could not be read" };
    // What an old encoding garbles is comments and strings, which the scan does not need.
    const source = decodeText(bytes) ?? bytes.toString("latin1");
    const byOxc = parser.parse(path, source);
    const [error] = byOxc.errors;
    const parsed = error ? !isTypeScript(path) && parseWithBabel(source) : byOxc;
    if (parsed) {
      const module = outline(path, source, parsed.program);
      if (source.includes(IGNORE_MARK)) obeyComments(module, source, parsed.comments);
      return {
        module,
        isLeftAlone: isGenerated(source) || isLibrary(source, module) || isTest(module),
      };
    }
    const line = source.slice(0, error?.labels[0]?.start).split("\n").length;
    return { problem: `does not parse (line ${line}: ${error?.message})` };
  } catch (error) {
    if (error instanceof RangeError) return { problem: "is nested too deeply" };
    if (error instanceof Error && "code" in error) return { problem: "could not be read" };
    throw error;
  }
}

function isGenerated(source: string): boolean {
  if (GENERATED_MARK.test(openingOf(source)) || COMPILED.test(source.slice(-300))) return true;
  return source.length > 2000 && source.length / source.split("\n").length > MINIFIED_LINE_LENGTH;
}

/** One that was copied in has a banner with its version, fits any loader, or is one huge script. */
function isLibrary(source: string, { imports, exports, lineStarts, scope }: Module): boolean {
  // Some projects put such a banner on every file of their own.
  if ([...imports.keys()].some((specifier) => /^(\.|[@~]\/|#)/.test(specifier))) return false;
  const opening = openingOf(source);
  const hasBanner = VERSION.test(opening) && /licen[cs]e|copyright|\(c\)/i.test(opening);
  const isHugeScript =
    imports.size === 0 &&
    exports.statics.size === 0 &&
    scope.slots.size <= MOST_NAMES_OF_A_LIBRARY &&
    lineStarts.length > MOST_LINES_IN_A_SCRIPT;
  return hasBanner || isHugeScript || /&&\s*define\.amd\b/.test(source);
}

/** Whatever its name is. */
function isTest({ units: [top], loads }: Module): boolean {
  const declaresTests = ({ expr }: UseSite): boolean =>
    expr.kind === "call" &&
    DECLARES_TESTS.test(spell(expr.callee)) &&
    expr.args.at(-1)?.kind === "shape";
  return (
    [...loads].some((name) => FOR_TESTS.test(name)) || (top?.sites.some(declaresTests) ?? false)
  );
}

function openingOf(source: string): string {
  return OPENING_COMMENTS.exec(source.slice(0, 2000))?.[0] ?? "";
}
