// The usual case, made quick: Z is one point, Newton's method reaches it, and nearby cuts show it alone.
import { identity } from "../../math/matrix";
import { addScaled, distance, filled, norm, scale, type Vec } from "../../math/vector";
import type { Work } from "../../math/work";
import { PROBE_PRECISION, thinAt } from "./directions";
import { Projector } from "./projector";

/** The residuals, relative to the problem's size, to which cuts go before each try of Newton's method. */
const HANDOVERS = [1e-1, 1e-3];
/** Near a regular zero the digits double with each step, so these are plenty. */
const NEWTON_STEPS = 9;

/** Whether the cuts made close round a point of Z leave room for no other. */
export function* isFencedIn(projector: Projector, point: Vec): Work<boolean> {
  const thin = thinAt(projector, point);
  const fence = new Projector(projector.system);
  const sides = identity(point.length).flatMap((e) => [e, scale(e, -1)]);
  for (const e of sides) fence.residual(addScaled(point, PROBE_PRECISION * thin, e));
  for (const e of sides) {
    const farthest = fence.projectOntoCuts(addScaled(point, fence.size + norm(point), e));
    if (!farthest || distance(farthest, point) >= thin) return false;
    yield;
  }
  return true;
}

/** A point whose residual is down to rounding, or null once a step fails to lower it. */
function* byNewton(projector: Projector, from: Vec): Work<Vec | null> {
  let [z, last] = [from, Infinity];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const residual = projector.residual(z);
    if (residual <= 1) return z;
    if (!(residual < last)) break;
    [z, last] = [projector.newtonGuess(z), residual];
    yield;
  }
  return null;
}

/** Z's only point, or null where this shortcut does not show one. The cuts that it makes are kept. */
export function* findLonePoint(projector: Projector): Work<Vec | null> {
  for (const handover of HANDOVERS) {
    const rough = yield* projector.roughly(filled(projector.system.dim), handover * projector.size);
    if (!rough) break;
    const point = yield* byNewton(projector, rough);
    if (point) return (yield* isFencedIn(projector, point)) ? point : null;
  }
  return null;
}
