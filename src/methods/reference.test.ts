// Traces computed apart from this code, with 50 digits.
import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { solve, steps } from "../index";
import { runProblem, stepAt } from "../solver/run";
import { expectNear, referenceCases } from "../testing/reference";

test.each([...referenceCases("methods"), ...referenceCases("blocks")])(
  "the trace of $name",
  ({ problem, steps: wanted }) => {
    const run = runProblem(readDocument(problem).problem);
    const inLibrary = [...steps(problem)];
    wanted.forEach((step, n) => {
      for (const [key, value] of Object.entries(step)) {
        expectNear(stepAt(run, n)[key], value, 1e-7);
        expectNear([...inLibrary[n][key]], value, 1e-7);
      }
    });
  },
);

test("with memory 200, linear programmes end in few steps at their optimum", () => {
  const programmes = referenceCases("programmes");
  const counts = programmes.map(({ text, objective }) => {
    const { problem } = readDocument({ text, memory: 200, maxIterations: 300 });
    const run = runProblem(problem);
    if (run.status === "limit") return Infinity;
    expect(run.status).toMatch(/converged|terminated/);
    const { a, bStar } = stepAt(run, run.iterations);
    const start = { x: a, v: bStar };
    expectNear(solve({ text, start, maxIterations: 0 }).objective, objective, 1e-6, true);
    return run.iterations;
  });
  counts.sort((a, b) => a - b);
  expect(counts.filter(Number.isFinite).length).toBeGreaterThanOrEqual(0.95 * programmes.length);
  expect(counts[programmes.length >> 1]).toBeLessThanOrEqual(40);
});
