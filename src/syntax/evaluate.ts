import type { CellFunction } from "../math/roots";
import type { Expression, FunctionName, Operation } from "./parse";

/** Overflow saturates here, so that exp(x)/(1 + exp(x)) tends to 1 and not to ∞/∞. */
const HUGE = 1e300;

const UNARY: Record<Exclude<FunctionName, "min" | "max">, CellFunction> = {
  abs: (c) => void (c.value = Math.abs(c.value)),
  sqrt: (c) => void (c.value = Math.sqrt(c.value)),
  cbrt: (c) => void (c.value = Math.cbrt(c.value)),
  exp: (c) => void (c.value = Math.min(Math.exp(c.value), HUGE)),
  log: (c) => void (c.value = Math.log(c.value)),
  ln: (c) => void (c.value = Math.log(c.value)),
  sin: (c) => void (c.value = Math.sin(c.value)),
  cos: (c) => void (c.value = Math.cos(c.value)),
  atan: (c) => void (c.value = Math.atan(c.value)),
  tanh: (c) => void (c.value = Math.tanh(c.value)),
  sinh: (c) => void (c.value = Math.max(-HUGE, Math.min(Math.sinh(c.value), HUGE))),
};

function combine(
  operation: Operation | "min" | "max",
  left: CellFunction,
  right: CellFunction,
): CellFunction {
  return (cell) => {
    const x = cell.value;
    left(cell);
    const a = cell.value;
    cell.value = x;
    right(cell);
    const b = cell.value;
    if (operation === "+") cell.value = a + b;
    else if (operation === "-") cell.value = a - b;
    else if (operation === "*") cell.value = a * b;
    else if (operation === "/") cell.value = a / b;
    else if (operation === "^") cell.value = a ** b;
    else if (operation === "min") cell.value = Math.min(a, b);
    else cell.value = Math.max(a, b);
  };
}

/** The formula as nested closures that allocate nothing. */
export function compileFormula(e: Expression): CellFunction {
  switch (e.type) {
    case "number":
      return (cell) => void (cell.value = e.value);
    case "variable":
      return () => {};
    case "negate":
      return combine("-", compileFormula({ type: "number", value: 0 }), compileFormula(e.of));
    case "binary":
      return combine(e.operation, compileFormula(e.left), compileFormula(e.right));
    case "call": {
      const { name } = e;
      const args = e.args.map(compileFormula);
      if (name === "min" || name === "max") return args.reduce((a, b) => combine(name, a, b));
      const [inner, outer] = [args[0], UNARY[name]];
      return (cell) => {
        inner(cell);
        outer(cell);
      };
    }
  }
}

export function plainFunction(f: CellFunction): (x: number) => number {
  const cell = { value: 0.5 };
  return (x) => {
    cell.value = x;
    f(cell);
    return cell.value;
  };
}
