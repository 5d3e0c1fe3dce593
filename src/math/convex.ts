// Bounded convex sets in one to three dimensions, and what half-spaces cut from them.
import { excess, type HalfSpace } from "./halfSpace";
import {
  add,
  centroid,
  cross,
  distance,
  dot,
  greatest,
  lerp,
  norm,
  perpendicular,
  range,
  sub,
  unit,
  type Vec,
} from "./vector";

/** A solid has its boundary polygons. Anything flatter has one face: a polygon, segment or point. */
export interface Convex {
  faces: readonly (readonly Vec[])[];
  solid: boolean;
}

export const flat = (vertices: readonly Vec[]): Convex => ({
  faces: vertices.length > 0 ? [vertices] : [],
  solid: false,
});
export const verticesOf = (body: Convex): Vec[] => body.faces.flat();

export function boxBetween(low: Vec, high: Vec): Convex {
  if (low.length === 1) return flat([low, high]);
  const square = (i: number, j: number, base: Vec) =>
    [
      [low, low],
      [high, low],
      [high, high],
      [low, high],
    ].map(([a, b]) => base.with(i, a[i]).with(j, b[j]));
  if (low.length === 2) return flat(square(0, 1, low));
  const faces = range(3).flatMap((k) =>
    [low, high].map((base) => square((k + 1) % 3, (k + 2) % 3, base)),
  );
  return { faces, solid: true };
}

/** Interpolates from the end nearer to the crossing, which keeps its digits. */
const crossing = (a: Vec, atA: number, b: Vec, atB: number): Vec =>
  Math.abs(atA) < Math.abs(atB) ? lerp(a, b, atA / (atA - atB)) : lerp(b, a, atB / (atB - atA));

/** Sutherland–Hodgman for one polygon. Points on the boundary are also put into `rim`. */
function clipFace(
  face: readonly Vec[],
  half: HalfSpace,
  slack: number,
  rim: Vec[],
): readonly Vec[] {
  const levels = face.map((vertex) => excess(half, vertex));
  if (levels.every((level) => level < -slack)) return face;
  const kept: Vec[] = [];
  face.forEach((vertex, i) => {
    const j = (i + 1) % face.length;
    if (levels[i] <= slack) kept.push(vertex);
    if (Math.abs(levels[i]) <= slack) rim.push(vertex);
    else if (
      Math.abs(levels[j]) > slack &&
      levels[i] > 0 !== levels[j] > 0 &&
      (face.length > 2 || i === 0)
    ) {
      const point = crossing(vertex, levels[i], face[j], levels[j]);
      kept.push(point);
      rim.push(point);
    }
  });
  return kept;
}

/** Points of a plane's convex polygon, in order round it and without repeats. */
function ordered(points: readonly Vec[], normal: Vec, tolerance: number): Vec[] {
  const distinct = points.filter(
    (point, i) => points.findIndex((other) => distance(point, other) <= tolerance) === i,
  );
  if (distinct.length < 3 || normal.length < 3) return distinct;
  const middle = centroid(distinct);
  const east = perpendicular(3, [unit(normal)]);
  const north = cross(unit(normal), east);
  const angle = (point: Vec) =>
    Math.atan2(dot(sub(point, middle), north), dot(sub(point, middle), east));
  return distinct.sort((a, b) => angle(a) - angle(b));
}

/** The part inside a half-space. Points within `tolerance` of its boundary count as on it. */
export function clip(body: Convex, half: HalfSpace, tolerance: number): Convex {
  const slack = tolerance * norm(half.normal);
  if (body.faces.every((face) => face.every((vertex) => excess(half, vertex) <= slack)))
    return body;
  const rim: Vec[] = [];
  const faces = body.faces.map((face) => clipFace(face, half, slack, rim));
  if (!body.solid) return flat(faces[0]);
  const cap = ordered(rim, half.normal, tolerance);
  const walls = faces.filter((face) => face.some((vertex) => excess(half, vertex) < -slack));
  return walls.length > 0 ? { faces: [...walls, cap], solid: true } : flat(cap);
}

export const clipAll = (body: Convex, halves: readonly HalfSpace[], tolerance: number): Convex =>
  halves.reduce((rest, half) => clip(rest, half, tolerance), body);

/** Where the boundary of a half-space meets the body. */
export function section(body: Convex, half: HalfSpace, tolerance: number): Convex {
  const rim: Vec[] = [];
  for (const face of body.faces) clipFace(face, half, tolerance * norm(half.normal), rim);
  return flat(ordered(rim, half.normal, tolerance));
}

/** The runs of a polyline that lie inside all the half-spaces. */
export function clipPolyline(points: readonly Vec[], halves: readonly HalfSpace[]): Vec[][] {
  const runs: Vec[][] = [];
  let open = false;
  for (let i = 1; i < points.length; i++) {
    let [from, to]: (Vec | null)[] = [points[i - 1], points[i]];
    for (const half of halves) {
      const atFrom: number = excess(half, from);
      const atTo: number = excess(half, to);
      if (atFrom <= 0 && atTo <= 0) continue;
      if (atFrom <= 0) to = crossing(from, atFrom, to, atTo);
      else if (atTo <= 0) from = crossing(from, atFrom, to, atTo);
      else {
        from = null;
        break;
      }
    }
    if (from && open && from === points[i - 1]) runs[runs.length - 1].push(to);
    else if (from) runs.push([from, to]);
    open = from !== null && to === points[i];
  }
  return runs;
}

/** The unit normal of a solid's face that points away from `inside`. */
export function outwardNormal(face: readonly Vec[], inside: Vec): Vec {
  const spokes = face.map((vertex) => sub(vertex, face[0]));
  const normal = unit(
    spokes.map((spoke, i) => cross(spoke, spokes[(i + 1) % spokes.length])).reduce(add),
  );
  return dot(normal, sub(face[0], inside)) >= 0 ? normal : normal.map((x) => -x);
}

/** The two vertices of a set that lie about farthest apart. */
export function diameter(points: readonly Vec[]): [Vec, Vec] {
  const end = greatest(points, (point) => distance(point, points[0]));
  return [end, greatest(points, (point) => distance(point, end))];
}
