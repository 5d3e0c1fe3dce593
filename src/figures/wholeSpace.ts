// What the plane and the space share: z itself is drawn, so everything is seen as it is.
import { identity } from "../math/matrix";
import { distance, sub, type Vec } from "../math/vector";
import { spot, type Graphic } from "../plot/graphics";
import type { Viewport } from "../plot/viewport";
import { answerOf, stepAt } from "../solver/run";
import {
  hasHalfSpaces,
  projectionsOf,
  revealed,
  TURN_HINT,
  type Figure,
  type FigureChoice,
  type Moment,
} from "./figure";
import { hasMetric, metricCurves } from "./method/metric";
import { ownProjectionGraphics } from "./method/projection";
import { axisNames, iterateName } from "./names";
import {
  currentHalfSpace,
  earlierHalfSpaces,
  haugazeauGraphics,
  intersectionSoFar,
  type Trace,
} from "./parts/halfSpaces";
import {
  absenceOfZ,
  flatsOfZ,
  foundSet,
  landmarksOfZ,
  setGraphics,
  visiblePart,
} from "./parts/kuhnTucker";
import { comparisonGraphics, coursesOf, pathGraphics } from "./parts/paths";
import { anchorGraphics } from "./parts/resolvents";
import {
  iterateGraphics,
  projectionGraphics,
  startHandle,
  withinReach,
  type Lift,
} from "./parts/step";
import { ballCenter, ballGraphics, watchedParts } from "./parts/watched";
import { combine } from "./sketch";
import { conditionGraphics } from "./space/conditions";
import { conditionFlats, creasesNear } from "./space/ribbons";
import { testPointParts, testPointsToFrame } from "./why/testPoint";

const itself = (z: Vec) => z;
const unchanged: Trace = (half) => half;
const lift: Lift = (_, to) => to;

export function wholeSpace(moment: Moment, choice: FigureChoice): Figure {
  const { system, run, step, nearest } = moment;
  const linearView = { rows: identity(system.dim), through: null };
  const set = foundSet(moment);
  const center = moment.watched ?? nearest?.point;
  return {
    ...choice,
    nature: "Variables and multipliers.",
    dim: system.dim as 2 | 3,
    axes: axisNames(moment).map((name) => ({ name })),
    defaultCamera: "follow",
    overview: [
      ...coursesOf(moment),
      ...projectionsOf(moment, stepAt(run, 0)),
      ...landmarksOfZ(moment),
    ],
    focus: [
      step.z,
      ...projectionsOf(moment),
      step.next,
      ...testPointsToFrame(moment),
      ...withinReach(step, step.z, nearest ? [nearest.point] : []),
    ],
    normal: hasHalfSpaces(moment) ? step.half.normal : undefined,
    solution: nearest ? { at: nearest.point, name: "$Z$" } : undefined,
    linearViews: [linearView],
    draw: (viewport, [outline]) =>
      combine(
        earlierHalfSpaces(moment, unchanged, viewport),
        intersectionSoFar(moment, viewport),
        currentHalfSpace(moment, unchanged, viewport),
        haugazeauGraphics(moment, unchanged, viewport),
        setGraphics(set && visiblePart(set, linearView, outline, viewport), "$Z$", viewport),
        comparisonGraphics(moment, itself),
        pathGraphics(moment, itself),
        projectionGraphics(moment, itself, viewport),
        iterateGraphics(moment, itself, iterateName),
        ownProjectionGraphics(moment, itself),
        watchedParts(moment, itself, lift),
        testPointParts(moment, itself, lift),
        hasMetric(moment) ? [] : ballGraphics(moment, viewport),
        center && system.dim === 2
          ? metricCurves(moment, center, center, identity(2), viewport)
          : [],
        { handles: [startHandle(moment, itself, lift)], remark: absenceOfZ(moment) },
      ),
  };
}

/** Lines down to the floor of the cube, which show where points are in depth. */
export function dropLines(points: readonly Vec[], viewport: Viewport): Graphic[] {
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
    ...seen.map((point) => spot(point.with(2, floor), 2.4, style)),
  ];
}

/** The share of the Fejér ball's radius that the cube must hold, for the pane to show all of it. */
const IN_CUBE = 0.62;

export function spaceFigure(moment: Moment, choice: FigureChoice): Figure {
  const { step, run, nearest } = moment;
  const whole = wholeSpace(moment, choice);
  const first = stepAt(run, 0);
  const corners = ({ a, v, half }: typeof step) =>
    hasHalfSpaces(moment) ? [[...a, ...v], half.anchor] : [];
  const grounded = [
    step.z,
    ...(revealed(moment, 4) === 1 ? [step.next] : []),
    ...(nearest ? [nearest.point] : []),
  ];
  const [ofZ, ofSets] = [flatsOfZ(moment, itself), conditionFlats(moment.system, answerOf(run))];
  const center = !hasMetric(moment) && ballCenter(moment);
  const ball = center
    ? [-IN_CUBE, IN_CUBE].map((share) => center.map((x) => x + share * distance(center, step.z)))
    : [];
  return {
    ...whole,
    nature:
      moment.system.normL > 0 && moment.view.layers.operators
        ? "$Z$ is where blue meets orange."
        : whole.nature,
    hint: TURN_HINT,
    flats: {
      normals: [
        ...ofZ.normals,
        ...ofSets.normals,
        ...(hasHalfSpaces(moment) ? [first.half.normal] : []),
      ],
      lines: [...ofZ.lines, ...ofSets.lines],
      step: sub(first.next, first.z),
    },
    overview: [
      ...whole.overview,
      ...withinReach(first, first.z, [
        ...corners(first),
        ...creasesNear(moment.system, answerOf(run)),
      ]),
      ...ball,
    ],
    focus: [...whole.focus, ...withinReach(step, step.z, corners(step)), ...ball],
    draw: (viewport, outlines) =>
      combine(
        conditionGraphics(moment, viewport),
        whole.draw(viewport, outlines),
        anchorGraphics(moment, itself, false),
        dropLines(grounded, viewport),
      ),
  };
}
