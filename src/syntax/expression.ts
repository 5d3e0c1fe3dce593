// A real function of one number, as a tree.
import type { CellFunction } from "../math/roots";

/** Each has its own closure, so that no double is boxed on its way to `Math`. */
export const UNARY = {
  abs: (c) => void (c.value = Math.abs(c.value)),
  sign: (c) => void (c.value = Math.sign(c.value)),
  floor: (c) => void (c.value = Math.floor(c.value)),
  sqrt: (c) => void (c.value = Math.sqrt(c.value)),
  cbrt: (c) => void (c.value = Math.cbrt(c.value)),
  exp: (c) => void (c.value = Math.exp(c.value)),
  log: (c) => void (c.value = Math.log(c.value)),
  sin: (c) => void (c.value = Math.sin(c.value)),
  cos: (c) => void (c.value = Math.cos(c.value)),
  tan: (c) => void (c.value = Math.tan(c.value)),
  asin: (c) => void (c.value = Math.asin(c.value)),
  acos: (c) => void (c.value = Math.acos(c.value)),
  atan: (c) => void (c.value = Math.atan(c.value)),
  sinh: (c) => void (c.value = Math.sinh(c.value)),
  cosh: (c) => void (c.value = Math.cosh(c.value)),
  tanh: (c) => void (c.value = Math.tanh(c.value)),
  asinh: (c) => void (c.value = Math.asinh(c.value)),
  atanh: (c) => void (c.value = Math.atanh(c.value)),
} satisfies Record<string, CellFunction>;

export type UnaryName = keyof typeof UNARY;
export type BinaryName = "+" | "-" | "*" | "/" | "^" | "min" | "max";

export type Expression =
  | { type: "number"; value: number; name?: "pi" | "e" }
  /** With `input`, one of the further numbers that a schedule's rule may name. */
  | { type: "variable"; input?: number }
  | { type: "negate"; of: Expression }
  | { type: "call"; name: UnaryName; of: Expression }
  | { type: "binary"; operation: BinaryName; left: Expression; right: Expression };

export const VARIABLE: Expression = { type: "variable" };
export const number = (value: number): Expression => ({ type: "number", value });
export const call = (name: UnaryName, of: Expression): Expression => ({ type: "call", name, of });
export const binary = (operation: BinaryName, left: Expression, right: Expression): Expression => ({
  type: "binary",
  operation,
  left,
  right,
});

export const operandsOf = (e: Expression): Expression[] =>
  e.type === "binary" ? [e.left, e.right] : "of" in e ? [e.of] : [];

export const usesVariable = (e: Expression): boolean =>
  e.type === "variable" || operandsOf(e).some(usesVariable);

const ONE = number(1);
const named = (name: UnaryName) => (x: Expression) => call(name, x);
const logarithm = (base: number) => (x: Expression) =>
  binary("/", call("log", x), call("log", number(base)));

/** Every function of one argument that a formula may name. */
export const FUNCTIONS: ReadonlyMap<string, (x: Expression) => Expression> = new Map(
  Object.entries({
    ...Object.fromEntries(Object.keys(UNARY).map((name) => [name, named(name as UnaryName)])),
    ln: named("log"),
    sgn: named("sign"),
    arcsin: named("asin"),
    arccos: named("acos"),
    arctan: named("atan"),
    arcsinh: named("asinh"),
    arsinh: named("asinh"),
    arctanh: named("atanh"),
    log2: logarithm(2),
    log10: logarithm(10),
    log1p: (x: Expression) => call("log", binary("+", ONE, x)),
    expm1: (x: Expression) => binary("-", call("exp", x), ONE),
    pos: (x: Expression) => binary("max", x, number(0)),
    relu: (x: Expression) => binary("max", x, number(0)),
    softplus: (x: Expression) => call("log", binary("+", ONE, call("exp", x))),
    sigmoid: (x: Expression) =>
      binary("/", ONE, binary("+", ONE, call("exp", { type: "negate", of: x }))),
  }),
);
