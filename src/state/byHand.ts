// Proposition 3.2 with a person choosing the graph points.
import { LAST_PHASE, NO_PICKS, type ByHand } from "../problem/document";
import { edit, useLab } from "./store";
import { runner } from "./workers";

function setByHand(byHand: ByHand): void {
  const step = Math.max(0, byHand.picks.length - (byHand.picking ? 1 : 0));
  edit((document) => ({
    ...document,
    byHand,
    view: { ...document.view, step, phase: LAST_PHASE },
  }));
}

/** Takes the step being picked, if any, and starts on the next. */
export async function pickNext(): Promise<void> {
  const { problem, byHand } = useLab.getState().document;
  const pick = await runner.ask((remote) => remote.suggestPick(problem, byHand.picks));
  const now = useLab.getState().document;
  if (pick && now.problem === problem && now.byHand === byHand)
    setByHand({ picks: [...byHand.picks, pick], picking: true });
}

const picksTaken = () => {
  const { picks, picking } = useLab.getState().document.byHand;
  return picking ? picks.slice(0, -1) : picks;
};

export const takeBackStep = (): void => setByHand({ picks: picksTaken(), picking: true });
export const handOver = (): void => setByHand({ picks: picksTaken(), picking: false });
export const clearPicks = (): void => setByHand(NO_PICKS);
