// From a sketch to a drawing: clip, order by depth, map to pixels, and place the labels.
import { verticesOf } from "../math/convex";
import { opposite, type HalfSpace } from "../math/halfSpace";
import { keyedCache, perObject, type Cache } from "../math/memo";
import { centroid, dot, type Vec } from "../math/vector";
import type { Drawing, Mark } from "./drawing";
import { inkOf, marksOf, wholeMarksOf } from "./graphicMarks";
import type { Graphic, Label, Sketch, Style } from "./graphics";
import { gridMarks, type Axis } from "./grid";
import { placeLabels, rectOf, touching, withoutCollisions, type LooseLabel } from "./labels";
import { parseMarkup, widthOf } from "./markup";
import { isSmall, type Size, type Viewport } from "./viewport";

export interface LayoutOptions {
  axes: readonly Axis[] | null;
  /** A layer is drawn unless it is false here. */
  layers: Readonly<Record<string, boolean | undefined>>;
  /** Scales type, spots and line widths: more for a projector, less for a thumbnail. */
  zoom: number;
}

const gridsOf = perObject<Viewport, Cache<Mark[]>>(() => keyedCache(1));

function depthOf(graphic: Graphic, toward: Vec): number {
  if (graphic.type === "spot") return dot(graphic.at, toward);
  return graphic.type === "body" && graphic.body.faces.length > 0
    ? dot(centroid(verticesOf(graphic.body)), toward)
    : 0;
}

/** Near the top, where it crosses least. */
function remarkLabel(remark: string, size: Size, zoom: number): LooseLabel {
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
    size: Math.min(13 * zoom, (size.width - 24) / widthOf(runs)),
  } as const;
  const inset = 8 + (widthOf(runs) * mark.size) / 2;
  const anchors = [1, 2.5, 4].flatMap((line) =>
    [size.width - inset, inset + 30].map((x) => ({ x, y: line * mark.size })),
  );
  return { mark, centred: true, anchors };
}

/** Type sizes in pixels: a lone symbol is large, a formula less so, and words least. */
const TYPE = { symbol: 20, formula: 16.5, words: 14.5 };
/** In a picture whose shorter side is less than this, labels are set smaller. */
const CRAMPED = 380;

function looseLabel(label: Style & Label, viewport: Viewport, zoom: number): LooseLabel {
  const { text, small, anchors, centred = false, align, close, toward, optional } = label;
  const size = !text.includes("$") ? TYPE.words : small ? TYPE.formula : TYPE.symbol;
  return {
    mark: Object.assign(inkOf(label, zoom), {
      layer: "labels",
      type: "text" as const,
      runs: parseMarkup(text),
      markup: text,
      size:
        label.size ??
        size * zoom * (Math.min(viewport.width, viewport.height) < CRAMPED ? 0.88 : 1),
      dash: undefined,
      opacity: 1,
    }),
    anchors: anchors.filter((at) => label.uncut || viewport.contains(at)).map(viewport.toPixel),
    centred,
    align,
    close,
    toward: toward && { x: dot(toward, viewport.right), y: -dot(toward, viewport.up) },
    optional,
  };
}

export function layOut(
  sketch: Sketch,
  viewport: Viewport,
  { axes, layers, zoom }: LayoutOptions,
): Drawing {
  const isOn = (layer: string) => layers[layer] ?? true;
  const rank = ({ layer, above, type }: Graphic) =>
    2 * sketch.order.indexOf(above ?? layer) + (above || type === "spot" ? 1 : 0);
  const visible = sketch.graphics.filter(({ layer }) => isOn(layer));
  const deeper = (a: Graphic, b: Graphic) =>
    viewport.dim === 3 ? depthOf(a, viewport.toward) - depthOf(b, viewport.toward) : 0;
  const stacked = visible.toSorted((a, b) => rank(a) - rank(b) || deeper(a, b));
  const draw = (some: Graphic[], side: HalfSpace | null = null, onBoundary = false) =>
    some.flatMap((graphic) =>
      side
        ? marksOf(graphic, viewport, zoom, side, onBoundary)
        : wholeMarksOf(graphic, viewport, zoom),
    );

  const grid = isOn("grid")
    ? gridsOf(viewport)(`${JSON.stringify(axes)} ${zoom}`, () =>
        withoutCollisions(gridMarks(viewport, axes, zoom)),
      )
    : [];
  const marks = grid.filter(({ type }) => type !== "text");
  if (sketch.screen && viewport.dim === 3) {
    const { half, layer } = sketch.screen;
    const behind = dot(half.normal, viewport.toward) > 0 ? half : opposite(half);
    const isScreen = (graphic: Graphic) => graphic.layer === layer;
    // Faint sheets look the same before the screen and behind it, and uncut they outlive a step.
    const isBackdrop = ({ type, uncut }: Graphic) => type === "surface" || uncut;
    const others = stacked.filter((graphic) => !isScreen(graphic) && !isBackdrop(graphic));
    marks.push(
      ...draw(stacked.filter(isBackdrop)),
      ...draw(others, behind),
      ...draw(stacked.filter(isScreen)),
      ...draw(others, opposite(behind), true),
    );
  } else marks.push(...draw(stacked));
  const coversGuarded = touching(marks.filter(({ layer }) => layer === sketch.guarded));
  // A graph along a grid line would strike out a tick's minus sign.
  const ticks = grid.filter((mark) => mark.type === "text" && !coversGuarded(rectOf(mark)));
  const drawn = [
    ...marks.filter(
      (mark) => mark.type !== "path" || (mark.lines.length > 0 && mark.width + mark.fill > 0),
    ),
    ...ticks,
  ];

  const labels = visible
    .filter((graphic) => graphic.type === "label")
    // A table is nothing without its words.
    .filter(({ size }) => size || isOn("labels"))
    .filter(
      ({ text, anchors, minor }) =>
        text && anchors.length > 0 && !(minor && isSmall(viewport, zoom)),
    )
    .sort(
      (a, b) =>
        Number(!a.size) - Number(!b.size) ||
        Number(!!a.optional) - Number(!!b.optional) ||
        rank(b) - rank(a),
    )
    .map((label) => looseLabel(label, viewport, zoom));
  if (sketch.remark && isOn("labels")) labels.unshift(remarkLabel(sketch.remark, viewport, zoom));
  const handles = isOn("handles")
    ? sketch.handles.map(({ at, look }) => ({
        at: viewport.toPixel(at),
        radius: look === "halo" ? 15 : 7,
      }))
    : [];
  return {
    width: viewport.width,
    height: viewport.height,
    marks: [...drawn, ...placeLabels(labels, drawn, handles, viewport, coversGuarded)],
  };
}
