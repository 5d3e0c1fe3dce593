// Numbers that are written as several tokens: 15,000 and 1,5 and 2½ and 5%.
import { grouped } from "../../../math/grouped";
import { significant } from "../../../math/rounding";
import { FUNCTIONS } from "../../../syntax/expression";
import type { Token } from "../../../syntax/tokens";
import { spanning } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";
import { lineAround } from "./characters";
import { KEYWORDS } from "./keywords";
import { LEADING, TRAILING } from "./labels";
import { enclosures, isGoalWord, isOpener, isRelation, opensMatrix } from "./lexicon";
import { inserting, question, quoted, replacing, type Option } from "./questions";

const isWhole = (token?: Token) => token?.kind === "number" && /^\d+$/.test(token.text);
const isScript = (token?: Token) => token?.text === "_" || token?.text === "^";
const textsOf = (tokens: readonly Token[], from: number, count: number) =>
  tokens
    .slice(from, from + count)
    .map(({ text }) => text)
    .join(" ");
const numberOver = (first: Token, last: Token, text: string): Token => ({
  ...first,
  text,
  written: undefined,
  to: last.to,
});

/** 5% is 0.05, and "5% of x" is 0.05x. After a space, or before a remark, a % may begin a comment. */
function withPercentages(tokens: readonly Token[], text: string): Token[] {
  const signs = tokens.flatMap((token, i) =>
    token.text === "%" && tokens[i - 1]?.kind === "number" ? i : [],
  );
  const share = (i: number) => String(significant(Number(tokens[i - 1].text) / 100, 15));
  const lastOf = (i: number) => (tokens[i + 1]?.text === "of" ? i + 1 : i);
  const uses = grouped(tokens, (token) => token.text);
  const isRemark = (token?: Token) =>
    token?.kind === "word" && token.text.length > 2 && uses.get(token.text)?.length === 1;
  const doubts = signs.filter(
    (i) => tokens[i].written === "%" && (tokens[i].spaced || isRemark(tokens[i + 1])),
  );
  if (doubts.length > 0) {
    const whole = (i: number) => spanning(tokens[i - 1], tokens[lastOf(i)]);
    const firsts = grouped(doubts, (i) => lineAround(text, tokens[i].from).from).values();
    throw question(
      text,
      spanning(tokens[doubts[0] - 1], tokens[doubts[0]]),
      ["a percentage", doubts.map((i) => replacing(whole(i), share(i)))],
      ["the start of a comment", [...firsts].map(([i]) => replacing(tokens[i], "#"))],
    );
  }
  const gone = new Set(signs.flatMap((i) => [i, lastOf(i)]));
  return tokens.flatMap((token, i) => {
    if (gone.has(i)) return [];
    return token.kind === "number" && gone.has(i + 1)
      ? numberOver(token, tokens[i + 1], share(i + 1))
      : token;
  });
}

/** The reader has left in only those // that may be a division. */
function askAboutDivision(tokens: readonly Token[], text: string): void {
  const at = tokens.findIndex(
    (token, i) => token.text === "/" && tokens[i + 1]?.text === "/" && !tokens[i + 1].spaced,
  );
  const [above, below] = [tokens[at - 1], tokens[at + 2]];
  if (!above || !below) return;
  const [sign, whole] = [spanning(tokens[at], tokens[at + 1]), spanning(above, below)];
  const isAlone = !/^[-*/^·]$/.test(tokens[at - 2]?.text ?? "") && tokens[at + 3]?.text !== "^";
  throw question(
    text,
    whole,
    isWhole(above) && isWhole(below) && isAlone
      ? [
          "a division that rounds down",
          [replacing(whole, String(Math.floor(+above.text / +below.text)))],
        ]
      : ["a division", [replacing(sign, "/")]],
    ["the start of a comment", [replacing(sign, "#")]],
  );
}

