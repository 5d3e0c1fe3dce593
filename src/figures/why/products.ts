// The proof that Z ⊂ Hₙ (Proposition 2.2(ii)): two inner products, which monotonicity makes ≥ 0 on Z,
// and whose sum is affine, since the terms in ⟨Lx, v*⟩ cancel.
import { apply, applyTransposed, type Matrix } from "../../math/matrix";
import { add, dot, maxAbs, norm, scale, sub, type Vec } from "../../math/vector";
import type { Step } from "../../solver/run";

export interface Products {
  /** ⟨x − a, −L*v* − a*⟩ */
  A: number;
  /** ⟨Lx − b, v* − b*⟩ */
  B: number;
  /** Hₙ is where this is ≥ 0. */
  sum: number;
}

/** The share of its size by which a computed point may be off. */
const ROUNDING = 1e-14;

/** At a point z whose coordinates are known to within `error`. What is 0 but for that is given as 0. */
export function productsAt({ a, aStar, b, bStar }: Step, L: Matrix, z: Vec, error = 0): Products {
  const [x, v] = [z.slice(0, a.length), z.slice(a.length)];
  const blur = (error + ROUNDING * maxAbs(z)) * (1 + norm(L.flat()));
  const [ofA, ofB] = [
    [sub(x, a), scale(add(applyTransposed(L, v), aStar), -1)],
    [sub(apply(L, x), b), sub(v, bStar)],
  ].map(([first, second]) => ({
    value: dot(first, second),
    doubt: blur * (norm(first) + norm(second)),
  }));
  const known = (value: number, doubt: number) => (Math.abs(value) > doubt ? value : 0);
  const [A, B] = [ofA, ofB].map(({ value, doubt }) => known(value, doubt));
  return { A, B, sum: known(A + B, Math.min(ofA.doubt, ofB.doubt)) };
}
