import { expect, test } from "vitest";
import { excess } from "../../math/halfSpace";
import { halfSpaceSlice, movesAlong, sliceMisses } from "./halfSpaceSlice";

/** A step of length 2 in the plane to the projection (1000, 0), or as `changes` say. */
const stepWith = (normal, changes = {}) => ({
  half: { normal, anchor: [1000, 0] },
  projection: [1000, 0],
  z: [1000, 2],
  aStar: [0],
  b: [0],
  sigma: Math.hypot(...normal),
  delta: 2,
  ...changes,
});

test("a part of the normal as small as the rounding of the points is no move", () => {
  expect([1e-12, 1e-9].map((s) => movesAlong(stepWith([s, 1e-3]), [0]))).toEqual([false, true]);
  expect(sliceMisses(stepWith([1e-12, 1e-3]), [0], [2000, 0], 0)).toBe(false);
});

test("a half-space that holds the iterate is sliced through the iterate, at its own boundary", () => {
  // {3(x − 1000) + 4v ≤ 0} meets v = −3 in x ≤ 1004.
  const step = stepWith([3, 4], { z: [990, -3], projection: [990, -3], delta: 0 });
  expect(excess(halfSpaceSlice(step, [0]), [1004])).toBeCloseTo(0, 9);
  expect(sliceMisses(step, [0], [1010, -20], 0)).toBe(false);
});

test("a point is missed only by more than its error, and than a millionth of the step", () => {
  const misses = (by, error) => sliceMisses(stepWith([3, 4]), [0], [1000 + by, 0], error);
  expect([misses(0.2, 0.1), misses(0.05, 0.1), misses(3e-6, 0), misses(1e-6, 0)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});
