// Nearest points by the problem's own distance, which a change of units does not keep.
import { CutPool } from "../../math/cutPool";
import { apply, applyTransposed } from "../../math/matrix";
import {
  add,
  addScaled,
  clamp,
  distance,
  dot,
  maxAbs,
  norm,
  range,
  slice,
  sub,
  type Vec,
} from "../../math/vector";
import type { Work } from "../../math/work";
import type { FoundSet } from "../verdict";
import { fromUnits, inUnits } from "./equilibrate";
import type { Projector } from "./projector";

/** Each round about halves the error along a curved boundary, for each direction of Z. */
const ROUNDS_PER_DIRECTION = 40;
/** Relative: the error of a point that the projector finds, and the distance at which it is near enough. */
const POINT_ERROR = 1e-13;
const NEAR_ENOUGH = 1e-9;
/** Relative: a point that moves farther along a line when it is polished has been pushed by rounding. */
const MOST_SLIDE = 1e-6;
/** A coordinate that moves less than this along Z's directions does not count for the metric. */
const STILL = 1e-7;

/** The point of Z nearest to y. `set.anchor` may be any point of Z. */
export function* nearestByOwnMetric(
  projector: Projector,
  { anchor, basis, ends }: Pick<FoundSet, "anchor" | "basis" | "ends">,
  y: Vec,
): Work<Vec | null> {
  if (basis.length === 0) return anchor;
  const { units } = projector.system;
  function* nearestInUnits(z: Vec): Work<Vec | null> {
    const point = yield* projector.nearest(inUnits(z, units));
    return point && fromUnits(point, units);
  }
  if (basis.length === 1) {
    // On a segment, ray or line it has a closed form, which tangencies do not spoil.
    const along = (point: Vec) => dot(sub(point, anchor), basis[0]);
    const [back, forth] = ends.map((end, i) => (end ? along(end) : (i - 0.5) * Infinity));
    const onLine = addScaled(anchor, clamp(along(y), back, forth), basis[0]);
    const polished = yield* nearestInUnits(onLine);
    const slid =
      !polished || Math.abs(along(polished) - along(onLine)) > MOST_SLIDE * (1 + norm(onLine));
    return slid ? onLine : polished;
  }
  const inFlat = (z: Vec) => apply(basis, sub(z, anchor));
  const fromFlat = (t: Vec) => add(anchor, applyTransposed(basis, t));
  if (new Set(units.coordinates).size === 1) return yield* nearestInUnits(y);
  const moving = range(y.length).filter((i) => maxAbs(basis.map((e) => e[i])) > STILL);
  if (new Set(moving.map((i) => units.coordinates[i])).size === 1)
    return yield* nearestInUnits(fromFlat(inFlat(y)));

  // A projection in any metric gives a half-space that touches Z. Project onto those, within Z's flat.
  const rounds = ROUNDS_PER_DIRECTION * basis.length;
  const pool = new CutPool(basis.length, rounds);
  pool.begin(inFlat(y), 0);
  for (let round = 0; round < rounds; round++) {
    pool.settle(Infinity);
    const guess = fromFlat(slice(pool.point, 0, basis.length));
    const point = yield* nearestInUnits(guess);
    if (!point) return null;
    const gap = inUnits(sub(guess, point), units);
    const size = 1 + norm(inUnits(point, units));
    const moved = distance(inUnits(guess, units), inUnits(fromFlat(inFlat(point)), units));
    if (Math.min(norm(gap), moved) <= NEAR_ENOUGH * size) return point;
    pool.add(apply(basis, inUnits(gap, units)), inFlat(point), (POINT_ERROR * size) / norm(gap), 0);
    pool.settle(Infinity);
    if (distance(fromFlat(slice(pool.point, 0, basis.length)), guess) === 0) return point;
  }
  return null;
}
