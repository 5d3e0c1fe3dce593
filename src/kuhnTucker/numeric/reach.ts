// How far Z reaches against and along each of its directions.
import { addScaled, distance, norm, type Vec } from "../../math/vector";
import type { Work } from "../../math/work";
import type { Projector } from "./projector";

export interface Reach {
  /** The farthest point of Z that was found. */
  point: Vec;
  unbounded: boolean;
  /** Whether Z holds the whole straight way to the probe. */
  straight: boolean;
}

/** In sizes of the problem. A near probe is the more exact, and settles an end that is well short of it. */
const NEAR = { probe: 100, settles: 5 };
/** In sizes of the problem. Z is taken to be unbounded where the far probe finds it this long. */
export const FAR = { probe: 1e6, unbounded: 5e4 };
/** Relative: the precision of a segment's ends, and of points that only show how far a solid goes. */
const PRECISION = { ends: 1e-9, solid: 1e-3 };

/** Two for each direction, the one against it first. Null: unresolved. */
export function* findReaches(
  projector: Projector,
  anchor: Vec,
  basis: Vec[],
): Work<Reach[] | null> {
  const size = projector.size + norm(anchor);
  const precision = basis.length === 1 ? PRECISION.ends : PRECISION.solid;
  const reaches: Reach[] = [];
  for (const e of basis) {
    for (const sign of [-1, 1]) {
      const probe = (sizes: number) =>
        projector.toward(addScaled(anchor, sign * sizes * size, e), precision * size);
      const near = yield* probe(NEAR.probe);
      const point =
        near && (distance(near, anchor) < NEAR.settles * size ? near : yield* probe(FAR.probe));
      if (!point) return null;
      const sizes = distance(point, anchor) / size;
      reaches.push({
        point,
        unbounded: sizes > FAR.unbounded,
        straight: sizes > FAR.probe * (1 - PRECISION.ends),
      });
      yield;
    }
  }
  return reaches;
}
