import { operatorNorm, type Matrix } from "../math/matrix";
import { keyedCache } from "../math/memo";
import { slice, type Cell, type Vec } from "../math/vector";
import { buildOperator } from "../operators/kinds";
import type { Operator } from "../operators/types";
import {
  blockCoordinates,
  dimension,
  inclusionKey,
  type Block,
  type Inclusion,
} from "../problem/problem";

export interface BuiltBlock extends Block {
  built: Operator;
  /** Its coordinates within x, or within v*. */
  coordinates: Vec;
}

/** Problem 4.1 as one inclusion, by (4.4): A stands for ×(Aᵢ − zᵢ) and B for ×Bₖ(· − rₖ). */
export interface System {
  key: string;
  p: number;
  q: number;
  dim: number;
  L: Matrix;
  /** For drawing, for Z and for the rivals. The iteration never reads it. */
  normL: number;
  A: readonly BuiltBlock[];
  B: readonly BuiltBlock[];
  /** (4.5), in place on the first p entries. */
  resolveA: StackedResolvent;
  /** (4.5), in place on the q entries after those. */
  resolveB: StackedResolvent;
}

/** All that a step needs of a system. */
export type Splitting = Pick<System, "p" | "q" | "dim" | "L" | "resolveA" | "resolveB">;

type StackedResolvent = Operator["resolve"];

const buildBlocks = (blocks: readonly Block[]): BuiltBlock[] =>
  blocks.map((block, i) => ({
    ...block,
    built: buildOperator(block.operator, block.dim),
    coordinates: blockCoordinates(blocks, i),
  }));

/** All that a step needs of a block. */
export interface Resolving {
  dim: number;
  shift: Vec | Float64Array;
  built: Pick<Operator, "resolve">;
}

function withZ({ built, shift }: Resolving): StackedResolvent {
  const z = Float64Array.from(shift);
  return (y, at, step) => {
    for (let i = 0; i < z.length; i++) y[at + i] += step.value * z[i];
    built.resolve(y, at, step);
  };
}

function withR({ built, shift }: Resolving): StackedResolvent {
  const r = Float64Array.from(shift);
  return (y, at, step) => {
    for (let i = 0; i < r.length; i++) y[at + i] -= r[i];
    built.resolve(y, at, step);
    for (let i = 0; i < r.length; i++) y[at + i] += r[i];
  };
}

function stack(
  blocks: readonly Resolving[],
  shifted: (block: Resolving) => StackedResolvent,
): StackedResolvent {
  const parts = blocks.map((block) =>
    block.shift.some(Boolean) ? shifted(block) : block.built.resolve,
  );
  if (parts.length === 1) return parts[0];
  const offsets = new Int32Array(blocks.length);
  for (let i = 1; i < blocks.length; i++) offsets[i] = offsets[i - 1] + blocks[i - 1].dim;
  return (y, at, step) => {
    for (let i = 0; i < parts.length; i++) parts[i](y, at + offsets[i], step);
  };
}

/** The blocks stacked by (4.4). This reads nothing of L. */
export function splittingOf<Map>(A: readonly Resolving[], B: readonly Resolving[], L: Map) {
  const [p, q] = [dimension(A), dimension(B)];
  return { p, q, dim: p + q, L, resolveA: stack(A, withZ), resolveB: stack(B, withR) };
}

const systems = keyedCache<System>(4);

export function systemOf(inclusion: Inclusion): System {
  const key = inclusionKey(inclusion);
  return systems(key, () => {
    const { L } = inclusion;
    const [A, B] = [buildBlocks(inclusion.A), buildBlocks(inclusion.B)];
    return { ...splittingOf(A, B, L), key, normL: operatorNorm(L), A, B };
  });
}

const UNIT_STEP: Cell = { value: 1 };

/** The graph points (a, b) and (a*, b*) whose sums are `sums`: Minty's parametrisation. */
export function graphPoints(system: Splitting, sums: Vec): { points: Vec; duals: Vec } {
  const work = Float64Array.from(sums);
  system.resolveA(work, 0, UNIT_STEP);
  system.resolveB(work, system.p, UNIT_STEP);
  const points = slice(work, 0, system.dim);
  return { points, duals: sums.map((total, i) => total - points[i]) };
}
