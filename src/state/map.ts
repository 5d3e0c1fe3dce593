// Fills the parameter map from coarse to fine, on workers of its own.
import { createStore } from "zustand";
import { clamp, range } from "../math/vector";
import type { Bound } from "../solver/map/bound";
import { MAP_SIZE } from "../solver/map/grid";
import { quickestCells } from "../solver/map/quickest";
import { strideOf, type Records } from "../solver/map/records";
import type { MapJob } from "../worker/studies";
import type { Lab } from "./lab";
import { untilPause } from "./pauses";

export interface WantedMap extends MapJob {
  /** Equal for maps that differ only in their ranges. */
  subject: string;
}

export interface ParameterMap extends WantedMap, Records {
  known: number;
  /** Where the method's conditions end; null until that is known. */
  bounds: Bound[] | null;
  /** The best cell that is not quick by luck; null where that is not asked, and undefined until it is known. */
  steadiest?: number | null;
}

export const CELLS = MAP_SIZE ** 2;
export const BLOCK_SIZES = [16, 8, 4, 2, 1];

export const isComplete = ({ bounds, steadiest }: ParameterMap): boolean =>
  bounds !== null && steadiest !== undefined;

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
const REPAINT = 250;

function emptyMap(wanted: WantedMap): ParameterMap {
  const stride = strideOf(wanted.problem, wanted.grid);
  const rows = new Float64Array(CELLS * stride).fill(NaN);
  return { ...wanted, stride, rows, known: 0, bounds: null };
}

export function createMap(lab: Lab) {
  const { clock, editor } = lab;
  const store = createStore<{ map: ParameterMap | null }>(() => ({ map: null }));
  /** Two cores are left to the page and the run. */
  const workers = range(clamp(lab.workers.cores - 2, 1, 3)).map(lab.workers.connect);
  const busy = workers.map(() => Promise.resolve());

  /** Starts on a map, or goes on with the one on screen, and returns what cancels it. */
  function fillMap(
    wanted: WantedMap,
    show = (map: ParameterMap) => store.setState({ map }),
  ): () => void {
    const shown = store.getState().map;
    const map =
      shown?.key === wanted.key ? { ...shown, rows: shown.rows.slice() } : emptyMap(wanted);
    const { key, problem, grid, rows, stride } = map;
    const job = { key, problem, grid };
    let next = 0;
    let cancelled = false;
    let bounding = map.bounds !== null;
    let shownAt = -Infinity;
    const pause = untilPause(lab);

    function publish(): void {
      shownAt = clock.now();
      show({ ...map, rows: rows.slice() });
    }

    async function work(worker: (typeof workers)[number], until: number): Promise<void> {
      let cells: number[] = [];
      while (!cancelled && (cells.length > 0 || next < until)) {
        // While something is dragged, the coarse map is all that is worth the stage's time.
        // While the map itself is, the finer one that is being moved is the better picture.
        const { gesture, heldPane } = editor.getState();
        if (gesture && (map.known >= COARSE || heldPane === "map")) {
          await untilPause(lab);
          continue;
        }
        if (map.known >= COARSE && !bounding) {
          bounding = true;
          map.bounds = await worker.ask((remote) => remote.bounds(job));
          if (cancelled || !map.bounds) return;
          if (map.bounds.length > 0 || isComplete(map)) publish();
        }
        if (cells.length === 0)
          cells = ORDER.slice(next, (next += clamp(next, COARSE, BATCH))).filter((cell) =>
            Number.isNaN(rows[cell * stride]),
          );
        if (cells.length === 0) continue;
        const batch = Int32Array.from(cells);
        const results = await worker.ask((remote) => remote.sweep(job, batch));
        if (!results || cancelled) return;
        const done = results.length / stride;
        for (let i = 0; i < results.length; i++)
          rows[cells[Math.floor(i / stride)] * stride + (i % stride)] = results[i];
        cells = cells.slice(done);
        map.known += done;
        const isDue = map.known <= COARSE || map.known === CELLS || clock.now() - shownAt > REPAINT;
        if (done > 0 && isDue) publish();
      }
    }

    let starring = map.steadiest !== undefined;

    async function findStar(worker: (typeof workers)[number]): Promise<void> {
      if (cancelled || starring || map.known < CELLS) return;
      starring = true;
      const cells = quickestCells(grid, map);
      let found: number | null | undefined = cells.length > 0 ? undefined : null;
      while (found === undefined) {
        await untilPause(lab);
        const answer = await worker.ask((remote) => remote.star(job, cells));
        if (!answer || cancelled) return;
        ({ found } = answer);
      }
      map.steadiest = found;
      publish();
    }

    /** After the coarse map a worker has two requests, so that it goes on while the page is busy. */
    async function fill(worker: (typeof workers)[number]): Promise<void> {
      await pause;
      await work(worker, COARSE * workers.length);
      await Promise.all([work(worker, CELLS), work(worker, CELLS)]);
      await findStar(worker);
    }

    // A worker first finishes its slice of the map before; requests never pile up behind it.
    workers.forEach((worker, i) => (busy[i] = busy[i].then(() => fill(worker))));
    return () => void (cancelled = true);
  }

  /** The whole map, whether or not it is on screen. */
  function wholeMap(wanted: WantedMap, signal: AbortSignal): Promise<ParameterMap> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const take = (map: ParameterMap | null) => {
        if (map?.key !== wanted.key || !isComplete(map)) return;
        stop();
        resolve(map);
      };
      const stops = [store.subscribe(({ map }) => take(map)), fillMap(wanted, take)];
      const stop = () => stops.forEach((one) => one());
      signal.addEventListener("abort", () => {
        stop();
        reject(signal.reason);
      });
      take(store.getState().map);
    });
  }

  return {
    ...store,
    fill: fillMap,
    whole: wholeMap,
    /** Taking a cell may have to wait for a worker, and only the newest take counts. */
    takes: { newest: 0 },
  };
}
