// Labels, before a statement or after it. Each becomes one token, so that it may hold any words.
import { grouped } from "../../../math/grouped";
import { LIMITS } from "../../../problem/limits";
import type { Token } from "../../../syntax/tokens";
import { Refusal, spanning } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";
import { definedFunctions } from "./definedFunctions";
import {
  endsOperand,
  isCloser,
  isGoalWord,
  isMembership,
  isOpener,
  isRelation,
  isStray,
} from "./lexicon";
import { inserting, question, quoted, replacing } from "./questions";
import { greekLetter, isConstantName, MULTIPLES, stemOf } from "./words";

/** The texts of the tokens for a label that leads its statement, and for one that follows it. */
export const LEADING = "label:";
export const TRAILING = "label";

export const WHOLE_NUMBERS =
  "whole numbers make a set that is not convex: between 0 and 1 lies 1/2. Leave this out to solve the relaxation";

/** 3, 2.1, 2-1, 1a, A.3 and 4′. With a 0 first it is a decimal. */
const EQUATION_NUMBER =
  /^(?!0[.,])(?:[A-Z]{1,3}[.-])?\d{1,3}(?:[.\-–−]\d{1,3})*(?:\.?[a-z])?['′’]?$/;
/** What numbers an item of a list: 1), (b), iv., [2], C3), 2.1), 1°) and ①. */
const ENUMERATOR =
  /^(?:[([]?(?:\d{1,3}[a-z]?|\p{L}|[ivx]{1,4}|[IVX]{1,4}|\p{L}{1,3}[._]?\d{1,3})[)\]][.:]?|(?:\d{1,3}|\p{L}|[ivx]{1,4}|[IVX]{1,4}|\p{L}{1,2}\d{1,2})\.[-)]?|\d{1,2}(?:\.\d{1,2})+[.)]|\d{1,2}[°º]\)|[①-⒛])$/u;
const BULLET = /^[•◦▪▫●○■□‣➢➤►✓✔◆♦→§]$/;
/** A gap that sets two things apart: a tab, several spaces, or LaTeX's own. */
const WIDE_GAP = /\t|\s\s|&|\\q?quad|\\hfill|\\tag/;

/** On either side of one statement, as in "1. (a) Labour: …". */
const MOST_LABELS = 4;

interface Statement {
  /** The token that ends the statement before, if any. */
  opening: Token[];
  head: Token[];
  body: Token[];
  tail: Token[];
}

const isWordy = ({ text, written = text }: Token) => /^\p{L}/u.test(written);
const isLong = (token: Token) => /^\p{L}{3}/u.test(token.written ?? token.text);
const asks = (token: Token) => isGoalWord(token) || ["find", "solve"].includes(token.text);
const states = (token: Token) => isRelation(token) || /^(in|nonnegative|free)$/.test(token.text);
const marked = (text: string, tokens: readonly Token[], written: string): Token => ({
  kind: "symbol",
  text,
  written,
  spaced: true,
  ...spanning(tokens[0], tokens[tokens.length - 1]),
});

function statementsOf(tokens: readonly Token[]): Statement[] {
  const statements: Statement[] = [{ opening: [], head: [], body: [], tail: [] }];
  let [depth, isWhole] = [0, false];
  tokens.forEach((token, i) => {
    const { body } = statements[statements.length - 1];
    const { text, written = "" } = token;
    const isInNumber = tokens[i - 1]?.kind === "number" && tokens[i + 1]?.spaced === false;
    const parts =
      text === "\n" ||
      text === ";" ||
      (text === "{" && body.length === 0) ||
      (text === "," && isWhole && !(isInNumber && tokens[i + 1].kind === "number")) ||
      (text === ":" && body.length === 0) ||
      ((text === "st" || text === "where") &&
        (isWhole || body.length === 0 || /\W/.test(written) || body.some(asks)));
    if (depth === 0 && parts) {
      isWhole = false;
      return void statements.push({ opening: [token], head: [], body: [], tail: [] });
    }
    body.push(token);
    depth = Math.max(0, depth + Number(isOpener(token)) - Number(isCloser(token)));
    isWhole ||= depth === 0 && isRelation(token);
  });
  return statements;
}

