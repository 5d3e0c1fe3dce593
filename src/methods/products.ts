// The four products with L that a step takes, for a matrix and for a map that is only applied.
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
  addImage(base: Float64Array, sign: number, x: Float64Array, out: Float64Array): void;
  /** out = base + sign·L*v */
  addAdjoint(base: Float64Array, sign: number, v: Float64Array, out: Float64Array): void;
}

/** The order of each sum is part of the result: some runs are chaotic enough to show the last bit. */
export class MatrixProducts implements Products {
  /** Row after row, in a plain array, which Chromium reads faster than a typed one. */
  readonly entries: number[];
  private readonly p: number;
  private readonly q: number;

  constructor(L: Matrix, p: number, q: number) {
    // Starting from a fraction makes the engine store doubles, even if all the values are whole.
    this.entries = [0.5];
    L.flat().forEach((entry, i) => (this.entries[i] = entry));
    this.p = p;
    this.q = q;
  }

  apply(x: Float64Array, out: Float64Array): void {
    const { entries, p, q } = this;
    for (let k = 0; k < q; k++) {
      let sum = 0;
      for (let i = 0; i < p; i++) sum += entries[k * p + i] * x[i];
      out[k] = sum;
    }
  }

  adjoint(v: Float64Array, out: Float64Array): void {
    const { entries, p, q } = this;
    for (let i = 0; i < p; i++) {
      let sum = 0;
      for (let k = 0; k < q; k++) sum += entries[k * p + i] * v[k];
      out[i] = sum;
    }
  }

  addImage(base: Float64Array, sign: number, x: Float64Array, out: Float64Array): void {
    const { entries, p, q } = this;
    for (let k = 0; k < q; k++) {
      let sum = base[k];
      for (let i = 0; i < p; i++) sum += sign * entries[k * p + i] * x[i];
      out[k] = sum;
    }
  }

  addAdjoint(base: Float64Array, sign: number, v: Float64Array, out: Float64Array): void {
    const { entries, p, q } = this;
    for (let i = 0; i < p; i++) {
      let sum = base[i];
      for (let k = 0; k < q; k++) sum += sign * entries[k * p + i] * v[k];
      out[i] = sum;
    }
  }
}

function addTo(base: Float64Array, sign: number, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = base[i] + sign * out[i];
}

export function productsOf(L: Matrix | LinearMap, p: number, q: number): Products {
  if (!("apply" in L)) return new MatrixProducts(L, p, q);
  return {
    apply: (x, out) => L.apply(x, out),
    adjoint: (v, out) => L.adjoint(v, out),
    addImage(base, sign, x, out) {
      L.apply(x, out);
      addTo(base, sign, out);
    },
    addAdjoint(base, sign, v, out) {
      L.adjoint(v, out);
      addTo(base, sign, out);
    },
  };
}
