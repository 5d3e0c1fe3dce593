// The numeric route: choose units, locate a point of Z, find Z's directions and reach, and go back.
import { keyedCache } from "../../math/memo";
import { niceStep } from "../../math/rounding";
import { filled, maxAbs, norm, orthonormalised, sub, type Vec } from "../../math/vector";
import type { System } from "../../solver/system";
import type { Work } from "../../solver/work";
import type { Finding, FoundSet, Units } from "../verdict";
import { findDirections, PROBE_PRECISION } from "./directions";
import { equilibrate, fromUnits, plainUnits, rescale, type Parted } from "./equilibrate";
import { holdsInEachPart, sizedAt } from "./localSizes";
import { locate } from "./locate";
import { nearestByOwnMetric } from "./ownMetric";
import { partsOf } from "./parts";
import { Projector } from "./projector";
import { findReaches } from "./reach";

/** An empty radius is reported as this share of the one found, which the cuts' rounding cannot undo. */
const SAFE_SHARE = 0.8;
/** A point whose error passes this, relative to its coordinates or to 1, is given as "about". */
const NOTICEABLE_ERROR = 1e-5;
/** A coordinate counts as fixed where it moves less than this share of the way across Z. */
const SIDEWAYS = 1e-4;

/** A point this many units out has the units fitted to it before Z is described from there. */
const FAR_OUT = 100;
/** The fitted units and the problem's own, each perhaps fitted again to the point that it met. */
const MOST_ATTEMPTS = 5;

export const parted = (system: System): Parted => ({ ...system, parts: partsOf(system) });

const nameOf = ({ pairing, coordinates }: Units) => `${pairing} ${coordinates}`;
const projectors = keyedCache<Projector>(3);
export const projectorOf = (system: System, units: Units): Projector =>
  projectors(`${nameOf(units)} ${system.key}`, () => new Projector(rescale(parted(system), units)));

function* described(problem: Parted, projector: Projector, point: Vec): Work<FoundSet | null> {
  const { units, p } = projector.system;
  const directions = yield* findDirections(projector, point);
  const reaches = directions && (yield* findReaches(projector, point, directions.basis));
  if (!directions || !reaches) return null;
  const { thin, doubt } = directions;
  const original = (z: Vec) => fromUnits(z, units);
  if (!directions.evidence.every((z) => holdsInEachPart(problem, units, original(z)))) return null;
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
    blur: maxAbs(errors),
    units,
    cloud: [anchor, ...reaches.map((reach) => original(reach.point))],
  };
}

/** Z from resolvents alone: in equilibrated units, and failing that in others. */
export function* solveNumerically(system: System): Work<Finding> {
  const problem = parted(system);
  const waiting = [equilibrate(problem), plainUnits(system.dim)];
  const tried = new Set<string>();
  const isNew = (units: Units) => !tried.has(nameOf(units));
  let radius = 0;
  let metPoint = false;
  /** A point that holds, but lies so far out that other units come first. */
  let postponed: [Projector, Vec] | null = null;
  for (let units = waiting.shift(); units && tried.size < MOST_ATTEMPTS; units = waiting.shift()) {
    if (!isNew(units)) continue;
    tried.add(nameOf(units));
    yield;
    const projector = projectorOf(system, units);
    const located = yield* locate(projector);
    if (located.status === "empty")
      radius = Math.max(radius, located.radius * Math.min(...units.coordinates));
    if (located.status !== "found") continue;
    const point = fromUnits(located.point, units);
    const holds = holdsInEachPart(problem, units, point);
    metPoint ||= holds;
    if (holds && !postponed && maxAbs(located.point) > FAR_OUT)
      postponed = [projector, located.point];
    else if (holds) {
      const set = yield* described(problem, projector, located.point);
      if (set) return set;
    }
    waiting.unshift(equilibrate(sizedAt(problem, point)));
  }
  const set = postponed && (yield* described(problem, ...postponed));
  if (set) return set;
  return radius > 0 && !metPoint
    ? { status: "empty", radius: niceStep(SAFE_SHARE * radius), proved: false, cause: null }
    : { status: "unresolved" };
}
