// Piecewise-affine operators, each written with affine maps, normal cones, sums and inverses.
import type { Matrix } from "../../math/matrix";
import { filled, range, type Vec } from "../../math/vector";
import type { Bounds, OperatorSpec, SetSpec } from "../../operators/types";
import { exactly, minus, negated, ONE, over, plus, times, ZERO, type Fraction } from "./fraction";

/** Σ coefficient · y[index] ≤ offset, or = offset. */
export interface Constraint {
  terms: [index: number, coefficient: Fraction][];
  offset: Fraction;
  equal?: boolean;
}

export type Piece =
  | { type: "affine"; matrix: Fraction[][]; offset: Fraction[] }
  /** Of the set of y that meet the constraints for some values of `extra` further coordinates. */
  | { type: "normalCone"; constraints: Constraint[]; extra: number }
  | { type: "sum"; of: Piece[] }
  | { type: "inverse"; of: Piece }
  /** A one-dimensional operator on each coordinate. */
  | { type: "separable"; of: Piece };

type Cone = Extract<Piece, { type: "normalCone" }>;
type Bound = Fraction | null;

const MINUS_ONE = negated(ONE);

export const sumOf = (...of: Piece[]): Piece => ({ type: "sum", of });
export const inverseOf = (of: Piece): Piece =>
  of.type === "inverse" ? of.of : { type: "inverse", of };
const cone = (constraints: Constraint[], extra = 0): Cone => ({
  type: "normalCone",
  constraints,
  extra,
});

/** y ↦ slope · y + offset */
const line = (slope: Fraction, offset: Fraction[]): Piece => ({
  type: "affine",
  matrix: offset.map((_, i) => offset.map((_, j) => (i === j ? slope : ZERO))),
  offset,
});

function box(lower: Bound[], upper: Bound[]): Cone {
  return cone(
    lower.flatMap((low, i): Constraint[] => {
      const high = upper[i];
      if (low && high && minus(low, high).top === 0n)
        return [{ terms: [[i, ONE]], offset: high, equal: true }];
      const side = (sign: Fraction, bound: Bound): Constraint[] =>
        bound ? [{ terms: [[i, sign]], offset: times(sign, bound) }] : [];
      return [...side(MINUS_ONE, low), ...side(ONE, high)];
    }),
  );
}

const around = (center: Fraction[], radius: Fraction): Cone =>
  box(
    center.map((c) => minus(c, radius)),
    center.map((c) => plus(c, radius)),
  );

/** |yᵢ − cᵢ| ≤ tᵢ and Σ tᵢ ≤ radius, in place of 2ⁿ faces. The last t is what the others leave. */
function diamond(center: Fraction[], radius: Fraction): Cone {
  const dim = center.length;
  const spent = range(dim - 1, dim).map((t): Constraint["terms"][0] => [t, ONE]);
  const constraints = center.flatMap((c, i) =>
    [ONE, MINUS_ONE].map((sign): Constraint =>
      i < dim - 1
        ? {
            terms: [
              [i, sign],
              [dim + i, MINUS_ONE],
            ],
            offset: times(sign, c),
          }
        : { terms: [[i, sign], ...spent], offset: plus(radius, times(sign, c)) },
    ),
  );
  return cone(constraints, dim - 1);
}

const face = (normal: Vec, offset: number, equal = false): Constraint => ({
  terms: normal.map((entry, i) => [i, exactly(entry)]),
  offset: exactly(offset),
  equal,
});
const vector = (field: unknown) => (field as Vec).map(exactly);
const number = (field: unknown) => exactly(field as number);
const bounds = (field: unknown) =>
  (field as Bounds).map((bound) =>
    bound === null || !Number.isFinite(bound) ? null : exactly(bound),
  );

