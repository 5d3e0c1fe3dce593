// From a text to tokens in which a line is a statement. Each step reads one convention of the page.
import { LIMITS } from "../../../problem/limits";
import type { Token } from "../../../syntax/tokens";
import {
  withClosedIntervals,
  withoutEnvironments,
  withoutGatheringBrackets,
  withPairedBrackets,
} from "./brackets";
import {
  askAboutCapitals,
  askAboutUnits,
  refuseAlternatives,
  refusePrimes,
  refuseSentences,
  withLinesParted,
} from "./doubts";
import { withKeywords } from "./keywords";
import { withLabels } from "./labels";
import { joinedLines, withGoalFirst, withoutEllipses, withSubscriptsAfter } from "./layout";
import { refuseStrays, scanned } from "./lexicon";
import { withNumbers } from "./numbers";
import { withAdjoints, withOperatorSigns } from "./operators/tokens";
import { withoutOptidef } from "./optidef";
import { withNames } from "./words";

/** The first steps, after which no keyword is a word of a label. */
export const labelled = (tokens: readonly Token[], text: string): Token[] =>
  withLabels(
    withClosedIntervals(
      withoutEnvironments(
        withSubscriptsAfter(withoutOptidef(withOperatorSigns(withKeywords(tokens)))),
      ),
    ),
    text,
  );

/** The quotes of norm(X, 'fro') are no transposes. */
const unquoted = (tokens: readonly Token[]): Token[] =>
  tokens.filter(
    ({ text }, i) => !/^['"]$/.test(text) || ![-1, 1].some((by) => tokens[i + by]?.text === "fro"),
  );

/** Adds to `remarks` what the person should know of how it was read. */
export function statementTokens(text: string, remarks: string[]): Token[] {
  let tokens = withPairedBrackets(labelled(unquoted(scanned(text).tokens), text));
  tokens = withNumbers(joinedLines(withoutGatheringBrackets(tokens)), text, remarks);
  refuseStrays(tokens);
  refuseAlternatives(tokens);
  tokens = withLinesParted(withAdjoints(withNames(withGoalFirst(tokens))), text);
  askAboutUnits(tokens, text);
  refuseSentences(tokens, text);
  askAboutCapitals(tokens, text);
  refusePrimes(tokens);
  return withoutEllipses(tokens, LIMITS.coordinates);
}

/** The same for one expression, such as a pasted matrix. */
export function expressionTokens(text: string): Token[] {
  const { tokens } = scanned(text);
  refuseStrays(tokens);
  return joinedLines(withPairedBrackets(tokens));
}
