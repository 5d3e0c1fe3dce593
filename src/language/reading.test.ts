import fc from "fast-check";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { typedSolution, typedSummary } from "../cli/typedAnswer";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { attempt, InputError, TextError } from "../problem/inputError";
import { runProblem, stepAt } from "../solver/run";
import { seeded } from "../testing/arbitraries";
import { sampleAndRest } from "../testing/long";
import { expectNear, referenceCases } from "../testing/reference";
import { answerAt, highlights, interpretationOf, STARTERS } from ".";
import { matrixReadings } from "./matrixText";

const [TYPED, PHRASINGS] = ["typed", "phrasings"].map(referenceCases);
const refusalOf = (text) => attempt(() => readDocument({ text }));

/** Null where the run does not converge. */
function answerOfRun(problem) {
  const run = runProblem(problem);
  const { a, bStar } = stepAt(run, run.iterations);
  return run.status === "limit" ? null : answerAt(problem, [...a, ...bStar]);
}

describe("the reference cases", () => {
  test.each(TYPED)("$name", ({ text, objective, variables = {}, kuhnTucker, refusedAtLine }) => {
    if (refusedAtLine) return expect(refusalOf(text).line).toBe(refusedAtLine);
    const result = typedSolution(readDocument({ text }), 0);
    expect(result.kuhnTucker.status).toBe(kuhnTucker ?? "found");
    expect(result.status === "limit").toBe(kuhnTucker === "empty");
    if (objective !== undefined) expectNear(result.objective, objective, 1e-6, true);
    for (const [name, value] of Object.entries(variables))
      expectNear(result.variables[name], value, 1e-4, true);
  });
});

describe("other ways of writing", () => {
  // The optimal values were worked out in closed form, apart from the product.
  for (const [tag, cases] of sampleAndRest(PHRASINGS, (_, i) => i % 4 === 0))
    test.each(cases)(`$text${tag}`, ({ text, objective }) => {
      const document = readDocument({ text });
      const found = answerOfRun(document.problem) ?? typedSolution(document, 0);
      expectNear(found.objective, objective, 1e-6, true);
      for (const { tex } of interpretationOf(document.problem).terms)
        expect(() => katex.renderToString(tex, { strict: false })).not.toThrow();
    });

  test.each([
    ["solve x^3 + x = 10", [2]],
    ["solve x + y = 3, x - y = 1", [2, 1]],
    ["A = [1 2; 3 1]\nb = (1, 2)\nsolve Ax = b", [0.6, 0.2]],
    ["solve 0 ∈ x - 3 + ∂|x|", [2]],
    ["solve 0 in x + sign(x) - 0.5", [0]],
    ["solve 0 in x + sin(x) - 1 - pi/2", [Math.PI / 2]],
    ["solve (1, 2) in (x + y, y - x)", [-0.5, 1.5]],
    ["find x such that 0 in x - 1 + ∂(x^4)", [0.5]],
    ["M = [1 -2; 2 1]\nq = (-1, -3)\nsolve 0 in Mx + q + 0.5 ∂||x||_1, x >= 0", [1.1, 0.3]],
  ])("%j", (text, x) =>
    expectNear(
      answerOfRun(readDocument({ text }).problem).variables.map(({ value }) => value),
      x,
      1e-6,
    ),
  );

  test.each([
    ["t = 2\nmin |slope t - 1|", String.raw`\mathit{slope}\;t`],
    ["t = 2\nmin |t slope - 1|", String.raw`t\;\mathit{slope}`],
    ["t = 2\nmin |größe t - 1|", String.raw`\textit{größe}\;t`],
    ["t = 2\nmin |rate1 t - 1|", String.raw`\mathit{rate}_{1}\;t`],
    ["min |2 slope - 1|", String.raw`2\,\mathit{slope}`],
  ])("a word in a product is set off from its neighbour: %j", (text, tex) =>
    expect(interpretationOf(readDocument({ text }).problem).terms[0].tex).toContain(tex),
  );

  test.each(STARTERS)("the starter “$name” converges, and not at once", ({ text }) => {
    const { status, iterations } = runProblem(readDocument({ text }).problem);
    expect([status, iterations > 2]).toEqual(["converged", true]);
  });
});

