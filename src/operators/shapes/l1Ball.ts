// ‖x − c‖₁ ≤ radius
import { MEMBER, texNorm, texNumber, texShifted } from "../../math/tex";
import { addScaled, axis, cellOf, dot, maxAbs, range, type Vec } from "../../math/vector";
import { center, radius, roundGrips, type Round } from "../fields";
import { diamondCone } from "../pieces";
import type { ConvexSet, Shape } from "../types";
import { waterLevel } from "./simplex";

/** There are 2^dim faces, so a larger ball is known by its projection alone. */
const MOST_DIM_WITH_FACES = 6;

export function l1BallSet(center: Vec, radius: number): ConvexSet {
  const dim = center.length;
  const c = Float64Array.from(center);
  const sizes = new Float64Array(dim);
  const level = cellOf();
  return {
    project(y, at) {
      for (let i = 0; i < dim; i++) sizes[i] = Math.abs(y[at + i] - c[i]);
      level.value = radius;
      waterLevel(sizes, level);
      if (level.value <= 0) return;
      for (let i = 0; i < dim; i++) {
        y[at + i] = c[i] + Math.sign(y[at + i] - c[i]) * Math.max(sizes[i] - level.value, 0);
      }
    },
    support: (u) => dot(u, center) + radius * maxAbs(u),
    faces:
      dim > MOST_DIM_WITH_FACES
        ? undefined
        : range(2 ** dim).map((signs) => {
            const normal = range(dim).map((i) => ((signs >> i) & 1 ? 1 : -1));
            return { normal, anchor: addScaled(center, radius * normal[0], axis(dim, 0)) };
          }),
  };
}

export const l1Ball: Shape<"l1Ball", Round> = {
  name: "l1Ball",
  label: "Diamond (ℓ¹ ball)",
  formula: "$‖x − c‖_1 ≤ ρ$",
  fields: { radius, center },
  build: ({ center, radius }) => l1BallSet(center, radius),
  tex: ({ center, radius }, dim) =>
    `\\{y : ${texNorm(texShifted(MEMBER, center), dim, "1")} \\le ${texNumber(radius)}\\}`,
  grips: roundGrips,
  lengths: ({ center, radius }) => [...center, radius],
  normalCone: ({ center, radius }) => diamondCone(center, radius),
};
