// The slice of Hₙ through the projection (x̂, v̂*), along some coordinates of z. Along all of x it is
// {x : ⟨x − x̂, sₙ*⟩ ≤ 0}. In it x̂ is the projection of xₙ, as in the whole space.
import { excess, type HalfSpace } from "../../math/halfSpace";
import { filled, maxAbs, norm, pick, range, replaced, type Vec } from "../../math/vector";
import { label, type Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import type { Step } from "../../solver/run";
import {
  comparesProjection,
  isPicking,
  phaseOf,
  revealed,
  showsHalfSpace,
  type Moment,
} from "../figure";
import { planOf } from "../method/plan";
import { combine, type SketchPart } from "../sketch";
import { currentHalfSpace, traceOn } from "./halfSpaces";
import { foundSet } from "./kuhnTucker";
import { PROJECTION_STYLE, projectionGraphics } from "./step";

/** The normal is a difference of graph points, and has their rounding: this share of their size. */
const ROUNDING = 1e-13;

/** Whether the step has a part along these coordinates. Without one the slice has no boundary. */
export function movesAlong({ half, z, aStar, b, sigma }: Step, coordinates: Vec): boolean {
  const size = Math.max(sigma, maxAbs([...z, ...aStar, ...b]));
  return norm(pick(half.normal, coordinates)) > ROUNDING * size;
}

/** The slice, in the coordinates that it runs along. */
export function halfSpaceSlice(step: Step, coordinates: Vec): HalfSpace {
  const along = (vector: Vec) => pick(vector, coordinates);
  const slice = { normal: along(step.half.normal), anchor: along(step.projection) };
  // A half-space picked by hand can hold the iterate, which is then its own projection, off the boundary.
  return step.delta > 0 ? slice : traceOn(step.projection, slice.anchor, along)(step.half);
}

/** Whether the shadow of `point`, which is known to within `error`, lies outside the slice. */
export function sliceMisses(step: Step, coordinates: Vec, point: Vec, error: number): boolean {
  if (!movesAlong(step, coordinates) || !(step.delta > 0)) return false;
  const slice = halfSpaceSlice(step, coordinates);
  const outside = excess(slice, pick(point, coordinates)) / norm(slice.normal);
  return outside > error + ROUNDING * maxAbs(point) + 1e-6 * step.delta;
}

/** What the slice is, for someone who has not met Hₙ. */
export function sliceWords(moment: Moment, coordinates: Vec): string {
  const { step, view, nearest } = moment;
  const H = `$H_{${step.n}}$`;
  if (view.phase < phaseOf(moment, 2) && !isPicking(moment)) return `${H} is not built yet.`;
  const set = foundSet(moment);
  if (set && nearest && sliceMisses(step, coordinates, nearest.point, set.error))
    return `Violet is only a slice of ${H}, so it can miss a solution.`;
  return step.delta > 0 && planOf(moment.run)?.projectsIterate !== false
    ? `The step heads for the violet side, a slice of ${H}.`
    : `Violet is a slice of ${H}.`;
}

/** The slice with its projection and right angle, as far as the phase has come. */
export function halfSpaceSliceParts(
  moment: Moment,
  coordinates: Vec,
  viewport: Viewport,
  {
    toView = (z: Vec) => pick(z, coordinates),
    style = {} as Partial<Style> & { unnamed?: boolean },
    projectionName = "projection",
  } = {},
): SketchPart {
  const { step } = moment;
  if (!showsHalfSpace(moment) || !movesAlong(step, coordinates)) return {};
  const { normal, anchor } = halfSpaceSlice(step, coordinates);
  const half = {
    normal: replaced(filled(viewport.dim), range(normal.length), normal),
    anchor: toView(replaced(step.projection, coordinates, anchor)),
  };
  return combine(
    currentHalfSpace(moment, () => half, viewport, style),
    projectionGraphics(moment, toView, viewport, ""),
    projectionName && !comparesProjection(moment) && revealed(moment, 3) === 1 && step.delta > 0
      ? [
          label(
            projectionName,
            [toView(step.projection)],
            { ...PROJECTION_STYLE, optional: revealed(moment, 4) > 0 },
            true,
          ),
        ]
      : [],
  );
}
