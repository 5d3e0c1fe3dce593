// Four or more coordinates: the plane through zₙ that holds the step and the nearest point of Z.

import {
  addScaled,
  allFinite,
  axis,
  distance,
  dot,
  norm,
  perpendicular,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { label, spot } from "../plot/graphics";
import { isSmall, type Viewport } from "../plot/viewport";
import { isDeflected, pointAt } from "../solver/run";
import { projectionsOf, revealed, type Figure, type FigureChoice, type Moment } from "./figure";
import { hasMetric, metricCurves } from "./method/metric";
import { planOf } from "./method/plan";
import { iterateName } from "./names";
import { fejerCircles } from "./parts/fejerCircles";
import {
  currentHalfSpace,
  earlierHalfSpaces,
  haugazeauGraphics,
  traceOn,
} from "./parts/halfSpaces";
import { foundSet, pointOfZ, Z_STYLE } from "./parts/kuhnTucker";
import { anchorGraphics } from "./parts/resolvents";
import {
  iterateGraphics,
  PAPERS_STEP,
  PROJECTION_STYLE,
  projectionGraphics,
  withinReach,
  type Lift,
} from "./parts/step";
import { combine } from "./sketch";
import { testPointParts, testPointsToFrame } from "./why/testPoint";

const keepsToNormal = ({ run }: Pick<Moment, "run">) => planOf(run)?.projectsIterate ?? true;

/** An orthonormal basis of a plane that holds both directions, the first along `way`. Two that do not span one leave a choice. */
export function basisAlong(way: Vec, aim: Vec): { basis: Vec[]; spans: boolean } {
  const first = allFinite(way) && norm(way) > 0 ? unit(way) : axis(aim.length, 0);
  const aside = reject(aim, [first]);
  const spans = norm(aside) > 1e-7 * norm(aim);
  return { basis: [first, spans ? unit(aside) : perpendicular(aim.length, [first])], spans };
}

function planeOf(moment: Moment): { basis: Vec[]; nature: string } {
  const { step, nearest, verdict, run, system } = moment;
  const space = `$ℝ^{${system.dim}}$`;
  const toward =
    pointOfZ(moment) ?? pointAt(run, step.n > 0 ? step.n - 1 : Math.min(2, run.iterations));
  const aim = sub(toward, step.z);
  const way =
    keepsToNormal({ run }) && !isDeflected(step)
      ? scale(step.half.normal, -1)
      : sub(step.next, step.z);
  const moves = step.tau > 0 && allFinite(way) && norm(way) > 0;
  const { basis, spans } = basisAlong(way, aim);
  const still = keepsToNormal({ run }) ? "There is no half-space" : "The iterate stays";
  if (!moves) return { basis, nature: `${still}: any plane of ${space} will do.` };
  const why = {
    empty:
      verdict?.status === "empty" && verdict.proved
        ? " $Z$ is empty."
        : " No point of $Z$ was found.",
    unresolved: " $Z$ is unresolved.",
    found: nearest && !spans ? " The step points straight at $Z$." : "",
  }[verdict?.status ?? "found"];
  return { basis, nature: `True lengths in ${space}.${why}` };
}

export function stepPlaneFigure(moment: Moment, choice: FigureChoice): Figure {
  const { step, nearest } = moment;
  const point = pointOfZ(moment);
  const { basis, nature } = planeOf(moment);
  const along = (direction: Vec) => basis.map((e) => dot(direction, e));
  const toView = (z: Vec) => along(sub(z, step.z));
  const lift: Lift = (_, [first, second]) =>
    addScaled(addScaled(step.z, first, basis[0]), second, basis[1]);
  const trace = traceOn(step.z, [0, 0], along);
  const [z, projection, next] = [step.z, step.projection, step.next].map(toView);
  const center = point && toView(point);
  const single = foundSet(moment)?.basis.length === 0;
  const radius = center ? Math.max(norm(center), distance(center, next)) : 0;
  const circleBox = center ? [-1, 1].map((sign) => center.map((x) => x + sign * radius)) : [];
  // The resolvents' points lie off this plane. Their shadows are shown until the projection begins.
  const building =
    !planOf(moment.run) && revealed(moment, 3) === 0 && step.n < moment.run.iterations;
  const shadows = building ? [[...step.a, ...step.v], step.half.anchor].map(toView) : [];
  const held = [
    z,
    next,
    ...projectionsOf(moment).flatMap(() => [projection, scale(projection, 1.6)]),
  ];
  // In a small pane the words would take the room of the distances.
  const pointName = (viewport: Viewport) =>
    isSmall(viewport) ? "in $Z$" : nearest?.exact ? "nearest point of $Z$" : "a point of $Z$";
  const isShadow = !keepsToNormal(moment) && revealed(moment, 3) === 1 && step.delta > 0;
  return {
    ...choice,
    nature,
    dim: 2,
    axes: null,
    defaultCamera: "follow",
    alwaysClose: true,
    overview: [...held, ...shadows, ...circleBox],
    focus: [
      ...held,
      ...testPointsToFrame(moment).map(toView),
      ...withinReach(step, z, [...shadows, ...(center ? [center] : [])]),
    ],
    solution: center ? { at: center, name: "$Z$" } : undefined,
    linearViews: [],
    draw: (viewport) =>
      combine(
        earlierHalfSpaces(moment, trace, viewport),
        currentHalfSpace(moment, trace, viewport, { tinted: !!center }),
        haugazeauGraphics(moment, trace, viewport),
        center && !hasMetric(moment)
          ? fejerCircles(center, z, next, viewport, revealed(moment, 4) === 1)
          : [],
        center ? metricCurves(moment, point, center, basis, viewport) : [],
        center
          ? [
              spot(center, 7, { ...Z_STYLE, name: "nearest" }),
              label(single ? "$Z$" : pointName(viewport), [center], Z_STYLE, !single),
            ]
          : [],
        building ? anchorGraphics(moment, toView, true) : [],
        keepsToNormal(moment) ? projectionGraphics(moment, toView, viewport) : [],
        isShadow
          ? [
              spot(projection, 4.5, { ...PROJECTION_STYLE, name: "projection-shadow" }, true),
              label(PAPERS_STEP, [projection], PROJECTION_STYLE, true),
            ]
          : [],
        iterateGraphics(moment, toView, iterateName),
        testPointParts(moment, toView, lift),
        {
          remark:
            (building || isShadow) && moment.view.layers.construction
              ? "Rings mark points off this plane."
              : undefined,
        },
      ),
  };
}
