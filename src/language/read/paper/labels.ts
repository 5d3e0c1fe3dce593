// In "x + y <= 4   (land)" the bracket is a label, if it names nothing that stands elsewhere.
import type { Token } from "../../../syntax/tokens";
import { isFunctionName } from "../../analyse/functions";
import { RELATIONS } from "./lexicon";

const stemOf = (name: string) => name.replace(/\d+$/, "");
const CONSTANTS = ["e", "pi", "inf"];

/** Whether the token is a word with nothing beside it in its brackets, as in "(C1)". */
const standsAlone = (i: number, tokens: readonly Token[]) =>
  tokens[i - 1]?.text === "(" && tokens[i + 1]?.text === ")";

export function withTrailingLabels(tokens: Token[]): Token[] {
  const counts = new Map<string, number>();
  for (const { text } of tokens) counts.set(text, (counts.get(text) ?? 0) + 1);
  const stems = new Set(
    tokens.flatMap(({ text }, i) => (standsAlone(i, tokens) ? [] : stemOf(text))),
  );
  const isLongWord = ({ text }: Token) =>
    /^\p{L}{3}/u.test(text) && (counts.get(text) === 1 || /^constraint/i.test(text));
  // As a factor, x3 would go with x1 and x2, and would be no stranger.
  const isStranger = ({ kind, text }: Token) =>
    kind === "word" &&
    counts.get(text) === 1 &&
    !stems.has(stemOf(text)) &&
    !CONSTANTS.includes(text);

  const result: Token[] = [];
  let [depth, isAfterRelation] = [0, false];
  tokens.forEach((token, i) => {
    result.push(token);
    if (/^[([{]$/.test(token.text)) depth++;
    if (/^[)\]}]$/.test(token.text)) depth = Math.max(0, depth - 1);
    if (RELATIONS.includes(token.text)) isAfterRelation = true;
    if (token.text === "\n" || /^(min|max)imize$/.test(token.text)) isAfterRelation = false;
    const following = tokens[i + 1]?.text ?? "\n";
    const endsLine = following === "\n";
    const endsItem = depth === 0 && isAfterRelation && [",", ";", "where"].includes(following);
    if (token.text !== ")" || !(endsLine || endsItem)) return;
    let open = result.length - 2;
    while (
      open > 0 &&
      (result[open].kind !== "symbol" || /^(nonnegative|-)$/.test(result[open].text))
    )
      open--;
    const [before, inside] = [result[open - 1], result.slice(open + 1, -1)];
    const follows =
      before && (before.kind === "number" || before.text === ")" || before.kind === "word");
    if (result[open]?.text !== "(" || !result[open].spaced || !follows) return;
    if (isFunctionName(before.text)) return;
    const isNumber = inside.length === 1 && /^\d+$/.test(inside[0].text);
    const isWords = inside.some(isLongWord) && !/^(min|max)(imize)?$/.test(before.text);
    const isName = isAfterRelation && inside.length === 1 && isStranger(inside[0]);
    if (isNumber || isWords || isName)
      result.splice(open, Infinity, { ...result[open], text: "(label)", to: token.to });
  });
  return result;
}