/** 2½, 2 1/2 and 2\frac{1}{2} are 2.5, though the last may be a product too. */
function withMixedFractions(tokens: readonly Token[], text: string): Token[] {
  const within = enclosures(tokens);
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const [token, next] = [tokens[i], tokens[i + 1]];
    const isListed = next?.spaced && tokens[within[i]]?.text === "[";
    const mayLead = isWhole(token) && !isListed && !isScript(tokens[i - 1]);
    const ahead = mayLead && tokens[i - 1]?.text !== "/" ? textsOf(tokens, i + 1, 8) : "";
    const [fraction, above, below] =
      (/^[¼-¾⅐-⅞]/.test(text[next?.from]) ? /^\{ (\d+) \/ (\d+) \}/.exec(ahead) : null) ??
      /^(\d{1,2}) \/ (\d{1,2})(?![\d.])/.exec(ahead) ??
      (/⁄/.test(text[tokens[i + 5]?.from]) ? /^\^ \{ (\d+) \} \/ _ (\d+)/.exec(ahead) : null) ??
      /^\\frac \{ (\d+) \} \{ (\d+) \}/.exec(ahead) ??
      /^\\frac (\d)(\d)(?![\d.])/.exec(ahead) ??
      [];
    if (!fraction || Number(above) >= Number(below)) {
      result.push(token);
      continue;
    }
    const last = tokens[(i += fraction.split(" ").length)];
    if (next.text === "\\frac" && token.text !== "1")
      throw question(
        text,
        spanning(token, last),
        [
          "a mixed number",
          [replacing(spanning(token, last), `\\frac{${+token.text * +below + +above}}{${below}}`)],
        ],
        ["a product", [inserting(token.to, " \\cdot ")]],
      );
    result.push(numberOver(token, last, String(+token.text + +above / +below)));
  }
  return result;
}

/** 15,000 and 15 000 and 15'000 are one number, outside the brackets in which they would be two. */
function withThousands(tokens: readonly Token[], text: string): Token[] {
  const within = enclosures(tokens);
  const result: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    let token = tokens[i];
    const listed = within[i] >= 0 && tokens[within[i]].text !== "{";
    const leads = token.kind === "number" && !isScript(result.at(-1));
    // 1.000.000 comes as "1.000" and ".000", and a decimal comma may follow 1.000.
    const isPointed = (more?: Token) => more?.spaced === false && /^\.\d{3}$/.test(more.text);
    const hasDecimals = !listed && isDigitComma(tokens, i + 1) && !isStatement(tokens, i + 2);
    if (leads && POINTED.test(token.text) && (isPointed(tokens[i + 1]) || hasDecimals)) {
      while (isPointed(tokens[i + 1]))
        token = numberOver(token, tokens[++i], token.text + tokens[i].text);
      result.push({ ...token, text: token.text.replaceAll(".", "") });
      continue;
    }
    const isHead = leads && /^[1-9]\d{0,2}$/.test(token.text);
    while (isHead && !token.text.includes(".")) {
      const ahead = textsOf(tokens, i + 1, 5);
      const gap = ahead.startsWith("{ , }") ? 3 : /^[,_'](?= )/.test(ahead) ? 1 : 0;
      const group = tokens[i + gap + 1];
      // In India, a lakh is 1,00,000.
      const isLakh = !listed && /^, \d\d , (\d{3}|\d\d$)/.test(ahead) && !tokens[i + 4].spaced;
      if (group?.kind !== "number" || !(isLakh || /^\d{3}(\.\d*)?$/.test(group.text))) break;
      if (gap === 1 && (group.spaced || tokens[i + 1].spaced)) break;
      // No number of a list begins with 0, so there (1,000x) is plain too.
      const isComma = tokens[i + 1].text === ",";
      if (listed && (gap === 0 || (isComma && !group.text.startsWith("0")))) break;
      const comma = tokens[i + 1];
      token = numberOver(token, group, token.text + group.text);
      i += gap + 1;
      // In x <= 4,100y <= 3 the comma may as well part two constraints.
      const mayPart = isComma && isRelation(result.at(-1)) && !group.text.startsWith("0");
      if (mayPart && tokens[i + 1]?.kind === "word" && isStatement(tokens, i))
        throw question(
          text,
          token,
          ["one number with thousands", [replacing(comma, "")]],
          ["two constraints", [inserting(comma.to, " ")]],
        );
    }
    result.push(token);
  }
  return result;
}

