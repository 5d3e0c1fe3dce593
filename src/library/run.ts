// The page's own driver, with a watch on a person's own parts.
import { slice } from "../math/vector";
import { Driver } from "../methods/driver";
import { schedulesOf, stepperOf } from "../methods/start";
import type { Stepper } from "../methods/stepper";
import { balanced } from "../methods/system";
import { InputError } from "../problem/inputError";
import { firstFault, isTame } from "./ownParts";
import type { Job } from "./readProblem";
import { typedFields } from "./typedFields";
import type { Solution, Status } from "./types";

/** Up to this many coordinates, every call of an own part is checked. */
const ALWAYS_CHECKED = 2000;

function dividedList(values: Float64Array, by: number): number[] {
  const list = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) list[i] = values[i] / by;
  return list;
}

/** The iteration on (cA, cB), whose Kuhn–Tucker points are the (x, c·v*). */
export class Run {
  readonly stepper: Stepper;
  private readonly job: Job;
  readonly driver: Driver;

  constructor(job: Job) {
    const { balance, start } = job;
    const system = balanced(job.system, balance);
    this.job = job;
    this.stepper = stepperOf(system, job);
    this.driver = new Driver(this.stepper);
    const { z, v } = this.stepper;
    z.set(start);
    if (balance !== 1) for (let k = 0; k < v.length; k++) v[k] *= balance;
    this.driver.begin(schedulesOf(this.stepper, system, job, job.maxIterations), job, job.picks);
  }

  advance(): Status | null {
    const { stepper, driver, job } = this;
    job.watch.checks = driver.n < 0 || stepper.z.length <= ALWAYS_CHECKED;
    const status = driver.advance();
    if (!(stepper.tau.value < Infinity) && isTame(stepper.z)) this.blameOwnPart(driver.n);
    return status;
  }

  /** Takes the cut again under watch. A fault that does not come again is told by where it lies. */
  private blameOwnPart(n: number): void {
    const { stepper, job } = this;
    if (job.watch.checks) return;
    const { points, normal } = stepper;
    const block = job.ownBlocks.find(
      ({ from, dim }) => firstFault(points.subarray(from, from + dim)) >= 0,
    );
    const spoilt = firstFault(normal) >= 0;
    job.watch.checks = true;
    stepper.cut(n);
    const reason = `gave NaN or an infinity at step ${n}`;
    if (block)
      throw new InputError(
        block.path,
        `resolve${job.hasOwnL ? ", or L before it," : ""} ${reason}`,
      );
    if (job.hasOwnL && spoilt) throw new InputError(["L"], `apply or adjoint ${reason}`);
  }

  solution(status: Status): Solution {
    const { stepper, job } = this;
    stepper.complete();
    const x = dividedList(stepper.a, 1);
    const v = dividedList(stepper.bStar, job.balance);
    const typed = job.typed && typedFields({ ...job.typed, start: startOf(job) }, x, v);
    return {
      ...this.driver.ending(status),
      x,
      v,
      residual: Math.sqrt(stepper.tau.value),
      ...typed,
    };
  }
}

const startOf = ({ start, system: { p, q } }: Job) => ({
  x: slice(start, 0, p),
  v: slice(start, p, q),
});

export function runToEnd(job: Job): Solution {
  const run = new Run(job);
  for (;;) {
    const status = run.advance();
    if (status) return run.solution(status);
  }
}
