// A run's ending and its last point, in words.
import { count, counted, tuple } from "../math/numerals";
import type { Ending } from "../methods/driver";
import type { Step } from "./run";

/** An entry within this many residuals of 0 is taken for 0, but never one that four digits show. */
const ZERO = { residuals: 30, atMost: 1e-6, atLeast: 1e-14 };

/** A step's (a, b*). It is an answer only if the run succeeded and Z is not empty. */
export function answerText({ a, bStar, sigma }: Step, digits = 4): { x: string; v: string } {
  const noise = Math.min(ZERO.residuals * sigma, ZERO.atMost) + ZERO.atLeast;
  const [x, v] = [a, bStar].map((part) =>
    tuple(
      part.map((entry) => (Math.abs(entry) < noise ? 0 : entry)),
      digits,
    ),
  );
  return { x, v };
}

/** How a run ended, as a phrase for the page. It does not say that more steps would help: a run may cycle. */
export function describeEnding({ status, iterations }: Ending): string {
  const steps = counted(iterations, "step");
  if (status === "terminated") return `terminated exactly after ${steps}`;
  if (status === "converged") return `converged in ${steps}`;
  if (status === "diverged") return `diverged after ${steps}`;
  if (status === "failed") return `could not take step ${count(iterations)}`;
  return `did not converge in ${steps}`;
}

/** The same in the summary's released words. They also fit a run that has nothing to reach. */
export function describeStop({ status, iterations }: Ending): string {
  if (status === "limit") return `stopped at the limit of ${count(iterations)}`;
  return describeEnding({ status, iterations }).replace("step", "iteration");
}
