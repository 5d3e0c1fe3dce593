// What ∂ of w‖x − c‖ shares for every norm: the conjugate is ⟨c, u⟩ on the dual ball of radius w.
import { texNorm, texShifted, texTerm } from "../math/tex";
import { dot, sub, type Vec } from "../math/vector";
import { indicator } from "./evaluate";
import { center, centerGrips, kinkGrips, weight, type Centered, type Weighted } from "./fields";
import { SET_VALUED, withForward, zeroMap } from "./forward";
import { defineKind, type ConvexSet, type Kind, type Operator } from "./types";

interface Norm extends Pick<Kind, "name" | "label" | "formula"> {
  subscript: string;
  of(x: Vec): number;
  dualBall(dim: number, radius: number): ConvexSet;
  resolver(center: Float64Array, weight: number): Operator["resolve"];
}

export const defineNorm = ({ subscript, of, dualBall, resolver, ...names }: Norm): Kind =>
  defineKind<Weighted & Centered>({
    ...names,
    group: "Norms",
    fields: { weight, center },
    build({ weight, center }, dim) {
      const range = dualBall(dim, weight);
      const operator: Operator = {
        resolve: resolver(Float64Array.from(center), weight),
        potential: {
          value: (x) => weight * of(sub(x, center)),
          conjugate: (u) => dot(center, u) + indicator(range, u),
        },
        range,
        inverse: SET_VALUED,
      };
      return withForward(operator, () => (weight > 0 ? SET_VALUED : zeroMap(dim)));
    },
    functionTex: ({ weight, center }, argument, { dim }) =>
      texTerm(texNorm(texShifted(argument, center), dim, subscript), weight),
    grips: centerGrips,
    graphGrips: kinkGrips,
  });
