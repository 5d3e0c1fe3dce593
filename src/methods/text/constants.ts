// What a method's text can ask of the problem: ‖L‖, the operators' values, and their constants.
import { addInner, addMultiple, measure, multiply } from "../../math/inPlace";
import { eigenpairs, isIdentity, operatorNorm, type Matrix } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { EPSILON } from "../../math/rounding";
import { cellOf, dot, filled, range, sub } from "../../math/vector";
import type { AffineMap } from "../../operators/types";
import { LIMITS } from "../../problem/limits";
import type { Side } from "../../problem/problem";
import { isMatrix, productsOf } from "../products";
import { offsetsOf, type Operators, type ShiftedOperator } from "../system";
import type { Constant } from "./method";

/** Enough for ‖∇‖ of an image to three digits. */
const LANCZOS_STEPS = 40;

/** Entries with no pattern that an operator could share, and the same at every call. */
const probe = (dim: number) => Float64Array.from({ length: dim }, (_, i) => Math.sin(i * i + 1));

/** Lanczos's method on L*L. It comes to ‖L‖ from below. */
function estimatedNorm({ L, p, q }: Operators): number {
  const products = productsOf(L, p, q);
  const [image, size, factor] = [new Float64Array(q), cellOf(), cellOf()];
  let [before, now, next] = [new Float64Array(p), probe(p), new Float64Array(p)];
  const [diagonal, beside]: number[][] = [[], []];
  measure(size, now);
  while (
    diagonal.length < Math.min(p, LANCZOS_STEPS) &&
    size.value > EPSILON * (diagonal[0] ?? 0)
  ) {
    beside.push(size.value);
    factor.value = 1 / size.value;
    multiply(now, factor, now);
    products.apply(now, image);
    products.adjoint(image, next);
    factor.value = 0;
    addInner(factor, now, next);
    diagonal.push(factor.value);
    addMultiple(next, next, cellOf(-factor.value), now);
    addMultiple(next, next, cellOf(-size.value), before);
    measure(size, next);
    [before, now, next] = [now, next, before];
  }
  const tridiagonal = diagonal.map((entry, i) =>
    diagonal.map((_, j) => (i === j ? entry : Math.abs(i - j) === 1 ? beside[Math.max(i, j)] : 0)),
  );
  return Math.sqrt(Math.max(0, ...eigenpairs(tridiagonal).map(({ value }) => value)));
}

export const normOfL = perObject((operators: Operators): number =>
  isMatrix(operators.L) && operators.p <= LIMITS.dim
    ? operatorNorm(operators.L)
    : estimatedNorm(operators),
);

/** Forming a product twice leaves about this much rounding, as a share of its size. */
const SAME_VECTOR = 1e-13;

/** The ν > 0 with L*L = ν·Id in the primal space, or LL* = ν·Id in the dual one. Null if there is none. */
export function tightnessOf({ L, p, q }: Operators, space: "primal" | "dual"): number | null {
  const products = productsOf(L, p, q);
  const [dim, other] = space === "primal" ? [p, q] : [q, p];
  const [y, between, back] = [probe(dim), new Float64Array(other), new Float64Array(dim)];
  products[space === "primal" ? "apply" : "adjoint"](y, between);
  products[space === "primal" ? "adjoint" : "apply"](between, back);
  const nu = back[0] / y[0];
  return nu > 0 && back.every((entry, i) => Math.abs(entry - nu * y[i]) <= SAME_VECTOR * nu)
    ? nu
    : null;
}

export function isIdentityL({ L, p, q }: Operators): boolean {
  if (p !== q) return false;
  if (isMatrix(L)) return isIdentity(L);
  const [x, image] = [probe(p), new Float64Array(q)];
  L.apply(x, image);
  return x.every((entry, i) => entry === image[i]);
}

/** The value of A or of B in place, with the blocks' shifts. Every block must have one. */
export function forwardOf(side: Side, blocks: readonly ShiftedOperator[]) {
  const offsets = offsetsOf(blocks);
  const values = blocks.map(({ built }) => built.evaluate);
  const shifts = blocks.map(({ shift }) => Float64Array.from(shift));
  return (y: Float64Array): void => {
    for (let j = 0; j < values.length; j++) {
      const at = offsets[j];
      const shift = shifts[j];
      if (side === "B") for (let i = 0; i < shift.length; i++) y[at + i] -= shift[i];
      values[j]?.(y, at);
      if (side === "A") for (let i = 0; i < shift.length; i++) y[at + i] -= shift[i];
    }
  };
}

/** A or B as one affine map, where every block is one. */
export function affineOf(side: Side, blocks: readonly ShiftedOperator[]): AffineMap | null {
  const offsets = offsetsOf(blocks);
  const total = offsets[blocks.length - 1] + blocks[blocks.length - 1].dim;
  const [matrix, offset]: [Matrix[number][], number[]] = [[], []];
  for (const [j, { dim, built, shift }] of blocks.entries()) {
    const map = built.affine;
    if (!map) return null;
    const by = range(dim).map((i) => shift[i] ?? 0);
    matrix.push(...map.matrix.map((row) => filled(total).toSpliced(offsets[j], dim, ...row)));
    offset.push(...sub(map.offset, side === "A" ? by : map.matrix.map((row) => dot(row, by))));
  }
  return { matrix, offset };
}

/** NaN where it is not known. For a gradient it is 1/β, by the theorem of Baillon and Haddad. */
function lipschitzOf({ dim, built }: ShiftedOperator): number {
  if (!built.evaluate) return Infinity;
  const map = dim <= LIMITS.dim && built.affine;
  if (map) return operatorNorm(map.matrix);
  const beta = built.cocoercivity ?? NaN;
  return beta > 0 || built.potential ? 1 / beta : NaN;
}

/** NaN where it is not known. */
export function constantOf(operators: Operators, name: Constant): number {
  if (name === "normL") return normOfL(operators);
  const blocks = operators[name.endsWith("A") ? "A" : "B"];
  if (name.startsWith("lipschitz")) return Math.max(...blocks.map(lipschitzOf));
  const betas = blocks.map(({ built }) => built.cocoercivity ?? NaN);
  return betas.includes(0) ? 0 : Math.min(...betas);
}
