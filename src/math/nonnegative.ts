// Least squares with nonnegative weights.
import { dampedLeastSquares } from "./matrix";
import { addScaled, dot, filled, greatest, norm, scale, type Vec } from "./vector";

/** Too small to change a weight's digits, but it keeps dependent directions apart. */
const DAMPING = 1e-9;

/** Nonnegative weights with Σ weightⱼ·directionⱼ nearest to `target`, by Lawson and Hanson's method. */
export function nonnegativeWeights(directions: readonly Vec[], target: Vec): number[] {
  const lengths = directions.map((direction) => norm(direction) || 1);
  const units = directions.map((direction, j) => scale(direction, 1 / lengths[j]));
  let weights = filled(units.length);
  for (let round = 0; round < 3 * units.length; round++) {
    const rest = units.reduce<Vec>((left, unit, j) => addScaled(left, -weights[j], unit), target);
    const best = greatest([...units.keys()], (j) =>
      weights[j] > 0 ? -Infinity : dot(units[j], rest),
    );
    if (weights[best] > 0 || !(dot(units[best], rest) > DAMPING * norm(target))) break;
    for (
      let used = [...units.keys()].filter((j) => weights[j] > 0 || j === best);
      used.length > 0;
    ) {
      const solved = dampedLeastSquares(
        used.map((j) => units[j]),
        DAMPING,
      )(target);
      const shares = used.map((j, k) =>
        solved[k] > 0 ? 1 : weights[j] / (weights[j] - solved[k]) || 0,
      );
      const share = Math.min(...shares);
      weights = weights.map((weight, j) => {
        const k = used.indexOf(j);
        return k < 0 || (share < 1 && shares[k] === share)
          ? 0
          : weight + share * (solved[k] - weight);
      });
      used = share === 1 ? [] : used.filter((j) => weights[j] > 0);
    }
  }
  return weights.map((weight, j) => weight / lengths[j]);
}

/** What the damping and rounding leave of a target that can be reached, as a share of it. */
const REACHED = 1e-6;

/** Whether `target` is a sum of the directions with nonnegative weights. */
export function isInCone(directions: readonly Vec[], target: Vec): boolean {
  const rest = nonnegativeWeights(directions, target).reduce<Vec>(
    (left, weight, j) => addScaled(left, -weight, directions[j]),
    target,
  );
  return norm(rest) <= REACHED * norm(target);
}
