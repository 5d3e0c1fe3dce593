// Functions of one affine expression: finding them in a sum, and writing them as formulas.
import { EPSILON, significant } from "../../math/rounding";
import { isZero } from "../../math/vector";
import {
  binary,
  call,
  number,
  operandsOf,
  VARIABLE,
  type BinaryName,
  type Expression,
} from "../../syntax/expression";
import {
  affinePart,
  allArguments,
  cleanSum,
  ratioTo,
  type Affine,
  type Atom,
  type Sum,
} from "./algebra";

/** A number without the noise that arithmetic leaves in its last digits. */
export function tidied(x: number): number {
  const short = Number.isFinite(x) ? significant(x, 13) : x;
  return Math.abs(short - x) <= 4 * EPSILON * Math.abs(x) ? short : x + 0;
}

const ZERO = number(0);

function withTerm(sum: Expression, factor: number, term?: Expression): Expression {
  if (factor === 0) return sum;
  const size = number(Math.abs(factor));
  const scaled = !term ? size : Math.abs(factor) === 1 ? term : binary("*", size, term);
  if (sum === ZERO) return factor > 0 ? scaled : { type: "negate", of: scaled };
  return binary(factor > 0 ? "+" : "-", sum, scaled);
}

/** slope·x + intercept. */
export const line = (slope: number, intercept: number, x = VARIABLE): Expression =>
  withTerm(withTerm(ZERO, tidied(slope), x), tidied(intercept));

export function substituted(e: Expression, x: Expression): Expression {
  if (e.type === "binary")
    return { ...e, left: substituted(e.left, x), right: substituted(e.right, x) };
  return e.type === "variable" ? x : "of" in e ? { ...e, of: substituted(e.of, x) } : e;
}

/** The number of nodes, counted no further than `most`. */
export function sizeOf(e: Expression, most: number): number {
  let size = 1;
  for (const operand of operandsOf(e)) if (size <= most) size += sizeOf(operand, most - size);
  return size;
}

/** Each sum as a formula in one affine expression, where all depend on the variables through it. */
export function asCurves(sums: readonly Sum[]): { of: Affine; formulas: Expression[] } | null {
  if (
    sums.some(({ parts }) =>
      parts.some(({ atom }) => atom.type === "other" || atom.type === "subdifferential"),
    )
  )
    return null;
  const affines = [...sums.filter(({ parts }) => parts.length > 0), ...sums].flatMap(allArguments);
  const base = affines.find(({ linear }) => !isZero(linear));
  if (!base || affines.some(({ linear }) => ratioTo(base.linear, linear) === null)) return null;
  const coefficients = ({ linear, constant }: Affine): [number, number] => {
    const slope = ratioTo(base.linear, linear) ?? 0;
    return [slope, cleanSum(constant, -slope * base.constant)];
  };
  const along = (affine: Affine) => line(...coefficients(affine));
  const squared = (e: Expression) => binary("^", e, number(2));
  const joined = (operation: BinaryName, all: Expression[]) =>
    all.reduce((a, b) => binary(operation, a, b));

  function formulaOf(atom: Atom): Expression {
    switch (atom.type) {
      case "square":
        return squared(along(atom.of));
      case "abs":
        return call("abs", along(atom.of));
      case "product":
        return binary("*", along(atom.of), along(atom.by));
      case "curve":
        return substituted(atom.f, along(atom.of));
      case "huber": {
        const size = call("abs", along(atom.of));
        const inner = binary("min", size, number(atom.width));
        return binary("*", inner, binary("-", line(2, 0, size), inner));
      }
      case "norm2":
        return call("sqrt", joined("+", atom.rows.map(along).map(squared)));
      case "normInf":
        return joined(
          "max",
          atom.rows.map((row) => call("abs", along(row))),
        );
      case "max":
        return joined("max", atom.rows.map(along));
      default:
        return ZERO;
    }
  }
  const formulas = sums.map((s) => {
    const [slope, intercept] = coefficients(s);
    const parts = s.parts.reduce(
      (sum, { weight, atom }) => withTerm(sum, tidied(weight), formulaOf(atom)),
      ZERO,
    );
    return withTerm(withTerm(parts, tidied(slope), VARIABLE), tidied(intercept));
  });
  return { of: affinePart(base), formulas };
}

const LEVELS = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 4, min: 5, max: 5 };

/** The formula as text that reads back as the same function. */
export function formulaText(e: Expression, least = 0): string {
  const within = (level: number, text: string) => (level < least ? `(${text})` : text);
  if (e.type === "variable") return "x";
  if (e.type === "number") return e.name ?? within(e.value < 0 ? 1 : 5, String(e.value));
  if (e.type === "negate") return within(1, `-${formulaText(e.of, 2)}`);
  if (e.type === "call") return `${e.name}(${formulaText(e.of)})`;
  const { operation, left, right } = e;
  const level = LEVELS[operation];
  if (level === 5) return `${operation}(${formulaText(left)}, ${formulaText(right)})`;
  const sign = level === 1 ? ` ${operation} ` : operation;
  return within(
    level,
    formulaText(left, level === 4 ? 5 : level) + sign + formulaText(right, level + 1),
  );
}
