// Operators given by a formula. Their values can be far too small for a resolvent to show, as those of
// (x − 1)²¹ are near 1, while the formula itself still gives them to full precision.
import { lerp, range, type Vec } from "../../math/vector";
import { slopeFormulaOf } from "../../operators/traits";
import type { Decomposed } from "./equilibrate";
import { componentsAt } from "./localSizes";

/** A stretch is sampled at so many points. Rounding's noise goes both ways, and seldom so often in a row. */
const SAMPLES = 32;
const STEPS_IN_A_ROW = 4;

export const hasFormulas = ({ components }: Decomposed): boolean =>
  components.some(({ spec }) => spec && slopeFormulaOf(spec));

function changesSteadily(values: Vec): boolean {
  const signs = values.slice(1).map((value, i) => Math.sign(value - values[i]));
  if (signs.includes(1) && signs.includes(-1)) return false;
  return signs.some((_, i) => range(STEPS_IN_A_ROW, i).every((j) => Math.abs(signs[j]) === 1));
}

/**
 * A formula has the same value all over Z. So the way between two points is not in Z if it moves a
 * formula's argument by more than `noise`, and the value changes steadily.
 */
export function leavesLevel(problem: Decomposed, from: Vec, to: Vec, noise: Vec): boolean {
  const [ends, noises] = [componentsAt(problem, to), componentsAt(problem, noise)];
  return componentsAt(problem, from).some((start, j) => {
    const { spec } = start.component;
    const formula = spec && slopeFormulaOf(spec);
    if (!formula) return false;
    const [key, side] = formula.isInverted ? (["u", 1] as const) : (["y", 0] as const);
    const [first, last] = [start[key], ends[j][key]];
    if (Math.abs(last[0] - first[0]) <= noises[j].sizes[side]) return false;
    return changesSteadily(
      range(SAMPLES).map((i) => formula.slope(lerp(first, last, (i + 0.5) / SAMPLES)[0])),
    );
  });
}
