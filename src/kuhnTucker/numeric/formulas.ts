// Operators given by a formula. Their values can be far too small for a resolvent to show, as those of
// (x − 1)²¹ are near 1, while the formula itself still gives them to full precision.
import { EPSILON } from "../../math/rounding";
import { lerp, range, type Vec } from "../../math/vector";
import type { OperatorSpec } from "../../operators/types";
import { derivative } from "../../syntax/derivative";
import { functionOf } from "../../syntax/evaluate";
import { parseFormula } from "../../syntax/formula";
import type { Parted } from "./equilibrate";
import { partsAt } from "./localSizes";

/** A stretch is sampled at so many points. Rounding's noise goes both ways, and seldom so often in a row. */
const SAMPLES = 32;
const STEPS_IN_A_ROW = 4;

/** Even log log x differs between these two. */
const FAR_ARGUMENTS = [1e70, 1e140];

const isInverse = (spec: OperatorSpec) => spec.kind === "inverse";
const innermost = (spec: OperatorSpec): OperatorSpec =>
  isInverse(spec) ? innermost(spec.of as OperatorSpec) : spec;
const isInverted = (spec: OperatorSpec): boolean =>
  isInverse(spec) && !isInverted(spec.of as OperatorSpec);
export const isFormula = (spec: OperatorSpec) =>
  ["formula", "function"].includes(innermost(spec).kind);

export const hasFormulas = ({ parts }: Parted): boolean =>
  parts.some(({ spec }) => spec && isFormula(spec));

/** The nondecreasing function that the formula gives, but for a positive weight. */
function slopeOf(spec: OperatorSpec): (x: number) => number {
  const { kind, expression } = innermost(spec);
  const tree = parseFormula(expression as string, "x");
  return functionOf(kind === "function" ? derivative(tree) : tree);
}

/** A closed interval that holds the formula's values. An end is finite only where they level off. */
export function valuesOf(spec: OperatorSpec, inDomain: (x: number) => boolean): number[] {
  const slope = slopeOf(spec);
  return [-1, 1].map((side) => {
    const [far, farther] = FAR_ARGUMENTS.map((x) => (inDomain(side * x) ? slope(side * x) : NaN));
    if (Math.abs(farther) < EPSILON * Math.abs(far)) return 0;
    const settled = far === farther && Math.abs(far) < FAR_ARGUMENTS[0];
    return settled ? ((spec.weight as number) ?? 1) * farther : side * Infinity;
  });
}

function changesSteadily(values: Vec): boolean {
  const signs = values.slice(1).map((value, i) => Math.sign(value - values[i]));
  if (signs.includes(1) && signs.includes(-1)) return false;
  return signs.some((_, i) => range(STEPS_IN_A_ROW, i).every((j) => Math.abs(signs[j]) === 1));
}

/**
 * A formula has the same value all over Z. So the way between two points is not in Z if it moves a
 * formula's argument by more than `noise`, and the value changes steadily.
 */
export function leavesLevel(problem: Parted, from: Vec, to: Vec, noise: Vec): boolean {
  const [ends, noises] = [partsAt(problem, to), partsAt(problem, noise)];
  return partsAt(problem, from).some((start, j) => {
    const { spec } = start.part;
    if (!spec || !isFormula(spec)) return false;
    const [key, side] = isInverted(spec) ? (["u", 1] as const) : (["y", 0] as const);
    const [first, last] = [start[key], ends[j][key]];
    if (Math.abs(last[0] - first[0]) <= noises[j].sizes[side]) return false;
    const slope = slopeOf(spec);
    return changesSteadily(
      range(SAMPLES).map((i) => slope(lerp(first, last, (i + 0.5) / SAMPLES)[0])),
    );
  });
}
