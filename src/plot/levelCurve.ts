// A level curve of a convex function, by Kelley's cutting planes. The set below the level is cut
// from a window by the function's tangents until no corner sticks out. So a straight curve is one
// segment, a polyhedral one has its true corners, and a round one no more corners than it needs.
import type { Vec } from "../math/vector";

/** An affine function below a convex one, which touches it at about the point asked for. */
export interface Tangent {
  value: number;
  dx: number;
  dy: number;
  /** Whether the function is infinite at that point, so that the tangent only points the way back. */
  outside: boolean;
}

export const newTangent = (): Tangent => ({ value: 0.5, dx: 0.5, dy: 0.5, outside: false });

/** Writes the tangent at (x, y) into `tangent`. */
export type ConvexFunction = (x: number, y: number, tangent: Tangent) => void;

class Corner {
  x: number;
  y: number;
  /** Whether the edge to the next corner is a cut, not a part of the window's border. */
  cut: boolean;
  previous: Corner = this;
  next: Corner = this;
  gone = false;

  constructor(x: number, y: number, cut: boolean) {
    this.x = x;
    this.y = y;
    this.cut = cut;
  }
}

function link(from: Corner, to: Corner): void {
  from.next = to;
  to.previous = from;
}

/** Several times what a circle across a large screen takes. Past it the curve is given up. */
const MOST_CUTS = 600;

function runsFrom(start: Corner): Vec[][] {
  const ring = [start];
  for (let corner = start.next; corner !== start; corner = corner.next) ring.push(corner);
  const first = ring.findIndex(({ previous }) => !previous.cut);
  const runs: Vec[][] = [];
  for (const corner of first > 0 ? [...ring.slice(first), ...ring.slice(0, first)] : ring) {
    if (!corner.cut) continue;
    if (runs.length === 0 || !corner.previous.cut) runs.push([[corner.x, corner.y]]);
    runs[runs.length - 1].push([corner.next.x, corner.next.y]);
  }
  return runs;
}

/**
 * The parts of {f = level} within a convex window. A corner may stick out by `tolerance.length`,
 * as its tangent judges. Near a pole that test is too lenient, so f must also be within `tolerance.value`.
 */
export function levelCurve(
  f: ConvexFunction,
  level: number,
  window: readonly Vec[],
  tolerance: { length: number; value: number },
): Vec[][] {
  if (window.length < 3) return [];
  const waiting = window.map(([x, y]) => new Corner(x, y, false));
  waiting.forEach((corner, i) => link(corner, waiting[(i + 1) % waiting.length]));
  const tangent = newTangent();
  let living = waiting[0];
  let corner = living;
  const excessAt = ({ x, y }: Corner) =>
    tangent.value - level + tangent.dx * (x - corner.x) + tangent.dy * (y - corner.y);
  function crossing(inside: Corner, outside: Corner, cut: boolean): Corner {
    const share = excessAt(inside) / (excessAt(inside) - excessAt(outside));
    const { x, y } = inside;
    return new Corner(x + share * (outside.x - x), y + share * (outside.y - y), cut);
  }

  for (let i = 0, cuts = 0; i < waiting.length; i++) {
    corner = waiting[i];
    if (corner.gone) continue;
    f(corner.x, corner.y, tangent);
    const excess = tangent.value - level;
    const slope = Math.sqrt(tangent.dx ** 2 + tangent.dy ** 2);
    if (!Number.isFinite(excess + slope)) return [];
    if (excess <= Math.min(tolerance.length * slope, tolerance.value)) continue;
    if (++cuts > MOST_CUTS) return [];

    let [before, after] = [corner.previous, corner.next];
    corner.gone = true;
    for (; !after.gone && excessAt(after) > 0; after = after.next) after.gone = true;
    if (after.gone) return [];
    for (; excessAt(before) > 0; before = before.previous) before.gone = true;
    const from = crossing(before, before.next, true);
    const to = crossing(after, after.previous, after.previous.cut);
    link(before, from);
    link(from, to);
    link(to, after);
    waiting.push(from, to);
    living = from;
  }
  return runsFrom(living);
}
