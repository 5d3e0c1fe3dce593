// The words and symbols of a typed problem or a pasted matrix.
import { lastResults } from "../../../math/memo";
import { SPELLINGS, spellings, tokenize, type Lexicon, type Token } from "../../../syntax/tokens";
import { Refusal, type Span } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";
import { plainText } from "./characters";
import { greekLetter } from "./words";

const LETTER = String.raw`(?![πΣ])[\p{Lu}\p{Ll}\p{Lo}]`;
const LIBRARY = String.raw`(?:np|numpy|cp|cvx|cvxpy|math|torch|jnp|scipy)\.(?:linalg\.)?`;
const LIBRARY_PREFIX = new RegExp(`^${LIBRARY}`);
/** "Subject to" as it is shortened in English, Spanish and Portuguese, French, and German. */
const ABBREVIATIONS = String.raw`[sS]\. ?[tT]\b\.?|[sS]\.[aAcC]\b\.?|u\.d\.N\b\.?|w\.r\.t\.?`;

/** Any other character is a symbol too, since a label may hold it. */
const SIGN =
  /\\(?:begin|end) ?\{[a-zA-Z*!]*\}|\\[a-zA-Z]+|\\[\\,;:!>|{}[\]()$&%]|\*\*|->|[<>] ?=|[=!~:]=|=[<>]|\.(?:[*/^']|T\b)|[₀-₉]+|[^]/uy;

const LEXICON: Lexicon = {
  word: new RegExp(
    String.raw`${ABBREVIATIONS}|(?:${LIBRARY})?${LETTER}(?:${LETTER}|[\p{M}\d₀-₉ᵢⱼₖ]|_(?=[\p{L}\d]))*`,
    "uy",
  ),
  symbol: SIGN,
  spellings: new Map([
    ...SPELLINGS,
    ...spellings(String.raw`
      ≤:<= ≦:<= ⩽:<= ⪯:<= =<:<= \le:<= \leq:<= \leqslant:<= \leqq:<= \preceq:<= \lt:<
      ≥:>= ≧:>= ⩾:>= ⪰:>= =>:>= \ge:>= \geq:>= \geqslant:>= \geqq:>= \succeq:>= \gt:>
      ==:= :=:= \coloneqq:= \triangleq:= ≠:!= ~=:!= \ne:!= \neq:!= ∈:in ∞:inf \infty:inf —:-
      ∥:‖ \|:‖ \Vert:‖ \lVert:‖ \rVert:‖ \mid:| \{:{ \}:} \lbrace:{ \rbrace:} \langle:⟨ \rangle:⟩
      ᵀ:' .':' .T:' ′:' ’:' ⊤:T \top:T \intercal:T \prime:T ⊙:.* ∘:.* \odot:.* \circ:.* \ast:*
      ∂:subdifferential ∇:subdifferential \partial:subdifferential \nabla:subdifferential
      Σ:sum ∑:sum ∀:forall ⋯:… \dots:… \ldots:… \cdots:… \dotsc:… \dotsb:… \cr:\\ \newline:\\
      \to:→ \rightarrow:→ ->:→ \longrightarrow:→ \leftarrow:← \R:R \%:% \item:• \bullet:•
      \[: \]: \(: \): \$: \&: €: £: ¥: ₹: ₱: ₦: ₩: ₽: \limits: \nolimits: \mathop: \hline:
      \nonumber: \notag: \enspace: \>: \hfill: \noindent: \centering:
      \big: \Big: \bigg: \Bigg: \bigl: \bigr: \Bigl: \Bigr: \biggl: \biggr: \Biggl: \Biggr:
      \rm: \bf: \it: \Bbb: \mathbf: \mathrm: \mathit: \mathbb: \boldsymbol: \bm: \vec:`),
    ["< =", "<="],
    ["> =", ">="],
    ["\\colon", ":"],
    ["·", "·"],
    ["⋅", "·"],
    ["\\cdot", "·"],
  ]),
};

/** LaTeX commands that are read as the same word, besides functions and Greek letters. */
const WORD_COMMANDS = /^(in|inf|pi|forall|underset|st|arg|(arg)?m(in|ax)(imi[sz]e)?)$/;

/** What only arranges a problem on the page or in a program, and says nothing about it. */
const ARRANGEMENT = new RegExp(
  [
    /\\(?:label|(?:text)?color|hspace|vspace|[hv]?phantom)\*?\{[^{}\n]*\}/,
    /(?<=\\begin\{(?:array|alignat\*?|alignedat|tabular|IEEEeqnarray\*?)\})(?:\[\w\])?\{(?:[^{}\n]|\{[^{}\n]*\})*\}/,
    /(?<=\\\\)\[-?\.?\d[\w.]*\]|\\(?:left|right)\./,
    /^[ \t]*```\w*/,
    /^[ \t]*(?:import [a-z][\w.]*(?: as \w+)?|from [\w.]+ import [\w*, ]+)[ \t]*$/,
    /^[ \t]*(?:constraints|constr|cons) *\+?= *(?=\[)/,
    /, *dtype *= *[\w.'"]+/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

const blank = (text: string) => " ".repeat(text.length);

/** Whether the rest of a line goes on as mathematics in these names, and not as a remark. */
const goesOn = (rest: string, names: ReadonlySet<string>): boolean =>
  /^\s*(of\b|\()/.test(rest) ||
  (rest.match(/(?<![\\\p{L}])\p{L}+/gu) ?? []).every((word) => names.has(word));

/** Whether the // between these two may be Python's division, as in "7 // 2". */
const mayDivide = (before: string, after: string, names: ReadonlySet<string>): boolean =>
  /[\p{L}\d)] *$/u.test(before) &&
  /^ *\d[\p{L}\d\s.+\-*/^<>=≤≥]*$/u.test(after) &&
  goesOn(after, names) &&
  ![before, after].every((side) => /[<>=≤≥]/.test(side));

/** The comments in plain characters. A % or a // is left in where it may be a sign of arithmetic. */
function commentsIn(plain: string): Span[] {
  const names = new Set(plain.replace(/(?:#|%|\/\/).*/g, "").match(/\p{L}+/gu));
  const comments: Span[] = [];
  let from = 0;
  for (const line of plain.split("\n")) {
    const mark = [...line.matchAll(/(?<!\\)(?:#|%|\/\/)/g)].find(({ 0: sign, index }) => {
      const [before, rest] = [line.slice(Math.max(0, index - 40), index), line.slice(index + 1)];
      // "Constraint #1:", "(#2)" and "(% of fat)" are labels.
      if (sign === "#") return !(/(\(|\p{L} ?)$/u.test(before) && /^ ?\d+\s*[:)]/.test(rest));
      if (sign === "//") return !mayDivide(line.slice(0, index), rest.slice(1), names);
      if (/\d$/.test(before) || (/\([^()]*$/.test(before) && /^[^()]*\)/.test(rest))) return false;
      return !(/(?<![\^\p{L}_\d])\d+\s+$/u.test(before) && goesOn(rest.split(/[%#]/)[0], names));
    });
    if (mark) comments.push({ from: from + mark.index, to: from + line.length });
    from += line.length + 1;
  }
  return comments;
}

/** Every replacement keeps its length, so that spans stay true. */
function bare(plain: string, comments: readonly Span[]): string {
  const kept = comments.map(
    ({ from, to }, k) => plain.slice(comments[k - 1]?.to ?? 0, from) + " ".repeat(to - from),
  );
  return (kept.join("") + plain.slice(comments.at(-1)?.to ?? 0))
    .replace(ARRANGEMENT, blank)
    .replace(/(?<=^|\s)\*\*(\p{L}[\p{L} .:]*)\*\*/gu, "  $1  ")
    .replace(/\\tag\*?\{([^{}\n]*)\}/g, (tag, name: string) => `(${name})`.padStart(tag.length))
    .replace(/(?<=[,=] ?)(['"])inf\1/gi, " inf ")
    .replace(/(?<!\p{L})(?:Rs\. ?|(?:R|US)\$ ?|(?:Rs|USD|EUR|GBP|INR) )(?=\d)/gu, blank)
    .replace(/(?<=\s)[([][$€£¥₹](?:\/\p{L}+)?[)\]]/gu, blank)
    .replace(/(?<=\d ?)[$€£¥₹]\/(?:kg|h|hr|hour|day|week|month|year|unit|ton(?:ne)?)\b/g, blank)
    .replace(/(?<=\d[ \t]+)<(\d+)>(?=[ \t]*$)/gm, "($1)")
    .replace(/(?<=\d )x(?= 10(?:\^|[⁻⁰¹²³⁴-⁹]))/g, "×")
    .replace(/\.\.\.[ \t]*\n/g, blank)
    .replace(/\.{2,3}|\. \. \./g, (dots) => "…".padEnd(dots.length));
}

function plainly(token: Token): Token[] {
  const { kind, text, written } = token;
  if (kind === "word") {
    const isCommand = written === `\\${text}` && !LEXICON.spellings.has(written);
    if (isCommand && !greekLetter(text) && !isFunctionName(text) && !WORD_COMMANDS.test(text))
      return [{ ...token, kind: "symbol", text: written }];
    const name = text.replace(LIBRARY_PREFIX, "").replace(/(?<![_ᵢⱼₖ])[ᵢⱼₖ]/g, "_$&");
    return [{ ...token, text: name.normalize("NFKC") }];
  }
  if (!/^[₀-₉₊]/.test(text)) return [token];
  const below = text.normalize("NFKC");
  return [
    { ...token, text: "_" },
    { ...token, kind: below === "+" ? "symbol" : "number", text: below },
  ];
}

/** Refuses nothing, so that it serves an unfinished text too. Spans are those of the person's text. */
export const scanned = lastResults(
  2,
  (text: string): { tokens: readonly Token[]; comments: readonly Span[] } => {
    const { plain, starts, ends } = plainText(text);
    const placed = <T extends Span>(span: T): T => ({
      ...span,
      from: starts[span.from],
      to: ends[span.to - 1],
    });
    const comments = commentsIn(plain);
    const tokens = tokenize(bare(plain, comments), LEXICON).flatMap(plainly);
    return { tokens: tokens.map(placed), comments: comments.map(placed) };
  },
);

const UNDERSTOOD =
  /^(?:[-+*/^(),|{}[\]_&'@<>=:;.\n·‖⟨⟩…→]|[<>!]=|\.[*/^]|\\(?:\\|frac|begin.*|end.*))$/;

/** Whether it is a character or a command that has no meaning outside a label. */
export const isStray = ({ kind, text }: Token): boolean =>
  kind === "symbol" && !UNDERSTOOD.test(text) && !/^[a-z]/.test(text);

export function refuseStrays(tokens: readonly Token[]): void {
  const stray = tokens.find(isStray);
  if (!stray) return;
  const { text } = stray;
  const code = `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  throw new Refusal(
    /^\\./.test(text)
      ? `“${text}” is not a command that is read here`
      : /[\p{C}\p{M}\ufffc\ufffd]/u.test(text)
        ? `the character ${code} stands here, which may not show: delete it, and type what it stood for`
        : `“${text}” cannot stand here`,
    stray,
  );
}

export const RELATIONS = ["<=", ">=", "=", "<", ">", "!="];
export const isRelation = (token?: Token): boolean => RELATIONS.includes(token?.text ?? "");
/** The word "in" may be mere English, so only its sign counts. */
export const isMembership = ({ text, written = text }: Token): boolean =>
  text === "nonnegative" || (text === "in" && /^(∈|\\in)$/.test(written));
export const isGoalWord = (token?: Token): boolean => /^m(in|ax)(imize)?$/.test(token?.text ?? "");
export const opensMatrix = ({ text }: Token): boolean =>
  /^\\begin\{(\w*matrix|array|tabular)/.test(text);
export const isOpener = ({ text }: Token): boolean =>
  ["(", "[", "{", "⟨"].includes(text) || text.startsWith("\\begin");
export const isCloser = ({ text }: Token): boolean =>
  [")", "]", "}", "⟩"].includes(text) || text.startsWith("\\end");

/** Whether an expression can end with it. */
export const endsOperand = (token?: Token): boolean =>
  !!token &&
  (token.kind === "number" ||
    isCloser(token) ||
    ["|", "‖", "'", "%"].includes(token.text) ||
    (token.kind === "word" && !isFunctionName(token.text)));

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
