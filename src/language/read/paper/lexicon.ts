// The words and symbols of a typed problem or a pasted matrix.
import { SPELLINGS, spellings, tokenize, type Lexicon, type Token } from "../../../syntax/tokens";
import { Refusal, type Span } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";
import { greekLetter } from "./words";

const LETTER = String.raw`(?![πΣ])[\p{Lu}\p{Ll}\p{Lo}]`;
const LIBRARY = String.raw`(?:np|numpy|cp|cvx|cvxpy|math|torch|jnp|scipy)\.(?:linalg\.)?`;

const LEXICON: Lexicon = {
  word: new RegExp(
    String.raw`[sS]\. ?[tT]\b\.?|w\.r\.t\.?|(?:${LIBRARY})?${LETTER}(?:${LETTER}|[\p{M}\d₀-₉ᵢⱼₖ]|_(?=[\p{L}\d]))*`,
    "uy",
  ),
  symbol:
    /\\(?:begin|end)\{[a-z*]*\}|\\[a-z]+|\\[\\,;:!|{}[\]()$&]|\*\*|->|[<>=!~:]=|=[<>]|\.(?:[*/^']|T\b)|[₀-₉]+|[-+*/^(),|{}[\]_$~&'@<>=:;.\n−–—·⋅∗×÷⁄π√∛∣‖∥≤≥≦≧⩽⩾⪯⪰≠∈∞∂∇Σ∑⟨⟩ᵀ⊤′’…⋯⊙∘∀→₊€£]/iy,
  spellings: new Map([
    ...SPELLINGS,
    ...spellings(String.raw`
      ≤:<= ≦:<= ⩽:<= ⪯:<= =<:<= \le:<= \leq:<= \leqslant:<= \leqq:<= \preceq:<= \lt:<
      ≥:>= ≧:>= ⩾:>= ⪰:>= =>:>= \ge:>= \geq:>= \geqslant:>= \geqq:>= \succeq:>= \gt:>
      ==:= :=:= \coloneqq:= ≠:!= ~=:!= \ne:!= \neq:!= ∈:in ∞:inf \infty:inf —:-
      ∥:‖ \|:‖ \Vert:‖ \lVert:‖ \rVert:‖ \mid:| \{:{ \}:} \langle:⟨ \rangle:⟩
      ᵀ:' .':' .T:' ′:' ’:' ⊤:T \top:T \intercal:T \prime:T ⊙:.* ∘:.* \odot:.* \circ:.*
      ∂:subdifferential ∇:subdifferential \partial:subdifferential \nabla:subdifferential
      Σ:sum ∑:sum ∀:forall ⋯:… \dots:… \ldots:… \cdots:… \to:→ \rightarrow:→ \cr:\\
      \[: \]: \(: \): \$: \&: €: £: \limits: \nolimits: \mathop: \hline: \nonumber: \notag: \enspace:
      \big: \Big: \bigg: \Bigg: \bigl: \bigr: \Bigl: \Bigr: \biggl: \biggr: \rm: \bf:
      \mathbf: \mathrm: \mathit: \mathbb: \boldsymbol: \bm: \vec: ->:→ \longrightarrow:→`),
    ["·", "·"],
    ["⋅", "·"],
    ["\\cdot", "·"],
  ]),
};

/** LaTeX commands that are read as the same word, besides functions and Greek letters. */
const WORD_COMMANDS = /^(in|inf|pi|forall|underset|st|arg|(arg)?m(in|ax)(imi[sz]e)?)$/;

const COMMENT = /(?<!\\)(?:#|(?<!\d)%|\/\/).*/g;
/** What holds a problem together in LaTeX, CVX or CVXPY, and says nothing about it. */
const SCAFFOLDING = new RegExp(
  [
    /\\(?:label|tag|hspace|vspace)\*?\{[^{}\n]*\}/,
    /(?<=\\begin\{(?:array|alignat\*?|alignedat|tabular)\})\{[^{}\n]*\}/,
    /(?<=\\\\)\[\d[\w.]*\]|\\(?:left|right)\./,
    /^[ \t]*(?:```|import |from \w+ import |print\(|cvx_begin|cvx_end|(?:\w+ *= *)?\w+\.solve\().*/,
    /^[ \t]*\w+ *= *(?:\w+\.)?Problem\((?!.*imize).*/,
    /^[ \t]*(?:\w+ *= *)?(?:\w+\.)?Problem(?=\()/,
    /^[ \t]*\w+ *= *(?=(?:\w+\.)?M(?:in|ax)imize\()/,
    /^[ \t]*(?:constraints|constr|cons) *\+?= *(?=\[)/,
    /^[ \t]*(?:[Bb]ounds|[Ee]nd|END)[ \t]*$/,
    /, *dtype *= *[\w.'"]+/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const blank = (text: string) => " ".repeat(text.length);

export const commentsOf = (text: string): Span[] =>
  [...text.matchAll(COMMENT)].map(({ index, 0: found }) => ({
    from: index,
    to: index + found.length,
  }));

/** Every replacement keeps its length, so that spans are those of the person's text. */
const bare = (text: string) =>
  text
    .replace(/\r\n?|\ufeff/g, (found) => (found === "\ufeff" ? " " : "\n".padStart(found.length)))
    .replace(COMMENT, blank)
    .replace(SCAFFOLDING, blank)
    .replace(/(?<=[,=] ?)(['"])inf\1/gi, " inf ")
    .replace(/\.\.\.[ \t]*\n/g, blank)
    .replace(/\.{2,3}/g, (dots) => "…".padEnd(dots.length));

function plainly(token: Token): Token[] {
  const { kind, text } = token;
  if (kind === "word") {
    const name = text.replace(new RegExp(`^${LIBRARY}`), "").replace(/(?<![_ᵢⱼₖ])[ᵢⱼₖ]/g, "_$&");
    return [{ ...token, text: name.normalize("NFKC") }];
  }
  if (!/^[₀-₉₊]/.test(text)) return [token];
  const below = text.normalize("NFKC");
  return [
    { ...token, text: "_" },
    { ...token, kind: below === "+" ? "symbol" : "number", text: below },
  ];
}

export function tokensOf(text: string): Token[] {
  const source = bare(text);
  const percent = source.search(/(?<=\d)\\?%/);
  if (percent >= 0)
    throw new Refusal("write 5% as 0.05, or put a space before a comment", {
      from: percent,
      to: percent + 1,
    });
  const tokens = tokenize(source, LEXICON);
  for (const token of tokens) {
    const { kind, text: name, from } = token;
    const isCommand = kind === "word" && source.startsWith(`\\${name}`, from);
    if (isCommand && !greekLetter(name) && !isFunctionName(name) && !WORD_COMMANDS.test(name))
      throw new Refusal(`“\\${name}” is not a command that is read here`, token);
  }
  return tokens.flatMap(plainly);
}

export const RELATIONS = ["<=", ">=", "=", "<", ">", "!="];
export const opensMatrix = ({ text }: Token): boolean =>
  /^\\begin\{(\w*matrix|array|tabular)/.test(text);
export const isOpener = ({ text }: Token): boolean =>
  ["(", "[", "{", "⟨"].includes(text) || text.startsWith("\\begin");
export const isCloser = ({ text }: Token): boolean =>
  [")", "]", "}", "⟩"].includes(text) || text.startsWith("\\end");

/** For each token, the index of the bracket that it stands in, or −1. A closer stands in its own. */
export function enclosures(tokens: readonly Token[]): number[] {
  const open: number[] = [];
  return tokens.map((token, i) => {
    const within = open.at(-1) ?? -1;
    if (isOpener(token)) open.push(i);
    else if (isCloser(token)) open.pop();
    return within;
  });
}
