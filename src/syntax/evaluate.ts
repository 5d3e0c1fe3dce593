// A formula as a list of steps on doubles. Where a step overflows, underflows or cancels, all are
// run again on wide numbers, so that none of these changes the answer. Neither run allocates.
import { cellOf } from "../math/vector";
import type { CellFunction } from "../math/roots";
import {
  binary,
  call,
  number,
  UNARY,
  usesVariable,
  type BinaryName,
  type Expression,
  type UnaryName,
} from "./expression";
import { applyWide, normalise, RESERVED } from "./wide";

/** A finite answer beyond this comes out as this, which leaves room to multiply it by a step. */
export const HUGE = 1e300;
const TINY = 1e-290;
/** A sum this many times smaller than its terms has lost too many digits to be built on. */
const CANCELLED = 1e3;
/** x^(p/q) is defined for negative x where q is odd and at most this. */
const GREATEST_ODD_ROOT = 99;

interface Step {
  name: BinaryName | UnaryName;
  unary: CellFunction | null;
  a: number;
  b: number;
  to: number;
  /** A sum whose terms are at least this large is checked for cancellation. */
  watchedFrom: number;
}

/** The numerator of `exponent` as a fraction with an odd denominator above 1, if it is one. */
export function oddRootNumerator(exponent: number): number | null {
  for (let q = 3; q <= GREATEST_ODD_ROOT && !Number.isInteger(exponent); q += 2) {
    const p = Math.round(exponent * q);
    if (Math.abs(exponent * q - p) < 1e-12 && p % q !== 0) return p;
  }
  return null;
}

/** The same function in the operations that steps have. */
function lowered(e: Expression): Expression {
  if (e.type === "negate") return binary("-", number(0), e.of);
  if (e.type !== "binary" || e.operation !== "^") return e;
  if (e.left.type === "number" && e.left.name === "e") return call("exp", e.right);
  if (usesVariable(e.right) || (e.left.type === "call" && e.left.name === "abs")) return e;
  const exponent = constantOf(e.right);
  const numerator = oddRootNumerator(exponent);
  if (numerator === null) return binary("^", e.left, number(exponent));
  const size = binary("^", call("abs", e.left), number(exponent));
  return numerator % 2 === 0 ? size : binary("*", call("sign", e.left), size);
}

function listSteps(whole: Expression, inputs: number) {
  const values = new Array<number>(1 + inputs).fill(0);
  const steps: Step[] = [];
  const places = new Map<Expression, number>();
  const isExact = (e: Expression) => e.type === "number" || e.type === "variable";
  /** `builtOn` tells that more than sums lie between this part and the answer. */
  function place(written: Expression, builtOn: boolean): number {
    const known = written.type === "variable" ? 1 + (written.input ?? -1) : places.get(written);
    if (known !== undefined) return known;
    const e = lowered(written);
    if (e.type === "call") {
      const a = place(e.of, true);
      const watchedFrom = e.name === "log" && !isExact(e.of) ? 0 : Infinity;
      steps.push({ name: e.name, unary: UNARY[e.name], a, b: a, to: values.length, watchedFrom });
    } else if (e.type === "binary") {
      const isSum = e.operation === "+" || e.operation === "-";
      const [a, b] = [e.left, e.right].map((operand) => place(operand, builtOn || !isSum));
      const watched = isSum && !(isExact(e.left) && isExact(e.right));
      const watchedFrom = !watched ? Infinity : builtOn ? 0 : CANCELLED;
      steps.push({ name: e.operation, unary: null, a, b, to: values.length, watchedFrom });
    }
    places.set(written, values.length);
    return values.push(e.type === "number" ? e.value : 0) - 1;
  }
  return { answer: place(whole, false), steps, values: Float64Array.from(values) };
}

/** `inputs` is read afresh at each call. */
export function compileFormula(e: Expression, inputs = new Float64Array()): CellFunction {
  const count = inputs.length;
  const { answer, steps, values } = listSteps(e, count);
  const wide = new Float64Array(RESERVED + 3 * values.length);
  const wideAt = (index: number) => RESERVED + 3 * index;
  values.forEach((value, i) => {
    wide[wideAt(i)] = value;
    normalise(wide, wideAt(i));
  });

  const runWide: CellFunction = (cell) => {
    for (let i = 0; i <= count; i++) {
      const at = wideAt(i);
      wide[at] = values[i];
      wide[at + 1] = wide[at + 2] = 0;
      normalise(wide, at);
    }
    for (let i = 0; i < steps.length; i++) {
      const { name, to, a, b } = steps[i];
      applyWide(wide, name, wideAt(to), wideAt(a), wideAt(b));
    }
    const high = wide[wideAt(answer)];
    const value = high * 2 ** wide[wideAt(answer) + 2];
    cell.value = Math.abs(high) < Infinity ? Math.max(-HUGE, Math.min(value, HUGE)) : high;
  };

  return (cell) => {
    values[0] = cell.value;
    for (let i = 0; i < count; i++) values[1 + i] = inputs[i];
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      const { name } = step;
      const a = values[step.a];
      const b = values[step.b];
      if (step.unary) {
        cell.value = a;
        step.unary(cell);
      } else if (name === "+") cell.value = a + b;
      else if (name === "-") cell.value = a - b;
      else if (name === "*") cell.value = a * b;
      else if (name === "/") cell.value = a / b;
      else if (name === "^") cell.value = b === 2 ? a * a : a ** b;
      else cell.value = name === "min" ? Math.min(a, b) : Math.max(a, b);
      const size = Math.abs((values[step.to] = cell.value));
      const shrinks = name === "*" || name === "/" || name === "^" || name === "exp";
      if (
        !(size < HUGE) ||
        (size < TINY && shrinks && a !== 0 && b !== 0) ||
        (Math.abs(a) >= step.watchedFrom &&
          size * CANCELLED < Math.abs(a) &&
          (name !== "log" || a < 2))
      )
        return runWide(cell);
    }
    cell.value = values[answer];
  };
}

export function plainFunction(f: CellFunction): (x: number) => number {
  const cell = cellOf();
  return (x) => {
    cell.value = x;
    f(cell);
    return cell.value;
  };
}

export const functionOf = (e: Expression): ((x: number) => number) =>
  plainFunction(compileFormula(e));

/** The value of a formula that has no variable. */
export const constantOf = (e: Expression): number =>
  e.type === "number" ? e.value : functionOf(e)(0);
