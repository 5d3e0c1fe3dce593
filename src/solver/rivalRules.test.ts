import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { excess } from "../math/halfSpace";
import { distance, dot, range, sub } from "../math/vector";
import { methodOf } from "../methods/start";
import { systemOf } from "../methods/system";
import { usualSettings } from "../problem/compared";
import { haugazeauHalves } from "./haugazeau";
import { inequalitiesOf, isOutsideTheorem } from "./needs";
import { valuesOf } from "../methods/parameters";
import { runRival } from "../testing/rivals";
import { answerOf, pointAt, stepAt } from "./run";
import { haugazeauStep } from "../methods/text/haugazeau";
import { finish } from "../math/work";

/** Ax = x, By = 2y and L = 3, so that (A + L*·, B⁻¹ − L·) maps (x, v*) to (x + 3v*, v*∕2 − 3x). */
const problemWith = (changes = {}) =>
  readDocument({
    A: { dim: 1, kind: "affine", matrix: 1 },
    B: { dim: 1, kind: "affine", matrix: 2 },
    L: 3,
    start: { x: 1, v: 2 },
    ...changes,
  }).problem;
const residualAt = ([x, v]) => Math.hypot(x + 3 * v, v / 2 - 3 * x);
const RIVAL_METHODS = ["forwardBackwardForward", "chambollePock", "admm", "haugazeau"];
const STEPS = { gamma: 0.25, mu: 0.2, lambda: 0.5 };

test.each([
  ["forwardBackwardForward", "γ‖L‖ < 1", { gamma: 0.24 }, { gamma: 0.25 }],
  ["chambollePock", "γσ‖L‖² < 1", { gamma: 0.25, sigma: 0.2 }, { gamma: 0.25, sigma: [0.2, 0.3] }],
  ["haugazeau", "λ ≤ 1", { lambda: 1 }, { lambda: 1.01 }],
  ["admm", "λ < 2", { lambda: 1.99 }, { lambda: 2 }],
])("%s needs %s", (method, words, inside, outside) => {
  expect(inequalitiesOf(methodOf(method)).at(-1).words.join(" ")).toBe(words);
  const system = systemOf(problemWith({ L: 4 }));
  expect(
    [inside, outside].map((values) => isOutsideTheorem(system, usualSettings(method, values), 9)),
  ).toEqual([false, true]);
});

test("safe steps are 0.9/‖L‖, and 1 where L = 0", () =>
  expect(
    [3, 0].map((L) => valuesOf(systemOf(problemWith({ L })), usualSettings("chambollePock")).gamma),
  ).toEqual([0.3, 1]));

test.each([
  ["forwardBackwardForward", [-0.4, 22 / 9]],
  ["chambollePock", [-0.4, 0.92 / 1.1]],
])("the residual of %s is that of the point that it computed", (method, point) => {
  const run = finish(runRival(problemWith(), { method, gamma: STEPS.gamma, dualStep: STEPS.mu }));
  expect(stepAt(run, 0).sigma).toBeCloseTo(residualAt(point), 12);
});

test.each(RIVAL_METHODS)("%s ends at once in Z, and else at its limit", (method) => {
  const run = (changes) => finish(runRival(problemWith(changes), { method }));
  const atRest = run({ start: { x: 0, v: 0 } });
  expect(atRest).toMatchObject({ status: "terminated", iterations: 0 });
  expect(stepAt(atRest, 0)).toMatchObject({ z: [0, 0], next: [0, 0], tau: 0 });
  expect(run({ maxIterations: 3 })).toMatchObject({ status: "limit", iterations: 3 });
});

test.each(RIVAL_METHODS)("the answer of %s has the residual that ended its run", (method) => {
  const trail = finish(runRival(problemWith({ maxIterations: 2 }), { method }));
  expect(residualAt(answerOf(trail))).toBeCloseTo(stepAt(trail, 2).sigma, 12);
  expect(distance(answerOf(trail), pointAt(trail, 2))).toBeGreaterThan(0.01);
});

test("a rival diverges at its first point past 1e12", () => {
  const trail = finish(runRival(problemWith(), { method: "forwardBackwardForward", gamma: 2 }));
  const past = range(trail.iterations + 1).filter((n) =>
    pointAt(trail, n).some((x) => Math.abs(x) > 1e12),
  );
  expect(past).toEqual([trail.iterations]);
});

test("a long run of a rival pauses every 500 steps", () => {
  const rival = { method: "chambollePock", gamma: 1e-5, dualStep: 1e-5 };
  expect([...runRival(problemWith({ maxIterations: 1200 }), rival)]).toHaveLength(2);
});

test("Haugazeau's step is the projection of the start onto its two half-spaces", () => {
  const problem = problemWith({
    B: { dim: 1, kind: "l1Norm", center: 1 },
    start: { x: -4, v: 9 },
    maxIterations: 12,
  });
  const trail = finish(runRival(problem, { method: "haugazeau", gamma: 5, dualStep: 0.1 }));
  const start = pointAt(trail, 0);
  let onOneOnly = 0;
  for (const n of range(trail.iterations - 1, 1)) {
    const [halves, next] = [haugazeauHalves(trail, n), pointAt(trail, n + 1)];
    const { normal } = halves[1];
    const projection = sub(
      start,
      normal.map((entry) => (entry * excess(halves[1], start)) / dot(normal, normal)),
    );
    if (excess(halves[1], start) > 0 && excess(halves[0], projection) <= 0) {
      onOneOnly++;
      expect(distance(next, projection)).toBeLessThan(1e-9);
    } else for (const half of halves) expect(excess(half, next)).toBeCloseTo(0, 9);
  }
  expect(onOneOnly).toBeGreaterThan(0);
});

test("Haugazeau's step has nowhere to go once its half-spaces face each other", () => {
  const [start, z] = [Float64Array.of(0, 0), Float64Array.of(2, 2)];
  expect(haugazeauStep(start, z, Float64Array.of(1, 1))).toBe(false);
  expect(haugazeauStep(start, z, Float64Array.of(3, 3))).toBe(true);
});
