// A block of one dimension: its graph, and the resolvent as a line of slope −1/γ or −1/μ to it.
import { apply } from "../../math/matrix";
import { axis, filled, type Vec } from "../../math/vector";
import { setPick } from "../../problem/edit";
import type { Side } from "../../problem/problem";
import { stepAt, type Step } from "../../solver/run";
import { isPicking, type Figure, type FigureChoice, type Moment } from "../figure";
import type { Handle } from "../handle";
import { graphStepGraphics, placesOn } from "../method/onGraphs";
import { planOf } from "../method/plan";
import { axisNames, shiftedName, stepName } from "../names";
import {
  graphGraphics,
  graphHandles,
  graphLandmarks,
  graphLabels,
  pickOf,
  placementOf,
  slideOnto,
} from "../parts/graphs";
import { foundSet, setGraphics, visiblePart } from "../parts/kuhnTucker";
import { comparisonGraphics, coursesOf, pathGraphics } from "../parts/paths";
import { POINT_OF, resolventGraphics } from "../parts/resolvents";
import { iterateGraphics, startHandle, startLabel } from "../parts/step";
import { combine } from "../sketch";

export function graphPane(moment: Moment, choice: FigureChoice, side: Side, index: number): Figure {
  const { system, step, run } = moment;
  const { L, p } = system;
  const block = system[side][index];
  const [k] = block.coordinates;
  const placement = placementOf(side, block, [1, 1]);
  const rows =
    side === "A"
      ? [axis(system.dim, k), [...filled(p), ...L.map((row) => -row[k])]]
      : [[...L[k], ...filled(system.q)], axis(system.dim, p + k)];
  const toView = (z: Vec): Vec => apply(rows, z);
  const graphPointOf = ({ a, aStar, b, bStar }: Step) =>
    side === "A" ? [a[k], aStar[k]] : [b[k], bStar[k]];
  const places = { [side]: (u: Vec, uStar: Vec) => [u[k], uStar[k]] };
  const builtIn = (some: Step) =>
    planOf(run) ? placesOn({ ...moment, step: some }, places) : [graphPointOf(some)];
  // x runs across A's graph, and v* up B's.
  const [inZ, along] = side === "A" ? [k, 0] : [p + k, 1];
  const linearView = { rows, through: null };
  const set = foundSet(moment);
  const number = system[side].length > 1 ? index + 1 : "";
  const graphName = shiftedName(system, side, index);
  const own = axisNames(moment)[inZ];
  const other = (text: string, count: number) =>
    count > 1 ? `$(${text})_{${k + 1}}$` : `$${text}$`;

  const pick: Handle = {
    name: `Pick ${POINT_OF[side]}${number}`,
    at: graphPointOf(step),
    role: side,
    look: "halo",
    essential: true,
    move: (to) => setPick([inZ], [pickOf(side, block, slideOnto(block, placement, to))]),
  };
  const start = startHandle(
    moment,
    toView,
    (z, to) => z.with(inZ, to[along]),
    `Start ${side === "A" ? "x" : "v*"}${number}`,
  );
  return {
    ...choice,
    nature: "The path is projected on this block.",
    dim: 2,
    axes: (side === "A" ? [own, other("−L*v*", p)] : [other("Lx", system.q), own]).map((name) => ({
      name,
    })),
    defaultCamera: "fit",
    overview: [
      ...coursesOf(moment).map(toView),
      ...builtIn(stepAt(run, 0)),
      ...graphLandmarks(block, placement),
    ],
    focus: [toView(step.z), toView(step.next), ...builtIn(step)],
    solution: moment.nearest ? { at: toView(moment.nearest.point), name: "$Z$" } : undefined,
    linearViews: [linearView],
    draw(viewport, [outline]) {
      return combine(
        graphGraphics(
          side,
          block,
          placement,
          graphLabels(moment, side, index, `$${graphName}$`),
          viewport,
        ),
        setGraphics(
          set && visiblePart(set, linearView, outline, viewport),
          "shadow of $Z$",
          viewport,
        ),
        comparisonGraphics(moment, toView),
        pathGraphics(moment, toView),
        resolventGraphics(
          moment,
          side,
          toView,
          graphPointOf(step),
          `$${POINT_OF[side]}_{${step.n}}$`,
          { coordinates: [k] },
        ),
        graphStepGraphics(moment, places, viewport),
        iterateGraphics(moment, toView, stepName, { minorNext: true }),
        startLabel(moment, toView),
        {
          handles: [
            ...graphHandles(moment, side, index, placement),
            start,
            ...(isPicking(moment) ? [pick] : []),
          ],
        },
      );
    },
  };
}
