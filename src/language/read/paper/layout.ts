// From tokens as they were laid out on the page to tokens in which a line is a statement.
import type { Token } from "../../../syntax/tokens";
import { Refusal, spanning } from "../../../syntax/tree";
import { enclosures, isCloser, isOpener, opensMatrix, RELATIONS } from "./lexicon";

/** Keywords become symbols, so that no product runs into them. The longer phrases come first. */
const PHRASES: readonly [keyword: string, words: RegExp][] = [
  [
    "st",
    /^(subject(ed)? to the constraints?|subject(ed)? to|subj (\. )?to|such that|so that|subjectto|s\. ?t\.?|st|constraints)(?= |$)/,
  ],
  ["minimize", /^(minimi[sz]e|find (the )?min(imum)?( value)? of|arg ?min)(?= |$)/],
  ["maximize", /^(maximi[sz]e|find (the )?max(imum)?( value)? of|arg ?max)(?= |$)/],
  ["for", /^(for (all|each|every)|forall|for)(?= |$)/],
  ["all", /^(all (the )?(variables|vars)|all)(?= |$)/],
  ["free", /^((is |are )?(free|unrestricted( in sign)?|urs|real))(?= |$)/],
  ["nonnegative", /^((is |are )?(non (- )?negative|nonneg(ative)?))(?= |$)/],
  ["integer", /^((is |are )?(integers?|integral|int|binary|boolean))(?= |$)/],
  ["variable", /^(variables?|var)(?= (?!\()|$)/],
  [",", /^and(?= |$)/],
  ["over", /^(with respect to|w\.r\.t\.?|wrt)(?= |$)/],
  ["where", /^(where|given|let)(?= |$)/],
  ...["with", "over", "in", "find", "solve"].map((word): [string, RegExp] => [
    word,
    new RegExp(`^${word}(?= |$)`),
  ]),
];
const LONGEST_PHRASE = 5;

export const KEYWORDS = PHRASES.map(([keyword]) => keyword).filter((keyword) => keyword !== ",");

export function withKeywords(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.kind !== "word") {
      result.push(token);
      continue;
    }
    const ahead = tokens
      .slice(i, i + LONGEST_PHRASE)
      .map(({ text }) => text.toLowerCase().replace(". ", "."));
    const phrase = ahead.join(" ");
    const found = PHRASES.find(([, words]) => words.test(phrase));
    if (found) i += (found[1].exec(phrase)?.[0].split(" ").length ?? 1) - 1;
    if (found) result.push({ ...token, kind: "symbol", text: found[0], to: tokens[i].to });
    else result.push(/^(min|max)$/.test(ahead[0]) ? { ...token, text: ahead[0] } : token);
  }
  return result;
}

/** \underset{x}{min} is min_{x}. */
function withSubscriptsAfter(tokens: readonly Token[]): Token[] {
  const result = [...tokens];
  const within = enclosures(tokens);
  tokens.forEach((token, i) => {
    if (token.text !== "underset" || result[i] !== token || tokens[i + 1]?.text !== "{") return;
    const end = within.lastIndexOf(i + 1);
    const braced = tokens[end + 1]?.text === "{" && tokens[end + 3]?.text === "}";
    const head = tokens[end + (braced ? 2 : 1)];
    if (!head) return;
    const gone: Token = { ...token, kind: "symbol", text: "&" };
    const moved = [head, { ...gone, text: "_" }, ...tokens.slice(i + 1, end + 1)];
    result.splice(i, moved.length + (braced ? 2 : 0), ...moved, ...(braced ? [gone, gone] : []));
  });
  return result;
}

