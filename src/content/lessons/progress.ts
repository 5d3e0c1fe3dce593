// What counts as done, given the names of the cards whose task or prediction has been answered.
import { nameOf, placeNamed, PLACES, type Place } from ".";
import { NUMBERED } from "./released";
import type { Lesson } from "./types";

export const isCardDone = (done: readonly string[], place: Place): boolean =>
  done.some((name) => name === nameOf(place) || (/^\d/.test(name) && placeNamed(name) === place));

const ASKING = PLACES.filter(({ lesson, index }) => {
  const { task, prediction } = lesson.cards[index];
  return task ?? prediction;
});

/** The cards that ask something and are done, each by its own name. Any other name is dropped. */
export const doneCards = (done: readonly string[]): string[] =>
  ASKING.filter((place) => isCardDone(done, place)).map(nameOf);

export const shareDone = (done: readonly string[]): number =>
  doneCards(done).length / ASKING.length;

/** A lesson that was finished under its number stays finished, though it has more cards. */
export function isLessonDone(done: readonly string[], lesson: Lesson): boolean {
  const asks = ASKING.filter((place) => place.lesson === lesson);
  return (
    asks.every((place) => isCardDone(done, place)) ||
    NUMBERED.some(
      ({ tasks }, number) =>
        placeNamed(`${number + 1}`)?.lesson === lesson &&
        tasks.every((step) => done.includes(`${number + 1}.${step}`)),
    )
  );
}

/** How many cards of a lesson that was begun and not finished are done, and where it goes on. */
export function halfDone(done: readonly string[], lesson: Lesson) {
  const places = PLACES.filter((place) => place.lesson === lesson);
  const open = places.filter((place) => !isCardDone(done, place));
  const count = places.length - open.length;
  return count === 0 || isLessonDone(done, lesson) ? null : { count, next: open[0] };
}
