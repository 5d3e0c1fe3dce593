import type { Problem } from "../problem/problem";
import { running, sampledSteps, type Run } from "../solver/run";
import { systemOf } from "../methods/system";
import type { Work } from "../math/work";
import { findNearest } from "./measure";
import type { NearestTable } from "./nearestTable";
import type { Verdict } from "./verdict";

/** A compared run, to be shown beside the main one. */
export interface Companion {
  trail: Run;
  nearest: NearestTable;
}

export function* runCompanion(problem: Problem, verdict: Verdict | null): Work<Companion> {
  const trail = yield* running(problem);
  if (verdict?.status !== "found") return { trail, nearest: new Float64Array() };
  return {
    trail,
    nearest: yield* findNearest(systemOf(problem), verdict, trail, sampledSteps(trail.iterations)),
  };
}
