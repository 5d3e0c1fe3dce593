import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { addScaled, dot } from "../math/vector";
import { sourceMapOf, ownObjective } from "../problem/source";
import { primalObjective } from "../solver/objectives";
import { runProblem, stepAt } from "../solver/run";
import { systemOf } from "../methods/system";
import { point, seeded } from "../testing/arbitraries";
import { shortAndLong } from "../testing/long";
import { expectNear } from "../testing/reference";
import { typedProblem } from "../testing/texts";
import { answerAt, interpretationOf, moveTerm, setScaling } from ".";

/** The text as it opens, without scaling, and with each term on its other side. */
function splittings(text) {
  const opened = readDocument({ text, maxIterations: 4000 });
  const moves = interpretationOf(opened.problem)
    .terms.filter(({ movable }) => movable)
    .map(({ id, side }) => moveTerm(id, side === "A" ? "B" : "A")(opened));
  return [opened, setScaling(false)(opened), ...moves].map(
    (document) => readDocument(JSON.parse(JSON.stringify(writeDocument(document)))).problem,
  );
}

function answerOf(problem) {
  const run = runProblem(problem);
  const { a, bStar } = stepAt(run, run.iterations);
  return run.status === "limit" ? null : answerAt(problem, [...a, ...bStar]);
}

for (const [tag, runs] of shortAndLong(10, 40))
  test(`the blocks' objective is the text's, and is infinite just where a constraint fails${tag}`, () => {
    fc.assert(
      fc.property(
        typedProblem,
        fc.array(point(3), { minLength: 6, maxLength: 6 }),
        (typed, points) => {
          for (const problem of splittings(typed.text)) {
            for (const [k, whole] of points.entries()) {
              const x = whole.slice(0, typed.dim).map((entry) => entry / 4 ** k);
              const value = ownObjective(
                sourceMapOf(problem),
                primalObjective(systemOf(problem), x),
              );
              const excess = Math.max(-1, ...typed.excesses(x));
              if (excess > 1e-9) expect(value).toBe(typed.sign * Infinity);
              else if (excess < -1e-9) expectNear(value, typed.objective(x), 1e-9, true);
            }
          }
        },
      ),
      seeded(runs),
    );
  });

test("every splitting and scaling has one solution, and its multipliers make it optimal", () => {
  let [compared, runs] = [0, 0];
  fc.assert(
    fc.property(
      typedProblem,
      fc.array(point(3), { minLength: 8, maxLength: 8 }),
      (typed, steps) => {
        const all = splittings(typed.text).map(answerOf);
        const answers = all.filter(Boolean);
        [compared, runs] = [compared + answers.length, runs + all.length];
        for (const { variables, objective, multipliers } of answers) {
          const x = variables.map(({ value }) => value);
          expectNear(
            x,
            answers[0].variables.map(({ value }) => value),
            1e-4,
            true,
          );
          expectNear(objective, typed.objective(x), 1e-9, true);
          const lambda = multipliers.map(({ value }) => value);
          expect(lambda.every((value) => value >= -1e-7)).toBe(true);
          // x minimises the Lagrangian, and there the constraints add nothing to it.
          const lagrangian = (y) =>
            typed.sign * typed.objective(y) + dot(lambda, typed.excesses(y));
          const slack = 1e-5 * (1 + Math.abs(objective));
          expect(Math.abs(dot(lambda, typed.excesses(x)))).toBeLessThan(slack);
          for (const [k, step] of steps.entries())
            expect(lagrangian(addScaled(x, 3 ** -k, step))).toBeGreaterThan(lagrangian(x) - slack);
        }
      },
    ),
    seeded(20),
  );
  expect(compared).toBeGreaterThan(0.7 * runs);
});
