import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { typedSolution } from "../cli/typedAnswer";
import { readDocument } from "../formats/readDocument";
import { writeDocument } from "../formats/writeDocument";
import { attempt, InputError, TextError } from "../problem/inputError";
import { DIALECTS } from "../problem/source";
import { seeded } from "../testing/arbitraries";
import { writtenProblem } from "../testing/dialectTexts";
import { shortAndLong } from "../testing/long";
import { expectNear, referenceCases } from "../testing/reference";
import { handlesOf, highlights, interpretationOf, setNumber, setText } from ".";
import { modelOf } from "./analyse/model";

const opened = (text, more = {}) => readDocument({ text, maxIterations: 0, ...more });
const optimum = (document) => typedSolution(document, 0).objective;
const python = (lines) => `import cvxpy as cp\nimport numpy as np\nx = cp.Variable(2)\n${lines}`;
const cvx = (lines) => `cvx_begin\nvariable x(2)\n${lines}\ncvx_end`;
const lp = (rows) => `Minimize\n obj: x + y\nSubject To\n${rows}\nEnd`;

for (const [tag, runs] of shortAndLong(12, 300))
  test(
    `a problem has the same answer in every dialect, however it is laid out${tag}`,
    () =>
      fc.assert(
        fc.property(writtenProblem, ({ texts, objective, x }) => {
          for (const [dialect, text] of texts) {
            const document = opened(text);
            const result = typedSolution(document, 0);
            expect(interpretationOf(document.problem).dialect, text).toBe(dialect);
            expectNear(result.objective, objective, 1e-6, true);
            expectNear(Object.values(result.variables), x, 1e-5, true);
          }
        }),
        seeded(runs),
      ),
    120_000,
  );

