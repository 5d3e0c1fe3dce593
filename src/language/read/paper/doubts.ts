// Texts that would parse, but hardly as their writer meant: joined lines, units, and sentences.
import { grouped } from "../../../math/grouped";
import type { Token } from "../../../syntax/tokens";
import { Refusal, spanning, type Span } from "../../../syntax/tree";
import { isFunctionName } from "../../analyse/functions";
import { lineAround } from "./characters";
import { LEADING, TRAILING } from "./labels";
import { enclosures, endsOperand, isGoalWord, isRelation } from "./lexicon";
import { inserting, question, quoted, replacing, rewording } from "./questions";
import { greekLetter, isConstantName, MULTIPLES, stemOf } from "./words";

const SEPARATORS = /^(\n|[;:,]|st|with|where|over|for|find|solve|perpendicular:)$/;

const isName = (token?: Token) => token?.kind === "word" && !isFunctionName(token.text);
const isLong = (token?: Token) => isName(token) && /^\p{L}{2}/u.test(token?.text ?? "");
const spanOf = (tokens: readonly Token[]) => spanning(tokens[0], tokens[tokens.length - 1]);

/** The stretches between separators. With `keepsLists`, "x, y >= 0" is one. */
function itemsOf(tokens: readonly Token[], keepsLists = false): Token[][] {
  const within = enclosures(tokens);
  const items: Token[][] = [[]];
  tokens.forEach((token, i) => {
    const isListed =
      keepsLists &&
      token.text === "," &&
      isName(tokens[i - 1]) &&
      isName(tokens[i + 1]) &&
      (tokens[i + 2]?.text === "," || isRelation(tokens[i + 2]));
    const parts = SEPARATORS.test(token.text) || [LEADING, TRAILING].includes(token.text);
    if (within[i] < 0 && parts && !isListed) items.push([]);
    else items[items.length - 1].push(token);
  });
  return items.filter((item) => item.length > 0);
}

/** The sides of a chain, and the relations between them. */
function sidesOf(item: readonly Token[]): { sides: Token[][]; relations: string[] } {
  const within = enclosures(item);
  const [sides, relations]: [Token[][], string[]] = [[[]], []];
  item.forEach((token, i) => {
    if (within[i] >= 0 || !isRelation(token)) return void sides[sides.length - 1].push(token);
    relations.push(token.text[0]);
    sides.push([]);
  });
  return { sides, relations };
}

