import type { HalfSpace } from "../math/halfSpace";
import { addScaled, sub } from "../math/vector";
import { halfSpaceAt, numberAt, pointAt, type Run } from "./run";

/** The two half-spaces onto which step n of the best-approximation variant projects z₀. */
export function haugazeauHalves(run: Run, n: number): [HalfSpace, HalfSpace] {
  const z = pointAt(run, n);
  const halfway = addScaled(z, -numberAt(run, n, "theta"), halfSpaceAt(run, n).normal);
  return [
    { normal: sub(pointAt(run, 0), z), anchor: z },
    { normal: sub(z, halfway), anchor: halfway },
  ];
}
