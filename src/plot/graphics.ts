// What a picture is made of, in mathematical coordinates.
import type { Convex } from "../math/convex";
import type { HalfSpace } from "../math/halfSpace";
import type { Vec } from "../math/vector";
import type { Role } from "./palette";

export type Dash = "dashed" | "dotted" | "dashDotted";

export interface Style {
  /** "grid", "labels" and "handles" are the plot's own; a sketch names the others. */
  layer: string;
  /** A layer that it is drawn just above, though it is switched with its own. */
  above?: string;
  role: Role;
  /** Tells the object from the others in its layer. These three become `data-` attributes. */
  name?: string;
  subject?: string;
  term?: string;
  /** Of the line, in pixels; 0 for none. */
  width?: number;
  dash?: Dash;
  opacity?: number;
  /** The opacity of the inside. */
  fill?: number;
  /** In space: lines and labels that may reach beyond the cube. */
  uncut?: boolean;
}

export interface Label {
  type: "label";
  text: string;
  /** It goes beside the first anchor that has room, or on it where `centred`. */
  anchors: readonly Vec[];
  centred?: boolean;
  /** Which part of a centred label lies on its anchor. */
  align?: "start" | "middle" | "end";
  small?: boolean;
  /** In pixels, for a label of a table. It then keeps its size at any zoom, and chooses its place first. */
  size?: number;
  /** It names a line that has others near it, so it is never moved away from its anchor. */
  close?: boolean;
  /** The side of its anchors that it keeps to. */
  toward?: Vec;
  /** Left out of a small picture. */
  minor?: boolean;
  /** Better left out than squeezed in. */
  optional?: boolean;
}

export type Graphic = Style &
  (
    | { type: "lines"; lines: readonly (readonly Vec[])[]; arrows?: boolean }
    /** `slender` is the line width where the body shows as a segment or a point. */
    | { type: "body"; body: Convex; slender?: number; unshaded?: boolean }
    /** In space: a sheet of flat convex pieces, each shaded by the way that it faces. */
    | { type: "surface"; faces: readonly (readonly Vec[])[] }
    | { type: "spot"; at: Vec; radius: number; hollow?: boolean }
    | { type: "specks"; points: readonly Vec[] }
    | Label
  );

export const line = (points: readonly Vec[], style: Style): Graphic => ({
  type: "lines",
  lines: [points],
  ...style,
});

export const arrow = (from: Vec, to: Vec, style: Style): Graphic => ({
  type: "lines",
  lines: [[from, to]],
  arrows: true,
  ...style,
});

export const spot = (at: Vec, radius: number, style: Style, hollow = false): Graphic => ({
  type: "spot",
  at,
  radius,
  hollow,
  ...style,
});

export const label = (
  text: string,
  anchors: readonly Vec[],
  style: Style & Pick<Label, "centred" | "close" | "toward" | "minor" | "optional">,
  small = false,
): Graphic => ({ type: "label", text, anchors, small, ...style });

/** The place of something to drag, which the page draws and the labels keep clear of. */
export interface HandlePlace {
  at: Vec;
  look: "halo" | "ring" | "plus" | "diamond";
}

export interface Sketch<Handle extends HandlePlace = HandlePlace> {
  /** The layers, from back to front. Labels of those in front choose their places first. */
  order: readonly string[];
  /** The layer whose points and lines no text may cover. */
  guarded?: string;
  graphics: Graphic[];
  handles: Handle[];
  /** In space: a translucent plane that other things lie before or behind, and its layer. */
  screen?: { half: HalfSpace; layer: string };
  /** What the picture does not show, or cannot. */
  remark?: string;
}
