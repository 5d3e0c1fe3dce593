import { expect, test } from "vitest";
import { excess } from "../../math/halfSpace";
import { movesAlong, projectionSlice, slicesThrough } from "./halfSpaceSlice";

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
});

test("a half-space that holds the iterate is sliced through the iterate, at its own boundary", () => {
  // {3(x − 1000) + 4v ≤ 0} meets v = −3 in x ≤ 1004.
  const step = stepWith([3, 4], { z: [990, -3], projection: [990, -3], delta: 0 });
  expect(excess(projectionSlice(step, [0]), [1004])).toBeCloseTo(0, 9);
});

test("a shallow slice does not magnify the error of a point of Z, nor hide a true miss", () => {
  const edge = (v) =>
    slicesThrough([0, v], 1e-8, [0], ([x]) => [x])({ normal: [1e-6, 1], anchor: [0, 0] }).anchor[0];
  expect(edge(5e-9)).toBeCloseTo(0, 12);
  expect(edge(1e-6)).toBeCloseTo(-1, 9);
});
