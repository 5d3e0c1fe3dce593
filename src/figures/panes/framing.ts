// What a pane's camera must take in: the problem, and not only the path.
import { verticesOf } from "../../math/convex";
import { excess, type HalfSpace } from "../../math/halfSpace";
import { applyTransposed } from "../../math/matrix";
import { keyedCache } from "../../math/memo";
import { add, distance, isZero, norm, sub, type Vec } from "../../math/vector";
import { succeeded } from "../../methods/driver";
import { breadthOf } from "../../plot/bounds";
import { placeKey, viewportOf, type Viewport } from "../../plot/viewport";
import { stepAt } from "../../solver/run";
import type { Figure } from "../figure";
import type { Handle } from "../handle";
import { namesPoints } from "../method/inSpace";
import { flatsOfZ, goalOf, landmarksOfZ } from "../parts/kuhnTucker";
import { coursesOf } from "../parts/paths";
import { rayOn } from "../parts/unbounded";
import { brokenBorders } from "./conflict";
import type { CoordinateFrame } from "./frame";
import { centreIn } from "./grips";
import { levelThrough } from "./levels";
import { builtPoints } from "./moves";
import { feasibleRegion, isCutOff, regionOf } from "./regions";
import { confinedTo, termKey, termsOf, type PaneTerm } from "./terms";

/** The problem is looked for this many times as far out as the path and the origin reach. */
const SEARCH = 5;
/** The solution is seen from all sides, to this share of the picture's breadth. */
const AROUND = 0.12;
/** The first resolvent's point is taken in if that makes the picture at most this much wider. */
const WIDER = 1.3;
/** A coarse picture is enough to frame a fine one. */
const COARSE = { width: 160, height: 160 };

/** The corners of the sets, the centres, and the level curves through the solution that close. */
function featuresIn(
  terms: readonly PaneTerm[],
  frame: CoordinateFrame,
  reach: number,
  wide: Viewport,
): Vec[] {
  const { goal, space } = frame;
  const closed = (points: Vec[]) => (points.some((point) => isCutOff(point, wide)) ? [] : points);
  const sets = terms.flatMap((term) => {
    const set = confinedTo(term) ?? (term.conjugate ? undefined : term.block.built.target);
    return set ? closed(verticesOf(regionOf(set, term, wide).body)) : [];
  });
  const feasible = feasibleRegion(
    terms.filter((term) => confinedTo(term)?.faces),
    wide,
  );
  const corners = (feasible ? verticesOf(feasible) : []).filter((point) => !isCutOff(point, wide));
  const curves = (space === "primal" && goal.solves ? (["A", "B"] as const) : []).flatMap(
    (side) => {
      const own = terms.filter((term) => term.side === side);
      return own.every(({ block }) => block.built.potential)
        ? closed(levelThrough(own, goal.at, reach, wide))
        : [];
    },
  );
  const centres = terms.flatMap((term) => {
    const at = centreIn(term);
    return at ? [at] : [];
  });
  const borders =
    space === "primal" && !goal.solves ? brokenBorders(frame, terms, goal.at, wide) : [];
  return [...sets, ...borders, ...corners, ...curves, ...centres];
}

const remembered = keyedCache<Vec[]>(8);

export function overviewOf(frame: CoordinateFrame, handles: readonly Handle[]): Vec[] {
  const { moment, space, coordinates, toView, goal, overlaid } = frame;
  const ray = space === "primal" && rayOn(moment, coordinates);
  const course = [
    ...[...coursesOf(moment), ...landmarksOfZ(moment)].map(toView),
    ...(ray ? [ray.from] : []),
  ];
  // Held at the goal, the sets do not move from step to step, and so neither does the camera.
  const terms = frame.held
    ? termsOf(moment.system, space, coordinates, goalOf(moment).z).filter(
        ({ pulled }) => !(pulled && overlaid),
      )
    : frame.terms;
  const reach = Math.max(breadthOf(course), norm(goal.at)) || 1;
  if (!Number.isFinite(reach)) return course;
  const span = 2 ** Math.ceil(Math.log2(SEARCH * reach));
  const features = remembered(
    `${span} ${placeKey(goal.at, span / 1e4)} ${goal.solves} ${terms.map(termKey)}`,
    () => featuresIn(terms, frame, span / SEARCH, viewportOf({ center: goal.at, span }, COARSE)),
  );
  // Leave out anything so large that the path would shrink to a dot.
  const isNear = (point: Vec) => distance(point, goal.at) <= Math.max(SEARCH * reach, 6);
  const places = [...features, ...(frame.held ? [] : handles.map(({ at }) => at))];
  const problem = [...course, ...places.filter(isNear)];
  // Another method's points need not close in on the solution.
  const framed = namesPoints(moment) && succeeded(moment.run) ? [0, moment.run.iterations] : [0];
  const built = [...problem, ...framed.flatMap((n) => builtPoints(frame, stepAt(moment.run, n)))];
  const points =
    moment.view.layers.construction &&
    breadthOf(built) <= (namesPoints(moment) ? 2 : 1) * WIDER * breadthOf(problem)
      ? built
      : problem;
  const room = AROUND * breadthOf(points);
  return [...points, ...(goal.solves ? [-room, room] : []).map((by) => goal.at.map((x) => x + by))];
}

/** The flat sets and the walls of a pane in space, for the camera. */
export function flatsOf({ moment, terms, toView }: CoordinateFrame): NonNullable<Figure["flats"]> {
  const ofZ = flatsOfZ(moment, toView);
  const first = stepAt(moment.run, 0);
  const normals = terms.flatMap((term) => {
    const faces = confinedTo(term)?.faces ?? [];
    // A face of a solid may be edge-on, if others show the solid. A wall, or a flat set, may not.
    const isWall = (face: HalfSpace) =>
      faces.length === 1 ||
      faces.some(
        (other) => isZero(add(other.normal, face.normal)) && excess(other, face.anchor) === 0,
      );
    return faces.filter(isWall).map(({ normal }) => applyTransposed(term.M, normal));
  });
  return {
    normals: [...ofZ.normals, ...normals.filter((normal) => !isZero(normal))],
    lines: ofZ.lines,
    step: sub(toView(first.next), toView(first.z)),
  };
}
