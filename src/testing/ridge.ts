// x ↦ w·x, the gradient of (w/2)‖x‖², with w > 0.
import { texHalf, texSquare } from "../math/tex";
import { dot, filled } from "../math/vector";
import { positiveWeight, type Weighted } from "../operators/fields";
import { scalarMap, withForward } from "../operators/forward";
import type { Kind, Operator } from "../operators/types";

export const ridge: Kind<"ridge", Weighted> = {
  name: "ridge",
  label: "Ridge",
  group: "Smooth",
  formula: "$(w/2)‖x‖^2$",
  fields: { weight: positiveWeight },
  build({ weight }, dim) {
    const operator: Operator = {
      resolve(y, at, step) {
        for (let i = at; i < at + dim; i++) y[i] /= 1 + step.value * weight;
      },
      potential: {
        value: (x) => (weight * dot(x, x)) / 2,
        conjugate: (u) => dot(u, u) / (2 * weight),
      },
    };
    return withForward(operator, () => scalarMap(weight, filled(dim)));
  },
  functionTex: ({ weight }, x, { dim }) => texHalf(texSquare(x, dim), weight),
  isSeparable: () => true,
  scales: ({ weight }) => ({ slopes: [weight] }),
};
