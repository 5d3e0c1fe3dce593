// N_C, the subdifferential of the indicator of C. The resolvent is the projection onto C.
import { texApplied } from "../../math/tex";
import { filled } from "../../math/vector";
import { indicator } from "../evaluate";
import { set, type OnSet } from "../fields";
import { normalConeMap, supportGradient, withForward } from "../forward";
import { coneOf, lengthsOf, setGrips, setName } from "../onSet";
import { buildSet } from "../shapes";
import { boxOf } from "../shapes/box";
import type { Kind, Operator } from "../types";

export const normalCone: Kind<"normalCone", OnSet> = {
  name: "normalCone",
  label: "Stay in a set",
  group: "Sets",
  formula: "$N_C$, for $x ∈ C$",
  fields: { set },
  build({ set }, dim) {
    const domain = buildSet(set, dim);
    const operator: Operator = {
      resolve: domain.project,
      potential: { value: (x) => indicator(domain, x), conjugate: domain.support },
      domain,
      get inverse() {
        return supportGradient(domain);
      },
    };
    return withForward(operator, () => normalConeMap(domain, dim));
  },
  functionTex: ({ set }, argument, notation) =>
    texApplied(`\\iota_{${setName(set, notation)}}`, argument),
  operatorTex: ({ set }, argument, notation) =>
    texApplied(`N_{${setName(set, notation)}}`, argument),
  grips: setGrips,
  isSeparable: () => true,
  joins: true,
  asZero: (dim) => ({ set: boxOf(filled(dim, -Infinity), filled(dim, Infinity)) }),
  setRole: "domain",
  isFlat: true,
  scales: ({ set }) => ({ points: lengthsOf(set) }),
  pieces: ({ set }, dim) => coneOf(set, dim),
};
