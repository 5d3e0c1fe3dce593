// The line on a map beyond which its method is not known to converge.
import { range } from "../../math/vector";
import { METHODS } from "../methods";
import type { Work } from "../../math/work";
import { valueAt } from "./axes";
import type { Place } from "./grid";
import type { Sweep } from "./sweep";

/** The condition is monotone in a step, and changes at most twice along a number in L. */
const STRETCHES = 8;
/** Halvings of a stretch of 16 cells, to well under a pixel. */
const HALVINGS = 10;
/** Lines across the bound, where each needs the text compiled many times. */
const FEW_LINES = 9;

export function* boundOf(sweep: Sweep): Work<Place[][]> {
  const { axes, size, method } = sweep.grid;
  const { of, withNorm } = METHODS[method].bound;
  const stepAxis = axes.findIndex(
    (axis) => axis.sets === "steps" && axis.names.some((name) => of.includes(name)),
  );
  const along =
    stepAxis < 0 && withNorm ? axes.findIndex(({ sets }) => sets === "number") : stepAxis;
  if (along < 0) return [];
  const lines = stepAxis < 0 ? FEW_LINES : size;
  // Where the condition ceases to hold, and where it begins to.
  const sides: Place[][] = [[], []];
  for (const line of range(lines)) {
    const other = valueAt(axes[1 - along], (line * (size - 1)) / (lines - 1), size);
    const placeAt = (index: number) =>
      [other].toSpliced(along, 0, valueAt(axes[along], index, size));
    const holdsAt = (index: number) => sweep.isWithinBound(placeAt(index));
    for (const stretch of range(STRETCHES)) {
      let [from, to] = [stretch, stretch + 1].map((end) => (end * (size - 1)) / STRETCHES);
      const before = holdsAt(from);
      if (before === null || holdsAt(to) !== !before) continue;
      for (let i = 0; i < HALVINGS; i++) {
        const middle = (from + to) / 2;
        [from, to] = holdsAt(middle) === before ? [middle, to] : [from, middle];
      }
      sides[before ? 0 : 1].push(placeAt((from + to) / 2));
    }
    yield;
  }
  return sides.filter((side) => side.length > 1);
}
