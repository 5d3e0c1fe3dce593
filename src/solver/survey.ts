import { keyedCache } from "../math/memo";
import {
  addScaled,
  distance,
  filled,
  greatest,
  norm,
  perpendicular,
  range,
  reject,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { Projector } from "./projector";
import type { System } from "./system";
import type { Work } from "./work";

export interface FoundSet {
  status: "found";
  /** The point of Z nearest to the origin. */
  anchor: Vec;
  /** An orthonormal basis of Z's directions; its length is Z's dimension. */
  basis: Vec[];
  /** How far Z reaches against and along each of those in turn. */
  extremes: { point: Vec; unbounded: boolean }[];
  /** Whether Z is all of its affine hull: a point, line or plane. */
  affine: boolean;
  /** Exact points of Z, whose hull is a first picture of it. */
  cloud: Vec[];
}

/** What Z is. `key` is that of the inclusion. */
export type Survey = { key: string } & (
  FoundSet | { status: "empty"; radius: number } | { status: "unresolved" }
);

/** Z is taken to be flat where it is thinner than this, relative to its distance from 0. */
const THIN = 3e-5;
/** Z is taken to be unbounded where it reaches this many times the problem's size. */
const ENDLESS = 5e4;

const projectors = keyedCache<Projector>(2);
export const projectorOf = (system: System): Projector =>
  projectors(system.key, () => new Projector(system));

/** Z's directions: it has width along e unless both anchor ± e project back onto the anchor. */
function* findBasis(projector: Projector, anchor: Vec): Work<Vec[] | null> {
  const basis: Vec[] = [];
  const flatAlong: Vec[] = [];
  const reach = projector.size + norm(anchor);
  const thin = THIN * (1 + norm(anchor));
  while (basis.length + flatAlong.length < anchor.length) {
    const e = perpendicular(anchor.length, [...basis, ...flatAlong]);
    const moves: Vec[] = [];
    for (const sign of [1, -1]) {
      const rough = projector.roughly(addScaled(anchor, sign * reach, e), thin / 30);
      const point = rough && (distance(rough, anchor) < thin ? anchor : projector.nearest(rough));
      if (!point) return null;
      moves.push(reject(sub(point, anchor), [...basis, ...flatAlong]));
      yield;
    }
    const move = greatest(moves, norm);
    // A flat zero, like that of x⁵, is a short stretch within rounding; but it has no sharp end.
    const real =
      norm(move) > 0.1 || (norm(move) > thin && projector.excludes(addScaled(anchor, 2, move)));
    if (real) basis.push(unit(move));
    else flatAlong.push(e);
  }
  return basis;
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
  const basis = yield* findBasis(projector, anchor);
  if (!basis) return { key, status: "unresolved" };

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
  const survey: Survey = { key, status: "found", anchor, basis, extremes, affine, cloud };
  onCoarse?.(survey);
  for (const direction of affine ? [] : spreadDirections(basis)) {
    const point = projector.toward(addScaled(anchor, 100 * size, direction), 1e-3 * size);
    if (point && cloud.every((known) => distance(known, point) > THIN)) cloud.push(point);
    yield;
  }
  return survey;
}

export const isBounded = (set: FoundSet): boolean =>
  set.extremes.every(({ unbounded }) => !unbounded);

export const nearestIn = (system: System, set: FoundSet, y: Vec): Vec | null =>
  set.basis.length === 0 ? set.anchor : projectorOf(system).nearest(y);
