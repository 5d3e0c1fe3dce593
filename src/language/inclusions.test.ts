// Texts in the notation of monotone operators. They are model-written, and each value is worked by hand.
import katex from "katex";
import { describe, expect, test } from "vitest";
import { typedSolution } from "../cli/typedAnswer";
import { readDocument } from "../formats/readDocument";
import { attempt } from "../problem/inputError";
import { sampleAndRest } from "../testing/long";
import { expectNear, referenceCases } from "../testing/reference";
import { interpretationOf, moveTerm, setNumber } from ".";

const opened = (text) => readDocument({ text, maxIterations: 0 });

for (const [tag, cases] of sampleAndRest(referenceCases("inclusions"), (_, i) => i % 4 === 0))
  describe(`operator notation${tag}`, () => {
    test.each(cases)("$text", ({ text, variables, objective, sides, L, refusal }) => {
      if (refusal) return expect(attempt(() => opened(text)).reason).toMatch(refusal);
      const document = opened(text);
      const result = typedSolution(document, 0);
      expect(Object.keys(result.variables).sort()).toEqual(Object.keys(variables).sort());
      for (const [name, value] of Object.entries(variables))
        expectNear(result.variables[name], value, 1e-5, true);
      if (objective !== undefined) expectNear(result.objective, objective, 1e-6, true);
      const { terms } = interpretationOf(document.problem);
      const placed = terms.flatMap(({ role, side }) => (role === "linear" ? [] : side));
      if (sides) expect(placed.join("")).toBe(sides);
      if (L) expect(document.problem.L).toEqual(L);
      for (const { tex, workedTex } of terms)
        expect(() => katex.renderToString(tex + workedTex, { strict: false })).not.toThrow();
    });
  });

test("a stated splitting is neither scaled nor moved, and follows its numbers", () => {
  const document = opened("t = 1000\nA = N_[0,1]\nB = t Id - 4\nL = 50\nsolve 0 in Ax + L*BLx");
  const { terms } = interpretationOf(document.problem);
  expect(terms.map(({ movable }) => movable)).toEqual([false, false]);
  expect(terms[0].workedTex).toBe("N_{[0, 1]} x");
  expect(moveTerm(terms[0].id, "B")(document)).toBe(document);
  expect(setNumber("t", 2000)(document).problem).toMatchObject({
    A: [{ operator: { kind: "normalCone", set: { lower: [0], upper: [1] } }, shift: [0] }],
    B: [{ operator: { kind: "affine", matrix: [[2000]], offset: [-4] }, shift: [0] }],
    L: [[50]],
  });
});

test("a solution is unique though its auxiliary variable is not", () => {
  const isUnique = (text) => typedSolution(opened(text), 0).kuhnTucker.unique.x;
  expect(isUnique("solve 0 in x - 3 + (∂|·| □ ∂|·|)(x)")).toBe(true);
  expect(isUnique("solve 0 in (∂|·| □ ∂|·|)(x) - 1")).toBe(false);
});
