import { boxFaces } from "../math/halfSpace";
import { boundingNormals, convexHull } from "../math/hull";
import {
  addScaled,
  axis,
  distance,
  dot,
  filled,
  norm,
  pick,
  replaced,
  sub,
  type Vec,
} from "../math/vector";
import { Projector } from "./projector";
import type { System } from "./system";
import type { Work } from "./work";

/** A box in some coordinates of z, in which Z is to be drawn. */
export interface Window {
  coordinates: Vec;
  center: Vec;
  /** Half the box's side. */
  reach: number;
  /** How far the outline may be from the true one. */
  tolerance: number;
  /** For a slice, a point that fixes the other coordinates. For a shadow they are free. */
  through: Vec | null;
}

const MOST_POINTS = 2500;

function wallsOf({ coordinates, center, reach, through }: Window, dim: number) {
  const side = (sign: number) =>
    replaced(
      through ?? filled(dim, sign * Infinity),
      coordinates,
      center.map((c) => c + sign * reach),
    );
  return boxFaces(side(-1), side(1));
}

/**
 * Points whose hull is Z's shadow or slice in the window. Each side of the hull so far is pushed
 * outward by projecting a far point onto Z, until none gives way. `near` is any point of Z.
 */
export function* outlineSet(system: System, window: Window, near: Vec): Work<Vec[]> {
  const { coordinates, center, reach, tolerance, through } = window;
  const projector = new Projector(system, wallsOf(window, system.dim));
  const far = (10 * reach * reach) / tolerance;
  const hidden = (z: Vec) => replaced(z, coordinates, filled(coordinates.length));
  let base = through ?? near;

  function support(direction: Vec): Vec | null {
    const push = replaced(filled(system.dim), coordinates, direction);
    // The projection is also drawn toward the base's hidden coordinates; repeating frees it.
    for (let round = 0; round < 8; round++) {
      const point = projector.toward(
        addScaled(replaced(base, coordinates, center), far, push),
        tolerance / 20,
      );
      if (!point || (through && distance(hidden(point), hidden(through)) > tolerance)) return null;
      const drift = distance(hidden(point), hidden(base));
      base = point;
      if (drift < 2 * reach) break;
    }
    return pick(base, coordinates);
  }

  const first = support(axis(coordinates.length, 0));
  if (!first) return [];
  const points = [first];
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
