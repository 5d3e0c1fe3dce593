// What moves in a pane: the resolvents' points, the slice of Hₙ, the iterates, and their handles.
import { apply, invert, isIdentity } from "../../math/matrix";
import { pick, type Vec } from "../../math/vector";
import { label, line, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { setPick } from "../../problem/edit";
import { sumsOf, type Step } from "../../solver/run";
import { isPicking, revealed } from "../figure";
import { isQuiet, namesPoints, placesIn, spaceGraphics } from "../method/inSpace";
import { planOf } from "../method/plan";
import { stepName } from "../names";
import { halfSpaceSliceParts } from "../parts/halfSpaceSlice";
import { comparisonGraphics, pathGraphics } from "../parts/paths";
import { POINT_OF, resolventGraphics } from "../parts/resolvents";
import { iterateGraphics, startHandle, startLabel } from "../parts/step";
import { watchedParts } from "../parts/watched";
import { combine, type SketchPart } from "../sketch";
import { dropLines } from "../wholeSpace";
import { testPointParts } from "../why/testPoint";
import { isCramped, type CoordinateFrame } from "./frame";

/** The point that this space's own resolvent gives. */
export const ownPoint = ({ space, coordinates }: CoordinateFrame, { a, b, bStar }: Step): Vec =>
  pick({ primal: a, dual: bStar, image: b }[space], coordinates);

/** The points that a step builds in this pane. */
export function builtPoints(frame: CoordinateFrame, step: Step): Vec[] {
  const { moment, space, coordinates } = frame;
  return planOf(moment.run)
    ? placesIn({ ...moment, step }, space, (vector) => pick(vector, coordinates))
    : [ownPoint(frame, step)];
}

/** a + a* or b + b*, which a person drags to pick a graph point. */
export const pickedSum = ({ moment: { step }, inZ }: CoordinateFrame): Vec =>
  pick(sumsOf(step), inZ);

/** The other resolvent's point, where L carries it into this space, until the projection begins. */
function carriedPoint({ moment, space, coordinates }: CoordinateFrame): Graphic[] {
  const { system, step } = moment;
  if (space === "image") {
    const image = pick(apply(system.L, step.a), coordinates);
    return resolventGraphics(moment, "A", null, image, `$La_{${step.n}}$`);
  }
  const whole = space === "primal" && coordinates.length === system.p;
  const inverse = whole && revealed(moment, 3) === 0 && invert(system.L);
  if (!inverse) return [];
  const text = isIdentity(system.L) ? `$b_{${step.n}}$` : `$L^{−1}b_{${step.n}}$`;
  return resolventGraphics(moment, "B", (z) => z.slice(0, system.p), apply(inverse, step.b), text);
}

function pickParts(frame: CoordinateFrame): SketchPart {
  const { moment, side, inZ, overlaid } = frame;
  if (!isPicking(moment)) return {};
  const [point, at] = [POINT_OF[side], pickedSum(frame)];
  const style = { layer: "construction", role: side, subject: point } as const;
  return {
    graphics: [
      line([at, ownPoint(frame, moment.step)], { ...style, dash: "dotted" }),
      label(`$${point} + ${point}*$`, [at], style, true),
    ],
    handles: [
      {
        name: `Pick ${point}${overlaid || ""}`,
        at,
        role: side,
        look: "halo",
        essential: true,
        move: (to, snap) => setPick(inZ, snap(to)),
      },
    ],
  };
}

/** Lx is no part of z, so in the image space Hₙ has no slice and the start cannot be dragged. */
function partsWithinZ(frame: CoordinateFrame, viewport: Viewport): SketchPart {
  const { moment, space, inZ, toView, lift, overlaid } = frame;
  if (space === "image") return {};
  const start = `Start ${space === "primal" ? "x" : "v*"}${overlaid || ""}`;
  return combine(
    overlaid && isCramped(frame, viewport)
      ? {}
      : halfSpaceSliceParts(moment, inZ, viewport, { overlaid }),
    overlaid > 1 ? {} : watchedParts(moment, toView, lift),
    overlaid > 1 ? {} : testPointParts(moment, toView, lift),
    { handles: [startHandle(moment, toView, lift, start)] },
  );
}

export function moveParts(frame: CoordinateFrame, viewport: Viewport): SketchPart {
  const { moment, space, side, toView, overlaid } = frame;
  const { step } = moment;
  const letter = { primal: "a", dual: "b*", image: "b" }[space];
  const grounded = [step.z, ...(revealed(moment, 4) === 1 ? [step.next] : [])];
  const named = namesPoints(moment);
  const name = (n: number) =>
    overlaid ? (n === step.n ? `block ${overlaid}` : "") : named ? "" : stepName(n);
  const place = (vector: Vec) => pick(vector, frame.coordinates);
  return combine(
    partsWithinZ(frame, viewport),
    comparisonGraphics(moment, toView),
    pathGraphics(moment, toView),
    isCramped(frame, viewport) && !isPicking(moment) && revealed(moment, 3) > 0
      ? []
      : resolventGraphics(
          moment,
          side,
          toView,
          ownPoint(frame, step),
          overlaid ? "" : `$${letter}_{${step.n}}$`,
          { coordinates: frame.coordinates },
        ),
    carriedPoint(frame),
    iterateGraphics(moment, toView, name, {
      minorNext: true,
      quiet: isQuiet(moment, space),
    }),
    spaceGraphics(moment, space, place, viewport, !overlaid),
    overlaid || (named && step.n === 0) ? [] : startLabel(moment, toView),
    dropLines(grounded.map(toView), viewport),
    pickParts(frame),
  );
}
