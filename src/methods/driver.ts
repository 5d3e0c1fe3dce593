import type { Cell, Vec } from "../math/vector";
import { NO_PICKS, type ByHand } from "../problem/document";
import { LIMITS } from "../problem/limits";
import type { Parameter, Problem, Schedule } from "../problem/problem";
import { compileRule, ruleOf, type Adapt } from "../problem/rule";
import { formulaInN, scheduleTable } from "../problem/schedule";
import { DIVERGED_AT, type Stepper } from "./projectiveSplitting";

export const STATUSES = ["terminated", "converged", "diverged", "limit"] as const;
export type Status = (typeof STATUSES)[number];

export type Stopping = Pick<Problem, "tolerance" | "maxIterations">;

/** A table is read cyclically. With a rule, it holds only the first value. */
interface Values {
  table: ArrayLike<number>;
  adapt: Adapt | null;
}

export interface Plan extends Stopping, Record<Parameter, Values> {
  varies: boolean;
  adapts: boolean;
  picks: readonly Vec[];
}

export interface Ending {
  status: Status;
  iterations: number;
}

export const succeeded = ({ status }: Ending): boolean =>
  status === "converged" || status === "terminated";

export function planOf(
  problem: Stopping & Record<Parameter, Schedule>,
  { picks, picking }: ByHand = NO_PICKS,
): Plan {
  const { tolerance, maxIterations } = problem;
  const valuesOf = (parameter: Parameter): Values => {
    const schedule = problem[parameter];
    if (typeof schedule === "number") return { table: [schedule], adapt: null };
    const rule = ruleOf(parameter, schedule);
    if (rule) return { table: [rule.first], adapt: compileRule(rule) };
    if (typeof schedule !== "string" || maxIterations <= LIMITS.iterations)
      return { table: scheduleTable(schedule, maxIterations), adapt: null };
    // A table for so long a run would be as large as a history.
    const f = formulaInN(schedule);
    return { table: [f(0)], adapt: (cell, n) => void (cell.value = f(n)) };
  };
  const [gamma, mu, lambda] = [valuesOf("gamma"), valuesOf("mu"), valuesOf("lambda")];
  return {
    gamma,
    mu,
    lambda,
    varies: [gamma, mu, lambda].some(({ table, adapt }) => table.length > 1 || adapt),
    adapts: [gamma, mu, lambda].some(({ adapt }) => adapt),
    tolerance,
    maxIterations: picking ? Math.min(picks.length - 1, maxIterations) : maxIterations,
    picks,
  };
}

/** Also true of a NaN. */
function hasEscaped(z: Float64Array): boolean {
  for (let i = 0; i < z.length; i++) if (!(Math.abs(z[i]) <= DIVERGED_AT)) return true;
  return false;
}

/** A τ above this is surely past the tolerance, which spares most steps a square root. */
const nearEnd = (tolerance: number) => 2 * tolerance * tolerance;

/** How a run ends at z, where its squared residual is τ; null if it goes on. */
export function statusAt(
  { tau, z }: Pick<Stepper, "tau" | "z">,
  { tolerance, maxIterations }: Stopping,
  n: number,
  mayHaveEscaped = true,
): Status | null {
  if (tau === 0) return "terminated";
  if (tau <= nearEnd(tolerance) && Math.sqrt(tau) <= tolerance) return "converged";
  if (!(tau < Infinity) || (mayHaveEscaped && hasEscaped(z))) return "diverged";
  return n >= maxIterations ? "limit" : null;
}

/** ‖s*‖ and ‖t‖ of the step before. */
const norms = new Float64Array(2);

function setParameter(cell: Cell, { table, adapt }: Values, n: number): void {
  if (adapt && n > 0) adapt(cell, n, norms);
  else cell.value = table[n % table.length];
}

function setParameters(stepper: Stepper, plan: Plan, n: number): void {
  if (plan.adapts) {
    const { normal, p } = stepper;
    norms.fill(0);
    for (let i = 0; i < normal.length; i++) norms[i < p ? 0 : 1] += normal[i] * normal[i];
    for (let j = 0; j < 2; j++) norms[j] = Math.sqrt(norms[j]);
  }
  setParameter(stepper.gamma, plan.gamma, n);
  setParameter(stepper.mu, plan.mu, n);
  setParameter(stepper.lambda, plan.lambda, n);
}

/** Builds Hₙ at the stepper's z, and tells whether the run ends there. If not, `move` comes next. */
export function beginStep(
  stepper: Stepper,
  plan: Plan,
  n: number,
  mayHaveEscaped = true,
): Status | null {
  if (plan.varies || n === 0) setParameters(stepper, plan, n);
  if (n < plan.picks.length) stepper.cutAt(plan.picks[n]);
  else stepper.cut();
  return statusAt(stepper, plan, n, mayHaveEscaped);
}

/** Steps from the stepper's z to an ending. `visit` sees each step before its move. */
export function iterate(stepper: Stepper, plan: Plan, visit?: (n: number) => void): Ending {
  const isUneventful = !visit && !plan.varies && plan.picks.length === 0;
  stepper.nearEnd = nearEnd(plan.tolerance);
  for (let n = 0; ; n++) {
    const status = beginStep(stepper, plan, n);
    visit?.(n);
    if (status) return { status, iterations: n };
    stepper.move();
    if (isUneventful) n += stepper.coast(plan.maxIterations - n - 1);
  }
}
