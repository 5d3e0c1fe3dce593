// The answer to a text in its own names, as the library and the command line both give it.
import { nearestPoint } from "../kuhnTucker/findSet";
import { answerAt, type Answer } from "../language";
import type { Vec } from "../math/vector";
import { startPoint, type Problem } from "../problem/problem";
import { namingOf } from "../problem/source";
import { systemOf } from "../solver/system";
import type { TextSolution } from "./types";

export const typable = (label: string): string => label.replaceAll("≤", "<=").replaceAll("≥", ">=");

export const answerFields = ({ variables, objective, multipliers }: Answer) =>
  ({
    variables: Object.fromEntries(variables.map(({ name, value }) => [name, value])),
    objective,
    multipliers:
      multipliers &&
      Object.fromEntries(multipliers.map(({ label, value }) => [typable(label), value])),
  }) as Pick<TextSolution, "variables" | "objective" | "multipliers">;

/** At the point of Z nearest to the start where there is one, and else at the run's answer (x, v*). */
export function typedFields(problem: Problem, x: Vec, v: Vec) {
  if (!namingOf(problem)) return null;
  const nearest = nearestPoint(systemOf(problem), startPoint(problem)).point;
  const answer = answerAt(problem, nearest ?? [...x, ...v]);
  return answer && answerFields(answer);
}
