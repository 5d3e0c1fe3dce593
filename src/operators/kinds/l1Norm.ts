// ∂ of w‖x − c‖₁. The resolvent is soft thresholding.
import { sum } from "../../math/vector";
import { defineNorm, type NormKind } from "../norm";
import { cubeCone } from "../pieces";
import { cube } from "../shapes/box";

export const l1Norm: NormKind<"l1Norm"> = defineNorm({
  name: "l1Norm",
  label: "Absolute value (ℓ¹)",
  formula: "$w‖x − c‖_1$",
  order: 1,
  of: (x) => sum(x.map(Math.abs)),
  dualBall: cube,
  dualCone: cubeCone,
  isSeparable: () => true,
  joins: true,
  resolver: (c, weight) => (y, at, step) => {
    const reach = step.value * weight;
    for (let i = 0; i < c.length; i++) {
      const entry = y[at + i];
      const offset = entry - c[i];
      y[at + i] = offset > reach ? entry - reach : offset < -reach ? entry + reach : c[i];
    }
  },
});
