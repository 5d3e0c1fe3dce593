// ∂ of −w Σ log xᵢ, with w > 0. The resolvent is the positive root of x² − yx − γw.
import { texGrouped, texSeparable, texTerm } from "../../math/tex";
import { sum } from "../../math/vector";
import { positiveWeight, type Weighted } from "../fields";
import { SET_VALUED } from "../forward";
import { orthant } from "../shapes/box";
import type { Kind } from "../types";

export const logBarrier: Kind<"logBarrier", Weighted> = {
  name: "logBarrier",
  label: "Log barrier",
  group: "Barriers",
  formula: "$−w Σ log x_i$",
  fields: { weight: positiveWeight },
  build: ({ weight }, dim) => ({
    resolve(y, at, step) {
      const product = step.value * weight;
      for (let i = at; i < at + dim; i++) {
        const larger = (Math.abs(y[i]) + Math.sqrt(y[i] * y[i] + 4 * product)) / 2;
        y[i] = y[i] >= 0 ? larger : product / larger;
      }
    },
    potential: {
      value: (x) => sum(x.map((t) => (t > 0 ? -weight * Math.log(t) : Infinity))),
      conjugate: (u) =>
        sum(u.map((t) => (t < 0 ? weight * (Math.log(-weight / t) - 1) : Infinity))),
    },
    domain: orthant(dim, 1),
    range: orthant(dim, -1),
    cocoercivity: 0,
    inverse: SET_VALUED,
  }),
  functionTex: ({ weight }, argument, { dim }) =>
    texTerm(
      texSeparable(argument, dim, (t) => `\\log ${texGrouped(t)}`),
      -weight,
    ),
  isSeparable: () => true,
  scales: ({ weight }) => ({ values: [weight] }),
};
