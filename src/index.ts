// The library. Its declarations are made from this file and library/types.ts alone.
import { checkOptions, readProblem } from "./library/readProblem";
import { runToEnd } from "./library/run";
import { stepsOf } from "./library/steps";
import type {
  Problem,
  Solution,
  Step,
  StepOptions,
  TextProblem,
  TextSolution,
} from "./library/types";

export * from "./library/types";

/**
 * Runs the iteration to its end. `problem` is a text such as "min |x| + (x - 3)^2", a problem
 * file's object, or such an object with your own blocks and L.
 */
export function solve(problem: string | TextProblem): TextSolution;
export function solve(problem: string | Problem): Solution;
export function solve(problem: string | Problem, options?: unknown): Solution {
  checkOptions(options, []);
  return runToEnd(readProblem(problem));
}

/** Yields steps 0, 1, … of the run that `solve` makes, each when it is asked for, and returns its result. */
export function steps(
  problem: string | Problem,
  options: StepOptions = {},
): Generator<Step, Solution, unknown> {
  checkOptions(options, ["reuse"]);
  return stepsOf(readProblem(problem), options);
}
