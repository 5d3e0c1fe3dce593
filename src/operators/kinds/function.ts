// ∂ of w Σ f(xᵢ), for a convex f given by its formula, with w > 0. f is +∞ outside its domain.
import { recentValues } from "../../math/memo";
import { texOf, texSeparable, texTerm } from "../../math/tex";
import { cellOf, filled, sum } from "../../math/vector";
import { derivative } from "../../syntax/derivative";
import { plainFunction } from "../../syntax/evaluate";
import { parseFormula } from "../../syntax/formula";
import { isContinuous } from "../../syntax/slopes";
import { formulaTex } from "../../syntax/tex";
import { convexFunction, convexityFault } from "../convexFunction";
import { positiveWeight, type Weighted } from "../fields";
import { coordinatewise, SET_VALUED, withForward } from "../forward";
import { boxSet } from "../shapes/box";
import type { Kind, Operator } from "../types";

export const givenFunction: Kind<"function", Weighted & { expression: string }> = {
  name: "function",
  label: "Convex function of x",
  group: "Your own",
  formula: "such as $x^4$ or $−log x$",
  fields: {
    expression: { label: "function", type: "formula", initial: () => "x^4" },
    weight: positiveWeight,
  },
  check: convexityFault,
  build({ expression, weight }, dim) {
    const f = convexFunction(expression);
    const [entry, reach] = [cellOf(), cellOf()];
    const conjugate = recentValues((u) => f.conjugate(u / weight));
    const everywhere = f.lower === -Infinity && f.upper === Infinity;
    const operator: Operator = {
      resolve(y, at, step) {
        reach.value = step.value * weight;
        for (let i = at; i < at + dim; i++) {
          entry.value = y[i];
          f.prox(entry, reach);
          y[i] = entry.value;
        }
      },
      potential: {
        value: (x) => weight * sum(x.map(f.value)),
        conjugate: (u) => weight * sum(u.map(conjugate)),
      },
      domain: everywhere ? undefined : boxSet(filled(dim, f.lower), filled(dim, f.upper)),
    };
    return withForward(operator, () =>
      everywhere && isContinuous(plainFunction(f.slope))
        ? coordinatewise(f.slope, weight, dim)
        : SET_VALUED,
    );
  },
  functionTex({ expression, weight }, argument, notation) {
    const name = notation.define(
      "h",
      (name) => `${name}(t) = ${formulaTex(parseFormula(expression, "x"), "t")}`,
    );
    return texTerm(
      texSeparable(argument, notation.dim, (t) => `${name}(${texOf(t)})`),
      weight,
    );
  },
  isSeparable: () => true,
  joins: true,
  scales: ({ weight }) => ({ values: [weight] }),
  bendsNearOne: true,
  pieces: () => null,
  slopeFormula: ({ expression, weight }) => ({
    tree: derivative(parseFormula(expression, "x")),
    weight,
  }),
  isLogistic: ({ expression }) => /^log.*exp/.test(expression),
};
