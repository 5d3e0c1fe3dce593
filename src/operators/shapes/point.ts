// {c}
import { texVector } from "../../math/tex";
import { center, centerGrips, type Centered } from "../fields";
import { cubeCone } from "../pieces";
import type { Shape } from "../types";
import { boxSet } from "./box";

export const point: Shape<"point", Centered> = {
  name: "point",
  label: "Point",
  formula: "$x = c$",
  fields: { center },
  build({ center }) {
    const c = Float64Array.from(center);
    return Object.assign(boxSet(center, center), {
      project: (y: Float64Array, at: number) => y.set(c, at),
    });
  },
  tex: ({ center }) => `\\{${texVector(center)}\\}`,
  grips: centerGrips,
  isSeparable: () => true,
  lengths: ({ center }) => center,
  normalCone: ({ center }) => cubeCone(center, 0),
  point: ({ center }) => center,
  slab: ({ center: [c] }, dim) => (dim === 1 ? { normal: [1], lower: c, upper: c } : null),
};
