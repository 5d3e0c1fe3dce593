import { fromOffset, opposite, type HalfSpace } from "../math/halfSpace";
import { boundingNormals, convexHull } from "../math/hull";
import { apply, applyTransposed, identity, type Matrix } from "../math/matrix";
import {
  addScaled,
  distance,
  dot,
  isZero,
  norm,
  orthonormalised,
  perpendicular,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { Projector } from "./projector";
import type { System } from "../solver/system";
import type { Work } from "../solver/work";

/** How a figure looks at the whole space. */
export interface Sight {
  /** The figure's coordinates of z are these rows times z. */
  rows: Matrix;
  /** For a slice, a point that fixes what the rows do not see. For a shadow that is free. */
  through: Vec | null;
}

/** A box in a figure's coordinates, in which Z is to be drawn. */
export interface Window extends Sight {
  center: Vec;
  /** Half the box's side. */
  reach: number;
  /** How far the outline may be from the true one. */
  tolerance: number;
}

const MOST_POINTS = 2500;

/** How far apart two points are in the directions that a sight does not show. */
export const unseenDistance = ({ rows }: Sight, a: Vec, b: Vec): number =>
  norm(reject(sub(a, b), orthonormalised(rows)));

function wallsOf({ rows, center, reach, through }: Window): HalfSpace[] {
  const walls = rows.flatMap((row, i) =>
    isZero(row)
      ? []
      : [1, -1].map((sign) => fromOffset(scale(row, sign), sign * center[i] + reach)),
  );
  const basis = orthonormalised(rows);
  while (through && basis.length < through.length) {
    const wall = { normal: perpendicular(through.length, basis), anchor: through };
    basis.push(wall.normal);
    walls.push(wall, opposite(wall));
  }
  return walls;
}

/**
 * Points whose hull is Z's shadow or slice in the window. Each side of the hull so far is pushed
 * outward by projecting a far point onto Z, until none gives way. `near` is any point of Z.
 */
export function* outlineSet(system: System, window: Window, near: Vec): Work<Vec[]> {
  const { rows, reach, tolerance, through } = window;
  const projector = new Projector(system, wallsOf(window));
  const stretches = rows.map(norm).filter(Boolean);
  const far = (10 * reach * reach) / tolerance / Math.min(1, ...stretches);
  let base = through ?? near;

  function support(direction: Vec): Vec | null {
    const push = unit(applyTransposed(rows, direction));
    // The projection is also drawn toward the base; repeating it from there frees it.
    for (let round = 0; round < 8; round++) {
      const point = projector.toward(
        addScaled(base, far, push),
        tolerance / 20 / Math.max(1, ...stretches),
      );
      if (!point || (through && unseenDistance(window, point, through) > tolerance)) return null;
      const drift = distance(point, base) * Math.min(1, ...stretches);
      base = point;
      if (drift < 3 * reach) break;
    }
    return apply(rows, base);
  }

  const points: Vec[] = [];
  for (const direction of identity(rows.length).flatMap((e) => [e, scale(e, -1)])) {
    const point = support(direction);
    if (point) points.push(point);
    else if (points.length === 0) return [];
    yield;
  }
  const tried = new Set<string>();
  for (let known = 0; known < points.length && known < MOST_POINTS;) {
    known = points.length;
    for (const normal of boundingNormals(convexHull(points, tolerance / 20), tolerance / 20)) {
      const name = normal.map((x) => Math.round(x * 1e5)).join();
      if (tried.has(name) || norm(normal) === 0) continue;
      tried.add(name);
      const point = support(normal);
      const gives =
        point &&
        points.every(
          (other, i) =>
            (i < known ? dot(sub(point, other), normal) : distance(point, other)) > tolerance,
        );
      if (gives) points.push(point);
      yield;
    }
  }
  return points;
}
