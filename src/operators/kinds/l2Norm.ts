// ∂ of w‖x − c‖₂. The resolvent moves toward c by γw, or onto it.
import { filled, norm } from "../../math/vector";
import { defineNorm, type NormKind } from "../norm";
import { cubeCone } from "../pieces";
import { ballSet } from "../shapes/ball";

export const l2Norm: NormKind<"l2Norm"> = defineNorm({
  name: "l2Norm",
  label: "Euclidean norm",
  formula: "$w‖x − c‖_2$",
  order: 2,
  of: norm,
  dualBall: (dim, radius) => ballSet(filled(dim), radius),
  dualCone: (center, radius) => (center.length === 1 ? cubeCone(center, radius) : null),
  resolver: (c, weight) => (y, at, step) => {
    let squared = 0;
    for (let i = 0; i < c.length; i++) squared += (y[at + i] - c[i]) * (y[at + i] - c[i]);
    const share = (step.value * weight) / Math.sqrt(squared);
    for (let i = 0; i < c.length; i++)
      y[at + i] = share < 1 ? y[at + i] - share * (y[at + i] - c[i]) : c[i];
  },
});
