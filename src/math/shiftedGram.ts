import type { Matrix } from "./matrix";
import type { Cell } from "./vector";

/**
 * Solves (β·Id + ρMᵀM)y = r in place, for β > 0. The triangular factor comes from rotating M's rows
 * into Id, since forming MᵀM would round Id away once M is large. Nothing is allocated.
 */
export class ShiftedGram {
  private readonly M: Matrix;
  private readonly R: Float64Array;
  private readonly row: Float64Array;

  constructor(M: Matrix, dim: number) {
    this.M = M;
    this.R = new Float64Array(dim * dim);
    this.row = new Float64Array(dim);
  }

  factor(beta: Cell, rho: Cell): void {
    const { M, R, row } = this;
    const dim = row.length;
    R.fill(0);
    for (let i = 0; i < dim; i++) R[i * dim + i] = Math.sqrt(beta.value);
    for (let k = 0; k < M.length; k++) {
      for (let i = 0; i < dim; i++) row[i] = Math.sqrt(rho.value) * M[k][i];
      for (let i = 0; i < dim; i++) {
        const length = Math.sqrt(R[i * dim + i] ** 2 + row[i] ** 2);
        const cos = R[i * dim + i] / length;
        const sin = row[i] / length;
        for (let j = i, at = i * dim + i; j < dim; j++, at++) {
          const entry = R[at];
          R[at] = cos * entry + sin * row[j];
          row[j] = cos * row[j] - sin * entry;
        }
      }
    }
  }

  solve(r: Float64Array): void {
    const { R } = this;
    const dim = this.row.length;
    for (let i = 0; i < dim; i++) {
      for (let j = 0; j < i; j++) r[i] -= R[j * dim + i] * r[j];
      r[i] /= R[i * dim + i];
    }
    for (let i = dim - 1; i >= 0; i--) {
      for (let j = i + 1; j < dim; j++) r[i] -= R[i * dim + j] * r[j];
      r[i] /= R[i * dim + i];
    }
  }
}
