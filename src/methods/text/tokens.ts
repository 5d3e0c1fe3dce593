// The tokens of a method's text. A symbol or a name has one spelling from here on.
import { Refusal, type Span } from "../../syntax/tree";

export interface Token extends Span {
  kind: "number" | "name" | "symbol";
  text: string;
  written: string;
}

const LETTERS = [..."αβγδεζηθικλμνξπρστυφχψω"];
const LETTER_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega".split(
    " ",
  );

/** "gamma" for γ. NFKC first makes one letter of µ and μ, and of ϵ and ε. */
export function canonicalName(written: string): string {
  const name = written.normalize("NFKC");
  const letter = LETTERS.indexOf(name[0]);
  return letter >= 0 && !/^.\p{L}/u.test(name) ? LETTER_NAMES[letter] + name.slice(1) : name;
}

/** γ for "gamma", and γ1 for "gamma1". */
export const symbolOf = (name: string): string =>
  name.replace(/^[a-z]+(?!\p{L})/u, (word) => LETTERS[LETTER_NAMES.indexOf(word)] ?? word);

const SPELLINGS: Record<string, string | undefined> = {
  ...{
    "−": "-",
    "–": "-",
    "·": "*",
    "⋅": "*",
    "×": "*",
    "∗": "*",
    "@": "*",
    "**": "^",
    "||": "‖",
    "∥": "‖",
  },
  ...{ "≤": "<=", "≥": ">=", "==": "=", ":=": "=", "←": "=", "〈": "⟨", "〉": "⟩" },
};

/**
 * In order: spaces, the adjoint, a name, a number, a raised exponent, a symbol. A star belongs to
 * the name before it only where it cannot be a product. A letter may have a hat, a tilde or a bar.
 */
const TOKEN = new RegExp(
  [
    /([\s\u200b\ufeff]+)/,
    /(L(?:[*∗](?!\*)|['′’ᵀ]|(?:\^[*T]|\.T)(?![\p{L}\d])|\^\*|\^\{[*T]\}))/u,
    /((?!ᵀ)\p{L}(?:(?!ᵀ)(?:[\p{L}\d_₀-₉]|[\u0302-\u0304]))*(?:\*(?=\s*(?:[-+−=,;)\]⟩>‖|/]|:=|$))(?![-+−]))?)/u,
    /((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)/,
    /(⁻?[⁰¹²³⁴-⁹]+)/,
    /(\*\*|\|\||[<>=:]=|[-+*/^=,;:()[\]{}<>|‖∥⟨⟩〈〉−–·⋅×∗@√≤≥←])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "uy",
);

export function tokensOf(line: string, offset: number): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < line.length;) {
    TOKEN.lastIndex = at;
    const [written, space, adjoint, name, number, raised] = TOKEN.exec(line) ?? [];
    const from = offset + at;
    if (!written) {
      const character = String.fromCodePoint(line.codePointAt(at) ?? 0);
      throw new Refusal(`“${character}” cannot stand here`, { from, to: from + character.length });
    }
    at += written.length;
    const push = (kind: Token["kind"], text: string) =>
      tokens.push({ kind, text, written, from, to: offset + at });
    if (space) continue;
    if (adjoint) push("name", "L*");
    // The paper calls the dual iterate v*.
    else if (name) push("name", name === "v*" ? "v" : canonicalName(name));
    else if (number) push("number", number);
    else if (raised) {
      push("symbol", "^");
      push("number", raised.normalize("NFKC").replace("−", "-"));
    } else push("symbol", SPELLINGS[written] ?? written);
  }
  return tokens;
}
