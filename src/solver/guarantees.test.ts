import { describe, expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { alphaBound, checkGuarantees } from "./guarantees";
import { runProblem } from "./run";
import { systemOf } from "../methods/system";

/** Z is the segment from (−1, −1) to (0.5, −1). */
const SEGMENT = {
  A: { dim: 1, kind: "l1Norm", center: [-1] },
  B: { dim: 1, kind: "huber", delta: 1.5, center: [2] },
  L: [[1]],
  start: { x: [-0.6], v: [2.9] },
  gamma: 0.8,
  mu: 1.5,
  lambda: 1.4,
};

describe("the checks of the theorem can fail", () => {
  const check = (changes, pointsOfZ = [[0, -1]]) => {
    const { problem } = readDocument({ ...SEGMENT, ...changes });
    return checkGuarantees(systemOf(problem), runProblem(problem), pointsOfZ, [0, -1], [-0.6, -1]);
  };

  test("a point outside Z is left out by some half-space", () =>
    expect(check({}, [[0, -0.999]]).firstExclusion).not.toBeNull());

  test("with λ = 2.5 the distance grows, though Z stays inside", () => {
    const { firstExclusion, firstRetreat, series } = check({ lambda: 2.5 });
    expect(firstExclusion).toBeNull();
    expect(firstRetreat.to).toBeGreaterThan(firstRetreat.from);
    expect(series.vacuous).toBe(true);
  });

  test("θ/λ falls short of an α made from too small a norm", () => {
    const { problem } = readDocument({ ...SEGMENT, L: 5, gamma: 1, mu: 1 });
    expect(
      checkGuarantees({ normL: 0.1 }, runProblem(problem), [], [0, 0], [0, 0]).stepBound.holds,
    ).toBe(false);
  });

  test("with L = Id and γ = μ = λ = 1 the bound on θ/λ is attained, and holds", () => {
    const { stepBound } = check({ gamma: 1, mu: 1, lambda: 1 });
    expect(stepBound).toMatchObject({ alpha: 0.5, holds: true });
    expect(stepBound.least).toBeCloseTo(0.5, 6);
  });
});

test.each([
  [1, 1, 1 / 2],
  [0.5, 2, 1 / 22],
  [0.5, 0.5, 2 / 11],
  [0.2, 3, 5 / 682],
])("α of (3.25) for ε = %d and ‖L‖ = %d", (epsilon, normL, alpha) =>
  expect(alphaBound(epsilon, normL)).toBeCloseTo(alpha, 14),
);

// With A = 0, B = N_{0} and L = 1, Z = {0}. For γ = μ = 1 the normal is (x + v*, v* − x) and θ = λ/2,
// so Δ² = ‖z‖²/2, and each step multiplies ‖z‖² by 1 − λ(2 − λ)/2.
describe("on a run that is known in closed form", () => {
  const guaranteesOf = (changes, byHand = undefined, pointsOfZ = [[0, 0]]) => {
    const { problem } = readDocument({
      A: { dim: 1, kind: "zero" },
      B: { dim: 1, kind: "normalCone", set: { shape: "point" } },
      L: 1,
      start: { x: 3, v: 4 },
      maxIterations: 3,
      ...changes,
    });
    return checkGuarantees(
      systemOf(problem),
      runProblem(problem, byHand),
      pointsOfZ,
      [0, 0],
      [0, 0],
    );
  };

  test.each([
    [1, 25 * (1 - 1 / 8)],
    [0.5, 25 * (1 - 125 / 512)],
    [1.5, 25 * (1 - 125 / 512)],
  ])("Σ λ(2 − λ)Δ² for λ = %d", (lambda, sum) => {
    const { series, firstExclusion, firstRetreat } = guaranteesOf({ lambda });
    expect(series).toEqual({ sum: expect.closeTo(sum, 12), bound: 25, vacuous: false });
    expect([firstExclusion, firstRetreat]).toEqual([null, null]);
  });

  test("a reflection adds nothing to the series, and makes it say nothing", () =>
    expect(guaranteesOf({ lambda: [2, 1, 1] }).series).toMatchObject({
      sum: expect.closeTo(18.75, 12),
      vacuous: true,
    }));

  test("the first retreat is reported, with both distances", () =>
    expect(guaranteesOf({ lambda: [1, 3, 3] }).firstRetreat).toEqual({
      n: 1,
      from: expect.closeTo(Math.sqrt(12.5), 12),
      to: expect.closeTo(Math.sqrt(31.25), 12),
    }));

  test("the first half-space that leaves a point out is reported", () => {
    // The half-spaces are {⟨z, normal⟩ ≤ 0}, with normals along (7, 1), (3, 4) and (−1, 7).
    const firstExclusion = (point) => guaranteesOf({}, undefined, [[0, 0], point]).firstExclusion;
    expect(
      [
        [1e-6, 0],
        [-1, 1],
        [-1, 0],
        [-1, -1],
      ].map(firstExclusion),
    ).toEqual([0, 1, 2, null]);
  });

  test.each([
    [{ gamma: 0.25 }, 0.25],
    [{ gamma: [1, 5] }, 0.2],
    [{ mu: 0.1 }, 0.1],
    [{ mu: 4 }, 0.25],
    [{ lambda: 0.3 }, 0.3],
    [{ lambda: [1, 1.75] }, 0.25],
    [{ lambda: 2, gamma: 2 }, 0.5],
  ])("ε is the largest that Proposition 3.5 allows for %j", (changes, epsilon) =>
    expect(guaranteesOf(changes).stepBound).toMatchObject({
      epsilon,
      alpha: expect.closeTo(epsilon / (4 - 2 * epsilon ** 2), 14),
      holds: true,
    }),
  );

  test("the least θ/λ is taken over the algorithm's own steps", () => {
    // For γ = 1/2 and μ = 1 at (3, 4): a = 1, b = 0, so the excess is 8 + 9 and τ = 49 + 1.
    expect(guaranteesOf({ gamma: 0.5, maxIterations: 1 }).stepBound.least).toBeCloseTo(17 / 50, 14);
    const byHand = { picks: [[1, 1]], picking: false };
    expect(guaranteesOf({ maxIterations: 1 }, byHand).stepBound).toBeNull();
    expect(guaranteesOf({ gamma: [0.1, 1, 1] }, byHand).stepBound.epsilon).toBe(1);
  });
});

test.each([
  [1e-5, 1],
  [1e5, 1e-3],
  [1, 1e5],
])("rounding alone breaks no promise, with γ = %d and μ = %d far from the origin", (gamma, mu) => {
  const solution = [1e6 / 3, 0];
  const { problem } = readDocument({
    A: { dim: 1, kind: "affine", matrix: 3, z: 1e6 },
    B: { dim: 1, kind: "affine", matrix: 1, r: 1e8 / 3 },
    L: 100,
    start: { x: 1e6 / 3 + 1e-9, v: 1e-9 },
    ...{ gamma, mu, tolerance: 0, maxIterations: 60 },
  });
  const guarantees = checkGuarantees(
    systemOf(problem),
    runProblem(problem),
    [solution],
    solution,
    solution,
  );
  expect(guarantees).toMatchObject({ firstExclusion: null, firstRetreat: null, stepBound: null });
});
