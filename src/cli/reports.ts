import { numeral, tuple } from "../math/numerals";
import { range } from "../math/vector";
import type { LabDocument } from "../problem/document";
import { startPoint, type Problem } from "../problem/problem";
import { brokenHypotheses } from "../problem/schedule";
import { describeEnding, describeSet, pointText } from "../kuhnTucker/describe";

import { runProblem, stepAt } from "../solver/run";
import { nearestPoint, surveySet } from "../kuhnTucker/survey";
import { cellParameters, sweeper } from "../solver/sweep";
import { systemOf } from "../solver/system";
import { finish } from "../solver/work";

/** What `solve --json` prints. Its field names are public. */
export function solution({ problem, byHand }: LabDocument, traced: number) {
  // A pick that is still being chosen is no step yet.
  const run = runProblem(problem, {
    picks: byHand.picks.slice(0, byHand.picking ? -1 : undefined),
    picking: false,
  });
  const last = stepAt(run, run.iterations);
  const nearest = nearestPoint(systemOf(problem), startPoint(problem));
  return {
    status: run.status,
    iterations: run.iterations,
    x: last.a,
    v: last.bStar,
    residual: last.sigma,
    kuhnTucker: {
      status: nearest.status,
      nearest: nearest.status === "found" ? nearest.point : null,
      radius: nearest.status === "empty" ? nearest.radius : undefined,
    },
    trace: range(Math.min(traced, run.iterations + 1)).map((n) => {
      const { x, v, a, b, s, t, tau, theta } = stepAt(run, n);
      return { x, v, a, b, s, t, tau, theta };
    }),
  };
}

export function summary(document: LabDocument, traced: number): string {
  const { problem } = document;
  const result = solution(document, traced);
  const { nearest } = result.kuhnTucker;
  const survey = finish(surveySet(systemOf(problem)));
  return [
    problem.title.replace(/\p{Cc}/gu, " "),
    `The run ${describeEnding(result)}.`,
    `  x        = ${tuple(result.x, 9)}`,
    `  v*       = ${tuple(result.v, 9)}`,
    `  residual = ${numeral(result.residual, 3)}`,
    `Z: ${describeSet(survey)}.`,
    nearest &&
      `  nearest to the start: ${pointText(nearest, survey.status === "found" ? survey.blur : 0)}`,
    ...brokenHypotheses(problem, problem.maxIterations).map(
      (broken) => `Outside the theorem: ${broken}.`,
    ),
    ...result.trace.map(
      ({ x, v, tau, theta }, n) =>
        `n = ${n}: x = ${tuple(x, 6)}, v* = ${tuple(v, 6)}, σ = ${numeral(Math.sqrt(tau))}, θ = ${numeral(theta)}`,
    ),
  ]
    .filter(Boolean)
    .join("\n")
    .replaceAll("−", "-");
}

export function sweepCsv(problem: Problem, size: number): string {
  const runCell = sweeper(problem, "gammaMu", size);
  const rows = range(size * size).map((cell) => {
    const { gamma, mu } = cellParameters("gammaMu", cell, size);
    const { iterations, status } = runCell(cell);
    return [gamma, mu, iterations, status].join();
  });
  return ["gamma,mu,iterations,status", ...rows].join("\n");
}
