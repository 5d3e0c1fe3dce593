// The numeric route: choose units, search for a point of Z, and grow the set from it.
import { keyedCache } from "../../math/memo";
import { niceStep } from "../../math/rounding";
import { filled, maxAbs, norm, type Vec } from "../../math/vector";
import type { System } from "../../methods/system";
import type { Work } from "../../math/work";
import type { Finding, FoundSet, Units } from "../verdict";
import { equilibrate, fromUnits, plainUnits, rescale, type Decomposed } from "./equilibrate";
import { hasFaintComponent } from "./faintComponents";
import { hasFormulas } from "./formulas";
import { growSet } from "./growSet";
import { holdsInEachComponent, sizedAt } from "./localSizes";
import { findLonePoint, isFencedIn } from "./lonePoint";
import { componentsOf } from "./components";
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
/** And in these coarser ones, where nothing was met nearby. */
const COARSER_VALUES = 2 ** 10;
/** Relative: a zero found in finer units may be off by this, since the formula's own rounding shows there. */
const FINE_ERROR = 1e-4;

export const decomposed = (system: System): Decomposed => ({
  ...system,
  components: componentsOf(system),
});

const nameOf = ({ pairing, coordinates }: Units) => `${pairing} ${coordinates}`;
const projectors = keyedCache<Projector>(3);
export const projectorOf = (system: System, units: Units): Projector =>
  projectors(
    `${nameOf(units)} ${system.key}`,
    () => new Projector(rescale(decomposed(system), units)),
  );

/** What a search from the origin met in one choice of units. Radius and point are in the problem's own. */
type Outcome =
  | { status: "empty"; radius: number }
  | { status: "unresolved" }
  | { status: "found"; point: Vec; holds: boolean; farOut: boolean; grow(): Work<FoundSet | null> };

function* searchFromOrigin(system: System, units: Units): Work<Outcome> {
  yield;
  const [problem, projector] = [decomposed(system), projectorOf(system, units)];
  const emptyWithin = (radius: number): Outcome => ({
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
    // Across a faint component the search drifts too, and may have passed the solution.
    return hasFaintComponent(problem, units)
      ? { status: "unresolved" }
      : emptyWithin(norm(search.point));
  const point = fromUnits(search.point, units);
  return {
    status: "found",
    point,
    holds: holdsInEachComponent(problem, units, point),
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
    const outcome = yield* searchFromOrigin(system, units);
    if (outcome.status === "empty") radius = Math.max(radius, outcome.radius);
    if (outcome.status !== "found") continue;
    metPoint ||= outcome.holds;
    if (outcome.holds && outcome.farOut && postponed.length === 0) postponed.push(outcome.grow);
    else if (outcome.holds) {
      const set = yield* outcome.grow();
      if (set) return set;
    }
    waiting.unshift(equilibrate(sizedAt(decomposed(system), outcome.point)));
  }
  const set = postponed.length > 0 && (yield* postponed[0]());
  if (set) return set;
  return radius > 0 && !metPoint
    ? { status: "empty", radius: niceStep(SAFE_SHARE * radius), proved: false, cause: null }
    : { status: "unresolved" };
}

const withValuesTimes = (
  factor: number,
  { p }: System,
  { coordinates, pairing }: Units,
): Units => ({
  coordinates: coordinates.map((unit, i) => (i < p ? unit : factor * unit)),
  pairing: factor * pairing,
});

/** A formula that rounds to a constant is truly level in fine units, so only a lone point counts. */
function* searchFinely(system: System, fitted: Units): Work<FoundSet | null> {
  let best: FoundSet | null = null;
  for (const factor of FINER_VALUES) {
    const outcome = yield* searchFromOrigin(system, withValuesTimes(factor, system, fitted));
    const set: FoundSet | null =
      outcome.status === "found" && outcome.holds ? yield* outcome.grow() : null;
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
  const problem = decomposed(system);
  const fitted = equilibrate(problem);
  let finding = yield* searchInUnits(system, fitted);
  if (finding.status === "empty" && hasFormulas(problem)) {
    const farther = yield* searchInUnits(system, withValuesTimes(COARSER_VALUES, system, fitted));
    if (farther.status === "found" && !farther.approximate) finding = farther;
  }
  const settled = finding.status === "found" && (finding.basis.length > 0 || !finding.approximate);
  return settled || !hasFormulas(problem)
    ? finding
    : ((yield* searchFinely(system, fitted)) ?? finding);
}
