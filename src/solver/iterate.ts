import type { Vec } from "../math/vector";
import type { Stepper } from "./stepper";

export const STATUSES = ["terminated", "converged", "diverged", "limit"] as const;
export type Status = (typeof STATUSES)[number];

const DIVERGED_AT = 1e12;

export interface Plan {
  /** Each is read cyclically. */
  gamma: Float64Array;
  mu: Float64Array;
  lambda: Float64Array;
  tolerance: number;
  maxIterations: number;
  picks: readonly Vec[];
}

export interface Ending {
  status: Status;
  iterations: number;
}

export const succeeded = ({ status }: Ending): boolean =>
  status === "converged" || status === "terminated";

/** Also true of a NaN. */
export function hasEscaped(z: Float64Array): boolean {
  for (let i = 0; i < z.length; i++) if (!(Math.abs(z[i]) <= DIVERGED_AT)) return true;
  return false;
}

/** Steps from the stepper's z to an ending. `visit` sees each step before its move. */
export function iterate(stepper: Stepper, plan: Plan, visit?: (n: number) => void): Ending {
  const { gamma, mu, lambda, tolerance, maxIterations, picks } = plan;
  const varies = gamma.length + mu.length + lambda.length > 3;
  // Above this τ the square root need not be taken.
  const nearTolerance = 2 * tolerance * tolerance;
  for (let n = 0; ; n++) {
    if (varies || n === 0) {
      stepper.gamma.value = gamma[n % gamma.length];
      stepper.mu.value = mu[n % mu.length];
      stepper.lambda = lambda[n % lambda.length];
    }
    if (n < picks.length) stepper.cutAt(picks[n]);
    else stepper.cut();
    visit?.(n);
    const { tau } = stepper;
    if (tau === 0) return { status: "terminated", iterations: n };
    if (tau <= nearTolerance && Math.sqrt(tau) <= tolerance)
      return { status: "converged", iterations: n };
    if (!(tau < Infinity) || hasEscaped(stepper.z)) return { status: "diverged", iterations: n };
    if (n >= maxIterations) return { status: "limit", iterations: n };
    stepper.move();
  }
}
