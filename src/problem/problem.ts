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

/** A number that a method lets a person set. Its role gives its range. */
export interface MethodParameter {
  name: string;
  symbol: string;
  role: "step" | "relaxation" | "number";
}

export const PAPER_PARAMETERS = {
  gamma: { name: "gamma", symbol: GREEK.gamma, role: "step" },
  mu: { name: "mu", symbol: GREEK.mu, role: "step" },
  lambda: { name: "lambda", symbol: GREEK.lambda, role: "relaxation" },
} as const satisfies Record<Parameter, MethodParameter>;

/** One of the paper's three may be given by its name alone. */
export type AnyParameter = Parameter | MethodParameter;
export const described = (parameter: AnyParameter): MethodParameter =>
  typeof parameter === "string" ? PAPER_PARAMETERS[parameter] : parameter;

export const METHOD_IDS = [
  "fejer",
  "inertial",
  "forwardSteps",
  "haugazeau",
  "proximalPoint",
  "alternatingProjections",
  "forwardBackward",
  "fista",
  "douglasRachford",
  "alternatingDirections",
  "chambollePock",
  "forwardBackwardForward",
  "admm",
] as const;
export type MethodId = (typeof METHOD_IDS)[number];
export type MethodChoice = MethodId | { text: string };

export const ORDERS = ["all", "cyclic", "greedy", "random"] as const;

/** Which blocks a step refreshes, and from which iterate. */
export interface Activation {
  /** A list repeats. Each of its entries names blocks, as in ["A1", "B2"]. */
  order: (typeof ORDERS)[number] | readonly (readonly string[])[];
  seed: number;
  delay: number;
}

export const ALL_AT_ONCE: Activation = { order: "all", seed: 0, delay: 0 };

/** Settings of the paper's method alone. Each is absent where it would change nothing. */
export interface Variant {
  /** A schedule for each block of A or of B, in place of the common one. */
  blockSteps?: Partial<Record<"gamma" | "mu", readonly Schedule[]>>;
  activation?: Activation;
  /** How many half-spaces are remembered. */
  memory?: number;
}

/** γ, μ and λ are always those of the paper's method. */
export interface MethodSettings extends Record<Parameter, Schedule>, Variant {
  /** Absent for the paper's method. */
  method?: MethodChoice;
  /** Those of another method, by name. One that is absent has its default. */
  parameters?: Readonly<Record<string, Schedule>>;
}

export interface Start {
  x: Vec;
  v: Vec;
}

/** The start and the parameters, which distinguish the runs of one problem. */
export interface RunSettings extends MethodSettings {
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

/** Every setting is named, so that spreading these over another run's leaves none of that run's behind. */
export function runSettingsOf(settings: RunSettings): RunSettings {
  const { start, method, parameters, gamma, mu, lambda, blockSteps, activation, memory } = settings;
  return { start, method, parameters, gamma, mu, lambda, blockSteps, activation, memory };
}

export const startPoint = ({ start }: RunSettings): Vec => [...start.x, ...start.v];
export const splitPoint = (z: Vec, p: number): Start => ({ x: z.slice(0, p), v: z.slice(p) });

/** Equal for problems with the same Z. */
export const inclusionKey = perObject(({ A, B, L }: Inclusion) => JSON.stringify([A, B, L]));