/** The places in a side at which a space has an operand on its left and could begin a statement. */
function gapsIn(side: readonly Token[]): number[] {
  const within = enclosures(side);
  let bars = 0;
  return side.flatMap((token, i) => {
    const isBar = /^[|‖]$/.test(token.text);
    const isOutside = within[i] < 0 && bars % 2 === 0;
    if (isBar && !(token.text === side[i - 1]?.text && !token.spaced)) bars++;
    const isSign = token.text === "-" && side[i + 1]?.spaced === false;
    const begins = token.kind !== "symbol" || isBar || isSign || /^(\(|\\frac)$/.test(token.text);
    return isOutside && token.spaced && begins && endsOperand(side[i - 1]) ? i : [];
  });
}

/** Parts "x >= 0 y >= 0", and asks about "x + y <= 4 x - y <= 2", which may be one chain. */
export function withLinesParted(tokens: readonly Token[], text: string): Token[] {
  const items = itemsOf(tokens, true).map(sidesOf);
  const given = new Set(
    items.flatMap(({ sides: [[name, more]], relations }) =>
      relations.length === 1 && relations[0] === "=" && name && !more ? name.text : [],
    ),
  );
  const variablesIn = (side: readonly Token[]) =>
    side.flatMap((token) =>
      isName(token) && !given.has(token.text) && !isConstantName(token.text) ? token.text : [],
    );
  const hasSum = (side: readonly Token[]) => side.slice(1).some(({ text }) => /^[-+]$/.test(text));
  const cuts = new Set<Token>();
  const doubts: { at: number; side: Span; isListed: boolean }[] = [];
  for (const { sides, relations } of items) {
    if (sides.some((side) => side.length === 0) || isGoalWord(sides[0][0])) continue;
    for (let k = 1; k < relations.length; k++) {
      const [left, side, right] = [sides[k - 1], sides[k], sides[k + 1]];
      const comma = side.findIndex(({ text }) => text === ",");
      const gaps = gapsIn(comma < 0 ? side : side.slice(0, comma));
      const isIndex = /^[ijk]$/.test(side[side.length - 1].text) && relations[k] === "=";
      const isCall = left[1]?.text === "(" && relations[k - 1] === "=";
      const before = variablesIn(left);
      // "x <= 2 y, z >= 0" is plain, and only "x + y <= 4 x, y >= 0" is not.
      const isSigns = comma === 2 && gaps[0] === 1 && side[0].kind === "number";
      if (comma >= 0 && !(isSigns && (side[0].text === "0" || before.includes(side[1].text))))
        continue;
      if (isIndex || isCall || (before.length === 0 && variablesIn(right).length > 0 && k > 1))
        continue;
      const isOpposed = ["<>", "><"].includes(relations[k - 1] + relations[k]);
      const plain = gaps.find(
        (i) =>
          side[i].kind === "number" ||
          (i === 1 && side[0].text === "0") ||
          (isOpposed && gaps.length === 1 && comma < 0) ||
          (before.length > 0 && /\t|&|quad/.test(text.slice(side[i - 1].to, side[i].from))),
      );
      if (plain !== undefined) {
        cuts.add(side[plain]);
        sides[k] = side.slice(plain);
        continue;
      }
      const recurs = variablesIn(side).some((name) => before.includes(name));
      const endsAsLine =
        variablesIn(right).length === 0 ||
        (k + 1 < relations.length && gapsIn(right)[0] === 1) ||
        (hasSum(left) && left[0].text !== "-" && !hasSum(right));
      if (before.length === 0 || !(endsAsLine || isOpposed)) continue;
      // A PDF may lose the space too, or leave one within what now reads as 4 200.
      const isLed = side[0].kind === "number" && side.length > 1 && recurs;
      const inNumber = isLed ? text.slice(side[0].from, side[0].to).search(/\s/) : -1;
      const at =
        inNumber >= 0
          ? side[0].from + inNumber
          : side[(gaps[0] ?? (isLed && /^(-|\p{L})/u.test(side[1].text) ? 1 : 0)) - 1]?.to;
      const own = comma < 0 ? side : side.slice(0, comma);
      if (at !== undefined) doubts.push({ at, side: spanOf(own), isListed: comma >= 0 });
    }
  }
  if (doubts.length > 0) {
    const gap = (at: number) => ({ from: at, to: at + Math.max(0, text.slice(at).search(/\S/)) });
    throw question(
      text,
      doubts[0].side,
      [
        "the end of one line and the start of the next",
        doubts.map(({ at }) => replacing(gap(at), "\n")),
      ],
      [
        doubts[0].isListed ? "one side" : "the middle of one chain",
        doubts.flatMap(({ side }) => [inserting(side.from, "("), inserting(side.to, ")")]),
      ],
    );
  }
  return tokens.flatMap((token): Token[] =>
    cuts.has(token) ? [{ ...token, kind: "symbol", text: "\n", written: "\n" }, token] : [token],
  );
}

/** The units that are written with one letter, m2 and m3, and the signs for thousands and millions. */
const UNIT_LETTER = /^([dhglLmstAJNVWkKM]|m[23])$/;

/** Where the words begin with which an item ends, as "hours per week" or "kg/m^2" do. */
function closingWords(item: readonly Token[]): number {
  const isOfWords = (token: Token, i: number) =>
    /^\p{L}/u.test(token.text) ||
    (isName(item[i - 1]) && token.text === "^") ||
    (/^[-/.]$/.test(token.text) && !/^\d/.test(item[i + 1]?.text ?? "")) ||
    (/^[{}23]$/.test(token.text) &&
      item.slice(Math.max(0, i - 3), i).some(({ text }) => text === "^"));
  return item.findLastIndex((token, i) => !isOfWords(token, i)) + 1;
}

/** The word in "5 kg >= x", where an item begins with a bound and one word that may be a unit. */
function leadingUnit(item: readonly Token[]): Token | undefined {
  const at = item[0].text === "-" ? 2 : 1;
  const word = item[at];
  const isWord = isLong(word) || (isName(word) && word.spaced && UNIT_LETTER.test(word.text));
  if (item[at - 1]?.kind !== "number" || !isWord || !isRelation(item[at + 1])) return undefined;
  const isSymbol = greekLetter(word.text) || isConstantName(word.text) || /\d/.test(word.text);
  return !isSymbol && item.slice(at + 2).some((token) => isName(token) && token.text !== word.text)
    ? word
    : undefined;
}

/** Asks about a word after a bound, or before a constraint, that stands nowhere else in the text. */
export function askAboutUnits(tokens: readonly Token[], text: string): void {
  const items = itemsOf(tokens);
  const known = new Set(
    items.flatMap((item) => {
      const words = closingWords(item);
      // In an objective, the word after a number is its variable.
      const end = item.slice(1).some(isRelation) && !isGoalWord(item[0]) ? words : words + 1;
      const unit = leadingUnit(item);
      return item.flatMap((token, i) =>
        (i < end && token !== unit) || token.text === "in" ? stemOf(token.text) : [],
      );
    }),
  );
  const leading = items.flatMap((item) => {
    const first = leadingUnit(item);
    if (!first || known.has(first.text)) return [];
    return { before: item[item.indexOf(first) - 1], words: spanOf([first]), first };
  });
  const closing = items.flatMap((item) => {
    const [words, relation] = [closingWords(item), item.findLastIndex(isRelation)];
    const isBound = (end: number) =>
      relation >= 0 &&
      item.slice(0, relation).some(isName) &&
      item.slice(relation + 1, end).every((token) => !isName(token) && token.text !== "+");
    const at = item.findIndex((token, i) => {
      const isMinutes = token.text === "min" && i === item.length - 1;
      if (i < words || i === 0 || !(isName(token) || isMinutes)) return false;
      if (known.has(stemOf(token.text)) && !isMinutes) return false;
      if (greekLetter(token.text) || isConstantName(token.text)) return false;
      const dashed = item[i - 1].text === "-" && token.spaced && isLong(token);
      if (!endsOperand(item[dashed ? i - 2 : i - 1])) return false;
      if (item[i - 1].kind === "word" && !known.has(stemOf(item[i - 1].text))) return false;
      if (item[i - 1].kind !== "number" && !dashed)
        return (
          token.spaced && /^\p{L}{3}/u.test(token.text) && item.some((one) => one.kind === "symbol")
        );
      const isWord = /^\p{L}{2}/u.test(token.text) || UNIT_LETTER.test(token.text);
      return (
        isWord &&
        isBound(i) &&
        !(dashed && item[relation].text === "=") &&
        (token.spaced || !/^[st]$/.test(token.text))
      );
    });
    if (at < 0) return [];
    const before = item[at - (item[at - 1].text === "-" ? 2 : 1)];
    return { before, words: spanOf(item.slice(at)), first: item[at] };
  });
  const units = [...leading, ...closing];
  if (units.length === 0) return;
  const [{ first, words }] = units;
  const alike = units.filter(
    (unit) => MULTIPLES.has(unit.first.text) === MULTIPLES.has(first.text),
  );
  const asUnit = alike.flatMap(({ before, words, first }) => {
    const [end, power] = [lineAround(text, words.to).to, MULTIPLES.get(first.text)];
    const typeface = /\\(?:text[a-z]*|mbox|mathrm)\s*\{\s*$/.test(
      text.slice(before.to, words.from),
    );
    const to = typeface ? text.indexOf("}", words.to) + 1 || words.to : words.to;
    const gone = { from: before.to, to };
    if (power) return replacing({ ...gone, to: first.to }, `e${power}`);
    const remark = `  # ${quoted(text, words)}`;
    return to >= end ? replacing(gone, remark) : [replacing(gone, ""), inserting(end, remark)];
  });
  throw question(
    text,
    words,
    [MULTIPLES.has(first.text) ? "a part of the number" : "a unit or a remark", asUnit],
    ["a variable", alike.map(({ first }) => inserting(first.from, "* "))],
  );
}

/** Word makes the first letter of a line a capital, and X would be another variable than x. */
export function askAboutCapitals(tokens: readonly Token[], text: string): void {
  const uses = grouped(tokens.keys(), (i) => (isName(tokens[i]) ? tokens[i].text : ""));
  const beginsLine = (i: number) =>
    ["\n", LEADING, "st", ":"].includes(tokens[i - 1]?.text) &&
    !/^(=|free)$/.test(tokens[i + 1]?.text ?? "");
  const small = (name: string) => name[0].toLowerCase() + name.slice(1);
  const capitals = [...uses].flatMap(([name, places]) =>
    name && small(name) !== name && uses.has(small(name)) && places.every(beginsLine)
      ? places.map((i) => tokens[i])
      : [],
  );
  if (capitals.length === 0) return;
  const [first] = capitals;
  const names = [...new Set(capitals.map((token) => token.text))];
  throw question(
    text,
    first,
    [
      `the same variable as ${small(first.text)}`,
      capitals.map((token) => replacing(token, small(quoted(text, token)))),
    ],
    ["a variable of its own", [inserting(text.length, `\n${names.join(", ")} free`)]],
  );
}

export function refuseAlternatives(tokens: readonly Token[]): void {
  const word = tokens.find(
    ({ text }, i) =>
      /^or$/i.test(text) && endsOperand(tokens[i - 1]) && tokens[i + 1]?.kind !== "symbol",
  );
  const line =
    word &&
    tokens.slice(
      tokens.findLastIndex(({ text, to }) => text === "\n" && to <= word.from) + 1,
      tokens.indexOf(word),
    );
  if (word && line?.some(isRelation))
    throw new Refusal(
      "with “or” the set need not be convex: all constraints hold together. Solve each case by itself",
      word,
    );
}

const QUOTED_WORDS = 6;

/** Words side by side would multiply. Where one of them stands in no other way, they are language. */
export function refuseSentences(tokens: readonly Token[], text: string): void {
  const isWord = (token?: Token) => isLong(token) && !greekLetter(token?.text ?? "");
  const isPair = (i: number) => isWord(tokens[i]) && isWord(tokens[i + 1]) && tokens[i + 1].spaced;
  // A heading, such as "Example 2.1".
  const heading = (i: number) =>
    isWord(tokens[i]) &&
    tokens[i + 1]?.kind === "number" &&
    (tokens[i - 1]?.text ?? "\n") === "\n" &&
    tokens[i + 2]?.text === "\n";
  const alone = new Set(tokens.flatMap(({ text }, i) => (isPair(i) || isPair(i - 1) ? [] : text)));
  // "max total profit = …" names the objective.
  const names = new Set(
    itemsOf(tokens).flatMap((item) => {
      const equals = item.findIndex((token, i) => i > 0 && token.kind !== "word");
      return isGoalWord(item[0]) && item[equals]?.text === "=" ? item.slice(0, equals) : [];
    }),
  );
  const at = tokens.findIndex(
    (token, i) =>
      heading(i) ||
      (isPair(i) && !names.has(token) && !(alone.has(token.text) && alone.has(tokens[i + 1].text))),
  );
  if (at < 0) return;
  let end = at + 1;
  while (isPair(end)) end++;
  const words = spanning(tokens[at], tokens[end]);
  const line = lineAround(text, words.from);
  const isMathematics = /[<>≤≥+]|\\[lg]e/.test(text.slice(line.from, line.to));
  throw new Refusal(
    `“${quoted(text, spanning(tokens[at], tokens[Math.min(end, at + QUOTED_WORDS)]))}” is not read as mathematics: put # before a remark, a colon after a label, and _ between the words of a name`,
    words,
    isMathematics ? [] : [rewording(text, ["a remark", [inserting(line.from, "# ")]])],
  );
}

/** x′ is the transpose of x, and so the same number. In x′ − x″ two variables are meant. */
export function refusePrimes(tokens: readonly Token[]): void {
  const hasArrays = tokens.some(
    ({ text }, i) =>
      /^(\[|\\begin|R$|variable)/.test(text) || (text === "(" && tokens[i - 1]?.text === "="),
  );
  const at = tokens.findIndex(
    (token, i) =>
      token.text === "'" &&
      isName(tokens[i - 1]) &&
      (tokens[i + 1]?.text === "'" ||
        (!hasArrays && /^([-+,\n]|[<>]?=|)$/.test(tokens[i + 1]?.text ?? ""))),
  );
  if (at >= 0)
    throw new Refusal(
      `a prime is read as a transpose: give this variable a name of its own, such as ${tokens[at - 1].text}_p`,
      spanning(tokens[at - 1], tokens[at]),
    );
}
