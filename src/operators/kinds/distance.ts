// ∂ of w d_C. The resolvent moves toward C by γw, or onto it.
import { texApplied, texNorm, texShifted, texTerm } from "../../math/tex";
import { filled } from "../../math/vector";
import { distanceTo, indicator } from "../evaluate";
import { set, weight, type OnSet, type Weighted } from "../fields";
import { normalConeMap, SET_VALUED, withForward, zeroMap } from "../forward";
import { coneOf, lengthsOf, pointOf, setGrips, setName } from "../onSet";
import { cubeCone, fromConjugate, inverseOf, sumOf } from "../pieces";
import { buildSet } from "../shapes";
import { ballSet } from "../shapes/ball";
import type { Kind, Operator } from "../types";

export const distance: Kind<"distance", OnSet & Weighted> = {
  name: "distance",
  label: "Distance to a set",
  group: "Sets",
  formula: "$w d_C(x)$",
  fields: { set, weight },
  build({ set, weight }, dim) {
    const target = buildSet(set, dim);
    const slopes = ballSet(filled(dim), weight);
    const nearest = new Float64Array(dim);
    const operator: Operator = {
      resolve(y, at, step) {
        for (let i = 0; i < dim; i++) nearest[i] = y[at + i];
        target.project(nearest, 0);
        let squared = 0;
        for (let i = 0; i < dim; i++)
          squared += (nearest[i] - y[at + i]) * (nearest[i] - y[at + i]);
        const share = (step.value * weight) / Math.sqrt(squared);
        for (let i = 0; i < dim; i++)
          y[at + i] = share < 1 ? y[at + i] + share * (nearest[i] - y[at + i]) : nearest[i];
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
      ? texTerm(texNorm(texShifted(argument, set.center), notation.dim), weight)
      : texApplied(`d_{${setName(set, notation)}}`, argument, weight),
  grips: setGrips,
  setRole: "target",
  center: pointOf,
  scales: ({ set, weight }) => ({ points: lengthsOf(set), values: [weight] }),
  pieces: ({ set, weight }, dim) =>
    fromConjugate(weight, () => {
      const cone = dim === 1 ? coneOf(set, dim) : null;
      return cone && sumOf(cubeCone([0], weight), inverseOf(cone));
    }),
};
