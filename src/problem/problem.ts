import type { Matrix } from "../math/matrix";
import { perObject } from "../math/memo";
import { range, sum, type Vec } from "../math/vector";
import type { OperatorSpec } from "../operators/types";
import type { Source } from "./source";

export type Side = "A" | "B";

export interface Block {
  dim: number;
  operator: OperatorSpec;
  /** z for a block of A, r for a block of B. */
  shift: Vec;
}

/** A number, a list cycled over n, or a formula in n. */
export type Schedule = number | Vec | string;

export const PARAMETERS = ["gamma", "mu", "lambda"] as const;
export type Parameter = (typeof PARAMETERS)[number];
export const GREEK: Record<Parameter, string> = { gamma: "γ", mu: "μ", lambda: "λ" };

export interface Start {
  x: Vec;
  v: Vec;
}

/** The start and the parameters, which distinguish the runs of one problem. */
export interface RunSettings extends Record<Parameter, Schedule> {
  start: Start;
}

/** What Z depends on. */
export interface Inclusion {
  A: readonly Block[];
  B: readonly Block[];
  L: Matrix;
}

export interface Problem extends Inclusion, RunSettings {
  title: string;
  tolerance: number;
  maxIterations: number;
  /** Absent where the problem was never typed. */
  source?: Source;
}

export const PROBLEM_DEFAULTS = {
  title: "",
  gamma: 1,
  mu: 1,
  lambda: 1,
  tolerance: 1e-8,
  maxIterations: 1000,
};
export const SHIFT_KEY = { A: "z", B: "r" } as const;

export const dimension = (blocks: readonly { dim: number }[]): number =>
  sum(blocks.map(({ dim }) => dim));

/** The coordinates of a block within x (for A) or v* (for B). */
export const blockCoordinates = (blocks: readonly Block[], index: number): number[] =>
  range(blocks[index].dim, dimension(blocks.slice(0, index)));

export const startPoint = ({ start }: RunSettings): Vec => [...start.x, ...start.v];
export const splitPoint = (z: Vec, p: number): Start => ({ x: z.slice(0, p), v: z.slice(p) });

/** Equal for problems with the same Z. */
export const inclusionKey = perObject(({ A, B, L }: Inclusion) => JSON.stringify([A, B, L]));
