// Why Hₙ holds Z: the two products at a test point.
import { allFinite } from "../../math/vector";
import { FIXED_FRAME, type Figure, type FigureChoice, type Moment } from "../figure";
import { foundSet, pointOfZ } from "../parts/kuhnTucker";
import { combine } from "../sketch";
import { barGraphics } from "./bars";
import { productsAt, type Products } from "./products";
import { testPlace, testPointOf } from "./testPoint";

/** What the signs show. It is read from the numbers, so that it holds for any method and for picks by hand. */
function reading(moment: Moment, { A, B, sum }: Products): string {
  const { n } = moment.step;
  const [place, H] = [testPlace(moment), `$H_{${n}}$`];
  if (place === "solution" && A >= 0 && B >= 0) return "On $Z$, monotonicity makes both $≥ 0$.";
  if (place === "iterate" && A <= 0 && B <= 0 && sum < 0)
    return `At $z_{${n}}$ both are $≤ 0$, so ${H} cuts it off.`;
  const point = place === "iterate" ? `$z_{${n}}$` : "The point";
  if (sum < 0) return `${point} is outside ${H}, so not in $Z$.`;
  return Math.min(A, B) < 0 ? `${point} is in ${H}, but not in $Z$.` : `${point} is in ${H}.`;
}

export function testProducts(moment: Moment): Products {
  const error = testPlace(moment) === "solution" ? (foundSet(moment)?.error ?? 0) : 0;
  return productsAt(moment.step, moment.system.L, testPointOf(moment), error);
}

export function whyFigure(moment: Moment, choice: FigureChoice): Figure {
  const { step, system } = moment;
  const { n } = step;
  const solution = pointOfZ(moment);
  const products = testProducts(moment);
  // The bars keep their scale as the point moves between zₙ and Z.
  const compared = [
    products,
    ...[step.z, solution ?? step.z].map((z) => productsAt(step, system.L, z)),
  ];
  const values = compared.flatMap(({ A, B, sum }) => [A, B, sum]);
  const bars = {
    products,
    names: {
      A: `$⟨x − a_{${n}}, −L*v* − a*_{${n}}⟩$`,
      B: `$⟨Lx − b_{${n}}, v* − b*_{${n}}⟩$`,
      sum: "their sum",
    },
    longest: Math.max(...values.map(Math.abs)),
    above: reading(moment, products),
    below: `$H_{${n}}$ is where the sum is $≥ 0$.`,
  };
  return {
    ...choice,
    ...FIXED_FRAME,
    nature: "Two products at a test point $(x, v*)$.",
    hint: "Drag it in another pane.",
    draw: (viewport) =>
      combine(
        allFinite(values)
          ? barGraphics(bars, viewport)
          : { remark: "This step has no graph points." },
      ),
  };
}