describe("a bracket after a constraint", () => {
  const solved = (text) => typedSolution(readDocument({ text }), 0);

  test.each(["C1", "c_1", "a", "ii", "demand", "2"])("(%s) is its label", (label) => {
    for (const after of ["\n", ", ", "; "]) {
      const { objective, multipliers } = solved(
        `min 3x + 2y s.t. x + y >= 4  (${label})${after}x, y >= 0`,
      );
      expectNear([objective, multipliers[label]], [8, 2], 1e-9);
    }
  });

  test.each([
    ["min x + y s.t. y >= 1, x >= 2 (y)", 3],
    ["k = 3\nmin x s.t. x >= 2 (k), x <= 9", 6],
    ["b = (3, 4)\nmin x s.t. x >= 2 (b2)", 8],
    ["min x s.t. x >= 2 (pi)", 2 * Math.PI],
    ["min x s.t. x >= max(2 (3), 1)", 6],
  ])("is a factor in %j", (text, value) => expectNear(solved(text).objective, value, 1e-9));
});

test.each([
  ["min c'x s.t. Ax <= b, x >= 0\nA = [1 1; 1 3]\nb = [4; 6]\nc = [-3; -2]", -12, "A, b, c"],
  ["max p x - x^2\np = 4", 4, "p"],
  ["min (x - 3)^2 + lambda |x|\nlambda = 1", 2.75, "lambda"],
  ["min a x^2 + b x\nx >= -5\na = 1, b = 2a", -1, "a, b"],
])("data below the problem are data where they cannot be variables: %j", (text, value, names) => {
  const document = readDocument({ text });
  expectNear(typedSolution(document, 0).objective, value, 1e-9);
  expect(typedSummary(document, 0)).toContain(`Taken as data, not as variables: ${names}.`);
});

test.each([
  ["x <= 10", { x: 4, y: 0 }],
  ["x <= 10\n y free", { x: 10, y: -6 }],
  ["-1 <= y <= 5", { x: 5, y: -1 }],
  ["y >= -2\n x <= 3", { x: 3, y: 1 }],
])("in an LP file a variable is at least 0 but for its bounds: %j", (bounds, variables) => {
  const text = `Minimize\n obj: 2 x + 3 y\nSubject To\n c1: x + y >= 4\nBounds\n ${bounds}\nEnd\n`;
  for (const file of [text, text.replaceAll("\n", "\r\n")])
    expect(typedSolution(readDocument({ text: file }), 0).variables).toEqual(variables);
});

test.each([
  ["maximize sqrt(x) - x", 0.25],
  ["maximize 2sqrt(x) - 2x", 0.5],
])("a pole near the solution does not spoil the scale: %s", (text, value) =>
  expectNear(answerOfRun(readDocument({ text }).problem).objective, value, 1e-6),
);

test("between vectors, ⪰ compares entries", () =>
  expect(
    typedSolution(readDocument({ text: "x in R^2\nmin sum(x) s.t. x ⪰ [1, 2]" }), 0).objective,
  ).toBe(3));

