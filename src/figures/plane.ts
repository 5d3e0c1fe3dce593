// One primal and one dual coordinate: Z is where two graphs meet.
import { clipAll } from "../math/convex";
import { boxFaces } from "../math/halfSpace";
import { significant } from "../math/rounding";
import { clamp, lerp, sub, type Vec } from "../math/vector";
import { label, line, spot, type Graphic } from "../plot/graphics";
import { grainOf, type Viewport } from "../plot/viewport";
import { setPick, setProblem } from "../problem/edit";
import { LIMITS } from "../problem/limits";
import { GREEK, type Side } from "../problem/problem";
import { stepAt, type Step } from "../solver/run";
import { isWholeResolvent } from "./blocks/words";
import {
  isOnStage,
  isPicking,
  revealed,
  type Figure,
  type FigureChoice,
  type Moment,
} from "./figure";
import type { Handle } from "./handle";
import { graphStepGraphics, placesOn, type GraphPlaces } from "./method/onGraphs";
import { planOf } from "./method/plan";
import { conditionName } from "./names";
import {
  graphGraphics,
  graphHandles,
  graphLandmarks,
  graphLabels,
  levelInterval,
  pickOf,
  placementOf,
  slideOnto,
} from "./parts/graphs";
import { PHASE_OF, POINT_OF, resolventGraphics } from "./parts/resolvents";
import { withinReach } from "./parts/step";
import { combine, type FigureSketch, type SketchPart } from "./sketch";
import { wholeSpace } from "./wholeSpace";
import { quadrantGraphics } from "./why/quadrants";

const SIDES = ["A", "B"] as const;

const placement = ({ system }: Moment, side: Side) => {
  const [[L]] = system.L;
  return placementOf(side, system[side][0], side === "A" ? [1, -1 / L] : [1 / L, 1]);
};

/** Where a pair (u, u*) of each side lies in the plane. With L = 0 only one of the two tells. */
function placesOf({ x, v }: Step, L: number): Required<GraphPlaces> {
  if (L === 0) return { A: ([a]) => [a, v[0]], B: (_, [bStar]) => [x[0], bStar] };
  return { A: ([a], [aStar]) => [a, -aStar / L], B: ([b], [bStar]) => [b / L, bStar] };
}

/** Where the two resolvent lines meet the graphs. With L = 0 they run along the axes, and meet nothing. */
function graphPointsOf(step: Step, L: number): Record<Side, Vec> {
  const { A, B } = placesOf(step, L);
  return { A: A(step.a, step.aStar), B: B(step.b, step.bStar) };
}

/** With L = 0 each condition binds one coordinate alone, so the graphs become bands. */
function band(moment: Moment, side: Side, viewport: Viewport): Graphic[] {
  const block = moment.system[side][0];
  const interval =
    side === "A"
      ? levelInterval(block, 1, block.shift[0])
      : levelInterval(block, 0, -block.shift[0]);
  if (!interval) return [];
  const i = PHASE_OF[side];
  const body = clipAll(
    viewport.box,
    boxFaces(
      [-Infinity, -Infinity].with(i, interval[0]),
      [Infinity, Infinity].with(i, interval[1]),
    ),
    grainOf(viewport),
  );
  const { term } = graphLabels(moment, side, 0, "");
  const style = { layer: "operators", role: side, subject: side, term } as const;
  const anchors = [0.85, 0.15]
    .map((share) => lerp(viewport.low, viewport.high, share))
    .map((at) => at.with(i, clamp(at[i], ...interval)));
  return [
    { type: "body", body, ...style, name: `graph-${side}`, width: 2.6, fill: 0.08 },
    label(conditionName(moment, side), anchors, style, true),
  ];
}

function operator(moment: Moment, side: Side, viewport: Viewport): SketchPart {
  const { system } = moment;
  if (system.normL === 0) return { graphics: band(moment, side, viewport) };
  const placed = placement(moment, side);
  return {
    graphics: graphGraphics(
      side,
      system[side][0],
      placed,
      graphLabels(moment, side, 0, conditionName(moment, side)),
      viewport,
    ),
    handles: graphHandles(moment, side, 0, placed),
  };
}

