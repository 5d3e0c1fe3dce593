// Points spread over Z: its first picture, and what the half-spaces are checked against.
import { applyTransposed } from "../math/matrix";
import { addScaled, distance, norm, range, scale, unit, type Vec } from "../math/vector";
import type { System } from "../methods/system";
import type { Work } from "../math/work";
import { fromUnits, inUnits } from "./numeric/equilibrate";
import { FAR } from "./numeric/reach";
import { roughProjector, workingUnits } from "./projection";
import type { FoundSet } from "./verdict";

/** Enough directions for a disc to look round while it is dragged, and twice that for a solid. */
const DIRECTIONS = { flat: 21, solid: 40 };
/** Relative to Z's size: the distance of the points that are projected, and the tolerance. */
const PROBE = { reach: 100, precision: 1e-3 };
/** Relative to Z's size: two samples nearer than this are one. */
const SAME = 1e-9;
/** Successive turns by this angle leave no large gap. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Directions spread over the span of a basis, coarsest first. */
function spreadDirections(basis: Vec[]): Vec[] {
  return range(basis.length === 2 ? DIRECTIONS.flat : DIRECTIONS.solid, 1).map((i) => {
    const weights = basis.map((_, j) =>
      Math.cos(i * GOLDEN_ANGLE * Math.sqrt(1 + (j >> 1)) - (j % 2) * (Math.PI / 2)),
    );
    return applyTransposed(basis, weights);
  });
}

/** Adds points of Z to the set's own, one at a time, so that work dropped early leaves some. */
export function* addSamples(system: System, set: FoundSet): Work<void> {
  const { basis, faces, ends, samples } = set;
  if (basis.length === 0) return;
  const units = workingUnits(system, set);
  const anchor = inUnits(set.anchor, units);
  const sizeOf = (points: readonly Vec[]) => points.reduce((most, z) => Math.max(most, norm(z)), 0);
  const size = 1 + sizeOf([anchor, ...(faces ?? []).map((face) => face.anchor)]);
  const project = roughProjector(system, set, PROBE.precision * size);
  function* sample(direction: Vec, reach: number): Work<void> {
    const found = yield* project(addScaled(anchor, reach * size, unit(inUnits(direction, units))));
    const point = found && fromUnits(found, units);
    const isNew = (z: Vec) =>
      samples.every((known) => distance(known, z) > SAME * distance(z, set.anchor));
    if (point && isNew(point)) samples.push(point);
  }
  // The numeric route has met Z's farthest points already.
  if (set.exact) {
    for (const [i, direction] of basis.flatMap((e) => [scale(e, -1), e]).entries()) {
      const end = ends[i];
      if (end) samples.push(end);
      else yield* sample(direction, set.bounded ? PROBE.reach : FAR.probe);
    }
  }
  if (basis.length === 1 || set.affine) return;
  for (const direction of spreadDirections(basis)) yield* sample(direction, PROBE.reach);
}
