// A run of any method that keeps every step, as rows of numbers that can cross between threads.
import type { HalfSpace } from "../math/halfSpace";
import { EPSILON } from "../math/rounding";
import { add, addScaled, cellOf, maxAbs, slice, sum, type Vec } from "../math/vector";
import { finish, type Work } from "../math/work";
import { BLOCK_TRACE } from "../methods/blocks/blockSplitting";
import { Driver, type Ending } from "../methods/driver";
import { isPapersMethod, schedulesOf, stepperOf } from "../methods/start";
import { systemOf } from "../methods/system";
import { NO_PICKS, type ByHand, type Picks } from "../problem/document";
import { startPoint, type MethodChoice, type Problem } from "../problem/problem";

/** What a whole run took, with the last step, which finds that it may stop. */
export interface Costs extends Ending {
  /** Resolvents or values of single blocks. */
  resolvents: number;
  /** Products with L or L*. */
  products: number;
}

/**
 * Row n holds z, (a, b), (a*, b*), (s*, t), the numbers of `COLUMNS`, the parameters, and what the
 * method traces. One more row holds the point that the last step would have led to.
 */
export interface Run extends Costs {
  method: MethodChoice;
  p: number;
  dim: number;
  stride: number;
  data: Float64Array<ArrayBuffer>;
  parameters: readonly string[];
  /** The length of each traced value. */
  traced: Vec;
  /** Which of the first steps were picked by hand. */
  picked: readonly boolean[];
  /** Whether the last step is a pick that is still being chosen. */
  picking: boolean;
}

/** The last two count what the steps before this one took: resolvents of single blocks, and products with L or L*. */
const COLUMNS = { tau: 0, excess: 1, theta: 2, resolvents: 3, products: 4 };
const COLUMN_COUNT = Object.keys(COLUMNS).length;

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
  /** That of the step's relaxed projection. It is 0 where the run ended, and else NaN if there is none. */
  theta: number;
  /** NaN where the method has no parameter of that name. */
  gamma: number;
  mu: number;
  lambda: number;
  parameters: Readonly<Record<string, number>>;
  /** The point of Hₙ nearest to zₙ, or with memory that of Cₙ. */
  projection: Vec;
  /** With memory, the steps whose half-spaces bind there, the newest first. */
  binding: Vec;
  /** Where the step went; also for the last one, which is not taken. */
  next: Vec;
  byHand: boolean;
}

/** Steps between pauses, where each takes one resolvent of a few blocks. */
const STRETCH = 500;

/** A run keeps no more numbers than this, which is 256 MB. (3.16) at the largest size needs less. */
const MOST_NUMBERS = 2 ** 25;

/** `whyStop` is asked after each pause. Once it gives a cause, the next step is the last. */
export function* running(
  problem: Problem,
  byHand: ByHand = NO_PICKS,
  whyStop?: () => string | null,
): Work<Run> {
  const system = systemOf(problem);
  const { dim, p } = system;
  const stepper = stepperOf(system, problem);
  const { z, points, duals, normal, tau, excess, theta, traced } = stepper;
  const picked = stepper.cutAt ? byHand.picks.map((pick) => pick !== null) : [];
  const { tolerance } = problem;
  const maxIterations = Math.min(
    problem.maxIterations,
    byHand.picking && picked.length > 0 ? picked.length - 1 : Infinity,
  );
  const driver = new Driver(stepper);
  z.set(startPoint(problem));
  driver.begin(
    schedulesOf(stepper, system, problem, problem.maxIterations),
    { tolerance, maxIterations },
    byHand.picks,
  );

  const [resolvents, products] = [cellOf(), cellOf()];
  const numbers = [tau, excess, theta, resolvents, products, ...stepper.parameters.values()];
  const kept = [z, points, duals, normal, ...numbers, ...traced];
  const lengthOf = (place: (typeof kept)[number]) => ("value" in place ? 1 : place.length);
  const stride = sum(kept.map(lengthOf));
  const workOfStretch = STRETCH * 2 * (system.A.length + system.B.length);
  let data = new Float64Array(128 * stride);
  let [at, pausedAt] = [0, 0];
  let cause: string | null | undefined;
  for (;;) {
    if (at + 3 * stride > MOST_NUMBERS) cause = "there is no room to keep more steps";
    const ending = driver.advance();
    const status = ending ?? (cause ? "limit" : null);
    stepper.complete();
    if (at + 2 * stride > data.length) {
      const larger = new Float64Array(Math.min(2 * data.length, MOST_NUMBERS));
      larger.set(data);
      data = larger;
    }
    for (const place of kept) {
      if (place instanceof Float64Array)
        for (let i = 0; i < place.length; i++) data[at++] = place[i];
      else data[at++] = place.value;
    }
    resolvents.value += stepper.resolvents;
    products.value += stepper.products;
    if (status) {
      if (!stepper.halt) stepper.move();
      data.set(z, at);
      return {
        ...driver.ending(status),
        ...(!ending && cause && { cause }),
        ...{ method: problem.method ?? "fejer", p, dim, stride, picked },
        resolvents: resolvents.value,
        products: products.value,
        data: data.slice(0, at + stride),
        parameters: [...stepper.parameters.keys()],
        traced: traced.map(lengthOf),
        picking: byHand.picking && driver.n === picked.length - 1,
      };
    }
    // An inner iteration can make one step as long as a whole stretch.
    if (driver.n % STRETCH === STRETCH - 1 || resolvents.value - pausedAt > workOfStretch) {
      pausedAt = resolvents.value;
      yield;
      cause = whyStop?.();
    }
  }
}

