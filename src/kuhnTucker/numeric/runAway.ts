import { norm, scale, type Vec } from "../../math/vector";
import type { Work } from "../../math/work";
import { Projector } from "./projector";

/** A point this near to the origin, in the problem's units, has not run away. */
const NEAR = 0.5;
/** A search starts at `share` times the point and stops within `roundings` errors. It must end short of `stays`. */
const BACK = { share: 0.9, roundings: 1e6, stays: 0.96 };
/** The same from farther out, where the search must not come back below `stays`. */
const BEYOND = { share: 3, roundings: 30, stays: 2 };

/**
 * Graphs that only approach each other at infinity meet within rounding somewhere far out. Then they
 * nearly meet a little way back too, and still do much farther out. Such a point is no solution,
 * and the way to it from the origin is all that is known to be empty.
 */
export function* hasRunAway({ system }: Projector, point: Vec): Work<boolean> {
  if (norm(point) <= NEAR) return false;
  function* shareReached({ share, roundings }: typeof BACK): Work<number> {
    const again = yield* new Projector(system).search(scale(point, share), roundings);
    return again.status === "found" ? norm(again.point) / norm(point) : NaN;
  }
  return (
    (yield* shareReached(BACK)) < BACK.stays && !((yield* shareReached(BEYOND)) < BEYOND.stays)
  );
}
