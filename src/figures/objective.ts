// A minimisation in one variable: the graphs of the objective and of its terms. The iterates move
// along a rail beneath them, on which the slice of Hₙ is a half-line.
import { boxBetween, clipAll, flat, verticesOf } from "../math/convex";
import { keyedCache } from "../math/memo";
import { lerp, range, sum, type Vec } from "../math/vector";
import { graphGrips } from "../operators/kinds";
import { convexGraph } from "../plot/convexGraph";
import { label, line, spot, type Graphic, type Style } from "../plot/graphics";
import { boxKey, grainOf, viewportOf, type Viewport } from "../plot/viewport";
import { stepAt } from "../solver/run";
import { revealed, type Figure, type FigureChoice, type Moment } from "./figure";
import type { Handle } from "./handle";
import {
  axisNames,
  functionName,
  namingKey,
  objectiveName,
  objectiveUnits,
  setName,
  solutionName,
  stepName,
  termIds,
} from "./names";
import { frameOf, type Frame } from "./panes/frame";
import { isConstant } from "./panes/levels";
import { feasibleRegion } from "./panes/regions";
import { graphOf } from "./panes/tangents";
import { termHandles } from "./panes/termFeatures";
import { confinedTo, isIndicator, type Term } from "./panes/terms";
import { anchorsAlong } from "./parts/anchors";
import { footSliceParts, movesAlong } from "./parts/footSlice";
import { absenceOfZ, foundSet, hasOneShadow, landmarksOfZ, setGraphics } from "./parts/kuhnTucker";
import { comparisonGraphics, coursesOf, pathGraphics } from "./parts/paths";
import { resolventGraphics } from "./parts/resolvents";
import { iterateGraphics, startHandle, startLabel } from "./parts/step";
import { combine, type Part } from "./sketch";

type Interval = readonly [from: number, to: number];

interface Curve {
  at(x: number): number;
  within: Interval;
  text: string;
  style: Style;
}

/** Pixels from the bottom of the drawn box to the rail, and the share of the height kept for it. */
const RAIL = { height: 58, share: 0.2 };
/** More terms than this are drawn as one sum for each side. */
const MOST_TERMS = 6;

/** The part of an interval where all the terms are finite; null where there is none. */
function domainWithin(terms: readonly Term[], [from, to]: Interval): Interval | null {
  const strip = viewportOf(
    { center: [(from + to) / 2, 0], span: (to - from) / 2 },
    { width: 2000, height: 2000 },
  );
  const body = feasibleRegion(
    terms.map((term) => ({ ...term, M: term.M.map(([m]) => [m, 0]) })),
    strip,
  );
  const xs = body ? verticesOf(body).map(([x]) => x) : [from, to];
  const [low, high] = [Math.max(from, Math.min(...xs)), Math.min(to, Math.max(...xs))];
  return low <= high + grainOf(strip) ? [Math.min(low, high), high] : null;
}

/** The terms' graphs over an interval, and then that of their sum where that is another. */
function curvesOver(frame: Frame, interval: Interval): { parts: Curve[]; total: Curve | null } {
  const { moment, terms } = frame;
  const samples = [0.5, 0, 1, 0.25, 0.75].map((t) => lerp([interval[0]], [interval[1]], t));
  const sampling = { samples, pixel: (interval[1] - interval[0]) / 1000 };
  const graphs = new Map(terms.map((term) => [term, graphOf(term, sampling)]));
  const { factor, constant } = objectiveUnits(moment);
  const curve = (some: readonly Term[], text: string, style: Style, plus = 0): Curve[] => {
    const within = domainWithin(
      some.filter((term) => some === terms || !isIndicator(term)),
      interval,
    );
    const at = (x: number) => plus + factor * sum(some.map((term) => graphs.get(term)?.(x) ?? 0));
    return within ? [{ at, within, text, style }] : [];
  };
  const varying = terms.filter((term) => !isConstant([term]));
  const groups =
    varying.length > MOST_TERMS
      ? ["A", "B"]
          .map((side) => varying.filter((term) => term.side === side))
          .filter(({ length }) => length > 0)
      : varying.map((term) => [term]);
  const parts = groups.flatMap((some) => {
    const { side } = some[0];
    const style = {
      layer: "operators",
      role: side,
      subject: side,
      name: `term-${side}`,
      width: 1.6,
    } as const;
    return curve(some, functionName(frame, some), {
      ...style,
      term: termIds(moment, some, "objective"),
    });
  });
  const style = { layer: "operators", role: "ink", name: "objective", width: 2.6 } as const;
  return { parts, total: curve(terms, objectiveName(moment), style, constant)[0] ?? null };
}

