// The level curves of one side's function.
import { polygonArea } from "d3";
import { clipAll, verticesOf } from "../../math/convex";
import {
  addScaled,
  centroid,
  greatest,
  isZero,
  maxAbs,
  range,
  scale,
  sub,
  type Vec,
} from "../../math/vector";
import { breadthOf } from "../../plot/bounds";
import { levelCurve, type ConvexFunction } from "../../plot/levelCurve";
import { grainOf, viewportOf, type Viewport } from "../../plot/viewport";
import { regionOf } from "./regions";
import { sumOf, valueOf } from "./tangents";
import { atHeight, confinedTo, isFlat, isIndicator, type PaneTerm } from "./terms";

export interface Levels {
  others: Vec[][];
  through: Vec[][];
}

interface Wanted {
  /** Whether the base is a solution, so that the curve through it stands out. */
  marked: boolean;
  /** Whether to draw that curve only. */
  sparse: boolean;
}

const NONE: Levels = { others: [], through: [] };
/** Curves are spaced so that this many lie between the base point and the highest corner. */
const UPHILL = 4.4;
/** Pixels by which a curve may be off. */
const TOLERANCE = { through: 0.15, others: 0.3 };
/** A tangent comes from a difference of points, which a pixel this much smaller no longer resolves. */
const FINEST = 1e-9;
/** In space a level surface shows as its curves at these heights above the base, in half-sides of the cube. */
const RISES = range(7, -3)
  .filter(Boolean)
  .map((k) => k / 6);

export const isConstant = (terms: readonly PaneTerm[]): boolean =>
  terms.every((term) => isZero(term.linear) && isFlat(term));

/** Where the curves are drawn. A linear term's lines go on past the constraint that it comes with. */
function windowOf(terms: readonly PaneTerm[], viewport: Viewport): Vec[] {
  const cuts = terms.flatMap((term) => {
    const set = confinedTo(term);
    return set && !isIndicator(term) ? regionOf(set, term, viewport).cuts : [];
  });
  return verticesOf(clipAll(viewport.box, cuts, grainOf(viewport)));
}

const spanning = (window: readonly Vec[]) => [
  centroid(window),
  ...[0, 1].flatMap((i) =>
    [1, -1].map((sign) => greatest(window, (w) => sign * (w[0] + (i ? w[1] : -w[1])))),
  ),
  ...[0, 1].flatMap((i) => [1, -1].map((sign) => greatest(window, (w) => sign * w[i]))),
];

/** One side's function over the part of a plane that is drawn; null where it is flat or not there. */
function reliefOf(terms: readonly PaneTerm[], wanted: Vec, viewport: Viewport) {
  const window = windowOf(terms, viewport);
  if (window.length < 3) return null;
  const { pixel } = viewport;
  const samples = spanning(window);
  const f = sumOf(terms, { samples, pixel });
  const base = viewport.contains(wanted) ? wanted : samples[0];
  const known = [base, ...samples]
    .map((at) => ({ at, value: valueOf(f, at) }))
    .filter(({ value }) => Number.isFinite(value));
  const values = known.map(({ value }) => value);
  const rise = Math.max(...values) - Math.min(...values);
  if (!(rise > FINEST * maxAbs(values))) return null;
  const typical = values.toSorted((a, b) => a - b)[values.length >> 1] - Math.min(...values);
  const curve = (level: number, pixels: number) => {
    const tolerance = { length: pixels * pixel, value: (typical || rise) / 50 };
    const runs = Number.isFinite(level) ? levelCurve(f, level, window, tolerance) : [];
    // At the least value the curve closes on a point or a segment, or is lost in rounding.
    const points = runs.flat();
    const closes = runs.length === 1 && `${points[0]}` === `${points.at(-1)}`;
    const length = breadthOf(points);
    const isThin = closes && Math.abs(polygonArea(points as [number, number][])) < pixel * length;
    return length > 4 * pixel && !isThin ? runs : [];
  };
  return { f, base, top: greatest(known, ({ value }) => value).at, curve };
}

