// Two or three coordinates of x, of v* or of Lx: the problem, the shadow of the run, and a slice of Hₙ.
import { numberHandles } from "../ownWords";
import { pick, type Vec } from "../../math/vector";
import { isDeflected } from "../../solver/run";
import {
  hasHalfSpaces,
  isPicking,
  projectionsOf,
  revealed,
  showsHalfSpace,
  TURN_HINT,
  type Figure,
  type Moment,
} from "../figure";
import type { Handle } from "../handle";
import { namesPoints } from "../method/inSpace";
import { paneAxes } from "../names";
import { movesAlong, sliceWords } from "../parts/halfSpaceSlice";
import { absenceOfZ } from "../parts/kuhnTucker";
import { rayGraphics, rayOn } from "../parts/unbounded";
import { combine } from "../sketch";
import { fieldGraphics } from "./fields";
import { coordinateFrame, isCramped, type CoordinateFrame } from "./frame";
import { flatsOf, overviewOf } from "./framing";
import { builtPoints, moveParts, pickedSum } from "./moves";
import { centreGraphics, setsOfTerms, solutionGraphics } from "./sets";
import { termHandles } from "./grips";
import type { Space } from "./terms";
import { typedHandlesIn } from "./typedHandles";

export interface Pane {
  id: string;
  title: string;
  space: Space;
  /** Coordinates of x or v*: one group, or several that are overlaid. */
  groups: readonly Vec[];
}

/** What the picture is. It holds whichever layers are off. */
function natureOf({ moment, space, coordinates, inZ, overlaid, held }: CoordinateFrame): string {
  const { system, step, view } = moment;
  const H = `$H_{${step.n}}$`;
  const partial = coordinates.length < (space === "primal" ? system.p : system.q);
  const others =
    space === "dual" ? "The other multipliers are held" : "The other variables are held";
  // The projection is named only while it is in the picture.
  const projectionSeen =
    view.layers.construction && revealed(moment, 3) === 1 && movesAlong(step, inZ);
  const place =
    held === "solution"
      ? "at the solution"
      : projectionSeen && space !== "image"
        ? "at the projection"
        : "fixed";
  const rest = held ? `${others} ${place}.` : "";
  if (overlaid) return "The blocks are overlaid.";
  if (space === "image") return rest || "The path is that of $Lx$.";
  const counts =
    space === "primal" && namesPoints(moment) ? "A point's subscript is its step." : "";
  if (!showsHalfSpace(moment) || !(step.tau > 0)) return rest || counts;
  if (!movesAlong(step, inZ))
    return (
      rest ||
      (isDeflected(step)
        ? `${H} has no edge here.`
        : `The step does not move here, so ${H} has no edge.`)
    );
  if (partial) return `${others} ${place}.`;
  return sliceWords(moment, space === "dual" ? "multiplier" : "solution");
}

function dragHint(
  { moment, space }: CoordinateFrame,
  grips: readonly Handle[],
): string | undefined {
  const { view } = moment;
  if (space !== "primal" || !view.layers.handles || !view.layers.operators) return undefined;
  if (grips.length > 0) return "Drag a ring to change the problem.";
  return numberHandles(moment).length > 0 ? "Drag a ring to change its number." : undefined;
}

function focusOf(frame: CoordinateFrame): Vec[] {
  const { moment, toView } = frame;
  const { step } = moment;
  const points = [
    ...[step.z, ...projectionsOf(moment), step.next].map(toView),
    ...builtPoints(frame, step),
  ];
  return isPicking(moment) ? [...points, pickedSum(frame)] : points;
}

export function spacePane(moment: Moment, { id, title, space, groups }: Pane): Figure {
  const frames = groups.map((group, i) =>
    coordinateFrame(moment, space, group, groups.length > 1 ? i + 1 : 0),
  );
  const handles = frames.map(({ terms }) => terms.flatMap((term) => termHandles(moment, term)));
  const dim = groups[0].length as 2 | 3;
  const focus = frames.flatMap(focusOf);
  let overview: Vec[] | undefined;
  return {
    id,
    title,
    nature: natureOf(frames[0]),
    hint: dim === 3 ? TURN_HINT : dragHint(frames[0], handles.flat()),
    dim,
    axes: paneAxes(frames[0]),
    defaultCamera: "fit",
    // It takes a search, which a camera that is held or was moved by hand does not need.
    get overview() {
      return (overview ??= frames.flatMap((frame, i) => overviewOf(frame, handles[i])));
    },
    focus,
    normal:
      space === "image" || !hasHalfSpaces(moment)
        ? undefined
        : pick(moment.step.half.normal, frames[0].inZ),
    flats: dim === 3 ? flatsOf(frames[0]) : undefined,
    solution: moment.nearest
      ? {
          at: frames[0].toView(moment.nearest.point),
          name: space === "dual" ? "a multiplier" : "a solution",
        }
      : undefined,
    linearViews: frames.map(({ rows }) => ({ rows, through: null })),
    draw: (viewport, outlines) =>
      combine(
        ...frames.flatMap((frame, i) => [
          isCramped(frame, viewport) && space === "dual"
            ? []
            : [...fieldGraphics(frame, viewport), ...setsOfTerms(frame, viewport)],
          centreGraphics(frame),
          solutionGraphics(frame, outlines[i] ?? null, viewport),
          space === "primal"
            ? rayGraphics(
                rayOn(moment, frame.coordinates),
                viewport,
                frame.coordinates.length < moment.system.p,
              )
            : [],
          { handles: [...handles[i], ...typedHandlesIn(frame, viewport)] },
          moveParts(frame, viewport),
        ]),
        { remark: space === "primal" ? absenceOfZ(moment) : undefined },
      ),
  };
}
