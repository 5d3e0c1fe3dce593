import type { Matrix } from "./matrix";
import { range } from "./vector";

/**
 * Solves (Id + MᵀM)y = r in place. The triangular factor comes from rotating M's rows into Id,
 * since forming MᵀM would round Id away once M is large.
 */
export function shiftedGramSolver(M: Matrix, dim: number): (r: Float64Array) => void {
  const R = new Float64Array(dim * dim);
  for (const i of range(dim)) R[i * dim + i] = 1;
  for (const row of M.map((entries) => [...entries]))
    for (const i of range(dim)) {
      const length = Math.hypot(R[i * dim + i], row[i]);
      const [cos, sin] = [R[i * dim + i] / length, row[i] / length];
      for (let j = i, at = i * dim + i; j < dim; j++, at++)
        [R[at], row[j]] = [cos * R[at] + sin * row[j], cos * row[j] - sin * R[at]];
    }
  return (r) => {
    for (let i = 0; i < dim; i++) {
      for (let j = 0; j < i; j++) r[i] -= R[j * dim + i] * r[j];
      r[i] /= R[i * dim + i];
    }
    for (let i = dim - 1; i >= 0; i--) {
      for (let j = i + 1; j < dim; j++) r[i] -= R[i * dim + j] * r[j];
      r[i] /= R[i * dim + i];
    }
  };
}
