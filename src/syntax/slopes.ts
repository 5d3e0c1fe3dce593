// How steep a nondecreasing function of one number is, as far as sampling shows.
import { greatest, range } from "../math/vector";
import { monotonicityFault, SAMPLES } from "./monotone";

type RealFunction = (x: number) => number;

/** A chord narrower than this share of 1 + |x| has a slope that rounding spoils. */
const NARROWEST = 1e-6;
/** A slope that still grows by this factor, far out or close up, has no bound. */
const STILL_GROWING = 1.01;

export function straightLine(f: RealFunction): { slope: number; intercept: number } | null {
  const [intercept, slope] = [f(0), f(1) - f(0)];
  const fits = (x: number) =>
    Math.abs(f(x) - intercept - slope * x) <=
    4 * Number.EPSILON * (Math.abs(slope * x) + Math.abs(intercept) * (1 + Math.abs(x)));
  return SAMPLES.every(fits) ? { slope, intercept } : null;
}

/** The least upper bound of the slopes of f's chords, which may be ∞. */
export function lipschitzConstant(f: RealFunction): number {
  const chord = (from: number, to: number) => ({
    from,
    to,
    slope: (f(to) - f(from)) / (to - from),
  });
  const isWide = (from: number, to: number) => to - from > NARROWEST * (1 + Math.abs(from));
  const steepest = (knots: number[]) =>
    greatest(
      knots.slice(1).map((to, i) => chord(knots[i], to)),
      ({ slope }) => slope,
    );
  const knots = SAMPLES.filter((x, i) => i === 0 || isWide(SAMPLES[i - 1], x));
  let best = steepest(knots);
  const nearer = steepest(knots.filter((x) => Math.abs(x) < 1e6));
  if (!(best.slope <= STILL_GROWING * nearer.slope && best.slope < 1e100)) return Infinity;
  for (let growth = 1; ;) {
    const { from, to, slope } = best;
    if (!isWide(from, to)) return growth > STILL_GROWING ? Infinity : slope;
    best = steepest(range(25, -8).map((i) => from + (i * (to - from)) / 8));
    growth = best.slope / slope;
  }
}

/** A jump on a round sample, or beside one, can go unseen. It cannot be so under both these shifts. */
const SHIFTS = [Math.SQRT2 / 1000, Math.SQRT2 / 10];

export const isContinuous = (f: RealFunction): boolean =>
  SHIFTS.every((shift) => monotonicityFault((x) => f(x + shift)) === null);
