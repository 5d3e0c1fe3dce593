import { EPSILON } from "./rounding";

/** Gaussian elimination with row exchanges, in place. Nothing is allocated. */
export class LuFactors {
  /** The matrix row after row, and after `factor` its factors. */
  readonly entries: Float64Array;
  private readonly pivots: Int32Array;

  constructor(size: number) {
    this.entries = new Float64Array(size * size);
    this.pivots = new Int32Array(size);
  }

  /** False where the matrix is singular within rounding. */
  factor(): boolean {
    const { entries, pivots } = this;
    const size = pivots.length;
    let largest = 0;
    for (let at = 0; at < entries.length; at++) largest = Math.max(largest, Math.abs(entries[at]));
    let isRegular = true;
    for (let j = 0; j < size; j++) {
      let pivot = j;
      for (let i = j + 1; i < size; i++)
        if (Math.abs(entries[i * size + j]) > Math.abs(entries[pivot * size + j])) pivot = i;
      pivots[j] = pivot;
      for (let k = 0; k < size; k++) {
        const entry = entries[j * size + k];
        entries[j * size + k] = entries[pivot * size + k];
        entries[pivot * size + k] = entry;
      }
      if (!(Math.abs(entries[j * size + j]) > 8 * size * EPSILON * largest)) isRegular = false;
      for (let i = j + 1; i < size; i++) {
        const multiple = (entries[i * size + j] /= entries[j * size + j]);
        for (let k = j + 1; k < size; k++)
          entries[i * size + k] -= multiple * entries[j * size + k];
      }
    }
    return isRegular;
  }

  /** Replaces r by the y with My = r. */
  solve(r: Float64Array): void {
    const { entries, pivots } = this;
    const size = pivots.length;
    for (let j = 0; j < size; j++) {
      const entry = r[j];
      r[j] = r[pivots[j]];
      r[pivots[j]] = entry;
    }
    for (let i = 1; i < size; i++) for (let j = 0; j < i; j++) r[i] -= entries[i * size + j] * r[j];
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) r[i] -= entries[i * size + j] * r[j];
      r[i] /= entries[i * size + i];
    }
  }
}
