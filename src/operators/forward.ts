// What forward steps ask of an operator, for the cases that several kinds share.
import {
  apply,
  diagonal,
  eigenpairs,
  operatorNorm,
  symmetricPart,
  transpose,
  type Matrix,
} from "../math/matrix";
import { once } from "../math/memo";
import type { CellFunction } from "../math/roots";
import { cellOf, filled, isZero, maxAbs, norm, scale, type Vec } from "../math/vector";
import { plainFunction } from "../syntax/evaluate";
import { lipschitzConstant, straightLine } from "../syntax/slopes";
import type { AffineMap, ConvexSet, Forward, Operator } from "./types";

/** The operator, with traits that are worked out when one is first read. */
export function withForward(operator: Operator, find: () => Forward): Operator {
  const found = once(find);
  return Object.defineProperties(operator, {
    evaluate: { get: () => found().evaluate },
    cocoercivity: { get: () => found().cocoercivity },
    affine: { get: () => found().affine },
  });
}

/** An operator with several values at some point, or none, is not cocoercive. */
export const SET_VALUED: Forward = { cocoercivity: 0 };

/** x ↦ slope·x + offset */
export function scalarMap(slope: number, offset: Vec): Forward {
  const q = Float64Array.from(offset);
  const affine = once(() => ({ matrix: diagonal(filled(q.length, slope)), offset }));
  return {
    evaluate(y, at) {
      for (let i = 0; i < q.length; i++) y[at + i] = slope * y[at + i] + q[i];
    },
    cocoercivity: 1 / Math.abs(slope),
    get affine() {
      return affine();
    },
  };
}

export const zeroMap = (dim: number): Forward => scalarMap(0, filled(dim));

/** An eigenvalue this far below the largest entry is rounding's, and counts as 0. */
const NEGLIGIBLE = 1e-13;

/** With S the symmetric part of M, β = 1/‖M S^(−1/2)‖², provided that M vanishes where S does. */
function matrixCocoercivity(matrix: Matrix): number {
  if (isZero(matrix.flat())) return Infinity;
  const size = maxAbs(matrix.flat());
  const images = [];
  for (const { value, vector } of eigenpairs(symmetricPart(matrix))) {
    const image = apply(matrix, vector);
    if (value > NEGLIGIBLE * size) images.push(scale(image, 1 / Math.sqrt(value)));
    else if (norm(image) > 10 * NEGLIGIBLE * size) return 0;
  }
  return images.length > 0 ? 1 / operatorNorm(transpose(images)) ** 2 : 0;
}

export function affineMap(affine: AffineMap): Forward {
  const dim = affine.offset.length;
  const [m, q] = [affine.matrix.flat(), affine.offset].map((entries) => Float64Array.from(entries));
  const x = new Float64Array(dim);
  const cocoercivity = once(() => matrixCocoercivity(affine.matrix));
  return {
    evaluate(y, at) {
      for (let i = 0; i < dim; i++) x[i] = y[at + i];
      for (let i = 0; i < dim; i++) {
        let total = q[i];
        for (let j = 0; j < dim; j++) total += m[i * dim + j] * x[j];
        y[at + i] = total;
      }
    },
    get cocoercivity() {
      return cocoercivity();
    },
    affine,
  };
}

/** weight·φ on each coordinate, for a continuous nondecreasing φ that is known by sampling. */
export function coordinatewise(phi: CellFunction, weight: number, dim: number): Forward {
  const line = straightLine(plainFunction(phi));
  if (line) return scalarMap(weight * line.slope, filled(dim, weight * line.intercept));
  const cell = cellOf();
  return {
    evaluate(y, at) {
      for (let i = at; i < at + dim; i++) {
        cell.value = y[i];
        phi(cell);
        y[i] = weight * cell.value;
      }
    },
    cocoercivity: 1 / (weight * lipschitzConstant(plainFunction(phi))),
  };
}

/** The set's point, where it is a box that has only one. */
export const onlyPoint = ({ box }: ConvexSet): Vec | undefined =>
  box?.lower.every((low, i) => low === box.upper[i]) ? box.lower : undefined;

export const isWholeSpace = ({ box }: ConvexSet): boolean =>
  box !== undefined && ![...box.lower, ...box.upper].some(Number.isFinite);

/** ∂σ_C, the inverse of N_C, which is constant where C is a point. */
export function supportGradient(set: ConvexSet): Forward {
  const point = onlyPoint(set);
  return point ? scalarMap(0, point) : SET_VALUED;
}

/** N_C, which is 0 where C is the whole space. */
export const normalConeMap = (set: ConvexSet, dim: number): Forward =>
  isWholeSpace(set) ? zeroMap(dim) : SET_VALUED;