describe("a refusal names the place and the cause", () => {
  test.each([
    [lp(" c: x + y >= 2\nBinaries\n x"), "Binaries", /integer.*relaxation/],
    [lp(" c: x + y >= 2\nSemi-Continuous\n x"), "Semi", /semi-continuous/],
    [lp(" c: x + y >= 2\nSOS\n s1: S1:: x:1 y:2"), "SOS", /special ordered set/],
    [lp(" c: b = 1 -> x >= 2"), "->", /indicator/],
    [lp(" c: [ x^2 + y^2 <= 2"), "[", /no closing “]”/],
    [lp(" x + y >= 24 (labor)"), "labor", /follows the right side/],
    [lp(" x + y >= 1\nBounds\n 0 <= x, y <= 3"), ",", /its own line/],
    [python("a = [1]\nfor i in range(99): a = [a, a]\nd = {a: 1}"), "{a: 1}", /list of lists/],
    [python("A = np.array([[[1] * 2000] * 2000] * 2000)"), expect.any(String), /2,000 entries/],
    [lp(" x + y >= 12 hours"), "hours", /follows the right side/],
    [lp(" 1,200 x + y >= 12"), "1,200", /no comma/],
    [lp(" abs(x) + y >= 12"), "abs(x)", /no functions/],
    ["MAX X\nST\nX < 2.5\nEND\nGIN X", "GIN", /integer/],
    ["max: x;\nc1: x <= 2.5;\nint x;", "int", /integer/],
    ["max: x;\nc1: x <= 2.5;\nsec x;", "sec", /semi-continuous/],
    ["max: x + y;\nc1: x <= 2\nc2: y <= 3;", "2", /“;” must end/],
    ["/* plan */\n2x + 3y;\nc1: x + y >= 2;", "2", /“min:” or “max:”/],
    [python("y = cp.Variable(boolean=True)"), "boolean=True", /“boolean” asks for integer/],
    [python("Y = cp.Variable((2, 2), PSD=True)"), "PSD=True", /“PSD” is not read/],
    [python("A = np.array([[1, 2], [3, 1])\ncp.Minimize(cp.sum(x))"), "[", /no closing “]”/],
    [python("o = cp.Minimize(cp.norm(x - 1)\np = cp.Problem(o)"), "(", /no closing “\)”/],
    [python("cp.Minimize(cp.sum(x, where=1))"), "where=1", /“where” of sum is not read/],
    [python("cp.Minimize(cp.sum(A @ x))"), "A", /A is not defined/],
    [python("cp.Minimize(x[2])"), "x[2]", /no entry 2 among 2/],
    [python("b = np.random.randn(2)"), "np.random.randn(2)", /random numbers.*seed/],
    [python("t = cp.Parameter()\ncp.Minimize(t * x[0])"), "cp.Parameter()", /t\.value = /],
    [python("c = [x >= 0 and x <= 1]"), "x >= 0 and x <= 1", /with commas/],
    [python("n = 2^3"), "2^3", /written \*\*/],
    [python("a = np.ones(3)\nb = a[1:]\na[1] = 5"), "a[1]", /shares its entries/],
    [
      python("for t in [1, 2]:\n  cp.Problem(cp.Minimize(t * x[0])).solve()"),
      "cp.Problem(cp.Minimize(t * x[0])).solve()",
      /several problems/,
    ],
    [
      python("def f(t):\n  cp.Problem(cp.Minimize(t * x[0])).solve()\nf(1)\nf(2)"),
      "f",
      /several problems/,
    ],
    [
      python("for i in range(2000):\n  for j in range(2000): pass"),
      expect.any(String),
      /too much work/,
    ],
    [cvx("variable y(2) integer"), "integer", /integer variables/],
    [cvx("variable Y(2,2) semidefinite"), "semidefinite", /attribute “semidefinite”/],
    [cvx("minimize(x(0))"), "x(0)", /counted from 1/],
    [cvx("minimize(sum(x^2))"), "x^2", /write \.\^/],
    [cvx("minimize(norm(x - [1; 2])"), "(", /no closing “\)”/],
    [cvx("for i = 1:2\nx(i) >= 0"), "for", /no “end”/],
    [cvx("minimize(sum(x))\nx(1) + x(2)"), "x(1) + x(2)", /not a constraint/],
    [`M = [1 2; 3 1\n${cvx("minimize(norm(M*x))")}`, "[", /no closing “]”/],
    ["NAME A\nROWS\n N COST\nCOLUMNS\n X COST 1\nENDATA", "ROWS", /MPS.*LP file/],
    ["param n := 3;\nvar x {1..n};\nminimize c: x[1];", "param n := 3;", /AMPL/],
    [
      "library(CVXR)\nx <- Variable(2)\np <- Problem(Minimize(sum(x)))",
      "library(CVXR)",
      /this is R/,
    ],
    ["m = Model()\n@variable(m, x >= 0)\n@objective(m, Min, x)", "@variable", /Julia with JuMP/],
    ["x = Variable(2)\np = minimize(sum(x), x >= 1)", "p = minimize(", /Julia with Convex/],
    ['from pulp import *\np = LpProblem("a", LpMinimize)', "LpProblem", /PuLP.*writeLP/],
  ])("%j", (text, part, cause) => {
    const { span, reason } = attempt(() => opened(text));
    expect(reason).toMatch(cause);
    expect(text.slice(span.from, span.to)).toEqual(part);
  });
});

describe("the choice of a dialect", () => {
  const text = "Minimize\n x + 2 y\nSubject To\n x + y >= -2\n x - y <= 2";

  test("changes the meaning, and is stored in a file", () => {
    const chosen = opened(text, { dialect: "lp" });
    expectNear([optimum(opened(text)), optimum(chosen)], [-4, 0], 1e-9);
    expect(interpretationOf(readDocument(writeDocument(chosen)).problem).dialect).toBe("lp");
    expect(writeDocument(opened(text))).not.toHaveProperty("dialect");
    expect(attempt(() => opened(text, { dialect: "ampl" })).path).toEqual(["dialect"]);
  });

  test("lasts while the text is edited, until it has the frame of another dialect", () => {
    const chosen = setText(text, { dialect: "lp" })(opened(text));
    const after = (next) => setText(next)(chosen).problem.source.dialect;
    expect([after(`${text}1`), after(cvx("minimize(norm(x))"))]).toEqual(["lp", undefined]);
  });
});

