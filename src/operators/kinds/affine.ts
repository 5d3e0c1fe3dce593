// x ↦ Mx + q with M + Mᵀ ⪰ 0. It is a gradient only where M is symmetric.
import {
  apply,
  diagonal,
  eigenpairs,
  hasEigenvaluesAbove,
  identity,
  isDiagonal,
  isIdentity,
  isSymmetric,
  symmetricPart,
  type Matrix,
} from "../../math/matrix";
import { lastResults } from "../../math/memo";
import { numeral, tuple } from "../../math/numerals";
import { significant, withinRounding } from "../../math/rounding";
import {
  texConstant,
  texGrouped,
  texHalf,
  texMatrix,
  texOf,
  texPairing,
  texSquare,
  texTerm,
  type TexSum,
} from "../../math/tex";
import {
  cellOf,
  dot,
  filled,
  greatest,
  isZero,
  maxAbs,
  norm,
  sub,
  sum,
  type Vec,
} from "../../math/vector";
import { tidy } from "../fields";
import { affineMap, withForward } from "../forward";
import { affineFormula } from "../shortFormulas";
import type { AffineMap, Kind, Operator } from "../types";

/** Past this size they are slow to find, and too long to show. */
const MOST_FOR_EIGENVECTORS = 40;

/** Solves (I + γM)x = y − γq. The LU factors are kept while γ stays the same. */
function resolver({ matrix, offset }: AffineMap, dim: number): Operator["resolve"] {
  const m = Float64Array.from(matrix.flat());
  const q = Float64Array.from(offset);
  const lu = new Float64Array(dim * dim);
  const order = new Int32Array(dim);
  const x = new Float64Array(dim);
  const factored = cellOf(NaN);
  function factor() {
    for (let i = 0; i < lu.length; i++)
      lu[i] = factored.value * m[i] + (i % (dim + 1) === 0 ? 1 : 0);
    for (let i = 0; i < dim; i++) order[i] = i;
    for (let j = 0; j < dim; j++) {
      for (let i = j + 1; i < dim; i++) {
        const row = order[i];
        if (Math.abs(lu[row * dim + j]) <= Math.abs(lu[order[j] * dim + j])) continue;
        order[i] = order[j];
        order[j] = row;
      }
      const pivot = order[j] * dim;
      for (let i = j + 1; i < dim; i++) {
        const row = order[i] * dim;
        lu[row + j] /= lu[pivot + j];
        for (let k = j + 1; k < dim; k++) lu[row + k] -= lu[row + j] * lu[pivot + k];
      }
    }
  }
  return (y, at, step) => {
    if (step.value !== factored.value) {
      factored.value = step.value;
      factor();
    }
    for (let i = 0; i < dim; i++) {
      x[i] = y[at + order[i]] - step.value * q[order[i]];
      for (let j = 0; j < i; j++) x[i] -= lu[order[i] * dim + j] * x[j];
    }
    for (let i = dim - 1; i >= 0; i--) {
      for (let j = i + 1; j < dim; j++) x[i] -= lu[order[i] * dim + j] * x[j];
      y[at + i] = x[i] /= lu[order[i] * dim + i];
    }
  };
}

function quadratic({ matrix, offset }: AffineMap): Operator["potential"] {
  const pairs = lastResults(1, () => eigenpairs(matrix));
  const negligible = 1e-14 * maxAbs(matrix.flat());
  return {
    value: (x) => dot(x, apply(matrix, x)) / 2 + dot(offset, x),
    conjugate: (u) =>
      sum(
        pairs().map(({ value, vector }) => {
          const along = dot(vector, sub(u, offset));
          if (value > negligible) return along ** 2 / (2 * value);
          return withinRounding(Math.abs(along), norm(u)) ? 0 : Infinity;
        }),
      ),
  };
}

