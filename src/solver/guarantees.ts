// What Propositions 3.2 and 3.5 say of a run, checked against the run itself.
import { EPSILON } from "../math/rounding";
import { distance, norm, type Vec } from "../math/vector";
import { blockTraceAt, numberAt, parameterAt, pointAt, type Run } from "./run";
import type { System } from "../methods/system";

export interface Guarantees {
  /** The first step whose half-space leaves out a known point of Z. */
  firstExclusion: number | null;
  /** The first step that moves away from the watched point, and the distances before and after. */
  firstRetreat: { n: number; from: number; to: number } | null;
  /** Σ λₙ(2 − λₙ)Δₙ², its bound dist(z₀, Z)², and whether any term was 0 or less by its λ. */
  series: { sum: number; bound: number; vacuous: boolean };
  /** The least θₙ/λₙ of the algorithm's own steps, and α of (3.25) with its ε. */
  stepBound: { least: number; alpha: number; epsilon: number; holds: boolean } | null;
  /** Whether some step had an old graph point. (3.25) is then not claimed, and there is no `stepBound`. */
  hasStalePoints: boolean;
}

/** A generous count of the roundings in one step, so that no check fails by rounding alone. */
const ROUNDINGS = 1e3;

/** (3.25). It also holds where each block has a step of its own in [ε, 1/ε]. */
export const alphaBound = (epsilon: number, normL: number): number =>
  epsilon / (1 + normL ** 2 + 2 * (1 - epsilon ** 2) * Math.max(1, normL ** 2));

/** `dataSize` is the largest number in the operators, which a resolvent rounds to even near the origin. */
export function checkGuarantees(
  { normL }: System,
  run: Run,
  pointsOfZ: readonly Vec[],
  watched: Vec,
  nearestToStart: Vec,
  dataSize = 0,
): Guarantees {
  const { data, stride, dim, p } = run;
  let firstExclusion: Guarantees["firstExclusion"] = null;
  let firstRetreat: Guarantees["firstRetreat"] = null;
  const series = { sum: 0, bound: distance(pointAt(run, 0), nearestToStart) ** 2, vacuous: false };
  // With L = Id and γ = μ = 1 the bound is attained, so the verdict must allow for rounding.
  let [least, leastAllowing, epsilon] = [Infinity, Infinity, 1];
  let hasStalePoints = false;
  const stepNames = run.parameters.filter((name) => name !== "lambda");
  const sizes = pointsOfZ.map(norm);
  let z = pointAt(run, 0);
  for (let n = 0; n < run.iterations; n++) {
    const [tau, excess] = [numberAt(run, n, "tau"), Math.max(0, numberAt(run, n, "excess"))];
    const lambda = parameterAt(run, n, "lambda");
    const trace = blockTraceAt(run, n);
    // An old point has the rounding of the step that found it.
    const steps = [
      ...stepNames.map((name) => parameterAt(run, n, name)),
      ...(trace?.stepSizes.filter(Boolean) ?? []),
    ];
    const [shortest, longest] = [Math.min(...steps), Math.max(...steps)];
    const sigma = Math.sqrt(tau);
    const rounding =
      ROUNDINGS * EPSILON * (1 + normL) ** 2 * Math.max(longest, 1 / shortest, longest / shortest);
    const size = 1 + dataSize + norm(z);
    for (let j = 0; j < pointsOfZ.length && firstExclusion === null; j++) {
      let [outside, squared] = [0, 0];
      for (let i = 0, at = n * stride; i < dim; i++, at++) {
        const offset = pointsOfZ[j][i] - data[at + (i < p ? dim : 2 * dim)];
        outside += offset * data[at + 3 * dim];
        squared += offset * offset;
      }
      if (outside > rounding * (size + sizes[j]) * (sigma + Math.sqrt(squared))) firstExclusion = n;
    }
    const next = pointAt(run, n + 1);
    const [from, to] = [distance(z, watched), distance(next, watched)];
    if (to > from + rounding * size * (1 + excess / tau)) firstRetreat ??= { n, from, to };
    z = next;
    series.sum += (lambda * (2 - lambda) * excess * excess) / tau;
    series.vacuous ||= lambda >= 2;
    if (run.picked[n]) continue;
    hasStalePoints ||= !!trace?.readFrom.some((from) => from < n);
    epsilon = Math.min(epsilon, shortest, 1 / longest);
    // Proposition 3.5 also asks for λ in [ε, 2 − ε]. From 2 on no ε gives that, and θ/λ is free of λ.
    if (lambda < 2) epsilon = Math.min(epsilon, lambda, 2 - lambda);
    if (sigma <= rounding * size) continue;
    least = Math.min(least, excess / tau);
    leastAllowing = Math.min(
      leastAllowing,
      (excess / tau) * (1 + rounding + (rounding * size) / sigma),
    );
  }
  const alpha = alphaBound(epsilon, normL);
  return {
    firstExclusion,
    firstRetreat,
    series,
    hasStalePoints,
    stepBound:
      least < Infinity && !hasStalePoints
        ? { least, epsilon, alpha, holds: leastAllowing >= alpha }
        : null,
  };
}
