// lower ≤ x ≤ upper, where null is unbounded.
import { boxFaces } from "../../math/halfSpace";
import { lastResults } from "../../math/memo";
import { numeral } from "../../math/numerals";
import { withinRounding } from "../../math/rounding";
import { texNumber } from "../../math/tex";
import { clamp, filled, sum, type Vec } from "../../math/vector";
import { boundsCone } from "../pieces";
import type { Bounds, ConvexSet, Grip, SetSpec, Shape } from "../types";

interface Box {
  lower: Bounds;
  upper: Bounds;
}

export function boxSet(lower: Vec, upper: Vec): ConvexSet {
  const dim = lower.length;
  const bounds = Float64Array.from([...lower, ...upper]);
  const reach = (u: number, bound: number) =>
    !Number.isFinite(bound) && withinRounding(Math.abs(u), 0) ? 0 : u * bound;
  const faces = lastResults(1, () => boxFaces(lower, upper));
  return {
    project(y, at) {
      for (let i = 0; i < dim; i++) y[at + i] = clamp(y[at + i], bounds[i], bounds[dim + i]);
    },
    support: (u) => sum(u.map((entry, i) => reach(entry, entry > 0 ? upper[i] : lower[i]))),
    box: { lower, upper },
    get faces() {
      return faces();
    },
  };
}

/** The spec of a box whose missing ends are infinite. */
export function boxOf(lower: Vec, upper: Vec): SetSpec {
  const bounds = (ends: Vec) => ends.map((end) => (Number.isFinite(end) ? end : null));
  return { shape: "box", lower: bounds(lower), upper: bounds(upper) };
}

/** [−radius, radius] on every coordinate. */
export const cube = (dim: number, radius: number): ConvexSet =>
  boxSet(filled(dim, -radius), filled(dim, radius));
export const orthant = (dim: number, sign: 1 | -1): ConvexSet =>
  boxSet(filled(dim, Math.min(0, sign * Infinity)), filled(dim, Math.max(0, sign * Infinity)));

function cornerGrip(box: Box, side: keyof Box): Grip<Box>[] {
  const [own, other] = side === "lower" ? [box.lower, box.upper] : [box.upper, box.lower];
  if (own.every((bound) => bound === null)) return [];
  const limit = side === "lower" ? Math.min : Math.max;
  return [
    {
      name: `${side} corner`,
      at: own.map((bound, i) => bound ?? (other[i] ?? 0) + (side === "lower" ? -1 : 1)),
      move: (to) => ({
        [side]: own.map((bound, i) => (bound === null ? null : limit(to[i], other[i] ?? to[i]))),
      }),
    },
  ];
}

export const box: Shape<"box", Box> = {
  name: "box",
  label: "Box",
  formula: "lower $≤ x ≤$ upper",
  fields: {
    lower: { label: "lower", type: "lower", initial: (dim) => filled(dim, -1) },
    upper: { label: "upper", type: "upper", initial: (dim) => filled(dim, 1) },
  },
  check({ lower, upper }) {
    for (const [i, low] of lower.entries()) {
      const high = upper[i];
      if (low === null || high === null || low <= high) continue;
      const cause = `the box is empty: on coordinate ${i + 1} the lower bound ${numeral(low, 10)} is above the upper bound ${numeral(high, 10)}`;
      return { field: "lower", cause };
    }
    return null;
  },
  build: ({ lower, upper }) =>
    boxSet(
      lower.map((bound) => bound ?? -Infinity),
      upper.map((bound) => bound ?? Infinity),
    ),
  tex: ({ lower, upper }) =>
    lower
      .map((low, i) => {
        const high = upper[i];
        const from = low === null ? "\\mathopen]{-\\infty}" : `[${texNumber(low)}`;
        return `${from}, ${high === null ? "{+\\infty}\\mathclose[" : `${texNumber(high)}]`}`;
      })
      .join(" \\times "),
  grips: (fields) => [...cornerGrip(fields, "lower"), ...cornerGrip(fields, "upper")],
  isSeparable: () => true,
  joins: true,
  lengths: ({ lower, upper }) => [...lower, ...upper],
  normalCone: ({ lower, upper }) => boundsCone(lower, upper),
  bounds: (fields) => fields,
  slab: ({ lower: [lower], upper: [upper] }, dim) =>
    dim === 1 ? { normal: [1], lower, upper } : null,
};
