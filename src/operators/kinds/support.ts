// ∂ of w σ_C, with w > 0: hinge, max and pinball losses. J(y) = y − γw P_C(y/γw), by Moreau.
import { exactly, times } from "../../math/fraction";
import { lastResults } from "../../math/memo";
import { texApplied, texGrouped, texOf, texSeparable, texTerm } from "../../math/tex";
import { scale } from "../../math/vector";
import { indicator } from "../evaluate";
import { positiveWeight, set, tidy, type OnSet, type Weighted } from "../fields";
import { normalConeMap, supportGradient, withForward } from "../forward";
import { coneOf, lengthsOf, setGrips, setName } from "../onSet";
import { inverseOf } from "../pieces";
import { buildSet } from "../shapes";
import type { Bounds, ConvexSet, Kind, Operator } from "../types";

function scaled(set: ConvexSet, factor: number, dim: number): ConvexSet {
  const faces = lastResults(1, () =>
    set.faces?.map(({ normal, anchor }) => ({ normal, anchor: scale(anchor, factor) })),
  );
  return {
    project(y, at) {
      for (let i = at; i < at + dim; i++) y[i] /= factor;
      set.project(y, at);
      for (let i = at; i < at + dim; i++) y[i] *= factor;
    },
    support: (u) => factor * set.support(u),
    box: set.box && { lower: scale(set.box.lower, factor), upper: scale(set.box.upper, factor) },
    get faces() {
      return faces();
    },
  };
}

export const support: Kind<"support", OnSet & Weighted> = {
  name: "support",
  label: "Support function (hinge, max)",
  group: "Sets",
  formula: "$w σ_C(x)$",
  fields: { set, weight: positiveWeight },
  build({ set, weight }, dim) {
    const range = scaled(buildSet(set, dim), weight, dim);
    const u = new Float64Array(dim);
    const operator: Operator = {
      resolve(y, at, step) {
        for (let i = 0; i < dim; i++) u[i] = y[at + i] / step.value;
        range.project(u, 0);
        for (let i = 0; i < dim; i++) y[at + i] -= step.value * u[i];
      },
      potential: { value: range.support, conjugate: (v) => indicator(range, v) },
      range,
      get inverse() {
        return normalConeMap(range, dim);
      },
    };
    return withForward(operator, () => supportGradient(range));
  },
  functionTex({ set, weight }, argument, notation) {
    const allAre = (bounds: Bounds, end: number) => bounds.every((own) => own === end);
    if (set.shape === "box" && allAre(set.lower, 0) && allAre(set.upper, 1))
      return texTerm(
        texSeparable(argument, notation.dim, (t) => `\\max(0, ${texOf(t)})`),
        weight,
      );
    if (set.shape === "simplex" && notation.dim > 1)
      return texTerm(`\\max_j {${texGrouped(argument)}}_j`, weight * set.total);
    return texApplied(`\\sigma_{${setName(set, notation)}}`, argument, weight);
  },
  rangeGrips: (fields, dim) =>
    setGrips(fields, dim).map(({ name, at, move }) => ({
      name,
      at: scale(at, fields.weight),
      move: (to) => move(to.map((u) => tidy(u / fields.weight))),
    })),
  isSeparable: () => true,
  setRole: "range",
  scales: ({ set, weight }) => ({ values: scale(lengthsOf(set), weight) }),
  pieces({ set, weight }, dim) {
    const cone = coneOf(set, dim);
    if (!cone) return null;
    const constraints = cone.constraints.map((row) => ({
      ...row,
      offset: times(exactly(weight), row.offset),
    }));
    return inverseOf({ ...cone, constraints });
  },
};
