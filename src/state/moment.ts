// What the figures show just now, gathered from the stores.
import { useSyncExternalStore } from "react";
import { lastResults } from "../math/memo";
import { greatest } from "../math/vector";
import type { View } from "../problem/document";
import type { Moment } from "../figures/figure";
import { nearestRows } from "../kuhnTucker/measure";
import { stepAt } from "../solver/run";
import { systemOf } from "../solver/system";
import { comparedOf, entriesOf, useComparisons, type Compared } from "./comparisons";
import { usePlayer } from "./player";
import { useResults } from "./results";
import { useLab } from "./store";

type Results = ReturnType<typeof useResults.getState>;

export interface LiveMoment extends Moment {
  comparisons: readonly Compared[];
}

const rowsOf = lastResults(1, nearestRows);
const stepOf = lastResults(1, stepAt);

function nearestAt(
  { survey, measures, focus }: Results,
  dim: number,
  n: number,
): Moment["nearest"] {
  if (survey?.status !== "found") return null;
  if (survey.basis.length === 0) return { point: survey.anchor, exact: true };
  const known = [...(focus ? [focus] : []), ...(measures ? rowsOf(measures.nearest, dim) : [])];
  const row = greatest(known, (candidate) => -Math.abs(candidate.n - n));
  return { point: row?.point ?? survey.anchor, exact: row?.n === n };
}

const assemble = lastResults(
  2,
  (
    results: Results,
    view: View,
    progress: number,
    comparisons: readonly Compared[],
  ): LiveMoment | null => {
    const { solved, survey, measures } = results;
    if (!solved) return null;
    const { problem, byHand, run } = solved;
    const step = stepOf(run, Math.min(view.step, run.iterations));
    const nearest = nearestAt(results, run.dim, step.n);
    return {
      problem,
      picks: byHand.picks,
      system: systemOf(problem),
      run,
      step,
      view,
      progress,
      survey,
      nearest,
      witness: measures?.witness ?? null,
      comparisons,
    };
  },
);

/** The view that went with the run on screen, for the instant before a new document's run comes. */
let shownView: View | null = null;

function currentMoment(animated = true): LiveMoment | null {
  const results = useResults.getState();
  const { document, opened } = useLab.getState();
  if (!results.solved) return null;
  const { problem } = results.solved;
  const fits = document.view.slice.every((i) => i < (results.solved?.run.dim ?? 0));
  if (!shownView || (fits && (problem === document.problem || results.solved.opened === opened)))
    shownView = document.view;
  const { results: companions, preview } = useComparisons.getState();
  const comparisons = comparedOf(
    entriesOf(problem, document.pins, document.rivals, preview),
    companions,
  );
  return assemble(results, shownView, animated ? usePlayer.getState().progress : 1, comparisons);
}

function subscribe(listener: () => void): () => void {
  const stops = [useLab, useResults, useComparisons, usePlayer].map((store) =>
    store.subscribe(listener),
  );
  return () => stops.forEach((stop) => stop());
}

/** Only an `animated` moment changes within a phase. */
export const useMoment = (animated = false): LiveMoment | null =>
  useSyncExternalStore(subscribe, () => currentMoment(animated));
