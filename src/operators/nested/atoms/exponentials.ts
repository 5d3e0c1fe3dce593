// Exponentials, logarithms and entropies.
import {
  HALF_LINE,
  LOG_RANGE,
  RISING,
  RISING_FROM_ZERO,
  WHOLE_LINE,
  type Atom,
  type Equation,
  type Site,
  type Slot,
} from "./atom";

const NONNEGATIVE: Slot = { monotonicity: 0, isNonnegative: true };

const omega: Equation = (site, root) => {
  const power = Math.exp(root.at);
  root.residual = power + root.at - site.value;
  root.rate = power + 1;
};

/** Sets the root to log ω, where ω + log ω is the site's value. That is Wright's function. */
function solveOmega(site: Site): void {
  const { root, value } = site;
  root.at = root.upper = value > 1 ? Math.log(value) : value;
  root.lower = -Infinity;
  root.solve(omega, site);
}

export const EXP: Atom = {
  name: "exp",
  title: "the exponential",
  curvature: 1,
  range: HALF_LINE,
  slot: () => RISING,
  evaluate: (site) => void (site.value = Math.exp(site.point[0])),
  envelope(site) {
    const { point, width } = site;
    site.value = point[0] + Math.log(width);
    solveOmega(site);
    const move = Math.exp(site.root.at);
    site.gradient[0] = site.value = move < 1 ? Math.exp(point[0] - move) : move / width;
    site.diagonal[0] = site.value / (1 + move);
    site.coupling = 0;
  },
};

export const LOG: Atom = {
  name: "log",
  title: "the logarithm",
  curvature: -1,
  range: WHOLE_LINE,
  slot: () => RISING_FROM_ZERO,
  evaluate: (site) => void (site.value = Math.log(site.point[0])),
  envelope(site) {
    const { point, width } = site;
    const larger = (Math.abs(point[0]) + Math.sqrt(point[0] * point[0] + 4 * width)) / 2;
    const w = point[0] > 0 ? larger : width / larger;
    site.value = -Math.log(w);
    site.gradient[0] = -1 / w;
    site.diagonal[0] = 1 / (w * w + width);
    site.coupling = 0;
  },
};

/** −t log t. */
export const ENTROPY: Atom = {
  name: "entr",
  title: "the entropy",
  curvature: -1,
  range: [-Infinity, 1 / Math.E],
  slot: () => NONNEGATIVE,
  evaluate: (site) => void (site.value = site.point[0] && -site.point[0] * Math.log(site.point[0])),
  envelope(site) {
    const { point, width } = site;
    site.value = point[0] / width - 1 - Math.log(width);
    solveOmega(site);
    const logarithm = site.root.at + Math.log(width);
    const w = Math.exp(logarithm);
    site.value = w * logarithm;
    site.gradient[0] = logarithm + 1;
    site.diagonal[0] = 1 / (w + width);
    site.coupling = 0;
  },
};

function softMaximum(site: Site): void {
  const { point, gradient, diagonal, direction } = site;
  let largest = -Infinity;
  let total = 0;
  for (let i = 0; i < point.length; i++) largest = Math.max(largest, point[i]);
  for (let i = 0; i < point.length; i++) total += gradient[i] = Math.exp(point[i] - largest);
  for (let i = 0; i < point.length; i++) diagonal[i] = direction[i] = gradient[i] /= total;
  site.value = largest + Math.log(total);
  site.coupling = -1;
}

export const LOG_SUM_EXP: Atom = {
  name: "log_sum_exp",
  title: "the logarithm of a sum of exponentials",
  curvature: 1,
  range: WHOLE_LINE,
  slot: () => RISING,
  evaluate: softMaximum,
  envelope: softMaximum,
  isSmooth: true,
  tex: (args) => `\\log\\big(${args.map(({ whole }) => `e^{${whole}}`).join(" + ")}\\big)`,
};

/** The envelope where the minimiser is the nearest point of a quadrant's rim, and has the value 0. */
function heldAtZero(site: Site, isFirstHeld: boolean): void {
  const { point, gradient, diagonal, width } = site;
  for (let i = 0; i < 2; i++) {
    const isHeld = i === 1 || isFirstHeld;
    gradient[i] = isHeld ? point[i] / width : 0;
    diagonal[i] = isHeld ? 1 / width : 0;
  }
  site.value = site.coupling = 0;
}

