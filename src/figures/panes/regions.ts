import { clip, diameter, flat, verticesOf, type Convex } from "../../math/convex";
import { excess, type HalfSpace } from "../../math/halfSpace";
import { convexHull } from "../../math/hull";
import { applyTransposed } from "../../math/matrix";
import { keyedCache, perObject, type Cache } from "../../math/memo";
import { addScaled, centroid, distance, lerp, norm, sub, type Vec } from "../../math/vector";
import { projection } from "../../operators/evaluate";
import type { ConvexSet } from "../../operators/types";
import type { System } from "../../solver/system";
import type { Shape } from "../../plot/shapes";
import { boxKey, grainOf, type Viewport } from "../../plot/viewport";
import { argumentOf, confinedTo, type AffineMap, type Term } from "./terms";

export interface Region {
  body: Convex;
  /** The half-spaces that cut it from the viewport's box. */
  cuts: HalfSpace[];
}

const MOST_CUTS = 900;
const regionsOf = perObject<ConvexSet, Cache<Region>>(() => keyedCache(6));

/** {w : M·w + offset ∈ set}. A curved set is cut by tangents, until no corner sticks out. */
export function regionOf(set: ConvexSet, term: AffineMap, viewport: Viewport): Region {
  return regionsOf(set)(`${boxKey(viewport)} ${term.M} ${term.offset}`, () => {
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
  });
}

function setText(
  system: System,
  { side, index, conjugate, block }: Term,
  pulled: boolean,
  isTarget: boolean,
): string {
  const subscript = system[side].length > 1 ? `_{${index + 1}}` : "";
  const shifted = block.shift.some(Boolean);
  const named = "set" in block.operator && !conjugate;
  const name =
    named || isTarget
      ? `$${side === "A" ? "C" : "D"}${subscript}$`
      : `${conjugate ? "ran" : "dom"} $${side}${subscript}$`;
  if (!pulled) return side === "B" && shifted && !conjugate ? `$r$ + ${name}` : name;
  if (isTarget) return shifted ? `$L^{−1}(r + D${subscript})$` : `$L^{−1}D${subscript}$`;
  return conjugate
    ? `$${shifted ? "z " : ""}− L*v* ∈ $${name}`
    : `$Lx ${shifted ? "− r " : ""}∈ $${name}`;
}

/** The set that a term is confined to, and dashed the one that it pulls toward. Its label shuns `busy`. */
export function regionShapes(
  system: System,
  term: Term,
  pulled: boolean,
  busy: Vec,
  viewport: Viewport,
): Shape[] {
  const target = term.conjugate ? undefined : term.block.built.target;
  const set = confinedTo(term) ?? target;
  if (!set) return [];
  const { body } = regionOf(set, term, viewport);
  const corners = verticesOf(body);
  if (corners.length === 0 || set.faces?.length === 0) return [];
  const style = { layer: "operators", role: term.side, subject: term.side } as const;
  const roomy = convexHull(corners, 12 * viewport.pixel).faces.flat().length > 2;
  const spread = corners
    .filter((_, i) => i % Math.ceil(corners.length / 8) === 0)
    .sort((a, b) => distance(b, busy) - distance(a, busy));
  const anchors = [0.7, 0.45].flatMap((share) =>
    spread.map((corner) => lerp(centroid(corners), corner, share)),
  );
  return [
    {
      type: "body",
      body,
      ...style,
      name: `set-${term.side}`,
      width: 2,
      slender: distance(...diameter(corners)) > 2 * viewport.pixel ? 2.4 : 5,
      fill: set === target ? 0.05 : 0.1,
      dash: set === target ? "dashed" : undefined,
    },
    {
      type: "label",
      text: setText(system, term, pulled, set === target),
      anchors,
      small: true,
      centred: roomy,
      ...style,
    },
  ];
}
