// Numbers (high + low)·2^exponent: twice the digits of a double, and an exponent that is itself a
// double. Each takes three entries of one array, and is named by the index of the first, so that
// nothing is allocated. Sums and products are Dekker's.
import { cellOf } from "../math/vector";
import { UNARY, type BinaryName, type UnaryName } from "./expression";

/** The exponent stays 0 within 2^±this, where a product of two numbers still has all its digits. */
const PLAIN_BITS = 200;
const PLAIN = 2 ** PLAIN_BITS;
/** 2^27 + 1 parts a double into two halves whose products are exact. */
const SPLITTER = 134217729;
/** Whole powers up to this are multiplied out, which keeps the low part. */
const GREATEST_EXACT_POWER = 64;

/** The first numbers of the array are this module's own. */
const [FIRST, SECOND, BASE, RESULT] = [0, 3, 6, 9];
export const RESERVED = 12;

type Store = Float64Array;
const cell = cellOf();

export function normalise(w: Store, at: number): void {
  const size = Math.abs(w[at]);
  if (!(size > 0 && size < Infinity)) w[at + 1] = w[at + 2] = 0;
  else if (w[at + 2] !== 0 || size > PLAIN || size < 1 / PLAIN) {
    const bits = Math.floor(Math.log2(size));
    const shift = Math.abs(w[at + 2] + bits) < PLAIN_BITS ? w[at + 2] : -bits;
    const half = 2 ** (shift >> 1);
    const rest = shift & 1 ? 2 * half : half;
    w[at] = w[at] * half * rest;
    w[at + 1] = w[at + 1] * half * rest;
    w[at + 2] -= shift;
  }
}

function copy(w: Store, to: number, from: number, sign = 1): void {
  w[to] = sign * w[from];
  w[to + 1] = sign * w[from + 1];
  w[to + 2] = w[from + 2];
}

/** Makes the number from `cell`. */
function store(w: Store, to: number): void {
  w[to] = cell.value;
  w[to + 1] = w[to + 2] = 0;
  normalise(w, to);
}

/** Puts the nearest double in `cell`. */
function load(w: Store, at: number): void {
  cell.value = w[at + 2] === 0 ? w[at] : w[at] * 2 ** w[at + 2];
}

/** After high and low have been written, moves into high all that it can hold. */
function settle(w: Store, at: number): void {
  const total = w[at] + w[at + 1];
  if (Math.abs(total) < Infinity) {
    w[at + 1] -= total - w[at];
    w[at] = total;
  }
  normalise(w, at);
}

function add(w: Store, to: number, a: number, b: number, sign = 1): void {
  if (w[a] === 0 || (Math.abs(w[b]) === Infinity && Math.abs(w[a]) < Infinity))
    return copy(w, to, b, sign);
  if (w[b] === 0 || (Math.abs(w[a]) === Infinity && Math.abs(w[b]) < Infinity))
    return copy(w, to, a);
  const exponent = Math.max(w[a + 2], w[b + 2]);
  const ofA = w[a + 2] === exponent ? 1 : 2 ** (w[a + 2] - exponent);
  const ofB = w[b + 2] === exponent ? sign : sign * 2 ** (w[b + 2] - exponent);
  const x = w[a] * ofA;
  const y = w[b] * ofB;
  const total = x + y;
  const part = total - x;
  w[to + 1] = x - (total - part) + (y - part) + w[a + 1] * ofA + w[b + 1] * ofB;
  w[to] = total;
  w[to + 2] = exponent;
  settle(w, to);
}

/** 0·∞ is 0, as in x log x. */
function multiply(w: Store, to: number, a: number, b: number): void {
  const x = w[a];
  const y = w[b];
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const yHigh = SPLITTER * y - (SPLITTER * y - y);
  const error =
    xHigh * yHigh - x * y + xHigh * (y - yHigh) + (x - xHigh) * yHigh + (x - xHigh) * (y - yHigh);
  w[to + 1] = error + x * w[b + 1] + y * w[a + 1];
  w[to + 2] = w[a + 2] + w[b + 2];
  w[to] =
    (x === 0 && Math.abs(y) === Infinity) || (y === 0 && Math.abs(x) === Infinity) ? 0 : x * y;
  settle(w, to);
}

/** Writes the leading part of a quotient or a root, for `refine` to improve. */
function guess(w: Store): void {
  w[FIRST + 1] = 0;
  normalise(w, FIRST);
}

/** One Newton step on FIRST·divisor = dividend, of which `share` is taken. */
function refine(w: Store, to: number, dividend: number, divisor: number, share: 1 | 2): void {
  if (w[FIRST] === 0 || !(Math.abs(w[FIRST]) < Infinity)) return copy(w, to, FIRST);
  multiply(w, SECOND, FIRST, divisor);
  add(w, SECOND, dividend, SECOND, -1);
  w[SECOND] /= share * w[divisor];
  w[SECOND + 1] = 0;
  w[SECOND + 2] -= w[divisor + 2];
  normalise(w, SECOND);
  // An exponent past 2^53 is too coarse for a correction.
  if (Math.abs(w[dividend + 2]) + Math.abs(w[divisor + 2]) < Number.MAX_SAFE_INTEGER)
    add(w, to, FIRST, SECOND);
  else copy(w, to, FIRST);
}

function divide(w: Store, to: number, a: number, b: number): void {
  w[FIRST] = w[a] / w[b];
  w[FIRST + 2] = w[a + 2] - w[b + 2];
  guess(w);
  refine(w, to, a, b, 1);
}

