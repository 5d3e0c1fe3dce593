// What the pictures of a method's step share: when a point is drawn, its colour, and its label.
import { clamp, distance, lerp, norm, type Vec } from "../../math/vector";
import { sidesOf } from "../../methods/text/method";
import { label, line, spot, type Graphic, type Style } from "../../plot/graphics";
import type { Role } from "../../plot/palette";
import type { Viewport } from "../../plot/viewport";
import type { Side } from "../../problem/problem";
import { drawnOf, type Moment } from "../figure";
import { POINT_OF } from "../parts/resolvents";
import { MARKUP, symbolText } from "./notation";
import { forwardSideOf, type Plan, type StepPoint } from "./plan";
import type { StepSymbol } from "./symbols";
import { neverBegan } from "./values";

/** How much of the way to a point is drawn. The points of one phase come one after another. */
export function shareOf(moment: Moment, { points, cutPhase }: Plan, point: StepPoint): number {
  const { run, step } = moment;
  if (point.phase < 0) return neverBegan(run) ? 0 : 1;
  if (step.n === run.iterations) return run.status !== "failed" && point.phase <= cutPhase ? 1 : 0;
  const others = points.filter(({ phase }) => phase === point.phase);
  return clamp(drawnOf(moment, point.phase) * others.length - others.indexOf(point), 0, 1);
}

export const sideStyle = (side: Side): Style => ({
  layer: "construction",
  role: side,
  subject: POINT_OF[side],
});

export function styleOf({ value, symbols }: StepPoint): Style {
  const side = sidesOf(value)[0] ?? forwardSideOf(value);
  const isKept = value.type === "state" || symbols.some(({ ahead }) => ahead);
  return side ? sideStyle(side) : { layer: "construction", role: isKept ? "ink" : "muted" };
}

export const resolventLine = (side: Side, from: Vec, to: Vec, share: number): Graphic =>
  line([from, lerp(from, to, share)], {
    ...sideStyle(side),
    name: `resolvent-${POINT_OF[side]}`,
    width: 1.8,
    dash: "dashed",
  });

/** A point is called "point-w" as the step finds it, and "next-w" as it leaves it. */
export function pointSpot(point: StepPoint, at: Vec, style = styleOf(point)): Graphic {
  const [symbol] = point.symbols;
  if (!symbol) return spot(at, 3.5, { ...style, name: "unnamed" }, true);
  // An operator's colour shows also where its result is the next iterate.
  const above = sidesOf(point.value).length > 0 ? "iterates" : undefined;
  return spot(at, 5, {
    ...style,
    above,
    name: `${symbol.ahead ? "next" : "point"}-${symbol.name}`,
  });
}

export interface Named {
  at: Vec;
  /** All its coordinates, which tell equal points from those that only look alike. */
  whole: Vec;
  names: readonly string[];
  role: Role;
}

export const namesOf = (symbols: readonly StepSymbol[], n: number): string[] =>
  symbols.map((symbol) => symbolText(MARKUP, symbol, n));

/** Pixels within which two dots read as one. */
const TOGETHER = 7;
/** A label with more names would hide the picture. */
const MOST_NAMES = 4;
/** Relative: points that differ by less are equal but for rounding. */
const EQUAL = 1e-12;

/** One label for all the points in one place: "a₀ = x₁" where they are equal, and else a list. */
export function sharedLabels(points: readonly Named[], { pixel, camera }: Viewport): Graphic[] {
  const seen = (at: Vec) => at.map((x, i) => x / (i === 1 ? (camera.stretch ?? 1) : 1));
  const groups: Named[][] = [];
  for (const point of points.filter(({ names }) => names.length > 0)) {
    const near = groups.find(([{ at }]) => distance(seen(at), seen(point.at)) < TOGETHER * pixel);
    if (near) near.push(point);
    else groups.push([point]);
  }
  return groups.map((group) => {
    const [{ at, whole, role }] = group;
    const isEqual = group.every(
      (other) =>
        other.whole.length === whole.length && distance(other.whole, whole) <= EQUAL * norm(whole),
    );
    const names = [...new Set(group.flatMap((point) => point.names))];
    const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), "…"] : names;
    return label(`$${shown.join(isEqual ? " = " : ", ")}$`, [at], {
      layer: "construction",
      above: "iterates",
      role: group.every((other) => other.role === role) ? role : "ink",
      name: "point-names",
    });
  });
}
