import type { Vec } from "../math/vector";
import type { Viewport } from "./viewport";

/** Halvings of the interval: the last piece is under a pixel wide. */
const DEEPEST = 12;
/** Pixels by which a chord may leave the graph at its middle. */
const SAG = 0.1;

/**
 * The graph of a convex or concave function over an interval. Such a graph is nowhere farther from a
 * chord than twice what it is at the middle, so halving misses no feature.
 */
export function convexGraph(
  f: (x: number) => number,
  [from, to]: readonly [number, number],
  { pixel, camera, low, high }: Viewport,
): Vec[] {
  const sag = SAG * pixel * (camera.stretch ?? 1);
  const points: Vec[] = [[from, f(from)]];
  function refine(end: Vec, depth: number): void {
    const start = points[points.length - 1];
    const x = (start[0] + end[0]) / 2;
    const middle = [x, f(x)];
    const off = Math.abs(middle[1] - (start[1] + end[1]) / 2);
    const heights = [start[1], middle[1], end[1]];
    const unseen =
      Math.min(...heights) - 2 * off > high[1] || Math.max(...heights) + 2 * off < low[1];
    if (depth < DEEPEST && off > sag && !unseen) {
      refine(middle, depth + 1);
      refine(end, depth + 1);
    } else points.push(end);
  }
  refine([to, f(to)], 0);
  return points;
}
