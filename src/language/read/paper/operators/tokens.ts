// The spellings of operator notation, as tokens that the later steps cannot take for anything else.
import { typed, type Token } from "../../../../syntax/tokens";
import { isFunctionName } from "../../../analyse/functions";
import { enclosures, endsOperand, isCloser, isGoalWord, isOpener, isRelation } from "../lexicon";
import {
  CONE,
  FOR_ALL,
  IDENTITY,
  INTERSECTION,
  PARALLEL,
  PERPENDICULAR,
  PLACEHOLDER,
  PRODUCT,
  SET,
} from "./signs";

const sign = (token: Token, text: string): Token => ({
  ...token,
  kind: "symbol",
  text,
  written: typed(token),
});
const textsAt = (tokens: readonly Token[], from: number, count: number) =>
  tokens
    .slice(from, from + count)
    .map(({ text }) => text)
    .join(" ");
/** The tokens of the ^* that begins here, or 0. */
const starLength = (tokens: readonly Token[], at: number) =>
  /^\^ (\*|\{ \* \})/.exec(textsAt(tokens, at, 4))?.[0].split(" ").length ?? 0;
const canonical = (name: string) => name.replace(/_(?=\d+$)/, "");
const begins = (tokens: readonly Token[], i: number) =>
  /^([\n,;:]|where|with|st|label:|)$/.test(tokens[i - 1]?.text ?? "");
const hasGoal = (tokens: readonly Token[]) =>
  tokens.some((token, i) => isGoalWord(token) && (token.kind === "symbol" || begins(tokens, i)));

/** Where the bracket that opens at this token is closed. */
function closerOf(tokens: readonly Token[], at: number): number {
  let depth = 0;
  for (let i = at; i < tokens.length; i++)
    if ((depth += Number(isOpener(tokens[i])) - Number(isCloser(tokens[i]))) <= 0) return i;
  return -1;
}

/** Replaces, from the left, what `rule` finds at a token: so many tokens, by these. */
function rewritten(
  tokens: readonly Token[],
  rule: (token: Token, i: number) => [count: number, by: Token[]] | false | null | undefined,
): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length;) {
    const [count, by] = rule(tokens[i], i) || [1, [tokens[i]]];
    result.push(...by);
    i += count;
  }
  return result;
}

/** The names that a statement gives a value, or defines as a function of a few names. */
const definedNames = (tokens: readonly Token[]) =>
  new Set(
    tokens.flatMap(({ kind, text }, i) => {
      const head = kind === "word" && begins(tokens, i) ? textsAt(tokens, i + 1, 9) : "";
      const [found, index = ""] =
        /^(?:_ (?:\{ )?(\d+) (?:\} )?)?(\( [^()]+ \) )?=/.exec(head) ?? [];
      return found ? canonical(text) + index : [];
    }),
  );

const SQUARE = /^([□◻☐▢⊡]|\\(square|Box|boxempty|boxdot|infconv))$/;
const isSquare = (token?: Token) => !!token && SQUARE.test(typed(token));
const CONVOLUTION = /^(inf_?conv|parallel(_?sum)?)$/i;

/** □ and ⟂, which mean the same in any text. */
function withBinarySigns(tokens: readonly Token[]): Token[] {
  const commas = new Set<number>();
  const [within, isOptimised] = [enclosures(tokens), hasGoal(tokens)];
  return rewritten(tokens, (token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const isInfix = !begins(tokens, i) && !!after && after.text !== "\n";
    if (commas.has(i)) return [1, [sign(token, PARALLEL)]];
    if (CONVOLUTION.test(token.text) && after?.text === "(") {
      within.forEach((opener, k) => opener === i + 1 && tokens[k].text === "," && commas.add(k));
      return [1, []];
    }
    if (!isInfix) return null;
    const whole = (count: number, text: string): [number, Token[]] => [
      count,
      [{ ...sign(token, text), to: tokens[i + count - 1].to }],
    ];
    const isBox =
      token.text === "box" &&
      /^\( \p{L} box \p{L} \)$/u.test(textsAt(tokens, Math.max(0, i - 2), 5));
    if (isSquare(token) || isBox) return whole(1, PARALLEL);
    if (token.text === "\\mathbin" && isSquare(tokens[i + 2])) return whole(4, PARALLEL);
    if (token.text === "[" && after.text === "]" && before.text !== "=") return whole(2, PARALLEL);
    if (token.text === "_" && textsAt(tokens, i, 3) === "_ | _") return whole(3, PERPENDICULAR);
    const isWord =
      /^(perp|complements)$/.test(token.text) &&
      endsOperand(before) &&
      token.spaced &&
      !isRelation(after) &&
      !isOptimised;
    return (isWord || /^([⟂⊥]|\\perp|\\bot)$/.test(token.text)) && whole(1, PERPENDICULAR);
  });
}

