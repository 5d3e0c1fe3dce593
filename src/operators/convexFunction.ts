// A convex function of one number, from its formula: what the kind `function` and an epigraph share.
import { finding } from "../math/findings";
import { findZero, zeroOf, type CellFunction } from "../math/roots";
import { withinRounding } from "../math/rounding";
import { clamp, type Cell } from "../math/vector";
import { convexDomain, type Domain } from "../syntax/convex";
import { derivative } from "../syntax/derivative";
import { compileFormula, plainFunction } from "../syntax/evaluate";
import { parseFormula } from "../syntax/formula";
import type { Fault } from "./types";

export interface ConvexFunction extends Domain {
  /** f, on its domain. */
  evaluate: CellFunction;
  /** A subgradient inside the domain, and ±∞ beyond. */
  slope: CellFunction;
  /** Replaces y by the minimiser of step·f(x) + (x − y)²/2, allocating nothing. */
  prox(cell: Cell, step: Cell): void;
  value(x: number): number;
  conjugate(u: number): number;
}

/** The domain of the formula as a convex function, or why it is none. */
export const domainOf = (expression: string): Domain | string =>
  finding("domain", expression, () => convexDomain(parseFormula(expression, "x")));

export function convexityFault({ expression }: { expression: string }): Fault | null {
  const domain = domainOf(expression);
  if (typeof domain !== "string") return null;
  return { field: "expression", cause: `it must be convex, but sampling shows that ${domain}` };
}

/** A conjugate is stationary at the x of slope u, so a slope this near gives all its digits. */
const NEAR_SLOPE = 1e-13;

/** Where the nondecreasing `slope` is u, or ±∞. */
export const pointOfSlope = (slope: (x: number) => number, u: number, guess: number): number =>
  zeroOf((x) => {
    const gap = slope(x) - u;
    return Math.abs(gap) <= NEAR_SLOPE * Math.abs(u) ? 0 : gap;
  }, guess);

/** For a formula that `convexityFault` has passed. */
export function convexFunction(expression: string): ConvexFunction {
  const tree = parseFormula(expression, "x");
  const { lower, upper } = domainOf(expression) as Domain;
  const [evaluate, inner] = [compileFormula(tree), compileFormula(derivative(tree))];
  const slope: CellFunction = (cell) => {
    const x = cell.value;
    if (x > lower && x < upper) inner(cell);
    else cell.value = x <= lower ? -Infinity : Infinity;
    // A convex function has a slope all over the inside of its domain: this is 0/0 at a cusp.
    if (Number.isNaN(cell.value)) cell.value = 0;
  };
  const equation = { step: 0.5, target: 0.5 };
  const residual: CellFunction = (cell) => {
    const x = cell.value;
    slope(cell);
    cell.value = x - equation.target + equation.step * cell.value;
  };
  const plain = plainFunction(evaluate);
  function value(x: number): number {
    if (!withinRounding(Math.max(lower - x, x - upper), Math.abs(x))) return Infinity;
    const result = plain(clamp(x, lower, upper));
    return Number.isNaN(result) ? Infinity : result;
  }
  return {
    lower,
    upper,
    evaluate,
    slope,
    prox(cell, step) {
      equation.step = step.value;
      equation.target = cell.value;
      cell.value = Math.max(lower, Math.min(cell.value, upper));
      findZero(residual, cell);
      cell.value = Math.max(lower, Math.min(cell.value, upper));
    },
    value,
    conjugate(u) {
      const x = clamp(pointOfSlope(plainFunction(slope), u, clamp(0, lower, upper)), lower, upper);
      return Number.isFinite(x) ? u * x - value(x) : Infinity;
    },
  };
}
