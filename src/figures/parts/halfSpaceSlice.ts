// Two parallel slices of Hₙ along some coordinates of z. The one through a point of Z holds that
// point's shadow, and is tinted. The one through the projection is dashed: the step is normal to it.
import { boxBetween, clipAll, section } from "../../math/convex";
import { excess, type HalfSpace } from "../../math/halfSpace";
import { filled, maxAbs, norm, pick, range, replaced, type Vec } from "../../math/vector";
import { label, type Graphic, type Style } from "../../plot/graphics";
import { grainOf, isSmall, type Viewport } from "../../plot/viewport";
import { halfSpaceAt, isDeflected, type Step } from "../../solver/run";
import {
  comparesProjection,
  isPicking,
  phaseOf,
  revealed,
  showsHalfSpace,
  type Moment,
} from "../figure";
import { combine, type SketchPart } from "../sketch";
import { currentHalfSpace, earlierHalfSpaces, traceOn, type Trace } from "./halfSpaces";
import { foundSet, pointOfZ } from "./kuhnTucker";
import { PROJECTION_STYLE, projectionGraphics } from "./step";

/** The normal is a difference of graph points, and has their rounding: this share of their size. */
const ROUNDING = 1e-13;
/** How many earlier slices cut the tint. Older ones seldom reach it, and each costs time at every frame. */
const MOST_CUTS = 100;
/** Pixels from the projection to the edge of its slice in space, where a second whole plane would hide the first. */
const PATCH = 30;

/** Whether the step has a part along these coordinates. Without one the slice has no boundary. */
export function movesAlong({ half, z, aStar, b, sigma }: Step, coordinates: Vec): boolean {
  const size = Math.max(sigma, maxAbs([...z, ...aStar, ...b]));
  return norm(pick(half.normal, coordinates)) > ROUNDING * size;
}

/** The slice through the projection, in the coordinates that it runs along. */
export function projectionSlice(step: Step, coordinates: Vec): HalfSpace {
  const along = (vector: Vec) => pick(vector, coordinates);
  const slice = { normal: along(step.half.normal), anchor: along(step.projection) };
  // The projection is off the boundary where Hₙ holds the iterate, and may be where memory deflects it.
  return step.delta > 0 && !isDeflected(step)
    ? slice
    : traceOn(step.projection, slice.anchor, along)(step.half);
}

/**
 * The slices through a point of Z that is known to within `error`. A boundary that passes it by less
 * goes through it, since a slice at a shallow angle would magnify the error.
 */
export function slicesThrough(
  point: Vec,
  error: number,
  place: Vec,
  along: (z: Vec) => Vec,
): Trace {
  const trace = traceOn(point, place, along);
  return (half) => {
    const outside = excess(half, point) / norm(half.normal);
    const isRounding =
      outside > 0 && outside <= error + ROUNDING * maxAbs([...point, ...half.anchor]);
    return trace(isRounding ? { ...half, anchor: point } : half);
  };
}

/** What the violet is, for someone who has not met Hₙ. */
export function sliceWords(moment: Moment, noun = "solution"): string {
  const { step, view } = moment;
  const H = `$H_{${step.n}}$`;
  if (view.phase < phaseOf(moment, 2) && !isPicking(moment)) return `${H} is not built yet.`;
  if (!pointOfZ(moment)) return view.layers.construction ? `Dashed: a slice of ${H}.` : "";
  return `Violet holds a ${noun}. It lies in a slice of ${H}.`;
}

/** The slices so far through a point of Z, and the tint of what they leave. */
function solutionSlices(
  moment: Moment,
  trace: Trace,
  place: Vec,
  viewport: Viewport,
  { overlaid, hasEdge }: { overlaid: number; hasEdge: boolean },
): SketchPart {
  const { run, step, view } = moment;
  const closesIn = view.layers["earlier-half-spaces"] && viewport.dim === 2 && !overlaid;
  // Until Z is known the run's answer stands in, and the last few half-spaces may cut it off.
  const holds = (half: HalfSpace) => excess(half, place) <= grainOf(viewport) * norm(half.normal);
  const earlier = moment.problem.memory ? moment.problem.memory - 1 : MOST_CUTS;
  const cuts = range(closesIn ? Math.min(step.n, earlier) : 0, 1)
    .map((age) => trace(halfSpaceAt(run, step.n - age)))
    .filter(holds);
  const within = clipAll(viewport.box, cuts, grainOf(viewport));
  const style: Partial<Style> = overlaid ? { width: 1.3 } : { width: isSmall(viewport) ? 1.6 : 2 };
  const tinted = !overlaid && holds(trace(step.half));
  return combine(
    closesIn ? earlierHalfSpaces(moment, trace, viewport) : [],
    currentHalfSpace(moment, trace, viewport, {
      ...style,
      unnamed: overlaid > 1 || !hasEdge,
      tinted,
      within,
    }),
  );
}

function dashedSlice(moment: Moment, half: HalfSpace, viewport: Viewport): Graphic[] {
  const opacity = revealed(moment, 2);
  if (opacity === 0 || (phaseOf(moment, 3) === Infinity && pointOfZ(moment))) return [];
  const [low, high] = [-PATCH, PATCH].map((by) => half.anchor.map((x) => x + by * viewport.pixel));
  const body = section(
    viewport.dim === 2 ? viewport.box : boxBetween(low, high),
    half,
    grainOf(viewport),
  );
  const look = { width: 1.2, slender: 1.2, dash: "dashed", unshaded: true, opacity } as const;
  return [{ type: "body", body, ...PROJECTION_STYLE, name: "projection-slice", ...look }];
}

/** Both slices, with the projection and its right angle, as far as the phase has come. */
export function halfSpaceSliceParts(
  moment: Moment,
  coordinates: Vec,
  viewport: Viewport,
  { toView = (z: Vec) => pick(z, coordinates), overlaid = 0 } = {},
): SketchPart {
  const { step } = moment;
  if (!showsHalfSpace(moment)) return {};
  const along = (direction: Vec) =>
    replaced(filled(viewport.dim), range(coordinates.length), pick(direction, coordinates));
  const point = pointOfZ(moment);
  const hasEdge = movesAlong(step, coordinates);
  const tint =
    point && (hasEdge || step.n > 0)
      ? solutionSlices(
          moment,
          slicesThrough(point, foundSet(moment)?.error ?? 0, toView(point), along),
          toView(point),
          viewport,
          { overlaid, hasEdge },
        )
      : {};
  if (!hasEdge) return tint;
  const { anchor } = projectionSlice(step, coordinates);
  const half = {
    normal: along(step.half.normal),
    anchor: toView(replaced(step.projection, coordinates, anchor)),
  };
  const isNamed =
    !overlaid &&
    !comparesProjection(moment) &&
    revealed(moment, 3) === 1 &&
    (step.delta > 0 || isDeflected(step));
  const name = { ...PROJECTION_STYLE, optional: revealed(moment, 4) > 0, minor: true };
  return combine(
    tint,
    point && (overlaid || isDeflected(step) || (viewport.dim === 3 && isSmall(viewport)))
      ? []
      : dashedSlice(moment, half, viewport),
    projectionGraphics(moment, toView, viewport, ""),
    isNamed ? [label("projection", [toView(step.projection)], name, true)] : [],
  );
}
