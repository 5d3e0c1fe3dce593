// A minimisation in one variable, as the graphs of the objective and of its terms.
import { keyedCache } from "../../math/memo";
import { lerp, range } from "../../math/vector";
import { graphGrips } from "../../operators/kinds";
import type { Graphic } from "../../plot/graphics";
import { boxKey, type Viewport } from "../../plot/viewport";
import { stepAt } from "../../solver/run";
import {
  projectionsOf,
  showsHalfSpace,
  type Figure,
  type FigureChoice,
  type Moment,
} from "../figure";
import type { Handle } from "../handle";
import { axisNames, labelsKey } from "../names";
import { isFeasibility } from "../ownWords";
import { constraintsApart } from "../panes/conflict";
import { coordinateFrame, type CoordinateFrame } from "../panes/frame";
import { termHandles } from "../panes/grips";
import { builtPoints } from "../panes/moves";
import { confinedTo, termKey, type PaneTerm } from "../panes/terms";
import { typedHandlesIn } from "../panes/typedHandles";
import { movesAlong, sliceWords } from "../parts/halfSpaceSlice";
import { absenceOfZ, landmarksOfZ } from "../parts/kuhnTucker";
import { coursesOf } from "../parts/paths";
import { objectiveTermsOf, affinePartOf } from "../affineParts";
import { combine } from "../sketch";
import {
  constraintGraphics,
  curveGraphics,
  curvesOver,
  solutionsOn,
  type Curve,
  type Interval,
} from "./curves";
import { railParts } from "./rail";

/** The share of the height that is kept for the rail. */
const BENEATH = 0.25;

/** The interval that holds the path, the solutions and the terms' own places, with room round it. */
function intervalOf(frame: CoordinateFrame, handles: readonly Handle[]): Interval {
  const { moment, goal } = frame;
  const course = [
    ...coursesOf(moment),
    ...landmarksOfZ(moment),
    goal.at,
    ...builtPoints(frame, stepAt(moment.run, 0)),
  ]
    .map(([x]) => x)
    .filter(Number.isFinite);
  const reach = Math.max(...course.map((x) => Math.abs(x - course[0]))) || 1;
  const apart = goal.solves ? [] : constraintsApart(frame).map(({ term }) => term);
  const places = [...handles.map(({ at }) => at[0]), ...kinksOf([...frame.terms, ...apart])];
  const xs = [
    ...course,
    ...places.filter((x) => Math.abs(x - course[0]) <= Math.max(5 * reach, 6)),
  ];
  const [from, to] = [Math.min(...xs), Math.max(...xs)];
  const room = 0.2 * (to - from) || Math.max(1, 0.2 * Math.abs(to));
  // A minimum should be seen from both sides.
  return [
    Math.min(from - room / 2, goal.at[0] - 2 * room),
    Math.max(to + room / 2, goal.at[0] + 2 * room),
  ].map((x) => (Number.isFinite(x) ? x : 0)) as [number, number];
}

/** Where the terms of one coordinate have their centres and bounds. */
const kinksOf = (terms: readonly PaneTerm[]) =>
  terms.flatMap(({ block, M, offset }) =>
    block.dim === 1
      ? graphGrips(block.operator).map(({ at }) => (at[0] - offset[0]) / M[0][0])
      : [],
  );

const heightsOver = keyedCache<Interval>(2);

function heightsOf(frame: CoordinateFrame, interval: Interval): Interval {
  const { parts, total } = curvesOver(frame, interval);
  const values = [...parts, ...(total ? [total] : [])]
    .flatMap(({ at, within: [from, to] }) =>
      range(17).map((k) => at(from + ((to - from) * (k + 0.5)) / 17)),
    )
    .filter(Number.isFinite);
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const tall = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, Math.abs(high));
  return [low - BENEATH * tall, low + tall];
}

const graphsIn = keyedCache<{ parts: Curve[]; total: Curve | null; graphics: Graphic[] }>(3);

