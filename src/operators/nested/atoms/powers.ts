// Products of powers, and p-norms. Both take nonnegative arguments.
import { texNumber } from "../../../math/tex";
import { sum, type Vec } from "../../../math/vector";
import {
  HALF_LINE,
  listed,
  LOG_RANGE,
  RISING_FROM_ZERO,
  type Atom,
  type Equation,
  type Site,
} from "./atom";

/** Exponents such as 0.1, 0.2 and 0.7 sum to 1 within this. */
export const EXPONENT_ROUNDING = 1e-12;

function curvatureOf(exponents: Vec): number {
  const [rising, degree] = [exponents.filter((p) => p > 0).length, sum(exponents)];
  if (rising === exponents.length && degree <= 1 + EXPONENT_ROUNDING) return -1;
  return rising === 0 || (rising === 1 && degree >= 1 - EXPONENT_ROUNDING) ? 1 : 0;
}

/** The Hessian's formula has a removable pole, which is kept this far away. */
const NEAR_POLE = 1e-6;
/** The square of a smaller numerator, times e to the −LOG_RANGE, would underflow. */
const TINY_NUMERATOR = 1e-80;

/**
 * Π tᵢ^pᵢ. It is concave for positive exponents that sum to at most 1. It is convex for negative
 * ones, and for one positive exponent among negative ones if the sum is at least 1.
 */
export function monomial(exponents: Vec): Atom {
  const p = Float64Array.from(exponents);
  const curvature = curvatureOf(exponents);
  const top = curvature > 0 ? exponents.findIndex((exponent) => exponent > 0) : -1;
  const isSmooth = p.length === 1 && p[0] >= 2;

  // With c = width·Π wᵢ^pᵢ, each argument moves by c·|pᵢ|/wᵢ. The unknown is log c or, where there
  // is a numerator, the logarithm of its move over what is left of it.
  const balance: Equation = (site, root) => {
    const { point, gradient, diagonal, direction, width } = site;
    let c = Math.exp(root.at);
    let logarithm = 0;
    let moved = 0;
    let topShare = 0;
    let rateOfC = 1;
    if (top >= 0) {
      const w = point[top] / (1 + c);
      const move = w * c;
      const gap = Math.abs(w - move) < NEAR_POLE * w ? NEAR_POLE * w : w - move;
      rateOfC = gap / point[top];
      topShare = (p[top] * move) / point[top];
      c = (w * move) / p[top];
      logarithm = p[top] * Math.log(w);
      gradient[top] = move / width;
      diagonal[top] = -move / gap / width;
      direction[top] = p[top] / gap;
    }
    for (let i = 0; i < p.length; i++) {
      if (i === top) continue;
      const product = c * Math.abs(p[i]);
      const span = Math.sqrt(point[i] * point[i] + 4 * product);
      const larger = (Math.abs(point[i]) + span) / 2;
      const move = point[i] > 0 ? product / larger : larger;
      logarithm += p[i] * Math.log(point[i] > 0 ? larger : product / larger);
      moved += (p[i] * move) / span;
      gradient[i] = -move / width;
      diagonal[i] = move / span / width;
      direction[i] = p[i] / span;
    }
    root.residual = Math.log(c / width) - logarithm;
    root.rate = rateOfC * (1 - moved) + topShare;
    site.value = (curvature * c) / width;
    site.coupling = root.rate > 0 ? (site.value * rateOfC) / root.rate : 0;
  };

  function smoothPower(site: Site): void {
    const t = site.point[0];
    const lowered = p[0] === 2 ? 1 : t ** (p[0] - 2);
    site.value = lowered * t * t;
    site.gradient[0] = p[0] * lowered * t;
    site.diagonal[0] = p[0] * (p[0] - 1) * lowered;
    site.coupling = 0;
  }

  function envelope(site: Site): void {
    const { point, gradient, diagonal, width, root } = site;
    root.upper = top >= 0 ? LOG_RANGE : 2 * LOG_RANGE;
    root.lower = -root.upper;
    if (top < 0 || point[top] > TINY_NUMERATOR) {
      // Without a root the minimiser is the apex, where the function has no rate of its own.
      if (!root.solve(balance, site)) site.coupling = 0;
      return;
    }
    site.value = site.coupling = 0;
    for (let i = 0; i < p.length; i++) {
      gradient[i] = Math.min(point[i], 0) / width;
      diagonal[i] = point[i] < 0 ? 1 / width : 0;
    }
  }

  return {
    name: "monomial",
    title: p.length > 1 ? "a product of powers" : p[0] === 0.5 ? "a root" : "a power",
    curvature,
    range: HALF_LINE,
    slot: (i) => ({ monotonicity: Math.sign(p[i]), isNonnegative: true }),
    evaluate(site) {
      const { point } = site;
      site.value = 1;
      for (let i = 0; i < p.length; i++)
        site.value *= p[i] === 2 ? point[i] * point[i] : point[i] ** p[i];
      if (top >= 0 && point[top] === 0) site.value = 0;
    },
    envelope: isSmooth ? smoothPower : envelope,
    isSmooth,
  };
}