export const runProblem = (problem: Problem, byHand?: ByHand): Run =>
  finish(running(problem, byHand));

/** False where the method does not apply, so that there is nothing to draw. */
export const hasBegun = ({ status, iterations }: Ending): boolean =>
  status !== "failed" || iterations > 0;

export const pointAt = ({ data, stride, dim }: Run, n: number): Vec => slice(data, n * stride, dim);

export const numberAt = (
  { data, stride, dim }: Run,
  n: number,
  column: keyof typeof COLUMNS,
): number => data[n * stride + 4 * dim + COLUMNS[column]];

/** NaN where the run has no such parameter. */
export function parameterAt({ data, stride, dim, parameters }: Run, n: number, name: string) {
  const index = parameters.indexOf(name);
  return index < 0 ? NaN : data[n * stride + 4 * dim + COLUMN_COUNT + index];
}

/** In the order of a text's `traced`, or of `BLOCK_TRACE`. A number comes as a list of one. */
export function tracedAt({ data, stride, dim, parameters, traced }: Run, n: number): Vec[] {
  let at = n * stride + 4 * dim + COLUMN_COUNT + parameters.length;
  return traced.map((length) => slice(data, (at += length) - length, length));
}

/** Null for another method, and for (3.16) itself, whose every step refreshes all blocks and projects on Hₙ. */
export function blockTraceAt(run: Run, n: number) {
  if (!isPapersMethod(run) || run.traced.length === 0) return null;
  const entries = tracedAt(run, n).map((values, i) => [BLOCK_TRACE[i], values]);
  return Object.fromEntries(entries) as Record<(typeof BLOCK_TRACE)[number], Vec>;
}

/** Whether a remembered half-space turns the step off the normal of Hₙ. */
export const isDeflected = ({ binding, n }: Step): boolean => binding.some((k) => k !== n);

/** Hₙ, anchored at (a, b*). */
export function halfSpaceAt({ data, stride, dim, p }: Run, n: number): HalfSpace {
  const at = n * stride;
  return {
    normal: slice(data, at + 3 * dim, dim),
    anchor: [...slice(data, at + dim, p), ...slice(data, at + 2 * dim + p, dim - p)],
  };
}

/** The point whose residual ended the run. The last z may still be far from it. */
export const answerOf = (run: Run): Vec => halfSpaceAt(run, run.iterations).anchor;

/** Old graph points can give the very half-space that z was projected on. z is then on it to so many roundings. */
const ON_BOUNDARY = 8;

export function stepAt(run: Run, n: number): Step {
  const { dim, p } = run;
  const [z, points, duals, normal] = [0, 1, 2, 3].map((part) =>
    slice(run.data, n * run.stride + part * dim, dim),
  );
  const tau = numberAt(run, n, "tau");
  const trace = blockTraceAt(run, n);
  const mayBeOld = run.picked[n] || trace?.readFrom.some((from) => from < n);
  const rounding = mayBeOld ? ON_BOUNDARY * EPSILON * maxAbs(z) * Math.sqrt(tau) : 0;
  const phi = numberAt(run, n, "excess");
  const excess = tau > 0 && !(phi <= rounding) ? phi : 0;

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
    delta: excess && excess / Math.sqrt(tau),
    theta: n < run.iterations || run.picking ? numberAt(run, n, "theta") : 0,
    gamma: parameterAt(run, n, "gamma"),
    mu: parameterAt(run, n, "mu"),
    lambda: parameterAt(run, n, "lambda"),
    parameters: Object.fromEntries(run.parameters.map((name) => [name, parameterAt(run, n, name)])),
    projection: trace?.projection ?? addScaled(z, excess && -excess / tau, normal),
    binding: trace?.binding.filter((k) => k >= 0).sort((k, l) => l - k) ?? [],
    next: pointAt(run, n + 1),
    byHand: run.picked[n] ?? false,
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

/** (a + a*, b + b*), which is how a pick names its graph points. */
export const sumsOf = ({ a, b, aStar, bStar }: Step): Vec =>
  add([...a, ...b], [...aStar, ...bStar]);

/** What the algorithm would pick after the given picks, or if it `keeps` them the last step's points. */
export function suggestedPick(problem: Problem, picks: Picks, keeps = false): Vec {
  const run = runProblem({ ...problem, maxIterations: picks.length }, { picks, picking: false });
  return sumsOf(stepAt(run, Math.min(run.iterations, picks.length - Number(keeps))));
}
