// A block of one dimension: its graph, and the resolvent as a line of slope −1/γ or −1/μ to it.
import { boxBetween, verticesOf } from "../../math/convex";
import { dot, type Vec } from "../../math/vector";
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
import { foundSet, visiblePart, Z_STYLE } from "../parts/kuhnTucker";
import { comparisonShapes, pathShapes, coursesOf } from "../parts/paths";
import { POINT_OF, resolventShapes } from "../parts/resolvents";
import { iterateShapes, startHandle } from "../parts/step";
import { combine, label, type Handle, type Shape } from "../shapes";
import type { Viewport } from "../viewport";

export function graphPane(moment: Moment, id: string, side: Side, index: number): Figure {
  const { system, step, run } = moment;
  const { L, p } = system;
  const block = system[side][index];
  const [k] = block.coordinates;
  const placement = placementOf(side, block, [1, 1]);
  const toView = (z: Vec): Vec =>
    side === "A"
      ? [
          z[k],
          -dot(
            L.map((row) => row[k]),
            z.slice(p),
          ),
        ]
      : [dot(L[k], z), z[p + k]];
  const hitOf = ({ a, aStar, b, bStar }: Step) =>
    side === "A" ? [a[k], aStar[k]] : [b[k], bStar[k]];
  // x runs across A's graph, and v* up B's.
  const [inZ, along] = side === "A" ? [k, 0] : [p + k, 1];
  const sight = { coordinates: [inZ], along: [along], through: null };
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

  function shadowOfZ(ends: Vec[], { low, high, pixel }: Viewport): Shape[] {
    if (ends.length === 0) return [];
    const [from, to] = [
      low.with(along, Math.min(...ends.flat())),
      high.with(along, Math.max(...ends.flat())),
    ];
    const anchors = [0.88, 0.12, 0.7, 0.3].map((share) =>
      from.map((x, i) => x + (i === along ? 0.5 : share) * (to[i] - x)),
    );
    return [
      {
        type: "body",
        body: boxBetween(from, to),
        ...Z_STYLE,
        name: "Z",
        width: 1.2,
        fill: 0.16,
        slender: 8,
        opacity: to[along] - from[along] < 2 * pixel ? 0.35 : 0.8,
      },
      label("shadow of $Z$", anchors, Z_STYLE, true),
    ];
  }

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
      const part = set && visiblePart(set, sight, outline, viewport);
      return combine(
        graphShapes(side, block, placement, `$${graphName}$`, viewport),
        shadowOfZ(part ? verticesOf(part) : [], viewport),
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