/** Whether the only term that varies is all of the objective, and not short of a constant. */
const coincide = (part: Curve, { within, at }: Curve) =>
  `${part.within}` === `${within}` &&
  within.every((x) => !(Math.abs(part.at(x) - at(x)) > 1e-9 * Math.abs(at(x))));

function graphsOf(frame: CoordinateFrame, viewport: Viewport) {
  const { low, high } = viewport;
  const { parts, total } = curvesOver(frame, [low[0], high[0]]);
  const [x] = frame.goal.at;
  const busy = [[x, total?.at(x) ?? low[1]]];
  // A lone term is the objective, where that is seen, and needs no second name.
  const lone = parts.length === 1 && total && coincide(parts[0], total);
  const curves = [
    ...parts.map((part) => (lone ? { ...part, text: "" } : part)),
    ...(total ? [total] : []),
  ];
  const graphics = [
    ...constraintGraphics(frame, viewport),
    ...curves.flatMap((curve) => curveGraphics(curve, busy, viewport)),
  ];
  return { parts, total, graphics };
}

/** A term's handles slide along x. A centre sits on the term's graph, and a bound on its upright line. */
function slidingHandles(
  frame: CoordinateFrame,
  parts: readonly Curve[],
  viewport: Viewport,
): Handle[] {
  const graphOf = (wanted: (part: Curve) => boolean) => parts.find(wanted)?.at;
  const grips = frame.terms.flatMap((term) => {
    const own = confinedTo(term)
      ? undefined
      : graphOf(({ terms }) => terms.map(termKey).includes(termKey(term)));
    return termHandles(frame.moment, term).map((handle) => ({ handle, own }));
  });
  const typed = typedHandlesIn(frame, viewport).map((handle) => ({
    handle,
    own: graphOf(({ style }) => !!style.term?.split(" ").includes(handle.term ?? "")),
  }));
  return [...grips, ...typed].map(({ handle, own }, i) => {
    const [x] = handle.at;
    const height = own?.(x) ?? lerp(viewport.low, viewport.high, 0.42 + 0.1 * (i % 3))[1];
    return { ...handle, at: [x, height], move: ([to], snap) => handle.move([to], snap) };
  });
}

export function objectiveFigure(moment: Moment, sourceMap: FigureChoice): Figure {
  const { step, system } = moment;
  const frame = coordinateFrame(moment, "primal", [0]);
  const grips = frame.terms.flatMap((term) => termHandles(moment, term));
  const interval = intervalOf(frame, grips);
  const affineParts = objectiveTermsOf(moment, "B").map((term) => affinePartOf(moment, [term]));
  const key = `${labelsKey(moment)} ${system.key} ${JSON.stringify(affineParts)}`;
  const heights = heightsOver(`${interval} ${key}`, () => heightsOf(frame, interval));
  const sliced = showsHalfSpace(moment) && movesAlong(step, [0]);
  return {
    ...sourceMap,
    nature: sliced ? sliceWords(moment) : "The iterates move on the line below.",
    dim: 2,
    stretched: true,
    axes: [
      { name: axisNames(moment)[0] },
      { name: "", items: isFeasibility(system) ? [] : undefined },
    ],
    defaultCamera: "fit",
    overview: interval.map((x, i) => [x, heights[i]]),
    focus: [step.z, ...projectionsOf(moment), step.next, ...builtPoints(frame, step)].map(
      ([x], i) => [x, heights[i % 2]],
    ),
    solution: moment.nearest
      ? { at: [moment.nearest.point[0], (heights[0] + heights[1]) / 2], name: "a solution" }
      : undefined,
    linearViews: [],
    draw(viewport) {
      const { parts, total, graphics } = graphsIn(
        `${boxKey(viewport)} ${frame.goal.at} ${frame.goal.solves} ${key}`,
        () => graphsOf(frame, viewport),
      );
      return combine(
        graphics,
        solutionsOn(frame, total, viewport),
        railParts(frame, total, viewport),
        { handles: slidingHandles(frame, parts, viewport), remark: absenceOfZ(moment) },
      );
    },
  };
}
