export const EPSILON = Number.EPSILON;

/** Whether `excess` is zero or less but for the rounding of numbers as large as `size`. */
export const withinRounding = (excess: number, size: number): boolean =>
  excess <= 1e-12 * (1 + size);

/** The largest of 1, 2, 5, 10, 20, … (and their tenths) that is at most `x`. */
export function niceStep(x: number): number {
  const power = Math.floor(Math.log10(x));
  const lead = x / 10 ** power;
  return Number(`${lead >= 5 ? 5 : lead >= 2 ? 2 : 1}e${power}`);
}

/** The nearest multiple of `step`, as its shortest decimal: 0.3, not 0.30000000000000004. */
export const snap = (x: number, step: number): number =>
  Number((Math.round(x / step) * step).toPrecision(15)) + 0;

export const significant = (x: number, digits: number): number => Number(x.toPrecision(digits)) + 0;
