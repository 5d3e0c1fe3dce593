// The long work of the Parameters room. Each call goes on with it for a slice of time.
import { setNumber } from "../language/report/edits";
import { keyedCache } from "../math/memo";
import type { MethodSettings, Problem } from "../problem/problem";
import { boundsOf } from "../solver/map/bound";
import type { Grid } from "../solver/map/grid";
import type { RankedCells } from "../solver/map/quickest";
import { Sweep } from "../solver/map/sweep";
import type { Costs } from "../solver/run";
import { findShortcut, type Shortcut } from "../solver/shortcut";
import { endingsOverSpread } from "../solver/spread";
import { tune } from "../solver/tune";
import type { Work } from "../math/work";

/** Milliseconds after which a call answers: short enough that a newer map does not wait. */
const SLICE = 8;

/** Equal keys mean the same map. */
export interface MapJob {
  key: string;
  problem: Problem;
  grid: Grid;
}

interface MapAtWork {
  sweep: Sweep;
  /** A cell of long runs may take several calls. */
  pending: Map<number, { row: Float64Array; work: Work<void> }>;
  star: ReturnType<typeof searcher<number>> | null;
}

/** A search that goes on only while it is asked to. It may yield the share that is done. */
function searcher<Found>() {
  let search: Generator<number | void, Found | null, void> | null = null;
  return {
    begin: (next: typeof search): void => void (search = next),
    /** What was found comes with the last answer. It is null where nothing will do. */
    goOn(): { share: number; found?: Found | null } {
      for (const end = performance.now() + SLICE; ;) {
        const step = search?.next() ?? { done: true, value: null };
        if (step.done) return { share: 1, found: step.value };
        if (performance.now() > end) return { share: step.value ?? 0 };
      }
    },
  };
}

export function createStudies() {
  /** The map on screen, and one that is being exported. */
  const maps = keyedCache<MapAtWork>(2);
  const mapOf = ({ key, problem, grid }: MapJob) =>
    maps(key, () => ({
      sweep: new Sweep(problem, grid, setNumber),
      pending: new Map(),
      star: null,
    }));

  /** The rows of as many of the cells as a slice allows, which may be none. */
  function sweepCells(job: MapJob, cells: Int32Array): Float64Array<ArrayBuffer> {
    const { sweep, pending } = mapOf(job);
    const { stride } = sweep;
    const rows = new Float64Array(cells.length * stride);
    const fresh = new Float64Array(stride);
    const end = performance.now() + SLICE;
    for (const [done, cell] of cells.entries()) {
      const { row, work } = pending.get(cell) ?? {
        row: fresh,
        work: sweep.run(cell, fresh.fill(NaN), 0),
      };
      pending.delete(cell);
      while (!work.next().done)
        if (performance.now() > end) {
          pending.set(cell, { row, work });
          return rows.slice(0, done * stride);
        }
      rows.set(row, done * stride);
    }
    return rows;
  }

  const boundsOn = (job: MapJob) => boundsOf(mapOf(job).sweep);

  function starOn(job: MapJob, cells: RankedCells) {
    const map = mapOf(job);
    if (!map.star) (map.star = searcher<number>()).begin(map.sweep.steadiest(cells));
    const answer = map.star.goOn();
    if (answer.found !== undefined) map.star = null;
    return answer;
  }

  const tuning = searcher<MethodSettings>();
  const shortcut = searcher<Shortcut>();

  return {
    ...{ sweepCells, boundsOn, starOn, endingsOverSpread },
    beginTuning: (problem: Problem, settings: MethodSettings) =>
      tuning.begin(tune(problem, settings)),
    goOnTuning: tuning.goOn,
    beginShortcut: (problem: Problem, run: Costs) => shortcut.begin(findShortcut(problem, run)),
    goOnShortcut: shortcut.goOn,
  };
}
