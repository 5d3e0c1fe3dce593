// A block of one dimension: its graph, and the resolvent as a line of slope −1/γ or −1/μ to it.
import { apply } from "../../math/matrix";
import { axis, filled, type Vec } from "../../math/vector";
import { setPick } from "../../problem/edit";
import type { Side } from "../../problem/problem";
import { stepAt, type Step } from "../../solver/run";
import { coordinateNames, isPicking, type Figure, type Moment } from "../figure";
import {
  graphHandles,
  graphLandmarks,
  graphShapes,
  pickOf,
  placementOf,
  slideOnto,
} from "../parts/graphs";
import { foundSet, setShapes, visiblePart } from "../parts/kuhnTucker";
import { comparisonShapes, pathShapes, coursesOf } from "../parts/paths";
import { POINT_OF, resolventShapes } from "../parts/resolvents";
import { iterateShapes, startHandle } from "../parts/step";
import { combine, type Handle } from "../../plot/shapes";

export function graphPane(moment: Moment, id: string, side: Side, index: number): Figure {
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
  const hitOf = ({ a, aStar, b, bStar }: Step) =>
    side === "A" ? [a[k], aStar[k]] : [b[k], bStar[k]];
  // x runs across A's graph, and v* up B's.
  const [inZ, along] = side === "A" ? [k, 0] : [p + k, 1];
  const sight = { rows, through: null };
  const set = foundSet(moment);
  const subscript = system[side].length > 1 ? `_{${index + 1}}` : "";
  const name = `${side}${subscript}`;
  const graphName =
    block.shift[0] === 0
      ? name
      : side === "A"
        ? `${name} − z${subscript}`
        : `${name}(· − r${subscript})`;
  const own = coordinateNames(system)[inZ];
  const other = (text: string, count: number) => (count > 1 ? `$${text}(${k + 1})$` : `$${text}$`);

  const pick: Handle = {
    name: `Pick ${POINT_OF[side]}${subscript && index + 1}`,
    at: hitOf(step),
    role: side,
    look: "halo",
    move: (to) => setPick([inZ], [pickOf(side, block, slideOnto(block, placement, to))]),
  };
  const start = startHandle(
    moment,
    toView,
    (z, to) => z.with(inZ, to[along]),
    `Start ${side === "A" ? "x" : "v*"}${subscript && index + 1}`,
  );
  return {
    id,
    title: `Graph of $${graphName}$`,
    nature: "A shadow.",
    dim: 2,
    axes: side === "A" ? [own, other("−L*v*", p)] : [other("Lx", system.q), own],
    defaultCamera: "fit",
    overview: [
      ...coursesOf(moment).map(toView),
      hitOf(stepAt(run, 0)),
      ...graphLandmarks(block, placement),
    ],
    focus: [toView(step.z), toView(step.next), hitOf(step)],
    sights: [sight],
    draw(viewport, [outline]) {
      return combine(
        graphShapes(side, block, placement, `$${graphName}$`, viewport),
        setShapes(set && visiblePart(set, sight, outline, viewport), "shadow of $Z$", viewport),
        comparisonShapes(moment, toView),
        pathShapes(moment, toView),
        resolventShapes(
          moment,
          side,
          toView(step.z),
          hitOf(step),
          `$${POINT_OF[side]}_{${step.n}}$`,
        ),
        iterateShapes(moment, toView, (n) => `$z_{${n}}$`),
        {
          handles: [
            ...graphHandles(system, side, index, placement),
            start,
            ...(isPicking(moment) ? [pick] : []),
          ],
        },
      );
    },
  };
}
