import { absenceLabel } from "../../kuhnTucker/describe";
import { unseenDistance, type LinearView, type Window } from "../../kuhnTucker/linearView";
import type { FoundSet } from "../../kuhnTucker/verdict";
import { clipAll, verticesOf, type Convex } from "../../math/convex";
import { convexHull } from "../../math/hull";
import { apply, identity, type Matrix } from "../../math/matrix";
import { keyedCache, perObject, type Cache } from "../../math/memo";
import { EPSILON } from "../../math/rounding";
import { cross, dot, maxAbs, norm, reject, sub, unit, type Vec } from "../../math/vector";
import { label, type Graphic, type Style } from "../../plot/graphics";
import { boxKey, grainOf, type Viewport } from "../../plot/viewport";
import { succeeded } from "../../methods/driver";
import { halfSpaceAt, pointAt } from "../../solver/run";
import type { System } from "../../methods/system";
import type { Figure, Moment, Outline } from "../figure";
import { anchorsWithin, isRoomy } from "./anchors";
import { diverges } from "./paths";

export const foundSet = ({ verdict }: Pick<Moment, "verdict">): FoundSet | null =>
  verdict?.status === "found" ? verdict : null;

/** Unless they are exact, Z's directions are known to about this: a smaller cosine is a right angle. */
const SQUARE = 1e-5;

/** Whether all of Z has one shadow along these rows. For all of x, or of v*, the verdict says so. */
export function hasOneShadow(
  { basis, unique, exact }: FoundSet,
  rows: Matrix,
  { p, dim }: System,
): boolean {
  const whole = identity(dim);
  if (`${rows}` === `${whole.slice(0, p)}`) return unique.x;
  if (`${rows}` === `${whole.slice(p)}`) return unique.v;
  const square = exact ? EPSILON : SQUARE;
  return basis.every((along) =>
    rows.every((row) => Math.abs(dot(row, along)) <= square * norm(row)),
  );
}

/**
 * Where the run is going: a point of Z if it `solves`, else the last point that is worth showing. Before Z is known
 * the run's answer stands in, so that the picture does not jump when Z comes.
 */
export function goalOf({ run, step, verdict }: Moment): { z: Vec; solves: boolean } {
  const set = foundSet({ verdict });
  if (set && (set.basis.length === 0 || !succeeded(run))) return { z: set.anchor, solves: true };
  const solves = succeeded(run) && (!verdict || !!set);
  return {
    z: solves
      ? halfSpaceAt(run, run.iterations).anchor
      : pointAt(run, diverges(run) ? step.n : run.iterations),
    solves,
  };
}

/** The point of Z that the pictures are drawn about. Before Z is known the run's answer stands in. */
export function pointOfZ(moment: Moment): Vec | null {
  if (moment.nearest) return moment.nearest.point;
  const { z, solves } = goalOf(moment);
  return solves ? z : null;
}

/** The flat that holds Z's shadow in space, for the camera. */
export function flatsOfZ(moment: Moment, toView: (z: Vec) => Vec): NonNullable<Figure["flats"]> {
  const shadows = (foundSet(moment)?.basis ?? []).map(toView);
  const span: Vec[] = [];
  for (const shadow of shadows) {
    const rest = reject(shadow, span);
    if (norm(rest) > SQUARE) span.push(unit(rest));
  }
  return {
    normals: span.length === 2 ? [cross(span[0], span[1])] : [],
    lines: span.length === 1 ? span : [],
  };
}

export const absenceOfZ = ({ verdict }: Moment): string | undefined =>
  absenceLabel(verdict) ?? undefined;

/** The part of Z that an overview should take in. */
export function landmarksOfZ(moment: Moment): Vec[] {
  const set = foundSet(moment);
  return set?.bounded ? set.samples : [];
}

/** A window round the viewport. It is rounded, so that a small move of the camera needs no new one. */
export function windowFor(linearView: LinearView, { camera, high, pixel, dim }: Viewport): Window {
  const cell = 2 ** Math.ceil(Math.log2(maxAbs(sub(high, camera.center))));
  return {
    ...linearView,
    center: camera.center.map((x) => (Math.round((2 * x) / cell) * cell) / 2),
    reach: 1.3 * cell,
    tolerance: 2 ** (Math.floor(2 * Math.log2((dim === 2 ? 0.2 : 0.45) * pixel)) / 2),
  };
}

const linearViewKey = ({ rows, through }: LinearView) => `${rows} ${through}`;

const covers = ({ window }: Outline, linearView: LinearView, { low, high }: Viewport) =>
  linearViewKey(window) === linearViewKey(linearView) &&
  [low, high].every((corner) => maxAbs(sub(corner, window.center)) <= window.reach);

const hullsOf = perObject<readonly Vec[], Cache<Convex>>(() => keyedCache(12));

/**
 * Z's shadow or slice within the viewport. Until the outline comes, a shadow is the hull of the
 * verdict's points, which lies inside the true one; a slice is unknown.
 */
export function visiblePart(
  set: FoundSet,
  linearView: LinearView,
  outline: Outline | null,
  viewport: Viewport,
): Convex | null {
  const { rows, through } = linearView;
  const fine = outline && covers(outline, linearView, viewport) ? outline.points : null;
  const grain = grainOf(viewport);
  if (through && !fine && set.basis.length > 0) return null;
  const inSlice = (z: Vec) =>
    !through || unseenDistance(linearView, z, through) < viewport.pixel / 2;
  const source = fine && (fine.length > 0 || through) ? fine : set.samples;
  return hullsOf(source)(`${boxKey(viewport)} ${linearViewKey(linearView)}`, () => {
    const points = source === fine ? source : source.filter(inSlice).map((z) => apply(rows, z));
    return clipAll(convexHull(points, 5 * grain), viewport.walls, grain);
  });
}

export const Z_STYLE: Style = { layer: "kuhn-tucker", role: "Z", subject: "Z" };

/** Whether a body has the corners of the viewport's box, and no others. */
export function fillsView(body: Convex, { dim, low, high, pixel }: Viewport): boolean {
  const vertices = verticesOf(body);
  const isCorner = (vertex: Vec) =>
    vertex.every((x, i) => Math.min(x - low[i], high[i] - x) < pixel);
  return vertices.length >= 2 ** dim && (dim === 2 || body.solid) && vertices.every(isCorner);
}

export function setGraphics(body: Convex | null, text: string, viewport: Viewport): Graphic[] {
  const vertices = body ? verticesOf(body) : [];
  if (!body || vertices.length === 0) return [];
  const everywhere = fillsView(body, viewport);
  const anchors = anchorsWithin(vertices);
  return [
    {
      type: "body",
      body,
      ...Z_STYLE,
      name: "Z",
      // A point would vanish under the path that ends in it.
      above: vertices.length === 1 ? "path" : undefined,
      width: 2,
      fill: everywhere ? 0.08 : viewport.dim === 2 ? 0.2 : 0.27,
      slender: 9,
      opacity: 0.9,
    },
    ...(text
      ? [
          label(
            text,
            anchors,
            {
              ...Z_STYLE,
              above: "iterates",
              name: "name-Z",
              centred: text !== "$Z$" && isRoomy(vertices, viewport),
            },
            text !== "$Z$",
          ),
        ]
      : []),
  ];
}
