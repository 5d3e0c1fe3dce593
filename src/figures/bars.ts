// Every coordinate of x or of v*, as a bar.
import { flat } from "../math/convex";
import { significant } from "../math/rounding";
import { isZero, range, type Vec } from "../math/vector";
import { label, spot, type Graphic } from "../plot/graphics";
import { spoken } from "../plot/markup";
import { setPick } from "../problem/edit";
import { ageOf, STALE_LOOK } from "./blocks/staleness";
import { isPicking, moves, revealed, type Figure, type FigureChoice, type Moment } from "./figure";
import type { Handle, Snap } from "./handle";
import { axisNames, barNames } from "./names";
import { barGraphics } from "./method/inSpace";
import { termIds } from "./ownWords";
import { coordinateFrame, type CoordinateFrame } from "./panes/frame";
import { ownPoint, pickedSum } from "./panes/moves";
import { centerOf, confinedTo } from "./panes/terms";
import { foundSet, Z_STYLE } from "./parts/kuhnTucker";
import { coursesOf } from "./parts/paths";
import { PHASE_OF, POINT_OF } from "./parts/resolvents";
import { startHandle } from "./parts/step";
import { combine } from "./sketch";

/** Half a bar's width, where bars stand 1 apart. */
const HALF = 0.3;

const across = (k: number, value: number, reach = 1.3 * HALF): Vec[] => [
  [k - reach, value],
  [k + reach, value],
];

/** What the blocks of this space say of single coordinates: bounds, and the data that they pull toward. */
function marksOfTerms({ terms }: CoordinateFrame) {
  return terms
    .filter(({ pulled }) => !pulled)
    .map((term) => {
      const { coordinates, dim } = term.block;
      const bounds = (confinedTo(term)?.faces ?? []).flatMap(({ normal, anchor }) => {
        const used = range(dim).filter((i) => normal[i] !== 0);
        return used.length === 1 ? [[coordinates[used[0]], anchor[used[0]]]] : [];
      });
      const center = centerOf(term) ?? [];
      const data = isZero(center) ? [] : center.map((x, i) => [coordinates[i], x]);
      return { term, bounds, data };
    });
}

function barHandles(frame: CoordinateFrame): Handle[] {
  const { moment, inZ, side, space } = frame;
  const name = (k: number) => spoken(axisNames(moment)[inZ[k]]);
  if (isPicking(moment))
    return pickedSum(frame).map((value, k) => ({
      name: `Pick ${POINT_OF[side]}, coordinate ${k + 1}`,
      at: [k, value],
      role: side,
      look: "ring",
      essential: true,
      move: (to, snap) => setPick([inZ[k]], [snapHeight(to, snap)]),
    }));
  // Only step 0 shows the start, so only there can its bars be dragged.
  if (moment.step.n > 0 || space === "image") return [];
  return inZ.map((i, k) => {
    const start = startHandle(
      moment,
      (z) => [k, z[i]],
      (z, to) => z.with(i, to[1]),
      `Start ${name(k)}`,
    );
    return {
      ...start,
      look: "ring",
      move: (to, snap) => start.move(to, () => [k, snapHeight(to, snap)]),
    };
  });
}

/** The page snaps to the grid of the first axis, which says nothing of heights. */
function snapHeight(to: Vec, snap: Snap): number {
  return snap(to) === to ? to[1] : significant(to[1], 3);
}

function stepGraphics({ moment, inZ, toView }: CoordinateFrame): Graphic[] {
  const { step } = moment;
  const style = { layer: "iterates", role: "ink", subject: "z" } as const;
  const [now, next] = [step.z, step.next].map(toView);
  const moved = moves(step) ? revealed(moment, 4) : 0;
  const bar = (value: number, k: number) => [
    ...across(k, 0, HALF),
    ...across(k, value, HALF).reverse(),
  ];
  return [
    ...now.map((value, k): Graphic => ({
      type: "body",
      body: flat(bar(value, k)),
      ...style,
      name: "bar",
      width: 0,
      fill: 0.16,
    })),
    {
      type: "lines",
      lines: now.map((value, k) => across(k, value, HALF)),
      ...style,
      name: "current",
      width: 2,
    },
    {
      type: "lines",
      lines:
        moved > 0
          ? inZ.map((_, k) => [
              [k, now[k]],
              [k, now[k] + moved * (next[k] - now[k])],
            ])
          : [],
      arrows: true,
      ...style,
      subject: "next",
      name: "step",
      width: 1.6,
    },
  ];
}