function linearTex(matrix: Matrix, argument: TexSum): TexSum {
  if (isZero(matrix.flat())) return [];
  if (matrix.length === 1) return texTerm(texGrouped(argument), matrix[0][0]);
  return texTerm((isIdentity(matrix) ? "" : texMatrix(matrix)) + texGrouped(argument));
}

function squareTex(matrix: Matrix, argument: TexSum): TexSum {
  const [[first]] = matrix;
  if (isZero(matrix.flat())) return [];
  if (matrix.every((row, i) => row.every((entry, j) => entry === (i === j ? first : 0))))
    return texHalf(texSquare(argument, matrix.length), first);
  return texHalf(`\\langle ${texOf(argument)}, ${texOf(linearTex(matrix, argument))}\\rangle`);
}

export const affine: Kind<"affine", AffineMap> = {
  name: "affine",
  label: "Affine or quadratic",
  group: "Smooth",
  formula: "$Mx + q$",
  fields: {
    matrix: { label: "matrix", type: "matrix", initial: identity },
    offset: { label: "offset", type: "vector", initial: (dim) => filled(dim), optional: true },
  },
  check({ matrix }) {
    const symmetric = symmetricPart(matrix);
    const floor = -1e-14 * maxAbs(symmetric.flat());
    if (matrix.length > MOST_FOR_EIGENVECTORS)
      return floor === 0 || hasEigenvaluesAbove(symmetric, matrix.length * floor)
        ? null
        : { field: "matrix", cause: "it is not monotone: M + Mᵀ has a negative eigenvalue" };
    const [{ value, vector }] = eigenpairs(symmetric);
    if (value >= floor) return null;
    const lead = greatest(vector, Math.abs);
    const form = (d: Vec) => dot(d, apply(symmetric, d));
    const candidates = [1, 2, 4, 8, 15].map((digits) =>
      vector.map((x) => significant(Number((x / lead).toFixed(digits)), 15)),
    );
    const d = candidates.find((candidate) => form(candidate) < 0) ?? vector;
    const cause = `it is not monotone: the direction d = ${tuple(d, 15)} has ⟨d, Md⟩ = ${numeral(form(d))} < 0`;
    return { field: "matrix", cause };
  },
  build({ matrix, offset }, dim) {
    const map = { matrix, offset };
    const potential = isSymmetric(matrix) ? quadratic(map) : undefined;
    return withForward({ resolve: resolver(map, dim), potential }, () => affineMap(map));
  },
  functionTex: ({ matrix, offset }, argument) => [
    ...squareTex(matrix, argument),
    ...texPairing(offset, argument),
  ],
  operatorTex: ({ matrix, offset }, argument) => [
    ...linearTex(matrix, argument),
    ...texConstant(offset),
  ],
  graphGrips: ({ matrix: [[slope]], offset: [q] }) => [
    { name: "offset", at: [0, q], move: ([, u]) => ({ offset: [u] }) },
    {
      name: "slope",
      at: [1, slope + q],
      move: ([, u]) => ({ matrix: [[tidy(Math.max(0, u - q))]] }),
    },
  ],
  shortFormula({ matrix, offset }, less, dim) {
    const y = less(filled(dim));
    if (y.includes(" ")) return null;
    if (dim === 1)
      return /^[\d½−]/.test(y) ? null : affineFormula([matrix[0][0] / 2, offset[0]], [`${y}^2`, y]);
    return `${isIdentity(matrix) ? `½‖${y}‖^2` : `½⟨${y}, M${y}⟩`}${isZero(offset) ? "" : ` + ⟨q, ${y}⟩`}`;
  },
  isSeparable: ({ matrix }) => isDiagonal(matrix),
  joins: true,
  asZero: (dim) => ({ matrix: diagonal(filled(dim)), offset: filled(dim) }),
  scales: ({ matrix, offset }) => ({ values: offset, slopes: matrix.flat() }),
  target: ({ matrix, offset }) =>
    isDiagonal(matrix) && matrix.every((row, i) => row[i] !== 0)
      ? offset.map((entry, i) => -entry / matrix[i][i])
      : undefined,
};
