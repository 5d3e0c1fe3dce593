// What ∂ of w‖x − c‖ shares for every norm: the conjugate is ⟨c, u⟩ on the dual ball of radius w.
import { ZERO } from "../math/fraction";
import { texNorm, texShifted, texTerm } from "../math/tex";
import { dot, filled, sub, type Vec } from "../math/vector";
import { indicator } from "./evaluate";
import { center, centerGrips, kinkGrips, weight, type Centered, type Weighted } from "./fields";
import { SET_VALUED, withForward, zeroMap } from "./forward";
import { fromConjugate, line, sumOf, type Cone } from "./pieces";
import { bars, times } from "./shortFormulas";
import { type ConvexSet, type Kind, type Operator } from "./types";

export type NormKind<Name> = Kind<Name, Weighted & Centered>;

interface Norm<Name> extends Pick<
  NormKind<Name>,
  "name" | "label" | "formula" | "isSeparable" | "joins"
> {
  /** The p of ℓᵖ. */
  order: number;
  of(x: Vec): number;
  dualBall(dim: number, radius: number): ConvexSet;
  /** The dual ball's normal cone, where that ball is a polyhedron. */
  dualCone(center: Vec, radius: number): Cone | null;
  resolver(center: Float64Array, weight: number): Operator["resolve"];
}

export const defineNorm = <Name>({
  order,
  of,
  dualBall,
  dualCone,
  resolver,
  ...own
}: Norm<Name>): NormKind<Name> => ({
  ...own,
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
    texTerm(
      texNorm(texShifted(argument, center), dim, order === 2 ? "" : order === 1 ? "1" : "\\infty"),
      weight,
    ),
  grips: centerGrips,
  graphGrips: kinkGrips,
  shortFormula: ({ weight, center }, less, dim) =>
    times(weight) + bars(less(center), dim, order === 2 ? "" : order === 1 ? "_1" : "_∞"),
  scales: ({ weight, center }) => ({ points: center, values: [weight] }),
  pieces: ({ weight, center }, dim) =>
    fromConjugate(weight, () => {
      const slopes = dualCone(filled(dim), weight);
      return slopes && sumOf(line(ZERO, center), slopes);
    }),
  center: ({ center }) => center,
  norm: ({ weight, center }) => ({ order, weight, center }),
});
