// One graphic in pixels.
import { clipPolyline, verticesOf } from "../math/convex";
import { excess, type HalfSpace } from "../math/halfSpace";
import { allFinite, centroid, type Vec } from "../math/vector";
import { bodyMarks, surfaceMarks } from "./bodyMarks";
import { pathMark, type Ink, type Mark } from "./drawing";
import type { Graphic, Style } from "./graphics";
import type { Pixel, Viewport } from "./viewport";

/** Up to this width a line looks like one of a pixel, which is painted in a fraction of the time. */
const HAIRLINE = 1.25;
const painted = (width: number) => (width > 1 && width <= HAIRLINE ? 1 : width);

export const inkOf = (
  { layer, role, name, subject, term, dash, width = 1.5, opacity = 1, fill = 0 }: Style,
  zoom: number,
): Ink => ({
  layer,
  role,
  name,
  subject,
  term,
  dash,
  width: painted(width * zoom),
  opacity,
  fill,
});

/** Leaves out points that would not move the pen. */
function thinned(points: readonly Pixel[]): Pixel[] {
  const kept = [points[0]];
  for (let i = 1; i < points.length; i++) {
    const last = kept[kept.length - 1];
    if (
      i === points.length - 1 ||
      Math.abs(points[i].x - last.x) + Math.abs(points[i].y - last.y) > 0.7
    )
      kept.push(points[i]);
  }
  return kept;
}

function arrowHead(from: Pixel, tip: Pixel, width: number): Pixel[][] {
  const length = Math.hypot(tip.x - from.x, tip.y - from.y);
  // The head stops short of the tip, where a spot usually is.
  const [gap, size] = [width > 1.6 ? 1.9 * width : 0, Math.min(3 + 3.6 * width, 0.5 * length)];
  if (size < 2) return [];
  const [ux, uy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  const at = (back: number, aside: number) => ({
    x: tip.x - back * ux - aside * uy,
    y: tip.y - back * uy + aside * ux,
  });
  return [[at(gap, 0), at(gap + size, 0.42 * size), at(gap + size, -0.42 * size)]];
}

/** The marks of the part of a graphic that is in the viewport and, if given, on one `side`. */
export function marksOf(
  graphic: Graphic,
  viewport: Viewport,
  zoom: number,
  side: HalfSpace | null,
  onBoundary: boolean,
): Mark[] {
  const { toPixel, contains } = viewport;
  const ink = inkOf(graphic, zoom);
  const slack = side ? (onBoundary ? 1 : -1) * viewport.pixel * Math.hypot(...side.normal) : 0;
  const shown = (point: Vec) => contains(point) && (!side || excess(side, point) <= slack);
  switch (graphic.type) {
    case "label":
      return [];
    case "spot":
      return shown(graphic.at)
        ? [
            Object.assign(ink, {
              type: "circle" as const,
              at: toPixel(graphic.at),
              radius: graphic.radius * zoom,
              hollow: !!graphic.hollow,
            }),
          ]
        : [];
    case "specks": {
      const spots = new Map(
        graphic.points
          .filter(shown)
          .map(toPixel)
          .map((at) => [(at.x >> 2) * 4096 + (at.y >> 2), [at]]),
      );
      return [pathMark(ink, [...spots.values()], false)];
    }
    case "body": {
      const vertices = verticesOf(graphic.body);
      const here = vertices.length > 0 && vertices.every(allFinite) && shown(centroid(vertices));
      return here
        ? bodyMarks(graphic, ink, (graphic.slender ?? graphic.width ?? 0) * zoom, viewport)
        : [];
    }
    case "surface":
      return surfaceMarks(graphic.faces, ink, viewport);
    case "lines": {
      const walls = side ? [...viewport.walls, side] : viewport.walls;
      const lines = graphic.lines
        .map((points) => points.filter(allFinite))
        .filter((points) => points.length > 1);
      const runs = lines
        .flatMap((points) =>
          graphic.uncut || (!side && points.every(contains))
            ? [points]
            : clipPolyline(points, walls),
        )
        .map((run) => thinned(run.map(toPixel)));
      const marks: Mark[] = [pathMark(ink, runs, false)];
      if (!graphic.arrows) return marks;
      const heads = lines
        .filter(([, tip]) => shown(tip))
        .flatMap(([from, tip]) => arrowHead(toPixel(from), toPixel(tip), ink.width));
      return [
        ...marks,
        Object.assign(pathMark(ink, heads, true), { name: undefined, width: 0, fill: 1 }),
      ];
    }
  }
}

/** The marks last made for a graphic, for shapes that outlive a frame. */
const lastMarks = new WeakMap<Graphic, { viewport: Viewport; zoom: number; marks: Mark[] }>();

export function wholeMarksOf(graphic: Graphic, viewport: Viewport, zoom: number): Mark[] {
  const last = lastMarks.get(graphic);
  if (last?.viewport === viewport && last.zoom === zoom) return last.marks;
  const marks = marksOf(graphic, viewport, zoom, null, false);
  lastMarks.set(graphic, { viewport, zoom, marks });
  return marks;
}
