// Proposition 3.2 with a person choosing the graph points.
import { LAST_PHASE, NO_PICKS, type ByHand } from "../problem/document";
import type { Lab } from "./lab";

function setByHand(lab: Lab, byHand: ByHand): void {
  const step = Math.max(0, byHand.picks.length - (byHand.picking ? 1 : 0));
  lab.editor.edit((document) => ({
    ...document,
    byHand,
    view: { ...document.view, step, phase: LAST_PHASE },
  }));
}

/** Takes the step being picked, if any, and starts on the next. */
export async function pickNext(lab: Lab): Promise<void> {
  const { problem, byHand } = lab.editor.getState().document;
  const pick = await lab.workers.runner.ask((remote) => remote.suggestPick(problem, byHand.picks));
  const now = lab.editor.getState().document;
  if (pick && now.problem === problem && now.byHand === byHand)
    setByHand(lab, { picks: [...byHand.picks, pick], picking: true });
}

const picksTaken = (lab: Lab) => {
  const { picks, picking } = lab.editor.getState().document.byHand;
  return picking ? picks.slice(0, -1) : picks;
};

export const takeBackStep = (lab: Lab): void =>
  setByHand(lab, { picks: picksTaken(lab), picking: true });
export const resumeAlgorithm = (lab: Lab): void =>
  setByHand(lab, { picks: picksTaken(lab), picking: false });
export const clearPicks = (lab: Lab): void => setByHand(lab, NO_PICKS);
