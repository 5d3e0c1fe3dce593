// From a scene to a drawing: clip, order by depth, map to pixels, and place the labels.
import { verticesOf } from "../math/convex";
import { opposite, type HalfSpace } from "../math/halfSpace";
import { keyedCache, perObject, type Cache } from "../math/memo";
import { centroid, dot, type Vec } from "../math/vector";
import type { View } from "../problem/document";
import type { Drawing, Mark } from "./drawing";
import { gridMarks } from "./grid";
import { placeLabels, withoutCollisions, type LooseLabel } from "./labels";
import { parseMarkup, widthOf } from "./markup";
import { LAYER_ORDER, type Layer, type Scene, type Shape } from "./shapes";
import type { Size, Viewport } from "./viewport";
import { inkOf, marksOf, wholeMarksOf } from "./shapeMarks";

export interface LayoutOptions {
  axes: readonly string[] | null;
  layers: View["layers"];
  /** Scales type, dots and line widths: more for a projector, less for a thumbnail. */
  zoom: number;
}

const gridsOf = perObject<Viewport, Cache<Mark[]>>(() => keyedCache(1));

function depthOf(shape: Shape, toward: Vec): number {
  if (shape.type === "dot") return dot(shape.at, toward);
  return shape.type === "body" && shape.body.faces.length > 0
    ? dot(centroid(verticesOf(shape.body)), toward)
    : 0;
}

/** Near the top, where it crosses least. */
function remarkMarks(remark: string, drawn: readonly Mark[], size: Size, zoom: number): Mark[] {
  const runs = parseMarkup(remark);
  const mark = {
    type: "text",
    layer: "labels",
    role: "muted",
    name: "remark",
    width: 0,
    opacity: 1,
    fill: 0,
    runs,
    markup: remark,
    size: 13 * zoom,
  } as const;
  const inset = 8 + (widthOf(runs) * mark.size) / 2;
  const anchors = [1, 2.5, 4].flatMap((line) =>
    [size.width - inset, inset + 30].map((x) => ({ x, y: line * mark.size })),
  );
  return placeLabels([{ mark, centred: true, anchors }], drawn, [], size);
}

export function layOut(
  scene: Scene,
  viewport: Viewport,
  { axes, layers, zoom }: LayoutOptions,
): Drawing {
  const isOn = (layer: Layer) => (layers as Partial<Record<Layer, boolean>>)[layer] ?? true;
  // A set that is one point would vanish under the path that ends in it.
  const isSpot = (shape: Shape) => shape.type === "body" && shape.body.faces[0]?.length === 1;
  const rank = (shape: Shape) =>
    2 * LAYER_ORDER.indexOf(isSpot(shape) ? "path" : shape.layer) +
    (shape.type === "dot" || isSpot(shape) ? 1 : 0);
  const visible = scene.shapes.filter(({ layer }) => isOn(layer));
  const deeper = (a: Shape, b: Shape) =>
    viewport.dim === 3 ? depthOf(a, viewport.toward) - depthOf(b, viewport.toward) : 0;
  const shapes = visible.toSorted((a, b) => rank(a) - rank(b) || deeper(a, b));
  const draw = (some: Shape[], side: HalfSpace | null = null, onBoundary = false) =>
    some.flatMap((shape) =>
      side ? marksOf(shape, viewport, zoom, side, onBoundary) : wholeMarksOf(shape, viewport, zoom),
    );

  const grid = isOn("grid")
    ? gridsOf(viewport)(`${axes} ${zoom}`, () => withoutCollisions(gridMarks(viewport, axes, zoom)))
    : [];
  const marks = grid.filter(({ type }) => type !== "text");
  if (scene.screen && viewport.dim === 3) {
    const behind =
      dot(scene.screen.normal, viewport.toward) > 0 ? scene.screen : opposite(scene.screen);
    const isScreen = ({ layer }: Shape) => layer === "half-space";
    const others = shapes.filter((shape) => !isScreen(shape));
    marks.push(
      ...draw(others, behind),
      ...draw(shapes.filter(isScreen)),
      ...draw(others, opposite(behind), true),
    );
  } else marks.push(...draw(shapes));
  // A graph along a grid line would strike out a tick's minus sign.
  const ticks = grid.filter(({ type }) => type === "text");
  const drawn = [
    ...marks.filter((mark) => mark.type !== "path" || mark.lines.length > 0),
    ...ticks,
  ];

  const importance = (shape: Shape) => (shape.layer === "handles" ? -1 : rank(shape));
  const labels = visible
    .toSorted((a, b) => importance(b) - importance(a))
    .flatMap((shape): LooseLabel[] => {
      if (shape.type !== "label" || !isOn("labels")) return [];
      const size =
        zoom *
        (shape.layer === "level-curves" || !shape.text.includes("$")
          ? 14
          : shape.small
            ? 16.5
            : 20) *
        (Math.min(viewport.width, viewport.height) < 380 ? 0.86 : 1);
      const mark = {
        ...inkOf(shape, zoom),
        layer: "labels" as const,
        type: "text" as const,
        runs: parseMarkup(shape.text),
        markup: shape.text,
        size,
        dash: undefined,
        opacity: 1,
      };
      return [
        {
          mark,
          anchors: shape.anchors.filter(viewport.contains).map(viewport.toPixel),
          centred: !!shape.centred,
          optional: shape.name === "levels",
        },
      ];
    });
  if (scene.remark && isOn("labels"))
    drawn.push(...remarkMarks(scene.remark, drawn, viewport, zoom));
  const handles = isOn("handles")
    ? scene.handles.map(({ at, look }) => ({
        at: viewport.toPixel(at),
        radius: look === "halo" ? 15 : 7,
      }))
    : [];
  return {
    width: viewport.width,
    height: viewport.height,
    marks: [...drawn, ...placeLabels(labels, drawn, handles, viewport)],
  };
}
