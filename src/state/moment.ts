// What the page shows just now, gathered from the document and the workers' results.
import { greatest } from "d3";
import { create } from "zustand";
import type { Moment } from "../figures/figure";
import type { Measures } from "../kuhnTucker/measure";
import { nearestRows } from "../kuhnTucker/nearestTable";
import { lastResults } from "../math/memo";
import { DEFAULT_VIEW, sameBlockSizes, type View } from "../problem/document";
import type { Problem } from "../problem/problem";
import { stepAt } from "../solver/run";
import { systemOf } from "../methods/system";
import type { Compared } from "./comparisons";
import { usePlayer } from "./player";
import { isCurrent, useResults, type Solved } from "./results";
import { useLab } from "./store";

type Results = ReturnType<typeof useResults.getState>;

export interface LiveMoment extends Moment {
  comparisons: readonly Compared[];
  measures: Measures | null;
  /** Which opening of a document this is: figures start afresh when it changes. */
  opened: number;
}

interface Moments {
  /** Follows every move of a drag, and every frame of a phase. */
  live: LiveMoment | null;
  /** The same with its phase complete. */
  still: LiveMoment | null;
  /** Whether the document has changed and its run is still to come. In a drag that is always so. */
  waiting: boolean;
}

export const useMoments = create<Moments>(() => ({ live: null, still: null, waiting: true }));

export const useLiveMoment = <Part>(select: (moment: LiveMoment | null) => Part): Part =>
  useMoments(({ live }) => select(live));
export const useWaiting = (): boolean => useMoments(({ waiting }) => waiting);

const NONE: readonly Compared[] = [];

/** `comparisons` loads after the first picture, and sets this whenever it has another result. */
export const useCompared = create<{ comparedOn(problem: Problem): readonly Compared[] }>(() => ({
  comparedOn: () => NONE,
}));

const rowsOf = lastResults(1, nearestRows);
const stepOf = lastResults(1, stepAt);

function nearestAt(
  { verdict, measures, focus }: Results,
  dim: number,
  n: number,
): Moment["nearest"] {
  if (verdict?.status !== "found") return null;
  if (verdict.basis.length === 0) return { point: verdict.anchor, exact: true };
  const known = [...(focus ? [focus] : []), ...(measures ? rowsOf(measures.nearest, dim) : [])];
  const row = greatest(known, (candidate) => -Math.abs(candidate.n - n));
  return { point: row?.point ?? verdict.anchor, exact: row?.n === n };
}

const assemble = lastResults(
  1,
  (results: Results, solved: Solved, view: View, comparisons: readonly Compared[]): LiveMoment => {
    const { verdict, measures } = results;
    const { problem, byHand, run, opened } = solved;
    const step = stepOf(run, Math.min(view.step, run.iterations));
    return {
      problem,
      picks: byHand.picks,
      system: systemOf(problem),
      run,
      step,
      view,
      progress: 1,
      verdict,
      nearest: nearestAt(results, run.dim, step.n),
      watched: measures?.watched ?? null,
      comparisons,
      measures,
      opened,
    };
  },
);

const atProgress = lastResults(1, (moment: LiveMoment, progress: number) =>
  progress === 1 ? moment : { ...moment, progress },
);

function gather(): LiveMoment | null {
  const results = useResults.getState();
  const { solved } = results;
  if (!solved) return null;
  const { document, opened } = useLab.getState();
  const { problem } = solved;
  // Until another document's run comes, the run on screen keeps the view that went with it.
  const fits = solved.opened === opened && sameBlockSizes(problem, document.problem);
  const view = fits ? document.view : (useMoments.getState().still?.view ?? DEFAULT_VIEW);
  return assemble(results, solved, view, useCompared.getState().comparedOn(problem));
}

export function startGatheringMoments(): void {
  function update() {
    const moment = gather();
    const { gesture } = useLab.getState();
    useMoments.setState({
      still: moment,
      live: moment && atProgress(moment, usePlayer.getState().progress),
      waiting: !gesture && !isCurrent(useResults.getState().solved),
    });
  }
  for (const store of [useLab, useResults, useCompared, usePlayer]) store.subscribe(update);
}
