// The few marks that lessons add to the lab's own.
import { clipAll, flat, verticesOf } from "../../../math/convex";
import type { HalfSpace } from "../../../math/halfSpace";
import { lerp, range, type Vec } from "../../../math/vector";
import { arrow, label, line, spot, type Graphic, type Style } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import { grainOf, type Viewport } from "../../../plot/viewport";

export const styled = (name: string, role: Role, layer = "construction"): Style => ({
  name,
  role,
  layer,
});

export const named = (text: string, anchors: readonly Vec[], role: Role): Graphic[] =>
  text ? [label(text, anchors, { layer: "construction", role }, text.length > 6)] : [];

export const dot = (name: string, at: Vec, role: Role, text = ""): Graphic[] => [
  spot(at, 5.5, styled(name, role, "iterates")),
  ...named(text, [at], role),
];

export const dashed = (name: string, points: readonly Vec[], role: Role): Graphic[] => [
  line(points, { ...styled(name, role), width: 1.5, dash: "dashed" }),
];

export const pointer = (name: string, from: Vec, to: Vec, role: Role, text = ""): Graphic[] => [
  arrow(from, to, { ...styled(name, role), width: 2.4 }),
  ...named(
    text,
    [0.5, 0, 1].map((share) => lerp(from, to, share)),
    role,
  ),
];

/** Its label goes toward one end, away from the middle where things happen. */
export function curve(name: string, points: readonly Vec[], role: Role, text = ""): Graphic[] {
  const anchors = [0.85, 0.15, 0.75, 0.25, 0.65, 0.35, 0.5].map(
    (share) => points[Math.floor(share * points.length)],
  );
  return [
    line(points, { ...styled(name, role, "operators"), width: 2.6 }),
    ...named(text, anchors, role),
  ];
}

export const faint = (name: string, points: readonly Vec[], role: Role): Graphic[] => [
  line(points, { ...styled(name, role, "level-curves"), width: 1.1, opacity: 0.55 }),
];

/** The unit circle, with each of its points put in a place. */
export const oval = (place: (along: number, across: number) => Vec): Vec[] =>
  range(181).map((k) => place(Math.cos((k * Math.PI) / 90), Math.sin((k * Math.PI) / 90)));

export const cornersOf = (one: Vec, other: Vec): Vec[] => [
  one,
  [other[0], one[1]],
  other,
  [one[0], other[1]],
];

/** Its corners must be in view. */
export const shaded = (
  name: string,
  corners: readonly Vec[],
  role: Role,
  fill = 0.13,
): Graphic => ({
  type: "body",
  body: flat(corners),
  ...styled(name, role, "level-curves"),
  width: 0,
  fill,
});

/** What some half-spaces share, as far as it is in view. */
export const region =
  (name: string, halves: readonly HalfSpace[], role: Role) =>
  (viewport: Viewport): Graphic[] => [
    shaded(name, verticesOf(clipAll(viewport.box, halves, grainOf(viewport))), role),
  ];
