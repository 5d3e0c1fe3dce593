// The sizes of the numbers that meet in each part at one point, which need no choice of units.
import { apply, applyTransposed } from "../../math/matrix";
import { addScaled, distance, maxAbs, pick, scale, sub, type Vec } from "../../math/vector";
import { resolvent } from "../../operators/evaluate";
import type { Units } from "../verdict";
import { unitsOfPart, type Parted } from "./equilibrate";
import type { Part } from "./parts";

/** Relative to a part's own numbers: the residual that a true point of Z stays below. */
const ALLOWED_RESIDUAL = 1e-9;
/** A number that should be 0 has an error of its unit's making, so sizes count from this share of it. */
const LEAST_SIZE = 1e-2;
/** These name no length, but may bend within one of 1, which a large unit would hide. */
const BENDING_NEAR_ONE = ["formula", "function", "entropy"];

interface AtPoint {
  part: Part;
  /** Its argument, and what its value must be, without the shift. */
  y: Vec;
  u: Vec;
  /** The largest terms that were added up to make those. */
  sizes: [number, number];
}

export function partsAt({ parts, L, p }: Parted, z: Vec): AtPoint[] {
  const [x, v] = [z.slice(0, p), z.slice(p)];
  const absolute = L.map((row) => row.map(Math.abs));
  const [points, values] = [
    [...x, ...apply(L, x)],
    [...scale(applyTransposed(L, v), -1), ...v],
  ];
  const pointTerms = [...x, ...apply(absolute, x.map(Math.abs))];
  const valueTerms = [...applyTransposed(absolute, v.map(Math.abs)), ...v];
  return parts.map((part) => {
    const { coordinates, shift, side } = part;
    const [y, u] = [pick(points, coordinates), pick(values, coordinates)];
    return {
      part,
      y: side === "B" ? sub(y, shift) : y,
      u: side === "A" ? addScaled(u, 1, shift) : u,
      sizes: [maxAbs(pick(pointTerms, coordinates)), maxAbs(pick(valueTerms, coordinates))],
    };
  });
}

/** The problem with the sizes at z among its numbers, so that units can be fitted to a far solution. */
export function sizedAt(problem: Parted, z: Vec): Parted {
  const parts = partsAt(problem, z).map(({ part, y, u }) => {
    const { points, values, slopes } = part.numbers;
    return { ...part, numbers: { points: [...points, ...y], values: [...values, ...u], slopes } };
  });
  return { ...problem, parts };
}

/**
 * Whether z is on each part's graph within that part's own rounding. The search measures one residual
 * for all, in which a part with large numbers can hide a true fault of a part with small ones.
 */
export function holdsInEachPart(problem: Parted, units: Units, z: Vec): boolean {
  return partsAt(problem, z).every(({ part, y, u, sizes }) => {
    const least = unitsOfPart(part, units).map((unit) => LEAST_SIZE * unit);
    if (BENDING_NEAR_ONE.includes(part.spec?.kind ?? "")) least[0] = Math.min(1, least[0]);
    const [ofPoints, ofValues] = [part.numbers.points, part.numbers.values].map((own, i) =>
      Math.max(sizes[i], maxAbs(own), least[i]),
    );
    const step = ofPoints / ofValues;
    return (
      distance(resolvent(part.built, step, addScaled(y, step, u)), y) <= ALLOWED_RESIDUAL * ofPoints
    );
  });
}
