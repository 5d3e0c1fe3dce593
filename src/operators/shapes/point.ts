// {c}
import { boxFaces } from "../../math/halfSpace";
import { lastResults } from "../../math/memo";
import { texVector } from "../../math/tex";
import { dot } from "../../math/vector";
import { center, centerGrips, type Centered } from "../fields";
import { defineShape } from "../types";

export const point = defineShape<Centered>({
  name: "point",
  label: "Point",
  formula: "$x = c$",
  fields: { center },
  build({ center }, dim) {
    const faces = lastResults(1, () => boxFaces(center, center));
    return {
      project(y, at) {
        for (let i = 0; i < dim; i++) y[at + i] = center[i];
      },
      support: (u) => dot(u, center),
      get faces() {
        return faces();
      },
    };
  },
  tex: ({ center }) => `\\{${texVector(center)}\\}`,
  grips: centerGrips,
});
