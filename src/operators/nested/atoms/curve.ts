// Any convex function of one number, by its formula. Its traits are found by sampling.
import { EPSILON } from "../../../math/rounding";
import { cellOf } from "../../../math/vector";
import { derivative } from "../../../syntax/derivative";
import { compileFormula } from "../../../syntax/evaluate";
import { parseFormula } from "../../../syntax/formula";
import { formulaTex } from "../../../syntax/tex";
import { convexFunction } from "../../convexFunction";
import { ANY_WAY, type Atom } from "./atom";

/** For a formula in x that `convexityFault` has passed. */
export function curve(formula: string): Atom {
  const [f, tree] = [convexFunction(formula), parseFormula(formula, "x")];
  const bend = compileFormula(derivative(derivative(tree)));
  const [cell, step] = [cellOf(), cellOf()];
  return {
    name: "curve",
    title: "this function",
    curvature: 1,
    range: [-f.conjugate(0), Infinity],
    slot: () => ANY_WAY,
    domain: [f.lower, f.upper],
    evaluate(site) {
      cell.value = site.point[0];
      f.evaluate(cell);
      site.value = cell.value;
    },
    envelope(site) {
      const { point, width } = site;
      cell.value = point[0];
      step.value = width;
      f.prox(cell, step);
      const w = cell.value;
      f.slope(cell);
      // The slope has more digits than the move, but at a kink it is only one of many.
      const miss = Math.abs(point[0] - w - width * cell.value);
      const slope = cell.value;
      cell.value = w;
      bend(cell);
      const rounding = 8 * EPSILON * (Math.abs(point[0]) + Math.abs(w) * (1 + width * cell.value));
      const isSmooth = miss <= rounding && miss < Infinity;
      site.gradient[0] = isSmooth ? slope : (point[0] - w) / width;
      site.diagonal[0] = 1 / (width + (isSmooth ? 1 / Math.abs(cell.value) : 0));
      site.coupling = 0;
      cell.value = w;
      f.evaluate(cell);
      site.value = cell.value;
    },
    text: ([{ whole }]) => `curve(${formula}, ${whole})`,
    tex: ([{ base }]) => formulaTex(tree, base),
  };
}
