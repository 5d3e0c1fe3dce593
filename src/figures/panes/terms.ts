// How each operator of the problem shows in a pane of the primal, dual or image space.
import { apply, applyTransposed, transpose, type Matrix } from "../../math/matrix";
import { perObject } from "../../math/memo";
import { add, filled, isZero, pick, replaced, scale, sub, type Vec } from "../../math/vector";
import { kindOf } from "../../operators/kinds";
import { boxSet } from "../../operators/shapes/box";
import { centerOf as operatorCenter, constraintSetOf, setTraitsOf } from "../../operators/traits";
import type { Bounds, ConvexSet, OperatorSpec } from "../../operators/types";
import type { Side } from "../../problem/problem";
import type { BuiltBlock, System } from "../../methods/system";

/** x lives in the primal space and v* in the dual one. Lx lives in the image space, where B acts. */
export type Space = "primal" | "dual" | "image";

export interface AffineMap {
  M: Matrix;
  offset: Vec;
}

/** A block as a function of the pane's point w: its argument is M·w + offset. */
export interface PaneTerm extends AffineMap {
  side: Side;
  index: number;
  block: BuiltBlock;
  /** Whether the pane shows the conjugate and the range, not the function and the domain. */
  conjugate: boolean;
  /** Whether it belongs to the other space, and comes through L. */
  pulled: boolean;
  /** The linear term that (4.12) or (4.13) adds, on the argument. */
  linear: Vec;
  /** Whether it depends on coordinates outside the pane, which are held. */
  sliced: boolean;
}

export const argumentOf = ({ M, offset }: AffineMap, w: Vec): Vec => add(apply(M, w), offset);

export const isIndicator = ({ block, conjugate }: Pick<PaneTerm, "block" | "conjugate">): boolean =>
  !conjugate && constraintSetOf(block.operator) !== undefined;

/** Whether, but for its linear term, it is 0 wherever it is finite. */
export const isFlat = ({ block: { operator }, conjugate }: PaneTerm): boolean =>
  !!kindOf(operator).isFlat && !(conjugate && constraintSetOf(operator));

/** The point at which a norm, a loss or a distance is least. */
export const centerOf = ({
  block,
  conjugate,
}: Pick<PaneTerm, "block" | "conjugate">): Vec | undefined =>
  conjugate ? undefined : operatorCenter(block.operator);

/** What the shape of the block's set declares. */
export const setTraits = ({ operator, dim }: BuiltBlock) => setTraitsOf(operator, dim);

/** The multiplier of a one-sided bound has one sign. */
const signsOfMultipliers = perObject((block: BuiltBlock): ConvexSet | undefined => {
  const box = constraintSetOf(block.operator) && setTraits(block).bounds;
  const ends = (bounds: Bounds, end: number) => bounds.map((bound) => (bound === null ? 0 : end));
  return box && boxSet(ends(box.lower, -Infinity), ends(box.upper, Infinity));
});

/** The set outside which the term is infinite, unless that is everything or is not known. */
export function confinedTo({ block, conjugate }: PaneTerm): ConvexSet | undefined {
  const set = conjugate ? (block.built.range ?? signsOfMultipliers(block)) : block.built.domain;
  return set?.faces?.length === 0 ? undefined : set;
}

const operatorKey = perObject((operator: OperatorSpec) => JSON.stringify(operator));

/** Equal for terms that have the same sets, also across edits of the other blocks. */
export const setsKey = ({ block, conjugate, M, offset }: PaneTerm): string =>
  `${conjugate} ${M} ${offset} ${operatorKey(block.operator)}`;

/** Equal for terms that look the same. */
export const termKey = (term: PaneTerm): string =>
  `${term.side}${term.index} ${term.linear} ${setsKey(term)}`;

/** The terms of a pane on some coordinates of x, v* or Lx, with the others as they are in `held`. */
export function termsOf(system: System, space: Space, coordinates: Vec, held: Vec): PaneTerm[] {
  const { L, p } = system;
  const conjugate = space === "dual";
  const x = held.slice(0, p);
  const outside = (vector: Vec) => replaced(vector, coordinates, filled(coordinates.length));
  const rest = outside(conjugate ? held.slice(p) : space === "image" ? apply(L, x) : x);
  const [ownSide, otherSide] = space === "primal" ? (["A", "B"] as const) : (["B", "A"] as const);

  const own = system[ownSide].map((block, index): PaneTerm => ({
    side: ownSide,
    index,
    block,
    conjugate,
    pulled: false,
    M: block.coordinates.map((i) => coordinates.map((j) => (i === j ? 1 : 0))),
    offset: sub(pick(rest, block.coordinates), space === "image" ? block.shift : filled(block.dim)),
    linear: space === "image" ? filled(block.dim) : scale(block.shift, conjugate ? 1 : -1),
    sliced: block.coordinates.some((i) => !coordinates.includes(i)),
  }));

  // B acts on Lx − r, and the conjugate of A's function on z − L*v*.
  const rows = conjugate ? transpose(L).map((row) => scale(row, -1)) : L;
  const carried = conjugate ? scale(applyTransposed(L, rest), -1) : apply(L, rest);
  const pulled = (space === "image" ? [] : system[otherSide]).map((block, index): PaneTerm => ({
    side: otherSide,
    index,
    block,
    conjugate,
    pulled: true,
    M: block.coordinates.map((k) => pick(rows[k], coordinates)),
    offset: (conjugate ? add : sub)(pick(carried, block.coordinates), block.shift),
    linear: filled(block.dim),
    sliced: block.coordinates.some((k) => !isZero(outside(rows[k]))),
  }));
  return [...own, ...pulled].filter(({ M }) => !M.every(isZero));
}

/** The term on the plane of the first two coordinates, at one height in the third. */
export const atHeight = (term: PaneTerm, height: number): PaneTerm => ({
  ...term,
  M: term.M.map((row) => row.slice(0, 2)),
  offset: term.offset.map((entry, i) => entry + term.M[i][2] * height),
});
