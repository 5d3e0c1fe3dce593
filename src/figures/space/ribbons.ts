// With three coordinates, the sets {−L*v* ∈ Ax} and {v* ∈ BLx}, which meet in Z.
//
// L is then a row or a column, and one direction of the space is lost to it. Across that direction
// each set is a monotone graph, which Minty's parameter runs along. Over each point of that graph the
// set is an interval of the lost direction: a rung. All rungs are whole lines if the operator has one
// coordinate. If it has two they are points as a rule, and longer where it has a flat piece.
import { applyTransposed, transpose } from "../../math/matrix";
import { EPSILON } from "../../math/rounding";
import {
  add,
  addScaled,
  cellOf,
  centroid,
  cross,
  distance,
  dot,
  lerp,
  maxAbs,
  norm,
  range,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import type { System } from "../../methods/system";
import type { Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import { graphLandmarks, placementOf } from "../parts/graphs";

export type Rung = readonly [from: Vec, to: Vec];

const PIECES = 16;
const MOST_HALVINGS = 7;
/** In pixels: how far a drawn set may be from the true one. */
const TOLERANCE = 0.3;
/** In pixels: a condition that is off by less holds. It is small, so that a gentle slope is not taken for a flat. */
const LEVEL = 1e-6;
/** In spans of the camera: no point of the cube is this far from its centre along a direction in a coordinate plane. */
const BEYOND = 1.5;

/** Unit vectors with L = ‖L‖·v·xᵀ. */
function singularVectors({ L, p }: System): { x: Vec; v: Vec } {
  const v = p === 1 ? unit(transpose(L)[0]) : [1];
  return { x: unit(applyTransposed(L, v)), v };
}

const turned = ([first, second]: Vec) => [-second, first];

/** The direction of z that neither L nor L* sees. */
function lostDirection(system: System): Vec {
  const { x, v } = singularVectors(system);
  return system.p === 2 ? [...turned(x), 0] : [0, ...turned(v)];
}

const work = new Float64Array(2);
const step = cellOf();

/** u = own + rest, where `own` is x and ‖L‖·rest ∈ Ax, or `own` is v* and v* ∈ B(‖L‖·rest). */
function split({ resolveA, resolveB, normL }: System, side: Side, u: Vec) {
  const size = side === "A" ? 1 : normL;
  for (let i = 0; i < u.length; i++) work[i] = size * u[i];
  step.value = side === "A" ? 1 / normL : normL;
  (side === "A" ? resolveA : resolveB)(work, 0, step);
  const image = u.map((_, i) => work[i] / size);
  return side === "A" ? { own: image, rest: sub(u, image) } : { own: sub(u, image), rest: image };
}

/** Where a test that fails up to some point and then holds begins to hold, or else the nearer end. */
function threshold(holds: (t: number) => boolean, from: number, to: number, precision: number) {
  if (holds(from)) return from;
  if (!holds(to)) return to;
  const halvings = Math.log2(Math.abs(to - from) / precision);
  for (let i = 0; i < halvings; i++) {
    const middle = (from + to) / 2;
    if (holds(middle)) to = middle;
    else from = middle;
  }
  return to;
}

/** A rung that lies beyond the viewport's cube is only some rung beyond it. */
function rungsOf(
  system: System,
  side: Side,
  { camera, pixel }: Pick<Viewport, "camera" | "pixel">,
) {
  const { x, v } = singularVectors(system);
  const [ownAxis, otherAxis] = side === "A" ? [x, scale(v, -1)] : [v, x];
  const joined = (own: Vec, other: Vec) => (side === "A" ? [...own, ...other] : [...other, ...own]);
  const lost = lostDirection(system);
  const [low, high] = [-BEYOND, BEYOND].map((by) => dot(lost, camera.center) + by * camera.span);
  const pointOf = (u: Vec) => {
    const { own, rest } = split(system, side, u);
    return joined(own, scale(otherAxis, dot(rest, ownAxis)));
  };
  const level = Math.max(LEVEL * pixel, 8 * EPSILON * maxAbs(camera.center));

  function rungAt(parameter: number): Rung {
    const base = scale(ownAxis, parameter);
    if (ownAxis.length === 1) {
      const point = pointOf(base);
      return [addScaled(point, low, lost), addScaled(point, high, lost)];
    }
    // The rest must have no part along the lost direction. That part grows with u's, as resolvents are monotone.
    const aside = turned(ownAxis);
    const off = (t: number) => dot(split(system, side, addScaled(base, t, aside)).rest, aside);
    const precision = (TOLERANCE * pixel) / 8;
    const first = threshold((t) => off(t) >= -level, low, high, precision);
    const last =
      off(first + 2 * precision) > level
        ? first
        : threshold((t) => off(t) <= level, high, first, precision);
    const [from, to] = [first, last].map((t) => {
      const point = pointOf(addScaled(base, t, aside));
      return addScaled(point, t - dot(point, lost), lost);
    });
    return [from, to];
  }
  return { rungAt, axis: joined(ownAxis, otherAxis) };
}

const offChord = (point: Vec, from: Vec, to: Vec) =>
  norm(reject(sub(point, from), [unit(sub(to, from))]));

/** Leaves out the rungs within a flat piece. */
function simplified(rungs: readonly Rung[], tolerance: number): Rung[] {
  const [first, last] = [rungs[0], rungs[rungs.length - 1]];
  const gaps = rungs.map((rung) =>
    Math.max(...rung.map((end, i) => offChord(end, first[i], last[i]))),
  );
  const worst = gaps.indexOf(Math.max(...gaps));
  if (!(gaps[worst] > tolerance)) return [first, last];
  const before = simplified(rungs.slice(0, worst + 1), tolerance);
  return [...before, ...simplified(rungs.slice(worst), tolerance).slice(1)];
}

/** The set of one side within a viewport, rung by rung. L must not be 0. */
export function ribbonOf(system: System, side: Side, viewport: Viewport): Rung[] {
  const { rungAt, axis } = rungsOf(system, side, viewport);
  const tolerance = TOLERANCE * viewport.pixel;
  const corners = viewport.box.faces.flat().map((corner) => dot(corner, axis));
  const [first, last] = [Math.min(...corners), Math.max(...corners)];
  const rungs = [rungAt(first)];
  function refine(from: number, to: number, end: Rung, depth: number): void {
    const start = rungs[rungs.length - 1];
    const middle = rungAt((from + to) / 2);
    const bends = middle.some(
      (point, i) => distance(point, lerp(start[i], end[i], 0.5)) > tolerance,
    );
    if (bends && depth < MOST_HALVINGS) {
      refine(from, (from + to) / 2, middle, depth + 1);
      refine((from + to) / 2, to, end, depth + 1);
    } else rungs.push(end);
  }
  for (const i of range(PIECES)) {
    const [from, to] = [i, i + 1].map((k) => first + ((last - first) * k) / PIECES);
    refine(from, to, rungAt(to), 0);
  }
  return simplified(rungs, tolerance);
}

/** How the two sets lie near a point, for the camera: a sheet by its normal, and a curve by its direction. */
export function conditionFlats(system: System, near: Vec): { normals: Vec[]; lines: Vec[] } {
  const flats = { normals: [] as Vec[], lines: [] as Vec[] };
  if (system.normL === 0 || !near.every(Number.isFinite)) return flats;
  const span = 1 + maxAbs(near);
  const pixel = span / 200;
  for (const side of ["A", "B"] as const) {
    const { rungAt, axis } = rungsOf(system, side, { camera: { center: near, span }, pixel });
    const [before, after] = [-10, 10].map((by) => rungAt(dot(near, axis) + by * pixel));
    const along = sub(centroid(after), centroid(before));
    if (distance(...after) > pixel) flats.normals.push(cross(along, lostDirection(system)));
    else flats.lines.push(along);
  }
  return flats;
}

/** Whether a point is within about `tolerance` of one side's set. */
export function liesOn(system: System, side: Side, z: Vec, tolerance: number): boolean {
  const { x, v } = singularVectors(system);
  const [primal, dual] = [z.slice(0, system.p), z.slice(system.p)];
  const [own, rest] =
    side === "A" ? [primal, scale(x, -dot(v, dual))] : [dual, scale(v, dot(x, primal))];
  return distance(split(system, side, add(own, rest)).own, own) <= tolerance;
}

/** The kinks of an operator of one coordinate are creases of its sheet. This gives the point of each that is nearest to `near`. */
export function creasesNear(system: System, near: Vec): Vec[] {
  if (system.normL === 0) return [];
  const { x, v } = singularVectors(system);
  const side = system.p === 1 ? "A" : "B";
  const [block] = system[side];
  const factor = side === "A" ? [1, -1 / system.normL] : [1 / system.normL, 1];
  const lost = lostDirection(system);
  return graphLandmarks(block, placementOf(side, block, factor)).map(([across, up]) =>
    addScaled([...scale(x, across), ...scale(v, up)], dot(near, lost), lost),
  );
}
