// A problem's blocks, built and stacked by (4.4), as the methods take them.
import { operatorNorm, type Matrix } from "../math/matrix";
import { keyedCache } from "../math/memo";
import { cellOf, scale, slice, type Vec } from "../math/vector";
import { buildOperator } from "../operators/kinds";
import type { Operator } from "../operators/types";
import {
  blockCoordinates,
  dimension,
  inclusionKey,
  type Block,
  type Inclusion,
  type Side,
} from "../problem/problem";
import type { LinearMap } from "./products";

type Resolve = Operator["resolve"];

/** All that (3.16) needs. A stands for ×(Aᵢ − zᵢ) and B for ×Bₖ(· − rₖ). L may be a map that is only applied. */
export interface Resolvents {
  p: number;
  q: number;
  dim: number;
  L: Matrix | LinearMap;
  /** (4.5), in place on p entries. */
  resolveA: Resolve;
  /** (4.5), in place on q entries. */
  resolveB: Resolve;
}

/** A block as a method takes it. An empty shift is 0. */
export interface ShiftedOperator {
  dim: number;
  shift: Vec | Float64Array;
  built: Operator;
}

/** All that any method needs. */
export interface Operators extends Resolvents, Record<Side, readonly ShiftedOperator[]> {}

export interface BuiltBlock extends Block {
  built: Operator;
  /** Its coordinates within x, or within v*. */
  coordinates: Vec;
}

/** Problem 4.1 as the page has it: small, with L as a matrix. */
export interface System extends Operators {
  key: string;
  L: Matrix;
  /** (3.16) never reads it. */
  normL: number;
  A: readonly BuiltBlock[];
  B: readonly BuiltBlock[];
}

/** A system without its blocks. */
export type Splitting = Resolvents & { L: Matrix };

/** The resolvent of Aᵢ − zᵢ, or of Bₖ(· − rₖ). */
export function shiftedResolvent(side: Side, { built, shift }: ShiftedOperator): Resolve {
  if (!shift.some(Boolean)) return built.resolve;
  const by = Float64Array.from(shift);
  if (side === "A")
    return (y, at, step) => {
      for (let i = 0; i < by.length; i++) y[at + i] += step.value * by[i];
      built.resolve(y, at, step);
    };
  return (y, at, step) => {
    for (let i = 0; i < by.length; i++) y[at + i] -= by[i];
    built.resolve(y, at, step);
    for (let i = 0; i < by.length; i++) y[at + i] += by[i];
  };
}

/** Where each block's coordinates begin. */
export function offsetsOf(blocks: readonly { dim: number }[]): Int32Array {
  const offsets = new Int32Array(blocks.length);
  for (let i = 1; i < blocks.length; i++) offsets[i] = offsets[i - 1] + blocks[i - 1].dim;
  return offsets;
}

function stackedResolvent(side: Side, blocks: readonly ShiftedOperator[]): Resolve {
  const parts = blocks.map((block) => shiftedResolvent(side, block));
  if (parts.length === 1) return parts[0];
  const offsets = offsetsOf(blocks);
  return (y, at, step) => {
    for (let i = 0; i < parts.length; i++) parts[i](y, at + offsets[i], step);
  };
}

/** This reads nothing of L. */
export function stacked<Blocks extends readonly ShiftedOperator[], Map>(
  A: Blocks,
  B: Blocks,
  L: Map,
) {
  const [p, q] = [dimension(A), dimension(B)];
  const [resolveA, resolveB] = [stackedResolvent("A", A), stackedResolvent("B", B)];
  return { p, q, dim: p + q, A, B, L, resolveA, resolveB };
}

const buildBlocks = (blocks: readonly Block[]): BuiltBlock[] =>
  blocks.map((block, i) => ({
    ...block,
    built: buildOperator(block.operator, block.dim),
    coordinates: blockCoordinates(blocks, i),
  }));

export const buildSystem = (inclusion: Inclusion): System => ({
  ...stacked(buildBlocks(inclusion.A), buildBlocks(inclusion.B), inclusion.L),
  key: inclusionKey(inclusion),
  normL: operatorNorm(inclusion.L),
});

const systems = keyedCache<System>(4);

export const systemOf = (inclusion: Inclusion): System =>
  systems(inclusionKey(inclusion), () => buildSystem(inclusion));

/** cT. Its resolvent is that of T with c times the step. */
function multiple(built: Operator, dim: number, c: number): Operator {
  const longer = cellOf();
  return {
    resolve(y, at, step) {
      longer.value = c * step.value;
      built.resolve(y, at, longer);
    },
    get evaluate() {
      const { evaluate } = built;
      if (!evaluate) return undefined;
      return (y: Float64Array, at: number) => {
        evaluate(y, at);
        for (let i = at; i < at + dim; i++) y[i] *= c;
      };
    },
    get cocoercivity() {
      return built.cocoercivity && built.cocoercivity / c;
    },
    get affine() {
      const map = built.affine;
      return (
        map && { matrix: map.matrix.map((row) => scale(row, c)), offset: scale(map.offset, c) }
      );
    },
  };
}

/** (cA, cB), whose Kuhn–Tucker points are the (x, c·v*). */
export function balanced(operators: Operators, c: number): Operators {
  if (c === 1) return operators;
  const [A, B] = (["A", "B"] as const).map((side) =>
    operators[side].map(({ dim, shift, built }) => ({
      dim,
      shift: side === "A" ? shift.map((entry) => c * entry) : shift,
      built: multiple(built, dim, c),
    })),
  );
  return stacked(A, B, operators.L);
}

const UNIT_STEP = cellOf(1);

/** The graph points (a, b) and (a*, b*) whose sums are `sums`: Minty's parametrisation. */
export function graphPoints(
  system: Omit<Resolvents, "dim">,
  sums: Vec,
): { points: Vec; duals: Vec } {
  const work = Float64Array.from(sums);
  system.resolveA(work, 0, UNIT_STEP);
  system.resolveB(work, system.p, UNIT_STEP);
  const points = slice(work, 0, work.length);
  return { points, duals: sums.map((total, i) => total - points[i]) };
}
