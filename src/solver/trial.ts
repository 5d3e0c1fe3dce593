// A run of any method that keeps nothing but its outcome. The map and the tuning are made of these.
import type { Work } from "../math/work";
import { Driver, type Ending, type Status, type Stopping } from "../methods/driver";
import { schedulesOf, stepperOf } from "../methods/start";
import { systemOf } from "../methods/system";
import type { Inclusion, MethodSettings, Start } from "../problem/problem";
import type { Costs } from "./run";

export interface Outcome extends Costs {
  /** By which the residual is multiplied at each step. NaN unless it was asked for. */
  rate: number;
  residual: number;
  /** The point that has this residual. Empty unless it was asked for. */
  answer: number[];
}

/** All trials of one `Trial` have one method and one activation. Several may be under way at once. */
export type Trial = (
  settings: MethodSettings,
  start: Start,
  stopping: Stopping,
  wanted?: "rate" | "answer",
) => Work<Outcome>;

/** The least-squares slope of log σₙ over the second half of a run, as a factor for each step. */
function observedRate(squares: ArrayLike<number>, { status, iterations }: Ending): number {
  if (status === "diverged" || status === "failed") return Infinity;
  if (status === "terminated") return 0;
  if (iterations === 0) return status === "converged" ? 0 : 1;
  const first = iterations >> 1;
  let [moment, spread] = [0, 0];
  for (let n = first; n <= iterations; n++) {
    const offset = n - (first + iterations) / 2;
    moment += offset * Math.log(squares[n] / squares[first]);
    spread += offset * offset;
  }
  return Math.exp(moment / spread / 2);
}

/** Resolvents and products between pauses. An inner iteration counts its own, so a heavy step pauses sooner. */
const STRETCH = 6000;

/** Takes steps until the run ends or a pause is due, and adds what they took to `outcome`. */
function stretch(driver: Driver, outcome: Outcome, squares: Float64Array | null, due: number) {
  const { stepper } = driver;
  let status: Status | null;
  let [resolvents, products] = [0, 0];
  do {
    status = driver.advance();
    resolvents += stepper.resolvents;
    products += stepper.products;
    if (squares !== null) squares[driver.n] = stepper.tau.value;
  } while (status === null && resolvents + products < due);
  outcome.resolvents += resolvents;
  outcome.products += products;
  return status;
}

/** Shared, since a map over a named number has trials of many problems. */
const idleSquares: Float64Array[] = [];

function squaresFor({ maxIterations }: Stopping): Float64Array {
  const idle = idleSquares.pop();
  return idle && idle.length > maxIterations ? idle : new Float64Array(maxIterations + 1);
}

export function trialOf(problem: Inclusion): Trial {
  const system = systemOf(problem);
  /** The last driver that has ended, and all that its stepper was built for. */
  let idle: { build: number; driver: Driver } | null = null;

  return function* (settings, start, stopping, wanted) {
    const { memory = 1, blockSteps } = settings;
    const build = 4 * memory + (blockSteps?.gamma ? 2 : 0) + (blockSteps?.mu ? 1 : 0);
    const driver = idle?.build === build ? idle.driver : new Driver(stepperOf(system, settings));
    idle = null;
    const { stepper } = driver;
    stepper.x.set(start.x);
    stepper.v.set(start.v);
    driver.begin(schedulesOf(stepper, system, settings, stopping.maxIterations), stopping);

    const squares = wanted === "rate" ? squaresFor(stopping) : null;
    const outcome: Outcome = {
      status: "limit",
      iterations: 0,
      resolvents: 0,
      products: 0,
      rate: NaN,
      residual: NaN,
      answer: [],
    };
    let status;
    // Each remembered half-space makes a step dearer.
    while (!(status = stretch(driver, outcome, squares, STRETCH / memory))) yield;
    Object.assign(outcome, driver.ending(status));
    outcome.residual = Math.sqrt(stepper.tau.value);
    if (wanted === "answer") outcome.answer = stepper.answer();
    if (squares) {
      outcome.rate = observedRate(squares, outcome);
      idleSquares.push(squares);
    }
    idle = { build, driver };
    yield;
    return outcome;
  };
}
