// Fills the parameter map from coarse to fine, on workers of its own.
import { create } from "zustand";
import { clamp, range } from "../math/vector";
import { inclusionKey, type Problem } from "../problem/problem";
import { MAP_SIZE, type MapKind } from "../solver/sweep";
import { untilPause } from "./pauses";
import { useLab } from "./store";
import { connect } from "./workers";

export interface ParameterMap {
  key: string;
  /** Packed endings by cell; NaN until known. */
  endings: Float64Array;
  known: number;
}

export const useMap = create<{ map: ParameterMap | null }>(() => ({ map: null }));

export const CELLS = MAP_SIZE ** 2;
export const BLOCK_SIZES = [16, 8, 4, 2, 1];

/** The cell that stands for a whole block of cells until they are known themselves. */
export function blockCell(cell: number, size: number): number {
  const middle = (index: number) => index - (index % size) + (size >> 1);
  return middle(Math.floor(cell / MAP_SIZE)) * MAP_SIZE + middle(cell % MAP_SIZE);
}

const ORDER = [
  ...new Set(BLOCK_SIZES.flatMap((size) => range(CELLS).map((cell) => blockCell(cell, size)))),
];
const COARSE = (MAP_SIZE / BLOCK_SIZES[0]) ** 2;
const BATCH = 1024;
/** Milliseconds between pictures of a map that is filling. */
const REPAINT = 120;

/** Two cores are left to the page and the run. */
const workers = range(clamp((navigator.hardwareConcurrency ?? 2) - 2, 1, 3)).map(connect);
const busy = workers.map(() => Promise.resolve());

/** Equal for problems with the same map. γ and μ are its axes, so it does not depend on them. */
export const mapKey = (problem: Problem, kind: MapKind): string =>
  JSON.stringify([
    kind,
    kind === "gammaMu" && problem.lambda,
    problem.start,
    problem.tolerance,
    problem.maxIterations,
  ]) + inclusionKey(problem);

/** Starts on a map, and returns what cancels it. */
export function fillMap(problem: Problem, kind: MapKind): () => void {
  const key = mapKey(problem, kind);
  const shown = useMap.getState().map;
  const endings = shown?.key === key ? shown.endings.slice() : new Float64Array(CELLS).fill(NaN);
  let known = shown?.key === key ? shown.known : 0;
  let next = 0;
  let cancelled = false;
  let shownAt = -Infinity;
  const pause = untilPause();

  async function work(worker: (typeof workers)[number]): Promise<void> {
    let cells: number[] = [];
    await pause;
    while (!cancelled && (cells.length > 0 || next < CELLS)) {
      // While something is dragged, the coarse map is all that is worth the stage's time.
      if (known >= COARSE && useLab.getState().gesture) {
        await untilPause();
        continue;
      }
      if (cells.length === 0)
        cells = ORDER.slice(next, (next += clamp(next, COARSE, BATCH))).filter((cell) =>
          Number.isNaN(endings[cell]),
        );
      if (cells.length === 0) continue;
      const batch = Int32Array.from(cells);
      const results = await worker.ask((remote) => remote.sweep(problem, kind, batch));
      if (!results || cancelled) return;
      results.forEach((ending, i) => (endings[cells[i]] = ending));
      cells = cells.slice(results.length);
      known += results.length;
      if (known > COARSE && known < CELLS && performance.now() - shownAt < REPAINT) continue;
      shownAt = performance.now();
      useMap.setState({ map: { key, endings: endings.slice(), known } });
    }
  }

  // A worker first finishes its slice of the map before; requests never pile up behind it.
  workers.forEach((worker, i) => (busy[i] = busy[i].then(() => work(worker))));
  return () => void (cancelled = true);
}
