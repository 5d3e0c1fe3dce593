import type { Vec } from "../math/vector";
import { isPapersMethod } from "../methods/start";
import { checkGuarantees, type Guarantees } from "../solver/guarantees";
import { checkMonotonicity, type Monotonicity } from "../solver/methodGuarantees";
import { pointAt, sampledSteps, type Run } from "../solver/run";
import type { System } from "../methods/system";
import type { Work } from "../math/work";
import type { NearestTable } from "./nearestTable";
import { dataSizeOf } from "./numeric/components";
import { projectOnto } from "./projection";
import type { FoundSet } from "./verdict";

/** Steps are measured at ever smaller strides, so that interrupted work still gives a whole curve. */
const GAPS = [32, 8, 2, 1];

/** A run's distances from Z. */
export interface Measures {
  nearest: NearestTable;
  watched: Vec | null;
  guarantees: Guarantees | null;
  /** In its place, for any other method than the paper's. */
  monotonicity: Monotonicity | null;
  complete: boolean;
}

export function* findNearest(
  system: System,
  set: FoundSet,
  trail: Run,
  steps: Iterable<number>,
  rows: number[] = [],
): Work<NearestTable> {
  for (const n of steps) {
    const z = pointAt(trail, n);
    const point = z.every(Number.isFinite) && (yield* projectOnto(system, set, z));
    if (point) rows.push(n, ...point);
    yield;
  }
  return Float64Array.from(rows);
}

/** Measures a run, the step in focus first. `soFar` tells what is known if the work is dropped. */
export function measureRun(
  system: System,
  set: FoundSet,
  run: Run,
  focus: number,
  asked: Vec | null,
) {
  const rows: number[] = [];
  const known: Omit<Measures, "nearest"> = {
    watched: null,
    guarantees: null,
    monotonicity: null,
    complete: false,
  };
  const soFar = (): Measures => ({ ...known, nearest: Float64Array.from(rows) });
  function* work(): Work<Measures> {
    const first = Math.min(focus, run.iterations);
    yield* findNearest(system, set, run, [first], rows);
    const nearestToStart = yield* projectOnto(system, set, pointAt(run, 0));
    const watched = (known.watched = asked
      ? yield* projectOnto(system, set, asked)
      : nearestToStart);
    yield;
    if (watched && !isPapersMethod(run)) {
      known.monotonicity = yield* checkMonotonicity(system, run, watched, set.error);
    } else if (watched && nearestToStart) {
      known.guarantees = checkGuarantees(
        system,
        run,
        [watched, ...set.samples],
        watched,
        nearestToStart,
        dataSizeOf(system),
      );
    }
    const steps = sampledSteps(run.iterations);
    const spread = new Set([
      run.iterations,
      ...GAPS.flatMap((gap) => steps.filter((_, i) => i % gap === 0)),
    ]);
    spread.delete(first);
    yield* findNearest(system, set, run, spread, rows);
    known.complete = true;
    return soFar();
  }
  return { work: work(), soFar };
}
