// The point at which the two products are tried. It shows in the other panes while their pane is open.
import type { Vec } from "../../math/vector";
import { label, spot } from "../../plot/graphics";
import type { View } from "../../problem/document";
import { setView } from "../../problem/edit";
import { isOnStage, type Moment } from "../figure";
import { pointOfZ } from "../parts/kuhnTucker";
import type { ToView } from "../parts/paths";
import type { Lift } from "../parts/step";
import type { SketchPart } from "../sketch";

/** Where it is put. Without a point of Z it goes to the iterate. */
export const testPlace = (moment: Moment): View["testPoint"] =>
  moment.view.testPoint === "solution" && !pointOfZ(moment) ? "iterate" : moment.view.testPoint;

export function testPointOf(moment: Moment): Vec {
  const place = testPlace(moment);
  if (typeof place !== "string") return place;
  return (place === "solution" && pointOfZ(moment)) || moment.step.z;
}

/** For a camera. A dragged point is left out, so that the picture does not run after it. */
export const testPointsToFrame = (moment: Moment): Vec[] =>
  isOnStage(moment, "why") ? [pointOfZ(moment) ?? moment.step.z] : [];

export function testPointParts(moment: Moment, toView: ToView, lift: Lift): SketchPart {
  if (!isOnStage(moment, "why")) return {};
  const point = testPointOf(moment);
  const at = toView(point);
  const style = { layer: "iterates", role: "H", name: "test-point" } as const;
  return {
    graphics: [
      ...(typeof testPlace(moment) === "string" ? [] : [spot(at, 4.5, style)]),
      label("test point", [at], style),
    ],
    handles: [
      {
        name: "Test point",
        at,
        role: "H",
        look: "halo",
        essential: true,
        move: (to, snap) => setView({ testPoint: lift(point, snap(to)) }),
      },
    ],
  };
}
