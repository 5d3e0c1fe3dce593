// Piecewise-affine operators, each written with affine maps, normal cones, sums and inverses.
import {
  exactly,
  minus,
  negated,
  ONE,
  over,
  plus,
  times,
  ZERO,
  type Fraction,
} from "../math/fraction";
import type { Matrix } from "../math/matrix";
import { range, type Vec } from "../math/vector";
import type { AffineMap, Bounds } from "./types";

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

export type Cone = Extract<Piece, { type: "normalCone" }>;
type Bound = Fraction | null;

const MINUS_ONE = negated(ONE);

export const sumOf = (...of: Piece[]): Piece => ({ type: "sum", of });
export const inverseOf = (of: Piece): Piece =>
  of.type === "inverse" ? of.of : { type: "inverse", of };
export const cone = (constraints: Constraint[], extra = 0): Cone => ({
  type: "normalCone",
  constraints,
  extra,
});

/** y ↦ slope · y + offset */
export const line = (slope: Fraction, offset: Vec): Piece => ({
  type: "affine",
  matrix: offset.map((_, i) => offset.map((_, j) => (i === j ? slope : ZERO))),
  offset: offset.map(exactly),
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

/** N_C, for the cube ‖y − center‖∞ ≤ radius. */
export const cubeCone = (center: Vec, radius: number): Cone =>
  box(
    center.map((c) => minus(exactly(c), exactly(radius))),
    center.map((c) => plus(exactly(c), exactly(radius))),
  );

/** |yᵢ − cᵢ| ≤ tᵢ and Σ tᵢ ≤ radius, in place of 2ⁿ faces. The last t is what the others leave. */
export function diamondCone(middle: Vec, size: number): Cone {
  const [center, radius] = [middle.map(exactly), exactly(size)];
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

export const face = (normal: Vec, offset: number, equal = false): Constraint => ({
  terms: normal.map((entry, i) => [i, exactly(entry)]),
  offset: exactly(offset),
  equal,
});

/** N_C, for the box between some bounds. */
export function boundsCone(lower: Bounds, upper: Bounds): Cone {
  const exact = (bounds: Bounds) =>
    bounds.map((bound) => (bound === null || !Number.isFinite(bound) ? null : exactly(bound)));
  return box(exact(lower), exact(upper));
}

export const affinePiece = ({ matrix, offset }: AffineMap): Piece => ({
  type: "affine",
  matrix: matrix.map((row) => row.map(exactly)),
  offset: offset.map(exactly),
});

/** A kind with a weight, from its conjugate's subdifferential. With the weight 0 it is zero. */
export function fromConjugate(weight: number, conjugate: () => Piece | null): Piece | null {
  if (weight === 0) return sumOf();
  const piece = conjugate();
  return piece && inverseOf(piece);
}

/** A polyline is its first value plus a ramp for each rising segment. The end ramps go on for ever. */
export function polyline(vertices: Matrix): Piece {
  const points = vertices.map((vertex) => vertex.map(exactly));
  const ramps = points.slice(1).flatMap(([x, u], j) => {
    const [run, rise] = [minus(x, points[j][0]), minus(u, points[j][1])];
    if (rise.top === 0n) return [];
    const within = box([j === 0 ? null : ZERO], [j === points.length - 2 ? null : rise]);
    return inverseOf(sumOf(line(over(run, rise), [vertices[j][0]]), within));
  });
  return { type: "separable", of: sumOf(line(ZERO, [vertices[0][1]]), ...ramps) };
}
