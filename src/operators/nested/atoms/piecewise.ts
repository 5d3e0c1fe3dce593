// Functions made of straight pieces, or of a parabola between two of them.
import { texNumber } from "../../../math/tex";
import {
  ANY_WAY,
  HALF_LINE,
  listed,
  RISING,
  RISING_FROM_ZERO,
  WHOLE_LINE,
  type Atom,
  type Equation,
  type Site,
} from "./atom";

export const ABS: Atom = {
  name: "abs",
  title: "the absolute value",
  curvature: 1,
  range: HALF_LINE,
  slot: () => ANY_WAY,
  evaluate: (site) => void (site.value = Math.abs(site.point[0])),
  envelope(site) {
    const { point, width } = site;
    const beyond = Math.abs(point[0]) - width;
    site.value = Math.max(beyond, 0);
    site.gradient[0] = beyond > 0 ? Math.sign(point[0]) : point[0] / width;
    site.diagonal[0] = beyond > 0 ? 0 : 1 / width;
    site.coupling = 0;
  },
  tex: ([{ whole }]) => `\\left|${whole}\\right|`,
};

/** t² up to the width M, and 2Mt − M² beyond. */
export function huber(width: number): Atom {
  function envelope(site: Site): void {
    const inner = Math.min(site.point[0], width);
    site.value = inner * (2 * site.point[0] - inner);
    site.gradient[0] = 2 * inner;
    site.diagonal[0] = inner < width ? 2 : 0;
    site.coupling = 0;
  }
  return {
    name: "huber",
    title: "Huber's function",
    curvature: 1,
    range: HALF_LINE,
    slot: () => RISING_FROM_ZERO,
    evaluate: envelope,
    envelope,
    isSmooth: true,
    text: (args) => `huber(${listed(args)}, ${width})`,
    tex: (args) => `\\operatorname{huber}(${listed(args)}, ${texNumber(width)})`,
  };
}

/** The sum of the k largest arguments, for k below their number. A fraction takes a share of the next. */
export function sumLargest(k: number): Atom {
  /** Sets the value to the entry that is the last to count. */
  function lastCounted(site: Site): void {
    const { point } = site;
    site.value = Infinity;
    for (let taken = 0; taken < k;) {
      let next = -Infinity;
      for (let i = 0; i < point.length; i++)
        if (taken === 0 || point[i] < site.value) next = Math.max(next, point[i]);
      site.value = next;
      if (!(next > -Infinity)) return;
      for (let i = 0; i < point.length; i++) if (point[i] === next) taken++;
    }
  }
  /** The gradient is the projection of point/width on the weights in [0, 1] that sum to k. */
  const surplus: Equation = ({ point, gradient, direction, width, value }, root) => {
    root.residual = -k;
    root.rate = 0;
    for (let i = 0; i < point.length; i++) {
      const weight = (point[i] - value) / width + root.at;
      root.residual += gradient[i] = Math.max(0, Math.min(weight, 1));
      root.rate += direction[i] = weight > 0 && weight <= 1 ? 1 : 0;
    }
  };
  return {
    name: k === 1 ? "max" : "sum_largest",
    title: k === 1 ? "a maximum" : "a sum of the largest",
    curvature: 1,
    range: WHOLE_LINE,
    slot: () => RISING,
    evaluate(site) {
      lastCounted(site);
      const { point, value: last } = site;
      site.value *= k;
      for (let i = 0; i < point.length; i++) if (point[i] > last) site.value += point[i] - last;
    },
    envelope(site) {
      const { point, gradient, diagonal, direction, width, root } = site;
      lastCounted(site);
      root.lower = 0;
      root.at = root.upper = 1;
      root.solve(surplus, site);
      const isKink = root.rate > 1;
      site.value = 0;
      for (let i = 0; i < point.length; i++) {
        site.value += gradient[i] * (point[i] - width * gradient[i]);
        diagonal[i] = isKink ? direction[i] / width : 0;
      }
      site.coupling = isKink ? -1 / (root.rate * width) : 0;
    },
    text: (args) => (k === 1 ? `max(${listed(args)})` : `sum_largest((${listed(args)}), ${k})`),
    tex: (args) =>
      `${k === 1 ? "\\max" : `\\operatorname{sum\\_largest}_{${texNumber(k)}}`}(${listed(args)})`,
  };
}

export const MAX = sumLargest(1);

/** t ≤ 0, as the function that is 0 there and +∞ beyond. It is how a constraint enters a program. */
export const NONPOSITIVE: Atom = {
  name: "nonpositive",
  title: "a constraint",
  curvature: 1,
  range: HALF_LINE,
  slot: () => RISING,
  evaluate: (site) => void (site.value = site.point[0] <= 0 ? 0 : Infinity),
  envelope(site) {
    site.value = site.coupling = 0;
    site.gradient[0] = Math.max(site.point[0], 0) / site.width;
    site.diagonal[0] = site.point[0] > 0 ? 1 / site.width : 0;
  },
};
