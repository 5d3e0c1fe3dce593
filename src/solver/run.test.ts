import { describe, expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { range } from "../math/vector";
import { answerText, describeEnding, describeStop } from "./describe";
import { STATUSES, succeeded } from "../methods/driver";
import { pointAt, runProblem, sampledSteps, stepAt } from "./run";
import { runCsv } from "./runTable";

/** A = 0, B = N_{0} and L = 1. From (3, 4): a = −1, b = 0, b* = 7, and the normal is (7, 1). */
const runOf = (changes = {}, byHand = undefined) =>
  runProblem(
    readDocument({
      A: { dim: 1, kind: "zero" },
      B: { dim: 1, kind: "normalCone", set: { shape: "point" } },
      L: 1,
      start: { x: 3, v: 4 },
      ...changes,
    }).problem,
    byHand,
  );

describe("a step worked by hand", () => {
  test("has all its parts", () =>
    expect(stepAt(runOf({ lambda: 0.5 }), 0)).toMatchObject({
      ...{ a: [-1], aStar: [0], b: [0], bStar: [7], s: [7], t: [1] },
      ...{ tau: 50, theta: 0.25, delta: expect.closeTo(Math.sqrt(12.5), 14) },
      ...{ projection: [-0.5, 3.5], next: [1.25, 3.75], byHand: false },
      half: { normal: [7, 1], anchor: [-1, 7] },
    }));

  test("is the first row of the table", () =>
    expect(runCsv(runOf({ lambda: 0.5, maxIterations: 1 })).split("\r\n")).toEqual([
      "n,x1,v1,a1,b1,a_star1,b_star1,s1,t1,tau,sigma,delta,theta,gamma,mu,lambda",
      `0,3,4,-1,0,0,7,7,1,50,${Math.sqrt(50)},${25 / Math.sqrt(50)},0.25,1,1,0.5`,
      expect.stringMatching(/^1,1.25,3.75,/),
      "",
    ]));

  test("at a point of Z goes nowhere", () =>
    expect(stepAt(runOf({ start: { x: 0, v: 0 } }), 0)).toMatchObject({ delta: 0, next: [0, 0] }));
});

test("a pick that is still being chosen ends the run, and one that is made does not", () => {
  const picks = [
    [1, 1],
    [2, -1],
  ];
  const [choosing, made] = [true, false].map((picking) => runOf({}, { picks, picking }));
  expect(choosing).toMatchObject({ iterations: 1, picked: [true, true], picking: true });
  expect(made).toMatchObject({ status: "converged", picked: [true, true], picking: false });
  expect(range(3).map((n) => stepAt(made, n).byHand)).toEqual([true, true, false]);
  expect(stepAt(made, 1)).toMatchObject({ a: [2], aStar: [0], b: [0], bStar: [-1] });
  expect(runOf({ maxIterations: 0 }, { picks, picking: true }).picking).toBe(false);
});

test.each(["gamma", "mu", "lambda"])("a list for %s alone is cycled", (name) => {
  const run = runOf({ [name]: [0.5, 1.5] });
  expect(range(3).map((n) => stepAt(run, n)[name])).toEqual([0.5, 1.5, 0.5]);
});

test("a long run keeps every step", () => {
  const run = runOf({ lambda: 0.01, maxIterations: 600 });
  const squares = range(601).map((n) => Math.hypot(...pointAt(run, n)) ** 2);
  expect(squares).toEqual(range(601).map((n) => expect.closeTo(25 * (1 - 0.00995) ** n, 9)));
  expect(run.data).toHaveLength(602 * run.stride);
});

test("a short run is sampled whole, and a long one ever more thinly up to its end", () => {
  expect(sampledSteps(150)).toEqual(range(151));
  const steps = sampledSteps(100_000);
  expect(steps.slice(99, 103)).toEqual([99, 100, 105, 110]);
  expect([steps.at(-2) - steps.at(-3), steps.at(-1)]).toEqual([500, 100_000]);
});

test("every ending has its words", () => {
  const endings = STATUSES.map((status) => ({ status, iterations: 1200 }));
  expect(endings.map(succeeded)).toEqual([true, true, false, false, false]);
  expect(endings.map(describeEnding)).toEqual([
    "terminated exactly after 1,200 steps",
    "converged in 1,200 steps",
    "diverged after 1,200 steps",
    "did not converge in 1,200 steps",
    "could not take step 1,200",
  ]);
  expect(endings.map(describeStop)).toEqual([
    "terminated exactly after 1,200 iterations",
    "converged in 1,200 iterations",
    "diverged after 1,200 iterations",
    "stopped at the limit of 1,200",
    "could not take iteration 1,200",
  ]);
});

test("an answer drops what is as small as a small residual, and nothing more", () => {
  const step = { a: [2e-8, 4e-8], bStar: [-5e-6] };
  expect(answerText({ ...step, sigma: 1e-9 })).toEqual({ x: "(0, 4e−8)", v: "−5e−6" });
  expect(answerText({ ...step, sigma: 1 })).toEqual({ x: "(0, 0)", v: "−5e−6" });
  expect(answerText({ a: [1e-15], bStar: [1 / 3], sigma: 0 }, 2)).toEqual({ x: "0", v: "0.33" });
});

test("a run converges when σ is at the tolerance, and not just above it", () => {
  const start = { x: 3 / 64, v: 4 / 64 };
  const tolerances = [Math.sqrt(50) / 64, 7 / 64];
  expect(tolerances.map((tolerance) => runOf({ start, tolerance }).iterations)).toEqual([0, 1]);
});
