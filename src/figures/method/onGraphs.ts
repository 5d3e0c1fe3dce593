// A method's step where operators of one dimension are drawn as graphs. A resolvent is a line that
// meets its graph, and a vector that is no graph point lies on its own axis.
import { apply, isIdentity } from "../../math/matrix";
import { addScaled, allFinite, filled, lerp, scale, sub, type Vec } from "../../math/vector";
import { sidesOf, type Vector } from "../../methods/text/method";
import { line, type Graphic } from "../../plot/graphics";
import type { Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import type { Moment } from "../figure";
import {
  namesOf,
  pointSpot,
  resolventLine,
  sharedLabels,
  shareOf,
  sideStyle,
  styleOf,
} from "./marks";
import { multiplierTestOf, planOf, type Plan, type StepPoint } from "./plan";
import { isIterate } from "./symbols";
import {
  graphPointOf,
  hasFailed,
  valuesAt,
  type AtStep,
  type Operation,
  type Values,
} from "./values";

/** For each side that the figure shows, where it puts a pair (u, u*) of that side's space. */
export type GraphPlaces = Partial<Record<Side, (u: Vec, uStar: Vec) => Vec>>;

interface Placed {
  point: StepPoint;
  at: Vec;
  /** For a graph point: its side, and the places that the line to it passes. */
  side?: Side;
  from: Vec[];
}

/** The terms of a sum that are like an operator's argument, or those like its value: x of x − γL*v*. */
function partOf(plan: Plan, valueOf: Values, vector: Vector, multipliers: boolean): Vec {
  const isMultiplier = multiplierTestOf(plan.method);
  const part = (of: Vector, depth: number): Vec => {
    const nothing = filled(valueOf(of).length);
    if (of.type !== "combination" || depth === 0)
      return isMultiplier(of) === multipliers ? valueOf(of) : nothing;
    return [of.first, of.second ?? []]
      .flat()
      .reduce<Vec>(
        (total, term) => addScaled(total, valueOf(term.factor)[0], part(term.of, depth - 1)),
        nothing,
      );
  };
  // Any split of the argument gives a point of the resolvent's line, so a few levels are enough.
  return part(vector, 4);
}

/** Pairs (u, u*) on the line that leads to an operation's graph point. */
function approachOf(at: AtStep, plan: Plan, valueOf: Values, operation: Operation, side: Side) {
  const argument = valueOf(operation.of);
  const { L, q } = at.system;
  const nothing = filled(argument.length);
  if (operation.type === "solve") return [];
  if (operation.type === "forward") return [[argument, side === "B" ? at.step.v : nothing]];
  const [[word, size], ...others] = Object.entries(operation.operator);
  if (word === "L* B L" || others.length > 0)
    return [side === "B" ? [apply(L, argument), filled(q)] : [argument, nothing]];
  const isInverse = word.endsWith("^-1");
  const own = partOf(plan, valueOf, operation.of, isInverse);
  const isNamed = plan.points.some(({ value, symbols }) => value === operation.of && symbols[0]);
  const pairs = [[own, scale(sub(argument, own), 1 / valueOf(size)[0])]];
  if (isNamed) pairs.push([argument, nothing]);
  return isInverse ? pairs.map((pair) => pair.toReversed()) : pairs;
}

function placedOn(at: AtStep, plan: Plan, places: GraphPlaces): Placed[] {
  const valueOf = valuesAt(at);
  const isMultiplier = multiplierTestOf(plan.method);
  return plan.points
    .flatMap((point): Placed[] => {
      const { value, symbols } = point;
      const found = sidesOf(value).flatMap((side) => {
        const [place, operation] = [places[side], value as Operation];
        const pair = place && graphPointOf(at, valueOf, operation, side);
        if (!pair) return [];
        const from = approachOf(at, plan, valueOf, operation, side).map(([u, w]) => place(u, w));
        return [{ point, side, from, at: place(...pair) }];
      });
      const place = places[value.space === "primal" ? "A" : "B"];
      if (found.length > 0 || !place || symbols.every(isIterate)) return found;
      const [entries, nothing] = [valueOf(value), filled(valueOf(value).length)];
      const onAxis = isMultiplier(value) ? place(nothing, entries) : place(entries, nothing);
      return [{ point, from: [], at: onAxis }];
    })
    .filter((placed) => [placed.at, ...placed.from].every(allFinite));
}

/** Where the points of a step lie, for a camera. */
export function placesOn(at: AtStep, places: GraphPlaces): Vec[] {
  const plan = planOf(at.run);
  if (!plan || hasFailed(at)) return [];
  return placedOn(at, plan, places).flatMap((placed) => [placed.at, ...placed.from]);
}

export function graphStepGraphics(
  moment: Moment,
  places: GraphPlaces,
  viewport: Viewport,
): Graphic[] {
  const plan = planOf(moment.run);
  if (!plan) return [];
  const placed = placedOn(moment, plan, places);
  const ways = placed.flatMap(({ point, side, from, at }) => {
    const share = shareOf(moment, plan, point);
    if (!side || share === 0 || from.length === 0) return [];
    const dotted = { ...sideStyle(side), width: 1.3, dash: "dotted" } as const;
    const [start, ...others] = from;
    return point.value.type === "forward"
      ? [line([start, lerp(start, at, share)], { ...dotted, name: "forward-step" })]
      : [
          resolventLine(side, start, at, share),
          ...others.map((other) => line([other, start], { ...dotted, name: "argument" })),
        ];
  });
  const reached = placed.filter(({ point }) => shareOf(moment, plan, point) === 1);
  const looks = ({ point, side }: Placed) => (side ? sideStyle(side) : styleOf(point));
  const named = reached.map((one) => {
    const { point, side, at } = one;
    const own = point.symbols.filter((symbol) => !isIterate(symbol));
    const names = namesOf(own.length > 0 ? own : point.symbols, moment.step.n);
    const isImage =
      side === "B" && point.pane === "primal" && !places.A && !isIdentity(moment.system.L);
    // A place on a graph or an axis says nothing of the vector's other coordinates.
    return {
      at,
      whole: [NaN],
      names: names.map((name) => (isImage ? `L${name}` : name)),
      role: looks(one).role,
    };
  });
  return [
    ...ways,
    ...reached.map((one) => pointSpot(one.point, one.at, looks(one))),
    ...sharedLabels(named, viewport),
  ];
}
