// Which words are names, and which are several names run together.
import type { Token } from "../../../syntax/tokens";
import { Refusal, spanning } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";

const GREEK =
  "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ iota ι chi χ varphi φ ell ℓ Gamma Γ Theta Θ Phi Φ Psi Ψ lambda λ mu μ nu ν xi ξ rho ρ sigma σ tau τ phi φ psi ψ omega ω Sigma Σ Delta Δ Lambda Λ Omega Ω".split(
    " ",
  );

/** The letter that a word such as "lambda" names. */
export const greekLetter = (word: string): string | undefined => {
  const at = GREEK.indexOf(word);
  return at % 2 === 0 ? GREEK[at + 1] : undefined;
};

export const isConstantName = (name: string): boolean => /^(e|pi|[iI]nf(inity)?)$/.test(name);

/** Words that multiply the number before them, by this power of ten. */
export const MULTIPLES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    percent: -2,
    k: 3,
    K: 3,
    thousand: 3,
    lakh: 5,
    lakhs: 5,
    M: 6,
    million: 6,
    bn: 9,
    billion: 9,
  }),
);

/** x for x1 and x_1. */
export const stemOf = (name: string): string => name.replace(/(?<=\D)_?\d+$/, "").replace(/_$/, "");

/** Cyrillic and Greek letters, each before the Latin one that it cannot be told from. */
const TWINS = "аaсcеeоoрpхxуyАAВBСCЕEНHКKМMОOРPТTХXΑAΒBΕEΖZΗHΚKΜMΝNΟOΡPΤTΥYΧXοo";

/** A name that looks just like a Latin one of the text is that one. */
function withoutTwins(tokens: readonly Token[]): Token[] {
  const stems = new Set(tokens.map(({ text }) => stemOf(text)));
  return tokens.map((token) => {
    const latin = token.text.replace(
      /[^\0-~]/g,
      (letter) => TWINS[TWINS.indexOf(letter) + 1 || -1] ?? letter,
    );
    return latin !== token.text && stems.has(stemOf(latin)) ? { ...token, text: latin } : token;
  });
}

/** x_1 is x1. */
const canonical = (word: string) => word.replace(/_(?=\d+$)/, "");

/** Joins x_{1} and x_{max} into one word each, and parts sum_i and min_x. */
function withSubscripts(tokens: readonly Token[], indices: ReadonlySet<string>): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const head = token.kind === "word" && /^(sum|min|max|log|R)_(\p{L}|\d+)$/iu.exec(token.text);
    if (head) {
      const split = token.from + head[1].length;
      const name = head[1] === "R" ? "R" : head[1].toLowerCase();
      result.push(
        { ...token, text: name, to: split },
        { ...token, kind: "symbol", text: "_", spaced: false },
      );
      result.push({
        ...token,
        kind: /\d/.test(head[2]) ? "number" : "word",
        text: head[2],
        from: split + 1,
        spaced: false,
      });
      continue;
    }
    const braced = tokens[i + 2]?.text === "{" && tokens[i + 4]?.text === "}";
    const below = tokens[i + (braced ? 3 : 2)];
    const joins =
      token.kind === "word" &&
      !isFunctionName(token.text) &&
      tokens[i + 1]?.text === "_" &&
      below &&
      (/^\d+$/.test(below.text) || (below.kind === "word" && !isIndex(below.text, indices)));
    if (joins) i += braced ? 4 : 2;
    result.push(
      joins ? { ...token, text: `${token.text}_${below.text}`, to: tokens[i].to } : token,
    );
  }
  return result;
}

const isIndex = (letters: string, indices: ReadonlySet<string>) =>
  letters.length <= 2 && [...letters].every((letter) => indices.has(letter));

/** i, j and k, and any letter that a sum or a “for” runs over. */
function indexLetters(tokens: readonly Token[]): Set<string> {
  const indices = new Set(["i", "j", "k"]);
  tokens.forEach(({ text }, i) => {
    const [a, b, c] = [1, 2, 3].map((ahead) => tokens[i + ahead]?.text);
    if (text === "for") indices.add(a);
    if (text === "sum" && a === "_") indices.add(b === "{" ? c : b);
    if (/^sum_.$/.test(text)) indices.add(text.slice(-1));
  });
  return indices;
}

/** Only these may be written with no space before their argument, so that cost is not cos t. */
const UNIT = /log|ln|exp|sqrt|\p{L}(?:_?\d+|_\p{L})?/gu;
const stem = (unit: string) => unit.replace(/_?\d+$|_.$/u, "");