/** The tokens in "cutting and dyeing:", where the statement begins so. */
function colonLength(body: readonly Token[], isAfterGoal: boolean): number {
  const length = body.findIndex(({ text }) => text === ":") + 1;
  const words = body.slice(0, Math.max(0, length - 1));
  const isPaired = words.filter(isOpener).length <= words.filter(isCloser).length;
  if (words.length === 0 || !isPaired) return 0;
  if (words.some((word) => isRelation(word) || /^[+*^|‖]$/.test(word.text))) return 0;
  const [first, second] = words;
  if (/^(for|over|with)$/.test(first.text) && !(second && isLong(second))) return 0;
  if (
    /^(find|solve|minimize|maximize)$/.test(first.text) &&
    !asks(body[length] ?? body[length - 1])
  )
    return /^m/.test(first.text) || !isAfterGoal ? 0 : length;
  return !isAfterGoal && words.some(isGoalWord) && !body.slice(length).some(asks) ? 0 : length;
}

/** The tokens in the bullet, number or bracket with which an item of a list begins. */
function itemLength(text: string, body: readonly Token[], isStranger: Stranger): number {
  const [first, second] = body;
  if (BULLET.test(first.text)) return 1;
  if (!body.some((token) => states(token) || asks(token))) return 0;
  if (/^[*·]$/.test(first.text) && second.spaced) return 1;
  const end = /^[([]$/.test(first.text)
    ? body.findIndex(isCloser) + 1
    : body.findIndex((token, i) => i > 0 && (token.spaced || body[i - 1].text === ")"));
  const length = body[end]?.text === "." ? end + 1 : end;
  const next = body[length];
  if (length < 1 || !next || states(next) || /^[*/^·,'_:]|^\.[*/^]/.test(next.text)) return 0;
  const item = quoted(text, spanning(first, body[length - 1]));
  const inside = body.slice(1, end - 1);
  if (!isOpener(first)) {
    // In "2. x + 3. y" the points are those of decimals.
    const isDecimal = (token: Token) => token.kind === "number" && token.text.endsWith(".");
    const isCoefficient = isDecimal(first) && body.slice(1, -1).some(isDecimal);
    return ENUMERATOR.test(item) && !isCoefficient ? length : 0;
  }
  if (isWords(inside, isStranger) && !inside.some(isRelation)) return length;
  if (!next.spaced) return 0;
  if (inside.length === 1 && inside[0].kind === "word" && /^[-+]$/.test(next.text))
    return isStranger(inside[0]) ? length : 0;
  const isOnlyDecimal = /^\(\d+\.\d+\)$/.test(item) && text.match(/\(\d+\.\d+\)/g)?.length === 1;
  if (
    isOnlyDecimal &&
    next.kind === "word" &&
    !asks(next) &&
    EQUATION_NUMBER.test(item.slice(1, -1))
  )
    throw question(
      text,
      spanning(first, body[length - 1]),
      ["a label", [inserting(body[length - 1].to, ":")]],
      ["a factor", [inserting(body[length - 1].to, " *")]],
    );
  return ENUMERATOR.test(item) || EQUATION_NUMBER.test(item.slice(1, -1)) ? length : 0;
}

/** The words in "Labour hours   2x + y <= 8": no product has a number after its names. */
function captionLength(text: string, body: readonly Token[], isStranger: Stranger): number {
  const length = body.findIndex((token) => token.kind !== "word");
  const isApart = (i: number) =>
    body[i].spaced && (body[i].kind === "number" || /\t|&|quad/.test(gapBefore(text, body, i)));
  const end = body.findIndex((_, i) => i > 0 && i <= length && isApart(i));
  const isCaption =
    end > 0 &&
    body.slice(0, end).some(isStranger) &&
    !body.slice(0, end).some(asks) &&
    !isRelation(body[end]) &&
    !/^[-+]$/.test(body[end].text) &&
    body.slice(end + 2).some(isRelation);
  if (isCaption) return end;
  // Before a name, it may as well be a factor that was never given a value.
  const last = body.findIndex((token) => !isStranger(token)) - 1;
  // "o" is one of Word's bullets.
  const mayName = isLong(body[0]) || /^(o|\p{Lu}+\d+)$/u.test(body[0].text);
  const mayBeFactor = last >= 0 && last + 1 < length && mayName && body[last + 1].spaced;
  if (!mayBeFactor || !body.some((token) => /^[<>]/.test(token.text)) || greekLetter(body[0].text))
    return 0;
  throw question(
    text,
    spanning(body[0], body[last]),
    ["a label", [inserting(body[last].to, ":")]],
    ["a factor", [inserting(body[last].to, " *")]],
  );
}

const gapBefore = (text: string, tokens: readonly Token[], i: number) =>
  text.slice(tokens[i - 1].to, tokens[i].from);

/** Whether a word names nothing in the mathematics of the text. */
type Stranger = (token: Token) => boolean;

/** Whether what stands in a bracket is language, and no arithmetic. */
function isWords(inside: readonly Token[], isStranger: Stranger): boolean {
  const isForeign = (token?: Token) =>
    !!token &&
    (isStray(token) || (isLong(token) && (token.kind === "symbol" || isStranger(token))));
  const isTerm = (token: Token) => token.kind !== "symbol";
  const hasSigns = inside.some(
    ({ text, spaced }) => /^[+*^]$/.test(text) || (spaced && text === "-"),
  );
  if (inside.length > 1 && isGoalWord(inside[0]) && isTerm(inside[1])) return true;
  return hasSigns
    ? inside.some((token, i) => isForeign(token) && inside[i + 1] && isTerm(inside[i + 1])) ||
        (inside.some(isForeign) && inside.filter(isTerm).every(isForeign))
    : inside.some(isForeign);
}

interface Ending {
  /** Where the leader, the dots or the arrow before it begin. */
  start: number;
  inside: Token[];
  /** Whether nothing could make it a factor. */
  isApart: boolean;
  /** Whether it has no brackets. */
  isBare?: boolean;
  isAside?: boolean;
}

/** Words that a wide gap sets apart from the bound before them. */
function remarkAfter(
  text: string,
  body: readonly Token[],
  relation: number,
  end: number,
): Ending | null {
  const start = body.findIndex(
    (token, i) =>
      i > relation + 1 &&
      token.kind === "word" &&
      isLong(token) &&
      endsOperand(body[i - 1]) &&
      WIDE_GAP.test(gapBefore(text, body, i)),
  );
  const inside = body.slice(start, end);
  const isWorded = inside.every((token) => isWordy(token) || token.kind === "number");
  return start > 0 && isWorded && !MULTIPLES.has(inside[0].text)
    ? { start, inside, isApart: false, isBare: true }
    : null;
}

/** The bracket with which a statement ends, or the words after an arrow or a colon. */
function endingOf(text: string, body: readonly Token[]): Ending | null {
  const end = body.at(-1)?.text === "." ? body.length - 1 : body.length;
  if (end > 1 && /^[①-⒛]$/.test(body[end - 1].text))
    return { start: end - 1, inside: [body[end - 1]], isApart: true };
  const relation = body.findLastIndex(isRelation);
  const arrow = body.findIndex(
    ({ text }, i) =>
      i > relation + 1 &&
      i + 1 < end &&
      isWordy(body[i + 1]) &&
      !(isGoalWord(body[i + 1]) && i + 2 === end) &&
      (/^[→←]$/.test(text) ||
        (text === ":" && !/^[ijk]$/.test(body[relation - 1]?.text)) ||
        (text === "-" && body[i - 1].text === "-" && !body[i].spaced && body[i + 1].spaced)),
  );
  const isLeader = (i: number) => /^[-….→←_]$/.test(body[i]?.text ?? "");
  let open = arrow;
  if (relation < 0 || arrow < 0) {
    if (!/^[)\]}]$/.test(body[end - 1]?.text ?? ""))
      return relation < 0 ? null : remarkAfter(text, body, relation, end);
    let depth = 0;
    open = body.findLastIndex(
      (token, i) => i < end && (depth += Number(isCloser(token)) - Number(isOpener(token))) === 0,
    );
    if (open < 0) return null;
  }
  let start = open;
  while (isLeader(start - 1)) start--;
  const isMinus =
    open !== arrow && start === open - 1 && body[start].text === "-" && body[start].written !== "—";
  if (isMinus || (start > 0 && !endsOperand(body[start - 1]) && !states(body[start - 1])))
    return null;
  if (start > 0 && (isRelation(body[start - 1]) || body[start - 1].text === "in")) return null;
  if (body[start]?.text === "_" && start === open - 1) return null;
  const inside = body.slice(open + 1, open === arrow ? end : end - 1);
  const isMathematics =
    inside.length === 0 ||
    inside.some(isRelation) ||
    (/^(for|in)$/.test(inside[0].text) &&
      !(inside[1]?.kind === "word" && /^\p{L}{2}/u.test(inside[1].text)) &&
      !/^(1000|integer|[ghlmt])$/.test(inside[1]?.text ?? ""));
  if (isMathematics) return null;
  const isAside = mayBeAside(text, body, start, inside);
  return { start, inside, isApart: start < open || open === arrow, isAside };
}

/** Whether a bracket stands as "(wood, kg)" or "(m^2)" would. Its words decide if it is a label. */
function mayBeAside(text: string, body: readonly Token[], start: number, inside: Token[]): boolean {
  if (start === 0 || !body[start].spaced) return false;
  const has = (sign: RegExp) => inside.some((token) => sign.test(token.text));
  if (has(/^,$/) && inside.some(isLong) && !has(/^[-+^]$/)) return true;
  if (!body.slice(0, start).some(isRelation)) return false;
  return WIDE_GAP.test(gapBefore(text, body, start))
    ? !(has(/^[-+]$/) && has(/^\^$/))
    : body[start - 1].kind === "number" && !has(/^[-+]$/);
}

/** Whether its bracket holds a sum or a vector, and not words or a number such as (2,1). */
function computes({ inside }: Ending): boolean {
  const terms = inside.filter(({ kind }) => kind !== "symbol");
  const isWorded =
    terms.every(isLong) ||
    inside.some((token, i) => isLong(token) && terms.includes(inside[i + 1]));
  const isNumbered = inside.length === 3 && inside[1].text === "," && !inside[2].spaced;
  return !isWorded && !isNumbered && inside.some(({ text }) => /^[+*^,]$/.test(text));
}

function strangerAmong(text: string, statements: readonly Statement[]): Stranger {
  const known = new Set<string>();
  for (const { body } of statements) {
    let end = body.length;
    for (let count = 0; count < MOST_LABELS; count++) {
      const ending = endingOf(text, body.slice(0, end));
      if (ending && (ending.isAside || !computes(ending))) end = ending.start;
    }
    // The bracket or the words that lead a line may be its label, unless a sign follows the word.
    const isBracketed = body.length > 0 && isOpener(body[0]);
    const lead = body.findIndex((token) => (isBracketed ? isCloser(token) : !isWordy(token)));
    body.slice(0, end).forEach((token, i) => {
      const next = body[i + 1];
      const isCaptioned = isBracketed && next?.text === "," && body[lead + 1]?.kind !== "symbol";
      const isOperand = !next || (next.kind === "symbol" && !isCloser(next) && !isCaptioned);
      if (token.kind === "word" && (i >= lead || isOperand || asks(body[0])))
        known.add(stemOf(token.text));
    });
  }
  const isKnown = (name: string) => known.has(stemOf(name));
  return ({ kind, text }) =>
    kind === "word" &&
    !isKnown(text) &&
    !isConstantName(text) &&
    !isFunctionName(text) &&
    !(text.length === 2 && [...text].every(isKnown));
}

/** Takes the labels off the front of each statement. */
function takeHeads(text: string, statements: Statement[], read: HeadReader): void {
  let isAfterGoal = false;
  for (const statement of statements) {
    while (statement.body.length > 0 && statement.head.length < MOST_LABELS) {
      const taken = statement.body.splice(0, read(statement.body, isAfterGoal));
      if (taken.length === 0) break;
      if (taken.length === 2 && taken[0].text === "integer")
        throw new Refusal(WHOLE_NUMBERS, taken[0]);
      const name = labelText(text, taken).replace(/^[-*]\s*|\s*:$/g, "");
      if (/[\p{L}\p{N}]/u.test(name) && !BULLET.test(taken[taken.length - 1].text))
        statement.head.push(marked(LEADING, taken, name));
    }
    isAfterGoal ||= statement.body.some(asks);
  }
}

type HeadReader = (body: readonly Token[], isAfterGoal: boolean) => number;

const labelText = (text: string, tokens: readonly Token[]) =>
  quoted(text, spanning(tokens[0], tokens[tokens.length - 1]))
    .replace(/\\(?:text[a-z]*|math[a-z]+|mbox|q?quad|item|[,;:! ])|[{}$•*]|\\/g, "")
    .trim();

/** Whether a bracket says something of the variables, as "(x, y nonnegative)" and "(x ∈ C)" do. */
function statesMore(inside: readonly Token[], isStranger: Stranger): boolean {
  const at = inside.findIndex(isMembership);
  const isMember = (token: Token) =>
    token.text === "," || (token.kind === "word" && !isStranger(token));
  return at > 0 && inside.slice(0, at).every(isMember);
}

/** Whether the bracket at the end is a label. Throws the question where it may as well be a factor. */
function isLabel(
  text: string,
  statement: Statement,
  others: Ending[],
  isStranger: Stranger,
  functions: ReadonlySet<string>,
) {
  const { body } = statement;
  const ending = endingOf(text, body);
  if (!ending) return false;
  const { start, inside, isApart } = ending;
  const name = labelText(text, inside);
  const whole = inside.find((token) => token.text === "integer");
  if (whole) throw new Refusal(WHOLE_NUMBERS, whole);
  if (statesMore(inside, isStranger)) return false;
  if (
    /^(all|variables) .*nonnegative$/i.test(inside.map((token) => token.text).join(" ")) &&
    body[start - 1]?.text !== "0"
  )
    throw new Refusal(
      "this would be read as a label: state the signs on a line of their own, as in x, y >= 0",
      spanning(inside[0], inside[inside.length - 1]),
    );
  if (ending.isBare) return isStranger(inside[0]);
  const isNumber = EQUATION_NUMBER.test(name) || /^[*†⋆]+$|^$/.test(name);
  if (inside[0].text === "in") return true;
  const isName = inside.some(isStranger) && !inside.some(({ text }) => /^[-+*/^,]$/.test(text));
  if (body[start].text === "{")
    return body[start].spaced && body[start - 1]?.kind === "number" && isWords(inside, isStranger);
  if (isApart || start === 0) return isNumber || isWords(inside, isStranger) || inside.length <= 2;
  const [before, open] = [body[start - 1], body[start]];
  const left = body.slice(0, start);
  const isFirst = !left.some((token) => token.kind === "word" && !isGoalWord(token));
  if (isFirst && left.some(asks)) return false;
  // A bracket that clings to a name holds its argument or its index.
  if ((!open.spaced && before.kind !== "number") || functions.has(before.text)) return false;
  if (isWords(inside, isStranger) || (inside.length === 1 && isFunctionName(name))) return true;
  const words = inside.filter(({ kind }) => kind === "word");
  if (ending.isAside && words.length > 0 && words.every(isStranger)) return true;
  const siblings = others.filter((other) => other.inside[0] !== inside[0]);
  const isInSeries = siblings.some((other) => areNeighbours(name, labelText(text, other.inside)));
  if (!open.spaced) return isInSeries;
  if (isName || isInSeries) return true;
  const variable = inside.find((token) => token.kind === "word" && !isStranger(token));
  if (isNumber && (!variable || name.startsWith("1" + variable.text))) return true;
  if (!variable || !(isNumber || inside.length === 1) || !left.some(isRelation)) return false;
  const isOnLeft = left.some((token) => token.text === variable.text);
  if (WIDE_GAP.test(gapBefore(text, body, start)) || (isOnLeft && !isNumber)) return true;
  if (name === "pi" || (!isLong(variable) && siblings.length === 0)) return false;
  const bracket = spanning(open, body.findLast(isCloser) ?? open);
  throw question(
    text,
    bracket,
    [
      "a label",
      [replacing({ ...bracket, from: before.to }, ""), inserting(body[0].from, `${name}: `)],
    ],
    ["a factor", [inserting(open.from, "* ")]],
  );
}

/** Whether two labels differ by one step at their ends, as 1 and 2, or 3a and 3b do. */
const areNeighbours = (a: string, b: string) =>
  a.length === b.length &&
  a.slice(0, -1) === b.slice(0, -1) &&
  /^\d|^[a-f]$/.test(a) &&
  Math.abs(a.charCodeAt(a.length - 1) - b.charCodeAt(b.length - 1)) === 1;

/** Word puts a tab after the mark of a list. A row of a table has more of them. */
const isTabbedItem = (text: string, body: readonly Token[]) =>
  gapBefore(text, body, 1).includes("\t") &&
  !text.slice(body[1].from, body.findLast(isRelation)?.to).includes("\t");

/** Dashes before every constraint are those of a list, or else minus signs. */
function takeDashes(text: string, statements: readonly Statement[]): void {
  const lines = statements.filter(
    ({ opening, body }) => opening[0]?.text === "\n" && body.some(isRelation) && !body.some(asks),
  );
  const dashed = lines.filter(({ body }) => body[0].text === "-" && body[1].spaced);
  const afterGoal = lines.filter(({ body }) => body[0].from >= dashed[0]?.body[0].from);
  const tabbed = dashed.filter(({ body }) => isTabbedItem(text, body));
  if (tabbed.length > 1) return tabbed.forEach(({ body }) => body.shift());
  if (dashed.length < 2 || dashed.length < afterGoal.length) return;
  if (lines.some(({ body }) => body[0].text !== "-" && body.some(({ text }) => /[<>]/.test(text))))
    return;
  const dashes = dashed.map(({ body }) => ({ from: body[0].from, to: body[0].to }));
  // No one writes "−x, y ≥ 0", or two minus signs in a row.
  const isList = dashed.some(({ body }) => body[2]?.text === "," || body[1].text === "-");
  if (isList) return dashed.forEach(({ body }) => body.shift());
  const gaps = dashes.map(({ to }) => ({ from: to, to: to + text.slice(to).search(/\S/) }));
  throw question(
    text,
    dashes[0],
    ["the bullet of a list", dashes.map((dash) => replacing(dash, "•"))],
    ["a minus sign", gaps.map((gap) => replacing(gap, ""))],
  );
}

/** The tokens in a mark that could be arithmetic too: "1.x", "(1)x", "1- x", or 1 and a tab. */
function countLength(text: string, body: readonly Token[]): number {
  if (body.length < 3 || !body.some(isRelation)) return 0;
  if (/^\d+$/.test(body[0].text)) {
    if (body[1].text === "-" && !body[1].spaced && body[2].spaced) return 2;
    return !isRelation(body[1]) && isTabbedItem(text, body) ? 1 : 0;
  }
  const length = body[0].text === "(" && body[2].text === ")" ? 3 : 1;
  if (!body[length] || body[length].spaced) return 0;
  return body[length].text === "-" && body[length + 1]?.spaced ? 0 : length;
}

/** Such marks number the constraints only if they count up from 1. */
function takeCounts(text: string, statements: readonly Statement[]): void {
  const counted = statements.flatMap((statement) => {
    const { body } = statement;
    const length = countLength(text, body);
    if (length === 0) return [];
    const name = quoted(text, spanning(body[0], body[length - 1]));
    return /^(\d+[.-]?|\(\d+\))$/.test(name) ? { statement, length, name } : [];
  });
  if (counted.length < 2 || counted.some(({ name }, k) => name.replace(/\D/g, "") !== `${k + 1}`))
    return;
  for (const { statement, length, name } of counted)
    statement.head.push(marked(LEADING, statement.body.splice(0, length), name));
}

/** In "Demand – x + y ≥ 4" the dash may follow a label, if that word stands nowhere else. */
function askAboutDashedCaptions(text: string, statements: readonly Statement[]): void {
  const uses = grouped(
    statements.flatMap(({ body }) => body),
    (token) => token.text,
  );
  for (const { body } of statements) {
    const [word, dash, next] = body;
    const isCaption =
      next?.spaced &&
      dash.text === "-" &&
      word.kind === "word" &&
      isLong(word) &&
      !asks(word) &&
      !greekLetter(word.text);
    if (
      isCaption &&
      uses.get(word.text)?.length === 1 &&
      body.some((token) => /^[<>]/.test(token.text))
    )
      throw question(
        text,
        spanning(word, dash),
        ["a label", [replacing({ from: word.to, to: dash.to }, ":")]],
        ["a variable", [inserting(word.from, "1 ")]],
      );
  }
}

export function withLabels(tokens: readonly Token[], text: string): Token[] {
  const statements = statementsOf(tokens);
  takeHeads(text, statements, colonLength);
  takeDashes(text, statements);
  takeCounts(text, statements);
  askAboutDashedCaptions(text, statements);
  const isStranger = strangerAmong(text, statements);
  takeHeads(
    text,
    statements,
    (body) => itemLength(text, body, isStranger) || captionLength(text, body, isStranger),
  );
  const endings = statements
    .flatMap(({ body }) => endingOf(text, body) ?? [])
    .filter((ending) => !computes(ending))
    .slice(0, LIMITS.terms);
  const functions = definedFunctions(tokens);
  const result: Token[] = [];
  for (const statement of statements) {
    const { opening, head, body, tail } = statement;
    while (tail.length < MOST_LABELS && isLabel(text, statement, endings, isStranger, functions)) {
      const { start, inside } = endingOf(text, body) as Ending;
      tail.unshift(marked(TRAILING, body.splice(start), labelText(text, inside) || "*"));
    }
    // A label after a comma, or on a line of its own, belongs to what came before.
    const isAlone = body.length === 0 && head.length === 0 && tail.length > 0;
    if (isAlone && !endsOperand(result.at(-1)) && result.at(-1)?.text !== TRAILING) {
      const isOperand = /^[-+*/^=<>]/.test(result.at(-1)?.text ?? "");
      const bracket = tokens.filter(({ from }) => from >= tail[0].from && from < tail[0].to);
      result.push(...opening, ...(isOperand ? bracket : []));
      continue;
    }
    if (tail.length > 0 && body.at(-1)?.text === ".") body.pop();
    result.push(...(isAlone ? [] : opening), ...head.slice(-1), ...body, ...tail.slice(0, 1));
  }
  return result;
}
