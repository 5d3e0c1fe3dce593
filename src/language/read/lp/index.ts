// The reader of LP files.
import { highlightsOf, plainText, type Token } from "../program/tokens";
import type { Reader } from "../reader";
import { GOAL } from "./rows";
import { isSectionWord, SectionParser, sectionTokens } from "./sections";
import { isStatementWord, StatementParser, statementTokens } from "./statements";

const code = (tokens: Token[]) => tokens.filter(({ kind }) => kind !== "comment");

/** The tokens of each line, with a space between them. */
const linesOf = (tokens: Token[]) =>
  tokens.map(({ text, indent }) => (indent === undefined ? " " : "\n") + text).join("");

const ROWS_HEADING = /(^|\s)(subject to|such that|s\.t\.?|st\.?)(\s|$)/i;

/** It has a goal, and a section or a comment that only an LP file has. */
function hasSections(text: string): boolean {
  const tokens = code(sectionTokens(text));
  const lines = linesOf(tokens);
  const hasGoalAt = ({ text, indent }: Token) => indent !== undefined && GOAL.test(text);
  if (!tokens.some(hasGoalAt)) return false;
  if (/^(bounds|generals?|binaries)$/im.test(lines)) return true;
  if (hasGoalAt(tokens[0]) && /\nend$/i.test(lines) && !/[<>=]/.test(lines)) return true;
  const beginsWithComment = /^\s*(\\[ *]|\\\w+ name|\\ENCODING|!)/.test(plainText(text));
  const ends = /^end$|[<>=] (- )?[\d.]+ end( |$)/im.test(lines);
  const isFramed = ends || (beginsWithComment && hasGoalAt(tokens[0]));
  return isFramed && ROWS_HEADING.test(lines);
}

/** What people write on paper, and lp_solve would not take. */
const ON_PAPER =
  /[^\p{L}\p{N}\s_[\]{}.&#$%~'@:;,+*/<>=-]|[²³½]|^[^;]*,[^;]*[<>=]|;[^;]*,[^;]*[<>=]|\s(in|and|for|where)\s/u;

function hasStatements(text: string): boolean {
  const tokens = code(statementTokens(text));
  const lines = linesOf(tokens);
  if (ROWS_HEADING.test(lines) || !lines.includes(";")) return false;
  const hasGoal = GOAL.test(tokens[0].text) && tokens[1]?.text === ":";
  const objective = lines.slice(0, lines.indexOf(";"));
  if (/[<>=]/.test(objective)) return false;
  if (/^\s*\/\*/.test(text) && (hasGoal || !GOAL.test(tokens[0].text))) return true;
  if (!hasGoal) return false;
  if (/;\s(int|bin|sec|sin|free|sos[12])\s\p{L}/iu.test(lines)) return true;
  const isEnded = /[<>=][^\n]*;/.test(lines) || !/[<>=]/.test(lines);
  return (
    isEnded && !ON_PAPER.test(lines.replace(/\[[^\s\]]*\]/g, "")) && !/\s(free|urs)\s;/.test(lines)
  );
}

export const isLpFile = (text: string): boolean => hasSections(text) || hasStatements(text);

const isForLpSolve = (text: string) => {
  const lines = linesOf(code(statementTokens(text)));
  return !hasSections(text) && lines.includes(";") && !ROWS_HEADING.test(lines);
};

export const LP_READER: Reader = {
  outline: (text) => new (isForLpSolve(text) ? StatementParser : SectionParser)(text).outline(),
  highlights: (text) =>
    isForLpSolve(text)
      ? highlightsOf(statementTokens(text), isStatementWord)
      : highlightsOf(sectionTokens(text), isSectionWord),
};
