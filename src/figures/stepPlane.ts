// Four or more coordinates: the plane through zₙ that holds the normal and the nearest point of Z.

import {
  allFinite,
  axis,
  distance,
  dot as inner,
  norm,
  perpendicular,
  reject,
  scale,
  sub,
  unit,
  type Vec,
} from "../math/vector";
import { pointAt } from "../solver/run";
import { revealed, type Figure, type Moment } from "./figure";
import { currentHalfSpace, earlierHalfSpaces, haugazeauShapes, traceOn } from "./parts/halfSpaces";
import { Z_STYLE } from "./parts/kuhnTucker";
import { anchorShapes } from "./parts/resolvents";
import { circlePoints, iterateShapes, projectionShapes, withinReach } from "./parts/step";
import { combine, dot, label, line, type Shape, type Style } from "../plot/shapes";
import type { Viewport } from "../plot/viewport";
import { iterateName } from "./wholeSpace";

function planeOf({ step, nearest, survey, run, system }: Moment): { basis: Vec[]; nature: string } {
  const space = `$ℝ^{${system.dim}}$`;
  const toward =
    nearest?.point ?? pointAt(run, step.n > 0 ? step.n - 1 : Math.min(2, run.iterations));
  const aim = sub(toward, step.z);
  const moves = step.tau > 0 && allFinite(step.half.normal);
  const first = moves ? unit(scale(step.half.normal, -1)) : axis(system.dim, 0);
  const aside = reject(aim, [first]);
  const spans = norm(aside) > 1e-7 * norm(aim);
  const basis = [first, spans ? unit(aside) : perpendicular(system.dim, [first])];
  const truth = "Lengths and angles are true.";
  if (!moves)
    return {
      basis,
      nature: `There is no half-space, so this is any plane of ${space} through $z_n$.`,
    };
  if (!nearest) {
    const why =
      survey?.status === "empty"
        ? "$Z$ is empty here"
        : survey?.status === "unresolved"
          ? "$Z$ is unresolved"
          : "$Z$ is being computed";
    return { basis, nature: `${why}, so this slice of ${space} just holds the step. ${truth}` };
  }
  if (!spans)
    return {
      basis,
      nature: `The step aims straight at $Z$, so any slice of ${space} along it will do. ${truth}`,
    };
  return { basis, nature: `The slice of ${space} that holds this step. ${truth}` };
}

/** zₙ₊₁ lies on a smaller circle about the point of Z than zₙ does: that is (2.1). */
function fejerCircles(moment: Moment, center: Vec, z: Vec, next: Vec, viewport: Viewport): Shape[] {
  const style: Style = { layer: "fejer-circles", role: "Z" };
  const circle = (through: Vec, when: string, more: Partial<Style>) => {
    const rim = circlePoints(center, distance(through, center), viewport);
    const seen = rim
      .filter((point, i) => i % 4 === 0 && viewport.contains(point))
      .sort((a, b) => b[1] - a[1]);
    return [
      line(rim, { ...style, name: `circle-${when}`, ...more }),
      line([center, through], { ...style, width: 0.9 }),
      label(`distance ${when}`, seen.slice(seen.length >> 2), style, true),
    ];
  };
  return [
    ...circle(z, "before", { width: 1.3, dash: "dashed" }),
    ...(revealed(moment, 4) === 1 ? circle(next, "after", { width: 1.6 }) : []),
  ];
}

export function stepPlaneFigure(moment: Moment): Figure {
  const { step, nearest } = moment;
  const { basis, nature } = planeOf(moment);
  const along = (direction: Vec) => basis.map((e) => inner(direction, e));
  const toView = (z: Vec) => along(sub(z, step.z));
  const trace = traceOn(step.z, [0, 0], along);
  const [z, foot, next] = [step.z, step.foot, step.next].map(toView);
  const center = nearest && toView(nearest.point);
  const radius = center ? Math.max(norm(center), distance(center, next)) : 0;
  const circleBox = center ? [-1, 1].map((sign) => center.map((x) => x + sign * radius)) : [];
  // The resolvents' points lie off this plane. Their shadows are shown until the projection begins.
  const building = revealed(moment, 3) === 0 && step.n < moment.run.iterations;
  const shadows = building ? [[...step.a, ...step.v], step.half.anchor].map(toView) : [];
  const held = [z, foot, next, scale(foot, 1.6)];
  return {
    id: "main",
    title: "Step plane",
    nature,
    dim: 2,
    axes: null,
    defaultCamera: "follow",
    alwaysClose: true,
    overview: [...held, ...shadows, ...circleBox],
    focus: [...held, ...withinReach(step, z, [...shadows, ...(center ? [center] : [])])],
    sights: [],
    draw: (viewport) =>
      combine(
        earlierHalfSpaces(moment, trace, viewport),
        currentHalfSpace(moment, trace, viewport),
        haugazeauShapes(moment, trace, viewport),
        center ? fejerCircles(moment, center, z, next, viewport) : [],
        center
          ? [
              dot(center, 7, { ...Z_STYLE, name: "nearest" }),
              label(
                nearest.exact ? "nearest point of $Z$" : "a point of $Z$",
                [center],
                Z_STYLE,
                true,
              ),
            ]
          : [],
        building ? anchorShapes(moment, toView, true) : [],
        projectionShapes(moment, toView, viewport),
        iterateShapes(moment, toView, iterateName),
        {
          remark:
            building && moment.view.layers.construction
              ? "Rings are shadows of points off this plane."
              : undefined,
        },
      ),
  };
}
