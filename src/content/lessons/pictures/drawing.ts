// From a lesson's picture to pixels.
import { combine } from "../../../figures/sketch";
import { lerp, maxAbs, sub } from "../../../math/vector";
import type { Drawing } from "../../../plot/drawing";
import { layOut } from "../../../plot/layout";
import { viewportOf, type Size, type Viewport } from "../../../plot/viewport";
import type { Picture } from "../types";

/** The frame is fixed, so nothing slides away under a finger. Stretched frames of one width line up. */
export function viewportFor({ frame, stretched, orbit }: Picture, size: Size): Viewport {
  const center = lerp(frame[0], frame[1], 0.5);
  const extent = sub(frame[1], frame[0]);
  if (center.length === 3) return viewportOf({ center, span: maxAbs(extent) / 2 }, size, orbit);
  const [across, upward] = [extent[0] / size.width, extent[1] / size.height];
  const pixel = stretched ? across : Math.max(across, upward);
  const span = (pixel * Math.min(size.width, size.height)) / 2;
  return viewportOf({ center, span, stretch: stretched ? upward / across : undefined }, size);
}

export function drawingOf(picture: Picture, viewport: Viewport, zoom = 1): Drawing {
  const sketch = combine(
    ...picture.parts.map((part) => (typeof part === "function" ? part(viewport) : part || [])),
  );
  const handles = (picture.handles ?? []).map(({ at }) => ({ at, look: "halo" as const }));
  return layOut({ ...sketch, handles }, viewport, { axes: picture.axes, layers: {}, zoom });
}
