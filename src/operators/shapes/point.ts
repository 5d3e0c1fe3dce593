// {c}
import { texVector } from "../../math/tex";
import { center, centerGrips, type Centered } from "../fields";
import { defineShape } from "../types";
import { boxSet } from "./box";

export const point = defineShape<Centered>({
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
});
