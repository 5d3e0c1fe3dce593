// Nested terms: their answers, their blocks, their refusals and their trees.
import katex from "katex";
import { describe, expect, test } from "vitest";
import { typedSolution } from "../cli/typedAnswer";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { attempt } from "../problem/inputError";
import { sampleAndRest } from "../testing/long";
import { expectNear, referenceCases } from "../testing/reference";
import { interpretationOf } from ".";

const opened = (text) => readDocument({ text, maxIterations: 0 });
const solved = (text) => typedSolution(opened(text), 0);

// The optima of nested.jsonl are those of CVXPY 1.9.2 with Clarabel. nested.py beside it makes the file.
const CASES = [...referenceCases("courses"), ...referenceCases("nested")];
for (const [tag, cases] of sampleAndRest(CASES, (_, i) => i % 8 === 0))
  test.each(cases)(`$name has its optimum${tag}`, ({ text, program, objective, coordinates }) => {
    for (const written of program ? [text, program] : [text]) {
      const document = readDocument(writeDocument(opened(written)));
      const result = typedSolution(document, 0);
      expect(result.kuhnTucker.status).toBe("found");
      expectNear(result.objective, objective, 1e-6, true);
      if (coordinates) expect(result.x).toHaveLength(coordinates);
      for (const { tree } of interpretationOf(document.problem).terms)
        expect(() => katex.renderToString(tree?.tex ?? "", { strict: false })).not.toThrow();
    }
  });

test.each([
  ["max (sqrt(x) + sqrt(y))^2 s.t. 2x + y <= 6", 9],
  ["min u log u - u log v s.t. u = 3, v <= 2", 3 * Math.log(1.5)],
  ["max x log(1 + y/x) s.t. x + y <= 2", 2 / Math.E],
  ["min (x + 2)^2 + (y - 1)^2 + kl_div(x + 2y + 2, x + 1)", 3.25],
  ["min x^2/y + y + x", 0],
  ["min x^3/y^2 + y, x >= 1", 3 / 2 ** (2 / 3)],
  ["min over x, y max over z: (|x - 1| + |y|)^2 + x z - z^2", 0.2],
  ["X in R^(2x2)\nmin ||X||_F s.t. X >= [2 4; 1 2]", 5],
  ["X in R^(2x2)\nmin norm(X, 'fro') s.t. X >= [2 4; 1 2]", 5],
])("%j has the value %d", (text, value) => expectNear(solved(text).objective, value, 1e-9));

test.each([
  ["min x + y\nc: x^2 + |y| <= 1", 1],
  ["min y\nc: 2x^2 + 2|y| <= 2", 0.5],
  ["min x + 4y\nc: xy >= 4\nx, y >= 0", 1],
  ["min x + y\nc: 4/x + 9/y <= 1", 25],
])("the constraint of %j has the one multiplier %d", (text, value) =>
  expectNear(solved(text).multipliers.c, value, 1e-9, true),
);

test("a matrix norm with more pieces than there are coordinates is one block", () => {
  const document = readDocument({ text: "X in R^(3x3)\nmin ||X||_1 s.t. X >= 1" });
  expectNear(typedSolution(document, 0).objective, 3, 1e-6);
});

test("a flat minimum beside a kink is a point, given with its error", () => {
  const { kuhnTucker, variables } = solved("min (y-4)^4 + 2|3x - 3y - 1| - 2x + 2y");
  expect([kuhnTucker.status, kuhnTucker.dimension]).toEqual(["found", 0]);
  expectNear([variables.x, variables.y], [13 / 3, 4], 1e-4);
});

describe("a refusal marks the smallest part that fails, and names the rule", () => {
  test.each([
    ["max x^0.7 y^0.7", "x^0.7 y^0.7", /halfway.*exponents sum to at most 1.*1\.4/],
    ["min 3 + max(x, sqrt(x^2 + y))", "sqrt(x^2 + y)", /halfway.*root is concave and increasing/],
    ["min exp(x^2 - y^2)", "y^2", /halfway.*each part of this sum must be convex/],
    ["min x\n(x^2 + y^2 - 1)^2 + |x| <= 1", "(x^2 + y^2 - 1)^2", /holds at.*may be negative/],
    ["min x^3/y^2", "x^3/y^2", /between \(x, y\) = \(.?\d, \d\) and \(x, y\) = \(.?\d, \d\)/],
    ["min x\n|x| + y^2 <= -1", "|x| + y^2 <= -1", /no point meets/],
    ["X in R^(2x2)\nmin ||X||_2", "||X||_2", /spectral norm/],
  ])("%j", (text, part, cause) => {
    const { span, reason } = attempt(() => opened(text));
    expect(text.slice(span.from, span.to)).toBe(part);
    expect(reason).toMatch(cause);
  });
});

test("a term unfolds into parts that are marked", () => {
  const [{ tree }] = interpretationOf(opened("min exp(x^2 - sqrt(y))").problem).terms;
  const marks = ({ curvature, parts }) => [curvature, ...parts.map(marks)];
  const [square, root] = [0, 1].map(() => ["convex", ["affine"]]);
  expect(marks(tree)).toEqual(["convex", ["convex", square, root]]);
  expect(interpretationOf(opened("max min(log(x), y)").problem).terms[0].tree.curvature).toBe(
    "concave",
  );
});
