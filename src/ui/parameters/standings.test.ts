import { expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { apply } from "../../math/matrix";
import { distance } from "../../math/vector";
import { runProblem, stepAt } from "../../solver/run";
import { referenceProblem } from "../../testing/reference";
import { residualSeries } from "../chart/series";
import { standings } from "./standings";

const entrant = (method, iterations, { tuned = false, status = "converged" } = {}) => ({
  name: method,
  method,
  tuned,
  ending: { status, iterations, products: (method === "fejer" ? 4 : 2) * (iterations + 1) },
});

test("steps and products may have different winners", () =>
  expect(standings([entrant("fejer", 30), entrant("chambollePock", 50)])).toBe(
    "Fewest steps: fejer. Fewest products with L: chambollePock. No method is tuned.",
  ));

test("a race between a tuned method and an untuned one is called unfair", () =>
  expect(standings([entrant("fejer", 30, { tuned: true }), entrant("admm", 30)])).toBe(
    "Fewest steps: fejer and admm. Fewest products with L: admm. Not a fair comparison: DR on the graph is not tuned.",
  ));

test("nobody wins on products against a run that was stopped at a lower cost", () =>
  expect(standings([entrant("fejer", 900), entrant("admm", 1000, { status: "limit" })])).toBe(
    "Fewest steps: fejer. No method is tuned.",
  ));

test("the chart's ‖xₙ − aₙ‖ and ‖Lxₙ − bₙ‖ are those distances", () => {
  const { problem } = readDocument({ ...referenceProblem("corner"), gamma: 0.3, mu: [4, 0.5] });
  const run = runProblem(problem);
  const [primal, dual] = residualSeries(run, null, problem.L).slice(-2);
  for (const n of [0, 1, 5]) {
    const { x, a, b } = stepAt(run, n);
    expect(primal.valueAt(n)).toBeCloseTo(distance(x, a), 12);
    expect(dual.valueAt(n)).toBeCloseTo(distance(apply(problem.L, x), b), 12);
  }
});
