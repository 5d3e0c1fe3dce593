// Searches a method's constant steps, within its bound, for the least steady median over the
// spread of starts. Every method gets the same search: a grid over all allowed steps, then closer looks at the best.
import { significant } from "../math/rounding";
import { clamp, range, sum } from "../math/vector";
import { LIMITS } from "../problem/limits";
import { SPREAD_SIZE, type MethodName } from "../problem/mapView";
import type { Parameter, Problem } from "../problem/problem";
import { succeeded } from "../methods/driver";
import { conditionOf, parametersOf, type Steps } from "./methods";
import { sortedBy, spreadOf } from "./spread";
import { systemOf } from "../methods/system";
import { trialOf, type Outcome } from "./trial";

/** Half a decade for γ and μ. */
const SPACING: Steps = { gamma: 0.5, mu: 0.5, lambda: 0.4 };
const FIRST_LAMBDAS = [1, 1.6];
const LEAST_LAMBDA = 0.05;
/** How many of the best get a closer look, how many times, and how much closer each time. */
const CLOSER = { kept: 3, rounds: 10, factor: 0.65 };
/** A strict bound is approached to this share, which still holds after rounding to `DIGITS`. */
const MARGIN = 0.985;
const DIGITS = 3;
/** The slowest start may take this many times the median. Steps past that suit five starts by luck. */
const STEADY = 3;

interface Candidate {
  steps: Steps;
  median: number;
  /** What is minimised. */
  score: number;
  /** Breaks ties. */
  mean: number;
}

/** Every way to take one value for each name. */
const combinations = (names: readonly Parameter[], values: (name: Parameter) => number[]) =>
  names.reduce<Partial<Steps>[]>(
    (partial, name) =>
      partial.flatMap((steps) => values(name).map((value) => ({ ...steps, [name]: value }))),
    [{}],
  );

/** From the middle outward: a good run early on lets the later ones be cut short. */
function firstGrid(names: readonly Parameter[]): Partial<Steps>[] {
  const reach = Math.round(Math.log10(LIMITS.greatestStep) / SPACING.gamma);
  const powers = range(2 * reach + 1, -reach).map((i) => 10 ** (i * SPACING.gamma));
  return sortedBy(
    combinations(names, (name) => (name === "lambda" ? FIRST_LAMBDAS : powers)),
    ({ gamma = 1, mu = 1 }) => Math.hypot(Math.log(gamma), Math.log(mu)),
  );
}

const neighbours = (names: readonly Parameter[], steps: Steps, share: number) =>
  combinations(names, (name) =>
    [-1, 0, 1].map((way) => {
      const move = way * share * SPACING[name];
      return name === "lambda" ? steps[name] + move : steps[name] * 10 ** move;
    }),
  );

/** Pulled back onto the bound if past it. The best steps are often right there. */
function admissible(method: MethodName, wanted: Partial<Steps>, normL: number): Steps {
  const steps = { gamma: 1, mu: 1, lambda: 1, ...wanted };
  const { of, value, limit, relation } = conditionOf(method, steps, normL);
  const shrink = Math.min(1, ((relation === "<" ? MARGIN : 1) * limit) / value) ** (1 / of.length);
  const tidy = (name: Parameter, least: number) =>
    significant(
      clamp(steps[name] * (of.includes(name) ? shrink : 1), least, LIMITS.greatestStep),
      DIGITS,
    );
  return {
    gamma: tidy("gamma", LIMITS.leastStep),
    mu: tidy("mu", LIMITS.leastStep),
    lambda: tidy("lambda", LEAST_LAMBDA),
  };
}

/** A run that is cut short counts the steps that it would need at its rate, so the search has a slope. */
function costOf(outcome: Outcome, tolerance: number): number {
  const { iterations, rate, residual } = outcome;
  if (succeeded(outcome)) return iterations;
  const wanted = Math.max(tolerance, Number.MIN_VALUE);
  return rate < 1 ? iterations + 1 + Math.log(wanted / residual) / Math.log(rate) : Infinity;
}

/** The median, unless the slowest start says more. Steps that fail from some start rank after all others. */
const scoreOf = (median: number, slowest: number, limit: number) =>
  slowest > limit ? limit + median : Math.max(median, slowest / STEADY);

/** Yields the share that is done after each run. Returns null if no median is within the limit. */
export function* tune(
  problem: Problem,
  method: MethodName,
  present: Partial<Steps> = {},
): Generator<number, Steps | null, void> {
  const { tolerance, maxIterations: limit } = problem;
  const [names, trial, { normL }] = [
    parametersOf(method),
    trialOf(problem, method),
    systemOf(problem),
  ];
  const grid = [present, ...firstGrid(names)];
  const total = grid.length + CLOSER.rounds * CLOSER.kept * 3 ** names.length;
  const tried = new Set<string>();
  let best: Candidate[] = [];
  let done = 0;

  function* consider(wanted: Partial<Steps>) {
    const steps = admissible(method, wanted, normL);
    const key = JSON.stringify(steps);
    done++;
    if (tried.has(key) || !conditionOf(method, steps, normL).holds) return;
    tried.add(key);
    const bar = best[CLOSER.kept - 1]?.score ?? Infinity;
    const maxIterations = Math.min(limit, Math.ceil(STEADY * bar));
    const costs: number[] = [];
    // The least that they can still come to, and after the last start what they are.
    let [median, score] = [0, 0];
    for (const start of spreadOf(problem)) {
      costs.push(costOf(trial({ ...steps, start }, { tolerance, maxIterations }, true), tolerance));
      yield done / total;
      median = sortedBy(costs, (cost) => -cost)[SPREAD_SIZE >> 1] ?? 0;
      score = scoreOf(median, Math.max(...costs), limit);
      if (median === Infinity || score > bar) return;
    }
    const byMean = sortedBy(
      [...best, { steps, median, score, mean: sum(costs) / SPREAD_SIZE }],
      ({ mean }) => mean,
    );
    best = sortedBy(byMean, (candidate) => candidate.score).slice(0, CLOSER.kept);
  }

  for (const steps of grid) yield* consider(steps);
  for (const round of range(CLOSER.rounds, 1))
    for (const { steps } of best)
      for (const near of neighbours(names, steps, CLOSER.factor ** round)) yield* consider(near);
  return best[0]?.median <= limit ? best[0].steps : null;
}
