// The answer to a text in its own names, as the library and the command line both give it.
import { diagnose, type Diagnosis } from "../kuhnTucker/diagnosis";
import { nearestPoint } from "../kuhnTucker/findSet";
import { answerAt, inOwnVariables, type Answer } from "../language";
import { perObject } from "../math/memo";
import { norm, type Vec } from "../math/vector";
import { finish } from "../math/work";
import { startPoint, type Problem } from "../problem/problem";
import { isScaled, sourceMapOf } from "../problem/source";
import { systemOf } from "../methods/system";
import type { KuhnTucker, TextSolution } from "./types";

export const typable = (label: string): string => label.replaceAll("≤", "<=").replaceAll("≥", ">=");

export const diagnosisOf = perObject((problem: Problem) => finish(diagnose(problem)));

const byName = (variables: Answer["variables"]) =>
  Object.fromEntries(
    variables.map(({ name, value }) => [name, value]),
  ) as TextSolution["variables"];

function diagnosisFields(diagnosis: Diagnosis | null): Pick<KuhnTucker, "conflict" | "direction"> {
  if (!diagnosis) return {};
  return diagnosis.cause === "infeasible"
    ? { conflict: diagnosis.conflict.map(({ label }) => typable(label)) }
    : { direction: byName(diagnosis.direction) };
}

/** The verdict as JSON. An empty radius is about the start here, and about the origin in words. */
export function kuhnTuckerFields(problem: Problem): KuhnTucker {
  const verdict = nearestPoint(systemOf(problem), startPoint(problem));
  const found = verdict.status === "found" ? verdict : undefined;
  const empty = verdict.status === "empty" ? verdict : undefined;
  const lost = empty?.proved ? 0 : Math.ceil(norm(startPoint(problem)));
  return {
    status: verdict.status,
    nearest: verdict.point && [...verdict.point],
    dimension: found?.basis.length ?? null,
    unique: found && inOwnVariables(problem, found).unique,
    exact: found?.exact,
    approximate: found?.approximate,
    radius: empty && Math.max(0, empty.radius - lost),
    proved: empty?.proved,
    cause: empty?.cause,
    ...diagnosisFields(diagnosisOf(problem)),
  };
}

export const answerFields = ({ variables, objective, multipliers }: Answer) =>
  ({
    variables: byName(variables),
    objective,
    multipliers:
      multipliers &&
      Object.fromEntries(multipliers.map(({ label, value }) => [typable(label), value])),
  }) as Pick<TextSolution, "variables" | "objective" | "multipliers">;

/** Where a text is scaled: the factors of the problem that `v` and the steps belong to. */
export function scalingFields(problem: Problem): Pick<TextSolution, "scaling"> {
  const sourceMap = sourceMapOf(problem);
  if (!sourceMap || !isScaled(problem)) return {};
  return { scaling: { objective: sourceMap.objectiveScale, rows: [...sourceMap.rowScales] } };
}

/** At the point of Z nearest to the start where there is one, and else at the run's answer (x, v*). */
export function typedFields(problem: Problem, x: Vec, v: Vec) {
  if (!sourceMapOf(problem)) return null;
  const kuhnTucker = kuhnTuckerFields(problem);
  const answer = answerAt(problem, kuhnTucker.nearest ?? [...x, ...v]);
  return answer && { ...answerFields(answer), ...scalingFields(problem), kuhnTucker };
}
