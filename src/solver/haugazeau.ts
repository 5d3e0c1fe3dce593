import type { HalfSpace } from "../math/halfSpace";
import { slice, sub } from "../math/vector";
import { pointAt, type Trail } from "./run";

/** The two half-spaces onto which step n of the best-approximation variant projects z₀. */
export function haugazeauHalves(trail: Trail, n: number): [HalfSpace, HalfSpace] {
  const z = pointAt(trail, n);
  const halfway = slice(trail.data, n * trail.stride + trail.dim, trail.dim);
  return [
    { normal: sub(pointAt(trail, 0), z), anchor: z },
    { normal: sub(z, halfway), anchor: halfway },
  ];
}