function curveGraphics(
  { at, within, text, style }: Curve,
  busy: Vec[],
  viewport: Viewport,
): Graphic[] {
  const points = convexGraph(at, within, viewport);
  return [
    within[0] < within[1] ? line(points, style) : spot(points[0], 4, style),
    label(text, anchorsAlong([points], busy, viewport), { ...style, close: true }, true),
  ];
}

/** Each constraint's ends as upright lines, and the feasible interval tinted. */
function constraintGraphics(frame: Frame, viewport: Viewport): Graphic[] {
  const { low, high } = viewport;
  const constraints = frame.terms.filter(confinedTo);
  const upright = (x: number) => [low, high].map(([, y]) => [x, y]);
  const heights = (x: number) => [0.86, 0.74, 0.62, 0.5].map((t) => [x, lerp(low, high, t)[1]]);
  const walls = constraints.flatMap((term): Graphic[] => {
    const within = domainWithin([term], [low[0], high[0]]);
    if (!within) return [];
    const ends = within.filter((x) => x > low[0] && x < high[0]);
    const style = {
      layer: "operators",
      role: term.side,
      subject: term.side,
      term: termIds(frame.moment, [term], "constraint"),
    } as const;
    return [
      { type: "lines", lines: ends.map(upright), ...style, name: `set-${term.side}`, width: 1.6 },
      {
        type: "body",
        body: boxBetween([within[0], low[1]], [within[1], high[1]]),
        ...style,
        width: 0,
        fill: ends.length === 2 ? 0.04 : 0,
      },
      label(setName(frame, term), ends.flatMap(heights), { ...style, close: true }, true),
    ];
  });
  const feasible = constraints.length > 0 && domainWithin(constraints, [low[0], high[0]]);
  if (!feasible) return walls;
  const role = constraints.some(({ side }) => side === "B") ? "B" : "A";
  const style = { layer: "operators", role, name: "feasible" } as const;
  const [from, to] = feasible;
  return [
    {
      type: "body",
      body: boxBetween([from, low[1]], [to, high[1]]),
      ...style,
      width: 0,
      fill: 0.1,
    },
    ...walls,
    label("feasible", heights((from + to) / 2), {
      ...style,
      centred: to - from > 70 * viewport.pixel,
    }),
  ];
}

