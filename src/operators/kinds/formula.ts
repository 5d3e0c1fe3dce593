// On each coordinate, a continuous nondecreasing function φ. The resolvent solves x + γφ(x) = y.
import { compileFormula, plainFunction } from "../../syntax/evaluate";
import { monotonicityFault } from "../../syntax/monotone";
import { parseFormula } from "../../syntax/formula";
import { formulaTex } from "../../syntax/tex";
import { finding } from "../../math/findings";
import { recentValues } from "../../math/memo";
import { findZero, type CellFunction } from "../../math/roots";
import { texApplied, texOf, texSeparable, texTerm } from "../../math/tex";
import { cellOf, sum } from "../../math/vector";
import { antiderivative } from "../antiderivative";
import { pointOfSlope } from "../convexFunction";
import { coordinatewise, withForward } from "../forward";
import type { Kind, Notation, Operator } from "../types";

interface Formula {
  expression: string;
}

const compile = (expression: string) => compileFormula(parseFormula(expression, "x"));
const sampledFault = (expression: string) =>
  finding("monotonicity", expression, () => monotonicityFault(plainFunction(compile(expression))));

const functionName = ({ expression }: Formula, notation: Notation) =>
  notation.define(
    "\\varphi",
    (name) => `${name}(t) = ${formulaTex(parseFormula(expression, "x"), "t")}`,
  );

export const formula: Kind<"formula", Formula> = {
  name: "formula",
  label: "Formula in x",
  group: "Your own",
  formula: "such as $x^3 + x$",
  fields: { expression: { label: "formula", type: "formula", initial: () => "x^3" } },
  check({ expression }) {
    const fault = sampledFault(expression);
    if (!fault) return null;
    return {
      field: "expression",
      cause: `it must be continuous and nondecreasing on ℝ, but sampling shows that ${fault}`,
    };
  },
  build({ expression }, dim) {
    const phi = compile(expression);
    const equation = { step: 0.5, target: 0.5 };
    const root = cellOf();
    const residual: CellFunction = (cell) => {
      const x = cell.value;
      phi(cell);
      cell.value = x - equation.target + equation.step * cell.value;
    };
    const slope = plainFunction(phi);
    // A grid of level curves asks for each coordinate many times.
    const value = recentValues(antiderivative(slope));
    const conjugate = recentValues((u) => {
      const x = pointOfSlope(slope, u, 0);
      return Number.isFinite(x) ? u * x - value(x) : Infinity;
    });
    const operator: Operator = {
      resolve(y, at, step) {
        equation.step = step.value;
        for (let i = at; i < at + dim; i++) {
          equation.target = root.value = y[i];
          findZero(residual, root);
          y[i] = root.value;
        }
      },
      potential: { value: (x) => sum(x.map(value)), conjugate: (u) => sum(u.map(conjugate)) },
    };
    return withForward(operator, () => coordinatewise(phi, 1, dim));
  },
  functionTex: (fields, argument, notation) =>
    texTerm(
      texSeparable(
        argument,
        notation.dim,
        (t) => `\\textstyle\\int_0^{${texOf(t)}} ${functionName(fields, notation)}`,
      ),
    ),
  operatorTex: (fields, argument, notation) => texApplied(functionName(fields, notation), argument),
  isSeparable: () => true,
  joins: true,
  scales: () => ({}),
  bendsNearOne: true,
  pieces: () => null,
  slopeFormula: ({ expression }) => ({ tree: parseFormula(expression, "x"), weight: 1 }),
};
