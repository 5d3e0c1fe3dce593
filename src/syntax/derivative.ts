import { constantOf } from "./evaluate";
import { binary, call, number, usesVariable, type Expression, type UnaryName } from "./expression";

const [ZERO, HALF, ONE] = [0, 0.5, 1].map(number);
const times = (a: Expression, b: Expression) =>
  a === ZERO || b === ZERO ? ZERO : a === ONE ? b : b === ONE ? a : binary("*", a, b);
const plus = (a: Expression, b: Expression) =>
  a === ZERO ? b : b === ZERO ? a : binary("+", a, b);
const minus = (a: Expression, b: Expression) => (b === ZERO ? a : binary("-", a, b));
const power = (a: Expression, exponent: number) => binary("^", a, number(exponent));

/** f′(u), given u and f(u). */
const SLOPES: Record<UnaryName, (u: Expression, f: Expression) => Expression> = {
  abs: (u) => call("sign", u),
  sign: () => ZERO,
  floor: () => ZERO,
  sqrt: (_, f) => binary("/", HALF, f),
  cbrt: (_, f) => times(number(1 / 3), power(f, -2)),
  exp: (_, f) => f,
  log: (u) => binary("/", ONE, u),
  sin: (u) => call("cos", u),
  cos: (u) => minus(ZERO, call("sin", u)),
  tan: (_, f) => plus(ONE, power(f, 2)),
  asin: (u) => power(minus(ONE, power(u, 2)), -0.5),
  acos: (u) => minus(ZERO, SLOPES.asin(u, u)),
  atan: (u) => power(plus(ONE, power(u, 2)), -1),
  sinh: (u) => call("cosh", u),
  cosh: (u) => call("sinh", u),
  tanh: (u) => power(call("cosh", u), -2),
  asinh: (u) => power(plus(ONE, power(u, 2)), -0.5),
  atanh: (u) => power(minus(ONE, power(u, 2)), -1),
};

/** The derivative. At a kink it lies between the slopes on the two sides. */
export function derivative(e: Expression): Expression {
  if (e.type === "variable") return ONE;
  if (e.type === "number" || !usesVariable(e)) return ZERO;
  if (e.type === "negate") return minus(ZERO, derivative(e.of));
  if (e.type === "call") return times(SLOPES[e.name](e.of, e), derivative(e.of));
  const { operation, left, right } = e;
  const [a, b] = [derivative(left), derivative(right)];
  switch (operation) {
    case "+":
      return plus(a, b);
    case "-":
      return minus(a, b);
    case "*":
      return plus(times(a, right), times(left, b));
    case "/":
      return times(minus(a, times(e, b)), binary("/", ONE, right));
    case "^": {
      if (usesVariable(right))
        return times(e, plus(times(b, call("log", left)), times(a, binary("/", right, left))));
      const exponent = constantOf(right);
      return times(times(number(exponent), power(left, exponent - 1)), a);
    }
    default: {
      const lead = times(
        number(operation === "max" ? 0.5 : -0.5),
        call("sign", minus(left, right)),
      );
      return plus(times(plus(HALF, lead), a), times(minus(HALF, lead), b));
    }
  }
}
