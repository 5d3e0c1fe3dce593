import { readDocument } from "../../formats/readDocument";
import type { LabDocument } from "../../problem/document";
import { relaxation, sightLines, twoPoints, whereGraphsMeet } from "./geometry";
import { higherDimensions, noNorm, noSolution, stepSizes } from "./practice";
import type { Lesson } from "./types";

/** Links name a step by its numbers, so a new lesson or step goes at the end. */
export const LESSONS: readonly Lesson[] = [
  whereGraphsMeet,
  sightLines,
  twoPoints,
  relaxation,
  stepSizes,
  noNorm,
  higherDimensions,
  noSolution,
];

export function documentOfStep(lesson: number, step: number): LabDocument | null {
  const file = LESSONS[lesson]?.steps[step]?.file;
  if (!file) return null;
  const document = readDocument(file);
  return { ...document, view: { ...document.view, room: document.view.room ?? "steps" } };
}
