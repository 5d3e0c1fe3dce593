// A method's step in the space of x, of v* or of Lx: each vector is a point, and each resolvent a dashed line.
import { apply, isIdentity } from "../../math/matrix";
import { allFinite, lerp, range, type Vec } from "../../math/vector";
import { sidesOf, type Value, type Vector } from "../../methods/text/method";
import { arrow, label, line, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import { tracedAt } from "../../solver/run";
import { revealed, type Moment } from "../figure";
import { lastShown } from "../keptBack";
import type { Space } from "../panes/terms";
import {
  namesOf,
  pointSpot,
  resolventLine,
  sharedLabels,
  shareOf,
  styleOf,
  type Named,
} from "./marks";
import { formulaOf, MARKUP } from "./notation";
import { differenceIn, forwardSideOf, leadOf, planOf, type Plan, type StepPoint } from "./plan";
import { asFound, asLeft, isIterate } from "./symbols";
import { hasFailed, neverBegan, valuesAt, type AtStep, type Values } from "./values";

/** From a vector of the pane's space to the figure's coordinates. */
export type Place = (vector: Vec) => Vec;

/** With L = Id, B's points lie in the problem's own space too. */
export const pointsIn = ({ system }: Pick<Moment, "system">, plan: Plan, space: Space) =>
  plan.points.filter(
    ({ pane }) =>
      pane === space ||
      (pane === "image" && space === "primal" && system.p === system.q && isIdentity(system.L)),
  );

/** Whether the figure names the step's vectors. Its iterates then have the text's names too. */
export const namesPoints = ({ run, view }: Moment): boolean =>
  view.layers.construction && planOf(run) !== null;

/** Where the points of a step lie, for a camera. */
export function placesIn(at: AtStep, space: Space, place: Place): Vec[] {
  const plan = planOf(at.run);
  if (!plan || hasFailed(at)) return [];
  const valueOf = valuesAt(at);
  return pointsIn(at, plan, space)
    .map(({ value }) => place(valueOf(value)))
    .filter(allFinite);
}

/** Whether the iterate's move is no bolder than the path: other state drives, or a resolvent's line lies there. */
export function isQuiet({ run, view }: Moment, space: Space): boolean {
  const plan = planOf(run);
  if (!plan || !view.layers.construction) return !view.layers.construction;
  const { now, next } = plan.method.state[space === "dual" ? 1 : 0];
  return plan.driving.length > 0 || (next?.type === "resolvent" && next.of === now);
}

/** The point that a sum starts from, and the two whose difference it adds. */
function sumOf(vector: Vector, isPoint: (vector: Vector) => boolean) {
  if (vector.type !== "combination" || !vector.second) return null;
  let from = leadOf(vector).of;
  while (from.type === "combination" && !isPoint(from)) from = leadOf(from).of;
  const ends = differenceIn(vector.second.of) ?? [];
  return { from, difference: ends.every(isPoint) ? ends : [] };
}

/** Steps before and after the current one over which further state has its path drawn. */
const PATH_REACH = 60;

function drivingGraphics(moment: Moment, plan: Plan, valueOf: Values, place: Place): Graphic[] {
  const { run, step } = moment;
  if (neverBegan(run)) return [];
  return plan.driving.flatMap(({ name, now, next }) => {
    const index = plan.method.traced.indexOf(now);
    const path = (from: number, to: number) =>
      range(to - from + 1, from).map((n) => place(tracedAt(run, n)[index]));
    const behind = path(Math.max(0, step.n - PATH_REACH), step.n);
    const ahead = path(step.n, Math.min(lastShown(moment), step.n + PATH_REACH));
    const faint = { layer: "path", role: "muted", opacity: 0.6 } as const;
    const target = plan.points.find(({ value }) => value === next);
    const share = target && step.n < run.iterations ? shareOf(moment, plan, target) : 0;
    const [from, to] = [now, next ?? now].map((value) => place(valueOf(value)));
    const bold = { layer: "construction", role: "ink", name: `step-${name}`, width: 2.4 } as const;
    return [
      line([...behind, ...ahead], { ...faint, name: `path-${name}`, width: 1.1, dash: "dotted" }),
      { type: "specks", points: [...behind, ...ahead], ...faint, width: 4.5 },
      ...(share > 0 ? [arrow(from, lerp(from, to, share), bold)] : []),
    ];
  });
}

/** The names of the iterate and the next one, as this space sees them. */
function iteratesIn(moment: Moment, space: Space, place: Place): Named[] {
  const { step, system } = moment;
  const letter = space === "dual" ? "v" : "x";
  const hasMoved = revealed(moment, 4) === 1;
  return [step.z, ...(hasMoved ? [step.next] : [])].map((z, ahead) => {
    const part = space === "dual" ? z.slice(system.p) : z.slice(0, system.p);
    const whole = space === "image" ? apply(system.L, part) : part;
    const [name] = namesOf([(ahead ? asLeft : asFound)(letter)], step.n);
    return { at: place(whole), whole, names: [space === "image" ? `L${name}` : name], role: "ink" };
  });
}

export function spaceGraphics(
  moment: Moment,
  space: Space,
  place: Place,
  viewport: Viewport,
  labelled = true,
): Graphic[] {
  const plan = planOf(moment.run);
  if (!plan || !moment.view.layers.construction) return [];
  const { n } = moment.step;
  const valueOf = valuesAt(moment);
  const at = (value: Value) => place(valueOf(value));
  const points = pointsIn(moment, plan, space).filter(({ value }) => allFinite(valueOf(value)));
  const isPoint = (vector: Vector) => points.some(({ value }) => value === vector);

  function wayTo(point: StepPoint, share: number): Graphic[] {
    const { value, symbols } = point;
    if (value.type === "resolvent")
      return [resolventLine(sidesOf(value)[0], at(value.of), at(value), share)];
    const parts = sumOf(value, isPoint);
    if (!parts || parts.from.space !== value.space) return [];
    const { from, difference } = parts;
    const faint = { layer: "construction", role: "muted" } as const;
    const tip = lerp(at(from), at(value), share);
    // A move from a vector to its own next value has an arrow already.
    const isMove = from.type === "state" && symbols.some(({ name }) => name === from.name);
    const way = forwardSideOf(value)
      ? arrow(at(from), tip, { ...styleOf(point), name: "forward-step", width: 1.8 })
      : line([at(from), tip], { ...faint, name: "sum", width: 1.4, dash: "dotted" });
    const added = line(difference.map(at), { ...faint, name: "difference", width: 0.8 });
    return [...(isMove ? [] : [way]), ...(difference.length > 0 ? [added] : [])];
  }

  const begun = points.filter((point) => shareOf(moment, plan, point) > 0);
  const reached = begun.filter((point) => shareOf(moment, plan, point) === 1);
  const named = reached.map((point): Named => ({
    at: at(point.value),
    whole: valueOf(point.value),
    names: namesOf(
      point.symbols.filter(({ ahead }) => !ahead || point.phase >= 0 || revealed(moment, 4) === 1),
      n,
    ),
    role: styleOf(point).role,
  }));
  const argumentLabels = reached.flatMap(({ value, symbols, written }) => {
    if (!written || symbols.length > 0) return [];
    const text = formulaOf(MARKUP, written.syntax, written.line.scope, n);
    const style = { layer: "construction", role: "muted", minor: true, optional: true } as const;
    return [label(`$${text}$`, [at(value)], style, true)];
  });
  return [
    ...(space === "primal" ? drivingGraphics(moment, plan, valueOf, place) : []),
    ...begun.flatMap((point) => wayTo(point, shareOf(moment, plan, point))),
    ...reached
      .filter(({ phase, symbols }) => phase >= 0 || !symbols.some(isIterate))
      .map((point) => pointSpot(point, at(point.value))),
    ...(labelled
      ? [
          ...sharedLabels([...named, ...iteratesIn(moment, space, place)], viewport),
          ...argumentLabels,
        ]
      : []),
  ];
}

/** The points of the current phase, over the bars of their coordinates. */
export function barGraphics(
  moment: Moment,
  space: Space,
  place: (vector: Vec) => Vec[],
): Graphic[] {
  const plan = planOf(moment.run);
  if (!plan) return [];
  const valueOf = valuesAt(moment);
  return pointsIn(moment, plan, space)
    .filter((point) => point.phase === moment.view.phase && shareOf(moment, plan, point) === 1)
    .filter(({ symbols }) => symbols.length > 0)
    .flatMap((point): Graphic[] => {
      const [points, style] = [place(valueOf(point.value)), styleOf(point)];
      const names = namesOf(point.symbols, moment.step.n).join(" = ");
      return [
        { type: "specks", points, ...style, name: `point-${point.symbols[0].name}`, width: 9 },
        label(`$${names}$`, points, style),
      ];
    });
}
