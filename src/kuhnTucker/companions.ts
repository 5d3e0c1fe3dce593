import type { Rival } from "../problem/document";
import type { Problem, RunSettings } from "../problem/problem";
import { findNearest, type NearestTable } from "./measure";
import { runRival } from "../solver/rivals";
import { runProblem, sampledSteps, type Trail } from "../solver/run";
import type { Survey } from "./survey";
import { systemOf } from "../solver/system";
import type { Work } from "../solver/work";

/** A pinned run or a rival method, to be shown beside the current run. */
export interface Companion {
  trail: Trail;
  nearest: NearestTable;
}

export function* runCompanion(
  problem: Problem,
  entry: RunSettings | Rival,
  survey: Survey | null,
): Work<Companion> {
  const trail =
    "method" in entry ? yield* runRival(problem, entry) : runProblem({ ...problem, ...entry });
  if (survey?.status !== "found") return { trail, nearest: new Float64Array() };
  return {
    trail,
    nearest: yield* findNearest(systemOf(problem), survey, trail, sampledSteps(trail.iterations)),
  };
}
