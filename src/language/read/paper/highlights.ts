import type { Token } from "../../../syntax/tokens";
import { Refusal } from "../../../syntax/tree";
import type { Highlight } from "../reader";
import { KEYWORDS, withKeywords } from "./keywords";
import { scanned } from "./lexicon";
import { labelled } from "./statementTokens";

/** Where the labels cannot be told yet, their words may show as keywords. */
function keywordsOutsideLabels(tokens: readonly Token[], text: string): Token[] {
  try {
    return labelled(tokens, text);
  } catch (error) {
    if (error instanceof Refusal) return withKeywords(tokens);
    throw error;
  }
}

export function paperHighlights(text: string): Highlight[] {
  const { tokens, comments } = scanned(text);
  const keywords = keywordsOutsideLabels(tokens, text).filter(({ text, kind }, i, all) =>
    kind === "symbol"
      ? KEYWORDS.includes(text)
      : /^(min|max)$/.test(text) &&
        (i === 0 || all[i - 1].text === "\n" || all[i + 1]?.text === "over"),
  );
  return [
    ...comments.map((span): Highlight => ({ ...span, type: "comment" })),
    ...keywords.map(({ from, to }): Highlight => ({ from, to, type: "keyword" })),
  ].sort((a, b) => a.from - b.from);
}
