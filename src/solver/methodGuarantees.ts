// What a method's text asks for, and whether its run keeps nearing Z, checked against the run itself.
import { applyTransposed, eigenpairs, identity } from "../math/matrix";
import { addScaled, allFinite, distance, dot, norm, sub, type Vec } from "../math/vector";
import type { Work } from "../math/work";
import { gramOf, metricFor } from "../methods/metric";
import { methodOf } from "../methods/start";
import type { System } from "../methods/system";
import { restOf, type Rest } from "../methods/text/driving";
import { ancestryOf, type Condition } from "../methods/text/method";
import { judge, scalarAt } from "../methods/text/scalars";
import { numberAt, parameterAt, pointAt, tracedAt, type Run } from "./run";

const parametersAt = (run: Run, n: number) =>
  Object.fromEntries(run.parameters.map((name) => [name, parameterAt(run, n, name)]));

export interface Judged extends ReturnType<typeof judge> {
  condition: Condition;
  /** The first step that breaks it, or else 0. `sides` are that step's. */
  n: number;
  /** Whether its numbers differ from step to step. */
  varies: boolean;
}

/** Each `needs`, at every step of the run. */
export function judgeRun(system: System, run: Run): Judged[] {
  return methodOf(run.method).conditions.map((condition) => {
    const inputs = [...ancestryOf("sides" in condition ? condition.sides : [])];
    const names = inputs.flatMap((value) => (value.type === "parameter" ? value.name : []));
    const usesN = inputs.some(({ type }) => type === "n");
    const at = (n: number) => ({ ...judge(condition, system, parametersAt(run, n), n), n });
    let [judged, varies] = [at(0), false];
    for (let n = 1; n < run.iterations && judged.met !== false; n++) {
      const changes = (name: string) => parameterAt(run, n, name) !== parameterAt(run, n - 1, name);
      if (!usesN && !names.some(changes)) continue;
      varies = true;
      const next = at(n);
      if (next.met === false || (judged.met && next.met === null)) judged = next;
    }
    return { ...judged, condition, varies };
  });
}

export interface Monotonicity {
  /** False where the metric is negative in some direction, and so measures no distance. */
  isMetric: boolean;
  /** The first step that moves away from the watched point, and the distances before and after. */
  firstRetreat: { n: number; from: number; to: number } | null;
}

/** Relative: an inner iteration is good to about a tenth of this. */
const STEP_ERROR = 1e-9;
/** The share of a form's largest eigenvalue that is lost where its terms cancel. */
const CANCELLED = 1e-12;
/** Steps between pauses. */
const STRETCH = 1000;

/** The same check for state that drives the run, against the place where it would rest. */
function* checkDriving(
  system: System,
  run: Run,
  rest: Rest,
  watched: Vec,
  error: number,
): Work<Monotonicity> {
  const index = methodOf(run.method).traced.indexOf(rest.variable.now);
  const pull = applyTransposed(system.L, watched.slice(run.p));
  const stretch = norm(system.L.flat());
  for (let n = 0; n < run.iterations; n++) {
    const step = scalarAt(rest.step, system, parametersAt(run, n), n);
    const goal = addScaled(watched.slice(0, run.p), rest.sign * step, pull);
    const [from, to] = [n, n + 1].map((k) => distance(tracedAt(run, k)[index], goal));
    const slack = STEP_ERROR * (norm(goal) + from) + 2 * error * (1 + step * stretch);
    if (to > from + slack) return { isMetric: true, firstRetreat: { n, from, to } };
    if (n % STRETCH === STRETCH - 1) yield;
  }
  return { isMetric: true, firstRetreat: null };
}

/** `error` is how far `watched` may be from Z. Each step is measured in the metric of its own parameters. */
export function* checkMonotonicity(
  system: System,
  run: Run,
  watched: Vec,
  error: number,
): Work<Monotonicity | null> {
  const metric = metricFor(methodOf(run.method), system);
  if (!metric || run.iterations === 0) return null;
  const rest = restOf(methodOf(run.method));
  if (rest) return yield* checkDriving(system, run, rest, watched, error);
  const first = parametersAt(run, 0);
  const gram = gramOf((vector) => metric(vector, first), identity(run.dim));
  const eigenvalues = gram.every(allFinite) ? eigenpairs(gram).map(({ value }) => value) : [NaN];
  const largest = Math.max(...eigenvalues);
  const noMetric = { isMetric: false, firstRetreat: null };
  if (!(Math.min(...eigenvalues) >= -CANCELLED * largest)) return noMetric;
  for (let n = 0; n < run.iterations; n++) {
    const [before, after] = [n, n + 1].map((k) => sub(pointAt(run, k), watched));
    const values = parametersAt(run, n);
    const squares = [before, after].map((difference) => metric(difference, values, n));
    const cancelled = CANCELLED * largest * Math.max(dot(before, before), dot(after, after));
    if (Math.min(...squares) < -cancelled) return noMetric;
    const [from, to] = squares.map((square) => Math.sqrt(Math.max(0, square)));
    const slack = Math.sqrt(largest) * (STEP_ERROR * (norm(watched) + norm(before)) + 2 * error);
    if (to ** 2 > (from + slack) ** 2 + cancelled)
      return { isMetric: true, firstRetreat: { n, from, to } };
    if (n % STRETCH === STRETCH - 1) yield;
  }
  return { isMetric: true, firstRetreat: null };
}

/** A step shorter than this share of the residual is no progress: the least step size gives far more. */
const AT_REST = 1e-9;

/** Whether the run has come to rest, in all its vectors, although its residual is not small. */
export function hasSettled(run: Run): boolean {
  const { iterations: last, status, method } = run;
  if (status !== "limit" || method === "fejer" || last < 2) return false;
  const { state } = methodOf(method);
  const stateAt = (n: number) =>
    tracedAt(run, n).flatMap((entries, i) => (state[i]?.now.space ? entries : []));
  const moved = distance(stateAt(last), stateAt(last - 1));
  return moved <= AT_REST * Math.sqrt(numberAt(run, last, "tau"));
}
