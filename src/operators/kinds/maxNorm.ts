// ∂ of w‖x − c‖∞. The resolvent levels the largest coordinates, taking γw off them in all.
import { cellOf, filled, maxAbs } from "../../math/vector";
import { defineNorm, type NormKind } from "../norm";
import { diamondCone } from "../pieces";
import { l1BallSet } from "../shapes/l1Ball";
import { waterLevel } from "../shapes/simplex";

export const maxNorm: NormKind<"maxNorm"> = defineNorm({
  name: "maxNorm",
  label: "Maximum norm",
  formula: "$w‖x − c‖_∞$",
  order: Infinity,
  of: maxAbs,
  dualBall: (dim, radius) => l1BallSet(filled(dim), radius),
  dualCone: diamondCone,
  resolver(c, weight) {
    const sizes = new Float64Array(c.length);
    const level = cellOf();
    return (y, at, step) => {
      for (let i = 0; i < c.length; i++) sizes[i] = Math.abs(y[at + i] - c[i]);
      level.value = step.value * weight;
      waterLevel(sizes, level);
      const cap = Math.max(0, level.value);
      for (let i = 0; i < c.length; i++) {
        if (sizes[i] > cap) y[at + i] = c[i] + Math.sign(y[at + i] - c[i]) * cap;
      }
    };
  },
});
