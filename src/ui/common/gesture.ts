import type { Gesture } from "../../state/editor";
import type { Lab } from "../../state/lab";

export const paneOf = (element?: Element): string | null =>
  element?.closest("[data-pane]")?.getAttribute("data-pane") ?? null;

/** Holds a gesture open until the pointer is lifted, wherever that happens. */
export function holdGesture(
  lab: Lab,
  gesture: Gesture,
  onMove?: (event: PointerEvent) => void,
  onEnd?: () => void,
  within?: Element,
): void {
  const listening = new AbortController();
  const { signal } = listening;
  const end = () => {
    listening.abort();
    lab.editor.endGesture();
    onEnd?.();
  };
  lab.editor.beginGesture(gesture, paneOf(within));
  if (onMove) addEventListener("pointermove", onMove, { signal });
  for (const name of ["pointerup", "pointercancel", "contextmenu"])
    addEventListener(name, end, { signal });
}

export const ARROWS: Record<string, [right: number, up: number] | undefined> = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Pixels that a finger may stray sideways while it taps or begins to scroll. */
export const SIDEWAYS = 12;
