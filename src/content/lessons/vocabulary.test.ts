// No word or symbol is met before the card that introduces it.
import { describe, expect, test } from "vitest";
import { CARDS, drawnAt, fixedWords, settingsOf } from "../../testing/lessons";
import { GLOSSARY, phrasesOf, TERM_IDS } from "./glossary";

/** The letters that a course in calculus has given a meaning, or that name a function in passing. */
const FROM_CALCULUS = ["x", "y", "f", "g", "log"];
/** The field's words that the course does without. */
const AVOIDED =
  /\b(sub(differential|gradient)s?|Hilbert|adjoint|transpose|inner product|normal (cone|vector)|vectors?|feasib\w+|affine|hyperplane|Lagrang\w+|saddle|maximal(ly)?|proposition|theorem|tolerance|foot|hits?|promises?|slice|huber|witness)\b/gi;

const formulasOf = (markup) => markup.split("$").filter((_, i) => i % 2);
const proseOf = (markup) => markup.replace(/\$[^$]*\$/g, " ");

/** Its letters, starred or not, and all signs but those of arithmetic. Greek in prose counts too. */
const symbolsOf = (markup) => [
  ...formulasOf(markup).flatMap(
    (formula) => formula.match(/log|\p{L}\*?|[^\d\s+−=≤≥<>·/|(),.^_{}′]/gu) ?? [],
  ),
  ...(proseOf(markup).match(/[\p{Script=Greek}∈⊂∩‖∂]/gu) ?? []),
];

/** Each term is looked for alone, so that one inside another is found too. */
const termsIn = (markup) =>
  TERM_IDS.filter((id) => {
    const { words, symbols = [] } = GLOSSARY[id];
    return (
      (words && new RegExp(`\\b(${words.source})\\b`, "i").test(proseOf(markup))) ||
      symbols.some((symbol) => symbolsOf(markup).includes(symbol))
    );
  });

function strangersIn(markup, known) {
  const symbols = [...FROM_CALCULUS, ...known.flatMap((id) => GLOSSARY[id].symbols ?? [])];
  return [
    ...termsIn(markup).filter((id) => !known.includes(id)),
    ...symbolsOf(markup).filter((symbol) => !symbols.includes(symbol)),
    ...(markup.match(AVOIDED) ?? []),
  ];
}

/** All that a card can put on the screen, or say to a screen reader. */
function wordsOf(card) {
  const displays = settingsOf(card, 6).flatMap((values) =>
    (card.prediction ? [false, true] : [true]).map((revealed) => card.show(values, revealed)),
  );
  if (card.method) displays.push(card.show({}, true, card.task.method));
  const inPicture = (picture) => [
    picture.title,
    ...(picture.handles ?? []).map(({ name }) => name),
    ...drawnAt(picture).marks.map(({ markup }) => markup),
  ];
  return new Set(
    [
      ...fixedWords(card),
      ...Object.values(card.knobs ?? {}).flatMap(({ label, names = [] }) => [label, ...names]),
      ...displays.flatMap(({ worked, reading, success, pictures }) => [
        worked?.document.problem.source.text,
        reading,
        success,
        ...pictures.flatMap(inPicture),
      ]),
    ].filter(Boolean),
  );
}

const knownBy = (index) => CARDS.slice(0, index + 1).flatMap(({ card }) => card.introduces ?? []);

test("the check finds words, symbols, and the field's jargon", () => {
  expect(strangersIn("$0 ∈ Ax + L*BLx$ has a solution, by the Theorem", ["solution"])).toEqual(
    expect.arrayContaining(["operator", "L", "inclusion", "∈", "L*", "Theorem"]),
  );
  expect(strangersIn("Residuals, $θ$ and σ", [])).toEqual(["residual", "θ", "σ"]);
  expect(strangersIn("The slope of $f(x) = x^2/2$", [])).toEqual([]);
});

test("the glossary lists the terms once each, in the order in which they are introduced", () =>
  expect(knownBy(CARDS.length)).toEqual(TERM_IDS));

describe.each(CARDS.map((entry, index) => ({ ...entry, index })))(
  "$name",
  ({ card, lesson, index }) => {
    const known = knownBy(index);
    const fresh = card.introduces ?? [];

    test("its heading, words, pictures, controls and new glossary entries use only known terms", () => {
      const all = [lesson.title, ...wordsOf(card), ...fresh.map((id) => GLOSSARY[id].meaning)];
      if (card === lesson.cards[0]) all.push(lesson.summary);
      const faults = all.flatMap((markup) =>
        strangersIn(markup, known).map((stranger) => `${stranger} in “${markup}”`),
      );
      expect(faults).toEqual([]);
    });

    test.runIf(fresh.length > 0)("its text has each new word and symbol, and links it", () => {
      const linked = phrasesOf(card.text).map(({ term }) => term);
      const symbols = fresh.flatMap((id) => GLOSSARY[id].symbols ?? []);
      expect(linked).toEqual(expect.arrayContaining(fresh));
      expect(symbolsOf(card.text)).toEqual(expect.arrayContaining(symbols));
    });
  },
);

test("linking leaves the markup whole, and never reaches into a formula", () => {
  for (const markup of CARDS.flatMap(({ card }) => fixedWords(card))) {
    const pieces = phrasesOf(markup).map((phrase) => phrase.markup);
    expect(pieces.join("")).toBe(markup);
    expect(pieces.filter((piece) => piece.split("$").length % 2 === 0)).toEqual([]);
  }
});