function euclideanEnvelope(site: Site): void {
  const { point, gradient, diagonal, direction, width } = site;
  let squares = 0;
  for (let i = 0; i < point.length; i++) squares += point[i] * point[i];
  const length = Math.max(Math.sqrt(squares), width);
  for (let i = 0; i < point.length; i++) {
    direction[i] = gradient[i] = point[i] / length;
    diagonal[i] = 1 / length;
  }
  site.value = length - width;
  site.coupling = length > width ? -1 / length : 0;
}

/** (Σ tᵢ^p)^(1/p). It is convex for p > 1, and concave for p < 1, as the harmonic mean is. */
export function norm(p: number): Atom {
  const curvature = p > 1 ? 1 : -1;
  const bend = Math.abs(p - 1);
  // No power of a ratio may overflow.
  const reach = (2 * LOG_RANGE) / Math.max(1, Math.abs(p), bend);

  // The minimiser is N·r, with r of norm 1 and N·rᵢ ± width·rᵢ^(p−1) = pointᵢ. This is for log rᵢ.
  const entry: Equation = (site, root) => {
    const { index, gradient, direction, width } = site;
    const w = site.value * Math.exp(root.at);
    gradient[index] = curvature * Math.exp((p - 1) * root.at);
    const move = width * Math.abs(gradient[index]);
    const given = site.point[index];
    // What pushes against what holds, in logarithms: both are then nearly straight.
    const more = curvature > 0 ? w + move : w - Math.min(given, 0);
    const less = curvature > 0 ? given : move + Math.max(given, 0);
    root.residual = Math.log(more / less);
    root.rate = w / more + (bend * move) / (curvature > 0 ? more : less);
    direction[index] = w / (w + bend * move);
    site.diagonal[index] = (bend * move) / (w + bend * move) / width;
  };
  /** This is for log N. */
  const length: Equation = (site, root) => {
    const { point, gradient, diagonal, direction, roots } = site;
    site.value = Math.exp(root.at);
    let total = 0;
    let free = 0;
    for (let i = 0; i < point.length; i++) {
      if (curvature > 0 && point[i] === 0) {
        gradient[i] = direction[i] = 0;
        diagonal[i] = p < 2 ? 1 / site.width : 0;
        continue;
      }
      site.index = i;
      roots[i].lower = -reach;
      roots[i].upper = reach;
      roots[i].solve(entry, site);
      const share = Math.exp(p * roots[i].at);
      total += share;
      free += share * direction[i];
      direction[i] *= gradient[i];
    }
    root.residual = total > 0 ? -Math.log(total) / p : 1;
    root.rate = free / total;
    site.coupling = free > 0 ? -bend / (site.value * free) : 0;
  };

  function envelope(site: Site): void {
    const { point, gradient, diagonal, width, root } = site;
    // The minimiser is 0 where point/width is a subgradient there, which the dual norm tells.
    let dual = 0;
    let isOpposed = false;
    for (let i = 0; i < point.length; i++) {
      isOpposed ||= curvature * point[i] < 0;
      dual += (Math.abs(point[i]) / width) ** (p / (p - 1));
    }
    if (!isOpposed && (p > 0 ? dual <= 1 : dual >= 1)) {
      for (let i = 0; i < point.length; i++) {
        gradient[i] = point[i] / width;
        diagonal[i] = 1 / width;
      }
      site.value = site.coupling = 0;
      return;
    }
    root.upper = LOG_RANGE / 3;
    root.lower = -root.upper;
    if (!root.solve(length, site)) site.coupling = 0;
    site.value *= curvature;
  }

  return {
    name: "norm",
    title: p > 1 ? "a norm" : "a mean of powers",
    curvature,
    range: HALF_LINE,
    slot: () => RISING_FROM_ZERO,
    evaluate(site) {
      const { point } = site;
      let lead = point[0];
      let total = 0;
      for (let i = 1; i < point.length; i++) if (point[i] > lead === p > 0) lead = point[i];
      for (let i = 0; i < point.length; i++) total += (point[i] / lead) ** p;
      site.value = lead === 0 || lead === Infinity ? lead : lead * total ** (1 / p);
    },
    envelope: p === 2 ? euclideanEnvelope : envelope,
    text: (args) => `norm((${listed(args)}), ${p})`,
    tex: (args) => `\\|(${listed(args)})\\|${p === 2 ? "" : `_{${texNumber(p)}}`}`,
  };
}
