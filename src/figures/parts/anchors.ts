// Places for a label that lie on what it names.
import { polygonArea, polygonCentroid } from "d3";
import { clipPolyline, verticesOf } from "../../math/convex";
import { boxFaces } from "../../math/halfSpace";
import { convexHull } from "../../math/hull";
import { add, centroid, distance, lerp, range, sub, sum, type Vec } from "../../math/vector";
import { breadthOf } from "../../plot/bounds";
import type { Viewport } from "../../plot/viewport";

/** Pixels from the border of the drawn box within which a label would meet the ticks. */
const MARGIN = 36;
const PLACES = 12;

/** Points evenly spread over the visible parts of some lines, those farthest from `busy` first. */
export function anchorsAlong(
  lines: readonly (readonly Vec[])[],
  busy: readonly Vec[],
  { low, high, pixel, dim, camera }: Viewport,
): Vec[] {
  const inset = (i: number) =>
    (dim === 2 ? MARGIN : -1) * pixel * (i === 1 ? (camera.stretch ?? 1) : 1);
  const walls = boxFaces(
    low.map((x, i) => x + inset(i)),
    high.map((x, i) => x - inset(i)),
  );
  const seen = (point: Vec) => point.map((x, i) => x / inset(i));
  const edges = lines
    .flatMap((points) => clipPolyline(points, walls))
    .flatMap((run) => run.slice(1).map((to, i) => [run[i], to]));
  const lengths = edges.map(([from, to]) => distance(seen(from), seen(to)));
  const total = sum(lengths);
  if (!(total > 0)) return edges.slice(0, 1).map(([from]) => from);
  let [edge, passed] = [0, 0];
  const places = range(PLACES).map((k) => {
    const wanted = ((k + 0.5) * total) / PLACES;
    while (passed + lengths[edge] < wanted) passed += lengths[edge++];
    return lerp(edges[edge][0], edges[edge][1], (wanted - passed) / lengths[edge]);
  });
  const room = (place: Vec) => Math.min(...busy.map((point) => distance(seen(point), seen(place))));
  return busy.length > 0 ? places.sort((a, b) => room(b) - room(a)) : places;
}

/** Whether a label can stand on a convex set without hiding it. */
export const isRoomy = (corners: readonly Vec[], { pixel, camera }: Viewport): boolean =>
  !camera.stretch && verticesOf(convexHull(corners, 30 * pixel)).length > 2;

/** Points well inside a convex set, its middle first. */
export function anchorsWithin(corners: readonly Vec[]): Vec[] {
  const [first] = corners;
  const polygon = corners.map((corner) => sub(corner, first) as [number, number]);
  // The mean of the corners is drawn to where they crowd. A sliver's own centroid is lost in rounding.
  const isArea =
    corners[0].length === 2 && Math.abs(polygonArea(polygon)) > 1e-3 * breadthOf(corners) ** 2;
  const middle = isArea ? add(first, polygonCentroid(polygon)) : centroid(corners);
  const some = corners.filter((_, i) => i % Math.ceil(corners.length / 8) === 0);
  return [middle, ...[0.35, 0.65].flatMap((share) => some.map((to) => lerp(middle, to, share)))];
}
