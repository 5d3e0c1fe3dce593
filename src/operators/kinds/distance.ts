// ∂ of w d_C. The resolvent moves toward C by γw, or onto it.
import { texApplied, texNorm, texShifted, texTerm } from "../../math/tex";
import { filled, type Vec } from "../../math/vector";
import { distanceTo, indicator } from "../evaluate";
import { set, weight, type OnSet, type Weighted } from "../fields";
import { normalConeMap, SET_VALUED, withForward, zeroMap } from "../forward";
import { setGrips, setName } from "../onSet";
import { buildSet } from "../shapes";
import { ballSet } from "../shapes/ball";
import { defineKind, type Operator } from "../types";

export const distance = defineKind<OnSet & Weighted>({
  name: "distance",
  label: "Distance to a set",
  group: "Sets",
  formula: "$w d_C(x)$",
  fields: { set, weight },
  build({ set, weight }, dim) {
    const target = buildSet(set, dim);
    const slopes = ballSet(filled(dim), weight);
    const foot = new Float64Array(dim);
    const operator: Operator = {
      resolve(y, at, step) {
        for (let i = 0; i < dim; i++) foot[i] = y[at + i];
        target.project(foot, 0);
        let squared = 0;
        for (let i = 0; i < dim; i++) squared += (foot[i] - y[at + i]) * (foot[i] - y[at + i]);
        const share = (step.value * weight) / Math.sqrt(squared);
        for (let i = 0; i < dim; i++)
          y[at + i] = share < 1 ? y[at + i] + share * (foot[i] - y[at + i]) : foot[i];
      },
      potential: {
        value: (x) => weight * distanceTo(target, x),
        conjugate: (u) => target.support(u) + indicator(slopes, u),
      },
      target,
      inverse: SET_VALUED,
    };
    return withForward(operator, () => (weight > 0 ? normalConeMap(target, dim) : zeroMap(dim)));
  },
  functionTex: ({ set, weight }, argument, notation) =>
    set.shape === "point"
      ? texTerm(texNorm(texShifted(argument, set.center as Vec), notation.dim), weight)
      : texApplied(`d_{${setName(set, notation)}}`, argument, weight),
  grips: setGrips,
});
