import type { Rival } from "../problem/document";
import type { Problem, RunSettings } from "../problem/problem";
import { runRival } from "../solver/rivals";
import { sampledSteps, type Run } from "../solver/run";
import { systemOf } from "../methods/system";
import type { Work } from "../math/work";
import { findNearest } from "./measure";
import type { NearestTable } from "./nearestTable";
import type { Verdict } from "./verdict";

/** A pinned run or a rival method, to be shown beside the current run. */
export interface Companion {
  trail: Run;
  nearest: NearestTable;
}

export function* runCompanion(
  problem: Problem,
  entry: RunSettings | Rival,
  verdict: Verdict | null,
): Work<Companion> {
  const trail = yield* runRival(problem, entry);
  if (verdict?.status !== "found") return { trail, nearest: new Float64Array() };
  return {
    trail,
    nearest: yield* findNearest(systemOf(problem), verdict, trail, sampledSteps(trail.iterations)),
  };
}
