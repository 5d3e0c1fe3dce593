import { describe, expect, test } from "vitest";
import { resolvent } from "../operators/evaluate";
import { startPoint } from "../problem/problem";
import { readDocument } from "../formats/readDocument";
import { expectNear, referenceCases } from "../testing/reference";

import { runProblem, stepAt } from "./run";
import { nearestPoint } from "../kuhnTucker/findSet";
import { systemOf } from "../methods/system";

const read = (file) => readDocument(file).problem;

describe("resolvents agree with 50-digit arithmetic", () => {
  test.each(referenceCases("resolvents"))("$name", ({ operator, step, input, value }) => {
    const problem = read({ A: operator, B: { dim: 1, kind: "zero" }, L: [input] });
    expectNear(resolvent(systemOf(problem).A[0].built, step, input), value, 1e-9, true);
  });
});

describe("the first steps of (4.6) agree with 50-digit arithmetic", () => {
  test.each(referenceCases("traces"))("$name", ({ problem, steps }) => {
    const run = runProblem(read(problem));
    expect(run.iterations).toBeGreaterThanOrEqual(steps.length - 1);
    steps.forEach((wanted, n) => {
      const step = stepAt(run, n);
      for (const key of Object.keys(wanted)) expectNear(step[key], wanted[key], 1e-8, true);
    });
  });
});

describe("the nearest point of Z is the exact one", () => {
  test.each(referenceCases("kuhn-tucker"))("$name", ({ problem: file, nearest }) => {
    const problem = read(file);
    const result = nearestPoint(systemOf(problem), startPoint(problem));
    expect(result.status).toBe(nearest ? "found" : "empty");
    if (nearest) expectNear(result.point, nearest, 1e-4);
  });
});

describe("published solutions are reached", () => {
  test.each(referenceCases("textbook"))("$name", ({ problem, x }) => {
    const run = runProblem(read(problem));
    expectNear(stepAt(run, run.iterations).a, x, 1e-5);
  });
});