/** Drops the environments and brackets that only gather statements, with their alignment marks. */
function unwrapped(tokens: readonly Token[]): Token[] {
  const within = enclosures(tokens);
  const gathers = new Set<number>();
  const isSubscript = (i: number) => tokens[i - 1]?.text === "_";
  tokens.forEach((token, i) => {
    if (token.text.startsWith("\\begin") && !opensMatrix(token)) gathers.add(i);
    // As in "x_i >= 0 (i = 1, 2)".
    if (
      token.text === "(" &&
      token.spaced &&
      /^(for |[ijk] (=|in)$)/.test(`${tokens[i + 1]?.text} ${tokens[i + 2]?.text}`)
    )
      gathers.add(i);
    const opener = within[i];
    if (opener < 0 || isSubscript(opener)) return;
    const isCall = tokens[opener].text === "(" && tokens[opener - 1]?.kind === "word";
    const states = [...RELATIONS, "minimize", "maximize", "st"].includes(token.text);
    if (states && !isCall && (tokens[opener].text !== "(" || !RELATIONS.includes(token.text)))
      gathers.add(opener);
  });
  return tokens.flatMap((token, i) => {
    if (gathers.has(i) || (isCloser(token) && gathers.has(within[i]))) return [];
    if (within[i] >= 0 && opensMatrix(tokens[within[i]]) && !gathers.has(within[i])) return [token];
    if (token.text === "&") return [];
    return [token.text === "\\\\" ? { ...token, text: "\n" } : token];
  });
}

const OPERATORS = ["+", "-", "*", "/", "·", "@", "^", ".*", "./"];

/** The label with which the line at `from` begins, as in "storage: …". */
function labelAt(tokens: readonly Token[], from: number): string | null {
  let end = from;
  while (tokens[end]?.kind === "word" || (end > from && tokens[end]?.kind === "number")) end++;
  const words = tokens.slice(from, end).map(({ text }) => text);
  return end > from && tokens[end]?.text === ":" ? words.join(" ") : null;
}

/** Keeps the line ends that end a statement or a row of a matrix. */
export function joinedLines(tokens: readonly Token[]): Token[] {
  const within = enclosures(tokens);
  const result: Token[] = [];
  const holdsRelation = (from: number) => {
    for (let i = from; i < tokens.length && tokens[i].text !== "\n"; i++) {
      if (within[i] < 0 && KEYWORDS.includes(tokens[i].text) && tokens[i].text !== "in") break;
      if (within[i] < 0 && [...RELATIONS, "in"].includes(tokens[i].text)) return true;
    }
    return false;
  };
  /** Whether the line so far is a constraint that has had no relation yet. */
  const isUnfinished = () => {
    const start = result.findLastIndex(({ text }) =>
      ["\n", "st", "in", ...RELATIONS].includes(text),
    );
    return (
      start < result.length - 1 &&
      ["\n", "st"].includes(result[start]?.text) &&
      result.some(({ text }) => text === "st")
    );
  };
  tokens.forEach((token, i) => {
    const [before, after] = [result.at(-1), tokens[i + 1]];
    if (token.text === "." && (!after || after.text === "\n")) return;
    if (token.text !== "\n") return void result.push(token);
    if (!before || !after || after.text === "\n") return;
    if (
      [...OPERATORS, ...RELATIONS].includes(before.text) &&
      tokens[i + 1].text !== "st" &&
      before.text !== "^" &&
      !(before.text === "+" && result.at(-2)?.text === "_")
    ) {
      const label = within[i] < 0 && labelAt(tokens, i + 1);
      if (!label) return;
      throw new Refusal(
        `something must follow “${before.text}”: the next line has the label “${label}”, so it is a statement of its own`,
        before,
      );
    }
    if (within[i] >= 0) {
      if (tokens[within[i]].text === "[") result.push(token);
      return;
    }
    const goesOn =
      RELATIONS.includes(after.text) ||
      (OPERATORS.includes(after.text) && (!holdsRelation(i + 1) || isUnfinished()));
    if (!goesOn) result.push(token);
  });
  return result;
}