test("a program's numbers have sliders and handles, and a default bound has none", () => {
  const document = opened(python("t = 3\ncp.Minimize(cp.sum_squares(x))\nc = [x[0] + x[1] >= t]"));
  expectNear(optimum(setNumber("t", 4)(document)), 8, 1e-9);
  const file = opened(lp(" c: x + 2 y >= 2"));
  expect(handlesOf(file.problem).map(({ move }) => move(5)(file).problem.source.text)).toEqual([
    lp(" c: x + 2 y >= 5"),
  ]);
});

test.each([
  ["max 3x + 2y\nst\nx + y <= 4 (2.1)\nx <= 3 (2.2)\nend", "lp", 11],
  ["min: x^2 + y^2;\nx + y >= 2;", "paper", 2],
  ["min: 2x + 3y;\nx + y >= 2;\nx, y >= 0;", "paper", 4],
  ["x = cp.Variable(2)\nminimize sum_squares(x - [1, 2])\nsubject to x <= 0", "paper", 5],
  ["variable x(2)\nminimize(sum_squares(x - y))\nx <= 0\ny >= 1", "paper", 2],
  ["variable X(2,2)\nminimize(sum(max(X)))\nX >= [1 2; 3 4]", "matlab", 7],
  [cvx("minimize(norm1(x - [1, 2]))\ns.t.\nsum(x) = 1"), "matlab", 2],
  [
    python(
      "p = cp.Problem(cp.Minimize(cp.sum(x)), [x >= 2])\ntry:\n  p.solve()\nexcept E as e:\n  pass",
    ),
    "python",
    4,
  ],
])("a text between two notations is read as it was meant: %j", (text, dialect, value) => {
  expect(modelOf(text).dialect).toBe(dialect);
  expectNear(optimum(opened(text)), value, 1e-7);
});

test.each([lp(" c: x + y >= 2"), "x = cp.Variable(nonneg=True)\ncp.Minimize(x)"])(
  "a bound that is only implied is spelled out: %j",
  (text) =>
    expect(
      modelOf(text)
        .terms.map(({ label }) => label)
        .join(),
    ).toContain("x ≥ 0"),
);

test("a constraint that the Problem does not have is named", () =>
  expect(
    modelOf(python("c = [x >= 3]\ncp.Problem(cp.Minimize(cp.norm(x)))")).remarks.join(),
  ).toMatch(/left out: x >= 3/));

for (const [tag, runs] of shortAndLong(150, 5000))
  test(`a damaged program is read or refused at a place, in any dialect${tag}`, () => {
    const pieces = (text) => text.match(/\w+|[^]/gu);
    const texts = referenceCases("dialects").map(({ text }) => text);
    const damage = fc.tuple(
      fc.nat(400),
      fc.nat(2),
      fc.constantFrom("", "1e308", "__proto__", "constructor", ...new Set(texts.flatMap(pieces))),
    );
    const dialect = fc.option(fc.constantFrom(...DIALECTS), { nil: undefined, freq: 2 });
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.array(damage, { minLength: 1, maxLength: 3 }),
        dialect,
        fc.nat(2000),
        (sound, damages, chosen, length) => {
          const text = damages
            .reduce(
              (parts, [at, lost, added]) => parts.toSpliced(at % (parts.length + 1), lost, added),
              pieces(sound),
            )
            .join("")
            .slice(0, length);
          for (const { from, to } of highlights(text, chosen))
            expect(from < to && to <= text.length).toBe(true);
          const model = attempt(() => modelOf(text, chosen));
          if (!(model instanceof InputError)) return;
          expect(model).toBeInstanceOf(TextError);
          expect(model.span.to).toBeLessThanOrEqual(text.length);
        },
      ),
      seeded(runs),
    );
  }, 120_000);
