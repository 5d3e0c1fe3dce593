// ∂ of w Σ (xᵢ log xᵢ − xᵢ), with w > 0. The resolvent solves x + γw log x = y.
import { withinRounding } from "../../math/rounding";
import { texGrouped, texSeparable, texTerm } from "../../math/tex";
import { sum } from "../../math/vector";
import { positiveWeight, type Weighted } from "../fields";
import { orthant } from "../shapes/box";
import type { Kind } from "../types";

const term = (t: number) => (t > 0 ? t * Math.log(t) - t : withinRounding(-t, 0) ? 0 : Infinity);

export const entropy: Kind<"entropy", Weighted> = {
  name: "entropy",
  label: "Entropy",
  group: "Barriers",
  formula: "$w Σ (x_i log x_i − x_i)$",
  fields: { weight: positiveWeight },
  build: ({ weight }, dim) => ({
    resolve(y, at, step) {
      const c = step.value * weight;
      for (let i = at; i < at + dim; i++) {
        // Newton on the convex eˢ + cs − y, from above the root, decreases until rounding.
        let s = Math.min(y[i] / c, Math.log(Math.max(1, y[i])));
        for (let round = 0; round < 100; round++) {
          const x = Math.exp(s);
          const next = s - (x + c * s - y[i]) / (x + c);
          if (!(next < s)) break;
          s = next;
        }
        // One step in x itself wins back the digits that exp lost.
        const x = Math.exp(s);
        y[i] = x > 1 ? x - (x * (x - y[i] + c * Math.log(x))) / (x + c) : x;
      }
    },
    potential: {
      value: (x) => weight * sum(x.map(term)),
      conjugate: (u) => weight * sum(u.map((t) => Math.exp(t / weight))),
    },
    domain: orthant(dim, 1),
    cocoercivity: 0,
    inverse: {
      evaluate(y, at) {
        for (let i = at; i < at + dim; i++) y[i] = Math.exp(y[i] / weight);
      },
      cocoercivity: 0,
    },
  }),
  functionTex: ({ weight }, argument, { dim }) =>
    texTerm(
      texSeparable(argument, dim, (t) => `${texGrouped(t)}(\\log ${texGrouped(t)} - 1)`),
      weight,
    ),
  isSeparable: () => true,
  scales: ({ weight }) => ({ values: [weight] }),
  bendsNearOne: true,
};
