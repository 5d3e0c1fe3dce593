// The public types. This file imports nothing, since it is shipped as it stands.

/** An array or a typed array, or one number for all coordinates. */
export type Vector = ArrayLike<number> | number;

/** A matrix, as the list of its rows. */
export type Matrix = readonly ArrayLike<number>[];

/** A number, a list that repeats, or a formula such as "1 + 1/(n + 1)". */
export type Schedule = number | ArrayLike<number> | string;

interface BlockFields {
  /** How many coordinates it acts on. */
  dim: number;
  /** For a block of A: the operator is Aᵢ − z. */
  z?: Vector;
  /** For a block of B: the operator is Bₖ(· − r). */
  r?: Vector;
}

/** A maximally monotone operator T of your own, known by its resolvent. */
export interface OwnBlock extends BlockFields {
  /** Replaces y, which has `dim` entries, by (Id + step·T)⁻¹y. For T = ∂f that is the prox of step·f. */
  resolve(y: Float64Array, step: number): void;
}

/** A block as in a problem file, such as `{ dim: 1000, kind: "l1Norm", weight: 0.1 }`. */
export interface BuiltInBlock extends BlockFields {
  kind: string;
  resolve?: undefined;
  [field: string]: unknown;
}

export type Block = OwnBlock | BuiltInBlock;

/** A linear operator of your own. `out` comes filled with zeros, and the input must stay as it is. */
export interface OwnLinearOperator {
  /** The coordinates of B, all blocks together. */
  rows: number;
  /** The coordinates of A, all blocks together. */
  columns: number;
  /** Writes Lx into `out`. */
  apply(x: Float64Array, out: Float64Array): void;
  /** Writes L*v into `out`. */
  adjoint(v: Float64Array, out: Float64Array): void;
}

/** A schedule for each block of A, or of B. */
export interface BlockSteps {
  blocks: readonly Schedule[];
}

export type MethodId =
  | "fejer"
  | "inertial"
  | "forwardSteps"
  | "haugazeau"
  | "proximalPoint"
  | "alternatingProjections"
  | "forwardBackward"
  | "fista"
  | "douglasRachford"
  | "alternatingDirections"
  | "chambollePock"
  | "forwardBackwardForward"
  | "admm";

/** Which blocks a step refreshes. Step 0 refreshes them all. */
export interface Activation {
  /** "all" unless given. A list repeats, and names blocks as in [["A1", "B2"], ["B1"]]. */
  order?: "all" | "cyclic" | "greedy" | "random" | readonly (readonly string[])[];
  /** For the order "random". */
  seed?: number;
  /** A block that is refreshed in step n reads the iterate of step n − delay. At most 50. */
  delay?: number;
}

export interface Settings {
  /** A built-in method, or the text of your own. It is "fejer", the paper's (3.16), unless given. */
  method?: MethodId | { text: string | readonly string[] };
  /** That method's parameters by name. `gamma`, `mu` and `lambda` below are those of "fejer". */
  parameters?: Readonly<Record<string, Schedule>>;
  /** For "fejer". */
  activation?: Activation;
  /** For "fejer": each step projects on this many of the last half-spaces, from 1 to 200. */
  memory?: number;
  /** x₀ and v₀*. They are 0 unless given, or for a text a point in scale with the problem. */
  start?: { x?: Vector; v?: Vector };
  /** The step of A's resolvent, 1 unless given. */
  gamma?: Schedule | BlockSteps;
  /** The step of B's resolvent, 1 unless given. */
  mu?: Schedule | BlockSteps;
  /** The relaxation, 1 unless given. The theorem needs it below 2. */
  lambda?: Schedule;
  /** The residual at which the run has converged, 1e-8 unless given. */
  tolerance?: number;
  /** The last step, 1000 unless given. It may be `Infinity`. */
  maxIterations?: number;
  /** c > 0: iterates on (cA, cB), which weighs v* by c against x. v* is given and reported unscaled. */
  balance?: number;
}

/** What a problem file may also hold. Of these only `byHand` bears on the run. */
interface FileFields {
  version?: number;
  title?: string;
  notes?: string;
  naming?: unknown;
  view?: unknown;
  pins?: unknown;
  rivals?: unknown;
  byHand?: unknown;
  talkName?: string;
  scenes?: unknown;
}

