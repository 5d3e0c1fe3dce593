// Text for pdflatex with its default fonts.

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega".split(
    " ",
  );

/** Unicode knows what each is made of: ½ of 1⁄2, and ⁻ of a minus. */
const spelt = (characters: string, tex: (plain: string) => string) =>
  Object.fromEntries(
    [...characters].map((one) => [one, tex(one.normalize("NFKC").replace("−", "-"))]),
  );

const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries(
    GREEK.map((name, i) => [String.fromCharCode(0x3b1 + i), name === "-" ? "o" : `\\${name} `]),
  ),
  ...spelt("₀₁₂₃₄₅₆₇₈₉₊₋ₙ", (plain) => `{}_${plain}`),
  ...spelt("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", (plain) => `{}^${plain}`),
  ...spelt("½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒", (plain) => `\\tfrac{${plain.replace("⁄", "}{")}}`),
  "√": "\\surd ",
  "−": "-",
  "′": "{}'",
  "∈": "\\in ",
  "∩": "\\cap ",
  "⊂": "\\subset ",
  "≤": "\\le ",
  "≥": "\\ge ",
  "×": "\\times ",
  "·": "\\cdot ",
  "…": "\\dots ",
  "∞": "\\infty ",
  "‖": "\\|",
  "⟨": "\\langle ",
  "⟩": "\\rangle ",
  ℝ: "\\mathbb{R}",
  ℓ: "\\ell ",
  Δ: "\\Delta ",
  Σ: "\\Sigma ",
  "∂": "\\partial ",
  "→": "\\to ",
  "°": "{}^\\circ ",
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash ",
  "{": "\\{",
  "}": "\\}",
};

const LETTERS: Record<string, string> = {
  "#": "\\#",
  $: "\\char36{}",
  "﹩": "\\char36{}",
  "%": "\\%",
  "&": "\\&",
  _: "\\_",
  "^": "\\^{}",
  "~": "\\~{}",
  '"': "''",
  "`": "{`}",
  "-": "{-}",
  "–": "--",
  "—": "---",
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  ß: "\\ss{}",
  æ: "\\ae{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  ł: "\\l{}",
  Ł: "\\L{}",
};

const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0327": "c",
};

function glyph(character: string): string {
  if (character in LETTERS) return LETTERS[character];
  if (character in SYMBOLS) return `$${SYMBOLS[character]}$`;
  if (/[ -~]/.test(character)) return character;
  const [base, accent, ...more] = character.normalize("NFD");
  if (/[a-z]/i.test(base) && accent in ACCENTS && more.length === 0)
    return `\\${ACCENTS[accent]}{${base}}`;
  return `[U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Any text, as text. A character that these fonts lack is written as its code. */
export const texText = (text: string): string => [...text.normalize("NFC")].map(glyph).join("");

/** The page's own markup. */
export const texMarkup = (markup: string): string =>
  markup
    .split("$")
    .map((part, i) =>
      i % 2
        ? `\\(${part
            .replaceAll("*", "^*")
            .replace(/dom|ran|huber/g, "\\mathrm{$&}\\,")
            .replace(/dist|log|min|max/g, "\\mathrm{$&}")
            .replace(/[^ -~]/gu, (symbol) => SYMBOLS[symbol] ?? "?")}\\)`
        : texText(part),
    )
    .join("");

const CHARACTERS = new Map(Object.entries(SYMBOLS).map(([sign, tex]) => [tex.trim(), sign]));

/** TeX in which each command that is one character has become that character. */
export const fromTexSymbols = (tex: string): string =>
  tex.replace(
    /\\[a-z]+/gi,
    (command) => (command !== "\\backslash" && CHARACTERS.get(command)) || command,
  );

/** Commands that KaTeX has, and LaTeX with the AMS packages has not. */
const KATEX_ONLY = new Map([
  ...[..."RNZ"].map((letter) => [letter, `\\mathbb{${letter}}`] as const),
  ...Object.entries({
    lt: "<",
    gt: ">",
    bm: "\\boldsymbol",
    mathscr: "\\mathcal",
    coloneqq: "\\mathrel{:=}",
    argmin: "\\operatorname*{arg\\,min}",
    argmax: "\\operatorname*{arg\\,max}",
  }),
]);

/** TeX that was written for KaTeX. */
export const texFormula = (tex: string): string =>
  tex
    .replace(/\\htmlData\{subject=([AB])\}/g, "\\textcolor{fejer$1}")
    .replace(/\\htmlData\{[^}]*\}/g, "")
    .replace(/\\(\\|[a-z]+)/gi, (command, name) => KATEX_ONLY.get(name) ?? command)
    .normalize("NFC")
    .replace(/[^\n -~]/gu, (symbol) =>
      symbol in SYMBOLS ? `\\ensuremath{${SYMBOLS[symbol]}}` : `\\text{${glyph(symbol)}}`,
    );
