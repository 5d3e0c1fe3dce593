// What is known of a run with blocks that take turns, steps of their own, or memory.
import { blocksLeftOut } from "../methods/blocks/activation";
import { STEP_OF_SIDE } from "../problem/blockSettings";
import type { Problem } from "../problem/problem";
import { brokenHypothesis } from "../problem/schedule";

/** The hypotheses of the convergence theorem that a run of the paper's method breaks. */
export function brokenHypotheses(problem: Problem): string[] {
  const { A, B, activation, blockSteps, maxIterations } = problem;
  const ofSteps = (["A", "B"] as const).flatMap((side) => {
    const name = STEP_OF_SIDE[side];
    const own = blockSteps?.[name];
    return (own ?? [problem[name]]).map((schedule, j) => {
      const broken = brokenHypothesis(name, schedule, maxIterations);
      return broken && own ? `for ${side}${j + 1}, ${broken}` : broken;
    });
  });
  const leftOut = activation ? blocksLeftOut(activation, A.length, A.length + B.length) : [];
  return [
    ...ofSteps,
    brokenHypothesis("lambda", problem.lambda, maxIterations),
    leftOut.length > 0 &&
      `every block must keep being refreshed, and the order leaves out ${leftOut.join(", ")}`,
  ].flatMap((broken) => broken || []);
}

/** Whose result each setting is, and what it does to the paper's guarantees. */
export function variantNotes({ blockSteps, activation, memory }: Problem): string[] {
  return [
    activation &&
      "Blocks that take turns or read an old iterate follow Combettes and Eckstein (2018). Old graph points still give a half-space that holds Z, but not the bound α of (3.25).",
    blockSteps &&
      !activation &&
      "A step for each block follows Combettes and Eckstein (2018). The ε of (3.25) then bounds every block's step.",
    memory &&
      "Memory is Fejér Lab's own extension, and is not in the paper. The remembered half-spaces all hold Z, and no step is shorter than the paper's.",
  ].flatMap((note) => note || []);
}

/** What must follow a citation of the paper, so that it is not credited with a variant. */
export const variantCredit = ({ blockSteps, activation, memory }: Problem): string =>
  (activation || blockSteps ? " Its blocks follow Combettes and Eckstein (2018)." : "") +
  (memory ? " Memory is Fejér Lab's own extension." : "");
