import { distance, slice, type Vec } from "../math/vector";
import { checkPromises, type Promises } from "../solver/promises";
import { pointAt, sampledSteps, type Run, type Trail } from "../solver/run";
import { nearestIn, type FoundSet } from "./survey";
import type { System } from "../solver/system";
import type { Work } from "../solver/work";

/** P_Z(zₙ) for some n. A row holds n and then the point. */
export type NearestTable = Float64Array<ArrayBuffer>;

/** A run, held against Z. */
export interface Measures {
  nearest: NearestTable;
  witness: Vec | null;
  promises: Promises | null;
  complete: boolean;
}

export function nearestRows(table: NearestTable, dim: number): { n: number; point: Vec }[] {
  const rows = [];
  for (let at = 0; at < table.length; at += dim + 1)
    rows.push({ n: table[at], point: slice(table, at + 1, dim) });
  return rows.sort((a, b) => a.n - b.n);
}

/** Pairs of n and dist(zₙ, Z). */
export const distancesOf = (trail: Trail, table: NearestTable): [number, number][] =>
  nearestRows(table, trail.dim).map(({ n, point }) => [n, distance(pointAt(trail, n), point)]);

export function* findNearest(
  system: System,
  set: FoundSet,
  trail: Trail,
  steps: Iterable<number>,
  rows: number[] = [],
): Work<NearestTable> {
  for (const n of steps) {
    const z = pointAt(trail, n);
    const point = z.every(Number.isFinite) && nearestIn(system, set, z);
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
  watched: Vec | null,
) {
  const rows: number[] = [];
  const known: Omit<Measures, "nearest"> = { witness: null, promises: null, complete: false };
  const soFar = (): Measures => ({ ...known, nearest: Float64Array.from(rows) });
  function* work(): Work<Measures> {
    const first = Math.min(focus, run.iterations);
    yield* findNearest(system, set, run, [first], rows);
    const nearestToStart = nearestIn(system, set, pointAt(run, 0));
    const witness = (known.witness = watched ? nearestIn(system, set, watched) : nearestToStart);
    yield;
    if (witness && nearestToStart) {
      known.promises = checkPromises(system, run, [witness, ...set.cloud], witness, nearestToStart);
    }
    // From both ends and then ever finer, so that work dropped early still gives a whole curve.
    const steps = sampledSteps(run.iterations);
    const spread = new Set([
      run.iterations,
      ...[32, 8, 2, 1].flatMap((gap) => steps.filter((_, i) => i % gap === 0)),
    ]);
    spread.delete(first);
    yield* findNearest(system, set, run, spread, rows);
    known.complete = true;
    return soFar();
  }
  return { work: work(), soFar };
}
