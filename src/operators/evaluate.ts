import { withinRounding } from "../math/rounding";
import { cellOf, distance, norm, slice, type Vec } from "../math/vector";
import type { ConvexSet, Operator } from "./types";

let scratch = new Float64Array(0);

function load(y: Vec): void {
  if (y.length > scratch.length) scratch = new Float64Array(y.length);
  scratch.set(y);
}

/** J_{step·A}(y), for callers outside the inner loop. */
export function resolvent(operator: Operator, step: number, y: Vec): number[] {
  load(y);
  operator.resolve(scratch, 0, cellOf(step));
  return slice(scratch, 0, y.length);
}

export function projection(set: ConvexSet, y: Vec): number[] {
  load(y);
  set.project(scratch, 0);
  return slice(scratch, 0, y.length);
}

export const distanceTo = (set: ConvexSet, y: Vec): number => distance(y, projection(set, y));

/** 0 on the set, up to rounding, and ∞ off it. */
export const indicator = (set: ConvexSet, y: Vec): number =>
  withinRounding(distanceTo(set, y), norm(y)) ? 0 : Infinity;
