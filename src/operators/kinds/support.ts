// ∂ of w σ_C, with w > 0: hinge, max and pinball losses. J(y) = y − γw P_C(y/γw), by Moreau.
import { texFactor } from "../../math/tex";
import { scale } from "../../math/vector";
import { indicator } from "../evaluate";
import { positiveWeight, set, tidy, type OnSet, type Weighted } from "../fields";
import { setGrips, setName } from "../onSet";
import { buildSet } from "../shapes";
import { defineKind, type ConvexSet } from "../types";

function scaled(set: ConvexSet, factor: number, dim: number): ConvexSet {
  return {
    project(y, at) {
      for (let i = at; i < at + dim; i++) y[i] /= factor;
      set.project(y, at);
      for (let i = at; i < at + dim; i++) y[i] *= factor;
    },
    support: (u) => factor * set.support(u),
    faces: set.faces?.map(({ normal, anchor }) => ({ normal, anchor: scale(anchor, factor) })),
  };
}

export const support = defineKind<OnSet & Weighted>({
  name: "support",
  label: "Support function (hinge, max)",
  group: "Sets",
  formula: "$w σ_C(x)$",
  fields: { set, weight: positiveWeight },
  build({ set, weight }, dim) {
    const range = scaled(buildSet(set, dim), weight, dim);
    const u = new Float64Array(dim);
    return {
      resolve(y, at, step) {
        for (let i = 0; i < dim; i++) u[i] = y[at + i] / step.value;
        range.project(u, 0);
        for (let i = 0; i < dim; i++) y[at + i] -= step.value * u[i];
      },
      potential: { value: range.support, conjugate: (v) => indicator(range, v) },
      range,
    };
  },
  functionTex: ({ set, weight }, argument, notation) =>
    `${texFactor(weight)}\\sigma_{${setName(set, notation)}}(${argument})`,
  rangeGrips: (fields, dim) =>
    setGrips(fields, dim).map(({ name, at, move }) => ({
      name,
      at: scale(at, fields.weight),
      move: (to) => move(to.map((u) => tidy(u / fields.weight))),
    })),
});
