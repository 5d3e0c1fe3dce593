// From tokens as they were laid out on the page to tokens in which a line is a statement.
import { typed, type Token } from "../../../syntax/tokens";
import { Refusal, spanning } from "../../../syntax/tree";
import { KEYWORDS } from "./keywords";
import { LEADING, TRAILING } from "./labels";
import { enclosures, isGoalWord, isOpener, isRelation, RELATIONS } from "./lexicon";

/** \underset{x}{min} is min_{x}. */
export function withSubscriptsAfter(tokens: readonly Token[]): Token[] {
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

const OPERATORS = ["+", "-", "*", "/", "·", "@", "^", ".*", "./"];

/** Keeps the line ends that end a statement or a row of a matrix. */
export function joinedLines(tokens: readonly Token[]): Token[] {
  const within = enclosures(tokens);
  const result: Token[] = [];
  let lineStart = 0;
  const isGoalLine = () => result.slice(lineStart).some(isGoalWord);
  const holdsRelation = (from: number) => {
    // After a whole constraint, a relation that begins the next line belongs to this one.
    const goesOn = (i: number) =>
      isRelation(tokens[i + 1]) && result.slice(lineStart).some(isRelation) && !isGoalLine();
    for (let i = from; i < tokens.length && (tokens[i].text !== "\n" || goesOn(i)); i++) {
      if (within[i] < 0 && KEYWORDS.includes(tokens[i].text) && tokens[i].text !== "in") break;
      if (within[i] < 0 && [...RELATIONS, "in"].includes(tokens[i].text)) return true;
    }
    return false;
  };
  /** Whether the line so far is a constraint that has had no relation yet. */
  const isUnfinished = () => {
    const start = result.findLastIndex(({ text }) =>
      ["\n", "st", "in", TRAILING, ...RELATIONS].includes(text),
    );
    return (
      start < result.length - 1 &&
      ["\n", "st"].includes(result[start]?.text) &&
      result.some(({ text }) => text === "st")
    );
  };
  tokens.forEach((token, i) => {
    const [before, after] = [result.at(-1), tokens[i + 1]];
    if (token.text === "." && (!after || ["\n", TRAILING].includes(after.text))) return;
    if (token.text !== "\n") return void result.push(token);
    if (!before || !after || after.text === "\n" || before.text === LEADING) return;
    if (
      [...OPERATORS, ...RELATIONS].includes(before.text) &&
      tokens[i + 1].text !== "st" &&
      before.text !== "^" &&
      !(before.text === "+" && result.at(-2)?.text === "_")
    ) {
      if (after.text !== LEADING) return;
      throw new Refusal(
        `something must follow “${typed(before)}”: the next line has the label “${typed(after)}”, so it is a statement of its own`,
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
    if (!goesOn) lineStart = result.push(token);
  });
  return result;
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
export function withGoalFirst(tokens: Token[]): Token[] {
  const arrow = tokens.findIndex(
    ({ text }, i) =>
      (text === "→" || (text === "=" && (tokens[i + 2]?.text ?? "\n") === "\n")) &&
      isGoalWord(tokens[i + 1]),
  );
  if (arrow < 0) return tokens;
  const start =
    tokens.slice(0, arrow).findLastIndex(({ text }) => text === "\n" || text === LEADING) + 1;
  return tokens.toSpliced(arrow, 2).toSpliced(start, 0, tokens[arrow + 1]);
}