/** N_C, or null where C is not known to be a polyhedron. */
function coneOf(set: SetSpec, dim: number): Cone | null {
  switch (set.shape) {
    case "point":
      return around(vector(set.center), ZERO);
    case "box":
      return box(bounds(set.lower), bounds(set.upper));
    case "ball":
      return dim === 1 || set.radius === 0 ? around(vector(set.center), number(set.radius)) : null;
    case "l1Ball":
      return diamond(vector(set.center), number(set.radius));
    case "halfSpace":
    case "hyperplane":
      return cone([face(set.normal as Vec, set.offset as number, set.shape === "hyperplane")]);
    case "simplex": {
      const { constraints } = box(vector(filled(dim)), bounds(filled(dim, Infinity)));
      return cone([...constraints, face(filled(dim, 1), set.total as number, true)]);
    }
    case "polyhedron":
      return cone(
        (set.normals as Matrix).map((normal, j) => face(normal, (set.offsets as Vec)[j])),
      );
    case "secondOrderCone":
      return dim === 2 ? cone([face([1, -1], 0), face([-1, -1], 0)]) : null;
    default:
      return null;
  }
}

/** A polyline is its first value plus a ramp for each rising segment. The end ramps go on for ever. */
function polyline(points: Fraction[][]): Piece {
  const ramps = points.slice(1).flatMap(([x, u], j) => {
    const [run, rise] = [minus(x, points[j][0]), minus(u, points[j][1])];
    if (rise.top === 0n) return [];
    const within = box([j === 0 ? null : ZERO], [j === points.length - 2 ? null : rise]);
    return inverseOf(sumOf(line(over(run, rise), [points[j][0]]), within));
  });
  return { type: "separable", of: sumOf(line(ZERO, [points[0][1]]), ...ramps) };
}

/** The kinds with a weight, each as the inverse of its conjugate's subdifferential. */
function conjugateOf(spec: OperatorSpec, dim: number): Piece | null {
  const [weight, origin] = [number(spec.weight), vector(filled(dim))];
  const set = spec.set ? coneOf(spec.set as SetSpec, dim) : null;
  const centered = (slope: Fraction, slopes: Cone) =>
    sumOf(line(slope, vector(spec.center)), slopes);
  switch (spec.kind) {
    case "l1Norm":
      return centered(ZERO, around(origin, weight));
    case "l2Norm":
      return dim === 1 ? centered(ZERO, around(origin, weight)) : null;
    case "maxNorm":
      return centered(ZERO, diamond(origin, weight));
    case "huber":
      return centered(over(number(spec.delta), weight), around(origin, weight));
    case "squaredDistance":
      return set && sumOf(line(over(ONE, weight), origin), inverseOf(set));
    case "distance":
      return set && dim === 1 ? sumOf(around(origin, weight), inverseOf(set)) : null;
    case "support":
      return (
        set && {
          ...set,
          constraints: set.constraints.map((row) => ({
            ...row,
            offset: times(weight, row.offset),
          })),
        }
      );
    default:
      return null;
  }
}

/** An operator in pieces, or null where it is not known to be piecewise affine. */
export function piecesOf(spec: OperatorSpec, dim: number): Piece | null {
  switch (spec.kind) {
    case "zero":
      return sumOf();
    case "affine":
      return {
        type: "affine",
        matrix: (spec.matrix as Matrix).map(vector),
        offset: vector(spec.offset),
      };
    case "normalCone":
      return coneOf(spec.set as SetSpec, dim);
    case "curve":
      return polyline((spec.points as Matrix).map(vector));
    case "inverse": {
      const of = piecesOf(spec.of as OperatorSpec, dim);
      return of && inverseOf(of);
    }
    case "l1Norm":
    case "l2Norm":
    case "maxNorm":
    case "huber":
    case "squaredDistance":
    case "distance":
    case "support": {
      if (spec.weight === 0) return sumOf();
      const conjugate = conjugateOf(spec, dim);
      return conjugate && inverseOf(conjugate);
    }
    default:
      return null;
  }
}
