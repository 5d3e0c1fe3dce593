// What the rest of the program may ask about an operator. Each answer is the kind's or the shape's own
// trait, that of the operator within an inverse, or a default that is true of any operator.
import { distance, filled, maxAbs, sub, type Vec } from "../math/vector";
import { functionOf } from "../syntax/evaluate";
import { resolvent } from "./evaluate";
import { buildOperator, kindOf } from "./kinds";
import { affinePiece, inverseOf, type Piece } from "./pieces";
import { shapeOf } from "./shapes";
import type { Fault, OperatorSpec, Scales, SetSpec } from "./types";

/** The set that the operator is built on. */
export const setOf = (spec: OperatorSpec): SetSpec | undefined =>
  "set" in spec ? spec.set : undefined;

/** C, where the operator is N_C. */
export const constraintSetOf = (spec: OperatorSpec): SetSpec | undefined =>
  kindOf(spec).setRole === "domain" ? setOf(spec) : undefined;

/** What the shape of the operator's set declares. */
export function setTraitsOf(spec: OperatorSpec, dim: number) {
  const set = setOf(spec);
  if (!set) return {};
  const shape = shapeOf(set);
  return {
    point: shape.point?.(set),
    bounds: shape.bounds?.(set),
    slab: shape.slab?.(set, dim),
    sharedTotal: shape.sharedTotal?.(set),
  };
}

export const centerOf = (spec: OperatorSpec): Vec | undefined => kindOf(spec).center?.(spec);
export const targetOf = (spec: OperatorSpec): Vec | undefined =>
  kindOf(spec).target?.(spec) ?? centerOf(spec);
export const normOf = (spec: OperatorSpec) => kindOf(spec).norm?.(spec);

/** Whether its domain may be smaller than the `domain` that the built operator knows. */
export const mayHideDomain = (spec: OperatorSpec): boolean =>
  spec.kind === "inverse" || kindOf(spec).setRole === "range";

/** An inner iteration stops within about this many roundings. */
const ITERATIVE_ROUNDINGS = 32;

/** By how many roundings of its numbers the resolvent may be off. */
export function roundingsOf(spec: OperatorSpec): number {
  if (spec.kind === "inverse") return roundingsOf(spec.of);
  const set = setOf(spec);
  return kindOf(spec).isIterative || (set && shapeOf(set).isIterative) ? ITERATIVE_ROUNDINGS : 2;
}

/** Why a file with this operator would be refused, if it would. */
export function operatorFault(spec: OperatorSpec, dim: number): Fault | null {
  const set = setOf(spec);
  return kindOf(spec).check?.(spec, dim) ?? (set && shapeOf(set).check?.(set, dim)) ?? null;
}

/** An operator in exact pieces, or null where it is not known to be piecewise affine. */
export function piecesOf(spec: OperatorSpec, dim: number): Piece | null {
  if (spec.kind === "inverse") {
    const inner = piecesOf(spec.of, dim);
    return inner && inverseOf(inner);
  }
  const kind = kindOf(spec);
  if (kind.pieces) return kind.pieces(spec, dim);
  const { affine } = buildOperator(spec, dim);
  return affine ? affinePiece(affine) : null;
}

/** The slope of one chord of the graph. A resolvent shows a gentle slope only with a long step. */
function measuredScales(spec: OperatorSpec, dim: number): Partial<Scales> {
  const built = buildOperator(spec, dim);
  for (const step of [1, 1e12, 1e24]) {
    const run = sub(resolvent(built, step, filled(dim, 1)), resolvent(built, step, filled(dim)));
    const slope = distance(filled(dim, 1), run) / step / distance(filled(dim), run);
    if (slope > 0) return Number.isFinite(slope) ? { slopes: [slope] } : {};
  }
  return {};
}

export function scalesOf(spec: OperatorSpec, dim: number): Scales {
  if (spec.kind === "inverse") {
    const { points, values, slopes } = scalesOf(spec.of, dim);
    return { points: values, values: points, slopes: [1 / maxAbs(slopes)].filter(Number.isFinite) };
  }
  const own = kindOf(spec).scales?.(spec) ?? measuredScales(spec, dim);
  return { points: [], values: [], slopes: [], ...own };
}

/** weight·slope on each coordinate, or the inverse of that. */
export interface SlopeFormula {
  slope(x: number): number;
  weight: number;
  isInverted: boolean;
}

export function slopeFormulaOf(spec: OperatorSpec): SlopeFormula | undefined {
  if (spec.kind === "inverse") {
    const inner = slopeFormulaOf(spec.of);
    return inner && { ...inner, isInverted: !inner.isInverted };
  }
  const formula = kindOf(spec).slopeFormula?.(spec);
  return formula && { slope: functionOf(formula.tree), weight: formula.weight, isInverted: false };
}
