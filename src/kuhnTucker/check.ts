// The final check of a verdict, with the same resolvents that the iteration uses.
import { apply, applyTransposed } from "../math/matrix";
import { add, distance, norm, sub, type Vec } from "../math/vector";
import { graphPoints, type System } from "../methods/system";
import { dataSizeOf } from "./numeric/components";
import type { FoundSet } from "./verdict";

/** Relative to the numbers that enter a resolvent: far above its rounding, far below a wrong piece. */
const ALLOWED_RESIDUAL = 1e-7;

/** (x, v*) is in Z when J_A(x − L*v*) = x and J_B(Lx + v*) = Lx. */
function isKuhnTuckerPoint(system: System, z: Vec, dataSize: number): boolean {
  const { p, L, normL } = system;
  const [x, v] = [z.slice(0, p), z.slice(p)];
  const image = apply(L, x);
  const { points } = graphPoints(system, [...sub(x, applyTransposed(L, v)), ...add(image, v)]);
  return (
    distance(points, [...x, ...image]) <= ALLOWED_RESIDUAL * (dataSize + (1 + normL) * norm(z))
  );
}

/** Whether every point that the verdict names is a Kuhn–Tucker point, up to rounding. */
export function passesCheck(system: System, { anchor, ends }: FoundSet): boolean {
  return [anchor, ...ends].every((z) => !z || isKuhnTuckerPoint(system, z, 1 + dataSizeOf(system)));
}
