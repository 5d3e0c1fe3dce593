// Why a typed problem has no solution, in the text's own names.
import { answerAt, type Answer } from "../language";
import { extentsOf } from "../language/analyse/constraints";
import { modelOf, type Model } from "../language/analyse/model";
import { axis, filled, type Vec } from "../math/vector";
import type { Work } from "../math/work";
import { systemOf } from "../methods/system";
import { boxOf } from "../operators/shapes/box";
import { dimension, type Block, type Problem } from "../problem/problem";
import { sourceMapOf } from "../problem/source";
import type { Span } from "../syntax/tree";
import { findConflict } from "./conflict";
import { findSet, hasSolution } from "./findSet";

/** Plain data. */
export type Diagnosis =
  | { cause: "infeasible"; conflict: { label: string; spans: readonly Span[] }[] }
  /** With `missingSigns` at least 0, the problem has a solution. The list may be empty. */
  | { cause: "unbounded"; direction: Answer["variables"]; missingSigns: string[] };

/** The variables with no lower bound, or else those of them that the direction lowers, if signs on them do. */
function* missingSignsOf(problem: Problem, model: Model, direction: Vec): Work<string[]> {
  const { A, B, L } = problem;
  const dim = direction.length;
  const comparisons = model.terms.flatMap(({ conditions }) => conditions);
  const extent = extentsOf([{ comparisons }], dim);
  const unsigned = model.variables
    .filter(({ coordinates }) =>
      coordinates.some((i) => extent({ linear: axis(dim, i), constant: 0 })[0] === -Infinity),
    )
    .map(({ name, coordinates }) => ({
      name,
      places: coordinates.map(
        (i) => sourceMapOf(problem)?.coordinates.indexOf(model.coordinates[i]) ?? i,
      ),
    }));
  const lowered = unsigned.filter(({ places }) => places.some((i) => direction[i] < 0));
  if (lowered.length === 0) return [];
  for (const variables of lowered.length < unsigned.length ? [unsigned, lowered] : [unsigned]) {
    const rows = variables.flatMap(({ places }) => places.map((i) => axis(dim, i)));
    const zeros = filled(rows.length);
    const signs: Block = {
      dim: rows.length,
      operator: { kind: "normalCone", set: boxOf(zeros, filled(rows.length, Infinity)) },
      shift: zeros,
    };
    if (yield* hasSolution(systemOf({ A, B: [...B, signs], L: [...L, ...rows] })))
      return variables.map(({ name }) => name);
  }
  return [];
}

/** Null where the problem has no text, is neither infeasible nor unbounded, or no more can be proved. */
export function* diagnose(problem: Problem): Work<Diagnosis | null> {
  if (!problem.source || !sourceMapOf(problem)) return null;
  const verdict = yield* findSet(systemOf(problem));
  if (verdict.status !== "empty" || !verdict.cause) return null;
  const direction = verdict.ray?.direction ?? filled(dimension(problem.A));
  const named = answerAt(problem, [...direction, ...filled(dimension(problem.B))]);
  if (!named) return null;
  const model = modelOf(problem.source.text, problem.source.dialect);
  if (verdict.ray) {
    const missingSigns = yield* missingSignsOf(problem, model, direction);
    return { cause: "unbounded", direction: named.variables, missingSigns };
  }
  const conflict = verdict.cause === "infeasible" && (yield* findConflict(model));
  return conflict
    ? { cause: "infeasible", conflict: conflict.map(({ label, spans }) => ({ label, spans })) }
    : null;
}
