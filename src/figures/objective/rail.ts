// The line beneath the graphs, along which the iterates move. On it the slice of Hₙ is a half-line.
import type { Vec } from "../../math/vector";
import { line, spot } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { revealed } from "../figure";
import { isQuiet, namesPoints, spaceGraphics } from "../method/inSpace";
import { stepName } from "../names";
import type { CoordinateFrame } from "../panes/frame";
import { halfSpaceSliceParts } from "../parts/halfSpaceSlice";
import { comparisonGraphics, pathGraphics } from "../parts/paths";
import { resolventGraphics } from "../parts/resolvents";
import { iterateGraphics, startHandle, startLabel } from "../parts/step";
import { rayGraphics, rayOn } from "../parts/unbounded";
import { combine, type SketchPart } from "../sketch";
import type { Curve } from "./curves";

/** Pixels from the bottom of the drawn box to the rail. */
const RAIL = 58;
/** Pixels from the rail up to an unbounded ray, which would hide the path. */
const RAY_LIFT = 34;

export function railParts(
  frame: CoordinateFrame,
  total: Curve | null,
  viewport: Viewport,
): SketchPart {
  const { moment } = frame;
  const { step } = moment;
  const { low, high, pixel, camera } = viewport;
  const rail = low[1] + RAIL * pixel * (camera.stretch ?? 1);
  const toView = ([x]: Vec) => [x, rail];
  const [x] = revealed(moment, 4) === 1 ? step.next : step.z;
  const faint = { layer: "iterates", role: "muted", width: 1 } as const;
  const above = total && x >= total.within[0] && x <= total.within[1] ? [x, total.at(x)] : null;
  const start = startHandle(moment, toView, (z, [to]) => z.with(0, to), "Start x");
  const named = namesPoints(moment);
  const ray = rayOn(moment, [0]);
  const aboveRail = rail + RAY_LIFT * pixel * (camera.stretch ?? 1);
  return combine(
    rayGraphics(
      ray && { from: [...ray.from, aboveRail], direction: [...ray.direction, 0] },
      viewport,
    ),
    [line([low, high].map(toView), { ...faint, layer: "path", name: "rail", opacity: 0.35 })],
    halfSpaceSliceParts(moment, [0], viewport, { toView }),
    comparisonGraphics(moment, toView),
    pathGraphics(moment, toView),
    resolventGraphics(moment, "A", toView, toView(step.a), `$a_{${step.n}}$`),
    above
      ? [
          line([[x, rail], above], { ...faint, dash: "dotted" }),
          spot(above, 3.5, { ...faint, role: "ink", name: "value" }),
        ]
      : [],
    iterateGraphics(moment, toView, named ? () => "" : stepName, {
      minorNext: true,
      quiet: isQuiet(moment, "primal"),
    }),
    spaceGraphics(moment, "primal", toView, viewport),
    named && step.n === 0 ? [] : startLabel(moment, toView),
    { handles: [start] },
  );
}