/** The solutions lie on the objective's graph, where it is as good as at one of them. */
function solutionsOn(frame: Frame, total: Curve | null, viewport: Viewport): Graphic[] {
  const set = foundSet(frame.moment);
  if (!set || !total) return [];
  const [x] = frame.toView(set.anchor);
  const best = total.at(x);
  const isBest = (t: number) =>
    Math.abs(total.at(t) - best) <= 1e-6 * viewport.pixel * (viewport.camera.stretch ?? 1);
  const endToward = (end: number) => {
    let [inside, outside] = [x, end];
    for (let round = 0; round < 40; round++) {
      const middle = (inside + outside) / 2;
      if (isBest(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  const xs = hasOneShadow(set, frame.rows) ? [x] : total.within.map(endToward);
  const body = clipAll(flat(xs.map((t) => [t, best])), viewport.walls, 0);
  return setGraphics(body, solutionName(frame, set), viewport);
}

function railParts(frame: Frame, total: Curve | null, viewport: Viewport): Part {
  const { moment } = frame;
  const { step } = moment;
  const { low, high, pixel, camera } = viewport;
  const rail = low[1] + RAIL.height * pixel * (camera.stretch ?? 1);
  const toView = ([x]: Vec) => [x, rail];
  const [x] = revealed(moment, 4) === 1 ? step.next : step.z;
  const faint = { layer: "iterates", role: "muted", width: 1 } as const;
  const above = total && x >= total.within[0] && x <= total.within[1] ? [x, total.at(x)] : null;
  const start = startHandle(moment, toView, (z, [to]) => z.with(0, to), "Start x");
  return combine(
    [line([low, high].map(toView), { ...faint, layer: "path", name: "rail", opacity: 0.35 })],
    footSliceParts(moment, [0], viewport, { toView }),
    comparisonGraphics(moment, toView),
    pathGraphics(moment, toView),
    resolventGraphics(moment, "A", toView(step.z), toView(step.a), `$a_{${step.n}}$`),
    above
      ? [
          line([[x, rail], above], { ...faint, dash: "dotted" }),
          spot(above, 3.5, { ...faint, role: "ink", name: "value" }),
        ]
      : [],
    iterateGraphics(moment, toView, stepName),
    startLabel(moment, toView),
    { handles: [start] },
  );
}

/** The interval that holds the path, the solutions and the terms' own places, with room round it. */
function intervalOf(frame: Frame, handles: readonly Handle[]): Interval {
  const { moment, goal } = frame;
  const course = [...coursesOf(moment), ...landmarksOfZ(moment), goal.at, stepAt(moment.run, 0).a]
    .map(([x]) => x)
    .filter(Number.isFinite);
  const reach = Math.max(...course.map((x) => Math.abs(x - course[0]))) || 1;
  const places = [...handles.map(({ at }) => at[0]), ...kinksOf(frame.terms)];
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
const kinksOf = (terms: readonly Term[]) =>
  terms.flatMap(({ block, M, offset }) =>
    block.dim === 1
      ? graphGrips(block.operator).map(({ at }) => (at[0] - offset[0]) / M[0][0])
      : [],
  );

const heightsOver = keyedCache<Interval>(2);

function heightsOf(frame: Frame, interval: Interval): Interval {
  const { parts, total } = curvesOver(frame, interval);
  const values = [...parts, ...(total ? [total] : [])]
    .flatMap(({ at, within: [from, to] }) =>
      range(17).map((k) => at(from + ((to - from) * (k + 0.5)) / 17)),
    )
    .filter(Number.isFinite);
  const [low, high] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const tall = high - low > 1e-9 * Math.abs(high) ? high - low : Math.max(1, Math.abs(high));
  return [low - RAIL.share * tall, low + tall];
}

const graphsIn = keyedCache<{ total: Curve | null; graphics: Graphic[] }>(3);

export function objectiveFigure(moment: Moment, naming: FigureChoice): Figure {
  const { step, view, system } = moment;
  const frame = frameOf(moment, "primal", [0]);
  const grips = frame.terms.flatMap((term) => termHandles(moment, term));
  const interval = intervalOf(frame, grips);
  const key = `${namingKey(moment)} ${system.key}`;
  const heights = heightsOver(`${interval} ${key}`, () => heightsOf(frame, interval));
  const sliced = view.layers["half-space"] && movesAlong(step, [0]);
  return {
    ...naming,
    nature: sliced
      ? `Sliced through the foot, $H_{${step.n}}$ is a half-line.`
      : "The iterates move along the line beneath it.",
    dim: 2,
    stretched: true,
    axes: [axisNames(moment)[0], ""],
    defaultCamera: "fit",
    overview: interval.map((x, i) => [x, heights[i]]),
    focus: [step.z, step.foot, step.next, step.a].map(([x], i) => [x, heights[i % 2]]),
    sights: [],
    draw(viewport) {
      const { low, high } = viewport;
      const { total, graphics } = graphsIn(`${boxKey(viewport)} ${frame.goal.at} ${key}`, () => {
        const { parts, total } = curvesOver(frame, [low[0], high[0]]);
        const busy = [[frame.goal.at[0], total?.at(frame.goal.at[0]) ?? low[1]]];
        // A lone term is the objective, and needs no second name.
        const curves = [
          ...parts.map((part) => (parts.length === 1 && total ? { ...part, text: "" } : part)),
          ...(total ? [total] : []),
        ];
        return {
          total,
          graphics: [
            ...constraintGraphics(frame, viewport),
            ...curves.flatMap((curve) => curveGraphics(curve, busy, viewport)),
          ],
        };
      });
      const handles = grips.map((grip, i): Handle => ({
        ...grip,
        at: [grip.at[0], lerp(low, high, 0.42 + 0.08 * (i % 3))[1]],
        move: ([x], snap) => grip.move([x], snap),
      }));
      const stems = handles
        .filter(({ name }) => name.endsWith("centre"))
        .map(({ at, role }) =>
          line([at, [at[0], low[1]]], {
            layer: "handles",
            role,
            width: 1,
            dash: "dotted",
            opacity: 0.6,
          }),
        );
      return combine(
        graphics,
        stems,
        solutionsOn(frame, total, viewport),
        railParts(frame, total, viewport),
        { handles, remark: absenceOfZ(moment) },
      );
    },
  };
}