/** The unknown is log(u/v) at the minimiser (u, v). */
const entropyRatio: Equation = (site, root) => {
  const { point, gradient, direction, width } = site;
  const ratio = Math.exp(root.at);
  const v = Math.max(point[1] + width * ratio, 0);
  root.residual = v * ratio + width * (root.at + 1) - point[0];
  root.rate = width + (v && ratio * (v + width * ratio));
  gradient[0] = root.at + 1;
  direction[1] = gradient[1] = -ratio;
  site.value = v;
};

/** u log(u/v). */
export const RELATIVE_ENTROPY: Atom = {
  name: "rel_entr",
  title: "the relative entropy",
  curvature: 1,
  range: WHOLE_LINE,
  slot: (i) => (i === 0 ? NONNEGATIVE : { monotonicity: -1, isNonnegative: true }),
  evaluate(site) {
    const { point } = site;
    site.value = point[0] && point[0] * Math.log(point[0] / point[1]);
  },
  envelope(site) {
    const { point, diagonal, direction, width, root } = site;
    // Here u is 0, and v must be positive if the minimiser is not the apex.
    root.upper = Math.min(point[0] / width - 1, LOG_RANGE);
    if (point[1] <= -width * Math.exp(root.upper)) return heldAtZero(site, true);
    root.lower = point[1] < 0 ? Math.log(-point[1] / width) : -Infinity;
    if (root.upper < -LOG_RANGE) root.at = root.upper;
    root.solve(entropyRatio, site);
    const ratio = -direction[1];
    const u = ratio > 1 ? Math.max(point[0] - width * (root.at + 1), 0) : site.value * ratio;
    site.value = u * root.at;
    direction[0] = 1;
    diagonal[0] = diagonal[1] = 0;
    site.coupling = 1 / (u + width * (1 + ratio * ratio));
  },
  tex: ([u, v]) => `${u.base}\\log\\frac{${u.whole}}{${v.whole}}`,
};

/** The unknown is u/v at the minimiser (u, v). */
const exponent: Equation = (site, root) => {
  const { point, gradient, width } = site;
  const { at } = root;
  gradient[0] = Math.exp(at);
  gradient[1] = gradient[0] * (1 - at);
  const v = Math.max(point[1] - width * gradient[1], 0);
  root.residual = at * v + width * gradient[0] - point[0];
  root.rate = width * gradient[0] + (v && v + width * gradient[0] * at * at);
  site.value = v;
};

/** v·exp(u/v), whose epigraph is the exponential cone. */
export const EXP_PERSPECTIVE: Atom = {
  name: "exp_perspective",
  title: "v·exp(u/v)",
  curvature: 1,
  range: HALF_LINE,
  slot: (i) => (i === 0 ? RISING : NONNEGATIVE),
  evaluate(site) {
    const { point } = site;
    if (point[1] > 0) site.value = point[1] * Math.exp(point[0] / point[1]);
    else site.value = point[0] > 0 ? Infinity : 0;
  },
  envelope(site) {
    const { point, gradient, diagonal, direction, width, root } = site;
    const isApex = point[0] > 0 && point[1] <= point[0] * (1 - Math.log(point[0] / width));
    if (isApex || (point[0] <= 0 && point[1] <= 0)) return heldAtZero(site, isApex);
    root.upper = LOG_RANGE;
    root.lower = -2 * LOG_RANGE;
    root.solve(exponent, site);
    const { at } = root;
    const v = at > 1 ? Math.max(point[0] - width * gradient[0], 0) / at : site.value;
    site.value = v * gradient[0];
    direction[0] = 1;
    direction[1] = -at;
    diagonal[0] = diagonal[1] = 0;
    site.coupling = gradient[0] / (v + width * gradient[0] * (1 + at * at));
  },
  tex: ([u, v]) => `${v.base}\\exp\\frac{${u.whole}}{${v.whole}}`,
};