describe("a refusal has the line, the span and the cause", () => {
  test.each([
    ["min y^2 +\n x^3", 2, "x^3", /not convex.*halfway between/],
    ["max x^2", 1, "x^2", /not concave: it curves up along the direction x = 1/],
    ["min x^2 + 3xy + y^2", 1, "x^2 + 3xy + y^2", /direction \(x, y\) = \(1, −1\)/],
    ["min x\nx^2 >= 1", 2, "x^2 >= 1", /not convex: it holds at .* but not halfway/],
    [
      "min x\n(x - 50)^2 + (y - 30)^2 >= 1",
      2,
      "(x - 50)^2 + (y - 30)^2 >= 1",
      /not convex: it holds at/,
    ],
    ["min x\n||(x, y)|| >= 1e-4", 2, "||(x, y)|| >= 1e-4", /not convex: it holds at/],
    ["min \\hat{x}", 1, "\\hat", /not a command/],
    ["min e^2x - 4x", 1, "2x", /brackets round the exponent/],
    ["min 1/x, x <= -1", 1, "1/x", /not convex/],
    ["min x + y\nxy >= 1", 2, "xy >= 1", /not convex: it holds at/],
    ["solve 0 in (y, x)", 1, "(y, x)", /not monotone.*\(1, −1\)/],
    ["solve 0 in x^2", 1, "x^2", /not monotone: from x = /],
    ["min over x max over y: xy + y^2", 1, "xy + y^2", /maximiser it is not concave/],
    ["min over x max over y: xy\nx + y <= 1", 2, "x + y <= 1", /binds both/],
    [
      "variable X(2,2) symmetric\nmin X(1,2)^2",
      1,
      "symmetric",
      /attribute “symmetric” is not read/,
    ],
    ["x = cp.Variable(2, nonpos=True)\nmin ||x||", 1, "nonpos", /attribute “nonpos” is not read/],
    ["X in R^(2x2)\nmin X(1,1)\nX ⪰ 0", 3, "X ⪰ 0", /semidefinite/],
    ["cvx_begin sdp\nvariable X(2,2)\nmin X(1,1)\nX >= 0", 4, "X >= 0", /semidefinite/],
    ["A =\n\n 1 2\n 3 -4\nmin ||A x||", 3, "2", /goes in brackets/],
    ["min foo(x) + x^2", 1, "foo", /not a function/],
    ["max x\nmoney: x <= 15 +\nstorage: 2x <= 4", 2, "+", /must follow “\+”.*label “storage”/],
    ["max x -\n\nfield 2: x <= 4", 1, "-", /must follow “-”.*label “field 2”/],
    ["max x\nx <=\nland use: x <= 4", 2, "<=", /must follow “<=”.*label “land use”/],
    ["min x^2\nx + 1", 2, "x + 1", /not a constraint/],
    ["min (x + 1\nx >= 0", 1, "(", /closing “\)”/],
    ["max 5 % x\nx <= 1", 1, "5 %", /0\.05/],
    ["min x^2\nx <= 4,100x <= 3", 2, "4,100", /thousands/],
    ["min x^2 s.t. x in {0, 1}", 1, "x in {", /whole numbers/],
    ["min ||x||^2, sum(x) = 1", 1, "sum(x)", /x in R\^3/],
    ["x in R^2\nmin x3^2", 2, "x3", /there is no x3/],
    ["a = b\nb = a\nmin a x", 2, "a", /defined by itself/],
    ["min x^2\nx >= 1e12", 2, "x >= 1e12", /past the limit of 1e9/],
    ["x in R^24\nmin ||x||", 1, "x", /from 1 to 23/],
    ["x in R^13\nmin ||x|| + ||x - 1||", 2, "||x - 1||", /26 coordinates.*limit is 24/],
  ])("%j", (text, line, part, cause) => {
    const { span, ...refusal } = refusalOf(text);
    expect(refusal).toMatchObject({ line, reason: expect.stringMatching(cause) });
    expect(text.slice(span.from, span.to)).toBe(part);
  });

  test.each([
    ["min " + "x + ".repeat(3000) + "x", /10,000 characters/],
    ["min " + "(".repeat(4000) + "x" + ")".repeat(4000), /100 levels/],
    ["min " + "x+".repeat(4000) + "x", /1000 operations/],
    ["min x\n" + "x,".repeat(4000) + "x <= 1", /100 constraints/],
    ["min sum_{i=1}^{999} sum_{j=1}^{999} x", /too much work/],
    [
      "a0 = x^4\n" +
        Array.from({ length: 60 }, (_, i) => `a${i + 1} = a${i} * a${i}\n`).join("") +
        "min a60",
      /too large/,
    ],
  ])("past a limit: %#", (text, cause) => expect(refusalOf(text).reason).toMatch(cause));
});

test("damaged texts and pastes are read or refused, and what is read can be written and read again @long", () => {
  const pieces = (text) => text.match(/\\?\p{L}+|\d+|[^]/gu);
  const texts = [...TYPED, ...PHRASINGS, ...referenceCases("pastes")].map(({ text }) => text);
  const damage = fc.tuple(
    fc.nat(200),
    fc.nat(2),
    fc.constantFrom("", "1e308", "__proto__", ...new Set(texts.flatMap(pieces))),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...texts),
      fc.array(damage, { minLength: 1, maxLength: 3 }),
      (sound, damages) => {
        const text = damages
          .reduce(
            (parts, [at, lost, added]) => parts.toSpliced(at % (parts.length + 1), lost, added),
            pieces(sound),
          )
          .join("");
        for (const { from, to } of highlights(text))
          expect(from < to && to <= text.length).toBe(true);
        attempt(() => matrixReadings(text));
        const document = refusalOf(text);
        if (document instanceof InputError) expect(document).toBeInstanceOf(TextError);
        else expect(interpretationOf(readDocument(writeDocument(document)).problem)).not.toBeNull();
      },
    ),
    seeded(250),
  );
}, 60_000);

test("the summary gives the variables and the multipliers by name", () => {
  const summary = typedSummary(
    readDocument({ text: "max 3a + 2b\nland: a + b <= 4\na, b >= 0" }),
    0,
  );
  expect(summary).toMatch(/Optimal value: 12\n[^]*a : 4\n[^]*land +: 3\n[^]*b >= 0 : 1$/);
});
