// ∂ of (w/2) d_C². The resolvent goes the share γw/(1 + γw) of the way to C.
import { withinRounding } from "../../math/rounding";
import { texHalf, texOf, texShifted, texSquare } from "../../math/tex";
import { dot, norm, scale, type Vec } from "../../math/vector";
import { distanceTo } from "../evaluate";
import { set, weight, type OnSet, type Weighted } from "../fields";
import { isWholeSpace, onlyPoint, scalarMap, withForward, zeroMap } from "../forward";
import { setGrips, setName } from "../onSet";
import { buildSet } from "../shapes";
import { defineKind, type Operator } from "../types";

export const squaredDistance = defineKind<OnSet & Weighted>({
  name: "squaredDistance",
  label: "Squared distance to a set",
  group: "Sets",
  formula: "$(w/2) d_C(x)^2$",
  fields: { set, weight },
  build({ set, weight }, dim) {
    const target = buildSet(set, dim);
    const foot = new Float64Array(dim);
    const operator: Operator = {
      resolve(y, at, step) {
        for (let i = 0; i < dim; i++) foot[i] = y[at + i];
        target.project(foot, 0);
        const share = (step.value * weight) / (1 + step.value * weight);
        for (let i = 0; i < dim; i++) y[at + i] += share * (foot[i] - y[at + i]);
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
      const point = onlyPoint(target);
      if (point) return scalarMap(weight, scale(point, -weight));
      return {
        evaluate(y, at) {
          for (let i = 0; i < dim; i++) foot[i] = y[at + i];
          target.project(foot, 0);
          for (let i = 0; i < dim; i++) y[at + i] = weight * (y[at + i] - foot[i]);
        },
        cocoercivity: 1 / weight,
      };
    });
  },
  functionTex: ({ set, weight }, argument, notation) =>
    texHalf(
      set.shape === "point"
        ? texSquare(texShifted(argument, set.center as Vec), notation.dim)
        : `d_{${setName(set, notation)}}^2(${texOf(argument)})`,
      weight,
    ),
  grips: setGrips,
});
