// The course as its tests go through it.
import fc from "fast-check";
import { nameOf, PLACES } from "../content/lessons";
import { openingValues, turned } from "../content/lessons/knobs";
import { drawingOf, viewportFor } from "../content/lessons/pictures/drawing";
import type { Card, Picture, Values } from "../content/lessons/types";

export const CARDS = PLACES.map((place) => ({
  name: nameOf(place),
  lesson: place.lesson,
  card: place.lesson.cards[place.index],
}));

export const solvedValues = (card: Card, from = openingValues(card)): Values =>
  turned(card, from, card.task?.solution ?? {});

/** The opening, the task's solution, each knob at its ends, and a seeded sample of the rest. */
export function settingsOf(card: Card, sampled: number): Values[] {
  const knobs = Object.entries(card.knobs ?? {});
  const opening = openingValues(card);
  if (knobs.length === 0) return [opening];
  const ends = knobs.flatMap(([name, { stops }]) =>
    [stops[0], stops[stops.length - 1]].map((stop) => ({ ...opening, [name]: stop })),
  );
  const any = fc.record(
    Object.fromEntries(knobs.map(([name, { stops }]) => [name, fc.constantFrom(...stops)])),
  );
  const sample = fc.sample(any, { seed: 2014, numRuns: sampled, unbiased: true });
  const all = [opening, solvedValues(card), ...ends, ...sample];
  return [...new Map(all.map((values) => [JSON.stringify(values), values])).values()];
}

/** A card's words that do not depend on its knobs, in the order of reading. */
export const fixedWords = ({ text, prediction, task }: Card): string[] => [
  text,
  ...(prediction ? [prediction.question, ...prediction.options.flat()] : []),
  ...(task ? [task.prompt, task.hint] : []),
];

export function drawnAt(picture: Picture, size = { width: 800, height: 500 }) {
  const viewport = viewportFor(picture, size);
  return { viewport, ...drawingOf(picture, viewport) };
}
