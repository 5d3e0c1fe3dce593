// The exact route: formulate, solve, describe all solutions, and only then round.
import { apply } from "../../math/matrix";
import { filled, range, sub, type Vec } from "../../math/vector";
import { isMinimisation } from "../../solver/objectives";
import type { System } from "../../methods/system";
import type { Work } from "../../math/work";
import { provedEmpty, type EmptySet, type FoundSet } from "../verdict";
import { Budget, unlessGivenUp } from "./budget";
import { solveComplementarity } from "./complementarity";
import {
  feasibilityConditions,
  kuhnTuckerProblem,
  leastPivotShare,
  piecesOfSystem,
} from "./formulate";
import { hasNearTie, hasRoundedNumbers, NEAR_TIE } from "./nearTies";
import type { Piece } from "../../operators/pieces";
import { solutionSet, type Polyhedron } from "./polyhedron";
import { minimiser } from "./programmes";
import { endOf, extentOf, frameOf, nearestParameters, pointOf } from "./shape";
import { isConstant } from "./tableau";

export interface ExactResult {
  verdict: FoundSet | EmptySet;
  /** Whether the verdict may rest on how the data were rounded. */
  fragile: boolean;
  /** The point of Z nearest to y; null where Z is empty or that is too much work. */
  nearestTo(y: Vec): Work<Vec | null>;
}

/** A piecewise-quadratic objective that is feasible and bounded below has a minimiser (Frank–Wolfe). */
function* causeOf(system: System, pieces: Piece[][], budget: Budget): Work<EmptySet["cause"]> {
  if (!(yield* minimiser(feasibilityConditions(system, pieces), [], budget))) return "infeasible";
  return isMinimisation(system) ? "unbounded" : null;
}

function* described({ p, dim }: System, set: Polyhedron, budget: Budget): Work<FoundSet> {
  const origin = yield* nearestParameters(set, filled(dim), budget);
  const anchor = pointOf(set, origin);
  const ends =
    set.dimension === 1 ? [yield* endOf(set, -1, budget), yield* endOf(set, 1, budget)] : [];
  const { basis, faces } = yield* frameOf(set, origin, budget);
  const facesAtEnds = ends.flatMap((end, i) =>
    end ? { normal: [2 * i - 1], anchor: apply(basis, sub(end, anchor)) } : [],
  );
  const extent = yield* extentOf(set, budget);
  const fixed = (indices: Vec) => indices.every((i) => isConstant(set.coordinates[i]));
  return {
    status: "found",
    anchor,
    basis,
    faces: faces ?? (extent.affine || set.dimension === 1 ? facesAtEnds : null),
    ...extent,
    ends,
    unique: { x: fixed(range(p)), v: fixed(range(dim - p, p)) },
    exact: true,
    approximate: false,
    errors: filled(dim),
    error: 0,
    units: null,
    samples: [anchor],
  };
}

function* solved(system: System): Work<ExactResult | null> {
  const pieces = piecesOfSystem(system);
  if (!pieces) return null;
  const budget = new Budget();
  const problem = kuhnTuckerProblem(system, pieces);
  const pivotShare = yield* leastPivotShare(problem, budget);
  if (pivotShare === null) return null;
  const solution = yield* solveComplementarity(problem, budget);
  const set = solution && (yield* solutionSet(problem, solution, system.dim, budget));
  const verdict = set
    ? yield* described(system, set, budget)
    : provedEmpty(yield* unlessGivenUp(causeOf(system, pieces, budget)));
  function* nearestTo(y: Vec): Work<Vec | null> {
    const nearest = set && (yield* unlessGivenUp(nearestParameters(set, y, new Budget())));
    return set && nearest && pointOf(set, nearest);
  }
  const fragile =
    hasRoundedNumbers(system) &&
    (!solution || pivotShare < NEAR_TIE || hasNearTie(problem, solution));
  return { verdict, fragile, nearestTo };
}

/** Z in exact arithmetic. Null unless the problem is piecewise affine and small enough. */
export const solveExactly = (system: System): Work<ExactResult | null> =>
  unlessGivenUp(solved(system));
