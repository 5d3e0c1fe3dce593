// Proposition 3.2 with a person choosing the graph points.
import { add, type Vec } from "../math/vector";
import { LAST_PHASE, NO_PICKS, type ByHand } from "../problem/document";
import type { Problem } from "../problem/problem";
import { runProblem, stepAt } from "../solver/run";

import { edit, useLab } from "./store";

/** What the algorithm would pick after the given picks: a good place to start from. */
function suggestion(problem: Problem, picks: readonly Vec[]): Vec {
  const run = runProblem({ ...problem, maxIterations: picks.length }, { picks, picking: false });
  const { a, b, aStar, bStar } = stepAt(run, run.iterations);
  return add([...a, ...b], [...aStar, ...bStar]);
}

function setByHand(byHand: ByHand): void {
  const step = Math.max(0, byHand.picks.length - (byHand.picking ? 1 : 0));
  edit((document) => ({
    ...document,
    byHand,
    view: { ...document.view, step, phase: LAST_PHASE },
  }));
}

/** Takes the step being picked, if any, and starts on the next. */
export function pickNext(): void {
  const { problem, byHand } = useLab.getState().document;
  setByHand({ picks: [...byHand.picks, suggestion(problem, byHand.picks)], picking: true });
}

const picksTaken = () => {
  const { picks, picking } = useLab.getState().document.byHand;
  return picking ? picks.slice(0, -1) : picks;
};

export const takeBackStep = (): void => setByHand({ picks: picksTaken(), picking: true });
export const handOver = (): void => setByHand({ picks: picksTaken(), picking: false });
export const clearPicks = (): void => setByHand(NO_PICKS);
