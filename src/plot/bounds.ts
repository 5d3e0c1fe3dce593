import { distance, type Vec } from "../math/vector";

/** The lowest and the highest corner of the box round some points. */
export function boundsOf(points: readonly Vec[]): [low: Vec, high: Vec] {
  const low = [...points[0]];
  const high = [...points[0]];
  for (const point of points) {
    for (let i = 0; i < low.length; i++) {
      if (point[i] < low[i]) low[i] = point[i];
      if (point[i] > high[i]) high[i] = point[i];
    }
  }
  return [low, high];
}

/** That box's diagonal: near enough to the diameter, and quicker to find. */
export const breadthOf = (points: readonly Vec[]): number =>
  points.length > 0 ? distance(...boundsOf(points)) : 0;
