import { CutPool } from "../math/cutPool";
import { excess, fromOffset, type HalfSpace } from "../math/halfSpace";
import { apply, applyTransposed } from "../math/matrix";
import { EPSILON } from "../math/rounding";
import { add, norm, slice, sub, type Vec } from "../math/vector";
import type { FoundSet } from "./verdict";

/** Relative: the rounding of a half-space that was carried into Z's flat. */
const ROUNDING = 8 * EPSILON;
/** A wall whose normal has less than this share within Z's flat is parallel to it. */
const PARALLEL = 1e-12;

/**
 * The projection onto a Z whose faces are known, or onto its part inside some walls. It returns
 * null where that part is empty; a wall parallel to Z may miss it by `tolerance`.
 */
export function flatProjector(
  { anchor, basis }: FoundSet,
  faces: readonly HalfSpace[],
  walls: readonly HalfSpace[] = [],
  tolerance = 0,
): (y: Vec) => Vec | null {
  const pool = new CutPool(basis.length, faces.length + walls.length);
  for (const face of faces) pool.add(face.normal, face.anchor, 0, ROUNDING * norm(face.anchor));
  for (const wall of walls) {
    const [normal, outside] = [apply(basis, wall.normal), excess(wall, anchor)];
    if (norm(normal) > PARALLEL * norm(wall.normal)) {
      const rounding =
        (ROUNDING * (norm(anchor) + norm(wall.anchor)) * norm(wall.normal)) / norm(normal);
      pool.add(normal, fromOffset(normal, -outside).anchor, 0, rounding);
    } else if (outside > tolerance * norm(wall.normal)) return () => null;
  }
  if (basis.length === 0) return () => anchor;
  const project = (t: Vec) => {
    pool.begin(t, 0);
    return pool.settle(0) ? slice(pool.point, 0, basis.length) : null;
  };
  return (y) => {
    // The second projection removes the rounding that the first brings from a far y.
    const first = project(apply(basis, sub(y, anchor)));
    const second = first && project(first);
    return second && add(anchor, applyTransposed(basis, second));
  };
}
