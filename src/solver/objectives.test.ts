import { describe, expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { range } from "../math/vector";
import { isMinimisation, objectivesAt, optimalValue } from "./objectives";
import { runProblem, stepAt } from "./run";
import { systemOf } from "../methods/system";

const read = (file) => readDocument(file).problem;
const upTo = (upper) => ({ dim: 1, kind: "normalCone", set: { shape: "box", lower: null, upper } });
const near = (value, infeasibility) => ({
  value: expect.closeTo(value, 12),
  infeasibility: expect.closeTo(infeasibility, 12),
});

/** x²/2 − 3x subject to x ≤ 1. Its dual is (3 − v)²/2 + v for v ≥ 0. */
const BOUND = { A: { dim: 1, kind: "affine", matrix: 1, z: 3 }, B: upTo(1), L: 1 };
const LASSO = {
  A: { dim: 2, kind: "l1Norm" },
  B: { dim: 2, kind: "squaredDistance", set: { shape: "point", center: [2.5, 0.5] } },
  L: [
    [1, 0.5],
    [0, 1],
  ],
  start: { x: [-2, 2.5], v: [1.5, 1.5] },
};
/** −x subject to 2x − 1 ≤ 5 and x ≥ 0. Its dual is 6v for 2v ≥ 1. */
const LINEAR = {
  A: { dim: 1, kind: "normalCone", set: { shape: "box", lower: 0, upper: null }, z: 1 },
  B: { ...upTo(5), r: 1 },
  L: 2,
};

describe("the objectives at a step, worked by hand", () => {
  const at = (file, step) => objectivesAt(systemOf(read(file)), step);

  test("at a feasible pair they are (4.12) and minus (4.13)", () =>
    expect(at(BOUND, { a: [0.5], aStar: [-2.5], b: [1], bStar: [4] })).toEqual({
      primal: near(-1.375, 0),
      dual: near(-4.5, 0),
      gap: expect.closeTo(3.125, 12),
    }));

  test("outside a constraint the value stays finite, and the distance is given apart", () =>
    expect(at(BOUND, { a: [2], aStar: [-1], b: [0], bStar: [0] }).primal).toEqual(near(-4, 1)));

  test("z and r enter with their signs", () =>
    expect(at(LINEAR, { a: [4], aStar: [-1], b: [6], bStar: [2] })).toMatchObject({
      primal: near(-4, 2),
      dual: near(-12, 0),
    }));

  test("a term with no known domain is taken at the step's own graph point", () =>
    expect(at(LINEAR, { a: [1], aStar: [-1], b: [6], bStar: [0.25] }).dual).toEqual(
      near(-1.5, 0.5),
    ));

  test("a barrier outside its domain is taken at the step's own graph point", () => {
    const file = { A: { dim: 1, kind: "zero" }, B: { dim: 1, kind: "logBarrier", r: 1 }, L: 1 };
    expect(at(file, { a: [-1], aStar: [0], b: [3], bStar: [-0.5] }).primal).toEqual(
      near(-Math.LN2, 4),
    );
  });
});

describe.each([
  ["a bound at the solution", BOUND, [1, 2], -2.5],
  ["the lasso", LASSO, [1.5, 0, -1, -0.5], 2.125],
  ["a linear programme", LINEAR, [3, 0.5], -3],
  [
    "a kink behind a large L",
    {
      A: { dim: 1, kind: "affine", matrix: 1, z: 1 },
      B: { dim: 1, kind: "l1Norm" },
      L: 30,
      start: { x: 2, v: 1 },
      maxIterations: 20000,
    },
    [0, 1 / 30],
    0,
  ],
])("%s", (_, file, solution, optimum) => {
  const problem = read(file);
  const system = systemOf(problem);

  test("has its optimal value on Z", () =>
    expect(optimalValue(system, solution)).toBeCloseTo(optimum, 12));

  test("has finite objectives all along the run, which end at the optimal value", () => {
    const run = runProblem(problem);
    const steps = [...range(Math.min(50, run.iterations)), run.iterations];
    const all = steps.map((n) => objectivesAt(system, stepAt(run, n)));
    expect(all.filter(({ gap }) => !Number.isFinite(gap))).toEqual([]);
    for (const side of [all.at(-1).primal, all.at(-1).dual]) {
      expect(side.value).toBeCloseTo(optimum, 6);
      expect(side.infeasibility).toBeLessThan(1e-7);
    }
  });
});

test("a problem with one rotation in it is no minimisation, and has no optimal value", () => {
  const system = systemOf(
    read({
      ...LASSO,
      A: {
        dim: 2,
        kind: "affine",
        matrix: [
          [0, 1],
          [-1, 0],
        ],
      },
    }),
  );
  expect([isMinimisation(system), optimalValue(system, [0, 0, 0, 0])]).toEqual([false, null]);
});

test("a point of Z that rounding has put outside a barrier or a cone still has its value", () => {
  const system = systemOf(
    read({
      A: { dim: 1, kind: "entropy", z: -800 },
      B: { dim: 1, kind: "support", set: { shape: "halfSpace", normal: 1, offset: 2 }, r: -3 },
      L: 1,
    }),
  );
  // B is the slope 2 from −3 on. So x = e⁻⁸⁰² and the value is 2·3.
  expect(optimalValue(system, [-1e-11, 2])).toBeCloseTo(6, 7);
  const edge = systemOf(
    read({
      A: { dim: 1, kind: "affine", matrix: 1, z: -5 },
      B: { dim: 1, kind: "support", set: { shape: "halfSpace", normal: 1, offset: 2 }, r: -3 },
      L: 1,
    }),
  );
  expect(optimalValue(edge, [-3 - 1e-10, -2])).toBeCloseTo(-10.5, 8);
});
