// Interval arithmetic, so that a schedule's 100,000 steps need not be tried one by one.
import { plainFunction } from "./evaluate";
import { UNARY, type Expression } from "./expression";

export type Interval = readonly [low: number, high: number];

const UNKNOWN: Interval = [NaN, NaN];
const hull = (...values: number[]): Interval => [Math.min(...values), Math.max(...values)];

/** Bounds on the values over an interval of the variable, or NaN where none are known. */
export function boundsOn(e: Expression, variable: Interval): Interval {
  if (e.type === "variable") return variable;
  if (e.type === "number") return [e.value, e.value];
  const [a, b] = boundsOn(e.type === "binary" ? e.left : e.of, variable);
  const hasZero = a <= 0 && b >= 0;
  if (e.type === "negate") return [-b, -a];
  if (e.type === "call") {
    if (e.name === "tan") return UNKNOWN;
    if (e.name === "sin" || e.name === "cos") return Number.isFinite(b - a) ? [-1, 1] : UNKNOWN;
    // The others are monotone on either side of 0.
    return hull(...[a, b, hasZero ? 0 : a].map(plainFunction(UNARY[e.name])));
  }
  const [c, d] = boundsOn(e.right, variable);
  switch (e.operation) {
    case "+":
      return [a + c, b + d];
    case "-":
      return [a - d, b - c];
    case "*":
      return hull(a * c, a * d, b * c, b * d);
    case "/":
      return c > 0 || d < 0 ? hull(a / c, a / d, b / c, b / d) : UNKNOWN;
    case "^":
      if (a >= 0) return hull(a ** c, a ** d, b ** c, b ** d);
      if (c === d && c > 0) return hull(a ** c, b ** c, hasZero ? 0 : a ** c);
      // (-1)^n, on whole n.
      return a === -1 && b === -1 && e.right.type === "variable" ? [-1, 1] : UNKNOWN;
    default:
      return [Math[e.operation](a, c), Math[e.operation](b, d)];
  }
}
