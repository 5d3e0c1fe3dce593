// The data of a fit, a classifier, a signal or a string, with what the iterate and a solution make of them.
import { clip, flat, section, verticesOf } from "../../math/convex";
import { fromOffset } from "../../math/halfSpace";
import { isZero, pick, range, scale, lerp, type Vec } from "../../math/vector";
import { boundsOf, breadthOf } from "../../plot/bounds";
import { label, line, spot, type Graphic, type Style } from "../../plot/graphics";
import { grainOf, type Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import type { BuiltBlock } from "../../methods/system";
import { moves, revealed, type Figure, type FigureChoice, type Moment } from "../figure";
import { axisNames, barNames, stepName } from "../names";
import { termIds } from "../ownWords";
import { coordinateFrame } from "../panes/frame";
import { anchorsAlong } from "../parts/anchors";
import { absenceOfZ, foundSet, goalOf, Z_STYLE } from "../parts/kuhnTucker";
import { combine } from "../sketch";
import { mixturesFigure } from "./mixtures";
import {
  classifiedPoints,
  fitPoints,
  isSmooth,
  signalOf,
  tableOf,
  type Signal,
  type Table,
} from "./points";
import { stringOf, type ObstacleString } from "./string";

/** A value of x, and how it is drawn. */
interface Model {
  x: Vec;
  text: string;
  style: Style;
  solves: boolean;
}

type Plot = Pick<Figure, "nature" | "axes" | "stretched" | "overview"> & {
  data(): Graphic[];
  model(model: Model, viewport: Viewport): Graphic[];
};

/** A solution if there is one, and the iterate, which moves on during the relaxation. */
function modelsOf(moment: Moment): Model[] {
  const { step, system } = moment;
  const moved = moves(step) ? revealed(moment, 4) : 0;
  const goal = goalOf(moment);
  const solution = {
    x: goal.z.slice(0, system.p),
    text: foundSet(moment)?.unique.x === false ? "a solution" : "solution",
    style: { ...Z_STYLE, name: "Z", width: 3 },
    solves: true,
  };
  const iterate = {
    x: lerp(step.z, step.next, moved).slice(0, system.p),
    text: stepName(step.n + Math.round(moved)) || "start",
    style: { layer: "iterates", role: "ink", subject: "z", name: "current", width: 1.8 } as const,
    solves: false,
  };
  return goal.solves ? [solution, iterate] : [iterate];
}

/** The data lie over the lines that pass through them. */
const dataStyle = (moment: Moment, side: Side, blocks: readonly BuiltBlock[]): Style => ({
  layer: "operators",
  above: "iterates",
  role: side,
  subject: side,
  name: "data",
  term: termIds(
    moment,
    blocks.map((block) => ({ side, block })),
    "objective",
  ),
});

const tableStyle = (moment: Moment, { rows }: Table) =>
  dataStyle(
    moment,
    "B",
    rows.map(({ block }) => block),
  );

const namedLine = (
  points: Vec[],
  { text, style }: Model,
  busy: readonly Vec[],
  viewport: Viewport,
) => [
  line(points, style),
  label(text, anchorsAlong([points], busy, viewport), { ...style, close: true }, true),
];

function fitPlot(moment: Moment, table: Table): Plot {
  const points = fitPoints(moment.system, table);
  const [[slope], one, names] = [table.weights, table.one, axisNames(moment)];
  const style = tableStyle(moment, table);
  return {
    nature: `Each line is ${names[slope]} · input + ${names[one]}.`,
    axes: [{ name: "input" }, { name: "output" }],
    stretched: true,
    overview: points,
    data: () => points.map((at) => spot(at, 5, style)),
    model(model, viewport) {
      const fitted = ([t]: Vec) => [t, model.x[slope] * t + model.x[one]];
      const residuals: Graphic = {
        type: "lines",
        lines: points.map((point) => [point, fitted(point)]),
        ...model.style,
        name: `residuals-${model.style.name}`,
        width: 1.2,
        dash: model.solves ? undefined : "dotted",
      };
      const ends = [viewport.low, viewport.high].map(fitted);
      return [residuals, ...namedLine(ends, model, points, viewport)];
    },
  };
}

function classifierPlot(moment: Moment, table: Table): Plot {
  const points = classifiedPoints(moment.system, table);
  const places = points.map(({ at }) => at);
  const hasMargin = !table.rows.some(isSmooth);
  const style = tableStyle(moment, table);
  const room = 0.1 * breadthOf(places);
  return {
    nature: "The line should separate the two classes.",
    axes: [{ name: "feature 1" }, { name: "feature 2" }],
    overview: boundsOf(places).map((corner, i) => corner.map((x) => x + (i ? room : -room))),
    data: () =>
      [1, -1].flatMap((sign) => {
        const own = points.filter((point) => point.sign === sign).map(({ at }) => at);
        // A ring of B's colour would look like a handle.
        const look: Style = sign > 0 ? style : { ...style, role: "muted", width: 2.2 };
        return [
          ...own.map((at) => spot(at, 5.5, look, sign < 0)),
          label(sign > 0 ? "class +1" : "class −1", own.toReversed(), look, true),
        ];
      }),
    model(model, viewport) {
      const [w, intercept] = [pick(model.x, table.weights), model.x[table.one]];
      if (isZero(w)) return [];
      const [box, grain] = [viewport.box, grainOf(viewport)];
      /** Where sign · (⟨w, ·⟩ + intercept) is at most `level`. */
      const upTo = (level: number, sign = 1) =>
        fromOffset(scale(w, sign), level - sign * intercept);
      const edgeOf = (level: number) => verticesOf(section(box, upTo(level), grain));
      const boundary = namedLine(edgeOf(0), model, places, viewport);
      if (!hasMargin) return boundary;
      const edges = [-1, 1].map(edgeOf);
      const thin = { ...model.style, name: `margin-${model.style.name}`, width: 1.1 };
      const margin: Graphic = {
        type: "lines",
        lines: edges,
        ...thin,
        dash: model.solves ? "dashed" : "dotted",
      };
      if (!model.solves) return [margin, ...boundary];
      const band = clip(clip(box, upTo(1), grain), upTo(1, -1), grain);
      return [
        { type: "body", body: band, ...Z_STYLE, name: "band", width: 0, fill: 0.1 },
        margin,
        ...boundary,
        label(
          "margin",
          anchorsAlong(edges, places, viewport),
          { ...thin, close: true, optional: true },
          true,
        ),
      ];
    },
  };
}

function signalPlot(moment: Moment, signal: Signal): Plot {
  const { system } = moment;
  const placed = (values: Vec) => values.map((value, i) => [i, value]);
  /** Each value holds for one unit of the index, so that equal neighbours make one plateau. */
  const stairs = (values: Vec) =>
    values.flatMap((value, i) => [i - 0.5, i + 0.5].map((t) => [t, value]));
  const points = placed(signal.values);
  const style = dataStyle(moment, system.A.includes(signal.block) ? "A" : "B", [signal.block]);
  const goal = goalOf(moment);
  const heights = [
    signal.values,
    moment.problem.start.x,
    ...(goal.solves ? [goal.z.slice(0, system.p)] : []),
  ];
  return {
    nature: "Each variable is pulled toward its dot.",
    axes: [
      { name: "", items: barNames(coordinateFrame(moment, "primal", range(system.p))) },
      { name: "" },
    ],
    stretched: true,
    overview: heights.flatMap(stairs),
    data: () => [
      ...points.map((at) => spot(at, 5, style)),
      label("data", points, { ...style, optional: true }, true),
    ],
    model: (model, viewport) => namedLine(stairs(model.x), model, points, viewport),
  };
}

function stringPlot(moment: Moment, string: ObstacleString): Plot {
  const { places, pieces, ends, obstacle, parts } = string;
  const [left, right] = ends.map((place) => (place === null ? [] : [[place, 0]]));
  const linesOf = (x: Vec) =>
    pieces.map((piece, k) => [
      ...(k === 0 ? left : []),
      ...piece.map((i) => [places[i], x[i]]),
      ...(k === pieces.length - 1 ? right : []),
    ]);
  const blocks = [...parts].flatMap(([block, part]) => (part === "obstacle" ? block : []));
  const style = { ...dataStyle(moment, "B", blocks), above: undefined, name: "obstacle" };
  const goal = goalOf(moment);
  const shapes = [moment.problem.start.x, ...(goal.solves ? [goal.z] : [])].flatMap(linesOf);
  const overview = [...obstacle, ...shapes.flat()];
  const [[, floor], [, ceiling]] = boundsOf(overview);
  const joints = pieces
    .slice(1)
    .map(([i]) => [floor, ceiling].map((height) => [places[i], height]));
  const joint = { layer: "operators", role: "muted", name: "joints" } as const;
  return {
    nature:
      joints.length > 0
        ? "Its pieces must meet, and stay above the obstacle."
        : "It must stay above the obstacle.",
    axes: [{ name: "" }, { name: "height" }],
    stretched: true,
    overview,
    data: () => [
      ...obstacle.slice(1).map((to, k): Graphic => {
        const from = obstacle[k];
        const body = flat([[from[0], floor], [to[0], floor], to, from]);
        return { type: "body", body, ...style, name: "ground", width: 0, fill: 0.14 };
      }),
      line(obstacle, { ...style, width: 2 }),
      label(
        "obstacle",
        obstacle
          .toReversed()
          .slice(1)
          .map((at) => [at[0], (at[1] + floor) / 2]),
        { ...style, centred: true },
        true,
      ),
      { type: "lines", lines: joints, ...joint, width: 1, dash: "dotted" },
      ...joints.map((both) =>
        label("joint", both.toReversed(), { ...joint, optional: true }, true),
      ),
    ],
    model({ x, text, style: own, solves }, viewport) {
      const lines = linesOf(x);
      return [
        { type: "lines", lines, ...own },
        { type: "specks", points: solves ? [] : lines.flat(), ...own, name: undefined, width: 6 },
        label(text, anchorsAlong(lines, obstacle, viewport), { ...own, close: true }, true),
      ];
    },
  };
}

export function dataFigure(moment: Moment, sourceMap: FigureChoice): Figure {
  const [table, signal] = [tableOf(moment), signalOf(moment.system)];
  const string = stringOf(moment.system);
  const found = string
    ? stringPlot(moment, string)
    : table
      ? (moment.system.p === 2 ? fitPlot : classifierPlot)(moment, table)
      : signal && signalPlot(moment, signal);
  if (!found) return mixturesFigure(moment, sourceMap);
  const { data, model, ...plot } = found;
  return {
    ...sourceMap,
    ...plot,
    dim: 2,
    defaultCamera: "fit",
    focus: plot.overview,
    linearViews: [],
    draw: (viewport) =>
      combine(...modelsOf(moment).map((each) => model(each, viewport)), data(), {
        remark: absenceOfZ(moment),
      }),
  };
}
