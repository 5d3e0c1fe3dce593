// What an editor offers while a problem is typed.
import { LIMITS } from "../../problem/limits";
import type { Dialect } from "../../problem/source";
import { dialectOf, READERS } from "../read/dialects";
import type { Highlight } from "../read/reader";
import { paperHighlights } from "../read/paper/highlights";

export type { Highlight };

/** Works on any text, finished or not. The spans are in order and do not overlap. */
export function highlights(whole: string, dialect?: Dialect): Highlight[] {
  const text = whole.slice(0, LIMITS.textLength);
  const reader = READERS[dialect ?? dialectOf(text)];
  return reader ? reader.highlights(text) : paperHighlights(text);
}

/** The functions worth offering for completion, with what each is. */
export const FUNCTION_NAMES: readonly { name: string; detail: string }[] = Object.entries({
  abs: "|t|, for each entry",
  norm: "‖v‖, or norm(v, p) for any p from 1 to inf",
  norm1: "‖v‖₁",
  norm2: "‖v‖₂",
  norm_inf: "the largest |entry|",
  sum: "the sum of the entries",
  mean: "the mean of the entries",
  sum_squares: "‖v‖²",
  quad_form: "quad_form(x, Q) is x'Qx",
  dot: "the inner product",
  max: "the greatest",
  min: "the least",
  pos: "max(t, 0)",
  huber: "huber(t, M): t² up to M, then straight",
  sqrt: "√t",
  exp: "eᵗ",
  log: "the natural logarithm",
  ln: "the natural logarithm",
  entr: "−t log t",
  logistic: "log(1 + eᵗ)",
  log_sum_exp: "log Σ exp(vᵢ)",
  geo_mean: "the geometric mean",
  harmonic_mean: "the harmonic mean",
  quad_over_lin: "quad_over_lin(v, t) is ‖v‖²/t",
  rel_entr: "rel_entr(u, v) is u log(u/v)",
  kl_div: "kl_div(u, v) is u log(u/v) − u + v",
  sum_largest: "sum_largest(v, k) adds the k largest entries",
  diff: "the differences of neighbours",
  ones: "a vector of ones",
  eye: "an identity matrix",
  diag: "a diagonal matrix",
  inv: "the inverse of a matrix or an operator",
  infconv: "infconv(f, g)(x) is (f □ g)(x)",
  parallel_sum: "parallel_sum(B, D)(x) is (B □ D)x",
  ball: "ball(c, r), as a set",
}).map(([name, detail]) => ({ name, detail }));

export const STARTERS: readonly { name: string; text: string }[] = [
  {
    name: "Linear programme",
    text: "maximize 3x + 2y\nsubject to\nx + y <= 4\nx + 3y <= 6\nx <= 3\nx, y >= 0",
  },
  {
    name: "Nearest point",
    text: "r = 1.5\nminimize (x - 3)^2 + (y - 2)^2\nsubject to x^2 + y^2 <= r^2",
  },
  {
    name: "Lasso",
    text: "M = [1 2; 3 1; 0 1]\nb = (1, 4, -1)\nt = 0.5\nminimize 1/2 ||Mx - b||^2 + t ||x||_1",
  },
  { name: "One variable", text: "minimize x^4 + |x - 1|" },
  { name: "Saddle", text: "min over x max over y: xy + x^2/2 - y^2/2\nsubject to 1 <= x <= 3" },
  { name: "Inclusion", text: "solve 0 in (x - y - 4, x + y) + ∂(|x| + |y|)" },
  {
    name: "A, B and L",
    text: "C = [0, 2] × [0, 1]\nA = N_C\nB(y) = y - (4, 1)\nL = [1 1; -1 1]\nsolve 0 in Ax + L*BLx",
  },
  {
    name: "Complementarity",
    text: "M = [2 1; -1 3]\nq = (-4, 5)\nfind x with 0 <= x ⟂ Mx + q >= 0",
  },
  { name: "Feasibility", text: "find x, y with\nx + y = 3\nx^2 + y^2 <= 5" },
];
