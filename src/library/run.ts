// The page's own step, driven to its end or one step at a time.
import { slice } from "../math/vector";
import type { Operator } from "../operators/types";
import { InputError } from "../problem/inputError";
import { beginStep, planOf, type Plan } from "../solver/iterate";
import { Stepper } from "../solver/stepper";
import { firstFault, isTame } from "./ownParts";
import type { Job } from "./readProblem";
import { typedFields } from "./typedFields";
import type { Solution, Status, Step, StepOptions } from "./types";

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

/** The iteration on (cA, cB), whose Kuhn–Tucker points are the (x, c·v*). */
class Run {
  readonly stepper: Stepper;
  private readonly job: Job;
  private readonly plan: Plan;

  constructor(job: Job) {
    const { system, balance, start } = job;
    this.job = job;
    this.plan = planOf(job, { picks: job.picks, picking: false });
    this.stepper = new Stepper({
      ...system,
      resolveA: scaled(system.resolveA, balance),
      resolveB: scaled(system.resolveB, balance),
    });
    const { z } = this.stepper;
    for (let i = 0; i < z.length; i++) z[i] = i < system.p ? start[i] : balance * start[i];
  }

  begin(n: number): Status | null {
    const { stepper, job } = this;
    job.watch.checks = n === 0 || stepper.z.length <= ALWAYS_CHECKED;
    const status = beginStep(stepper, this.plan, n);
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
    const { p, q, points, duals, tau } = stepper;
    if (iterations >= job.picks.length) stepper.findDuals();
    const x = slice(points, 0, p);
    const v = slice(duals, p, q);
    for (let k = 0; k < q; k++) v[k] /= job.balance;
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
    run.stepper.move();
  }
}

/** Gives the stepper's buffer with its dual part divided by the balance: itself, a copy, or one copy reused. */
function unscaled(
  buffer: Float64Array,
  p: number,
  balance: number,
  reuse: boolean,
): () => Float64Array {
  if (balance === 1) return () => (reuse ? buffer : buffer.slice());
  const kept = reuse ? new Float64Array(buffer.length) : null;
  return () => {
    const out = kept ?? new Float64Array(buffer.length);
    out.set(buffer.subarray(0, p));
    for (let i = p; i < out.length; i++) out[i] = buffer[i] / balance;
    return out;
  };
}

export function* stepsOf(
  job: Job,
  { reuse = false }: StepOptions,
): Generator<Step, Solution, unknown> {
  const run = new Run(job);
  const { stepper } = run;
  const { p } = stepper;
  const [zNow, normalNow] = [stepper.z, stepper.normal].map((buffer) =>
    unscaled(buffer, p, job.balance, reuse),
  );
  for (let n = 0; ; n++) {
    const status = run.begin(n);
    const { tau, excess } = stepper;
    const lambda = stepper.lambda.value;
    const [z, normal] = [zNow(), normalNow()];
    yield {
      n,
      z,
      x: z.subarray(0, p),
      v: z.subarray(p),
      a: reuse ? stepper.a : stepper.a.slice(),
      b: reuse ? stepper.b : stepper.b.slice(),
      normal,
      s: normal.subarray(0, p),
      t: normal.subarray(p),
      theta: status ? 0 : (lambda * excess) / tau,
      residual: Math.sqrt(tau),
      tau,
      gamma: stepper.gamma.value,
      mu: stepper.mu.value,
      lambda,
    };
    if (status) return run.solution(status, n);
    stepper.move();
  }
}
