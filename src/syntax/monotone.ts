import { numeral } from "../math/numerals";
import { range } from "../math/vector";

type RealFunction = (x: number) => number;

/** Every 1/64 on [−16, 16], and geometrically from 1e-6 to 1e9 on either side. */
export const SAMPLES = [
  ...range(2049).map((i) => i / 64 - 16),
  ...range(601).flatMap((i) => [-1, 1].map((sign) => sign * 10 ** (i / 40 - 6))),
].sort((a, b) => a - b);

/** Follows the steeper half of [low, high] down to a point: a jump keeps its height. */
function jumpWithin(f: RealFunction, low: number, high: number): number | null {
  const rise = f(high) - f(low);
  for (let round = 0; round < 200; round++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    const value = f(middle);
    if (!Number.isFinite(value)) return middle;
    if (value - f(low) > f(high) - value) high = middle;
    else low = middle;
  }
  return f(high) - f(low) > 0.01 * rise ? low : null;
}

/** Why `f` is not continuous and nondecreasing on ℝ, as far as sampling shows; else null. */
export function monotonicityFault(f: RealFunction): string | null {
  const values = SAMPLES.map(f);
  const fromOrigin = range(SAMPLES.length).sort(
    (i, j) => Math.abs(SAMPLES[i]) - Math.abs(SAMPLES[j]),
  );
  const hole = fromOrigin.find(
    (i) => Number.isNaN(values[i]) || (Math.abs(SAMPLES[i]) <= 1 && !Number.isFinite(values[i])),
  );
  if (hole !== undefined) return `it is not defined at x = ${numeral(SAMPLES[hole])}`;

  const rise = (i: number) => values[i + 1] - values[i];
  const noise = (i: number) =>
    1e-13 * (1 + Math.abs(SAMPLES[i]) + Math.min(Math.abs(values[i]), 1e300));
  const fall = fromOrigin.find((i) => rise(i) < -noise(i));
  if (fall !== undefined) {
    let end = fall + 1;
    while (rise(end) < 0 && end < fall + 400 && SAMPLES[end] < SAMPLES[fall] + 0.5) end++;
    const at = (i: number) => `${numeral(values[i], 6)} at x = ${numeral(SAMPLES[i])}`;
    return `it decreases from ${at(fall)} to ${at(end)}`;
  }

  const slope = (i: number) => rise(i) / (SAMPLES[i + 1] - SAMPLES[i]);
  for (const i of fromOrigin) {
    const steep = slope(i) > 1.5 * Math.max(slope(i - 1), slope(i + 1));
    if (!steep || rise(i) < 1e6 * noise(i) || !(Math.abs(rise(i)) < 1e200)) continue;
    const jump = jumpWithin(f, SAMPLES[i], SAMPLES[i + 1]);
    if (jump !== null) return `it jumps at x = ${numeral(jump)} (a curve may have vertical parts)`;
  }
  return null;
}
