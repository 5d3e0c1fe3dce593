// What a scene shows: its panes and its sliders.
import type { NamedNumber } from "../language";
import type { SavedScene, Snapshot } from "../problem/document";
import { systemOf } from "../methods/system";
import { paneChoices, panesOf, roomOf } from "./rooms";

type Shown = Pick<Snapshot, "problem" | "view">;

const lookingAt = ({ problem, view }: Shown) => ({ problem, view, system: systemOf(problem) });

export const paneChoicesOf = (shown: Shown) => paneChoices(lookingAt(shown));

/** The panes on the stage: the one that fills it, or else all of the room's. */
export function stagePanes(shown: Shown): string[] {
  const panes = panesOf(lookingAt(shown));
  const { enlarged } = shown.view;
  return enlarged && panes.includes(enlarged) ? [enlarged] : panes;
}

export function withPanes(snapshot: Snapshot, panes: readonly string[]): Snapshot {
  const { view } = snapshot;
  const room = roomOf(snapshot);
  return {
    ...snapshot,
    view: { ...view, room, panes: { ...view.panes, [room]: panes }, enlarged: null },
  };
}

export const withSliders = (snapshot: Snapshot, sliders: readonly string[]): Snapshot => ({
  ...snapshot,
  view: { ...snapshot.view, sliders },
});

/** What an audience reads: the caption, and what is asked. */
export const wordsOf = ({ caption, question }: SavedScene): string =>
  [caption, question?.prompt].filter(Boolean).join("\n\n");

/** A named number's entry in `view.sliders`. */
export const sliderOf = ({ name }: NamedNumber): string => `number:${name}`;
