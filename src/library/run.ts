// The page's own step, driven for the library.
import { slice } from "../math/vector";
import type { Operator } from "../operators/types";
import { InputError } from "../problem/inputError";
import { beginStep, planOf, type Plan } from "../methods/driver";
import { DIVERGED_AT, Stepper } from "../methods/projectiveSplitting";
import { firstFault, isTame } from "./ownParts";
import type { Job } from "./readProblem";
import { typedFields } from "./typedFields";
import type { Solution, Status } from "./types";

/** Up to this many coordinates, every call of an own part is checked. */
const ALWAYS_CHECKED = 2000;

/** The resolvent of cT is that of T with c times the step. */
function scaled(resolve: Operator["resolve"], c: number): Operator["resolve"] {
  if (c === 1) return resolve;
  const longer = { value: 0.5 };
  return (y, at, step) => {
    longer.value = c * step.value;
    resolve(y, at, longer);
  };
}

function dividedList(values: Float64Array, by: number): number[] {
  const list = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) list[i] = values[i] / by;
  return list;
}

/** The iteration on (cA, cB), whose Kuhn–Tucker points are the (x, c·v*). */
export class Run {
  readonly stepper: Stepper;
  private readonly job: Job;
  private readonly plan: Plan;
  /** A bound on the coordinates of z, from the lengths of the steps. It spares each step a pass over z. */
  private reach: number;

  constructor(job: Job) {
    const { system, balance, start } = job;
    this.job = job;
    this.plan = planOf(job, { picks: job.picks, picking: false });
    this.stepper = new Stepper({
      ...system,
      resolveA: scaled(system.resolveA, balance),
      resolveB: scaled(system.resolveB, balance),
    });
    const { z, v } = this.stepper;
    z.set(start);
    if (balance !== 1) for (let k = 0; k < v.length; k++) v[k] *= balance;
    this.reach = firstFault(z, DIVERGED_AT / 2) < 0 ? DIVERGED_AT / 2 : Infinity;
  }

  /** θₙ, after `begin`. */
  theta(): number {
    const { lambda, excess, tau } = this.stepper;
    return (lambda.value * excess) / tau;
  }

  move(): void {
    this.reach += this.theta() * Math.sqrt(this.stepper.tau);
    this.stepper.move();
  }

  begin(n: number): Status | null {
    const { stepper, job } = this;
    job.watch.checks = n === 0 || stepper.z.length <= ALWAYS_CHECKED;
    const status = beginStep(stepper, this.plan, n, !(this.reach < DIVERGED_AT));
    if (!(stepper.tau < Infinity) && isTame(stepper.z)) this.blameOwnPart(n);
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
    stepper.cut();
    const reason = `gave NaN or an infinity at step ${n}`;
    if (block)
      throw new InputError(
        block.path,
        `resolve${job.hasOwnL ? ", or L before it," : ""} ${reason}`,
      );
    if (job.hasOwnL && spoilt) throw new InputError(["L"], `apply or adjoint ${reason}`);
  }

  solution(status: Status, iterations: number): Solution {
    const { stepper, job } = this;
    const { p, a, duals, tau } = stepper;
    if (iterations >= job.picks.length) stepper.findDuals();
    const x = dividedList(a, 1);
    const v = dividedList(duals.subarray(p), job.balance);
    const typed = job.typed && typedFields({ ...job.typed, start: startOf(job) }, x, v);
    return { status, iterations, x, v, residual: Math.sqrt(tau), ...typed };
  }
}

const startOf = ({ start, system: { p, q } }: Job) => ({
  x: slice(start, 0, p),
  v: slice(start, p, q),
});

export function runToEnd(job: Job): Solution {
  const run = new Run(job);
  for (let n = 0; ; n++) {
    const status = run.begin(n);
    if (status) return run.solution(status, n);
    run.move();
  }
}