/** The names that stand in the text by themselves, and those that are given a value. */
function census(tokens: readonly Token[]) {
  const [own, defined, used] = [new Set<string>(), new Set<string>(), new Set<string>()];
  tokens.forEach(({ kind, text }, i) => {
    if (kind !== "word") return;
    const name = canonical(text);
    own.add(name).add(stem(name));
    const begins = i === 0 || ["\n", ",", ";", "where", "label:"].includes(tokens[i - 1].text);
    (begins && tokens[i + 1]?.text === "=" ? defined : used).add(name);
    // Even an array that is used elsewhere is a factor in Ax.
    if (defined.has(name) && /^(\[|\\begin|array|matrix)/.test(tokens[i + 2]?.text ?? ""))
      own.add(`[${name}`);
  });
  return { own, defined, used };
}

/** Beside a variable e1, 2e1 is not 20. And e^2x could be two things, so it is refused. */
function withPlainNumbers(tokens: readonly Token[]): Token[] {
  const words = new Set(tokens.flatMap(({ kind, text }) => (kind === "word" ? text : [])));
  return tokens.flatMap((token, i): Token[] => {
    if (token.kind !== "number") return [token];
    const [head, next] = [
      tokens
        .slice(Math.max(0, i - 3), i)
        .map(({ text }) => text)
        .join(" "),
      tokens[i + 1],
    ];
    if (/(^| )e \^( -)?$/.test(head) && next?.kind === "word" && !next.spaced)
      throw new Refusal(
        "put brackets round the exponent, as in e^(2x), or write e^2 * x",
        spanning(token, next),
      );
    const [, digits, name] = /^([\d.]+)(e\d+)$/i.exec(token.text) ?? [];
    if (!words.has(name)) return [token];
    const split = token.from + digits.length;
    return [
      { ...token, text: digits, to: split },
      { ...token, kind: "word", text: name, from: split, spaced: false },
    ];
  });
}

/** Parts products such as Mx, xy, 2x1x2 and c^Tx, and gives x_i its index. */
export function withNames(written: readonly Token[]): Token[] {
  const indices = indexLetters(written);
  const tokens = withSubscripts(withPlainNumbers(withoutTwins(written)), indices).flatMap(
    (token, i, all): Token[] =>
      token.kind === "word" && all[i - 1]?.text === "^" && /^T./.test(token.text)
        ? [
            { ...token, text: "T", to: token.from + 1 },
            { ...token, text: token.text.slice(1), from: token.from + 1, spaced: false },
          ]
        : [token],
  );
  const { own, defined, used } = census(tokens);
  const isIndexed = (unit: string) => /_.$/u.test(unit) && indices.has(unit.slice(-1));
  const isKnown = (unit: string) =>
    isFunctionName(unit) ||
    own.has(canonical(unit)) ||
    isIndexed(unit) ||
    (/\d/.test(unit) && own.has(stem(unit)));

  function unitsOf(word: string): string[] | null {
    if (
      defined.has(canonical(word)) ||
      isFunctionName(word) ||
      greekLetter(word) ||
      /^(pi|inf)$/i.test(word)
    )
      return null;
    const units = word.match(UNIT) ?? [];
    return units.length > 1 && units.join("") === word ? units : null;
  }
  for (const { kind, text } of tokens) {
    const units = kind === "word" ? unitsOf(text) : null;
    if (!units) continue;
    // A constant that is otherwise unused, or a matrix, must be a factor: x need not stand alone.
    const [first, second] = units.map(canonical);
    const isFactor = defined.has(first) && (!used.has(first) || own.has(`[${first}`));
    if (units.length === 2 && isFactor) own.add(second);
    // So is x in xlogx.
    const [, , argument] = /^(\p{L})?(?:log|ln|exp|sqrt)(\1|[xyz])$/u.exec(text) ?? [];
    if (argument) own.add(argument);
    if (units.every((unit) => /\d/.test(unit))) units.forEach((unit) => own.add(canonical(unit)));
  }

  return tokens.flatMap((token) => {
    if (token.kind !== "word") return [token];
    // Beside x1 and x2, xi is x with the index i.
    const isShort =
      /^\p{L}[ij]$/u.test(token.text) && own.has(`${token.text[0]}1`) && !defined.has(token.text);
    const units = isShort ? [[...token.text].join("_")] : unitsOf(token.text);
    const indexed = /^(.+)_(\p{L}{1,2})$/u.exec(token.text);
    const parts =
      units?.every(isKnown) && !(indexed?.[2].length === 2 && isIndex(indexed[2], indices))
        ? units
        : [token.text];
    // Spans part too, where the word was written as it is spelt here.
    const exact = token.to - token.from === token.text.length;
    let from = token.from;
    return parts.flatMap((part, k): Token[] => {
      const span = exact ? { from, to: (from += part.length) } : token;
      const word: Token = {
        ...token,
        from: span.from,
        to: span.to,
        text: canonical(part),
        written: undefined,
        spaced: token.spaced && k === 0,
      };
      const [, base, index] = /^(.+)_(\p{L}+)$/u.exec(part) ?? [];
      if (!index || !isIndex(index, indices) || defined.has(part)) return [word];
      const tight = { ...word, spaced: false };
      return [
        { ...word, text: base },
        { ...tight, kind: "symbol", text: "_" },
        { ...tight, text: index },
      ];
    });
  });
}
