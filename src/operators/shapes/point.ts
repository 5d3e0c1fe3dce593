// {c}
import { boxFaces } from "../../math/halfSpace";
import { texVector } from "../../math/tex";
import { dot } from "../../math/vector";
import { center, centerGrips, type Centered } from "../fields";
import { defineShape } from "../types";

export const point = defineShape<Centered>({
  name: "point",
  label: "Point",
  formula: "$x = c$",
  fields: { center },
  build: ({ center }, dim) => ({
    project(y, at) {
      for (let i = 0; i < dim; i++) y[at + i] = center[i];
    },
    support: (u) => dot(u, center),
    faces: boxFaces(center, center),
  }),
  tex: ({ center }) => `\\{${texVector(center)}\\}`,
  grips: centerGrips,
});
