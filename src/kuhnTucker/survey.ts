import { keyedCache } from "../math/memo";
import {
  addScaled,
  clamp,
  distance,
  dot,
  filled,
  greatest,
  norm,
  perpendicular,
  range,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { dataScale } from "./dataScale";
import { Projector, type Nearest } from "./projector";
import type { System } from "../solver/system";
import { finish, type Work } from "../solver/work";

export interface FoundSet {
  status: "found";
  /** The point of Z nearest to the origin. */
  anchor: Vec;
  /** An orthonormal basis of Z's directions; its length is Z's dimension. */
  basis: Vec[];
  /** How far Z reaches against and along each of those in turn. */
  extremes: { point: Vec; unbounded: boolean }[];
  /** How far from the true Z rounding may have put these points. */
  blur: number;
  /** Whether Z is all of its affine hull: a point, line or plane. */
  affine: boolean;
  /** Exact points of Z, whose hull is a first picture of it. */
  cloud: Vec[];
}

/** What Z is. `key` is that of the inclusion. */
export type Survey = { key: string } & (
  FoundSet | { status: "empty"; radius: number } | { status: "unresolved" }
);

/** Z is taken to be flat where it is thinner than this, or than the problem's finest detail. */
const THIN = 3e-5;
/** Z is taken to be unbounded where it reaches this many times the problem's size. */
const ENDLESS = 5e4;

const projectors = keyedCache<Projector>(2);
export const projectorOf = (system: System): Projector =>
  projectors(system.key, () => new Projector(system));

/** Z's directions: it has width along e unless both anchor ± e project back onto the anchor. */
function* findBasis(
  projector: Projector,
  anchor: Vec,
): Work<Pick<FoundSet, "basis" | "blur"> | null> {
  const basis: Vec[] = [];
  const flatAlong: Vec[] = [];
  const reach = projector.size + norm(anchor);
  const { system } = projector;
  const detail = Math.min(THIN, dataScale(system).finest / 10) / Math.max(1, system.normL);
  const thin = Math.max(detail, 1e-11 * (1 + norm(anchor)));
  let blur = thin / 30;
  while (basis.length + flatAlong.length < anchor.length) {
    const e = perpendicular(anchor.length, [...basis, ...flatAlong]);
    const probe = (direction: Vec) => {
      const rough = projector.roughly(addScaled(anchor, reach, direction), thin / 30);
      return rough && (distance(rough, anchor) < thin ? anchor : projector.nearest(rough));
    };
    const moveTo = (point: Vec) => reject(sub(point, anchor), [...basis, ...flatAlong]);
    const [ahead, behind] = [probe(e), probe(scale(e, -1))];
    if (!ahead || !behind) return null;
    yield;
    // Z may lie at a slant to e. A second probe, the way that the first one moved, finds its end.
    const slant = greatest([ahead, behind].map(moveTo), norm);
    const end = norm(slant) > thin ? probe(unit(slant)) : anchor;
    if (!end) return null;
    const move = greatest([moveTo(end), slant], norm);
    // A flat zero, like that of x⁵, is a short stretch within rounding; but it has no sharp end.
    const endsSharply = () =>
      projector.residual(addScaled(end, norm(move) / 4, unit(slant))) >
      1e4 * Math.max(1, projector.residual(end));
    if (norm(move) > 0.2 * (1 + norm(anchor)) || (norm(move) > thin && endsSharply()))
      basis.push(unit(move));
    else {
      flatAlong.push(e);
      blur = Math.max(blur, norm(move));
    }
    yield;
  }
  return { basis, blur };
}

/** Directions spread over the span of a basis, coarsest first. */
function spreadDirections(basis: Vec[]): Vec[] {
  if (basis.length < 2) return [];
  const golden = Math.PI * (3 - Math.sqrt(5));
  return range(basis.length === 2 ? 21 : 40, 1).map((i) => {
    const weights = basis.map((_, j) =>
      Math.cos(i * golden * Math.sqrt(1 + (j >> 1)) - (j % 2) * (Math.PI / 2)),
    );
    return unit(
      basis.reduce((total, e, j) => addScaled(total, weights[j], e), filled(basis[0].length)),
    );
  });
}

/** Calls `onCoarse` once all but the cloud is known; that survey's cloud then goes on growing. */
export function* surveySet(system: System, onCoarse?: (survey: Survey) => void): Work<Survey> {
  const { key } = system;
  const projector = projectorOf(system);
  const located = projector.locate(filled(system.dim));
  if (located.status !== "found") return { key, ...located };
  const anchor = located.point;
  const directions = yield* findBasis(projector, anchor);
  if (!directions) return { key, status: "unresolved" };
  const { basis, blur } = directions;

  const size = projector.size + norm(anchor);
  const far = 20 * ENDLESS * size;
  const extremes: FoundSet["extremes"] = [];
  for (const e of basis) {
    for (const sign of [-1, 1]) {
      // Nearer probes are more exact, so the far one only settles whether there is an end.
      const probe = (from: Vec, reach: number) =>
        projector.toward(addScaled(from, sign * reach, e), 1e-9 * size);
      const near = probe(anchor, 100 * size);
      const point = near && (distance(near, anchor) < 5 * size ? near : probe(anchor, far));
      if (!point) return { key, status: "unresolved" };
      extremes.push({ point, unbounded: distance(point, anchor) > ENDLESS * size });
      yield;
    }
  }
  const affine = extremes.every(({ point }) => distance(point, anchor) > far * (1 - 1e-9));
  const cloud = [anchor, ...extremes.map(({ point }) => point)];
  const survey: Survey = { key, status: "found", anchor, basis, blur, extremes, affine, cloud };
  onCoarse?.(survey);
  for (const direction of affine ? [] : spreadDirections(basis)) {
    const point = projector.toward(addScaled(anchor, 100 * size, direction), 1e-3 * size);
    if (point && cloud.every((known) => distance(known, point) > 30 * blur)) cloud.push(point);
    yield;
  }
  return survey;
}

export const isBounded = (set: FoundSet): boolean =>
  set.extremes.every(({ unbounded }) => !unbounded);

/** On a segment, ray or line the nearest point has a closed form, which tangencies do not blur. */
export function nearestIn(
  system: System,
  { anchor, basis, extremes }: FoundSet,
  y: Vec,
): Vec | null {
  if (basis.length === 0) return anchor;
  if (basis.length > 1) return projectorOf(system).nearest(y);
  const along = (point: Vec) => dot(sub(point, anchor), basis[0]);
  const [back, forth] = extremes.map(({ point, unbounded }, i) =>
    unbounded ? (i - 0.5) * Infinity : along(point),
  );
  return projectorOf(system).nearest(addScaled(anchor, clamp(along(y), back, forth), basis[0]));
}

/** The point of Z nearest to y, or why there is none. */
export function nearestPoint(system: System, y: Vec): Nearest {
  const located = new Projector(system).locate(y);
  const survey = located.status === "empty" ? null : finish(surveySet(system));
  const point =
    survey?.status === "found" && survey.basis.length < 2 && nearestIn(system, survey, y);
  return point ? { status: "found", point } : located;
}