function exp(w: Store, to: number, a: number): void {
  load(w, a);
  // The exponent must stay finite through a few products.
  const x = Math.max(-1e290, Math.min(cell.value, 1e290));
  const low = w[a + 2] === 0 ? w[a + 1] : 0;
  if (!(Math.abs(w[a]) < Infinity)) {
    cell.value = Math.exp(w[a]);
    return store(w, to);
  }
  const twos = Math.abs(x) < 700 ? 0 : Math.round(x / Math.LN2);
  const rest = twos === 0 ? x : Math.max(-1, Math.min(x - twos * Math.LN2 + low, 1));
  const nearOne = Math.abs(x) < 0.5;
  w[to] = nearOne ? 1 : Math.exp(rest);
  w[to + 1] = nearOne ? Math.expm1(x) : twos === 0 ? w[to] * low : 0;
  w[to + 2] = twos;
  settle(w, to);
}

function log(w: Store, to: number, a: number): void {
  cell.value = Math.log(w[a]) + (w[a + 1] && w[a + 1] / w[a]) + w[a + 2] * Math.LN2;
  store(w, to);
}

function power(w: Store, to: number, a: number, b: number): void {
  load(w, b);
  const exponent = cell.value;
  const whole = Number.isInteger(exponent);
  if (w[a] === 0 || !(Math.abs(w[a]) < Infinity) || (w[a] < 0 && !whole)) {
    cell.value = w[a] ** exponent;
    store(w, to);
  } else if (exponent === 0.5) applyWide(w, "sqrt", to, a, a);
  else if (whole && Math.abs(exponent) <= GREATEST_EXACT_POWER) {
    cell.value = 1;
    store(w, RESULT);
    if (exponent < 0) divide(w, BASE, RESULT, a);
    else copy(w, BASE, a);
    for (let left = Math.abs(exponent); left > 0; left >>= 1) {
      if (left & 1) multiply(w, RESULT, RESULT, BASE);
      if (left > 1) multiply(w, BASE, BASE, BASE);
    }
    copy(w, to, RESULT);
  } else if (w[a + 2] === 0 && Math.abs(exponent * Math.log2(Math.abs(w[a]))) < PLAIN_BITS) {
    w[to] = w[a] ** exponent;
    w[to + 1] = w[to] * Math.expm1((exponent * w[a + 1]) / w[a]);
    w[to + 2] = 0;
    settle(w, to);
  } else {
    const sign = w[a] < 0 && exponent % 2 !== 0 ? -1 : 1;
    copy(w, BASE, a, w[a] < 0 ? -1 : 1);
    log(w, BASE, BASE);
    multiply(w, BASE, BASE, b);
    exp(w, RESULT, BASE);
    copy(w, to, RESULT, sign);
  }
}

/** Writes a ∘ b, or f(a), at `to`, which is neither of them. */
export function applyWide(
  w: Store,
  name: BinaryName | UnaryName,
  to: number,
  a: number,
  b: number,
): void {
  const sign = w[a] < 0 ? -1 : 1;
  switch (name) {
    case "+":
      return add(w, to, a, b);
    case "-":
      return add(w, to, a, b, -1);
    case "*":
      return multiply(w, to, a, b);
    case "/":
      return divide(w, to, a, b);
    case "^":
      return power(w, to, a, b);
    case "min":
    case "max":
      add(w, to, a, b, -1);
      if (w[a] === w[b] || !Number.isNaN(w[to]))
        copy(w, to, w[to] > 0 === (name === "max") ? a : b);
      return;
    case "abs":
      return copy(w, to, a, sign);
    case "exp":
      return exp(w, to, a);
    case "log":
      return log(w, to, a);
    case "sqrt":
    case "cbrt": {
      const degree = name === "sqrt" ? 2 : 3;
      const left = w[a + 2] % degree;
      cell.value = w[a] * 2 ** left;
      UNARY[name](cell);
      w[FIRST] = cell.value;
      w[FIRST + 2] = (w[a + 2] - left) / degree;
      guess(w);
      return degree === 2 ? refine(w, to, a, FIRST, 2) : copy(w, to, FIRST);
    }
    default:
      return applyOther(w, name, to, a);
  }
}

/** The functions that need no more than a double, but for very large or small arguments. */
function applyOther(w: Store, name: UnaryName, to: number, a: number): void {
  const sign = w[a] < 0 ? -1 : 1;
  load(w, a);
  const size = Math.abs(cell.value);
  if (name === "sign") cell.value = w[a];
  else if ((name === "sinh" || name === "cosh") && size > PLAIN_BITS) {
    copy(w, BASE, a, sign);
    exp(w, BASE, BASE);
    w[BASE] /= 2;
    w[BASE + 1] /= 2;
    return copy(w, to, BASE, name === "sinh" ? sign : 1);
  } else if (name === "asinh" && size > PLAIN) {
    cell.value = sign * (Math.log(2 * sign * w[a]) + w[a + 2] * Math.LN2);
    return store(w, to);
  } else if (name === "tanh" && size > 1) {
    w[to] = sign;
    w[to + 1] = (-2 * sign) / (Math.exp(2 * size) + 1);
    w[to + 2] = 0;
    return settle(w, to);
  } else if (size < 1 / PLAIN && name !== "floor" && !name.includes("cos")) return copy(w, to, a);
  // So far out a sine has no digits left, but it still lies in [−1, 1].
  if (size === Infinity && Math.abs(w[a]) < Infinity) cell.value = sign * Number.MAX_VALUE;
  UNARY[name](cell);
  store(w, to);
}
