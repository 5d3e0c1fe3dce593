// f(x₁) + … + f(x_{d−1}) ≤ x_d, for a convex f given by its formula and d ≥ 2.
// The projection is (prox_{λf} yᵢ, y_d + λ), at the λ ≥ 0 that puts it on the boundary.
import { findZero, type CellFunction } from "../../math/roots";
import { withinRounding } from "../../math/rounding";
import { cellOf, norm, sum } from "../../math/vector";
import { parseFormula } from "../../syntax/formula";
import { formulaTex } from "../../syntax/tex";
import { convexFunction, convexityFault } from "../convexFunction";
import type { Shape } from "../types";
import { boxSet } from "./box";

export const epigraph: Shape<"epigraph", { expression: string }> = {
  name: "epigraph",
  label: "Above a convex graph",
  formula: "$f(x_1) ≤ x_2$",
  leastDim: 2,
  fields: { expression: { label: "function", type: "formula", initial: () => "exp(x)" } },
  check: convexityFault,
  build({ expression }, dim) {
    const f = convexFunction(expression);
    const last = dim - 1;
    const [given, moved] = [new Float64Array(dim), new Float64Array(dim)];
    const [entry, step, lambda] = [cellOf(), cellOf(), cellOf()];
    const room: CellFunction = (cell) => {
      step.value = Math.max(0, cell.value);
      cell.value = moved[last] = given[last] + cell.value;
      for (let i = 0; i < last; i++) {
        entry.value = given[i];
        if (step.value > 0) f.prox(entry, step);
        moved[i] = entry.value = Math.max(f.lower, Math.min(entry.value, f.upper));
        f.evaluate(entry);
        cell.value -= Number.isNaN(entry.value) ? Infinity : entry.value;
      }
    };
    const domain = boxSet([f.lower], [f.upper]);
    return {
      project(y, at) {
        for (let i = 0; i < dim; i++) given[i] = y[at + i];
        lambda.value = 0;
        room(lambda);
        if (lambda.value < 0) {
          lambda.value = 0;
          findZero(room, lambda);
          room(lambda);
        }
        for (let i = 0; i < dim; i++) y[at + i] = moved[i];
      },
      support(u) {
        const [slopes, depth] = [u.slice(0, last), -u[last]];
        if (withinRounding(Math.abs(depth), norm(u)))
          return sum(slopes.map((slope) => domain.support([slope])));
        return depth > 0
          ? depth * sum(slopes.map((slope) => f.conjugate(slope / depth)))
          : Infinity;
      },
    };
  },
  tex({ expression }, dim) {
    const term = formulaTex(parseFormula(expression, "x"), dim === 2 ? "y_1" : "y_j");
    return `\\{y : ${dim === 2 ? term : `\\textstyle\\sum_{j < ${dim}} (${term})`} \\le y_{${dim}}\\}`;
  },
};
