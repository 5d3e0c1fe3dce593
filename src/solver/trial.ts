// A run of any method that keeps nothing but its outcome. The map and the tuning are made of these.
import { Driver, type Ending, type Stopping } from "../methods/driver";
import { schedulesOf, stepperOf } from "../methods/start";
import { systemOf } from "../methods/system";
import type { Rival } from "../problem/document";
import type { MethodName } from "../problem/mapView";
import type { Problem, RunSettings } from "../problem/problem";
import { stepsOf, type Steps } from "./methods";
import { rivalSettings } from "./rivals";

export interface Outcome extends Ending {
  /** By which the residual is multiplied at each step. NaN unless it was asked for. */
  rate: number;
  residual: number;
  /** The point that has this residual. It holds until the next trial. */
  answer(): number[];
}

/** A rival's settings are all numbers. */
export type Trial = (settings: RunSettings, stopping: Stopping, withRate?: boolean) => Outcome;

export const settingsOf = (problem: Problem, rival: Rival | null): RunSettings => {
  const { start, gamma, mu, lambda } = problem;
  return { start, gamma, mu, lambda, ...(rival && stepsOf(rival, systemOf(problem).normL)) };
};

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

/** Shared, since a map over a named number has trials of many problems. */
let squares = new Float64Array();

export function trialOf(problem: Problem, method: MethodName): Trial {
  const system = systemOf(problem);
  const stepper = stepperOf(system, { method });
  const driver = new Driver(stepper);
  const answer = () => stepper.answer();
  const record = (n: number) => void (squares[n] = stepper.tau.value);

  function run(settings: RunSettings, stopping: Stopping, visit?: typeof record): Ending {
    stepper.x.set(settings.start.x);
    stepper.v.set(settings.start.v);
    const { gamma, mu, lambda } = settings as Steps;
    const own =
      method === "fejer"
        ? { gamma, mu, lambda }
        : rivalSettings(settings, { method, gamma, dualStep: mu, lambda });
    driver.begin(schedulesOf(stepper, system, own, stopping.maxIterations), stopping);
    return driver.finish(visit);
  }

  return (settings, stopping, withRate = false) => {
    if (withRate && squares.length <= stopping.maxIterations)
      squares = new Float64Array(stopping.maxIterations + 1);
    const ending = run(settings, stopping, withRate ? record : undefined);
    return {
      status: ending.status,
      iterations: ending.iterations,
      rate: withRate ? observedRate(squares, ending) : NaN,
      residual: Math.sqrt(stepper.tau.value),
      answer,
    };
  };
}