const POINTED = /^[1-9]\d{0,2}\.\d{3}$/;

/** Whether this token is a comma with digits close on both sides. */
const isDigitComma = (tokens: readonly Token[], i: number) =>
  tokens[i]?.text === "," &&
  !tokens[i].spaced &&
  tokens[i - 1]?.kind === "number" &&
  tokens[i + 1]?.kind === "number" &&
  !tokens[i + 1].spaced;

const ENDS = new Set([",", ";", "\n", LEADING, TRAILING, ...KEYWORDS]);
/** How far a statement is looked through, in tokens. */
const REACH = 200;

/** The tokens from this one to the end of its statement, or back to its start. */
function stretch(tokens: readonly Token[], from: number, step: 1 | -1): Token[] {
  const found: Token[] = [];
  for (let i = from; tokens[i] && found.length < REACH; i += step) {
    const isGoal = isGoalWord(tokens[i]);
    if (ENDS.has(tokens[i].text) && !isGoal && !isDigitComma(tokens, i)) break;
    found.push(tokens[i]);
  }
  return found;
}

const isStatement = (tokens: readonly Token[], from: number) =>
  stretch(tokens, from, 1).some(isRelation);

/** A doubt goes where another comma of the text is plainly a decimal one. A question does not, and
 * the commas of a matrix such as [1,5; 2,5] are in question only there. */
type Comma = "separator" | "decimal" | "doubt" | "question" | "rows";

function commaBetweenStatements(tokens: readonly Token[], i: number): Comma {
  if (/^[ijk] (=|in)$/.test(textsOf(tokens, Math.max(0, i - 3), 2))) return "separator";
  if (!isStatement(tokens, i + 1)) return "decimal";
  const left = stretch(tokens, i - 1, -1);
  const variables = left.filter((token) => token.kind === "word" && !isGoalWord(token));
  if (variables.length === 0) return "decimal";
  if (left.some(isGoalWord)) return "separator";
  if (isRelation(left[left[1]?.text === "-" ? 2 : 1])) return "separator";
  if (tokens[i - 1].text === "0") return "decimal";
  return left.some(isRelation) && isScript(left[1]) ? "separator" : "doubt";
}

