import { unrolledCut } from "virtual:unrolled-cuts";
import { significant } from "../math/rounding";
import type { Vec } from "../math/vector";
import type { View } from "../problem/document";
import { startPoint, type Parameter, type Problem } from "../problem/problem";
import { iterate, planOf, STATUSES, type Ending } from "./iterate";
import { Stepper } from "./stepper";
import { systemOf } from "./system";

export type MapKind = View["map"];

export const MAP_SIZE = 128;

/**
 * Log-spaced from 0.01 to 100 inclusive. Engines differ in the last bit of a power, and some runs
 * are chaotic enough to show it, so the value is rounded: then every engine gives the same map.
 */
const stepOnGrid = (index: number, size: number): number =>
  significant(10 ** (-2 + (4 * index) / (size - 1)), 12);
/** Evenly spaced inside ]0, 2[. */
const lambdaOnGrid = (index: number, size: number): number => (2 * index + 1) / size;

/** Cell `column · size + row` has γ by its column, and μ or λ by its row. */
export function cellParameters(
  kind: MapKind,
  cell: number,
  size: number,
): Partial<Record<Parameter, number>> & { gamma: number; mu: number } {
  const gamma = stepOnGrid(Math.floor(cell / size), size);
  const row = cell % size;
  return kind === "gammaMu"
    ? { gamma, mu: stepOnGrid(row, size) }
    : { gamma, mu: gamma, lambda: lambdaOnGrid(row, size) };
}

/** Runs the problem for one cell after another, on one set of buffers. */
export function sweeper(problem: Problem, kind: MapKind, size: number): (cell: number) => Ending {
  const system = systemOf(problem);
  const stepper = new Stepper(system, unrolledCut(system.p, system.q));
  const plan = planOf({ ...problem, ...cellParameters(kind, 0, size) });
  const start: Vec = startPoint(problem);
  return (cell) => {
    const { gamma, mu, lambda } = cellParameters(kind, cell, size);
    plan.gamma.table[0] = gamma;
    plan.mu.table[0] = mu;
    if (lambda !== undefined) plan.lambda.table[0] = lambda;
    stepper.z.set(start);
    return iterate(stepper, plan);
  };
}

/** An ending as one number, to cross between threads. */
export const packEnding = ({ status, iterations }: Ending): number =>
  iterations * STATUSES.length + STATUSES.indexOf(status);

export const unpackEnding = (packed: number): Ending => ({
  status: STATUSES[packed % STATUSES.length],
  iterations: Math.floor(packed / STATUSES.length),
});
