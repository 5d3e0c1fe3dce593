import { clip, clipAll, flat, verticesOf, type Convex } from "../../math/convex";
import { excess, type HalfSpace } from "../../math/halfSpace";
import { applyTransposed } from "../../math/matrix";
import { keyedCache } from "../../math/memo";
import { addScaled, norm, sub, type Vec } from "../../math/vector";
import { projection } from "../../operators/evaluate";
import type { ConvexSet } from "../../operators/types";
import { boxKey, grainOf, type Viewport } from "../../plot/viewport";
import { argumentOf, confinedTo, setsKey, type AffineMap, type PaneTerm } from "./terms";

export interface Region {
  body: Convex;
  /** The half-spaces that cut it from the viewport's box. */
  cuts: HalfSpace[];
}

const MOST_CUTS = 900;
const regions = keyedCache<Region>(60);

/** {w : M·w + offset ∈ set}. A curved set is cut by tangents, until no corner sticks out. */
export function preimageOf(set: ConvexSet, term: AffineMap, viewport: Viewport): Region {
  const region: Region = { body: viewport.box, cuts: [] };
  const tolerance = (viewport.dim === 2 ? 0.15 : 0.5) * viewport.pixel;
  /** Cuts by a half-space of the set's own space, if that moves `from` by more than `least`. */
  function cut(half: HalfSpace, from: Vec, least: number) {
    const normal = applyTransposed(term.M, half.normal);
    const outside = excess(half, argumentOf(term, from));
    if (norm(normal) === 0 && outside > 0) region.body = flat([]);
    if (!(outside / norm(normal) > least) || norm(normal) === 0) return;
    region.cuts.push({ normal, anchor: addScaled(from, -outside / norm(normal) ** 2, normal) });
    region.body = clip(region.body, region.cuts[region.cuts.length - 1], grainOf(viewport));
  }
  for (const face of set.faces ?? []) cut(face, viewport.camera.center, -Infinity);
  const seen = new Set<Vec>();
  for (let known = -1; !set.faces && known < region.cuts.length && known < MOST_CUTS;) {
    known = region.cuts.length;
    for (const corner of verticesOf(region.body)) {
      const gone =
        seen.has(corner) || region.cuts.slice(known).some((half) => excess(half, corner) > 0);
      seen.add(corner);
      if (gone) continue;
      const y = argumentOf(term, corner);
      const anchor = projection(set, y);
      cut({ normal: sub(y, anchor), anchor }, corner, tolerance);
    }
  }
  return region;
}

/** The same for a term's own set, which is its domain if it has one and else its target. */
export const regionOf = (set: ConvexSet, term: PaneTerm, viewport: Viewport): Region =>
  regions(`${boxKey(viewport)} ${setsKey(term)}`, () => preimageOf(set, term, viewport));

/** The points of the viewport that meet every term's constraint; null where there is no constraint. */
export function feasibleRegion(terms: readonly PaneTerm[], viewport: Viewport): Convex | null {
  const regions = terms.flatMap((term) => {
    const set = confinedTo(term);
    return set ? regionOf(set, term, viewport) : [];
  });
  if (regions.length === 0) return null;
  if (regions.some(({ body }) => body.faces.length === 0)) return flat([]);
  const [finest, ...others] = regions.sort((a, b) => b.cuts.length - a.cuts.length);
  return clipAll(
    finest.body,
    others.flatMap(({ cuts }) => cuts),
    grainOf(viewport),
  );
}

/** Whether a point lies on the viewport's own box, where a set was cut off. */
export const isCutOff = (point: Vec, { low, high, pixel }: Viewport): boolean =>
  point.some((x, i) => x < low[i] + pixel / 20 || x > high[i] - pixel / 20);
