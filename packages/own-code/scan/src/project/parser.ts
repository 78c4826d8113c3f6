import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from "oxc-parser";

/** The parser is native code, where running out of stack ends the process. */
const DEEPEST_NESTING = 1000;

export class Parser {
  private options?: ParserOptions;

  /** Throws a RangeError for code that is nested too deeply. */
  parse(path: string, source: string): ParseResult {
    if (nestsTooDeeply(source)) throw new RangeError(`${path} is nested too deeply`);
    this.options ??= { preserveParens: false, rawTransfer: canTransferRaw(path) };
    if (isTypeScript(path)) return parseSync(path, source, this.options);
    // A .js file may hold JSX, and may be a module or CommonJS with a top-level return.
    const options: ParserOptions = { ...this.options, lang: "jsx" };
    const result = parseSync(path, source, { ...options, sourceType: "unambiguous" });
    if (result.errors.length === 0) return result;
    const retry = parseSync(path, source, { ...options, sourceType: "commonjs" });
    return retry.errors.length === 0 ? retry : result;
  }
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

/**
 * Raw transfer is quicker, but reserves more address space than some machines allow.
 * @param path the first file. Each language loads a large reader, so the trial uses that file's.
 */
function canTransferRaw(path: string): boolean {
  try {
    return rawTransferSupported() && parseSync(path, "", { rawTransfer: true }).errors.length === 0;
  } catch {
    return false;
  }
}

function nestsTooDeeply(source: string): boolean {
  let depth = 0;
  for (let at = 0; at < source.length && depth <= DEEPEST_NESTING; at++) {
    const sign = source[at];
    if (sign === "(" || sign === "[" || sign === "{") depth++;
    else if (sign === ")" || sign === "]" || sign === "}") depth--;
  }
  return depth > DEEPEST_NESTING;
}
