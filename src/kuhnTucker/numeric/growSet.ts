import {
  distance,
  filled,
  lerp,
  maxAbs,
  norm,
  orthonormalised,
  range,
  sub,
  type Vec,
} from "../../math/vector";
import type { Work } from "../../math/work";
import type { FoundSet } from "../verdict";
import { findDirections, PROBE_PRECISION, thinAt } from "./directions";
import { fromUnits, type Decomposed } from "./equilibrate";
import { crossesFaintComponent, hasFaintComponent } from "./faintComponents";
import { hasFormulas, leavesLevel } from "./formulas";
import { holdsInEachComponent } from "./localSizes";
import { nearestByOwnMetric } from "./ownMetric";
import type { Projector } from "./projector";
import { findReaches } from "./reach";

/** A point whose error passes this, relative to its coordinates or to 1, is given as "about". */
const NOTICEABLE_ERROR = 1e-5;
/** Beside a true direction, a point may drift along a flat zero by this share of its way. */
const DRIFT = 1e-2;
/** A coordinate counts as fixed where it moves less than this share of the way across Z. */
const SIDEWAYS = 1e-4;
/** A formula's scale is unknown, so where there is one, rays are followed this many times farther. */
const BEYOND = range(10).map((k) => 1e4 ** k);

/** Z from one of its points, which is in the projector's units. Null: unresolved. */
export function* growSet(
  problem: Decomposed,
  projector: Projector,
  point: Vec,
  alone: boolean,
): Work<FoundSet | null> {
  const { units, p } = projector.system;
  const original = (z: Vec) => fromUnits(z, units);
  // Beside a kink, the flat zero of a formula can seem to end sharply. The formula itself still rises.
  const rises = (end: Vec) =>
    hasFormulas(problem) &&
    leavesLevel(
      problem,
      original(point),
      original(end),
      original(filled(end.length, DRIFT * distance(end, point))),
    );
  const directions = alone
    ? { basis: [], evidence: [], doubt: 0 }
    : yield* findDirections(projector, point, rises);
  const reaches = directions && (yield* findReaches(projector, point, directions.basis));
  if (!directions || !reaches) return null;
  const { doubt, evidence } = directions;
  const thin = thinAt(projector, point);
  if (!evidence.every((z) => holdsInEachComponent(problem, units, original(z)))) return null;
  const farthest = [...evidence, ...reaches.flatMap((end) => (end.unbounded ? [] : [end.point]))];
  const wayTo = (z: Vec, times = 1): [from: Vec, to: Vec, noise: Vec] => [
    original(point),
    original(lerp(point, z, times)),
    original(filled(z.length, times * (thin + doubt + DRIFT * distance(z, point)))),
  ];
  const ways = () => [
    ...farthest.map((z) => wayTo(z)),
    ...reaches.flatMap((end) =>
      end.unbounded ? BEYOND.map((times) => wayTo(end.point, times)) : [],
    ),
  ];
  if (hasFormulas(problem) && ways().some((way) => leavesLevel(problem, ...way))) return null;
  const isUnseen = (z: Vec) => crossesFaintComponent(problem, units, ...wayTo(z));
  if (hasFaintComponent(problem, units) && farthest.some(isUnseen)) return null;
  const basis = orthonormalised(directions.basis.map(original));
  if (basis.length < directions.basis.length) return null;
  const ends =
    basis.length === 1 ? reaches.map((end) => (end.unbounded ? null : original(end.point))) : [];
  const anchor =
    new Set(units.coordinates).size === 1
      ? original(point)
      : yield* nearestByOwnMetric(
          projector,
          { anchor: original(point), basis, ends },
          filled(point.length),
        );
  if (!anchor) return null;
  const errors = units.coordinates.map((unit) =>
    Math.max(doubt * unit, PROBE_PRECISION * thin * Math.min(1, unit)),
  );
  const moves = reaches.map((reach) => sub(reach.point, point));
  const fixed = (from: number, to?: number) =>
    moves.every(
      (move) => maxAbs(move.slice(from, to)) <= Math.max(SIDEWAYS * norm(move), thin, doubt),
    );
  return {
    status: "found",
    anchor,
    basis,
    ends,
    faces: null,
    bounded: reaches.every(({ unbounded }) => !unbounded),
    affine: reaches.every(({ straight }) => straight),
    unique: { x: fixed(0, p), v: fixed(p) },
    exact: false,
    approximate: errors.some(
      (error, i) => error > NOTICEABLE_ERROR * Math.max(1, Math.abs(anchor[i])),
    ),
    errors,
    error: maxAbs(errors),
    units,
    samples: [anchor, ...reaches.map((reach) => original(reach.point))],
  };
}
