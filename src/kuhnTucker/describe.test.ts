import { expect, test } from "vitest";
import { solution, summary } from "../cli/reports";
import { readDocument } from "../formats/readDocument";
import { systemOf } from "../methods/system";
import { finish } from "../math/work";
import {
  absenceLabel,
  describeOutcome,
  describeSet,
  describeUniqueness,
  isAnswer,
} from "./describe";
import { findSet } from "./findSet";
import { provedEmpty } from "./verdict";

const interval = (lower, upper) => ({
  dim: 1,
  kind: "normalCone",
  set: { shape: "box", lower, upper },
});
const ZERO = { dim: 1, kind: "zero" };
const verdictOn = (file) => finish(findSet(systemOf(readDocument(file).problem)));
const json = (file) => JSON.parse(JSON.stringify(solution(readDocument(file), 0)));
const UNPROVED = { status: "empty", radius: 5e4, proved: false, cause: null };

test("“empty” carries its radius unless it is proved", () => {
  const verdicts = [
    UNPROVED,
    provedEmpty(null),
    provedEmpty("infeasible"),
    { status: "unresolved" },
    null,
  ];
  expect(verdicts.map(absenceLabel)).toEqual([
    "$Z$ is empty within 50,000 of the origin",
    "$Z$ is empty",
    "$Z$ is empty: the problem is infeasible",
    "$Z$ is unresolved",
    null,
  ]);
  expect(describeSet(UNPROVED)).toContain("Empty within 50,000 of the origin");
  expect(describeSet(provedEmpty(null))).toBe("Empty: no Kuhn–Tucker point exists");
});

test("a segment's ends are written to as many digits as tell them apart", () =>
  expect(describeSet(verdictOn({ A: interval(1e6, 1000000.0000001), B: ZERO, L: 1 }))).toBe(
    "A segment from (1e6, 0) to (1.0000000000001e6, 0)",
  ));

test.each([
  [interval(0, 1), interval(1, 2), "The solution is unique, but its multipliers are not."],
  [interval(0, 1), ZERO, "There are many solutions, all with the same multipliers."],
  [interval(1, 1), ZERO, "The solution and its multipliers are unique."],
])("uniqueness is said of x and v* apart (%#)", (A, B, words) =>
  expect(describeUniqueness(verdictOn({ A, B, L: 1 }))).toBe(words),
);

test("where Z is empty, a run has no answer and does not need more steps", () => {
  const [converged, stopped] = ["converged", "limit"].map((status) => ({ status, iterations: 9 }));
  expect([
    isAnswer(converged, null),
    isAnswer(converged, UNPROVED),
    isAnswer(stopped, null),
  ]).toEqual([true, false, false]);
  expect(describeOutcome(stopped, null)).toBe("did not converge in 9 steps");
  expect(describeOutcome(stopped, UNPROVED)).toBe("stopped at the limit of 9 steps");
  expect(describeOutcome(converged, UNPROVED)).toContain("at no Kuhn–Tucker point");
});

test("the JSON and the summary give the same verdict and optimal value", () => {
  const file = { A: { dim: 1, kind: "affine", matrix: 1, z: 3 }, B: interval(null, 1), L: 1 };
  expect(json(file)).toMatchObject({
    objective: -2.5,
    kuhnTucker: {
      status: "found",
      nearest: [1, 2],
      dimension: 0,
      unique: { x: true, v: true },
      exact: true,
    },
  });
  expect(summary(readDocument(file), 0)).toMatch(
    /Z: A single point, \(1, 2\)\.[^]*Optimal value: -2\.5/,
  );
});

test("a run that meets its tolerance beside an empty Z is given no value", () => {
  const file = { A: interval(0, 1), B: interval(1.000000001, 2), L: 1 };
  expect(json(file)).toMatchObject({
    status: "converged",
    objective: null,
    kuhnTucker: {
      status: "empty",
      nearest: null,
      dimension: null,
      radius: 1e12,
      proved: true,
      cause: "infeasible",
    },
  });
  expect(summary(readDocument(file), 0)).toContain("only where the run stopped");
});

test("the JSON's radius is about the start", () => {
  const file = {
    A: { dim: 1, kind: "formula", expression: "exp(x)" },
    B: ZERO,
    L: 1,
    start: { x: -3, v: 4 },
  };
  expect(json(file).kuhnTucker).toMatchObject({
    proved: false,
    radius: verdictOn(file).radius - 5,
  });
});
