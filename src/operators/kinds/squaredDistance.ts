// ∂ of (w/2) d_C². The resolvent goes the share γw/(1 + γw) of the way to C.
import { exactly, ONE, over } from "../../math/fraction";
import { withinRounding } from "../../math/rounding";
import { texHalf, texOf, texShifted, texSquare } from "../../math/tex";
import { dot, filled, norm, scale } from "../../math/vector";
import { distanceTo } from "../evaluate";
import { set, weight, type OnSet, type Weighted } from "../fields";
import { isWholeSpace, onlyPoint, scalarMap, withForward, zeroMap } from "../forward";
import { coneOf, lengthsOf, pointOf, setGrips, setName } from "../onSet";
import { fromConjugate, inverseOf, line, sumOf } from "../pieces";
import { buildSet } from "../shapes";
import { bars, times } from "../shortFormulas";
import type { Kind, Operator } from "../types";

export const squaredDistance: Kind<"squaredDistance", OnSet & Weighted> = {
  name: "squaredDistance",
  label: "Squared distance to a set",
  group: "Sets",
  formula: "$(w/2) d_C(x)^2$",
  fields: { set, weight },
  build({ set, weight }, dim) {
    const target = buildSet(set, dim);
    const point = onlyPoint(target);
    const nearest = Float64Array.from(point ?? filled(dim));
    // Least squares spend their time here, and the nearest point of a point needs no search.
    function findNearest(y: Float64Array, at: number) {
      if (point) return;
      for (let i = 0; i < dim; i++) nearest[i] = y[at + i];
      target.project(nearest, 0);
    }
    const operator: Operator = {
      resolve(y, at, step) {
        findNearest(y, at);
        const share = (step.value * weight) / (1 + step.value * weight);
        for (let i = 0; i < dim; i++) y[at + i] += share * (nearest[i] - y[at + i]);
      },
      potential: {
        value: (x) => (weight / 2) * distanceTo(target, x) ** 2,
        conjugate(u) {
          if (weight === 0) return withinRounding(norm(u), 0) ? 0 : Infinity;
          return target.support(u) + dot(u, u) / (2 * weight);
        },
      },
      target,
    };
    return withForward(operator, () => {
      if (weight === 0 || isWholeSpace(target)) return zeroMap(dim);
      if (point) return scalarMap(weight, scale(point, -weight));
      return {
        evaluate(y, at) {
          findNearest(y, at);
          for (let i = 0; i < dim; i++) y[at + i] = weight * (y[at + i] - nearest[i]);
        },
        cocoercivity: 1 / weight,
      };
    });
  },
  functionTex: ({ set, weight }, argument, notation) =>
    texHalf(
      set.shape === "point"
        ? texSquare(texShifted(argument, set.center), notation.dim)
        : `d_{${setName(set, notation)}}^2(${texOf(argument)})`,
      weight,
    ),
  grips: setGrips,
  shortFormula: ({ set, weight }, less, dim) =>
    set.shape === "point" ? `${times(weight / 2)}${bars(less(set.center), dim)}^2` : null,
  isSeparable: () => true,
  setRole: "target",
  center: pointOf,
  scales: ({ set, weight }) => ({ points: lengthsOf(set), slopes: [weight] }),
  pieces: ({ set, weight }, dim) =>
    fromConjugate(weight, () => {
      const cone = coneOf(set, dim);
      return cone && sumOf(line(over(ONE, exactly(weight)), filled(dim)), inverseOf(cone));
    }),
};
