// What a person can do with rooms and panes. All of it is kept in the link, and none is undone.

import { sideFigures } from "../figures/catalogue";
import { systemOf } from "../methods/system";
import type { Room, View } from "../problem/document";
import type { Lab } from "./lab";
import { inRoom, panesOf, panesShown, roomOf, USUAL_PANES, withPaneReplaced } from "./rooms";

function looking(lab: Lab) {
  const { problem, view } = lab.editor.getState().document;
  return { problem, view, system: systemOf(problem) };
}

export const enterRoom = (lab: Lab, room: Room): void =>
  lab.editor.look(inRoom(looking(lab), room));

/** Changes the panes of the open room. An empty list brings back the usual ones. */
export function arrangePanes(lab: Lab, change: (panes: string[]) => string[]): void {
  const now = looking(lab);
  const room = roomOf(now);
  const shown = panesShown(now, lab.editor.getState().document.byHand.picking);
  const chosen = change(shown);
  const added = chosen.slice(1).find((id) => !shown.includes(id));
  // Where panes take turns, it is the new one's.
  const enlarged = (lab.screen.getState().panesTakeTurns && added) || null;
  const others = Object.entries(now.view.panes).filter(([name]) => name !== room);
  const panes = Object.fromEntries(chosen.length > 0 ? [...others, [room, chosen]] : others);
  lab.editor.look({ room, panes, enlarged, ...(room === "steps" && { tab: "main" }) });
}

export function replacePane(lab: Lab, old: string, id: string): void {
  const { enlarged } = looking(lab).view;
  arrangePanes(lab, (panes) => withPaneReplaced(panes, old, id));
  if (enlarged) lab.editor.look({ enlarged: id });
}

export const enlarge = (lab: Lab, id: string | null): void => lab.editor.look({ enlarged: id });

const PROOFS = ["why", "triangle"];

/**
 * Puts a proof's pane beside the leading one, or takes it away. Usual panes make room for it, and
 * come back when it goes. A person's own arrangement loses nothing.
 */
export function toggleProof(lab: Lab, id: "why" | "triangle"): void {
  const now = looking(lab);
  const usual = panesOf({ ...now, view: { ...now.view, panes: {} } });
  const shown = panesOf(now);
  const opens = !shown.includes(id);
  const panes = opens ? shown.toSpliced(1, 0, id) : shown.filter((pane) => pane !== id);
  const [proofs, others] = [true, false].map((is) =>
    panes.filter((pane) => PROOFS.includes(pane) === is),
  );
  const isUsual = panes[0] === usual[0] && others.every((pane, i) => pane === usual[i]);
  const withUsual = proofs.length > 0 ? usual.toSpliced(1, 0, ...proofs).slice(0, USUAL_PANES) : [];
  arrangePanes(lab, () => (isUsual ? withUsual : panes));
  // On a small stage the bars stand beneath any pane, but the triangle must take its turn.
  if (opens && id === "triangle" && lab.screen.getState().panesTakeTurns) enlarge(lab, id);
}

/** Changes how blocks or B's side are shown, and shows the figures that this is about. */
export function regroup(lab: Lab, changes: Partial<Pick<View, "blocks" | "dualPane">>): void {
  const before = looking(lab);
  const after = { ...before, view: { ...before.view, ...changes } };
  const sides = changes.dualPane ? (["B"] as const) : (["A", "B"] as const);
  const panes = sides.reduce((shown, side) => {
    const letters = side === "A" ? /^primal/ : /^(dual\d*|image\d*)$/;
    const fresh = sideFigures(after, side);
    const place = shown.findIndex((id) => letters.test(id));
    const others = shown.filter((id) => !letters.test(id));
    return others.toSpliced(place < 0 ? others.length : place, 0, ...fresh);
  }, panesOf(before));
  lab.editor.look(changes);
  arrangePanes(lab, () => panes);
}

export const leadingPane = (lab: Lab): string =>
  looking(lab).view.enlarged ?? panesOf(looking(lab))[0];
