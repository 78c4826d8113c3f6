import { decodeText } from "@katas/system";
import { Parser } from "@katas/scan";
import type { Node, Program } from "oxc-parser";
import { Refusal } from "../refusal.ts";
import { type DecodedFile, decodeFile } from "./encoding.ts";
import { type Located, nodesIn } from "./tree.ts";

/** A source file of the user's, with the habits that new code in it has to follow. */
export class UserFile {
  readonly text: string;
  readonly encode: DecodedFile["encode"];
  readonly program: Program;
  readonly nodes: Located[];
  readonly isTypeScript: boolean;
  /** False for Flow and other syntax that only Babel reads. */
  readonly isStandard: boolean;
  readonly lineEnd: string;
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: string;
  private readonly scanDropsReturns: boolean;

  /** @param name its path as the user is shown it */
  constructor(
    readonly path: string,
    readonly name: string,
    bytes: Buffer,
  ) {
    ({ text: this.text, encode: this.encode } = decodeFile(bytes));
    this.scanDropsReturns = decodeText(bytes) !== undefined;
    const { program, errors } = new Parser().parse(path, this.text);
    this.program = program;
    this.isStandard = errors.length === 0;
    this.nodes = nodesIn(this.program);
    this.isTypeScript = /\.[cm]?tsx?$/.test(path);
    this.lineEnd = /\r\n|\r|\n/.exec(this.text)?.[0] ?? "\n";
    this.indent = /^[^*\r\n]*\{[\r\n]+(\t| +)[^\s*]/m.exec(this.text)?.[1] ?? "  ";
    const strings = this.nodes.filter(
      ({ node, around }) =>
        node.type === "Literal" &&
        typeof node.value === "string" &&
        around.at(-1)?.type !== "JSXAttribute",
    );
    const statements = this.nodes.filter(({ node }) =>
      /^(Expression|Return)Statement$|^ImportDeclaration$/.test(node.type),
    );
    this.quote = mostly(strings, ({ node }) => this.text[node.start] === '"') ? '"' : "'";
    this.semicolon = mostly(statements, ({ node }) => this.text[node.end - 1] === ";") ? ";" : "";
  }

  /** The scan reads a line end as one character. */
  offsetFromScan(offset: number): number {
    if (!this.scanDropsReturns) return offset;
    let shifted = offset;
    for (
      let at = this.text.indexOf("\r\n");
      at >= 0 && at < shifted;
      at = this.text.indexOf("\r\n", at + 2)
    )
      shifted++;
    return shifted;
  }

  offsetForScan(offset: number): number {
    return this.scanDropsReturns
      ? this.text.slice(0, offset).replaceAll("\r\n", "\n").length
      : offset;
  }

  textOf({ start, end }: Pick<Node, "start" | "end">): string {
    return this.text.slice(start, end);
  }

  lineOf(offset: number): number {
    return this.text.slice(0, offset).split(/\r\n|\r|\n/).length;
  }

  /** The spaces at the start of the line that holds this offset. */
  indentAt(offset: number): string {
    return /[ \t]*/y.exec(this.text.slice(this.lineStartOf(offset)))?.[0] ?? "";
  }

  /** The end of the line, if only a `//` comment follows this offset there. Otherwise the offset. */
  pastComment(offset: number): number {
    return offset + (/^[ \t]*\/\/.*/.exec(this.text.slice(offset))?.[0].length ?? 0);
  }

  lineStartOf(offset: number): number {
    return offset === 0
      ? 0
      : Math.max(...["\n", "\r"].map((end) => this.text.lastIndexOf(end, offset - 1))) + 1;
  }

  /** New code, written with a tab for each level, as this file would have it. Its first line gets no margin. */
  styled(lines: readonly string[], margin = ""): string {
    return lines
      .map(
        (line, index) =>
          (line && index > 0 ? margin : "") +
          line.replace(/^\t+/, (tabs) => this.indent.repeat(tabs.length)),
      )
      .join(this.lineEnd);
  }

  quoted(word: string): string {
    return this.quote + word.replaceAll(/["'\\]/g, "\\$&") + this.quote;
  }

  /** A name that appears nowhere in the file, nor among the others given. */
  freshName(wish: string, others: readonly string[] = []): string {
    const isTaken = (name: string): boolean =>
      others.includes(name) ||
      this.nodes.some(({ node }) => "name" in node && node.name === name) ||
      new RegExp(`\\b(type|interface)\\s+${name}\\b`).test(this.text);
    let name = wish;
    for (let n = 2; isTaken(name); n++) name = `${wish}${n}`;
    return name;
  }

  refusal(at: { start: number }, reason: string, kata: string, advice?: string): Refusal {
    return new Refusal(`${this.name}:${this.lineOf(at.start)}`, reason, kata, advice);
  }
}

function mostly<T>(items: readonly T[], holds: (item: T) => boolean): boolean {
  return items.filter(holds).length * 2 >= items.length;
}
