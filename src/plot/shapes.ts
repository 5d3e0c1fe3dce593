// What a figure is made of, in mathematical coordinates.
import type { Convex } from "../math/convex";
import type { HalfSpace } from "../math/halfSpace";
import type { Vec } from "../math/vector";
import type { SwitchedLayer } from "../problem/document";
import type { Edit } from "../problem/edit";
import type { Role, Subject } from "./markup";

export type Layer = SwitchedLayer | "comparisons";

/** From back to front. */
export const LAYER_ORDER: readonly Layer[] = [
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
  "handles",
  "labels",
];

export type Dash = "dashed" | "dotted" | "dashDotted";

export interface Style {
  layer: Layer;
  role: Role;
  /** Tells the object from the others in its layer; it becomes `data-name`. */
  name?: string;
  subject?: Subject;
  /** Of the line, in pixels; 0 for none. */
  width?: number;
  dash?: Dash;
  opacity?: number;
  /** The opacity of the inside. */
  fill?: number;
}

export type Shape = Style &
  (
    | { type: "lines"; lines: readonly (readonly Vec[])[]; arrows?: boolean }
    /** `slender` is the line width where the body shows as a segment or a point. */
    | { type: "body"; body: Convex; slender?: number }
    | { type: "dot"; at: Vec; radius: number; hollow?: boolean }
    | { type: "specks"; points: readonly Vec[] }
    /** It goes beside the first anchor that has room, or on it where `centred`. */
    | { type: "label"; text: string; anchors: readonly Vec[]; centred?: boolean; small?: boolean }
  );

export const line = (points: readonly Vec[], style: Style): Shape => ({
  type: "lines",
  lines: [points],
  ...style,
});
export const arrow = (from: Vec, to: Vec, style: Style): Shape => ({
  type: "lines",
  lines: [[from, to]],
  arrows: true,
  ...style,
});
export const dot = (at: Vec, radius: number, style: Style, hollow = false): Shape => ({
  type: "dot",
  at,
  radius,
  hollow,
  ...style,
});
export const label = (
  text: string,
  anchors: readonly Vec[],
  style: Style,
  small = false,
): Shape => ({
  type: "label",
  text,
  anchors,
  small,
  ...style,
});

/** Rounds a dragged position to round values, or leaves it where snapping is off. */
export type Snap = (point: Vec) => Vec;

export interface Handle {
  /** Unique in its figure, and its accessible name. */
  name: string;
  at: Vec;
  role: Role;
  look: "halo" | "ring" | "plus" | "diamond";
  /** A layer without which the handle would stand on nothing. */
  layer?: SwitchedLayer;
  move(to: Vec, snap: Snap): Edit;
  toggle?: { action: "add" | "remove"; edit: Edit };
}

export interface Scene {
  shapes: Shape[];
  handles: Handle[];
  /** In space: the translucent plane that other things lie before or behind. */
  screen?: HalfSpace;
  /** What the picture does not show, or cannot. */
  remark?: string;
}

export function combine(...parts: (Partial<Scene> | Shape[])[]): Scene {
  const scene: Scene = { shapes: [], handles: [] };
  for (const part of parts) {
    const { shapes = [], handles = [], ...rest } = Array.isArray(part) ? { shapes: part } : part;
    scene.shapes.push(...shapes);
    scene.handles.push(...handles);
    Object.assign(scene, rest);
  }
  return scene;
}
