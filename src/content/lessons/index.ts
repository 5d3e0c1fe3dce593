import type { LabDocument } from "../../problem/document";
import { empty } from "./course/empty";
import { forwardSteps } from "./course/forwardSteps";
import { graphs } from "./course/graphs";
import { halfSpaces } from "./course/halfSpaces";
import { haugazeau } from "./course/haugazeau";
import { memory } from "./course/memory";
import { norm } from "./course/norm";
import { ownMethod } from "./course/ownMethod";
import { prices } from "./course/prices";
import { projection } from "./course/projection";
import { prox } from "./course/prox";
import { quadrants } from "./course/quadrants";
import { realSize } from "./course/realSize";
import { recap } from "./course/recap";
import { rivalSteps } from "./course/rivalSteps";
import { scale } from "./course/scale";
import { sightLines } from "./course/sightLines";
import { slopes } from "./course/slopes";
import { space } from "./course/space";
import { splitting } from "./course/splitting";
import { stepSizes } from "./course/stepSizes";
import { turns } from "./course/turns";
import { twoSets } from "./course/twoSets";
import { openingValues } from "./knobs";
import { NUMBERED } from "./released";
import type { Lesson } from "./types";

/** The method itself. */
export const CORE = [slopes, graphs, prox, sightLines, quadrants, halfSpaces, projection];

/** Using it. The course finishes with the last of these. */
export const USING = [
  stepSizes,
  norm,
  scale,
  splitting,
  prices,
  space,
  empty,
  haugazeau,
  realSize,
  recap,
];

/** For those who want more. A new lesson goes at the end, so that the others keep their numbers. */
export const FURTHER = [twoSets, forwardSteps, rivalSteps, ownMethod, turns, memory];

/** Links name a card by its lesson's id and its number, so a new card goes at the end of its lesson. */
export const LESSONS: readonly Lesson[] = [...CORE, ...USING, ...FURTHER];

export interface Place {
  lesson: Lesson;
  /** Counts from 0. */
  index: number;
}

export const nameOf = ({ lesson, index }: Place): string => `${lesson.id}.${index + 1}`;

/** Every card, in the order of the course. */
export const PLACES: readonly Place[] = LESSONS.flatMap((lesson) =>
  lesson.cards.map((_, index) => ({ lesson, index })),
);

/** The card that "prox.2", "prox" or "4.2" names. */
export function placeNamed(name: string): Place | undefined {
  const [lesson, card = "1"] = name.split(".");
  const wanted = NUMBERED[Number(lesson) - 1]?.steps[Number(card) - 1] ?? `${lesson}.${card}`;
  return PLACES.find((place) => nameOf(place) === wanted);
}

/** The card's problem as it opens, if it has one. */
export function documentAt({ lesson, index }: Place): LabDocument | undefined {
  const card = lesson.cards[index];
  return card.show(openingValues(card), false).worked?.document;
}
