// The numbers of a method's text: defaults, and the conditions for convergence.
import { significant } from "../../math/rounding";
import { cellOf, clamp, type Cell } from "../../math/vector";
import { allowedValues } from "../../problem/schedule";
import type { Operators } from "../system";
import { constantOf } from "./constants";
import type { Arithmetic, Condition, Method, Scalar, ScalarFunction } from "./method";
import type { Relation } from "./syntax";

/** On cells, so that a step boxes no number. A function reads only `left`. */
export function calculate(
  operation: Arithmetic | ScalarFunction,
  out: Cell,
  { value: a }: Cell,
  { value: b }: Cell,
): void {
  if (operation === "+") out.value = a + b;
  else if (operation === "-") out.value = a - b;
  else if (operation === "*") out.value = a * b;
  else if (operation === "/") out.value = a / b;
  else if (operation === "^") out.value = b === 2 ? a * a : a ** b;
  else if (operation === "sqrt") out.value = Math.sqrt(a);
  else if (operation === "min") out.value = Math.min(a, b);
  else if (operation === "max") out.value = Math.max(a, b);
  else if (operation === "abs") out.value = Math.abs(a);
  else if (operation === "exp") out.value = Math.exp(a);
  else if (operation === "log") out.value = Math.log(a);
  else out.value = b >= 1 && b <= 17 ? significant(a, b) : NaN;
}

export type ParameterValues = Readonly<Record<string, number>>;

/** A number that does not depend on the iterate. NaN where a constant in it is not known. */
export function scalarAt(scalar: Scalar, operators: Operators, values: ParameterValues, n = 0) {
  const cell = (of: Scalar): Cell => {
    if (of.type === "number") return cellOf(of.value);
    if (of.type === "parameter") return cellOf(values[of.name]);
    if (of.type === "constant") return cellOf(constantOf(operators, of.name));
    const out = cellOf(of.type === "n" ? n : NaN);
    if (of.type === "arithmetic") calculate(of.operation, out, cell(of.left), cell(of.right));
    if (of.type === "function") calculate(of.name, out, cell(of.of), out);
    return out;
  };
  return cell(scalar).value;
}

/** The given values, and the defaults of the others. A default that cannot be computed is 1. */
export function withDefaults(
  method: Method,
  operators: Operators,
  given: Partial<ParameterValues> = {},
): ParameterValues {
  const values: Record<string, number> = Object.create(null);
  for (const parameter of method.parameters) {
    const own = Object.hasOwn(given, parameter.name) ? given[parameter.name] : undefined;
    const value = own ?? scalarAt(parameter.default, operators, values);
    const isUsable = Number.isFinite(value) && (value > 0 || parameter.role === "number");
    values[parameter.name] = own ?? (isUsable ? clamp(value, ...allowedValues(parameter)) : 1);
  }
  return values;
}

const HOLDS: Record<Relation, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "=": (a, b) => a === b,
};

/** Whether a `needs` is met at step n, or null where that is not known. `sides` are its numbers. */
export function judge(
  condition: Condition,
  operators: Operators,
  values: ParameterValues,
  n = 0,
): { met: boolean | null; sides: number[] } {
  if ("side" in condition) {
    const blocks = operators[condition.side].filter(({ built }) => !built.potential);
    // Of an affine map it is known that it is no gradient, and of an own block nothing.
    const met = blocks.length === 0 || (blocks.some(({ built }) => built.affine) ? false : null);
    return { met, sides: [] };
  }
  const sides = condition.sides.map((side) => scalarAt(side, operators, values, n));
  const parts = condition.relations.map((relation, i) =>
    Number.isNaN(sides[i]) || Number.isNaN(sides[i + 1])
      ? null
      : HOLDS[relation](sides[i], sides[i + 1]),
  );
  return { met: parts.includes(false) ? false : parts.includes(null) ? null : true, sides };
}
