// A caption or a note: Markdown's emphasis, lists and links, round TeX. All other signs stay as typed,
// since a mathematician's *, _, # and < mostly mean something else.
import { Marked, Tokenizer, type MarkedToken, type Token } from "marked";
import { proseParts, type ProsePart } from "./prose";

/** How one kind of file writes each thing. Only `part` and a link's address get a person's own text. */
export interface ProseWriter {
  part(part: ProsePart): string;
  emphasis(content: string, strong: boolean): string;
  link(content: string, address: string): string;
  paragraph(content: string): string;
  /** `start` is null for bullets. */
  list(items: string[], start: number | null): string;
}

const SAFE_ADDRESS = /^(https?:\/\/|mailto:)\S+$/i;

/** The parser's time grows with the square of its signs, and a browser lays out only so deep. */
const MOST = { signs: 1000, characters: 50_000, depth: 12 };
const SIGN = /[*_[]|[-+]\s|\d[.)]\s/g;

/** Emphasis opens only where a word does, so 2*3*4, x_1 and (*) open none. */
const BEFORE_EMPHASIS = /^$|[\s(["“‘«—–\u2e80-\ud7ff\uff00-\uffef]/;
const EMPHASIS = /^[*_]+[^*_)\]},.;:]/;

/** The star of v*, L* and their kin closes nothing. In *x* the letter is itself emphasised. */
const STAR_OF_SYMBOL =
  /(?<=(?<![\p{L}'’])[abfgsvxyzL]|\^)(?<!(?:^|[\s(])(?:\*|\*{3}).)\*(?=(?:\*\*)?(?!\*))/gu;

const never = () => undefined;
const parser = new Marked({
  gfm: false,
  tokenizer: {
    ...{ heading: never, lheading: never, hr: never, blockquote: never, def: never },
    ...{ code: never, fences: never, codespan: never, html: never, tag: never, br: never },
    // False leaves the decision to the parser's own rule.
    escape: (source) => (/^\\[*_]/.test(source) ? false : undefined),
    emStrong: (source, _, before = "") =>
      BEFORE_EMPHASIS.test(before) && EMPHASIS.test(source) ? false : undefined,
    list(source) {
      // A lone line that starts with * or + is a footnote, or the rest of a sum.
      const isLone = /^ *[*+]/.test(source) && !/\n *[*+-] /.test(source);
      return isLone ? undefined : Tokenizer.prototype.list.call(this, source);
    },
  },
});

/** What the parser must not see is held back, behind its number between two private characters. */
const HELD = /\ue000(\d+)\ue001/;

export function writeProse(text: string, writer: ProseWriter): string {
  const held: ProsePart[] = [];
  const hold = (part: ProsePart) => `\ue000${held.push(part) - 1}\ue001`;
  const holdText = (text: string) => hold({ text });
  const source = proseParts(text)
    .map((part) => (part.tex ? hold(part) : part.text.replace(/[\ue000\ue001]/g, holdText)))
    .join("")
    .replace(STAR_OF_SYMBOL, holdText);

  const partsOf = (masked: string): ProsePart[] =>
    masked.split(HELD).map((piece, i) => (i % 2 ? held[Number(piece)] : { text: piece }));

  /** A displayed formula has its own line already. */
  const asTyped = (masked: string) =>
    partsOf(masked)
      .map(({ text, tex }, i, all) => {
        if (!tex && all[i - 1]?.tex === "displayed") text = text.trimStart();
        if (!tex && all[i + 1]?.tex === "displayed") text = text.trimEnd();
        return text && writer.part({ text, tex });
      })
      .join("");

  const all = (tokens: Token[], depth: number) =>
    tokens.map((token) => one(token as MarkedToken, depth + 1)).join("");

  function one(token: MarkedToken, depth: number): string {
    if (depth > MOST.depth) return asTyped(token.raw);
    switch (token.type) {
      case "space":
        return "";
      case "paragraph":
        return writer.paragraph(all(token.tokens, depth));
      case "list":
        return writer.list(
          token.items.map(({ tokens }) => all(tokens, depth)),
          token.ordered ? Number(token.start) : null,
        );
      case "em":
      case "strong":
        return writer.emphasis(all(token.tokens, depth), token.type === "strong");
      case "link": {
        const address = partsOf(token.href)
          .map(({ text, tex }) => (tex ? `$${text}$` : text))
          .join("");
        return SAFE_ADDRESS.test(address)
          ? writer.link(all(token.tokens, depth), address)
          : asTyped(token.raw);
      }
      case "escape":
        return asTyped(token.text);
      case "text":
        return token.tokens ? all(token.tokens, depth) : asTyped(token.raw);
      default:
        return asTyped(token.raw);
    }
  }

  const isLight =
    source.length <= MOST.characters && (source.match(SIGN)?.length ?? 0) <= MOST.signs;
  return isLight ? all(parser.lexer(source), 0) : writer.paragraph(asTyped(source));
}
