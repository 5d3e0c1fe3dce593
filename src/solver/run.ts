import type { HalfSpace } from "../math/halfSpace";
import { add, addScaled, slice, type Vec } from "../math/vector";
import { NO_PICKS, type ByHand } from "../problem/document";
import { startPoint, type Problem } from "../problem/problem";
import { iterate, planOf, type Ending } from "../methods/driver";
import { Stepper } from "../methods/projectiveSplitting";
import { systemOf } from "../methods/system";

/** Points z₀ … z_iterations, each at the start of a row of `data`. */
export interface Trail extends Ending {
  dim: number;
  stride: number;
  data: Float64Array<ArrayBuffer>;
  /** A rival's. Read it through `answerOf`. */
  answer?: Vec;
}

/** A row holds z, (a, b), (a*, b*), (s*, t), and then the numbers of `COLUMNS`. */
export interface Run extends Trail {
  p: number;
  /** How many of the first steps were picked by hand. */
  picked: number;
  /** Whether the last step is a pick that is still being chosen. */
  picking: boolean;
}

const COLUMNS = { tau: 0, excess: 1, gamma: 2, mu: 3, lambda: 4 };

export interface Step {
  n: number;
  z: Vec;
  x: Vec;
  v: Vec;
  a: Vec;
  b: Vec;
  aStar: Vec;
  bStar: Vec;
  s: Vec;
  t: Vec;
  half: HalfSpace;
  tau: number;
  sigma: number;
  /** The distance from zₙ to Hₙ. */
  delta: number;
  /** 0 at the step where the run ended. */
  theta: number;
  gamma: number;
  mu: number;
  lambda: number;
  projection: Vec;
  /** Where the step leads; also for the last one, which is not taken. */
  next: Vec;
  byHand: boolean;
}

/** Rows of equal length, in a buffer that doubles when it is full. */
export class Rows {
  data: Float64Array<ArrayBuffer>;
  readonly stride: number;

  constructor(stride: number) {
    this.stride = stride;
    this.data = new Float64Array(128 * stride);
  }

  /** Makes room for row n, and returns where it starts. */
  open(n: number): number {
    if ((n + 1) * this.stride > this.data.length) {
      const larger = new Float64Array(2 * this.data.length);
      larger.set(this.data);
      this.data = larger;
    }
    return n * this.stride;
  }

  upTo(last: number): Float64Array<ArrayBuffer> {
    return this.data.slice(0, (last + 1) * this.stride);
  }
}

export function runProblem(problem: Problem, byHand: ByHand = NO_PICKS): Run {
  const system = systemOf(problem);
  const stepper = new Stepper(system);
  const { dim, p } = system;
  const { z, points, duals, normal } = stepper;
  const rows = new Rows(4 * dim + Object.keys(COLUMNS).length);
  const picked = byHand.picks.length;
  z.set(startPoint(problem));
  const ending = iterate(stepper, planOf(problem, byHand), (n) => {
    if (n >= picked) stepper.findDuals();
    const at = rows.open(n);
    const { data } = rows;
    for (let i = 0; i < dim; i++) {
      data[at + i] = z[i];
      data[at + dim + i] = points[i];
      data[at + 2 * dim + i] = duals[i];
      data[at + 3 * dim + i] = normal[i];
    }
    data[at + 4 * dim + COLUMNS.tau] = stepper.tau;
    data[at + 4 * dim + COLUMNS.excess] = stepper.excess;
    data[at + 4 * dim + COLUMNS.gamma] = stepper.gamma.value;
    data[at + 4 * dim + COLUMNS.mu] = stepper.mu.value;
    data[at + 4 * dim + COLUMNS.lambda] = stepper.lambda.value;
  });
  const picking = byHand.picking && ending.iterations === picked - 1;
  return {
    ...ending,
    dim,
    p,
    picked,
    picking,
    stride: rows.stride,
    data: rows.upTo(ending.iterations),
  };
}

export const pointAt = ({ data, stride, dim }: Trail, n: number): Vec =>
  slice(data, n * stride, dim);

export const numberAt = (
  { data, stride, dim }: Run,
  n: number,
  column: keyof typeof COLUMNS,
): number => data[n * stride + 4 * dim + COLUMNS[column]];

/** Hₙ, anchored at (a, b*). */
export function halfSpaceAt({ data, stride, dim, p }: Run, n: number): HalfSpace {
  const at = n * stride;
  return {
    normal: slice(data, at + 3 * dim, dim),
    anchor: [...slice(data, at + dim, p), ...slice(data, at + 2 * dim + p, dim - p)],
  };
}

/** The point whose residual ended the run. The last z may still be far from it. */
export const answerOf = (trail: Trail): Vec =>
  trail.answer ?? halfSpaceAt(trail as Run, trail.iterations).anchor;

export function stepAt(run: Run, n: number): Step {
  const { dim, p } = run;
  const [z, points, duals, normal] = [0, 1, 2, 3].map((part) =>
    slice(run.data, n * run.stride + part * dim, dim),
  );
  const [tau, excess, lambda] = [
    numberAt(run, n, "tau"),
    numberAt(run, n, "excess"),
    numberAt(run, n, "lambda"),
  ];
  const theta = tau > 0 ? (lambda * excess) / tau : 0;

  return {
    n,
    z,
    x: z.slice(0, p),
    v: z.slice(p),
    a: points.slice(0, p),
    b: points.slice(p),
    aStar: duals.slice(0, p),
    bStar: duals.slice(p),
    s: normal.slice(0, p),
    t: normal.slice(p),
    half: halfSpaceAt(run, n),
    tau,
    sigma: Math.sqrt(tau),
    delta: tau > 0 ? excess / Math.sqrt(tau) : 0,
    theta: n < run.iterations ? theta : 0,
    gamma: numberAt(run, n, "gamma"),
    mu: numberAt(run, n, "mu"),
    lambda,
    projection: addScaled(z, -theta / lambda, normal),
    next: addScaled(z, -theta, normal),
    byHand: n < run.picked,
  };
}

/** Every step of a short run; of a long one the first hundred, and then about 300 more. */
export function sampledSteps(last: number): number[] {
  const steps: number[] = [];
  for (
    let n = 0;
    n < last;
    n += n < 100 ? 1 : Math.max(1, Math.floor(Math.min(n / 20, last / 200)))
  )
    steps.push(n);
  return [...steps, last];
}

/** What the algorithm would pick after the given picks: a good place to start from. */
export function suggestedPick(problem: Problem, picks: readonly Vec[]): Vec {
  const run = runProblem({ ...problem, maxIterations: picks.length }, { picks, picking: false });
  const { a, b, aStar, bStar } = stepAt(run, run.iterations);
  return add([...a, ...b], [...aStar, ...bStar]);
}
