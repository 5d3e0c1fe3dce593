// What a person can do with rooms and panes. All of it is kept in the link, and none is undone.

import { sideFigures } from "../figures/catalogue";
import type { Room, View } from "../problem/document";
import { systemOf } from "../methods/system";
import { inRoom, panesOf, roomOf, withPaneReplaced } from "./rooms";
import { look, useLab } from "./store";

function looking() {
  const { problem, view } = useLab.getState().document;
  return { problem, view, system: systemOf(problem) };
}

export const useRoom = (): Room => useLab(({ document }) => roomOf(document));

export const enterRoom = (room: Room): void => look(inRoom(looking(), room));

/** Changes the panes of the open room. An empty list brings back the usual ones. */
export function arrangePanes(change: (panes: string[]) => string[]): void {
  const now = looking();
  const room = roomOf(now);
  const chosen = change(panesOf(now));
  const others = Object.entries(now.view.panes).filter(([name]) => name !== room);
  const panes = Object.fromEntries(chosen.length > 0 ? [...others, [room, chosen]] : others);
  look({ room, panes, enlarged: null, ...(room === "steps" && { tab: "main" }) });
}

export function replacePane(old: string, id: string): void {
  const { enlarged } = looking().view;
  arrangePanes((panes) => withPaneReplaced(panes, old, id));
  if (enlarged) look({ enlarged: id });
}

export const enlarge = (id: string | null): void => look({ enlarged: id });

/** Changes how blocks or B's side are shown, and shows the figures that this is about. */
export function regroup(changes: Partial<Pick<View, "blocks" | "dualPane">>): void {
  const before = looking();
  const after = { ...before, view: { ...before.view, ...changes } };
  const sides = changes.dualPane ? (["B"] as const) : (["A", "B"] as const);
  const panes = sides.reduce((shown, side) => {
    const letters = side === "A" ? /^primal/ : /^(dual\d*|image\d*)$/;
    const fresh = sideFigures(after, side);
    const place = shown.findIndex((id) => letters.test(id));
    const others = shown.filter((id) => !letters.test(id));
    return others.toSpliced(place < 0 ? others.length : place, 0, ...fresh);
  }, panesOf(before));
  look(changes);
  arrangePanes(() => panes);
}

export const leadingPane = (): string => looking().view.enlarged ?? panesOf(looking())[0];
