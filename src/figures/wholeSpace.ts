// What the plane and the space share: z itself is drawn, so everything is seen as it is.
import { identity } from "../math/matrix";
import type { Vec } from "../math/vector";
import { stepAt } from "../solver/run";
import { coordinateNames, revealed, type Figure, type Moment } from "./figure";
import {
  currentHalfSpace,
  earlierHalfSpaces,
  haugazeauShapes,
  intersectionSoFar,
  type Trace,
} from "./parts/halfSpaces";
import { absenceOfZ, foundSet, landmarksOfZ, setShapes, visiblePart } from "./parts/kuhnTucker";
import { comparisonShapes, pathShapes, coursesOf } from "./parts/paths";
import { anchorShapes } from "./parts/resolvents";
import {
  iterateShapes,
  projectionShapes,
  startHandle,
  withinReach,
  witnessParts,
  type Lift,
} from "./parts/step";
import { combine, dot, type Shape } from "../plot/shapes";
import type { Viewport } from "../plot/viewport";

const itself = (z: Vec) => z;
const unchanged: Trace = (half) => half;
const lift: Lift = (_, to) => to;

export const iterateName = (n: number): string => `$z_{${n}}$`;

export function wholeSpace(moment: Moment): Figure {
  const { system, run, step, nearest } = moment;
  const sight = { rows: identity(system.dim), through: null };
  const set = foundSet(moment);
  return {
    id: "main",
    title: "Primal–dual space",
    nature: "The whole space. Drag to turn it.",
    dim: system.dim as 2 | 3,
    axes: coordinateNames(system),
    defaultCamera: "follow",
    overview: [...coursesOf(moment), stepAt(run, 0).foot, ...landmarksOfZ(moment)],
    focus: [
      step.z,
      step.foot,
      step.next,
      ...withinReach(step, step.z, nearest ? [nearest.point] : []),
    ],
    normal: step.half.normal,
    sights: [sight],
    draw: (viewport, [outline]) =>
      combine(
        earlierHalfSpaces(moment, unchanged, viewport),
        intersectionSoFar(moment, viewport),
        currentHalfSpace(moment, unchanged, viewport),
        haugazeauShapes(moment, unchanged, viewport),
        setShapes(set && visiblePart(set, sight, outline, viewport), "$Z$", viewport),
        comparisonShapes(moment, itself),
        pathShapes(moment, itself),
        projectionShapes(moment, itself, viewport),
        iterateShapes(moment, itself, iterateName),
        witnessParts(moment, itself, lift, viewport, true),
        { handles: [startHandle(moment, itself, lift)], remark: absenceOfZ(moment) },
      ),
  };
}

/** Lines down to the floor of the cube, which show where points are in depth. */
export function dropLines(points: readonly Vec[], viewport: Viewport): Shape[] {
  if (viewport.dim < 3) return [];
  const floor = (viewport.toward[2] > 0 ? viewport.low : viewport.high)[2];
  const seen = points.filter(viewport.contains);
  const style = { layer: "construction", role: "muted", opacity: 0.7 } as const;
  return [
    {
      type: "lines",
      lines: seen.map((point) => [point, point.with(2, floor)]),
      ...style,
      name: "drop-lines",
      width: 1,
      dash: "dotted",
    },
    ...seen.map((point) => dot(point.with(2, floor), 2.4, style)),
  ];
}

export function spaceFigure(moment: Moment): Figure {
  const { step, run, nearest } = moment;
  const whole = wholeSpace(moment);
  const first = stepAt(run, 0);
  const corners = ({ a, v, half }: typeof step) => [[...a, ...v], half.anchor];
  const grounded = [
    step.z,
    ...(revealed(moment, 4) === 1 ? [step.next] : []),
    ...(nearest ? [nearest.point] : []),
  ];
  return {
    ...whole,
    overview: [...whole.overview, ...withinReach(first, first.z, corners(first))],
    focus: [...whole.focus, ...withinReach(step, step.z, corners(step))],
    draw: (viewport, outlines) =>
      combine(
        whole.draw(viewport, outlines),
        anchorShapes(moment, itself, false),
        dropLines(grounded, viewport),
      ),
  };
}
