// The linear operators of restoration. A picture is its rows, one after another.
import type { OwnLinearOperator } from "../index";

/** (Dx)ᵢ = xᵢ₊₁ − xᵢ. Its norm is below 2. */
export const differences = (length: number): OwnLinearOperator => ({
  rows: length - 1,
  columns: length,
  apply(x, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i + 1] - x[i];
  },
  adjoint(v, out) {
    out[0] = -v[0];
    for (let i = 1; i < v.length; i++) out[i] = v[i - 1] - v[i];
    out[v.length] = v[v.length - 1];
  },
});

/** All differences to the right, then all differences downward; 0 at the edge. Its norm is below √8. */
export function gradient(width: number, height: number): OwnLinearOperator {
  const pixels = width * height;
  return {
    rows: 2 * pixels,
    columns: pixels,
    apply(x, out) {
      for (let row = 0; row < pixels; row += width) {
        const last = row + width - 1;
        for (let i = row; i < last; i++) out[i] = x[i + 1] - x[i];
        out[last] = 0;
      }
      for (let i = width; i < pixels; i++) out[pixels + i - width] = x[i] - x[i - width];
      out.fill(0, 2 * pixels - width);
    },
    adjoint(v, out) {
      for (let row = 0; row < pixels; row += width) {
        const last = row + width - 1;
        const [hasAbove, hasBelow] = [row > 0, last < pixels - 1];
        let left = 0;
        for (let i = row; i <= last; i++) {
          const right = i < last ? v[i] : 0;
          out[i] =
            left - right + (hasAbove ? v[pixels + i - width] : 0) - (hasBelow ? v[pixels + i] : 0);
          left = right;
        }
      }
    },
  };
}

/** The blur is the mean over a square that reaches this many pixels to each side. */
export const BLUR_REACH = 3;

/** Where places −reach − 1, …, length + reach − 1 lie in a line that is mirrored at its ends. */
const mirrored = (length: number) =>
  Int32Array.from({ length: length + 2 * BLUR_REACH + 1 }, (_, place) => {
    const folded = Math.abs(place - BLUR_REACH - 0.5) % (2 * length);
    return Math.floor(Math.min(folded, 2 * length - folded));
  });

/** With mirrored edges it is its own adjoint, and its norm is 1. Running sums make it cheap. */
export function blur(width: number, height: number): OwnLinearOperator {
  const side = 2 * BLUR_REACH + 1;
  const [across, down] = [mirrored(width), mirrored(height)];
  const columnSums = new Float64Array(width);
  function apply(x: Float64Array, out: Float64Array): void {
    columnSums.fill(0);
    for (let place = 0; place < side; place++)
      for (let i = 0; i < width; i++) columnSums[i] += x[down[place] * width + i];
    for (let row = 0; row < height; row++) {
      const [leaving, coming] = [down[row] * width, down[row + side] * width];
      for (let i = 0; i < width; i++) columnSums[i] += x[coming + i] - x[leaving + i];
      let sum = 0;
      for (let place = 0; place < side; place++) sum += columnSums[across[place]];
      for (let i = 0; i < width; i++) {
        sum += columnSums[across[i + side]] - columnSums[across[i]];
        out[row * width + i] = sum * (1 / (side * side));
      }
    }
  }
  return { rows: width * height, columns: width * height, apply, adjoint: apply };
}

/** x ↦ (upper x, lower x) */
export function stacked(upper: OwnLinearOperator, lower: OwnLinearOperator): OwnLinearOperator {
  const second = new Float64Array(upper.columns);
  return {
    rows: upper.rows + lower.rows,
    columns: upper.columns,
    apply(x, out) {
      upper.apply(x, out.subarray(0, upper.rows));
      lower.apply(x, out.subarray(upper.rows));
    },
    adjoint(v, out) {
      upper.adjoint(v.subarray(0, upper.rows), out);
      lower.adjoint(v.subarray(upper.rows), second);
      for (let i = 0; i < out.length; i++) out[i] += second[i];
    },
  };
}
