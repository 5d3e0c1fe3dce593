// The numeric route: choose units, search for a point of Z, and grow the set from it.
import { keyedCache } from "../../math/memo";
import { niceStep } from "../../math/rounding";
import { filled, maxAbs, norm, type Vec } from "../../math/vector";
import type { System } from "../../methods/system";
import type { Work } from "../../math/work";
import type { Finding, FoundSet, Units } from "../verdict";
import { equilibrate, fromUnits, plainUnits, rescale, type Parted } from "./equilibrate";
import { hasFaintPart } from "./faintParts";
import { hasFormulas } from "./formulas";
import { growSet } from "./growSet";
import { holdsInEachPart, sizedAt } from "./localSizes";
import { findLonePoint, isFencedIn } from "./lonePoint";
import { partsOf } from "./parts";
import { Projector, type Search } from "./projector";
import { hasRunAway } from "./runAway";

/** An empty radius is reported as this share of the one found, which the cuts' rounding cannot undo. */
const SAFE_SHARE = 0.8;
/** A point this many units out has the units fitted to it before Z is grown from there. */
const FAR_OUT = 100;
/** The fitted units and the problem's own, each perhaps fitted again to the point that it met. */
const MOST_ATTEMPTS = 5;
/** A formula has no numbers to fit units to, so its values are also tried in these finer ones. */
const FINER_VALUES = [2 ** -40, 2 ** -160];
/** Relative: a zero found in finer units may be off by this, since the formula's own rounding shows there. */
const FINE_ERROR = 1e-4;

export const parted = (system: System): Parted => ({ ...system, parts: partsOf(system) });

const nameOf = ({ pairing, coordinates }: Units) => `${pairing} ${coordinates}`;
const projectors = keyedCache<Projector>(3);
export const projectorOf = (system: System, units: Units): Projector =>
  projectors(`${nameOf(units)} ${system.key}`, () => new Projector(rescale(parted(system), units)));

/** What a search from the origin met in one choice of units. Radius and point are in the problem's own. */
type Meeting =
  | { status: "empty"; radius: number }
  | { status: "unresolved" }
  | { status: "found"; point: Vec; holds: boolean; farOut: boolean; grow(): Work<FoundSet | null> };

function* meet(system: System, units: Units): Work<Meeting> {
  yield;
  const [problem, projector] = [parted(system), projectorOf(system, units)];
  const emptyWithin = (radius: number): Meeting => ({
    status: "empty",
    radius: radius * Math.min(...units.coordinates),
  });
  const lone = yield* findLonePoint(projector);
  const search: Search = lone
    ? { status: "found", point: lone }
    : yield* projector.search(filled(system.dim));
  if (search.status !== "found")
    return search.status === "empty" ? emptyWithin(search.radius) : search;
  const alone = lone !== null || (yield* isFencedIn(projector, search.point));
  if (!alone && (yield* hasRunAway(projector, search.point)))
    // Across a faint part the search drifts too, and may have passed the solution.
    return hasFaintPart(problem, units)
      ? { status: "unresolved" }
      : emptyWithin(norm(search.point));
  const point = fromUnits(search.point, units);
  return {
    status: "found",
    point,
    holds: holdsInEachPart(problem, units, point),
    farOut: maxAbs(search.point) > FAR_OUT,
    grow: () => growSet(problem, projector, search.point, alone),
  };
}

/** Tries equilibrated units first, then those that fit the point met, then the problem's own. */
function* searchInUnits(system: System, fitted: Units): Work<Finding> {
  const waiting = [fitted, plainUnits(system.dim)];
  const tried = new Set<string>();
  const postponed: (() => Work<FoundSet | null>)[] = [];
  let [radius, metPoint] = [0, false];
  for (let units = waiting.shift(); units && tried.size < MOST_ATTEMPTS; units = waiting.shift()) {
    if (tried.has(nameOf(units))) continue;
    tried.add(nameOf(units));
    const meeting = yield* meet(system, units);
    if (meeting.status === "empty") radius = Math.max(radius, meeting.radius);
    if (meeting.status !== "found") continue;
    metPoint ||= meeting.holds;
    if (meeting.holds && meeting.farOut && postponed.length === 0) postponed.push(meeting.grow);
    else if (meeting.holds) {
      const set = yield* meeting.grow();
      if (set) return set;
    }
    waiting.unshift(equilibrate(sizedAt(parted(system), meeting.point)));
  }
  const set = postponed.length > 0 && (yield* postponed[0]());
  if (set) return set;
  return radius > 0 && !metPoint
    ? { status: "empty", radius: niceStep(SAFE_SHARE * radius), proved: false, cause: null }
    : { status: "unresolved" };
}

/** A formula that rounds to a constant is truly level in fine units, so only a lone point counts. */
function* searchFinely(system: System, { coordinates, pairing }: Units): Work<FoundSet | null> {
  let best: FoundSet | null = null;
  for (const factor of FINER_VALUES) {
    const meeting = yield* meet(system, {
      coordinates: coordinates.map((unit, i) => (i < system.p ? unit : factor * unit)),
      pairing: factor * pairing,
    });
    const set: FoundSet | null =
      meeting.status === "found" && meeting.holds ? yield* meeting.grow() : null;
    if (set?.basis.length === 0) best = set;
    if (best && !best.approximate) break;
  }
  if (!best) return null;
  const { anchor } = best;
  const errors = best.errors.map((error, i) => Math.max(error, FINE_ERROR * Math.abs(anchor[i])));
  return { ...best, approximate: true, errors, error: maxAbs(errors) };
}

/** Z from resolvents alone. */
export function* solveNumerically(system: System): Work<Finding> {
  const problem = parted(system);
  const fitted = equilibrate(problem);
  const finding = yield* searchInUnits(system, fitted);
  const settled = finding.status === "found" && (finding.basis.length > 0 || !finding.approximate);
  return settled || !hasFormulas(problem)
    ? finding
    : ((yield* searchFinely(system, fitted)) ?? finding);
}