/** 15,000 and 15 000 are one number, outside the brackets in which they would be two. */
function withThousands(tokens: readonly Token[]): Token[] {
  const within = enclosures(tokens);
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    let token = tokens[i];
    const listed = within[i] >= 0 && tokens[within[i]].text !== "{";
    const leads =
      token.kind === "number" &&
      /^[1-9]\d{0,2}$/.test(token.text) &&
      !["_", "^"].includes(result.at(-1)?.text ?? "");
    while (leads && !token.text.includes(".")) {
      const texts = tokens
        .slice(i + 1, i + 4)
        .map(({ text }) => text)
        .join("");
      const gap = texts === "{,}" ? 3 : /^[,_]/.test(texts) ? 1 : 0;
      const group = tokens[i + gap + 1];
      if (group?.kind !== "number" || !/^\d{3}(\.\d*)?$/.test(group.text)) break;
      if (gap === 1 && group.from !== token.to + 1) break;
      // No number of a list begins with 0, so there (1,000x) is plain too.
      if (listed && gap < 3 && (gap === 0 || !group.text.startsWith("0"))) break;
      token = { ...token, text: token.text + group.text, to: group.to };
      i += gap + 1;
      if (gap === 1) refuseIfTwoStatements(token, result.at(-1), tokens.slice(i + 1, i + 100));
    }
    result.push(token);
  }
  return result;
}

/** In x <= 4,100y <= 3 the comma may as well part two constraints. */
function refuseIfTwoStatements(number: Token, before: Token | undefined, after: Token[]): void {
  const end = after.findIndex(({ text }) => [",", ";", "\n", ...KEYWORDS].includes(text));
  const rest = end < 0 ? after : after.slice(0, end);
  const related = (token?: Token) => RELATIONS.includes(token?.text ?? "");
  if (
    related(before) &&
    rest[0]?.kind === "word" &&
    rest.some(related) &&
    !/0\d\d$/.test(number.text)
  )
    throw new Refusal(
      "this comma could mark thousands or part two constraints: leave it out, or put a space after it",
      number,
    );
}

/** x1 + … + x4 and x1, …, x4, written out. */
export function withoutEllipses(tokens: readonly Token[], most: number): Token[] {
  return tokens.flatMap((token, i) => {
    if (token.text !== "…") return [token];
    const [first, sign, , again, last] = [-2, -1, 0, 1, 2].map((offset) => tokens[i + offset]);
    const [from, to] = [first, last].map((end) =>
      /^(\D+)(\d+)$/.exec(end?.kind === "word" ? end.text : ""),
    );
    if (!from || !to || from[1] !== to[1] || sign.text !== again.text) return [token];
    const between = Number(to[2]) - Number(from[2]) - 1;
    const lead = tokens[i - 3];
    if (
      between < 1 ||
      between > most ||
      (lead && !isOpener(lead) && lead.kind !== "symbol" && !/^m(in|ax)$/.test(lead.text))
    )
      throw new Refusal("write out the terms that “…” stands for", spanning(first, last));
    const name = (k: number): Token => ({
      ...token,
      kind: "word",
      text: from[1] + (Number(from[2]) + k + 1),
    });
    return Array.from({ length: between }, (_, k) => [sign, name(k)])
      .flat()
      .slice(1);
  });
}

/** "f → max" is "max f". */
function withGoalFirst(tokens: Token[]): Token[] {
  const arrow = tokens.findIndex(
    ({ text }, i) => text === "→" && /^m(in|ax)/.test(tokens[i + 1]?.text ?? ""),
  );
  if (arrow < 0) return tokens;
  const start = tokens.slice(0, arrow).findLastIndex(({ text }) => text === "\n") + 1;
  return tokens.toSpliced(arrow, 2).toSpliced(start, 0, tokens[arrow + 1]);
}

export const laidOut = (tokens: readonly Token[]): Token[] =>
  withGoalFirst(withThousands(joinedLines(unwrapped(withSubscriptsAfter(withKeywords(tokens))))));