export function barsFigure(
  moment: Moment,
  sourceMap: FigureChoice,
  space: "primal" | "dual",
): Figure {
  const { system, step, nearest } = moment;
  const count = space === "primal" ? system.p : system.q;
  const frame = coordinateFrame(moment, space, range(count));
  const { toView, side } = frame;
  const placed = (values: Vec) => values.map((value, k) => [k, value]);
  const set = foundSet(moment);
  const solution = set ? placed(toView(nearest?.point ?? set.anchor)) : [];
  const noun = space === "primal" ? "solution" : "multipliers";
  const solutionText =
    set && set.unique[space === "primal" ? "x" : "v"]
      ? noun
      : nearest?.exact
        ? `nearest ${noun}`
        : `possible ${noun}`;
  const marks = marksOfTerms(frame);
  const handles = barHandles(frame);
  const heights = [0, ...coursesOf(moment).flatMap(toView), ...frame.goal.at];
  const [low, high] = [Math.min, Math.max].map((end) => heights.reduce((a, b) => end(a, b)));
  const nearby = marks
    .flatMap(({ bounds, data }) => [...bounds, ...data])
    .filter(([, value]) => value > 2 * low - high && value < 2 * high - low);
  const overview = [
    [-HALF, low],
    [count - 1 + HALF, high],
    ...nearby,
    ...handles.map(({ at }) => at),
  ];
  const own = { layer: "construction", role: side, subject: POINT_OF[side] } as const;
  const isBuilding = revealed(moment, PHASE_OF[side]) === 1 && revealed(moment, 3) === 0;
  const graphPoint = isBuilding ? placed(ownPoint(frame, step)) : [];
  const isOld = ([k]: Vec) => !!ageOf(moment, side, [k]).words;
  return {
    ...sourceMap,
    nature: `Each bar is a coordinate at step ${step.n}.`,
    dim: 2,
    stretched: true,
    axes: [{ name: "", items: barNames(frame) }, { name: "" }],
    defaultCamera: "fit",
    overview,
    focus: overview,
    linearViews: [],
    draw: () =>
      combine(
        marks.flatMap(({ term, bounds, data }): Graphic[] => {
          const style = { layer: "operators", role: side, subject: side } as const;
          const lines = bounds.map(([k, value]) => across(k, value, 0.5));
          const bounding = {
            ...style,
            name: "bounds",
            term: termIds(moment, [term], "constraint"),
          };
          const pulling = { ...style, name: "data", term: termIds(moment, [term], "objective") };
          return [
            { type: "lines", lines, ...bounding, width: 1.6 },
            ...data.map((at) => spot(at, 4, pulling, true)),
            label("data", data, { ...pulling, optional: true }),
          ];
        }),
        stepGraphics(frame),
        barGraphics(moment, space, placed),
        [
          {
            type: "lines",
            lines: solution.map(([k, value]) => across(k, value)),
            ...Z_STYLE,
            name: "Z",
            above: "iterates",
            width: 3,
          },
          label(solutionText, solution.toReversed(), Z_STYLE),
          {
            type: "specks",
            points: graphPoint.filter((at) => !isOld(at)),
            ...own,
            name: own.subject,
            width: 9,
          },
          ...graphPoint
            .filter(isOld)
            .map((at) =>
              spot(at, 5, { ...own, ...STALE_LOOK, name: `stale-${own.subject}` }, true),
            ),
        ],
        { handles },
      ),
  };
}
