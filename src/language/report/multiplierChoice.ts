// Whether the written constraints have one set of multipliers, many or none. Z cannot tell alone:
// it knows the sets and not their descriptions, so x ≥ 1 and 2x ≥ 2 are one bound to it.
import { isInCone } from "../../math/nonnegative";
import {
  add,
  dot,
  filled,
  maxAbs,
  norm,
  orthonormalised,
  scale,
  unit,
  type Vec,
} from "../../math/vector";
import type { MultiplierChoice } from "../../problem/source";
import { valueAt } from "../analyse/algebra";
import type { Pressure, Term } from "../analyse/terms";

/** A face counts as met within this share of the numbers in it, which Z's own error stays below. */
const MET = 1e-9;

function isMet({ linear, level, weight }: Pressure, x: Vec): boolean {
  const size = norm(linear) + dot(linear.map(Math.abs), x.map(Math.abs));
  return weight !== 0 || Math.abs(dot(linear, x) - level) <= MET * size;
}

/** A face can always be pressed harder, and less hard if it is pressed at all. */
const changesOf = ({ weight, isEquation }: Pressure, direction: Vec): Vec[] =>
  isEquation || weight !== 0 ? [direction, scale(direction, -1)] : [direction];

/** Whether the weights can change so that their force stays and the multiplier of `own` does not. */
function canShift(own: readonly Pressure[], all: readonly Pressure[]): boolean {
  const rate = (face: Pressure) => face.share / (norm(face.linear) || 1);
  const largest = maxAbs(own.map(rate));
  if (largest === 0) return false;
  const changes = all.flatMap((face) =>
    changesOf(face, [...unit(face.linear), own.includes(face) ? rate(face) / largest : 0]),
  );
  return [1, -1].some((sign) => isInCone(changes, [...filled(all[0].linear.length), sign]));
}

/** Whether the faces with finite multipliers could bear the force that lies on the others. */
function canRelieve(faces: readonly Pressure[]): boolean {
  const infinite = faces.filter(({ share, weight }) => share === Infinity && weight !== 0);
  if (infinite.length === 0) return false;
  return isInCone(
    faces.flatMap((face) => (face.share === Infinity ? [] : changesOf(face, face.linear))),
    infinite.map(({ linear, weight }) => scale(linear, weight)).reduce(add),
  );
}

/** At a solution x with these dual vectors. `isOnlyV` says that Z has no other v*. */
export function multiplierChoice(
  terms: readonly Term[],
  x: Vec,
  duals: readonly Vec[],
  isOnlyV: boolean,
): MultiplierChoice {
  const conditions = terms.flatMap(({ core, conditions }, k) =>
    conditions.map(({ g, multiplier, pressures }) => {
      const faces = (pressures?.(duals[k]) ?? []).filter((face) => isMet(face, x));
      // Where g is 0 and can fall no lower, a greater multiplier does as well.
      const isAtFloor = pressures
        ? faces.some(({ share }) => share === Infinity) ||
          (faces.length === 0 && valueAt(g, x) === 0)
        : core.type === "ball" && core.radius === 0;
      return { faces, isAtFloor, value: multiplier(duals[k], x) };
    }),
  );
  const all = conditions.flatMap(({ faces }) => faces);
  if (conditions.some(({ value }) => !Number.isFinite(value)))
    return isOnlyV && !canRelieve(all) ? "none" : "unknown";
  if (!isOnlyV || conditions.some(({ isAtFloor }) => isAtFloor)) return "many";
  if (orthonormalised(all.map(({ linear }) => unit(linear))).length === all.length) return "one";
  return conditions.some(({ faces }) => canShift(faces, all)) ? "many" : "one";
}
