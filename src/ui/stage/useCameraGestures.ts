import { select, zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from "d3";
import { useEffect, useEffectEvent, type KeyboardEvent, type RefObject } from "react";
import { add, clamp, sub } from "../../math/vector";
import type { Orbit } from "../../problem/document";
import { sane } from "../../scene/camera";
import type { Pixel, Viewport } from "../../scene/viewport";
import { embedded } from "../../state/preferences";
import { beginGesture, endGesture, lookThrough, useLab } from "../../state/store";
import { ARROWS } from "../common/gesture";

/** Radians for each pixel dragged. */
const TURN = 0.009;

interface Move {
  /** In pixels, after the zoom about the figure's top left corner. */
  shift: Pixel;
  factor: number;
  turns: boolean;
}

function moveCamera(
  id: string,
  viewport: Viewport,
  [yaw, pitch]: Orbit,
  { shift, factor, turns }: Move,
): void {
  if (turns)
    return lookThrough(id, {
      orbit: [
        (yaw - TURN * shift.x) % (2 * Math.PI),
        clamp(pitch + TURN * shift.y, -Math.PI / 2, Math.PI / 2),
      ],
    });
  const { camera, width, height, fromPixels } = viewport;
  const offset = sub(
    fromPixels((width / 2 - shift.x) / factor, (height / 2 - shift.y) / factor),
    fromPixels(width / 2, height / 2),
  );
  lookThrough(id, {
    camera: sane({ center: add(camera.center, offset), span: camera.span / factor }),
  });
}

export const zoomBy = (id: string, { camera }: Viewport, factor: number): void =>
  lookThrough(id, { camera: sane({ ...camera, span: camera.span / factor }) });

/** An embed leaves the plain wheel and one finger to the page around it. */
function startsGesture(event: MouseEvent | TouchEvent): boolean {
  if ((event.target as Element).closest(".handle") && event.type !== "wheel") return false;
  if (event.type === "wheel") return !embedded || event.ctrlKey || event.metaKey;
  return "touches" in event ? !embedded || event.touches.length > 1 : event.button === 0;
}

/** Pan, zoom and orbit by mouse and touch. Returns the handler that does the same by keys. */
export function useCameraGestures(
  ref: RefObject<SVGSVGElement | null>,
  id: string,
  viewport: Viewport,
  orbit: Orbit,
) {
  const current = useEffectEvent(() => ({ viewport, orbit }));

  useEffect(() => {
    const svg = select(ref.current as SVGSVGElement);
    let origin: (ReturnType<typeof current> & { transform: ZoomTransform }) | null = null;
    // d3's transform is only read relative to a gesture's start: the camera itself spans too many
    // orders of magnitude for it.
    const behaviour = zoom<SVGSVGElement, unknown>()
      .filter(startsGesture)
      .touchable(true)
      .on("start", ({ sourceEvent, transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (sourceEvent) origin = { ...current(), transform };
      })
      .on("zoom", ({ sourceEvent, transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        if (!origin || !sourceEvent) return;
        if (!useLab.getState().gesture) beginGesture("camera");
        const factor = transform.k / origin.transform.k;
        const shift = {
          x: transform.x - factor * origin.transform.x,
          y: transform.y - factor * origin.transform.y,
        };
        moveCamera(id, origin.viewport, origin.orbit, {
          shift,
          factor,
          turns: origin.viewport.dim === 3 && factor === 1 && !sourceEvent.shiftKey,
        });
      })
      .on("end", () => {
        origin = null;
        svg.property("__zoom", zoomIdentity);
        if (useLab.getState().gesture === "camera") endGesture();
      });
    svg.call(behaviour).on("dblclick.zoom", null);
    return () => void svg.on(".zoom", null);
  }, [ref, id]);

  return (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    const factor = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 }[event.key];
    if (factor) zoomBy(id, viewport, factor);
    else if (!arrow) return;
    else {
      const turns = viewport.dim === 3 && !event.shiftKey;
      const pixels = turns ? 15 : -40;
      moveCamera(id, viewport, orbit, {
        shift: { x: pixels * arrow[0], y: -pixels * arrow[1] },
        factor: 1,
        turns,
      });
    }
    event.preventDefault();
  };
}
