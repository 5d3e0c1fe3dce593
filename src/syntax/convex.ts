// Whether a formula is a convex function, and on what interval, as far as sampling shows.
import { numeral } from "../math/numerals";
import { range } from "../math/vector";
import { derivative } from "./derivative";
import { constantOf, functionOf, HUGE } from "./evaluate";
import { operandsOf, usesVariable, type Expression } from "./expression";
import { SAMPLES } from "./monotone";

/** The closure of a function's domain. An end that is not there is infinite. */
export interface Domain {
  lower: number;
  upper: number;
}

/** Rounding, as a share of the numbers that go into a value, with room for a long formula. */
const NOISE = 1e-12;
/** Distances from an end of the domain at which it is sampled too. */
const NEAR_END = range(37).map((i) => 10 ** (i / 3 - 9));

/** The parts that the usual reading takes to be positive: denominators, and the bases of roots. */
export function positiveParts(e: Expression, roots: boolean): Expression[] {
  const inner = operandsOf(e).flatMap((operand) => positiveParts(operand, roots));
  if (e.type === "call" && e.name === "cbrt" && roots) return [e.of, ...inner];
  if (e.type !== "binary") return inner;
  if (e.operation === "/") {
    const { right } = e;
    return [right.type === "binary" && right.operation === "^" ? right.left : right, ...inner];
  }
  if (e.operation !== "^" || usesVariable(e.right)) return inner;
  const exponent = constantOf(e.right);
  return exponent < 0 || (roots && !Number.isInteger(exponent)) ? [e.left, ...inner] : inner;
}

/** The last point on the way from `inside` to `outside` that is inside, or a rounder one past it. */
export function edge(isInside: (x: number) => boolean, inside: number, outside: number): number {
  for (;;) {
    const middle = inside * outside < 0 ? 0 : (inside + outside) / 2;
    if (middle === inside || middle === outside) return inside;
    if (Math.abs(inside - outside) < 1 / HUGE) return 0;
    if (isInside(middle)) inside = middle;
    else outside = middle;
  }
}

function examine(e: Expression, roots: boolean): Domain | string {
  const [f, slope] = [functionOf(e), functionOf(derivative(e))];
  const guards = positiveParts(e, roots)
    .filter(usesVariable)
    .map(functionOf)
    .filter((guard) => SAMPLES.some((x) => guard(x) > 0));
  const valueInside = (x: number) => (guards.every((guard) => guard(x) >= 0) ? f(x) : NaN);
  const isInside = (x: number) => Number.isFinite(valueInside(x));
  const values = SAMPLES.map(valueInside);
  const inside = values.map(Number.isFinite);
  const [first, last] = [inside.indexOf(true), inside.lastIndexOf(true)];
  if (first < 0) return "it is defined nowhere";
  const hole = inside.indexOf(false, first);
  if (hole >= 0 && hole < last)
    return `it is not defined at x = ${numeral(SAMPLES[hole])}, though it is on both sides`;
  const lower = first > 0 ? edge(isInside, SAMPLES[first], SAMPLES[first - 1]) : -Infinity;
  const upper =
    last + 1 < SAMPLES.length ? edge(isInside, SAMPLES[last], SAMPLES[last + 1]) : Infinity;

  const nearEnds = NEAR_END.flatMap((gap) => [lower + gap, upper - gap]).filter(Number.isFinite);
  const points = [...SAMPLES, ...nearEnds]
    .map((x, i) => ({ x, value: values[i] ?? f(x), slope: NaN }))
    .filter(({ x, value }) => x > lower && x < upper && Math.abs(value) < HUGE)
    .sort((a, b) => a.x - b.x)
    .map(({ x, value }) => ({ x, value, slope: slope(x) }))
    .filter(({ slope }) => Math.abs(slope) < HUGE);
  let nearest: string | null = null;
  let distance = Infinity;
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const [run, rise] = [b.x - a.x, b.value - a.value];
    const steepest = Math.max(Math.abs(a.slope), Math.abs(b.slope));
    const noise =
      NOISE * (1 + Math.abs(a.value) + Math.abs(b.value) + Math.abs(a.x) * (1 + steepest));
    const falls = b.slope < a.slope - Math.sqrt(NOISE) * steepest - NOISE;
    const strays = rise < a.slope * run - noise || rise > b.slope * run + noise;
    // The plainest evidence lies near ±1.
    const away = Math.abs(Math.abs(a.x) - 1);
    if (!(falls || strays) || away >= distance) continue;
    distance = away;
    const [from, to] = [a, b].map(({ x }) => `x = ${numeral(x, 6)}`);
    nearest =
      b.slope < a.slope
        ? `its slope falls from ${numeral(a.slope, 6)} at ${from} to ${numeral(b.slope, 6)} at ${to}`
        : `it jumps or bends down between ${from} and ${to}`;
  }
  return nearest ?? { lower, upper };
}

/** The domain of a convex function, or why it is not one. x^(4/3) has all of ℝ, and −x^(1/3) half. */
export function convexDomain(e: Expression): Domain | string {
  const whole = examine(e, false);
  if (typeof whole !== "string") return whole;
  const hasRoots = positiveParts(e, true).length > positiveParts(e, false).length;
  return hasRoots ? examine(e, true) : whole;
}
