import { fromOffset, opposite, type HalfSpace } from "../math/halfSpace";
import { boundingNormals, convexHull } from "../math/hull";
import { apply, applyTransposed, identity } from "../math/matrix";
import {
  addScaled,
  distance,
  dot,
  isZero,
  norm,
  orthonormalised,
  perpendicular,
  scale,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import type { System } from "../methods/system";
import type { Work } from "../math/work";
import { findSet } from "./findSet";
import { fromUnits, inUnits } from "./numeric/equilibrate";
import { roughProjector, workingUnits } from "./projection";
import { unseenDistance, type Window } from "./linearView";
import type { FoundSet } from "./verdict";

/** Bounds the work on a curved solid, whose outline could be refined for ever. */
const MOST_POINTS = 2500;
/** Points and sides are found to this share of the outline's tolerance. */
const PRECISION = 1 / 20;
/** A projection from afar misses the farthest point by up to reach²/distance: this keeps that small. */
const FAR_MARGIN = 10;
/** A projection is also drawn toward its base, so it is repeated until it moves only a few reaches. */
const REPEATS = { most: 8, settled: 3 };
/** Sides whose unit normals agree to this many parts are the same side. */
const NORMAL_PARTS = 1e5;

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
  const set = yield* findSet(system);
  if (set.status !== "found") return [];
  const units = workingUnits(system, set);
  const rows = window.rows.map((row) => fromUnits(row, units));
  const through = window.through && inUnits(window.through, units);
  return yield* outlineInUnits(system, set, { ...window, rows, through }, inUnits(near, units));
}

function* outlineInUnits(system: System, set: FoundSet, window: Window, near: Vec): Work<Vec[]> {
  const { rows, reach, tolerance, through } = window;
  const stretches = rows.map(norm).filter(Boolean);
  const [least, most] = [Math.min(1, ...stretches), Math.max(1, ...stretches)];
  const precision = PRECISION * tolerance;
  const project = roughProjector(system, set, precision / most, wallsOf(window));
  const far = (FAR_MARGIN * reach * reach) / tolerance / least;
  let base = through ?? near;

  function* support(direction: Vec): Work<Vec | null> {
    const push = unit(applyTransposed(rows, direction));
    for (let round = 0; round < REPEATS.most; round++) {
      const point = yield* project(addScaled(base, far, push));
      if (!point || (through && unseenDistance(window, point, through) > tolerance)) return null;
      const drift = distance(point, base) * least;
      base = point;
      if (drift < REPEATS.settled * reach) break;
    }
    return apply(rows, base);
  }

  const points: Vec[] = [];
  for (const direction of identity(rows.length).flatMap((e) => [e, scale(e, -1)])) {
    const point = yield* support(direction);
    if (point) points.push(point);
    else if (points.length === 0) return [];
    yield;
  }
  const tried = new Set<string>();
  for (let known = 0; known < points.length && known < MOST_POINTS;) {
    known = points.length;
    for (const normal of boundingNormals(convexHull(points, precision), precision)) {
      const name = normal.map((x) => Math.round(x * NORMAL_PARTS)).join();
      if (tried.has(name) || norm(normal) === 0) continue;
      tried.add(name);
      const point = yield* support(normal);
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