/** The place of y after "for all", as in "for all y in C" and "for all 0 ≤ y ≤ 1". */
export function dummyAfter(tokens: readonly Token[], at: number): number {
  const [bound = ""] = /^(- )?[\d.]+ <= /.exec(textsAt(tokens, at, 4)) ?? [];
  return at + bound.split(" ").length - 1;
}

/** Books call the solution of a variational inequality x^*, and keep x for the other points. */
function withStarredNames(tokens: readonly Token[]): Token[] {
  const defined = definedNames(tokens);
  return rewritten(tokens, (token, i) => {
    const isVariable = token.kind === "word" && !defined.has(canonical(token.text));
    const count = isVariable ? starLength(tokens, i + 1) : 0;
    return (
      count > 0 && [count + 1, [{ ...token, text: `${token.text}_star`, to: tokens[i + count].to }]]
    );
  });
}

/** "for all y" quantifies a variational inequality where the text holds y − x as a factor. */
function withQuantifier(tokens: readonly Token[]): readonly Token[] {
  const at = tokens.findIndex(({ text }) => text === "for");
  if (at < 0) return tokens;
  const start = dummyAfter(tokens, at + 1);
  const end = tokens[start]?.text === "(" ? closerOf(tokens, start) : start;
  const dummy = textsAt(tokens, start, end - start + 1);
  const defined = definedNames(tokens);
  const [, first = dummy] = /^\( (\S+)/.exec(dummy) ?? [];
  const isVariable = (token?: Token) => token?.kind === "word" && !defined.has(token.text);
  const isDifference = (token: Token, i: number) =>
    (token.text === "-" &&
      isVariable(tokens[i - 1]) &&
      isVariable(tokens[i + 1]) &&
      /^[(⟨<,|]$/.test(tokens[i - 2]?.text) &&
      [tokens[i - 1].text, tokens[i + 1].text].includes(first)) ||
    (first !== dummy && textsAt(tokens, i, end - start + 2) === `${dummy} -`);
  if (/^[ijk]$/.test(dummy) || !tokens.some(isDifference)) return tokens;
  // In "for t in [1, 2, 3]" and "for t = 1..3" it is a loop all the same.
  const isLoop = /^(=|in (range|\d+ [:…]|[[{] \S+ (, \S+ ,|\})))/.test(textsAt(tokens, end + 1, 7));
  const isListed = typed(tokens[at]) === "for" && /^in [[({]$/.test(textsAt(tokens, end + 1, 2));
  if (isLoop || isListed) return tokens;
  const closer = tokens[at - 1]?.text === "(" ? closerOf(tokens, at - 1) : -1;
  return rewritten(tokens, (token, i) => {
    if (closer > 0 && (i === at - 1 || i === closer)) return [1, [sign(token, "with")]];
    if (i === at) return [1, [sign(token, "with"), sign(token, FOR_ALL)]];
    if (token.text === ":" && i > at) return [1, [sign(token, "with")]];
  });
}

/** <a, b> and ⟨a | b⟩ are ⟨a, b⟩. */
function withInnerProducts(written: readonly Token[]): Token[] {
  const tokens = [...written];
  written.forEach((token, i) => {
    const isAngle = token.text === "<" && !endsOperand(written[i - 1]);
    const end = isAngle ? written.findIndex(({ text }, k) => k > i && text === ">") : -1;
    if (end > 0) [tokens[i], tokens[end]] = [sign(token, "⟨"), sign(written[end], "⟩")];
  });
  const within = enclosures(tokens);
  const count = (text: string, i: number) =>
    tokens.filter((token, k) => within[k] === within[i] && token.text === text).length;
  return tokens.map((token, i) =>
    token.text === "|" && tokens[within[i]]?.text === "⟨" && count("|", i) + count(",", i) === 1
      ? sign(token, ",")
      : token,
  );
}

/** "A: x ↦ …", "A = x ↦ …" and, above the inclusion, "Ax = …" all say "A(x) = …". */
function withOperatorHeads(tokens: readonly Token[]): Token[] {
  const defined = definedNames(tokens);
  const goal = tokens.findIndex(
    ({ text }, i) => /^(find|solve)$/.test(text) || (text === "in" && tokens[i - 1]?.text === "0"),
  );
  const head = (name: Token, parameters: Token[], equals: Token) => [
    name,
    ...(parameters.length > 1
      ? parameters
      : [sign(parameters[0], "("), parameters[0], sign(parameters[0], ")")]
    ).map((token) => ({ ...token, spaced: false })),
    sign(equals, "="),
  ];
  return rewritten(tokens, (token, i) => {
    if (token.kind !== "word" || !begins(tokens, i)) return null;
    const [mapping] =
      /^[:=] (\S+|\( [^()]+ \)) (↦|\\mapsto|→|\| →)(?= )/.exec(textsAt(tokens, i + 1, 12)) ?? [];
    if (mapping) {
      const count = mapping.split(" ").length + 1;
      const end = tokens[i + 2].text === "(" ? closerOf(tokens, i + 2) : i + 2;
      return [count, head(token, tokens.slice(i + 2, end + 1), tokens[i + count - 1])];
    }
    const [found, name, gap, own] = /^([AB])( ?)([a-z]) =/.exec(textsAt(tokens, i, 3)) ?? [];
    if (!found || i > goal || defined.has(name)) return null;
    const parameter = gap ? tokens[i + 1] : { ...token, text: own, from: token.to - 1 };
    const count = gap ? 3 : 2;
    return [count, head({ ...token, text: name }, [parameter], tokens[i + count - 1])];
  });
}

const UNIT = /\p{L}(?:_?\d+)?/gu;

/** Id, the placeholder, L^*, ∘, and the operators that are run together in BLx. */
function withOperators(tokens: readonly Token[]): Token[] {
  const defined = definedNames(tokens);
  const isStated = defined.has("A") || defined.has("B");
  return rewritten(tokens, (token, i) => {
    const { kind, text, written } = token;
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    if (
      (text === "Id" || (text === "I" && isStated && before?.text !== "in")) &&
      !defined.has(text)
    )
      return [1, [sign(token, IDENTITY)]];
    const ends = /^([+)\n]|)$/.test(after?.text ?? "");
    if (text === "·" && (ends || (after.text === "-" && tokens[i + 2]?.spaced)))
      return [1, [sign(token, PLACEHOLDER)]];
    const count = text === "^" ? starLength(tokens, i) : 0;
    if (count > 0 && (defined.has(canonical(before?.text ?? "")) || /^[\d}]/.test(before?.text))) {
      return [count, [{ ...sign(token, "'"), to: tokens[i + count - 1].to }]];
    }
    if (/^(∘|\\circ)$/.test(written ?? "") && /^([ABLN(]|subd)/.test(after?.text)) return [1, []];
    const units = kind === "word" && /^\p{Lu}/u.test(text) ? (text.match(UNIT) ?? []) : [];
    const isRun =
      units.length > 1 &&
      units.join("") === text &&
      units.slice(0, -1).every((unit) => defined.has(canonical(unit))) &&
      !defined.has(canonical(text)) &&
      !isFunctionName(text);
    if (!isRun) return null;
    let from = token.from;
    const part = (text: string, k: number) => {
      const span = { from, to: (from = Math.min(from + text.length, token.to)) };
      return { ...token, ...span, text, written: undefined, spaced: token.spaced && k === 0 };
    };
    return [1, units.map(part)];
  });
}

/** N_C is the sign of a cone and "in C". So is ∂ι_C. */
function withCones(written: readonly Token[], defined: ReadonlySet<string>): Token[] {
  const gone = new Set<number>();
  const isOptimised = hasGoal(written);
  const numbers = new Set(
    written.flatMap(({ text }, i) =>
      written[i + 1]?.text === "=" && /^[-\d.]/.test(written[i + 2]?.text) ? text : [],
    ),
  );
  return rewritten(written, (token, at) => {
    if (gone.has(at)) return [1, []];
    const isIndicator = token.text === "subdifferential";
    const i = at + Number(isIndicator);
    const pattern = isIndicator ? /^(?:ι|iota|δ|delta|I)(?:_(.+))?$/ : /^N(?:_(.+))?$/;
    const [found, name] = pattern.exec(written[i]?.text ?? "") ?? [];
    if (!found || defined.has(found + (name ? "" : "_"))) return null;
    const cone = [sign(token, CONE), sign(written[i], "in")];
    const isSet = (name: string) =>
      (defined.has(canonical(name)) && /^\p{Lu}/u.test(name)) || /^(R\d*|simplex|Δ)$/.test(name);
    if (name) {
      const word = { ...written[i], text: name, written: undefined };
      const isCalled = /^\p{Lu}$/u.test(name) && written[i + 1]?.text === "(";

      const isName = numbers.has(name) || (isOptimised && !isCalled);
      return !isName && (isSet(name) || isCalled) && [i - at + 1, [...cone, word]];
    }
    const [below, next] = [written[i + 2], written[i + 3]];
    if (written[i + 1]?.text !== "_" || !below) return null;
    const first = below.text === "{" ? next : below;
    if (!first || !(/^([[(\]{]|ball|B)$/.test(first.text) || isSet(first.text))) return null;
    const isGroup = below.text === "{" && !below.written?.includes("\\");
    if (isGroup) gone.add(i + 2).add(groupEnd(written, i + 2));
    return [i - at + 2, cone];
  });
}

/** The brace that ends a group, whatever the brackets of the intervals in it. */
function groupEnd(tokens: readonly Token[], at: number): number {
  let depth = 0;
  return tokens.findIndex(
    ({ text }, i) => i >= at && (depth += Number(text === "{") - Number(text === "}")) === 0,
  );
}

/** Puts "in" before each part of a set, and keeps its braces from being taken for a tall brace. */
function withSets(written: readonly Token[]): Token[] {
  const defined = definedNames(written);
  const tokens = withCones(written, defined);
  const sets = new Set(
    tokens.flatMap(({ text }, i) => {
      const isLoop =
        text === "in" &&
        (/^[ijk]$/.test(tokens[i - 1]?.text) ||
          /(^| )(for|(sum|max) _ \{) \S+$/.test(
            textsAt(tokens, Math.max(0, i - 4), Math.min(i, 4)),
          ));
      const isWhole = text === "in" && tokens[i - 1]?.text !== "0" && !isLoop;
      const ends =
        tokens[i - 1]?.text === CONE || !/^([-+(*']|\p{L}\d*)$/u.test(tokens[i + 2]?.text ?? "");
      const name = canonical(tokens[i + 1]?.text ?? "");
      const isJoined = /^(∩|\\cap)$/.test(text) ? [canonical(tokens[i - 1]?.text ?? ""), name] : [];
      return [...(isWhole && ends && name !== "R" ? [name] : []), ...isJoined];
    }),
  );
  let [isInSet, builderEnd, isParted] = [false, -1, true];
  return rewritten(tokens, (token, i) => {
    const { text } = token;
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const isHead = text === "=" && begins(tokens, i - 1) && sets.has(canonical(before?.text ?? ""));
    if (text === "\n") isInSet = false;
    if (isHead || text === "in") isInSet = true;
    if (isHead) return [1, [token, sign(token, SET), sign(token, "in")]];
    if (!isInSet) return null;
    if (/^(∩|\\cap)$/.test(text)) return [1, [sign(token, INTERSECTION), sign(token, "in")]];
    const isCross =
      /^(×|\\times)$/.test(token.written ?? "") || (text === "x" && before.text === "]");
    if (isCross && /^([[(\]]|R)/.test(after?.text) && /^([\])[+}]|R)/.test(before.text))
      return [1, [sign(token, PRODUCT), sign(token, "in")]];
    if (text === "{" && /^(=|in|∩|\\cap)$/.test(before.text) && i > builderEnd) {
      const inside = tokens.slice(i, groupEnd(tokens, i));
      if (before.text === "in" && !inside.some(({ text }) => /^([:|]|st)$/.test(text)))
        return tokens[i - 2]?.text === CONE && [1, [sign(token, "_"), token]];
      [builderEnd, isParted] = [i + inside.length, false];
      return [1, [sign(token, "_"), token]];
    }
    if (i < builderEnd && !isParted && /^([:|]|st)$/.test(text))
      return ((isParted = true), [1, [sign(token, "with")]]);
  });
}

/** "F ∋ 0" is "0 ∈ F". */
function withMemberFirst(tokens: readonly Token[]): readonly Token[] {
  const at = tokens.findIndex(({ text }) => text === "∋" || text === "\\ni");
  if (at < 0 || tokens[at + 1]?.text !== "0") return tokens;
  const start =
    tokens.slice(0, at).findLastIndex(({ text }) => /^(\n|solve|st|with)$/.test(text)) + 1;
  const zero = { ...tokens[at + 1], from: tokens[start].from, to: tokens[start].from };
  return tokens.toSpliced(at, 2).toSpliced(start, 0, zero, { ...sign(zero, "in"), spaced: true });
}

/** Runs before the labels are taken, since a colon or a bracket of a set would pass for one. */
export function withOperatorSigns(written: readonly Token[]): Token[] {
  let tokens: readonly Token[] = withBinarySigns(withMemberFirst(written));
  if (!hasGoal(tokens)) {
    if (tokens.some(({ text }) => text === "for")) tokens = withStarredNames(tokens);
    const quantified = withQuantifier(tokens);
    const isInclusion = tokens.some(
      ({ text }, i) => text === "in" && !/^([[\]]|R|R\d+|simplex)$/.test(tokens[i + 1]?.text),
    );
    if (quantified !== tokens) tokens = withInnerProducts(quantified);
    if (isInclusion) tokens = withOperators(withOperatorHeads(tokens));
  }
  return withSets(tokens);
}

/**
 * In L*BLx the star marks the adjoint. It does so after a name that comes again in the same term,
 * if that name is an L, or if an operator follows the star.
 */
export function withAdjoints(tokens: readonly Token[]): Token[] {
  const isInclusion = tokens.some(({ text }) => text === "in") && !hasGoal(tokens);
  if (!isInclusion) return [...tokens];
  const [defined, within] = [definedNames(tokens), enclosures(tokens)];
  const isMatrix = (name: string) =>
    tokens.some(
      ({ text }, i) => text === name && /^= (\[|\\begin|eye|diag)/.test(textsAt(tokens, i + 1, 2)),
    );
  return tokens.map((token, i) => {
    const name = tokens[i - 1]?.text;
    if (token.text !== "*" || !defined.has(name) || !/^\p{Lu}/u.test(name)) return token;
    let again = i + 1;
    const ends = (k: number) =>
      within[k] <= within[i] && /^([-+,;\n<>=]|st|with)/.test(tokens[k].text);
    while (tokens[again] && tokens[again].text !== name && !ends(again)) again++;
    if (tokens[again]?.text !== name) return token;
    const next = tokens[i + 1].text;
    const isProduct = tokens[again + 1]?.text === "*";
    const isAdjoint =
      [CONE, "subdifferential"].includes(next) ||
      (/^B\d*$/.test(next) && next !== name && (!isProduct || !isMatrix(next))) ||
      (/^L\d*$/.test(name) && !isProduct);
    return isAdjoint ? sign(token, "'") : token;
  });
}
