// The directions in which Z has width, from projections of points on either side of it.
import {
  addScaled,
  distance,
  greatest,
  norm,
  perpendicular,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import type { Work } from "../../math/work";
import type { Projector } from "./projector";

export interface Directions {
  /** Orthonormal. */
  basis: Vec[];
  /** For each direction, the point of Z that showed it. */
  evidence: Vec[];
  /** The widest stretch that was put down to rounding, or 0. */
  doubt: number;
}

/** Where two curved sets touch, rounding lets a projection slide by some 1e-8 to 1e-5. */
const THIN = 3e-5;
/** A set made from the problem's numbers is seldom thinner than this share of their least gap. */
const SHARE_OF_FINEST = 0.1;
/** Relative to the point's size: no width below this can be told from the search's own error. */
const LEAST_WIDTH = 1e-11;
/** Probes are taken to this share of the width that they are to detect. */
export const PROBE_PRECISION = 1 / 30;
/** At a true end, the residual grows by this factor within this share of the width beyond it. */
const SHARP_END = { growth: 1e4, share: 1 / 16 };
/** Relative to the point's size: a stretch with no sharp end passes for a point up to this width. */
const WIDEST_DOUBT = 0.2;
/** In shares of its reach: the precision of a quick probe, and the width for which that is enough. */
const QUICK = { precision: 1e-3, wide: 1e-2 };
/** In roundings: a point with this residual is as good as the one found, and shows its error. */
const AS_GOOD = 100;
/** A probe that moves nearly its whole reach has met no end. */
const UNHINDERED = 0.9;

/** The width below which Z is taken to be flat. */
export function thinAt({ system: { finest, normL } }: Projector, anchor: Vec): number {
  const detail = Math.min(THIN, SHARE_OF_FINEST * finest) / Math.max(1, normL);
  return Math.max(detail, LEAST_WIDTH * (1 + norm(anchor)));
}

/**
 * Z has width along e unless both anchor ± e project back onto the anchor, or the stretch to where
 * they project is ruled out by other means. Null: unresolved.
 */
export function* findDirections(
  projector: Projector,
  anchor: Vec,
  isRuledOut: (end: Vec) => boolean,
): Work<Directions | null> {
  const basis: Vec[] = [];
  const evidence: Vec[] = [];
  const flatAlong: Vec[] = [];
  const reach = projector.size + norm(anchor);
  const thin = thinAt(projector, anchor);
  let doubt = 0;

  const isAtAnchor = (z: Vec) => distance(z, anchor) < thin;
  function* probe(direction: Vec): Work<Vec | null> {
    const y = addScaled(anchor, reach, direction);
    const rough = yield* projector.roughly(y, PROBE_PRECISION * thin, isAtAnchor);
    if (!rough || !isAtAnchor(rough)) return rough && (yield* projector.nearest(rough));
    if (projector.residual(rough) <= AS_GOOD) doubt = Math.max(doubt, distance(rough, anchor));
    return anchor;
  }
  /** Where Z is wide, any far point of it will do, and a curved boundary makes the exact one slow. */
  function* quickProbe(direction: Vec): Work<Vec | null> {
    const y = addScaled(anchor, reach, direction);
    const rough = yield* projector.roughly(y, QUICK.precision * reach, isAtAnchor);
    const point =
      rough && distance(rough, anchor) > QUICK.wide * reach && (yield* projector.nearest(rough));
    return point && norm(moveTo(point)) > QUICK.wide * reach ? point : yield* probe(direction);
  }
  const moveTo = (point: Vec) => reject(sub(point, anchor), [...basis, ...flatAlong]);

  while (basis.length + flatAlong.length < anchor.length) {
    const e = perpendicular(anchor.length, [...basis, ...flatAlong]);
    const [ahead, behind] = [yield* quickProbe(e), yield* quickProbe(scale(e, -1))];
    if (!ahead || !behind) return null;
    // Z may lie at a slant to e. A second probe, the way that the first one moved, finds its end.
    const slant = greatest([ahead, behind].map(moveTo), norm);
    const end = norm(slant) > thin ? yield* probe(unit(slant)) : anchor;
    if (!end) return null;
    const move = greatest([moveTo(end), slant], norm);
    const width = norm(move);
    // A flat zero, like that of x⁵, is a stretch within rounding; but it has no sharp end.
    const endsSharply = () =>
      projector.residual(addScaled(end, SHARP_END.share * width, unit(slant))) >
      SHARP_END.growth * Math.max(1, projector.residual(end));
    if (width > UNHINDERED * reach || (width > thin && endsSharply() && !isRuledOut(end))) {
      basis.push(unit(move));
      evidence.push(end);
    } else if (width > WIDEST_DOUBT * (1 + norm(anchor))) return null;
    else {
      flatAlong.push(e);
      doubt = Math.max(doubt, width);
    }
    yield;
  }
  return { basis, evidence, doubt };
}
