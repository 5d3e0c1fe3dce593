// The cells that may get a map's star.
import { range } from "../../math/vector";
import { succeeded } from "../../methods/driver";
import { sortedBy } from "../spread";
import { indicesOf, type Grid } from "./grid";
import { recordAt, type Records } from "./records";

/** With their steps, in rising order. */
export type RankedCells = readonly (readonly [cell: number, steps: number])[];

/** Neighbours share their luck, so a square of this many cells a side has one candidate. */
const SQUARE = 4;
/** At nine runs each they cost at most a fifteenth of the page's map. */
const CANDIDATES = 120;

/** Of equally quick cells, the one nearest the middle is the best. */
export const offCentre = (cell: number, size: number): number =>
  Math.hypot(...indicesOf(cell, size).map((index) => index - size / 2));

/** None where luck is not in question: a median has none, and on an axis the start is chosen. */
export function quickestCells({ axes, colour, from, size }: Grid, records: Records): RankedCells {
  if (colour !== "steps" || from !== "start" || axes.some(({ sets }) => sets === "start"))
    return [];
  const squares = new Map<number, { cell: number; steps: number; rank: number }>();
  for (const cell of range(size * size)) {
    const record = recordAt(records, cell);
    if (!record || record === "refused" || !succeeded(record)) continue;
    const [column, row] = indicesOf(cell, size).map((index) => Math.floor(index / SQUARE));
    const steps = record.iterations;
    const rank = steps + offCentre(cell, size) / size;
    if (rank < (squares.get(column * size + row)?.rank ?? Infinity))
      squares.set(column * size + row, { cell, steps, rank });
  }
  return sortedBy([...squares.values()], ({ rank }) => rank)
    .slice(0, CANDIDATES)
    .map(({ cell, steps }) => [cell, steps]);
}
