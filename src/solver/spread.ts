// A fixed spread of starts. It does not depend on the problem's own start, so a median over it does not.
import { perObject } from "../math/memo";
import { significant } from "../math/rounding";
import { clamp, filled, norm, range } from "../math/vector";
import { usualSettings } from "../problem/compared";
import { LIMITS } from "../problem/limits";
import { SPREAD_SIZE } from "../problem/mapView";
import {
  dimension,
  splitPoint,
  type MethodSettings,
  type Problem,
  type Start,
} from "../problem/problem";
import { succeeded, type Ending } from "../methods/driver";
import type { Costs } from "./run";
import { trialOf } from "./trial";
import { finish, type Work } from "../math/work";

/** Enough to find the neighbourhood of Z, if not Z. */
const PILOT = { tolerance: 0, maxIterations: 300 };
/** The pictures of ordinary problems are a few units wide. */
const LEAST_RADIUS = 2;
/** Coordinates of the pilot's end that are this much smaller than the radius count as 0. */
const NEGLIGIBLE = 1e-3;

/** Directions that are evenly round the circle in a plane, and share no pattern in more coordinates. */
function direction(index: number, dim: number): number[] {
  const entries = range(dim).map((i) => {
    const pair = i >> 1;
    const turn = ((pair + 1) * index + 0.3) / SPREAD_SIZE + (pair * (index + 1) ** 2) / Math.E;
    return (i % 2 ? Math.sin : Math.cos)(2 * Math.PI * turn);
  });
  return entries.map((entry) => entry / norm(entries));
}

/** On a sphere about where a short run from the origin ends, as far from there as the origin is. */
export const spreadOf = perObject((problem: Problem): Start[] => {
  const [p, q] = [dimension(problem.A), dimension(problem.B)];
  const origin = { x: filled(p), v: filled(q) };
  const pilot = finish(trialOf(problem)(usualSettings(), origin, PILOT, "answer"));
  const center = pilot.status === "diverged" ? filled(p + q) : pilot.answer;
  const radius = Math.max(LEAST_RADIUS, norm(center));
  // Rounded, so that a start can be read, and is the same in every engine.
  const rounded = (x: number) =>
    Math.abs(x) < NEGLIGIBLE * radius
      ? 0
      : clamp(significant(x, 3), -LIMITS.magnitude, LIMITS.magnitude);
  return range(SPREAD_SIZE).map((index) =>
    splitPoint(
      direction(index, p + q).map((entry, i) => rounded(center[i] + radius * entry)),
      p,
    ),
  );
});

/** Puts the runs that finish first, by their steps, then those that reach the limit. */
export const rankOf = (ending: Ending): number =>
  succeeded(ending)
    ? ending.iterations
    : ending.status === "limit"
      ? LIMITS.iterations + 1
      : Infinity;

export const sortedBy = <Item>(items: readonly Item[], rank: (item: Item) => number): Item[] =>
  items.toSorted((a, b) => (rank(a) === rank(b) ? 0 : rank(a) - rank(b)));

export const middleOf = <Item>(sorted: readonly Item[]): Item => sorted[sorted.length >> 1];

export type SpreadEndings = Record<"least" | "median" | "most", Costs>;

/** Coordinates of z that every start has in common, as on a map whose axis sets one. */
export type Held = readonly (readonly [coordinate: number, value: number])[];

export function* endingsOverSpread(
  problem: Problem,
  settings: MethodSettings,
  held: Held = [],
): Work<SpreadEndings> {
  const trial = trialOf(problem);
  const endings: Costs[] = [];
  for (const { x, v } of spreadOf(problem)) {
    const z = held.reduce((point, [i, value]) => point.with(i, value), [...x, ...v]);
    endings.push(yield* trial(settings, splitPoint(z, x.length), problem));
  }
  const sorted = sortedBy(endings, rankOf);
  return { least: sorted[0], median: middleOf(sorted), most: sorted[SPREAD_SIZE - 1] };
}
