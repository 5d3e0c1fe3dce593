// The one loop that runs a method: it sets the parameters, takes the steps, and tells when to stop.
import type { Picks } from "../problem/document";
import { PROBLEM_DEFAULTS, type Problem } from "../problem/problem";
import { setParameters, varies, type Scheduled } from "./schedules";
import type { Stepper } from "./stepper";

/** A run has diverged once a coordinate is past this. */
export const DIVERGED_AT = 1e12;

/** A run has "failed" where a step could not be computed, or a schedule left its range. */
export const STATUSES = ["terminated", "converged", "diverged", "limit", "failed"] as const;
export type Status = (typeof STATUSES)[number];

export type Stopping = Pick<Problem, "tolerance" | "maxIterations">;

export interface Ending {
  status: Status;
  iterations: number;
  /** Why the method could not go on, where it stopped by itself. */
  cause?: string;
}

export const succeeded = ({ status }: Ending): boolean =>
  status === "converged" || status === "terminated";

export class Driver {
  readonly stepper: Stepper;
  /** The step that the stepper holds. */
  n = -1;
  private schedules: readonly Scheduled[] = [];
  private varies = false;
  private picks: Picks = [];
  private tolerance = PROBLEM_DEFAULTS.tolerance;
  private lastStep = Infinity;

  constructor(stepper: Stepper) {
    this.stepper = stepper;
  }

  /** Begins a run at the stepper's z. Its first steps take the graph points of `picks`. */
  begin(schedules: readonly Scheduled[], stopping: Stopping, picks: Picks = []): void {
    this.n = -1;
    this.schedules = schedules;
    this.varies = schedules.some(varies);
    this.picks = picks;
    this.tolerance = stopping.tolerance;
    this.lastStep = stopping.maxIterations;
    this.stepper.reach.value = Infinity;
    this.stepper.halt = null;
  }

  /** Goes on to the next step, and cuts there. Returns how the run ends at it, or null if it goes on. */
  advance(): Status | null {
    const { stepper } = this;
    const n = ++this.n;
    if (n > 0) stepper.move();
    if (this.varies || n === 0) setParameters(stepper, this.schedules, n);
    const pick = n < this.picks.length ? this.picks[n] : null;
    if (pick !== null && stepper.cutAt) stepper.cutAt(n, pick);
    else stepper.cut(n);

    const { halt } = stepper;
    const { tolerance } = this;
    const tau = stepper.tau.value;
    if (halt !== null && halt.status === "failed") return this.hasEscaped() ? "diverged" : "failed";
    if (tau === 0) return "terminated";
    // The first test spares most steps a square root.
    if (tau <= 2 * tolerance * tolerance && Math.sqrt(tau) <= tolerance) return "converged";
    if (!(tau < Infinity) || (!(stepper.reach.value < DIVERGED_AT / 2) && this.hasEscaped()))
      return "diverged";
    if (n >= this.lastStep) return "limit";
    return halt && halt.status;
  }

  ending(status: Status): Ending {
    const { halt } = this.stepper;
    const iterations = this.n;
    return halt?.status === status
      ? { status, iterations, cause: halt.cause }
      : { status, iterations };
  }

  /** Also true of a NaN. */
  private hasEscaped(): boolean {
    const { z, reach } = this.stepper;
    let largest = 0;
    for (let i = 0; i < z.length; i++) {
      const size = Math.abs(z[i]);
      if (!(size <= DIVERGED_AT)) return true;
      if (size > largest) largest = size;
    }
    reach.value = largest;
    return false;
  }
}
