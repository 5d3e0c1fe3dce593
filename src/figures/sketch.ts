// Putting a figure's parts together, in the method's layers.
import type { Graphic, Sketch } from "../plot/graphics";
import type { SwitchedLayer } from "../problem/document";
import type { Handle } from "./handle";

export type FigureSketch = Sketch<Handle>;
export type SketchPart = Partial<Omit<FigureSketch, "order">> | Graphic[];

const LAYER_ORDER: readonly (SwitchedLayer | "comparisons")[] = [
  "handles",
  "grid",
  "level-curves",
  "earlier-half-spaces",
  "intersection",
  "half-space",
  "operators",
  "fejer-circles",
  "kuhn-tucker",
  "witness",
  "comparisons",
  "path",
  "construction",
  "iterates",
  "labels",
];

export function combine(...parts: SketchPart[]): FigureSketch {
  const sketch: FigureSketch = {
    order: LAYER_ORDER,
    guarded: "kuhn-tucker",
    graphics: [],
    handles: [],
  };
  for (const part of parts) {
    const { graphics, handles, screen, remark } = Array.isArray(part)
      ? ({ graphics: part } as Partial<FigureSketch>)
      : part;
    sketch.graphics.push(...(graphics ?? []));
    sketch.handles.push(...(handles ?? []));
    sketch.screen ??= screen;
    sketch.remark ||= remark;
  }
  return sketch;
}
