import { useEffect, useEffectEvent, type KeyboardEvent, type RefObject } from "react";
import { sane } from "../../figures/camera";
import { add, clamp, sub } from "../../math/vector";
import type { Orbit, Pixel, Viewport } from "../../plot/viewport";
import type { Lab } from "../../state/lab";
import { ARROWS } from "../common/gesture";
import { useLab } from "../lab";
import type { OnMove } from "./zoomGestures";

/** Radians for each pixel dragged. */
const TURN = 0.009;

/** What one press of a button or key zooms by. */
export const ZOOM_STEP = 1.5;

interface Move {
  /** In pixels, after the zoom about the figure's top left corner. */
  shift: Pixel;
  factor: number;
  turns: boolean;
}

function moveCamera(
  lab: Lab,
  id: string,
  viewport: Viewport,
  [yaw, pitch]: Orbit,
  { shift, factor, turns }: Move,
): void {
  if (turns)
    return lab.editor.lookThrough(id, {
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
  lab.editor.lookThrough(id, {
    camera: sane({ center: add(camera.center, offset), span: camera.span / factor }),
  });
}

export const zoomBy = (lab: Lab, id: string, { camera }: Viewport, factor: number): void =>
  lab.editor.lookThrough(id, { camera: sane({ ...camera, span: camera.span / factor }) });

/** Pan, zoom and orbit by mouse and touch. Returns the handler that does the same by keys. */
export function useCameraGestures(
  ref: RefObject<SVGSVGElement | null>,
  id: string,
  viewport: Viewport,
  orbit: Orbit,
) {
  const lab = useLab();
  const onStart = useEffectEvent(
    (): OnMove => (shift, factor, shiftKey) =>
      moveCamera(lab, id, viewport, orbit, {
        shift,
        factor,
        turns: viewport.dim === 3 && factor === 1 && !shiftKey,
      }),
  );

  // The first picture need not wait for d3's zoom.
  useEffect(() => {
    void lab.loading.load(
      () => import("./zoomGestures"),
      ({ listenForGestures }) =>
        ref.current && listenForGestures(lab, ref.current, () => onStart()),
    );
  }, [lab, ref]);

  return (event: KeyboardEvent) => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    const arrow = ARROWS[event.key];
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (factor) zoomBy(lab, id, viewport, factor);
    else if (!arrow) return;
    else {
      const turns = viewport.dim === 3 && !event.shiftKey;
      const pixels = turns ? 15 : -40;
      moveCamera(lab, id, viewport, orbit, {
        shift: { x: pixels * arrow[0], y: -pixels * arrow[1] },
        factor: 1,
        turns,
      });
    }
    event.preventDefault();
  };
}
