// The primal–dual plane, put together from only those parts that a card has introduced.
import { graphGraphics, placementOf } from "../../../figures/parts/graphs";
import { currentHalfSpace } from "../../../figures/parts/halfSpaces";
import { Z_STYLE } from "../../../figures/parts/kuhnTucker";
import { circlePoints, projectionGraphics } from "../../../figures/parts/step";
import { addScaled, distance, lerp, range, type Vec } from "../../../math/vector";
import { label, line, spot, type Graphic } from "../../../plot/graphics";
import type { Role } from "../../../plot/palette";
import type { Side } from "../../../problem/problem";
import { pointAt, stepAt, type Run } from "../../../solver/run";
import { between } from "../knobs";
import type { KnobHandle, Picture, PicturePart } from "../types";
import { momentOf, verdictOf, type Worked } from "../worked";
import { dashed, dot, named, styled } from "./marks";

const FRAME = [
  [-3.6, -2.6],
  [4.1, 3.2],
] as const;

export const plane = (title: string, ...parts: PicturePart[]): Picture => ({
  title,
  axes: [{ name: "$x$" }, { name: "$v*$" }],
  frame: FRAME,
  parts,
});

/** The plane of two unknowns, with no multiplier. */
export const unknowns = (
  title: string,
  frame: Picture["frame"],
  ...parts: PicturePart[]
): Picture => ({ title, axes: [{ name: "$x$" }, { name: "$y$" }], frame, parts });

/** Knobs for a point that stays within the frame. */
export const pointKnobs = ([x, v]: Vec, step = 0.1) => ({
  x: between(-3, 3.5, x, step),
  v: between(-2, 2.5, v, step),
});

export const pointHandle = (name: string, at: Vec): KnobHandle => ({
  name,
  at,
  role: "ink",
  move: ([x, v]) => ({ x, v }),
});

/** A's graph is drawn upside down, so that Z is where the two meet. */
export const graph =
  ({ system }: Worked, side: Side, text = ""): PicturePart =>
  (viewport) => {
    const [[L]] = system.L;
    const [block] = system[side];
    const placement = placementOf(side, block, side === "A" ? [1, -1 / L] : [1 / L, 1]);
    return graphGraphics(side, block, placement, { text }, viewport);
  };

export const bothGraphs = (worked: Worked): PicturePart[] => [
  graph(worked, "A"),
  graph(worked, "B"),
];

/** Where a ray is cut off, well outside any frame. */
const FAR = 100;

/** In the plane Z is a point, a piece of a line, or nothing. */
export function setZ(worked: Worked): Graphic[] {
  const set = verdictOf(worked);
  if (set.status !== "found") return [];
  const { anchor, basis, ends } = set;
  const style = { ...Z_STYLE, name: "Z" };
  if (basis.length === 0)
    return [spot(anchor, 7.5, { ...style, above: "path" }), label("$Z$", [anchor], Z_STYLE)];
  const [from, to] = ends.map((end, i) => end ?? addScaled(anchor, (2 * i - 1) * FAR, basis[0]));
  return [
    line([from, to], { ...style, width: 8, opacity: 0.9 }),
    label("$Z$", [lerp(from, to, 0.5), anchor], Z_STYLE),
  ];
}

export function graphPointsOf({ run, system }: Worked, n = 0): Record<Side, Vec> {
  const { a, aStar, b, bStar } = stepAt(run, Math.min(n, run.iterations));
  const [[L]] = system.L;
  return { A: [a[0], -aStar[0] / L], B: [b[0] / L, bStar[0]] };
}

export const graphPointDot = (worked: Worked, side: Side, text = "", n = 0): Graphic[] =>
  dot(`graph-point-${side}`, graphPointsOf(worked, n)[side], side, text);

export const sightLine = (worked: Worked, side: Side, text = "", n = 0): Graphic[] => [
  ...dashed(`sight-${side}`, [pointAt(worked.run, n), graphPointsOf(worked, n)[side]], side),
  ...graphPointDot(worked, side, text, n),
];

export const guess = ({ run }: Worked, n = 0): Graphic[] =>
  dot(`guess-${n}`, pointAt(run, n), "ink", `$z_{${n}}$`);

export const halfSpace =
  (worked: Worked, n = 0, text = `$H_{${n}}$`): PicturePart =>
  (viewport) => {
    const part = currentHalfSpace(momentOf(worked, n), (half) => half, viewport);
    const { graphics = [], screen } = Array.isArray(part) ? { graphics: part } : part;
    return {
      screen,
      graphics: graphics.map((one) => (one.type === "label" ? { ...one, text } : one)),
    };
  };

export const perpendicular =
  (worked: Worked, text = "", n = 0): PicturePart =>
  (viewport) =>
    projectionGraphics(momentOf(worked, n, 3), (z) => z, viewport, text);

export const circle =
  (center: Vec, through: Vec): PicturePart =>
  (viewport) =>
    dashed("circle", circlePoints(center, distance(center, through), viewport), "Z");

export const pointsOf = (trail: Run, last = Infinity): Vec[] =>
  range(Math.min(last, trail.iterations) + 1).map((n) => pointAt(trail, n));

export function path(name: string, points: readonly Vec[], role: Role, text = ""): Graphic[] {
  const style = styled(name, role, "path");
  return [
    line(points, { ...style, width: 1.6 }),
    { type: "specks", points, ...style, name: undefined, width: 5 },
    ...named(text, points.slice(1, 4), role),
  ];
}
