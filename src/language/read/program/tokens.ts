// What the readers of programs and LP files share in walking through tokens.
import { Refusal, spanning, type Span } from "../../../syntax/tree";
import type { Highlight } from "../reader";

export interface Token extends Span {
  /** What no pattern matches is a symbol too, and is refused when a grammar meets it. */
  kind: "number" | "word" | "string" | "symbol" | "comment";
  text: string;
  /** Whether a space comes before it. */
  spaced: boolean;
  /** For the first token of a line, how far it is indented. */
  indent?: number;
}

/** Sticky patterns, tried in order. What `space` matches is dropped, and begins no new line. */
export type Patterns = readonly (readonly [kind: Token["kind"] | "space", pattern: RegExp])[];

export const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
export const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;

const TAB_WIDTH = 8;
const FENCE = /^[ \t]*```.*/gm;

/** What word processors and web pages make of a program's characters. The length is kept. */
export const plainText = (text: string): string =>
  text
    .replace(/\r\n/g, " \n")
    .replace(/[\r\v\f\u0085\u2028\u2029]/g, "\n")
    .replace(/[^\S\n\t]|[\u200b\u2060]/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/[‘’′]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/∗/g, "*")
    .replace(FENCE, (fence) => " ".repeat(fence.length));

const SIGNS: Record<string, string> = { "≤": "<=", "≥": ">=", "=<": "<=", "=>": ">=" };

export function scan(written: string, patterns: Patterns): Token[] {
  const text = plainText(written);
  const all: Patterns = [["space", /[ \t]+/y], ...patterns, ["symbol", /[^]/uy]];
  const tokens: Token[] = [];
  let [from, spaced] = [0, false];
  let indent: number | undefined = 0;
  while (from < text.length) {
    if (text[from] === "\n") {
      [from, spaced, indent] = [from + 1, true, 0];
      continue;
    }
    for (const [kind, pattern] of all) {
      pattern.lastIndex = from;
      const found = pattern.exec(text)?.[0];
      if (!found) continue;
      const to = from + found.length;
      const spelling = kind === "symbol" ? (SIGNS[found] ?? found) : found;
      if (kind !== "space") tokens.push({ kind, text: spelling, from, to, spaced, indent });
      spaced = kind === "space" || kind === "comment";
      if (!spaced) indent = undefined;
      else if (kind === "space" && indent !== undefined)
        indent += found.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
      from = to;
      break;
    }
  }
  return tokens;
}

export const highlightsOf = (
  tokens: readonly Token[],
  isKeyword: (token: Token) => boolean,
): Highlight[] =>
  tokens.flatMap((token): Highlight[] => {
    const { kind, from, to } = token;
    if (kind === "comment") return [{ type: kind, from, to }];
    return kind === "word" && isKeyword(token) ? [{ type: "keyword", from, to }] : [];
  });

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** The first bracket that is found to lack its partner. */
function unclosedIn(tokens: readonly Token[]): Token | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.kind !== "symbol") continue;
    if (CLOSERS.has(token.text)) open.push(token);
    else if (/^[)\]}]$/.test(token.text)) {
      const opener = open.pop();
      if (opener && CLOSERS.get(opener.text) !== token.text) return opener;
    }
  }
  return open.at(-1);
}

/** Both keep every later walk over a tree well within the stack. */
const GREATEST_DEPTH = 60;
const MOST_OPERATIONS = 1000;

export class Cursor {
  protected readonly tokens: readonly Token[];
  protected at = 0;
  /** In the statement that is being read. */
  protected operations = 0;
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens.filter(({ kind }) => kind !== "comment");
  }

  get next(): Token | undefined {
    return this.tokens[this.at];
  }

  /** The tokens that have not been read. */
  get rest(): readonly Token[] {
    return this.tokens.slice(this.at);
  }

  protected get last(): Token {
    return this.tokens[this.at - 1];
  }

  protected get beginsLine(): boolean {
    return !this.next || this.next.indent !== undefined;
  }

  protected ahead(count: number): string {
    return this.tokens[this.at + count]?.text ?? "";
  }

  protected sees(...texts: string[]): boolean {
    return texts.includes(this.ahead(0));
  }

  protected take(...texts: string[]): boolean {
    return this.sees(...texts) && ++this.at > 0;
  }

  protected advance(): Token {
    if (!this.next) throw this.outOfPlace();
    return this.tokens[this.at++];
  }

  protected expect(text: string): void {
    if (!this.take(text)) throw this.outOfPlace(`“${text}” must come here`);
  }

  protected word(): Token {
    if (this.next?.kind !== "word") throw this.outOfPlace("a name must come here");
    return this.advance();
  }

  /** From there to the last token that was read. */
  protected since(first: Span): Span {
    return spanning(first, this.last);
  }

  /** A bracket that was left open is the likelier cause of anything that follows it. */
  protected refusal(cause: string, place: Span): Refusal {
    const opener = unclosedIn(this.tokens);
    return opener && opener.from <= place.from
      ? new Refusal(`this “${opener.text}” has no closing “${CLOSERS.get(opener.text)}”`, opener)
      : new Refusal(cause, place);
  }

  protected unfinished(advice?: string): Refusal {
    if (!this.last) return new Refusal("the text holds no problem", { from: 0, to: 0 });
    const cause = `something must follow “${this.last.text}”`;
    return this.refusal(advice ? `${cause}: ${advice}` : cause, this.last);
  }

  protected outOfPlace(advice?: string): Refusal {
    const { next } = this;
    if (!next) return this.unfinished(advice);
    if (/^\p{C}$/u.test(next.text)) {
      const code = next.text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
      return new Refusal(`an invisible character (U+${code}) stands here: delete it`, next);
    }
    const cause = `“${next.text}” is out of place`;
    return this.refusal(advice ? `${cause}: ${advice}` : cause, next);
  }

  protected deeper<T>(read: () => T): T {
    if (++this.depth > GREATEST_DEPTH)
      throw new Refusal(`it is nested past the limit of ${GREATEST_DEPTH} levels`, this.last);
    const result = read();
    this.depth--;
    return result;
  }

  protected countOperation(): void {
    if (++this.operations > MOST_OPERATIONS)
      throw new Refusal(`it has more than the limit of ${MOST_OPERATIONS} operations`, this.last);
  }
}
