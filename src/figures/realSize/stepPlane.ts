// The step's plane at real size, from the few lengths that the worker has measured.
import { clip, clipPolyline } from "../../math/convex";
import { allFinite, distance, lerp, norm, type Vec } from "../../math/vector";
import {
  arrow,
  label,
  line,
  spot,
  type Graphic,
  type Sketch,
  type Style,
} from "../../plot/graphics";
import { grainOf, viewportOf, type Camera, type Size, type Viewport } from "../../plot/viewport";
import type { StepPlane } from "../../restoration/views";
import { fejerCircles } from "../parts/fejerCircles";
import { PROJECTION_STYLE } from "../parts/step";
import { combine } from "../sketch";

/** A step of fewer pixels than this is too small to read. */
const LEGIBLE = 36;
/** Pixels kept free for labels at each edge. */
const MARGIN = 42;

const ORIGIN = [0, 0];

export const hasStep = ({ delta, reference }: StepPlane): boolean =>
  delta > 0 && allFinite([delta, ...(reference ?? [])]);

function cameraOn(points: readonly Vec[], { width, height }: Size): Camera {
  const [low, high] = [Math.min, Math.max].map((end) =>
    [0, 1].map((i) => end(...points.map((point) => point[i]))),
  );
  const pixel = Math.max(
    (high[0] - low[0]) / Math.max(40, width - 4 * MARGIN),
    (high[1] - low[1]) / Math.max(40, height - 2 * MARGIN),
  );
  return { center: lerp(low, high, 0.5), span: (pixel * Math.min(width, height)) / 2 };
}

/** It holds the reference too if `whole`, or if the step can still be read then. */
export function planeCamera(
  { delta, lambda, reference }: StepPlane,
  size: Size,
  whole: boolean,
): Camera {
  const stride = delta * Math.max(1, lambda);
  const step = [ORIGIN, [1.4 * stride, 0]];
  if (!reference) return cameraOn(step, size);
  const all = cameraOn([...step, reference], size);
  const isLegible = stride > LEGIBLE * viewportOf(all, size).pixel;
  const toward = lerp(ORIGIN, reference, Math.min(1, (2.5 * stride) / norm(reference)));
  return whole || isLegible ? all : cameraOn([...step, toward], size);
}

function halfSpaceGraphics({ n, delta }: StepPlane, viewport: Viewport): Graphic[] {
  const { box, low, high, pixel } = viewport;
  const style: Style = { layer: "half-space", role: "H", subject: "H" };
  const body = clip(box, { normal: [-1, 0], anchor: [delta, 0] }, grainOf(viewport));
  const places = [0.14, 0.86, 0.3].map((share) => [delta + 30 * pixel, lerp(low, high, share)[1]]);
  const side = Math.min(20 * pixel, delta / 2);
  return [
    { type: "body", body, ...style, name: "inside", width: 0, fill: 0.09 },
    line(
      [
        [delta, low[1]],
        [delta, high[1]],
      ],
      { ...style, name: "boundary", width: 2.4 },
    ),
    label(`$H_{${n}}$`, places, { ...style, centred: true }),
    line([ORIGIN, [delta, 0]], {
      ...PROJECTION_STYLE,
      name: "perpendicular",
      width: 1.6,
      dash: "dashed",
    }),
    line(
      [
        [delta - side, 0],
        [delta - side, -side],
        [delta, -side],
      ],
      { ...PROJECTION_STYLE, name: "right-angle", width: 1.1 },
    ),
  ];
}

function referenceGraphics(center: Vec, next: Vec, name: string, viewport: Viewport): Graphic[] {
  const [seen] = clipPolyline([next, center], viewport.walls);
  const marker: Style = { layer: "kuhn-tucker", role: "Z" };
  return [
    ...fejerCircles(center, ORIGIN, next, viewport),
    spot(center, 7, { ...marker, name: "reference" }),
    viewport.contains(center)
      ? label(name, [center], marker)
      : label(
          `to the ${name}`,
          seen ? [0.85, 0.75].map((share) => lerp(seen[0], seen[1], share)) : [],
          marker,
        ),
  ];
}

/** `name` says what the reference is. */
export function planeSketch(plane: StepPlane, name: string, viewport: Viewport): Sketch {
  const { n, delta, lambda, reference } = plane;
  const [projection, next] = [
    [delta, 0],
    [lambda * delta, 0],
  ];
  const ink: Style = { layer: "iterates", role: "ink" };
  // Outside Hₙ it is no solution, and its distances would say that the step retreats.
  const isRough = reference !== null && reference[0] < delta;
  const apart = distance(projection, next) > 9 * viewport.pixel;
  return combine(
    halfSpaceGraphics(plane, viewport),
    reference && !isRough ? referenceGraphics(reference, next, name, viewport) : [],
    [
      spot(
        projection,
        apart ? 4.5 : 8,
        { ...PROJECTION_STYLE, above: apart ? "iterates" : undefined, name: "projection" },
        true,
      ),
      arrow(ORIGIN, next, { ...ink, name: "step", width: 2.4 }),
      spot(ORIGIN, 6, { ...ink, name: "current" }),
      spot(next, 5, { ...ink, name: "next" }),
      label(`$z_{${n}}$`, [ORIGIN], ink),
      label(`$z_{${n + 1}}$`, [next], ink),
    ],
    {
      remark: isRough ? "The reference solution is not accurate enough to show." : undefined,
    },
  );
}
