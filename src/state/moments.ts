// What the page shows just now, gathered from the document and the workers' results.
import { greatest } from "d3";
import { createStore } from "zustand";
import type { Moment } from "../figures/figure";
import type { Measures } from "../kuhnTucker/measure";
import { nearestRows } from "../kuhnTucker/nearestTable";
import { lastResults } from "../math/memo";
import { lastPhaseOf } from "../methods/phases";
import { DEFAULT_VIEW, sameBlockSizes, type View } from "../problem/document";
import { stepAt } from "../solver/run";
import { systemOf } from "../methods/system";
import type { Compared } from "./comparisons";
import type { Lab } from "./lab";
import type { Results, Solved } from "./results";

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

export function createMoments(lab: Lab) {
  const store = createStore<Moments>(() => ({ live: null, still: null, waiting: true }));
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
    (
      results: Results,
      solved: Solved,
      view: View,
      comparisons: readonly Compared[],
      language: Moment["language"],
    ): LiveMoment => {
      const { verdict, measures } = results;
      const { problem, byHand, run, opened } = solved;
      const lastPhase = lastPhaseOf(run);
      const step = stepOf(run, Math.min(view.step, run.iterations));
      return {
        problem,
        language,
        picks: byHand.picks,
        system: systemOf(problem),
        run,
        step,
        view: view.phase > lastPhase ? { ...view, phase: lastPhase } : view,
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
    const results = lab.results.getState();
    const { solved } = results;
    if (!solved) return null;
    const { document, opened } = lab.editor.getState();
    const { problem } = solved;
    // Until another document's run comes, the run on screen keeps the view that went with it.
    const fits =
      solved.opened === opened &&
      sameBlockSizes(problem, document.problem) &&
      lastPhaseOf(problem) === lastPhaseOf(document.problem);
    const view = fits ? document.view : (store.getState().still?.view ?? DEFAULT_VIEW);
    return assemble(
      results,
      solved,
      view,
      lab.comparisons.comparedOn(problem),
      lab.language.getState().part,
    );
  }

  function update() {
    const moment = gather();
    const { gesture } = lab.editor.getState();
    store.setState({
      still: moment,
      live: moment && atProgress(moment, lab.player.getState().progress),
      waiting: !gesture && !lab.results.isCurrent(lab.results.getState().solved),
    });
  }

  for (const slice of [lab.editor, lab.results, lab.comparisons, lab.player, lab.language])
    slice.subscribe(update);

  return store;
}
