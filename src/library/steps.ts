// A run, one step at a time.
import { count } from "../math/numerals";
import type { Job } from "./readProblem";
import { Run } from "./run";
import type { Solution, Step, StepOptions } from "./types";

/** Past this many coordinates, copying a step costs more than taking it, so only what is read is copied. */
const ALWAYS_COPIED = 20_000;

/** Gives a buffer with its entries from `from` on divided by `by`: as a new copy, or always in the same array. */
function reader(buffer: Float64Array, reuse: boolean, from = 0, by = 1): () => Float64Array {
  if (by === 1) return () => (reuse ? buffer : buffer.slice());
  const kept = reuse ? new Float64Array(buffer.length) : null;
  return () => {
    const out = kept ?? new Float64Array(buffer.length);
    out.set(buffer.subarray(0, from));
    for (let i = from; i < out.length; i++) out[i] = buffer[i] / by;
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
  const readers = {
    z: reader(stepper.z, reuse, p, job.balance),
    a: reader(stepper.a, reuse),
    b: reader(stepper.b, reuse),
    normal: reader(stepper.normal, reuse, p, job.balance),
  };
  let current = 0;

  function stepNow(n: number, theta: number): Step {
    const parameters = Object.fromEntries(
      [...stepper.parameters].map(([name, { value }]) => [name, value]),
    );
    const known: Partial<Record<keyof typeof readers, Float64Array>> = {};
    function read(name: keyof typeof readers): Float64Array {
      if (known[name] || n === current) return (known[name] ??= readers[name]());
      throw new Error(
        `“${name}” of step ${count(n)} is gone, since the run keeps no history: read it before asking for the next step, or keep { ...step }`,
      );
    }
    return {
      n,
      get z() {
        return read("z");
      },
      get x() {
        return read("z").subarray(0, p);
      },
      get v() {
        return read("z").subarray(p);
      },
      get a() {
        return read("a");
      },
      get b() {
        return read("b");
      },
      get normal() {
        return read("normal");
      },
      get s() {
        return read("normal").subarray(0, p);
      },
      get t() {
        return read("normal").subarray(p);
      },
      theta,
      residual: Math.sqrt(stepper.tau.value),
      tau: stepper.tau.value,
      gamma: parameters.gamma ?? NaN,
      mu: parameters.mu ?? NaN,
      lambda: parameters.lambda ?? NaN,
      parameters,
    };
  }

  for (; ; current++) {
    const status = run.advance();
    const step = stepNow(current, status ? 0 : stepper.theta.value);
    yield stepper.z.length <= ALWAYS_COPIED ? { ...step } : step;
    if (status) return run.solution(status);
  }
}
