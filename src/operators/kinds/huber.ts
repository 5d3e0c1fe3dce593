// ∂ of w Σ h(xᵢ − cᵢ), with h(t) = t²/2δ up to δ > 0 and |t| − δ/2 beyond.
import { exactly, over } from "../../math/fraction";
import { numeral } from "../../math/numerals";
import { texNumber, texOf, texShifted, texTerm } from "../../math/tex";
import { clamp, dot, filled, sub, sum } from "../../math/vector";
import { indicator } from "../evaluate";
import { center, centerGrips, tidy, weight, type Centered, type Weighted } from "../fields";
import { SET_VALUED, withForward, zeroMap } from "../forward";
import { cubeCone, fromConjugate, line, sumOf } from "../pieces";
import { cube } from "../shapes/box";
import { times } from "../shortFormulas";
import type { Kind, Operator } from "../types";

export const huber: Kind<"huber", Weighted & Centered & { delta: number }> = {
  name: "huber",
  label: "Huber loss",
  group: "Smooth",
  formula: "$w h_δ(x − c)$",
  fields: { delta: { label: "width", type: "positive", initial: () => 1 }, weight, center },
  build({ delta, weight, center }, dim) {
    const c = Float64Array.from(center);
    const range = cube(dim, weight);
    const h = (t: number) =>
      Math.abs(t) <= delta ? (t * t) / (2 * delta) : Math.abs(t) - delta / 2;
    const operator: Operator = {
      resolve(y, at, step) {
        const reach = step.value * weight;
        for (let i = 0; i < dim; i++)
          y[at + i] -= reach * clamp((y[at + i] - c[i]) / (delta + reach), -1, 1);
      },
      potential: {
        value: (x) => weight * sum(sub(x, center).map(h)),
        conjugate: (u) =>
          dot(center, u) + indicator(range, u) + (weight && (delta * dot(u, u)) / (2 * weight)),
      },
      range,
      inverse: SET_VALUED,
    };
    return withForward(operator, () =>
      weight === 0
        ? zeroMap(dim)
        : {
            evaluate(y, at) {
              for (let i = 0; i < dim; i++)
                y[at + i] = weight * clamp((y[at + i] - c[i]) / delta, -1, 1);
            },
            cocoercivity: delta / weight,
          },
    );
  },
  // In the notation of a text, where huber(t, δ) is 2δ·h(t).
  functionTex({ delta, weight, center }, argument) {
    const factor =
      weight === 2 * delta ? "" : `\\frac{${texNumber(weight)}}{${texNumber(2 * delta)}}`;
    return texTerm(
      `${factor}\\operatorname{huber}(${texOf(texShifted(argument, center))}, ${texNumber(delta)})`,
      Math.sign(weight),
    );
  },
  grips: centerGrips,
  graphGrips: ({ delta, weight, center: [c] }) => [
    { name: "centre", at: [c, 0], move: ([x]) => ({ center: [x] }) },
    {
      name: "kink",
      at: [c + delta, weight],
      move: ([x, u]) => ({ delta: x > c ? tidy(x - c) : delta, weight: Math.max(0, u) }),
    },
  ],
  shortFormula: ({ delta, weight, center }, less) =>
    `${times(weight / (2 * delta))}huber(${less(center)}, ${numeral(delta, 3)})`,
  isSeparable: () => true,
  joins: true,
  scales: ({ delta, weight, center }) => ({ points: [...center, delta], values: [weight] }),
  pieces: ({ delta, weight, center }, dim) =>
    fromConjugate(weight, () =>
      sumOf(line(over(exactly(delta), exactly(weight)), center), cubeCone(filled(dim), weight)),
    ),
  center: ({ center }) => center,
};
