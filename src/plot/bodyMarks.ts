import { group, polygonArea, polygonHull } from "d3";
import { diameter, outwardNormal, verticesOf, type Convex } from "../math/convex";
import { perObject } from "../math/memo";
import { addScaled, centroid, distance, dot, range, unit, type Vec } from "../math/vector";
import { pathMark, type Ink, type Mark } from "./drawing";
import type { Pixel, Viewport } from "./viewport";

/** Faces that meet at a smaller angle than about 25° belong to one smooth surface. */
const SMOOTH = 0.9;
const SHADES = 7;

const surfaceOf = perObject((body: Convex) => {
  const vertices = verticesOf(body);
  const inside = centroid(vertices);
  const grain = 1e-5 * distance(...diameter(vertices));
  const faces = body.faces.map((corners) => ({ corners, normal: outwardNormal(corners, inside) }));
  const edges = new Map<string, { ends: Vec[]; normals: Vec[] }>();
  for (const { corners, normal } of faces) {
    corners.forEach((corner, i) => {
      const ends = [corner, corners[(i + 1) % corners.length]];
      const key = ends
        .map((end) => end.map((x, k) => Math.round((x - inside[k]) / grain + 0.137)).join())
        .sort()
        .join();
      edges.set(key, { ends, normals: [...(edges.get(key)?.normals ?? []), normal] });
    });
  }
  const creases = [...edges.values()].filter(
    ({ normals }) => normals.length === 2 && dot(normals[0], normals[1]) < SMOOTH,
  );
  return { faces, creases };
});

/** What lies on the viewport's own box is where the set was cut off, and is left open. */
export const onWall = (corners: readonly Vec[], { low, high, pixel }: Viewport) =>
  low.some((_, i) =>
    [low[i], high[i]].some((wall) =>
      corners.every((corner) => Math.abs(corner[i] - wall) < pixel / 20),
    ),
  );

const lightOf = ({ toward, up, right }: Viewport) =>
  unit(addScaled(addScaled(toward, 0.9, up), -0.5, right));

/** One path for each shade. A sheet that faces the light has half the `fill` of one that is lit from the side. */
export function surfaceMarks(
  faces: readonly (readonly Vec[])[],
  ink: Ink,
  viewport: Viewport,
): Mark[] {
  const light = lightOf(viewport);
  const shades = group(faces, (corners) => {
    const normal = outwardNormal(corners, corners[0]);
    return Math.round(SHADES * (1 - Math.abs(dot(normal, light)) / 2));
  });
  // Faces that wind opposite ways would leave a hole where they overlap.
  const wound = (corners: readonly Vec[]) => {
    const points = corners.map(viewport.toPixel);
    return polygonArea(points.map(({ x, y }) => [x, y])) > 0 ? points : points.reverse();
  };
  return [...shades].map(([shade, some]) =>
    pathMark({ ...ink, fill: (ink.fill * shade) / SHADES }, some.map(wound), true),
  );
}

function shading(body: Convex, ink: Ink, viewport: Viewport): Mark[] {
  const { toward, toPixel } = viewport;
  const { faces, creases } = surfaceOf(body);
  const light = lightOf(viewport);
  const own = faces.filter(({ corners }) => !onWall(corners, viewport));
  const front = own.filter(({ normal }) => dot(normal, toward) > 0);
  const shadeOf = (normal: Vec) => Math.round((SHADES - 1) * Math.min(1, 1 - dot(normal, light)));
  const part = { ...ink, name: undefined, type: "path" as const };
  const edges = (seen: boolean): Mark => ({
    ...part,
    lines: creases
      .filter(
        ({ ends, normals }) =>
          !onWall(ends, viewport) && normals.some((normal) => dot(normal, toward) > 0) === seen,
      )
      .map(({ ends }) => ends.map(toPixel)),
    closed: false,
    fill: 0,
    width: ink.width * 0.6,
    opacity: ink.opacity * (seen ? 0.9 : 0.3),
  });
  const shades = range(SHADES - 1, 1).map((shade): Mark => ({
    ...part,
    lines: front
      .filter(({ normal }) => shadeOf(normal) === shade)
      .map(({ corners }) => corners.map(toPixel)),
    closed: true,
    width: 0,
    fill: (ink.fill * shade) / SHADES,
  }));
  const ownNormals = new Set(own.map(({ normal }) => normal));
  const cutOff = creases.filter(
    ({ ends, normals }) =>
      onWall(ends, viewport) && normals.some((normal) => ownNormals.has(normal)),
  );
  return [
    ...shades,
    edges(false),
    edges(true),
    {
      ...part,
      lines: cutOff.map(({ ends }) => ends.map(toPixel)),
      closed: false,
      fill: 0,
      width: ink.width / 2,
      dash: "dashed",
    },
  ];
}

/** A convex body: its silhouette, and for a solid with an outline its shading and edges too. */
export function bodyMarks(
  { body, unshaded }: { body: Convex; unshaded?: boolean },
  ink: Ink,
  slender: number,
  viewport: Viewport,
): Mark[] {
  const vertices = verticesOf(body);
  if (vertices.length === 0) return [];
  const pairs = vertices.map(viewport.toPixel).map(({ x, y }): [number, number] => [x, y]);
  const hull = (body.solid ? polygonHull(pairs) : pairs) ?? pairs;
  const asPixels = (points: readonly Vec[]): Pixel[] => points.map(([x, y]) => ({ x, y }));
  const ends = diameter(hull);
  const length = distance(...ends);
  if (length < 2 || Math.abs(polygonArea(hull)) < 0.3 * length) {
    const width = length < 2 ? 1.6 * slender : slender;
    return width === 0
      ? []
      : [
          Object.assign(pathMark(ink, [asPixels(ends)], false), {
            fill: 0,
            width,
            dash: length < 2 ? undefined : ink.dash,
          }),
        ];
  }
  const silhouette: Mark = pathMark(ink, [asPixels(hull)], true);
  if (viewport.dim === 2 || ink.width === 0 || unshaded) return [silhouette];
  const vertexOf = new Map(pairs.map((pair, i) => [pair, vertices[i]]));
  const sides = hull.map((pair, i) => [pair, hull[(i + 1) % hull.length]]);
  const isOpen = (side: [number, number][]) =>
    onWall(
      side.map((pair) => vertexOf.get(pair) as Vec),
      viewport,
    );
  const stroke = { ...ink, name: undefined, type: "path", closed: false, fill: 0 } as const;
  return [
    { ...silhouette, width: 0 },
    ...(body.solid
      ? shading(body, ink, viewport)
      : [
          {
            ...stroke,
            lines: sides.filter(isOpen).map(asPixels),
            width: ink.width / 2,
            dash: "dashed",
          } as const,
        ]),
    { ...stroke, lines: sides.filter((side) => !isOpen(side)).map(asPixels) },
  ];
}
