// What a map's axes can be, and the values along them.
import { niceStep, significant, snap } from "../../math/rounding";
import { clamp, range } from "../../math/vector";
import { LIMITS } from "../../problem/limits";
import { NUMBER_AXIS, type MethodName, type Range } from "../../problem/mapView";
import type { Parameter, Problem, Start } from "../../problem/problem";
import { METHODS, parametersOf } from "../methods";

export type Axis = { id: string; range: Range } & (
  | { sets: "steps"; names: readonly Parameter[] }
  | { sets: "start"; part: keyof Start; index: number }
  | { sets: "number"; name: string }
);

/** The text's named numbers. */
export type Numbers = readonly { name: string; value: number }[];

export const isLogarithmic = (axis: Axis): boolean =>
  axis.sets === "steps" && !axis.names.includes("lambda");

/** Every axis that this problem and method have, with its usual range. */
export function axesOf(
  problem: Problem,
  method: MethodName,
  numbers: Numbers,
  size: number,
): Axis[] {
  const own = parametersOf(method);
  // The Fejér map stays inside ]0, 2[. A rival's goes past its bound, to show it.
  const lambdas = method === "fejer" ? 2 : METHODS[method].bound.limit + 1;
  const steps = (id: string, names: Parameter[]): Axis => ({
    id,
    sets: "steps",
    names,
    range: id === "lambda" ? [lambdas / size / 2, lambdas - lambdas / size / 2] : [0.01, 100],
  });
  const start = (part: keyof Start): Axis[] => {
    const reach = around(Math.max(1, ...problem.start[part].map(Math.abs)));
    return range(problem.start[part].length).map((index) => ({
      id: `${part}${index + 1}`,
      sets: "start",
      part,
      index,
      range: [-reach, reach],
    }));
  };
  return [
    ...own.map((name) => steps(name, [name])),
    ...(own.includes("mu") ? [steps("gammaMu", ["gamma", "mu"])] : []),
    ...start("x"),
    ...start("v"),
    ...numbers.map(({ name, value }): Axis => {
      const reach = around(Math.abs(value) || 0.5);
      return {
        id: NUMBER_AXIS + name,
        sets: "number",
        name,
        range: [value > 0 ? 0 : -reach, reach],
      };
    }),
  ];
}

/** A round number well past a size. */
const around = (size: number) => Math.min(niceStep(5 * size), LIMITS.magnitude);

/** Whether two axes would set the same thing. */
export const clash = (one: Axis, other: Axis): boolean =>
  one.id === other.id ||
  (one.sets === "steps" &&
    other.sets === "steps" &&
    one.names.some((name) => other.names.includes(name)));

export const allowedRange = (axis: Axis): Range =>
  axis.sets !== "steps"
    ? [-LIMITS.magnitude, LIMITS.magnitude]
    : [LIMITS.leastStep, isLogarithmic(axis) ? LIMITS.greatestStep : LIMITS.greatestLambda];

/** The measure in which the axis is even, and its inverse. */
const evenOf = (axis: Axis, value: number) => (isLogarithmic(axis) ? Math.log10(value) : value);
const valueOfEven = (axis: Axis, even: number) => (isLogarithmic(axis) ? 10 ** even : even);

/** Where a value lies, from 0 at the first cell to 1 at the last. */
export function shareAlong(axis: Axis, value: number): number {
  const [from, to] = axis.range.map((end) => evenOf(axis, end));
  return (evenOf(axis, value) - from) / (to - from);
}

/**
 * Engines differ in the last bit of a power, and some runs are chaotic enough to show it, so a step is
 * rounded: then every engine gives the same map. A start or a number gets few enough digits to be read.
 */
export function valueAt(axis: Axis, index: number, size: number): number {
  const [from, to] = axis.range.map((end) => evenOf(axis, end));
  const value = valueOfEven(axis, from + ((to - from) * index) / (size - 1));
  return axis.sets === "steps"
    ? significant(value, 12)
    : snap(value, 10 ** Math.floor(Math.log10((to - from) / size / 10)));
}

/** A narrower range than this share of its ends would have cells that round to the same value. */
const NARROWEST = 1e-6;
/** The ends of a range are rounded to this share of its width, which keeps links short. */
const GRAIN = 1e-4;

/** The range between two shares of the present one, moved and cut to what is allowed. */
export function rangeBetween(axis: Axis, first: number, last: number): Range {
  const [from, to] = axis.range.map((end) => evenOf(axis, end));
  const allowed = allowedRange(axis);
  const [least, most] = allowed.map((end) => evenOf(axis, end));
  const narrowest =
    NARROWEST * Math.max(Math.abs(from), Math.abs(to), isLogarithmic(axis) ? 1 : NARROWEST);
  const width = clamp((last - first) * (to - from), narrowest, most - least);
  const middle = clamp(
    from + ((first + last) / 2) * (to - from),
    least + width / 2,
    most - width / 2,
  );
  const [low, high] = [middle - width / 2, middle + width / 2].map((even) => {
    const value = valueOfEven(axis, even);
    const grain = GRAIN * width * (isLogarithmic(axis) ? value : 1);
    return clamp(snap(value, 10 ** Math.floor(Math.log10(grain))), ...allowed);
  });
  return [low, high];
}
