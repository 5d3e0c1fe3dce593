// Data such as √2 and √8 are rounded apart, and exact arithmetic then breaks a tie that was meant.
import { maxAbs, range, sum } from "../../math/vector";
import type { System } from "../../methods/system";
import type { Complementarity, Solution } from "./complementarity";
import { commonBottom, inner, simpleFraction, toDouble, wholeMultiple } from "../../math/fraction";

/** Relative to the terms of a sum: what their rounding can leave where the sum should be 0. */
export const NEAR_TIE = 1e-13;

const numbersIn = (value: unknown): unknown[] =>
  value && typeof value === "object" ? Object.values(value).flatMap(numbersIn) : [value];

/** Whether some number can only be a rounding of what was meant. */
export const hasRoundedNumbers = ({ A, B, L }: System): boolean =>
  numbersIn([L, [...A, ...B].map(({ operator, shift }) => [operator, shift])]).some(
    (x) => Number.isFinite(x) && !simpleFraction(x as number),
  );

/**
 * Whether a signed unknown or its partner is positive by no more than the data's rounding, or the
 * point is as far out as two flats meet that rounding has made not quite parallel.
 */
export function hasNearTie(
  { rows, signed }: Complementarity,
  { point, bottom }: Solution,
): boolean {
  const values = [...point.map((entry) => toDouble(entry, bottom)), 1];
  if (maxAbs(values) > 1 / NEAR_TIE) return true;
  const terms = rows.map((row) =>
    row.map((entry, j) => Math.abs(toDouble(entry.top, entry.bottom) * values[j])),
  );
  const sizes = terms.map(sum);
  return range(rows.length).some((i) => {
    if (!signed[i]) return false;
    if (point[i] > 0n) return terms.some((row, k) => row[i] > 0 && row[i] < NEAR_TIE * sizes[k]);
    const whole = wholeMultiple(rows[i]);
    const slack = toDouble(inner(whole, [...point, bottom]), bottom * commonBottom(rows[i]));
    return slack > 0 && slack < NEAR_TIE * sizes[i];
  });
}
