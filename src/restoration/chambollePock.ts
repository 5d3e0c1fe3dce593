// The usual method for these problems, on the same blocks and L. Unlike the paper's, it needs ‖L‖.
import { termsOn, type Model } from "./model";

export interface Pair {
  x: Float64Array;
  v: Float64Array;
}

/** Yields x and v* before each iteration, in the same two arrays. It needs step·dualStep·‖L‖² < 1. */
export function* chambollePock(
  model: Model,
  step: number,
  dualStep: number,
): Generator<Pair, never> {
  const { A, L } = model;
  const [x, v] = [model.start.x.slice(), new Float64Array(L.rows)];
  const [next, image] = [new Float64Array(L.columns), new Float64Array(L.rows)];
  const parts = termsOn(model, image);
  const iterate = () => {
    L.adjoint(v, next);
    for (let i = 0; i < x.length; i++) next[i] = x[i] - step * next[i];
    A.resolve(next, step);
    for (let i = 0; i < x.length; i++) x[i] = 2 * next[i] - x[i];
    L.apply(x, image);
    x.set(next);
    // The resolvent of B⁻¹ from that of B, by Moreau's identity.
    const overStep = 1 / dualStep;
    for (let k = 0; k < v.length; k++) image[k] = (v[k] += dualStep * image[k]) * overStep;
    for (const [term, part] of parts) term.resolve(part, overStep);
    for (let k = 0; k < v.length; k++) v[k] -= dualStep * image[k];
  };
  for (;;) {
    yield { x, v };
    iterate();
  }
}
