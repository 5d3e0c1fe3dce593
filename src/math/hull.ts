import { polygonHull } from "d3";
import { diameter, flat, outwardNormal, verticesOf, type Convex } from "./convex";
import {
  centroid,
  cross,
  dot,
  greatest,
  norm,
  perpendicular,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "./vector";

/** Affinely independent points that span the set but for `tolerance`, and that span's basis. */
function spanOf(points: readonly Vec[], tolerance: number): { corners: Vec[]; basis: Vec[] } {
  const corners = [diameter(points)[0]];
  const basis: Vec[] = [];
  const rest = (point: Vec) => reject(sub(point, corners[0]), basis);
  while (basis.length < points[0].length) {
    const corner = greatest(points, (point) => norm(rest(point)));
    if (norm(rest(corner)) <= tolerance) break;
    basis.push(unit(rest(corner)));
    corners.push(corner);
  }
  return { corners, basis };
}

interface Facet {
  corners: Vec[];
  normal: Vec;
  /** The points that wait above this facet. */
  outside: Vec[];
}

/** Quickhull. Points within `tolerance` of the hull so far are passed over. */
function solidHull(points: readonly Vec[], simplex: Vec[], tolerance: number): Convex {
  const inside = centroid(simplex);
  const height = ({ corners: [base], normal }: Facet, point: Vec) =>
    (point[0] - base[0]) * normal[0] +
    (point[1] - base[1]) * normal[1] +
    (point[2] - base[2]) * normal[2];
  function facetsOn(triangles: Vec[][], waiting: readonly Vec[]): Facet[] {
    const made = triangles.map((corners): Facet => ({
      corners,
      normal: outwardNormal(corners, inside),
      outside: [],
    }));
    for (const point of waiting)
      made.find((facet) => height(facet, point) > tolerance)?.outside.push(point);
    return made;
  }
  let facets = facetsOn(
    simplex.map((_, i) => simplex.toSpliced(i, 1)),
    points,
  );
  for (let facet; (facet = facets.find(({ outside }) => outside.length > 0));) {
    const below = facet;
    const apex = greatest(below.outside, (point) => height(below, point));
    const lit = new Set(facets.filter((other) => height(other, apex) > tolerance / 1000));
    const edges = [...lit].flatMap(({ corners }) => corners.map((_, i) => corners.toSpliced(i, 1)));
    const horizon = edges.filter(
      ([a, b]) => edges.filter((edge) => edge.includes(a) && edge.includes(b)).length === 1,
    );
    const waiting = [...lit].flatMap(({ outside }) => outside).filter((point) => point !== apex);
    facets = [
      ...facets.filter((other) => !lit.has(other)),
      ...facetsOn(
        horizon.map((edge) => [...edge, apex]),
        waiting,
      ),
    ];
  }
  return { faces: facets.map(({ corners }) => corners), solid: true };
}

/** The convex hull in one to three dimensions. A set thinner than `tolerance` counts as flat. */
export function convexHull(points: readonly Vec[], tolerance: number): Convex {
  if (points.length === 0) return flat([]);
  const { corners, basis } = spanOf(points, tolerance);
  if (basis.length < 2) return flat(corners);
  if (basis.length === 3) return solidHull(points, corners, tolerance);
  const planar = points.map(
    (point) => basis.map((e) => dot(sub(point, corners[0]), e)) as [number, number],
  );
  const original = new Map(planar.map((image, i) => [image, points[i]]));
  return flat((polygonHull(planar) ?? []).map((image) => original.get(image) as Vec));
}

/** The outward normals of the half-spaces whose intersection is the hull. */
export function boundingNormals(hull: Convex, tolerance: number): Vec[] {
  const vertices = verticesOf(hull);
  const inside = centroid(vertices);
  if (hull.solid) return hull.faces.map((face) => outwardNormal(face, inside));
  const { basis } = spanOf(vertices, tolerance);
  const dim = inside.length;
  const sides = vertices.flatMap((vertex, i) => {
    if (basis.length === 0) return [];
    const edge = unit(sub(vertices[(i + 1) % vertices.length], vertex));
    if (basis.length === 1) return [edge];
    const across = dim === 2 ? [edge[1], -edge[0]] : cross(edge, cross(basis[0], basis[1]));
    return [dot(across, sub(vertex, inside)) >= 0 ? across : scale(across, -1)];
  });
  while (basis.length < dim) {
    const across = perpendicular(dim, basis);
    basis.push(across);
    sides.push(across, scale(across, -1));
  }
  return sides;
}
