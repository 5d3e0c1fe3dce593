// The slice through zₙ along two or three coordinates. The half-spaces' traces in it are exact.
import { projectOnBoundary } from "../math/halfSpace";
import { axis, norm, pick, type Vec } from "../math/vector";
import { spot } from "../plot/graphics";
import {
  hasHalfSpaces,
  revealed,
  TURN_HINT,
  type Figure,
  type FigureChoice,
  type Moment,
} from "./figure";
import { axisNames, iterateName } from "./names";
import {
  currentHalfSpace,
  earlierHalfSpaces,
  haugazeauGraphics,
  traceOn,
} from "./parts/halfSpaces";
import { foundSet, setGraphics, visiblePart } from "./parts/kuhnTucker";
import { coursesOf } from "./parts/paths";
import { anchorGraphics } from "./parts/resolvents";
import { iterateGraphics, withinReach } from "./parts/step";
import { combine } from "./sketch";
import { dropLines } from "./wholeSpace";

export function sliceFigure(moment: Moment, choice: FigureChoice): Figure {
  const { step, view, system } = moment;
  const toView = (z: Vec) => pick(z, view.slice);
  const z = toView(step.z);
  const trace = traceOn(step.z, z, toView);
  const half = trace(step.half);
  const crossing =
    hasHalfSpaces(moment) && norm(half.normal) > 0 ? [projectOnBoundary(half, z)] : [];
  const linearView = { rows: view.slice.map((i) => axis(system.dim, i)), through: step.z };
  const set = foundSet(moment);
  const names = axisNames(moment);
  return {
    ...choice,
    nature: `Through $z_{${step.n}}$. Rings mark points off this slice.`,
    hint: view.slice.length === 3 ? TURN_HINT : undefined,
    dim: view.slice.length as 2 | 3,
    axes: view.slice.map((i) => ({ name: names[i] })),
    defaultCamera: "follow",
    overview: coursesOf(moment).map(toView),
    focus: [z, toView(step.next), ...withinReach(step, z, [...crossing, toView(step.half.anchor)])],
    normal: half.normal,
    linearViews: [linearView],
    draw(viewport, [outline]) {
      const part = set && visiblePart(set, linearView, outline, viewport);
      const remarks = [
        hasHalfSpaces(moment) && half.misses && `$H_{${step.n}}$ misses this slice.`,
        part?.faces.length === 0 && "$Z$ does not meet it here.",
      ];
      const projection = spot(
        toView(step.projection),
        4,
        { layer: "construction", role: "H", subject: "projection", name: "projection-shadow" },
        true,
      );
      return combine(
        earlierHalfSpaces(moment, trace, viewport),
        // This flat need not meet Z.
        currentHalfSpace(moment, trace, viewport, { tinted: false }),
        haugazeauGraphics(moment, trace, viewport),
        setGraphics(part, "$Z$", viewport),
        anchorGraphics(moment, toView, true),
        revealed(moment, 3) > 0.5 ? [projection] : [],
        iterateGraphics(moment, toView, iterateName, { hollowNext: true }),
        dropLines([z], viewport),
        { remark: remarks.filter(Boolean).join(" ") },
      );
    },
  };
}