/** The values at even steps from the base toward the top, and the other way while they fall. */
function levelsAlong(f: ConvexFunction, base: Vec, top: Vec): number[] {
  const at = (k: number) => valueOf(f, addScaled(base, k / UPHILL, sub(top, base)));
  const [here, last] = [at(0), at(UPHILL)];
  const apart = 1e-6 * Math.max(0, last - here);
  const levels = range(Math.floor(UPHILL), 1)
    .map(at)
    .filter((level) => level > here + apart);
  for (let k = -1; k > -UPHILL && at(k) < at(k + 1) - apart; k--) levels.push(at(k));
  return levels;
}

function planeLevels(
  terms: readonly PaneTerm[],
  base: Vec,
  { marked, sparse }: Wanted,
  viewport: Viewport,
): Levels {
  const relief = reliefOf(terms, base, viewport);
  if (!relief) return NONE;
  const { f, curve } = relief;
  const others = (sparse ? [] : levelsAlong(f, relief.base, relief.top)).flatMap((level) =>
    curve(level, TOLERANCE.others),
  );
  const through = curve(valueOf(f, relief.base), TOLERANCE.through);
  return marked && relief.base === base
    ? { others, through }
    : { others: [...others, ...through], through: [] };
}

/** The level surface through `base`, as its curves at the base's height and at others. */
function spaceLevels(
  terms: readonly PaneTerm[],
  base: Vec,
  viewport: Viewport,
  rises: Vec,
): Levels {
  const { camera, pixel, low, high } = viewport;
  const side = (2 * camera.span) / pixel;
  const floor = viewportOf(
    { ...camera, center: camera.center.slice(0, 2) },
    { width: side, height: side },
  );
  const reliefAt = (height: number) =>
    reliefOf(
      terms.map((term) => atHeight(term, height)),
      base.slice(0, 2),
      floor,
    );
  const own = reliefAt(base[2]);
  if (!own) return NONE;
  const level = valueOf(own.f, base);
  const lifted = (runs: Vec[][], height: number) =>
    runs.map((run) => run.map((w) => [...w, height]));
  const heights = rises.map((rise) => base[2] + rise * camera.span);
  return {
    through: lifted(own.curve(level, TOLERANCE.others), base[2]),
    others: heights
      .filter((height) => height > low[2] && height < high[2])
      .flatMap((height) => lifted(reliefAt(height)?.curve(level, TOLERANCE.others) ?? [], height)),
  };
}

/** The curves round `base`. */
export function levelsOf(
  terms: readonly PaneTerm[],
  base: Vec,
  wanted: Wanted,
  viewport: Viewport,
): Levels {
  if (isConstant(terms) || viewport.pixel < FINEST * maxAbs(viewport.camera.center)) return NONE;
  if (viewport.dim === 2) return planeLevels(terms, base, wanted, viewport);
  return wanted.marked ? spaceLevels(terms, base, viewport, wanted.sparse ? [] : RISES) : NONE;
}

/** Points of the level set through `base`; in space, none unless it ends within `reach` above and below. */
export function levelThrough(
  terms: readonly PaneTerm[],
  base: Vec,
  reach: number,
  viewport: Viewport,
): Vec[] {
  if (isConstant(terms)) return [];
  if (viewport.dim === 2) {
    const relief = reliefOf(terms, base, viewport);
    return relief?.curve(valueOf(relief.f, base), TOLERANCE.others).flat() ?? [];
  }
  const at = (shares: Vec) =>
    spaceLevels(terms, base, viewport, scale(shares, reach / viewport.camera.span));
  if (at([-1, 1]).others.length > 0) return [];
  const { others, through } = at([-0.8, -0.6, -0.4, -0.2, 0.2, 0.4, 0.6, 0.8]);
  return [...others, ...through].flat();
}
