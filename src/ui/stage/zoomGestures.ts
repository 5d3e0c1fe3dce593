import { select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3";
import type { Pixel } from "../../plot/viewport";
import { embedded } from "../../state/preferences";
import { beginGesture, endGesture, useLab } from "../../state/store";

/** A gesture so far: a zoom about the figure's top left corner, and then a shift in pixels. */
export type OnMove = (shift: Pixel, factor: number, shiftKey: boolean) => void;

/** An embed leaves the plain wheel and one finger to the page around it. */
function startsGesture(event: MouseEvent | TouchEvent): boolean {
  if ((event.target as Element).closest(".handle") && event.type !== "wheel") return false;
  if (event.type === "wheel") return !embedded || event.ctrlKey || event.metaKey;
  return "touches" in event ? !embedded || event.touches.length > 1 : event.button === 0;
}

/**
 * Reports drags, pinches and the wheel. d3's transform is only read relative to a gesture's start:
 * the camera itself spans too many orders of magnitude for it.
 */
export function listenForGestures(element: SVGSVGElement, onStart: () => OnMove): void {
  type ZoomEvent = D3ZoomEvent<SVGSVGElement, unknown>;
  let origin: { onMove: OnMove; transform: ZoomTransform } | null = null;
  const behaviour = zoom<SVGSVGElement, unknown>()
    .filter(startsGesture)
    .touchable(true)
    .on("start", ({ transform }: ZoomEvent) => (origin = { onMove: onStart(), transform }))
    .on("zoom", ({ sourceEvent, transform }: ZoomEvent) => {
      if (!origin) return;
      if (!useLab.getState().gesture) beginGesture("camera");
      const factor = transform.k / origin.transform.k;
      const shift = {
        x: transform.x - factor * origin.transform.x,
        y: transform.y - factor * origin.transform.y,
      };
      origin.onMove(shift, factor, sourceEvent.shiftKey);
    })
    .on("end", () => {
      select(element).property("__zoom", zoomIdentity);
      if (useLab.getState().gesture === "camera") endGesture();
    });
  select(element).call(behaviour).on("dblclick.zoom", null);
}
