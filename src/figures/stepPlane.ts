// Four or more coordinates: the plane through zₙ that holds the normal and the nearest point of Z.

import {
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
import { pointAt } from "../solver/run";
import { revealed, type Figure, type FigureChoice, type Moment } from "./figure";
import { iterateName } from "./names";
import { fejerCircles } from "./parts/fejerCircles";
import {
  currentHalfSpace,
  earlierHalfSpaces,
  haugazeauGraphics,
  traceOn,
} from "./parts/halfSpaces";
import { foundSet, Z_STYLE } from "./parts/kuhnTucker";
import { anchorGraphics } from "./parts/resolvents";
import { iterateGraphics, projectionGraphics, withinReach } from "./parts/step";
import { combine } from "./sketch";

function planeOf({ step, nearest, verdict, run, system }: Moment): {
  basis: Vec[];
  nature: string;
} {
  const space = `$ℝ^{${system.dim}}$`;
  const toward =
    nearest?.point ?? pointAt(run, step.n > 0 ? step.n - 1 : Math.min(2, run.iterations));
  const aim = sub(toward, step.z);
  const moves = step.tau > 0 && allFinite(step.half.normal);
  const first = moves ? unit(scale(step.half.normal, -1)) : axis(system.dim, 0);
  const aside = reject(aim, [first]);
  const spans = norm(aside) > 1e-7 * norm(aim);
  const basis = [first, spans ? unit(aside) : perpendicular(system.dim, [first])];
  if (!moves) return { basis, nature: `There is no half-space: any plane of ${space} will do.` };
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
  const { basis, nature } = planeOf(moment);
  const along = (direction: Vec) => basis.map((e) => dot(direction, e));
  const toView = (z: Vec) => along(sub(z, step.z));
  const trace = traceOn(step.z, [0, 0], along);
  const [z, projection, next] = [step.z, step.projection, step.next].map(toView);
  const center = nearest && toView(nearest.point);
  const single = foundSet(moment)?.basis.length === 0;
  const radius = center ? Math.max(norm(center), distance(center, next)) : 0;
  const circleBox = center ? [-1, 1].map((sign) => center.map((x) => x + sign * radius)) : [];
  // The resolvents' points lie off this plane. Their shadows are shown until the projection begins.
  const building = revealed(moment, 3) === 0 && step.n < moment.run.iterations;
  const shadows = building ? [[...step.a, ...step.v], step.half.anchor].map(toView) : [];
  const held = [z, projection, next, scale(projection, 1.6)];
  return {
    ...choice,
    nature,
    dim: 2,
    axes: null,
    defaultCamera: "follow",
    alwaysClose: true,
    overview: [...held, ...shadows, ...circleBox],
    focus: [...held, ...withinReach(step, z, [...shadows, ...(center ? [center] : [])])],
    linearViews: [],
    draw: (viewport) =>
      combine(
        earlierHalfSpaces(moment, trace, viewport),
        currentHalfSpace(moment, trace, viewport),
        haugazeauGraphics(moment, trace, viewport),
        center ? fejerCircles(center, z, next, viewport, revealed(moment, 4) === 1) : [],
        center
          ? [
              spot(center, 7, { ...Z_STYLE, name: "nearest" }),
              label(
                single ? "$Z$" : nearest.exact ? "nearest point of $Z$" : "a point of $Z$",
                [center],
                Z_STYLE,
                !single,
              ),
            ]
          : [],
        building ? anchorGraphics(moment, toView, true) : [],
        projectionGraphics(moment, toView, viewport),
        iterateGraphics(moment, toView, iterateName),
        {
          remark:
            building && moment.view.layers.construction
              ? "Rings mark points off this plane."
              : undefined,
        },
      ),
  };
}
