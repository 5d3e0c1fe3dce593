// Proposition 3.2 with a person choosing the graph points.
import { range } from "../math/vector";
import { LAST_PHASE, NO_PICKS, type ByHand, type Picks } from "../problem/document";
import type { Lab } from "./lab";
import { panesOf } from "./rooms";

function setByHand(lab: Lab, byHand: ByHand): void {
  const step = Math.max(0, byHand.picks.length - (byHand.picking ? 1 : 0));
  lab.editor.edit((document) => ({
    ...document,
    byHand,
    view: { ...document.view, step, phase: LAST_PHASE },
  }));
}

function showsBlocks(lab: Lab): boolean {
  const moment = lab.moments.getState().still;
  return !!moment && panesOf(moment).includes("blocks");
}

/** Takes the step being picked, if any, and starts on the next; or on the current one, if that is later. */
export async function pickNext(lab: Lab): Promise<void> {
  const { problem, byHand, view } = lab.editor.getState().document;
  const current = Math.min(view.step, lab.results.getState().solved?.run.iterations ?? 0);
  const before = range(Math.max(current, byHand.picks.length)).map((n) => byHand.picks[n] ?? null);
  // Beside the pane of blocks a step begins with the old points, and the person refreshes some.
  const keeps = before.length > 0 && showsBlocks(lab);
  const pick = await lab.workers.runner.ask((remote) => remote.suggestPick(problem, before, keeps));
  const now = lab.editor.getState().document;
  if (!pick || now.problem !== problem || now.byHand !== byHand) return;
  setByHand(lab, { picks: [...before, pick], picking: true });
  // An enlarged pane would hide one of the two handles.
  if (!byHand.picking) lab.editor.look({ enlarged: null });
}

/** Up to the last pick whose step was taken. */
function picksTaken(lab: Lab): Picks {
  const { picks, picking } = lab.editor.getState().document.byHand;
  const taken = picking ? picks.slice(0, -1) : picks;
  return taken.slice(0, taken.findLastIndex(Boolean) + 1);
}

export const takeBackStep = (lab: Lab): void =>
  setByHand(lab, { picks: picksTaken(lab), picking: true });
export const resumeAlgorithm = (lab: Lab): void =>
  setByHand(lab, { picks: picksTaken(lab), picking: false });
export const clearPicks = (lab: Lab): void => setByHand(lab, NO_PICKS);
