// The products with L that a step takes, for a matrix and for a map that is only applied.
import { addMultiple, MINUS, PLUS } from "../math/inPlace";
import type { Matrix } from "../math/matrix";

export interface LinearMap {
  /** out = Lx */
  apply(x: Float64Array, out: Float64Array): void;
  /** out = L*v */
  adjoint(v: Float64Array, out: Float64Array): void;
}

/** `out` is never one of the other arguments. */
export interface Products extends LinearMap {
  /** out = base + sign·Lx */
  addImage(base: Float64Array, sign: 1 | -1, x: Float64Array, out: Float64Array): void;
  /** out = base + sign·L*v */
  addAdjoint(base: Float64Array, sign: 1 | -1, v: Float64Array, out: Float64Array): void;
}

/**
 * out = base + sign·Mx, for M row after row. The order of each sum is part of the result, since some
 * runs are chaotic. With one or two columns the inner loop would cost more than its body.
 */
function addProduct(
  M: number[],
  base: Float64Array,
  sign: number,
  x: Float64Array,
  out: Float64Array,
): void {
  const columns = x.length;
  const rows = out.length;
  const first = sign * x[0];
  if (columns === 1) for (let k = 0; k < rows; k++) out[k] = base[k] + M[k] * first;
  else if (columns === 2) {
    const second = sign * x[1];
    for (let k = 0; k < rows; k++) out[k] = base[k] + M[2 * k] * first + M[2 * k + 1] * second;
  } else
    for (let k = 0, at = 0; k < rows; k++) {
      let sum = base[k];
      for (let i = 0; i < columns; i++) sum += sign * M[at++] * x[i];
      out[k] = sum;
    }
}

class MatrixProducts implements Products {
  /** L and its transpose, in plain arrays, which Chromium reads faster than typed ones. */
  private readonly byRows = [0.5];
  private readonly byColumns = [0.5];
  private readonly zeros: Float64Array;

  constructor(L: Matrix, p: number, q: number) {
    for (let at = 0; at < p * q; at++) {
      this.byRows[at] = L[Math.floor(at / p)][at % p];
      this.byColumns[at] = L[at % q][Math.floor(at / q)];
    }
    this.zeros = new Float64Array(Math.max(p, q));
  }

  apply(x: Float64Array, out: Float64Array): void {
    addProduct(this.byRows, this.zeros, 1, x, out);
  }

  adjoint(v: Float64Array, out: Float64Array): void {
    addProduct(this.byColumns, this.zeros, 1, v, out);
  }

  addImage(base: Float64Array, sign: number, x: Float64Array, out: Float64Array): void {
    addProduct(this.byRows, base, sign, x, out);
  }

  addAdjoint(base: Float64Array, sign: number, v: Float64Array, out: Float64Array): void {
    addProduct(this.byColumns, base, sign, v, out);
  }
}

export const isMatrix = (L: Matrix | LinearMap): L is Matrix => !("apply" in L);

export function productsOf(L: Matrix | LinearMap, p: number, q: number): Products {
  if (isMatrix(L)) return new MatrixProducts(L, p, q);
  return {
    apply: (x, out) => L.apply(x, out),
    adjoint: (v, out) => L.adjoint(v, out),
    addImage(base, sign, x, out) {
      L.apply(x, out);
      addMultiple(out, base, sign > 0 ? PLUS : MINUS, out);
    },
    addAdjoint(base, sign, v, out) {
      L.adjoint(v, out);
      addMultiple(out, base, sign > 0 ? PLUS : MINUS, out);
    },
  };
}
