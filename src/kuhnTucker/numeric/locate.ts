// Whether there is a Kuhn–Tucker point at all.
import { distance, filled, norm, scale } from "../../math/vector";
import type { Work } from "../../solver/work";
import { Projector, type Search } from "./projector";

/** A point this near to the origin, in the problem's units, has not run away. */
const NEAR = 0.5;
/** A search from this share of the way, content with so many roundings, stays where it is… */
const BACK = { share: 0.9, roundings: 1e6, stays: 0.96 };
/** …and so does one from this far beyond. */
const BEYOND = { share: 3, roundings: 30, stays: 2 };

/**
 * The point of Z nearest to the origin. Graphs that only approach each other at infinity meet within
 * rounding somewhere far out. Then they nearly meet a little way back too, and still do much
 * farther out. Such a point is no solution, and the way to it is all that is known to be empty.
 */
export function* locate(projector: Projector): Work<Search> {
  const origin = filled(projector.system.dim);
  const nearest = yield* projector.search(origin);
  if (nearest.status !== "found" || norm(nearest.point) <= NEAR) return nearest;
  const { point } = nearest;
  const way = norm(point);
  function* shareReached({ share, roundings }: typeof BACK): Work<number> {
    const again = yield* new Projector(projector.system).search(scale(point, share), roundings);
    return again.status === "found" ? distance(again.point, origin) / way : NaN;
  }
  const runsAway =
    (yield* shareReached(BACK)) < BACK.stays && !((yield* shareReached(BEYOND)) < BEYOND.stays);
  return runsAway ? { status: "empty", radius: way } : nearest;
}
