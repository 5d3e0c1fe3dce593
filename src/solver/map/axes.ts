// What a map's axes can be, and the values along them.
import { niceStep, significant, snap } from "../../math/rounding";
import { clamp, range } from "../../math/vector";
import { isPapersMethod, methodOf, parametersOf } from "../../methods/start";
import { systemOf, type Operators } from "../../methods/system";
import { judge } from "../../methods/text/scalars";
import { STEP_OF_SIDE } from "../../problem/blockSettings";
import { usualSettings } from "../../problem/compared";
import { LIMITS } from "../../problem/limits";
import { NUMBER_AXIS, PARAMETER_AXIS, PLAIN_AXES, type Range } from "../../problem/mapView";
import {
  GREEK,
  type MethodParameter,
  type MethodSettings,
  type Problem,
  type Start,
} from "../../problem/problem";
import { inequalitiesOf, valuesAtStep } from "../needs";
import { blockNames } from "../../methods/parameters";

export type Axis = { id: string; range: Range } & (
  | {
      sets: "parameters";
      /** All get the same value, by `withValues`. */
      names: readonly string[];
      symbols: readonly string[];
      role: MethodParameter["role"] | "memory";
      /** For a block's step, the common one that it splits. */
      within?: string;
    }
  | { sets: "start"; part: keyof Start; index: number }
  | { sets: "number"; name: string }
);

export type Way = "across" | "up";

/** The text's named numbers. */
export type Numbers = readonly { name: string; value: number }[];

export const isLogarithmic = (axis: Axis): boolean =>
  axis.sets === "parameters" && (axis.role === "step" || axis.role === "memory");

/** Whether its cells are whole numbers. */
export const isWhole = (axis: Axis): boolean =>
  axis.sets === "parameters" && axis.role === "memory";

const STEP_RANGE: Range = [0.01, 100];
const ALMOST_TWO = 1.99;

/** The paper's λ stays inside ]0, 2[. Another relaxation goes past its bound, to show it. */
function greatestRelaxation(operators: Operators, settings: MethodSettings, name: string): number {
  if (isPapersMethod(settings)) return 2;
  const values = { ...valuesAtStep(operators, usualSettings(settings.method)), [name]: ALMOST_TWO };
  const isBoundedSooner = inequalitiesOf(methodOf(settings.method)).some(
    ({ condition, names }) =>
      names.includes(name) && judge(condition, operators, values).met === false,
  );
  return isBoundedSooner ? 2 : LIMITS.greatestLambda;
}

function parameterAxes(operators: Operators, settings: MethodSettings, size: number): Axis[] {
  const isPapers = isPapersMethod(settings);
  const own = parametersOf(operators, settings).filter(
    ({ name }) => !isPapers || PLAIN_AXES.includes(name),
  );
  function usualRange({ name, role }: MethodParameter): Range {
    if (role === "step") return STEP_RANGE;
    if (role === "number")
      return rangeAbout(valuesAtStep(operators, usualSettings(settings.method))[name]);
    const greatest = greatestRelaxation(operators, settings, name);
    return [greatest / size / 2, greatest - greatest / size / 2];
  }
  const axisOf = (id: string, parameters: readonly MethodParameter[], within?: string): Axis => ({
    id,
    sets: "parameters",
    names: parameters.map(({ name }) => name),
    symbols: parameters.map(({ symbol }) => symbol),
    role: parameters[0].role,
    range: usualRange(parameters[0]),
    within,
  });
  const steps = own.filter(({ role }) => role === "step");
  const common = [
    ...own.map((one) =>
      axisOf((PLAIN_AXES.includes(one.name) ? "" : PARAMETER_AXIS) + one.name, [one]),
    ),
    ...(steps.length > 1 ? [axisOf("gammaMu", steps.slice(0, 2))] : []),
  ];
  if (!isPapers) return common;
  const ofBlocks = (["A", "B"] as const).flatMap((side) => {
    const step = STEP_OF_SIDE[side];
    const names = blockNames(operators, side);
    return names.length > 1 || settings.blockSteps?.[step]
      ? names.map((name) => axisOf(name, [{ name, symbol: GREEK[step], role: "step" }], step))
      : [];
  });
  const memory = { id: "memory", names: ["memory"], symbols: ["memory"] };
  return [
    ...common,
    ...ofBlocks,
    { ...memory, sets: "parameters", role: "memory", range: [1, LIMITS.memory] },
  ];
}

/** Every axis that this problem and these settings have, with its usual range. */
export function axesOf(
  problem: Problem,
  settings: MethodSettings,
  numbers: Numbers,
  size: number,
): Axis[] {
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
    ...parameterAxes(systemOf(problem), settings, size),
    ...start("x"),
    ...start("v"),
    ...numbers.map(({ name, value }): Axis => ({
      id: NUMBER_AXIS + name,
      sets: "number",
      name,
      range: rangeAbout(value),
    })),
  ];
}

/** The axis of that id. Version 1 called the σ of Chambolle–Pock "mu", and that still finds it. */
export const axisWith = (id: string, axes: readonly Axis[]): Axis | undefined =>
  axes.find((axis) => axis.id === id) ?? axes.find((axis) => id === "mu" && axis.id === "sigma");

/**
 * The axes on which a method's own steps and its bound show. Where a method other than the paper's
 * has the paper's γ and μ, they share an axis, which leaves one for what is new in it.
 */
export function usualAxes(all: readonly Axis[], settings: MethodSettings): Record<Way, string> {
  const ids = all.map(({ id }) => id);
  // Where an operator's blocks have steps of their own, the first stands for the common one.
  if (isPapersMethod(settings))
    return { across: ids.includes("gamma") ? "gamma" : "A1", up: ids.includes("mu") ? "mu" : "B1" };
  const singles = all.filter(({ id }) => id !== "gammaMu");
  const [first, second, third] = singles;
  return first.id === "gamma" && second.id === "mu" && third.sets === "parameters"
    ? { across: "gammaMu", up: third.id }
    : { across: first.id, up: second.id };
}

function rangeAbout(value: number): Range {
  const reach = around(Math.abs(value) || 0.5);
  return [value > 0 ? 0 : -reach, reach];
}

/** A round number well past a size. */
const around = (size: number) => Math.min(niceStep(5 * size), LIMITS.magnitude);

/** Whether two axes would set the same thing. */
export const clash = (one: Axis, other: Axis): boolean =>
  one.id === other.id ||
  (one.sets === "parameters" &&
    other.sets === "parameters" &&
    (one.names.some((name) => other.names.includes(name) || name === other.within) ||
      other.names.some((name) => name === one.within)));

const ALLOWED = {
  step: [LIMITS.leastStep, LIMITS.greatestStep],
  relaxation: [LIMITS.leastStep, LIMITS.greatestLambda],
  memory: [1, LIMITS.memory],
  number: [-LIMITS.magnitude, LIMITS.magnitude],
} as const;

export const allowedRange = (axis: Axis): Range =>
  ALLOWED[axis.sets === "parameters" ? axis.role : "number"];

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
  if (isWhole(axis)) return Math.round(value);
  return axis.sets === "parameters"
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
