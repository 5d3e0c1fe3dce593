import { inOwnVariables, multiplierChoiceAt } from "../language";
import { diagnosisOf, kuhnTuckerFields, typable } from "../library/typedFields";
import { numeral, tuple } from "../math/numerals";
import { range } from "../math/vector";
import type { LabDocument } from "../problem/document";
import { sourceMapOf, ownObjective } from "../problem/source";
import {
  describeDiagnosis,
  describeSet,
  describeUniqueness,
  isAnswer,
  pointText,
} from "../kuhnTucker/describe";
import { checkApplies } from "../formats/readMethodSettings";
import { findSet } from "../kuhnTucker/findSet";
import { describeStop } from "../solver/describe";
import { isMinimisation, optimalValue } from "../solver/objectives";
import { runProblem, stepAt } from "../solver/run";
import { brokenHypotheses, variantNotes } from "../solver/variants";
import { systemOf } from "../methods/system";
import { finish } from "../math/work";
import { iteratedLines } from "./iterated";

/** What `solve --json` prints. Its field names are public. */
export function solution({ problem, byHand }: LabDocument, traced: number) {
  checkApplies(problem, systemOf(problem));
  // A pick that is still being chosen is no step yet.
  const run = runProblem(problem, {
    picks: byHand.picks.slice(0, byHand.picking ? -1 : undefined),
    picking: false,
  });
  const last = stepAt(run, run.iterations);
  const system = systemOf(problem);
  const verdict = finish(findSet(system));
  const solved =
    verdict.status === "found" ? verdict.anchor : isAnswer(run, verdict) && last.half.anchor;
  return {
    status: run.status,
    iterations: run.iterations,
    ...(run.cause && { cause: run.cause }),
    x: last.a,
    v: last.bStar,
    residual: last.sigma,
    objective: isMinimisation(system) ? (solved ? optimalValue(system, solved) : null) : undefined,
    kuhnTucker: kuhnTuckerFields(problem),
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
  const verdict = finish(findSet(systemOf(problem)));
  const found = verdict.status === "found" ? verdict : null;
  const sourceMap = sourceMapOf(problem);
  const diagnosis = diagnosisOf(problem);
  const objective = result.objective ?? null;
  return [
    problem.title.replace(/\p{Cc}/gu, " "),
    ...iteratedLines(problem),
    `The run ${describeStop(result)}${result.cause ? `: ${result.cause}` : ""}.`,
    `  x        = ${tuple(result.x, 9)}`,
    `  v*       = ${tuple(result.v, 9)}`,
    `  residual = ${numeral(result.residual, 3)}`,
    verdict.status === "empty" &&
      "  That is only where the run stopped. It is not a Kuhn–Tucker point.",
    `Z: ${describeSet(verdict)}.`,
    diagnosis && `  ${typable(describeDiagnosis(diagnosis)).replace(/\p{Cc}/gu, " ")}`,
    found && nearest && `  nearest to the start: ${pointText(nearest, found.errors)}`,
    found &&
      `  ${describeUniqueness(inOwnVariables(problem, found), multiplierChoiceAt(problem, found.anchor, found.unique.v))}`,
    objective !== null &&
      `Optimal value: ${numeral(sourceMap ? ownObjective(sourceMap, objective) : objective, 9)}`,
    ...variantNotes(problem),
    ...brokenHypotheses(problem).map((broken) => `Outside the theorem: ${broken}.`),
    ...result.trace.map(
      ({ x, v, tau, theta }, n) =>
        `n = ${n}: x = ${tuple(x, 6)}, v* = ${tuple(v, 6)}, σ = ${numeral(Math.sqrt(tau))}${Number.isNaN(theta) ? "" : `, θ = ${numeral(theta)}`}`,
    ),
  ]
    .filter(Boolean)
    .join("\n")
    .replaceAll("−", "-");
}
