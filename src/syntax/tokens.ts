// ASCII, Unicode and LaTeX, as one stream of tokens. A symbol has one spelling from here on.
import { Refusal, type Span } from "./tree";

export interface Token extends Span {
  kind: "number" | "word" | "symbol";
  text: string;
  /** Whether a space comes before it, which parts entries within square brackets. */
  spaced: boolean;
  /** How it was spelt, where that is not `text`. */
  written?: string;
}

/** A token in the person's own spelling, for a message. */
export const typed = ({ text, written }: Token): string => written ?? text;

/** The partner of an opening bracket or bar, spelt as that was. */
export const typedCloser = (opener: Token): string =>
  typed(opener)
    .replace(/^\\(left|begin)/, (_, side) => (side === "left" ? "\\right" : "\\end"))
    .replace(/\\l(?=[vV]ert|angle|brace)/, "\\r")
    .replace(/[([{⟨]$/, (sign) => ")]}⟩"["([{⟨".indexOf(sign)]);

/** Pairs "spelling:meaning". A spelling with no meaning is passed over like a space. */
export const spellings = (pairs: string): [string, string][] =>
  pairs
    .trim()
    .split(/\s+/)
    .map((pair) => {
      const colon = pair.lastIndexOf(":");
      return [pair.slice(0, colon), pair.slice(colon + 1)];
    });

export const SPELLINGS: ReadonlyMap<string, string> = new Map(
  spellings(String.raw`
    **:^ −:- –:- ·:* ⋅:* ∗:* ×:* ÷:/ ⁄:/ π:pi √:sqrt ∛:cbrt ∣:| \cdot:* \times:* \div:/
    \dfrac:\frac \tfrac:\frac \frac:\frac \vert:| \lvert:| \rvert:|
    $: ~: \,: \;: \:: \!: \quad: \qquad: \left: \right: \displaystyle: \textstyle:`),
);

/** Commands that only choose a typeface for what is in their braces. */
const TYPEFACE = /\\(?:text[a-z]*|math(?!op)[a-z]+|mbox|operatorname\*?|boldsymbol|bm|vec)\s*\{/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−–]?\d+)?/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿˣ]+/y;
const FRACTION = /[¼-¾⅐-⅞]/y;
const SPACE = /(?:[^\S\n]|\\ |[\u200b\u2061-\u2063])+/y;

export interface Lexicon {
  /** Sticky patterns. */
  word: RegExp;
  symbol: RegExp;
  spellings: ReadonlyMap<string, string>;
}

export function tokenize(source: string, lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  /** For each open brace, whether it belongs to a typeface. */
  const braces: boolean[] = [];
  let [from, to, spaced] = [0, 0, false];

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = from;
    const text = pattern.exec(source)?.[0];
    if (text) to = from + text.length;
    return text;
  }
  function push(kind: Token["kind"], text: string, written?: string) {
    tokens.push({ kind, text, from, to, spaced, written });
    spaced = false;
  }
  function pushBraced(text: string) {
    for (const token of tokenize(`{${text.normalize("NFKC")}}`, lexicon))
      push(token.kind, token.text);
  }

  for (; from < source.length; from = to) {
    let text: string | undefined;
    if (match(SPACE)) spaced = true;
    else if (match(TYPEFACE)) braces.push(true);
    else if ((text = match(NUMBER))) push("number", text.replace(/[−–]/, "-"));
    else if ((text = match(FRACTION))) pushBraced(text);
    else if ((text = match(SUPERSCRIPT))) {
      push("symbol", "^");
      pushBraced(text);
    } else if ((text = match(lexicon.word))) push("word", text);
    else if ((text = match(lexicon.symbol))) {
      if (text === "{") braces.push(false);
      if (text === "}" && braces.pop()) continue;
      const meaning = lexicon.spellings.get(text) ?? text.replace(/^\\(?=[a-z]+$)/i, "");
      const sizing = /\\(?:left|right)$/.exec(source.slice(Math.max(0, from - 6), from))?.[0] ?? "";
      if (meaning) push(/^\p{L}/u.test(meaning) ? "word" : "symbol", meaning, sizing + text);
      else spaced = true;
    } else {
      const character = String.fromCodePoint(source.codePointAt(from) ?? 0);
      throw new Refusal(`“${character}” cannot stand here`, { from, to: from + character.length });
    }
  }
  return tokens;
}
