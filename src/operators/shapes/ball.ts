// ‖x − c‖ ≤ radius
import { MEMBER, texNorm, texNumber, texShifted } from "../../math/tex";
import { dot, norm, type Vec } from "../../math/vector";
import { center, radius, roundGrips, type Round } from "../fields";
import { cubeCone } from "../pieces";
import type { ConvexSet, Shape } from "../types";

export function ballSet(center: Vec, radius: number): ConvexSet {
  const c = Float64Array.from(center);
  return {
    project(y, at) {
      let squared = 0;
      for (let i = 0; i < c.length; i++) squared += (y[at + i] - c[i]) * (y[at + i] - c[i]);
      if (squared <= radius * radius) return;
      const shrink = radius / Math.sqrt(squared);
      for (let i = 0; i < c.length; i++) y[at + i] = c[i] + shrink * (y[at + i] - c[i]);
    },
    support: (u) => dot(u, center) + radius * norm(u),
  };
}

export const ball: Shape<"ball", Round> = {
  name: "ball",
  label: "Ball or disc",
  formula: "$‖x − c‖ ≤ ρ$",
  fields: { radius, center },
  build: ({ center, radius }) => ballSet(center, radius),
  tex: ({ center, radius }, dim) =>
    `\\{y : ${texNorm(texShifted(MEMBER, center), dim)} \\le ${texNumber(radius)}\\}`,
  grips: roundGrips,
  lengths: ({ center, radius }) => [...center, radius],
  normalCone: ({ center, radius }, dim) =>
    dim === 1 || radius === 0 ? cubeCone(center, radius) : null,
};