interface TextFields {
  /** The problem as on paper, or the list of its lines. */
  text: string | readonly string[];
  /** The notation of the text. If it is left out, the text itself tells. */
  dialect?: "paper" | "lp" | "python" | "matlab";
  /** "A" or "B" by a term's id. */
  placements?: Readonly<Record<string, string>>;
  /** Whether the rows of L and the objective may be scaled. */
  scaling?: boolean;
}

interface Blocks {
  A: Block | readonly Block[];
  B: Block | readonly Block[];
  /** A single row or column may be a flat list, and a single entry a number. */
  L: OwnLinearOperator | Matrix | Vector;
}

/** 0 ∈ Ax + L*BLx, by its blocks. */
export interface BlockProblem extends Blocks, Partial<TextFields>, Settings, FileFields {}

/** A text with settings. Where it has blocks too, they are what runs. */
export interface TextProblem extends TextFields, Partial<Blocks>, Settings, FileFields {}

export type Problem = BlockProblem | TextProblem;

/**
 * `terminated` is a residual of exactly 0. `diverged` is a coordinate past 1e12. `failed` is a step that
 * could not be computed, which never happens to "fejer".
 */
export type Status = "converged" | "terminated" | "limit" | "diverged" | "failed";

/** A number, a vector, or the rows of a matrix. */
export type Quantity = number | number[] | number[][];

/** What is known of the Kuhn–Tucker set Z, apart from the run. */
export interface KuhnTucker {
  status: "found" | "empty" | "unresolved";
  /** The point of Z nearest to the start, as x and then v. */
  nearest: number[] | null;
  dimension: number | null;
  /** These three come with "found". */
  unique?: { x: boolean; v: boolean };
  exact?: boolean;
  approximate?: boolean;
  /** These three come with "empty". Unless it is proved, Z is only known to miss a ball round the start. */
  radius?: number;
  proved?: boolean;
  cause?: "infeasible" | "unbounded" | null;
  /** For an infeasible text: the labels of constraints that no point meets together, none of them needless. */
  conflict?: string[];
  /** For an unbounded text: by variable, a direction in which the objective improves without end. */
  direction?: Record<string, Quantity>;
}

/** Plain data, with the names and values of `fejer-lab solve --json`. */
export interface Solution {
  status: Status;
  /** The number n of the last step. */
  iterations: number;
  /** Why the method could not go on, where it stopped by itself. */
  cause?: string;
  /** The primal answer aₙ. */
  x: number[];
  /** The dual answer bₙ*. */
  v: number[];
  /** σₙ */
  residual: number;
  /** For a text: its variables by name. */
  variables?: Record<string, Quantity>;
  /** For a text: the objective in its own sign and units, or null where it has none. */
  objective?: number | null;
  /** For a text: the multipliers by label, or by the constraint as it was written. */
  multipliers?: Record<string, number | number[]> | null;
  /** Only where a text was scaled: the factor of its objective, and that of each row of L. */
  scaling?: { objective: number; rows: number[] };
  /** For a text. Unless its status is "found", the three fields above only tell where the run stopped. */
  kuhnTucker?: KuhnTucker;
}

export type TextSolution = Required<Omit<Solution, "cause" | "scaling">> & Solution;

/** Step n, before its move. That of (3.16) goes to z − theta·normal. */
export interface Step {
  n: number;
  /** (xₙ, vₙ*) */
  z: Float64Array;
  /** The two parts of `z`, as views of it. */
  x: Float64Array;
  v: Float64Array;
  /** The points that the resolvents of A and of B gave. */
  a: Float64Array;
  b: Float64Array;
  /** (sₙ*, tₙ), the normal of the half-space Hₙ. With a balance c, tₙ is divided by c, like v*. */
  normal: Float64Array;
  /** The two parts of `normal`, as views of it. */
  s: Float64Array;
  t: Float64Array;
  /** θₙ. It is 0 at the step where the run ends, and else NaN where the step is no projection on Hₙ. */
  theta: number;
  /** σₙ, and its square τₙ. */
  residual: number;
  tau: number;
  /** NaN where the method has no parameter of that name. */
  gamma: number;
  mu: number;
  lambda: number;
  /** All of them by name. A block's own step has the block's name, such as "B2". */
  parameters: Record<string, number>;
}

export interface StepOptions {
  /**
   * By default a step's arrays are copies, which you may keep or change. Past 20,000 coordinates each
   * is made when it is first read, which must be before the next step is asked for. With `reuse` they
   * are the solver's buffers: nothing is allocated, you must not write to them, and the next step does.
   */
  reuse?: boolean;
}
