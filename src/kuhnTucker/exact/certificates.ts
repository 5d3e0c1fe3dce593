// Whether a piecewise-affine problem is feasible, and the ray along which it is unbounded.
import { abs, toDouble } from "../../math/fraction";
import { transpose } from "../../math/matrix";
import { axis, range, scale } from "../../math/vector";
import type { Work } from "../../math/work";
import type { System } from "../../methods/system";
import { inverseOf, type Piece } from "../../operators/pieces";
import type { Ray } from "../verdict";
import { Budget, unlessGivenUp } from "./budget";
import { feasibilityConditions, piecesOfSystem, type Layout } from "./formulate";
import { minimiser, type Point } from "./programmes";

/** The feasible point whose first `count` coordinates are shortest, or null where there is none. */
function* shortestFeasible(layout: Layout, pieces: Piece[][], count: number): Work<Point | null> {
  const conditions = feasibilityConditions(layout, pieces);
  const gradient = range(count).map((i) => axis(conditions.size + 1, i).map(BigInt));
  return yield* minimiser(conditions, gradient, new Budget());
}

/** Null unless the problem is piecewise affine and small enough. */
export function* isInfeasibleExactly(system: System): Work<boolean | null> {
  const pieces = piecesOfSystem(system);
  function* decide(of: Piece[][]): Work<boolean> {
    return (yield* shortestFeasible(system, of, 0)) === null;
  }
  return pieces && (yield* unlessGivenUp(decide(pieces)));
}

/** The steepest direction is the shortest d with z − d − L*v* ∈ ran A for some v* ∈ ran B. */
function* steepestRay(system: System, [ofA, ofB]: Piece[][]): Work<Ray | null> {
  const { A, B, L, p, q } = system;
  const ranges: Layout = {
    A: B.map((block) => ({ ...block, coordinates: block.coordinates.map((k) => p + k) })),
    B: A.map((block) => ({ ...block, shift: scale(block.shift, -1) })),
    L: transpose(L).map((column, i) => scale([...axis(p, i), ...column], -1)),
    p: p + q,
    q: p,
  };
  const gap = yield* shortestFeasible(ranges, [ofB.map(inverseOf), ofA.map(inverseOf)], p);
  const from = yield* shortestFeasible(system, [ofA, ofB], p);
  const largest = gap
    ?.slice(0, p)
    .map(abs)
    .reduce((a, b) => (a > b ? a : b));
  if (!from || !gap || !largest) return null;
  return {
    from: range(p).map((i) => toDouble(from[i], from[from.length - 1])),
    direction: range(p).map((i) => toDouble(gap[i], largest)),
  };
}

export function* rayExactly(system: System): Work<Ray | null> {
  const pieces = piecesOfSystem(system);
  return pieces && (yield* unlessGivenUp(steepestRay(system, pieces)));
}
