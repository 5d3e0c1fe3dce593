import { select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3";
import type { Pixel } from "../../plot/viewport";
import type { Lab } from "../../state/lab";
import { isPresenting } from "../../state/route";
import { holdGesture, paneOf, SIDEWAYS } from "../common/gesture";
import { isStacked } from "../common/layout";

/** A gesture so far: a zoom about the figure's top left corner, and then a shift in pixels. */
export type OnMove = (shift: Pixel, factor: number, shiftKey: boolean) => void;

const isOnHandle = ({ target }: Event) => !!(target as Element).closest(".handle");

/** Whether a page round the figure scrolls. The plain wheel and an upward swipe are left to it. */
const pageScrolls = (lab: Lab) =>
  !!lab.embedded || (isStacked() && !isPresenting(lab.router.getState().route));

function startsGesture(lab: Lab, event: MouseEvent | TouchEvent): boolean {
  if (isOnHandle(event) && event.type !== "wheel") return false;
  if (event.type === "wheel") return !pageScrolls(lab) || event.ctrlKey || event.metaKey;
  return "touches" in event ? !pageScrolls(lab) || event.touches.length > 1 : event.button === 0;
}

/** Where the page scrolls, one finger still pans or turns a figure by going sideways. */
function followFinger(lab: Lab, start: PointerEvent, onMove: OnMove): void {
  const follow = ({ pointerId, clientX }: PointerEvent) => {
    if (pointerId !== start.pointerId || second.signal.aborted) return;
    if (Math.abs(clientX - start.clientX) > SIDEWAYS)
      onMove({ x: clientX - start.clientX, y: 0 }, 1, false);
  };
  const second = new AbortController();
  // A second finger makes it a pinch, which d3 follows.
  addEventListener("pointerdown", () => second.abort(), { capture: true, signal: second.signal });
  holdGesture(lab, "camera", follow, () => second.abort());
}

/**
 * Reports drags, pinches and the wheel. d3's transform is only read relative to a gesture's start:
 * the camera itself spans too many orders of magnitude for it.
 */
export function listenForGestures(lab: Lab, element: SVGSVGElement, onStart: () => OnMove): void {
  type ZoomEvent = D3ZoomEvent<SVGSVGElement, unknown>;
  let origin: { onMove: OnMove; transform: ZoomTransform } | null = null;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .filter((event) => startsGesture(lab, event))
    .touchable(true)
    .on("start", ({ transform }: ZoomEvent) => (origin = { onMove: onStart(), transform }))
    .on("zoom", ({ sourceEvent, transform }: ZoomEvent) => {
      if (!origin) return;
      if (!lab.editor.getState().gesture) lab.editor.beginGesture("camera", paneOf(element));
      const factor = transform.k / origin.transform.k;
      const shift = {
        x: transform.x - factor * origin.transform.x,
        y: transform.y - factor * origin.transform.y,
      };
      origin.onMove(shift, factor, sourceEvent.shiftKey);
    })
    .on("end", () => {
      select(element).property("__zoom", zoomIdentity);
      if (lab.editor.getState().gesture === "camera") lab.editor.endGesture();
    });
  select(element)
    .call(behaviour)
    .on("dblclick.zoom", null)
    .on("pointerdown.finger", (event: PointerEvent) => {
      if (
        event.pointerType === "touch" &&
        event.isPrimary &&
        pageScrolls(lab) &&
        !isOnHandle(event)
      )
        followFinger(lab, event, onStart());
    })
    // Safari takes no touch-action from the parts of an SVG, and would scroll under a dragged handle.
    .on(
      "touchmove.handle",
      (event: TouchEvent) => isOnHandle(event) && event.cancelable && event.preventDefault(),
      {
        passive: false,
      },
    );
}