/** `all` lists the places of the tokens that stand directly in the bracket. */
function commaInBracket(tokens: readonly Token[], i: number, opener: number, all: number[]): Comma {
  const [bracket, before] = [tokens[opener].text, tokens[opener - 1]];
  const has = (places: number[], test: (token: Token, k: number) => boolean) =>
    places.some((k) => test(tokens[k], k));
  const isGoal = isGoalWord(before) && (tokens[opener - 2]?.text ?? "\n") === "\n";
  const isName = before?.kind === "word" && !isGoal;
  const isCall = isName && isFunctionName(before.text);
  const hasWords = has(all, (token) => token.kind === "word" || isOpener(token));
  if (before?.text === "_") return "separator";
  if (opensMatrix(tokens[opener]) || (isCall && FUNCTIONS.has(before.text))) return "decimal";
  if (bracket === "{")
    return before?.text === "^" || !isSetOrCall(before) ? "decimal" : "separator";
  const hasSemicolons = has(all, ({ text }) => text === ";");
  if (hasSemicolons && (bracket === "(" || before?.text === "in")) return "decimal";
  const ends = (k: number) => /^[;\n]$/.test(tokens[k].text);
  const [first, last] = [all.findLast((k) => k < i && ends(k)), all.find((k) => k > i && ends(k))];
  const row = all.filter((k) => k > (first ?? -1) && k < (last ?? Infinity));
  const tight = row.filter((k) => isDigitComma(tokens, k));
  if (tight.some((k) => isDigitComma(tokens, k + 2))) return "separator";
  const isSpaceParted = has(
    row,
    (token, k) =>
      token.spaced && token.text !== "," && tokens[k - 1].kind === "number" && !hasWords,
  );
  const hasOtherCommas = has(row, ({ text }, k) => text === "," && !isDigitComma(tokens, k));
  const isThousands =
    /^\d{3}$/.test(tokens[i + 1].text) && /^[1-9]\d{0,2}$/.test(tokens[i - 1].text);
  if (
    isSpaceParted ||
    (hasOtherCommas &&
      !isCall &&
      (isThousands || tight.length > 1 || (tokens[i - 1].text === "0" && !hasWords)))
  )
    return isThousands ? "question" : "doubt";
  const isTuple = isCall || /^(in|\||‖|\(|=)$/.test(before?.text ?? "") || hasOtherCommas;
  if (bracket === "(" && hasWords && !isTuple && !(isName && !hasSum(tokens, row)))
    return isThousands ? "question" : "doubt";
  if (!hasSemicolons || tight.length !== 1 || hasOtherCommas) return "separator";
  const isColumn = all.every((k) => tokens[k].text !== "," || isDigitComma(tokens, k));
  return !isColumn || hasWords || isUsedAsMatrix(tokens, opener, all) ? "rows" : "question";
}

/** Whether the bracket, or the name that it defines, is a capital, multiplies or has two indices. */
function isUsedAsMatrix(tokens: readonly Token[], opener: number, all: number[]): boolean {
  const multiplies = (i: number) =>
    tokens[i + 1]?.kind === "word" || /^([*@('[]|_ \{ \S+ ,)/.test(textsOf(tokens, i + 1, 4));
  const name = tokens[opener - 1]?.text === "=" && tokens[opener - 2]?.text;
  if (!name) return multiplies(all[all.length - 1]);
  const isFactor = ({ text }: Token, i: number) =>
    text === name
      ? multiplies(i)
      : text.startsWith(name) && /^(\p{L}|_\w\w)$/u.test(text.slice(name.length));
  return /^\p{Lu}/u.test(name) || tokens.some(isFactor);
}

const isSetOrCall = (before?: Token) => /^(in|=|max|min)$/.test(before?.text ?? "");
const hasSum = (tokens: readonly Token[], row: number[]) =>
  row.some((k) => /^[-+]$/.test(tokens[k].text));

function withDecimalCommas(written: readonly Token[], text: string, remarks: string[]): Token[] {
  // LaTeX's 1{,}5 can be nothing else.
  const braced = new Set(
    written.flatMap((token, i) =>
      isWhole(token) && /^\{ , \} \d/.test(textsOf(written, i + 1, 4)) ? written[i + 2] : [],
    ),
  );
  const tokens = written.filter(
    (_, i) => !braced.has(written[i + 1]) && !braced.has(written[i - 1]),
  );
  const within = enclosures(tokens);
  const members = grouped(tokens.keys(), (i) => within[i]);
  const [kinds, inLongLists] = [new Map<number, Comma>(), new Map<number, Comma>()];
  tokens.forEach((token, i) => {
    if (!isDigitComma(tokens, i) || !isWhole(tokens[i - 1]) || tokens[i + 1].text.includes("."))
      return;
    const isInRun = isDigitComma(tokens, i - 2) || /^, (\d|…)/.test(textsOf(tokens, i + 2, 2));
    if (braced.has(token)) kinds.set(i, "decimal");
    else if (tokens[i - 2]?.text === "_" || (isInRun && !tokens[i + 3]?.spaced)) return;
    else if (within[i] < 0) kinds.set(i, commaBetweenStatements(tokens, i));
    else {
      // One look at a long list is enough: its commas are alike.
      const all = members.get(within[i]) ?? [];
      const kind =
        (all.length > REACH && inLongLists.get(within[i])) ||
        commaInBracket(tokens, i, within[i], all);
      kinds.set(i, kind);
      inLongLists.set(within[i], kind);
    }
  });
  const placesOf = (...wanted: Comma[]) =>
    [...kinds].flatMap(([i, kind]) => (wanted.includes(kind) ? i : []));
  const isContinental = placesOf("decimal").length > 0;
  const open = isContinental ? placesOf("question", "rows") : placesOf("question", "doubt");
  if (open.length > 0) {
    const isThousands = kinds.get(open[0]) === "question" && tokens[open[0] + 1].text.length === 3;
    const commas = open.filter((i) => kinds.get(i) === kinds.get(open[0])).map((i) => tokens[i]);
    throw question(
      text,
      spanning(tokens[open[0] - 1], tokens[open[0] + 1]),
      [
        isThousands ? "one number with thousands" : "a number with a decimal comma",
        commas.map((comma) => replacing(comma, isThousands ? "" : ".")),
      ],
      ["two separate entries", commas.map(({ to }) => inserting(to, " "))],
    );
  }
  askAboutThousands(tokens, text, isContinental, remarks);
  const decimals = new Set(placesOf("decimal", "doubt"));
  const [first] = decimals;
  const decimalAt = (i: number) =>
    numberOver(tokens[i - 1], tokens[i + 1], `${tokens[i - 1].text}.${tokens[i + 1].text}`);
  if (isContinental)
    remarks.push(
      `A comma within a number is a decimal comma: ${quoted(text, decimalAt(first))} is ${decimalAt(first).text}.`,
    );
  return tokens.flatMap((token, i) => {
    if (decimals.has(i + 1)) return decimalAt(i + 1);
    return decimals.has(i) || decimals.has(i - 1) ? [] : token;
  });
}

/** Beside decimal commas 1,500 may be 1.5, and 1.500 may be 1500. So may 12.000 among whole numbers. */
function askAboutThousands(
  tokens: readonly Token[],
  text: string,
  isContinental: boolean,
  remarks: string[],
): void {
  const numbers = tokens.filter((token, i) => token.kind === "number" && !isScript(tokens[i - 1]));
  const pointed = numbers.filter((token) => /\.\d/.test(token.text));
  const isRound = (token: Token) => POINTED.test(token.text) && token.text.endsWith("00");
  const looksContinental =
    pointed.every((token) => POINTED.test(token.text)) &&
    pointed.some(isRound) &&
    numbers.some((token) => isWhole(token) && token.text !== "0");
  if (!isContinental && !looksContinental) return;
  if (!isContinental && !pointed.some((token) => token.text.endsWith(".000"))) {
    const { text: digits } = pointed.find(isRound) as Token;
    remarks.push(`${digits} is ${Number(digits)}: for thousands write ${digits.replace(".", "")}.`);
    return;
  }
  const doubts = numbers.filter(
    (token) =>
      POINTED.test(token.text) || (isContinental && /^\d+,\d{3}$/.test(quoted(text, token))),
  );
  if (doubts.length === 0) return;
  const mark = /[.,]/.exec(quoted(text, doubts[0]))?.[0] ?? "";
  const alike = doubts.filter((token) => quoted(text, token).includes(mark));
  const spelt = (meaning: string, spell: (digits: string) => string): Option => [
    meaning,
    alike.map((token) => replacing(token, spell(quoted(text, token)))),
  ];
  throw question(
    text,
    doubts[0],
    spelt("one number with thousands", (digits) => digits.replace(mark, "")),
    // Three decimals would be asked about again.
    spelt("a decimal", (digits) => {
      const short = String(Number(digits.replace(mark, ".")));
      return POINTED.test(short) ? `${short}0` : short;
    }),
  );
}

/** Adds to `remarks` where it takes a comma as a decimal mark. */
export function withNumbers(tokens: readonly Token[], text: string, remarks: string[]): Token[] {
  askAboutDivision(tokens, text);
  const decimals = withDecimalCommas(withThousands(tokens, text), text, remarks);
  return withPercentages(withMixedFractions(decimals, text), text);
}
