// The point of Z whose distance from the iterates is watched.
import { distance, type Vec } from "../../math/vector";
import { label, line, type Graphic, type Style } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { setView } from "../../problem/edit";
import { isOnStage, revealed, type Moment } from "../figure";
import { planOf } from "../method/plan";
import type { SketchPart } from "../sketch";
import { fejerBall } from "./fejerBall";
import { pointOfZ } from "./kuhnTucker";
import type { ToView } from "./paths";
import { circlePoints, type Lift } from "./step";

/** The point that a person chose to watch, or else the nearest one. */
export const watchedPoint = (moment: Moment): Vec | null =>
  (moment.view.layers.witness && moment.watched) || pointOfZ(moment);

/** The centre of the Fejér ball, which the whole space shows for a watched point, and beside the triangle. */
export const ballCenter = (moment: Moment): Vec | null =>
  moment.view.layers.witness || isOnStage(moment, "triangle") ? watchedPoint(moment) : null;

/** In the plane the ball is a circle, and the next iterate has one too. */
export function ballGraphics(moment: Moment, viewport: Viewport): Graphic[] {
  const { step, view } = moment;
  const center = ballCenter(moment);
  if (!center) return [];
  const layer = view.layers.witness ? "witness" : "construction";
  if (viewport.dim === 3) return fejerBall(center, step.z, layer, viewport);
  const style: Style = { layer, role: "Z", subject: "Z" };
  const circle = (z: Vec, name: string, more: Partial<Style>) =>
    line(circlePoints(center, distance(z, center), viewport), { ...style, name, ...more });
  return [
    circle(step.z, "circle-before", { width: 1.3, dash: "dashed" }),
    ...(revealed(moment, 4) === 1 ? [circle(step.next, "circle-after", { width: 1.6 })] : []),
  ];
}

export function watchedParts(
  { watched, view, run }: Moment,
  toView: ToView,
  lift: Lift,
): SketchPart {
  if (!watched || !view.layers.witness) return {};
  const at = toView(watched);
  return {
    graphics: [
      label(planOf(run) ? "watched" : "$w$", [at], { layer: "witness", role: "Z", subject: "Z" }),
    ],
    handles: [
      {
        name: "Watched point of Z",
        at,
        role: "Z",
        look: "ring",
        move: (to) => setView({ witness: lift(watched, to) }),
      },
    ],
  };
}