/** The resolvent lines have slopes 1/(γL) and −L/μ, so turning one sets its parameter. */
function stepSizeHandle(moment: Moment, side: Side, graphPoint: Vec, viewport: Viewport): Handle[] {
  const { step, problem, system } = moment;
  const parameter = side === "A" ? "gamma" : "mu";
  const [[L]] = system.L;
  const long = Math.hypot(...sub(graphPoint, step.z)) > 70 * viewport.pixel;
  if (
    step.byHand ||
    !isWholeResolvent(moment, side) ||
    !long ||
    typeof problem[parameter] !== "number" ||
    revealed(moment, PHASE_OF[side]) < 1
  )
    return [];
  const move: Handle["move"] = (to, snap) => {
    const [dx, dv] = sub(to, step.z);
    const value = side === "A" ? dx / (L * dv) : (-L * dx) / dv;
    const beyond = Math.abs(dx) > Math.abs(dv) ? 100 : 0.01;
    const snaps = snap(to) !== to;
    const chosen = clamp(value > 0 ? value : beyond, LIMITS.leastStep, LIMITS.greatestStep);
    return setProblem({ [parameter]: significant(chosen, snaps ? 2 : 6) });
  };
  return [
    {
      name: `Resolvent line of ${side}: sets ${GREEK[parameter]}`,
      at: lerp(step.z, graphPoint, 0.5),
      role: side,
      look: "diamond",
      parameter,
      layer: "construction",
      move,
    },
  ];
}

function pickHandle(moment: Moment, side: Side, graphPoint: Vec): Handle {
  const block = moment.system[side][0];
  const move = (to: Vec) =>
    setPick([PHASE_OF[side]], [pickOf(side, block, slideOnto(block, placement(moment, side), to))]);
  return {
    name: `Pick ${POINT_OF[side]}`,
    at: graphPoint,
    role: side,
    look: "halo",
    essential: true,
    move,
  };
}

/** b lies in the space of Lx, so along the x axis it stands at b/L. With L = 0 only b* is seen. */
function graphPointName({ step: { n }, system }: Moment, side: Side): string {
  const [[L]] = system.L;
  if (side === "A" || L === 1) return `$${POINT_OF[side]}_{${n}}$`;
  return L === 0 ? `$b*_{${n}}$` : `$b_{${n}}/L$`;
}

function construction(moment: Moment, viewport: Viewport): FigureSketch {
  const { step, system } = moment;
  const graphPoints = graphPointsOf(step, system.L[0][0]);
  const opacity = revealed(moment, 2);
  const style = { layer: "construction", role: "H", subject: "H", opacity } as const;
  const corners = [
    graphPoints.A,
    step.half.anchor,
    graphPoints.B,
    ...(system.normL > 0 ? [[graphPoints.B[0], graphPoints.A[1]], graphPoints.A] : []),
  ];
  const rectangle = [
    line(corners, {
      ...style,
      name: "rectangle",
      width: 1.3,
      dash: "dotted",
      opacity: 0.8 * opacity,
    }),
    spot(step.half.anchor, 3, { ...style, name: "corner" }),
  ];
  const handles =
    system.normL === 0
      ? []
      : SIDES.flatMap((side) =>
          isPicking(moment)
            ? pickHandle(moment, side, graphPoints[side])
            : stepSizeHandle(moment, side, graphPoints[side], viewport),
        );
  return combine(
    opacity > 0 && step.tau > 0 ? rectangle : [],
    ...SIDES.map((side) =>
      resolventGraphics(moment, side, (z) => z, graphPoints[side], graphPointName(moment, side)),
    ),
    graphStepGraphics(moment, placesOf(step, system.L[0][0]), viewport),
    { handles },
  );
}

export function planeFigure(moment: Moment, choice: FigureChoice): Figure {
  const { system, run, step } = moment;
  const whole = wholeSpace(moment, choice);
  const [[L]] = system.L;
  const bothGraphPoints = (some: Step) =>
    planOf(run)
      ? placesOn({ ...moment, step: some }, placesOf(some, L))
      : Object.values(graphPointsOf(some, L));
  const first = stepAt(run, 0);
  const landmarks =
    system.normL === 0
      ? []
      : SIDES.flatMap((side) => graphLandmarks(system[side][0], placement(moment, side)));
  return {
    ...whole,
    nature:
      system.normL === 0 ? "With $L = 0$ each graph is a band." : "Lengths and angles are true.",
    overview: [
      ...whole.overview,
      ...withinReach(first, first.z, [...bothGraphPoints(first), ...landmarks]),
    ],
    focus: [
      ...whole.focus,
      ...(isPicking(moment)
        ? bothGraphPoints(step)
        : withinReach(step, step.z, bothGraphPoints(step))),
    ],
    draw: (viewport, outlines) =>
      combine(
        ...SIDES.map((side) => operator(moment, side, viewport)),
        isOnStage(moment, "why")
          ? SIDES.flatMap((side) => quadrantGraphics(step, system.L[0][0], side, viewport))
          : [],
        whole.draw(viewport, outlines),
        construction(moment, viewport),
      ),
  };
}
