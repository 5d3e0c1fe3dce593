// Texts that were once misread or wrongly refused, and texts in each dialect as its programs read them.
import katex from "katex";
import { describe, expect, test } from "vitest";
import { typedSolution } from "../cli/typedAnswer";
import { readDocument } from "../formats/readDocument";
import { attempt } from "../problem/inputError";
import { sampleAndRest } from "../testing/long";
import { expectNear, referenceCases } from "../testing/reference";
import { interpretationOf } from ".";

/** The answer comes from Z, so no step of the run is needed. */
const opened = (text) => attempt(() => readDocument({ text, maxIterations: 0 }));

// A refusal must name its cause. Where it offers readings, `reading` is the one that was meant.
describe("a text means what its writer meant", () => {
  test.each(referenceCases("faults"))(
    "$name",
    ({ text, objective, variables = {}, ...verdict }) => {
      let document = opened(text);
      if (verdict.refusal) {
        expect(document.reason).toContain(verdict.refusal);
        if (verdict.reading === undefined) return;
        document = opened(document.rewordings[verdict.reading].text);
      }
      expect(document.reason).toBeUndefined();
      const result = typedSolution(document, 0);
      expect(result.kuhnTucker.status).toBe(verdict.infeasible ? "empty" : "found");
      if (objective !== undefined) expectNear(result.objective, objective, 1e-6, true);
      for (const [name, value] of Object.entries(variables))
        expectNear(result.variables[name], value, 1e-4, true);
    },
  );
});

// Each value is that of the program named under "by": CVXPY 1.9.2 with Clarabel, HiGHS 1.15.1, GLPK 5.0 or
// lp_solve 5.5.2. CVX and LINDO were not run: their problems were written again for CVXPY, or solved in
// closed form. The files "as … writes it" are those programs' own output, PuLP 3.3.2's among them.
for (const [tag, cases] of sampleAndRest(referenceCases("dialects"), (_, i) => i % 3 === 0))
  describe(`a text means what its own program takes it to mean${tag}`, () => {
    test.each(cases)("$dialect: $name", ({ text, dialect, objective }) => {
      const document = readDocument({ text, maxIterations: 0 });
      const interpretation = interpretationOf(document.problem);
      expect(interpretation.dialect).toBe(dialect);
      expectNear(typedSolution(document, 0).objective, objective, 1e-6, true);
      for (const { tex } of interpretation.terms)
        expect(() => katex.renderToString(tex, { strict: false }), tex).not.toThrow();
    });
  });
