// Brackets and environments: those that only gather statements are dropped, and the rest must pair.
import { typed, typedCloser, type Token } from "../../../syntax/tokens";
import { Refusal } from "../../../syntax/tree";
import {
  enclosures,
  endsOperand,
  isCloser,
  isMembership,
  isOpener,
  isRelation,
  opensMatrix,
} from "./lexicon";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "⟨": "⟩" };
const closerOf = ({ text }: Token) => CLOSERS[text] ?? text.replace("begin", "end");
const states = (token: Token) =>
  isRelation(token) || ["minimize", "maximize", "st"].includes(token.text);

/** Keeps the environments that are matrices. In the others \\ ends a line, and & is a space. */
export function withoutEnvironments(tokens: readonly Token[]): Token[] {
  const open: number[] = [];
  const gathers = new Set<number>();
  const within = tokens.map((token, i) => {
    if (token.text.startsWith("\\begin")) {
      if (token.text.includes("cases") && tokens[i - 1]?.text === "=")
        throw new Refusal("a function by cases is not read: write it with max, min or |…|", token);
      open.push(i);
      if (!opensMatrix(token)) gathers.add(i);
    }
    const own = (token.text.startsWith("\\end") ? open.pop() : open.at(-1)) ?? -1;
    // A matrix that is never ended must stay one, to be reported.
    if (!token.text.startsWith("\\end") && states(token) && !/matrix/.test(tokens[own]?.text))
      gathers.add(own);
    return own;
  });
  return tokens.flatMap((token, i) => {
    if (within[i] >= 0 && !gathers.has(within[i])) return [token];
    if (/^(&|\\begin|\\end)/.test(token.text)) return [];
    if (token.text === "\\\\") return [{ ...token, text: "\n" }];
    return [tokens[i - 1]?.text === "&" ? { ...token, spaced: true } : token];
  });
}

/** A set is closed here, so [0, 1), ]0, 1] and [0, ∞[ are all intervals in square brackets. */
export function withClosedIntervals(written: readonly Token[]): Token[] {
  const tokens = [...written];
  written.forEach((opener, i) => {
    if (written[i - 1]?.text !== "in" || !["(", "[", "]"].includes(opener.text)) return;
    let [end, depth, commas] = [i + 1, 0, 0];
    for (; end < written.length && written[end].text !== "\n"; end++) {
      const { text, spaced } = written[end];
      const isIndex = text === "[" && !spaced && /^(?!inf)\p{L}/u.test(written[end - 1].text);
      if (depth === 0 && (text === ")" || text === "]" || (text === "[" && commas > 0 && !isIndex)))
        break;
      if (depth === 0 && (text === "," || text === ";")) commas++;
      depth += Number(isOpener(written[end])) - Number(isCloser(written[end]));
    }
    const closer = written[end];
    if (!closer || closer.text === "\n" || commas === 0 || closer.text === CLOSERS[opener.text])
      return;
    [tokens[i], tokens[end]] = [
      { ...opener, text: "[" },
      { ...closer, text: "]" },
    ];
  });
  return tokens;
}

/** Refuses a bracket that has no partner. A tall brace beside several lines needs none, and goes. */
export function withPairedBrackets(tokens: readonly Token[]): Token[] {
  const open: number[] = [];
  const lone = new Set<number>();
  const isTallBrace = (i: number) =>
    tokens[i].text === "{" &&
    ["\n", "st", ":", ",", "label:"].includes(tokens[i - 1]?.text ?? "\n");
  const unclosed = (opener: Token, instead = "") =>
    new Refusal(
      `this “${typed(opener)}” is never closed: a closing “${typedCloser(opener)}” is missing${instead}`,
      opener,
    );
  tokens.forEach((token, i) => {
    if (isOpener(token)) open.push(i);
    if (!isCloser(token)) return;
    const at = open.pop();
    if (at === undefined) {
      if (token.text === "}" && token.written?.startsWith("\\right")) return void lone.add(i);
      throw new Refusal(`this “${typed(token)}” closes nothing: its opening is missing`, token);
    }
    if (closerOf(tokens[at]) === token.text) return;
    if (isTallBrace(at)) throw new Refusal(`this “${typed(token)}” closes nothing`, token);
    throw unclosed(tokens[at], ` before “${typed(token)}”`);
  });
  for (const at of open.toReversed()) {
    if (!isTallBrace(at)) throw unclosed(tokens[at]);
    lone.add(at);
  }
  return tokens.filter((_, i) => !lone.has(i));
}

/** Drops the brackets that hold whole statements. */
export function withoutGatheringBrackets(tokens: readonly Token[]): Token[] {
  const within = enclosures(tokens);
  const [gathers, asides] = [new Set<number>(), new Set<number>()];
  const endsLine = (i: number) => /^\.?\n?$/.test(tokens[i + 1]?.text ?? "");
  const closesLine = new Set(
    tokens.flatMap((token, i) => (token.text === ")" && endsLine(i) ? within[i] : [])),
  );
  const isAfterthought = (i: number) =>
    closesLine.has(i) && tokens[i].spaced && endsOperand(tokens[i - 1]);
  tokens.forEach((token, i) => {
    // As in "x_i >= 0 (i = 1, 2)".
    if (
      token.text === "(" &&
      token.spaced &&
      /^(for |[ijk] (=|in)$)/.test(`${tokens[i + 1]?.text} ${tokens[i + 2]?.text}`)
    )
      gathers.add(i);
    const opener = within[i];
    if (opener < 0 || tokens[opener - 1]?.text === "_") return;
    const isRound = tokens[opener].text === "(";
    const isCall = isRound && tokens[opener - 1]?.kind === "word";
    if (states(token) && !isCall && !(isRound && isRelation(token))) gathers.add(opener);
    // As in "x + y <= 4 (x, y >= 0)".
    const constrains = /^[<>]=$/.test(token.text) || isMembership(token);
    if (constrains && isAfterthought(opener) && !gathers.has(opener)) asides.add(opener);
  });
  return tokens.flatMap((token, i) => {
    if (asides.has(i)) return { ...token, text: "," };
    const opener = isCloser(token) ? within[i] : i;
    return gathers.has(opener) || asides.has(opener) ? [] : token;
  });
}
