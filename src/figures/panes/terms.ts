// How each operator of the problem shows in a pane of the primal, dual or image space.
import { applyTransposed, apply, transpose, type Matrix } from "../../math/matrix";
import { add, filled, isZero, pick, replaced, scale, sub, type Vec } from "../../math/vector";
import type { ConvexSet } from "../../operators/types";
import type { Side } from "../../problem/problem";
import type { Step } from "../../solver/run";
import type { BuiltBlock, System } from "../../solver/system";

/** x lives in the primal space and v* in the dual one. Lx lives in the image space, where B acts. */
export type Space = "primal" | "dual" | "image";

/** A block as a function of the pane's point w: its argument is M·w + offset. */
export interface Term {
  side: Side;
  index: number;
  block: BuiltBlock;
  /** Whether the pane shows the conjugate and the range, not the function and the domain. */
  conjugate: boolean;
  M: Matrix;
  offset: Vec;
  /** The linear term that (4.12) or (4.13) adds, on the argument. */
  tilt: Vec;
  /** Whether it depends on coordinates outside the pane, which are held at the current iterate. */
  sliced: boolean;
}

export type AffineMap = Pick<Term, "M" | "offset">;

export const argumentOf = ({ M, offset }: AffineMap, w: Vec): Vec => add(apply(M, w), offset);
export const confinedTo = ({ block, conjugate }: Term): ConvexSet | undefined =>
  conjugate ? block.built.range : block.built.domain;

/** The terms of a pane on some coordinates of x or v*. Those of the other side come through L. */
export function termsOf(
  system: System,
  step: Step,
  space: Space,
  coordinates: Vec,
  throughL: boolean,
): Term[] {
  const ownSide = space === "primal" ? "A" : "B";
  const conjugate = space === "dual";
  const own = system[ownSide].flatMap((block, index): Term[] => {
    if (!coordinates.includes(block.coordinates[0])) return [];
    const zero = filled(block.dim);
    return [
      {
        side: ownSide,
        index,
        block,
        conjugate,
        sliced: false,
        M: block.coordinates.map((i) => coordinates.map((j) => (i === j ? 1 : 0))),
        offset: space === "image" ? scale(block.shift, -1) : zero,
        tilt: space === "image" ? zero : scale(block.shift, conjugate ? 1 : -1),
      },
    ];
  });
  if (space === "image" || !throughL) return own;

  const side = conjugate ? "A" : "B";
  const rows = conjugate ? transpose(system.L).map((row) => scale(row, -1)) : system.L;
  const outside = (vector: Vec) => replaced(vector, coordinates, filled(coordinates.length));
  const held = conjugate
    ? scale(applyTransposed(system.L, outside(step.v)), -1)
    : apply(system.L, outside(step.x));
  const pulled = system[side].map((block, index): Term => ({
    side,
    index,
    block,
    conjugate,
    M: block.coordinates.map((k) => pick(rows[k], coordinates)),
    offset: (conjugate ? add : sub)(pick(held, block.coordinates), block.shift),
    tilt: filled(block.dim),
    sliced: block.coordinates.some((k) => !isZero(outside(rows[k]))),
  }));
  return [...own, ...pulled.filter(({ M }) => !isZero(M.flat()))];
}
