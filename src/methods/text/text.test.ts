import { describe, expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { writeDocument } from "../../formats/writeDocument";
import { solve, steps } from "../../index";
import { excess } from "../../math/halfSpace";
import { add, range, scale, sub } from "../../math/vector";
import { attempt } from "../../problem/inputError";
import { numberAt, pointAt, runProblem, stepAt, tracedAt } from "../../solver/run";
import { ownProblem } from "../../testing/ownProblem";
import { expectNear } from "../../testing/reference";
import { methodOf, parametersOf } from "../start";
import { systemOf } from "../system";
import { readMethod } from "./readMethod";
import { judge } from "./scalars";
import { metricOf } from "./textStepper";

/** Ax = x, By = 2y and L = 3. */
const LINEAR = {
  A: { dim: 1, kind: "affine", matrix: 1 },
  B: { dim: 1, kind: "affine", matrix: 2 },
  L: 3,
  start: { x: 1, v: 2 },
};
const read = (changes) => readDocument({ ...LINEAR, ...changes }).problem;
const runOf = (text, changes = {}) => runProblem(read({ method: { text }, ...changes }));
const GRAPHS = "a = J(A, x)\nb = J(B, L x)\n";

describe("reading", () => {
  const plain = "parameters gamma = 0.01\nv = B(L x)\nx = J(gamma A, x - gamma L* v)";

  test.each([
    "parameters γ = 1/100\r\nForward: v* = B(L x)  # the gradient\r\nx = J(γ A, x − gamma Lᵀ v*)",
    "parameters: gamma = 10^-2; v := B L x; x ← J(A*gamma, x - gamma*L'*v)",
    "parameters gamma = 0.1²\nv = B(L*x)\nx = solve(Id + gamma A, x - L^T (gamma v))",
    "parameters c = √(1e-4)\nx̃ = x - c * L.T @ B(L @ x)\nx = J(c A, x̃)",
    "parameters beta = 0.01\nx = J(beta A, (Id - beta L* B L) x)",
    "parameters c = 0.01\nstart u = 0, k = 0\nu = B(L x) + k u\nx = J(c A, x - c L* u)",
    "parameters c = 0.01\nv = B(L x)\ny = x - c L* v\nx = y - c J(A^-1/c, y/c)",
  ])("%j is forward–backward", (text) =>
    expectNear(pointAt(runOf(text), 4), pointAt(runOf(plain), 4), 1e-13),
  );

  test.each([
    [`${GRAPHS}x = gama a`, 3, "gama", /unknown/],
    ["parameters gamma = 1\na = J(gamma A, x - gammaL v)", 2, "gammaL", /needs a space/],
    [`${GRAPHS}x = a + (x - a`, 3, "(", /not closed/],
    [`${GRAPHS}x = w\nw = a`, 3, "w", /no value yet/],
    [`${GRAPHS}x = a + 1`, 3, "a + 1", /cannot be added/],
    [`${GRAPHS}x = a a`, 3, "a a", /inner product/],
    [`${GRAPHS}x = ‖a‖`, 3, "x = ‖a‖", /makes it a number/],
    [`${GRAPHS}x = project(x, v, 1)`, 3, "x", /two vectors/],
    [`${GRAPHS}L = a`, 3, "L", /meaning of its own/],
    [`${GRAPHS}x = a $`, 3, "$", /cannot stand/],
    [`${GRAPHS}y = a`, 3, "y = a", /x is never set/],
    [`${GRAPHS}x = J(A + Id, a)`, 3, "A + Id", /J takes/],
    [`${GRAPHS}x = J_{A}(a)`, 3, "J_", /is written J\(gamma A, y\)/],
    [`${GRAPHS}x = prox(A, a)`, 3, "prox(", /is written J/],
    [`${GRAPHS}x = (Id + A)^-1 a`, 3, "(Id + A)^-1", /A resolvent is J/],
    [`${GRAPHS}x = A^-1(a)`, 3, "A^-1(a)", /solve\(A, y\)/],
    [`${GRAPHS}x_{n+1} = a`, 3, "x_{n+1}", /no step number/],
    [`${GRAPHS}x^{k+1} = a`, 3, "x^{k+1}", /no step number/],
    [`${GRAPHS}x+ = a`, 3, "x+", /no step number/],
    [`${GRAPHS}x = x_n`, 3, "x_n", /no step number/],
    [`${GRAPHS}x += a`, 3, "+=", /whole right side/],
    [`${GRAPHS}Next: x' = a`, 3, "x'", /no prime/],
    [`${GRAPHS}(x, v) = (a, b)`, 3, "(x, v) =", /one name on a line/],
    [`${GRAPHS}x = a % the end`, 3, "%", /begins with #/],
    [`for n = 0, 1, ...\n${GRAPHS}`, 1, "for", /leave out the loop/],
    [`${GRAPHS}x = (x0 + a)/2`, 3, "x0", /start x0 = x/],
    [`${GRAPHS}x = a/k`, 3, "k", /counted by n/],
    [`${GRAPHS}x = a - C(a)`, 3, "C", /two operators/],
    [`${GRAPHS}x = a\nLast:`, 4, "Last", /no line/],
    ["x = J(A, x)", 1, "x = J(A, x)", /graph of B/],
    ["a = J(A, x)\nx, v = project(x, v, 1)", 2, "project(x, v, 1)", /graph of B/],
    ["parameters c = 1\nc = 2", 2, "c", /is a parameter/],
    ["parameters c = n", 1, "n", /a default is/],
    ["needs ‖x‖ < 1", 1, "‖x‖", /a condition is/],
    ["metric ‖x‖ + ‖v‖", 1, "metric ‖x‖ + ‖v‖", /quadratic form/],
    ["x = constructor", 1, "constructor", /unknown/],
    [`x = ${"(".repeat(50)}x`, 1, "(", /levels/],
  ])("%j is refused at its place", (text, line, place, cause) => {
    const fault = attempt(() => readMethod(text));
    expect(fault.reason).toMatch(cause);
    expect([fault.line, text.slice(fault.span.from, fault.span.to)]).toEqual([line, place]);
  });

  test("labels begin phases, and a line before any label is one by itself", () =>
    expect(
      readMethod(`${GRAPHS}Mean:\ny = (a + x)/2\nx = y`).phases.map(({ label, assignments }) => [
        label,
        assignments.length,
      ]),
    ).toEqual([
      ["", 1],
      ["", 1],
      ["Mean", 2],
    ]));

  test("a parameter's range follows from its use", () =>
    expect(
      readMethod(
        "parameters lambda = 9, c = 1, alpha = 0\na = J(lambda A, x)\nb = J(B, L x)\nx, v = project(x + alpha a, v, c)",
      ).parameters.map(({ role }) => role),
    ).toEqual(["step", "relaxation", "number"]));
});

describe("running", () => {
  test("a run keeps every named value, and the state as each step finds it", () => {
    const run = runProblem(read({ method: "douglasRachford" }));
    const { traced, state, phases } = methodOf("douglasRachford");
    const at = (n, value) => tracedAt(run, n)[traced.indexOf(value)];
    const [a, r, b, w] = phases.map(({ assignments }) => at(1, assignments[0].values[0])[0]);
    expect(at(1, state[2].now)).toEqual([0.5]);
    expectNear([a, r, b, w], [0.25, 0, 0, 0.25], 1e-15);
  });

  test("n counts steps, and a parameter takes a list, a formula or a rule", () => {
    const text = `parameters c = 1\n${GRAPHS}x = (c + n) x`;
    const factors = (c) => {
      const run = runOf(text, { parameters: { c } });
      return range(3).map((n) => pointAt(run, n + 1)[0] / pointAt(run, n)[0] - n);
    };
    expectNear(factors([2, 5]), [2, 5, 2], 1e-14);
    expectNear(factors("1/(n + 1)"), [1, 1 / 2, 1 / 3], 1e-14);
    expectNear(factors("2last from 3"), [3, 6, 12], 1e-14);
  });

  test("two names that swap each get the other's old value", () => {
    const run = runOf(`start w = 5x\n${GRAPHS}old = x\nx = w\nw = old`);
    expect(range(4).map((n) => pointAt(run, n)[0])).toEqual([1, 5, 1, 5]);
  });

  test("a default that cannot be computed is 1, and a condition may be met, not met or not known", () => {
    const verdicts = (B, parameters) => {
      const problem = read({ B: { dim: 1, ...B }, method: "forwardBackward", parameters });
      const [{ schedule }] = parametersOf(systemOf(problem), problem);
      const [condition] = methodOf("forwardBackward").conditions;
      return [schedule, judge(condition, systemOf(problem), { gamma: schedule }).met];
    };
    expect(verdicts({ kind: "affine", matrix: 2 })).toEqual([0.056, true]);
    expect(verdicts({ kind: "affine", matrix: 2 }, { gamma: 0.12 })).toEqual([0.12, false]);
    expect(verdicts({ kind: "formula", expression: "x^3" })).toEqual([1, false]);
    const unknown = { ...systemOf(read({})), B: [{ dim: 1, shift: [], built: {} }] };
    expect(judge(methodOf("forwardBackward").conditions[0], unknown, { gamma: 1 }).met).toBe(null);
  });

  test("the spaces may be mixed only where L = Id", () => {
    const method = { text: "a = J(A, x)\nx = J(B, a)" };
    expect(solve({ ...LINEAR, L: 1, method }).status).toBe("converged");
    expect(() => solve({ ...LINEAR, method })).toThrow(/line 2: method.text: “a” lies in.*L = Id/);
    expect(runProblem(read({ method }))).toMatchObject({ status: "failed", iterations: 0 });
  });

  test("a step that cannot be computed stops the run, with its cause", () => {
    expect(runOf("a = J((2 - n) A, x)\nb = J(B, L x)\nx = a")).toMatchObject({
      status: "failed",
      iterations: 2,
      cause: "“J((2 - n) A, x)” needs a positive coefficient, and has 0",
    });
    const within = (lower, upper) => ({
      dim: 1,
      kind: "normalCone",
      set: { shape: "box", lower, upper },
    });
    const apart = { A: within(0, 1), B: within(5, 6), method: "proximalPoint" };
    expect(solve({ ...LINEAR, ...apart })).toMatchObject({
      status: "failed",
      cause: expect.stringMatching(/inner iteration/),
    });
  });

  test("a run counts its resolvents and its products", () => {
    const costs = ["fejer", "chambollePock", "forwardSteps"].map((method) => {
      const run = runProblem(read({ method }));
      return ["resolvents", "products"].map((column) => numberAt(run, 3, column) / 3);
    });
    expect(costs).toEqual([
      [2, 4],
      [2, 2],
      [3, 5],
    ]);
  });

  test("forward–backward–forward has the half-space of (3.16) with μ = 1/γ, and moves by γ", () => {
    const changes = { method: "forwardBackwardForward", parameters: { gamma: 0.2 } };
    const [own, papers] = [changes, { gamma: 0.2, mu: 5 }].map((one) =>
      stepAt(runProblem(read(one)), 0),
    );
    expectNear([own.half.normal, own.projection], [papers.half.normal, papers.projection], 1e-13);
    expectNear(
      own.next,
      own.z.map((entry, i) => entry - 0.2 * own.half.normal[i]),
      1e-13,
    );
  });
});

test.each([
  ["admm", { gamma: 0.4, lambda: 1.5 }, 1.5],
  ["chambollePock", { gamma: 0.4, sigma: 0.2 }, 1],
])("%s is a projection on its half-space in its metric", (method, parameters, relaxation) => {
  const problem = read({ method, parameters, B: { dim: 1, kind: "l1Norm", center: 1 } });
  const { z, next, half } = stepAt(runProblem(problem), 0);
  const metric = (y) => metricOf(methodOf(method), systemOf(problem))(y, parameters);
  const move = scale(sub(z, next), 1 / relaxation);
  const alongBoundary = [half.normal[1], -half.normal[0]];
  expect(metric(add(move, alongBoundary))).toBeCloseTo(metric(sub(move, alongBoundary)), 10);
  expect(excess(half, sub(z, move))).toBeCloseTo(0, 10);
});

describe("with a person's own blocks and L", () => {
  const wanted = solve(ownProblem({ maxIterations: 5000, tolerance: 1e-10 })).x;

  test.each([
    "inertial",
    "proximalPoint",
    "douglasRachford",
    "alternatingDirections",
    "chambollePock",
    "forwardBackwardForward",
    "admm",
  ])("%s finds the solution", (method) => {
    const { status, x } = solve(ownProblem({ method, maxIterations: 5000, balance: 2 }));
    expect(status).toBe("converged");
    expectNear(x, wanted, 1e-6);
  });

  test("‖L‖ is estimated, and a forward step is refused", () => {
    const [{ parameters }] = steps(ownProblem({ method: "chambollePock" }));
    expect(parameters).toEqual({ gamma: 0.45, sigma: 0.45 });
    expect(() => solve(ownProblem({ method: "fista" }))).toThrow(/^method: fista does not apply/);
  });
});

describe("in a file", () => {
  const TWO = { ...LINEAR, B: [LINEAR.B, LINEAR.B], L: [3, 1], start: { x: [1], v: [2, 0] } };

  test.each([
    { method: "chambollePock", parameters: { sigma: [0.1, 0.2] } },
    { method: { text: `${GRAPHS}x = a` } },
    { mu: { blocks: [2, "1 + 1/(n + 1)"] }, memory: 5 },
    { activation: { order: "random", seed: 4, delay: 2 } },
    { activation: { order: [["A1", "B2"], ["B1"]] } },
  ])("%j is written as it was read, also in a pin", (fields) => {
    const written = writeDocument(readDocument({ ...TWO, ...fields, pins: [fields] }));
    expect(written).toMatchObject({ ...fields, pins: [fields] });
  });

  test.each([
    [{ method: "chambolePock" }, /^method: .*did you mean “chambollePock”/],
    [{ method: { text: "x =" } }, /^line 1: method.text: /],
    [{ method: "chambollePock", parameters: { sigam: 1 } }, /^parameters.sigam: .*“sigma”/],
    [{ method: "chambollePock", parameters: { sigma: -1 } }, /^parameters.sigma: σ must lie/],
    [{ method: "chambollePock", memory: 3 }, /^memory: .*“fejer” alone/],
    [{ method: "admm", activation: { order: "cyclic" } }, /^activation: .*“fejer” alone/],
    [{ method: "admm", gamma: { blocks: [1] } }, /^gamma: .*“fejer” alone/],
    [{ method: "admm", byHand: { picks: [[1, 1, 1]] } }, /^byHand: .*only in the method/],
    [{ gamma: 2, parameters: { gamma: 3 } }, /^parameters.gamma: .*keep one/],
    [{ mu: { blocks: [1] } }, /^mu.blocks: .*which has 2/],
    [{ mu: { blocks: [1, 0] } }, /^mu.blocks\[1\]: μ must lie/],
    [{ lambda: { blocks: [1] } }, /^lambda: /],
    [{ memory: 201 }, /^memory: /],
    [{ activation: { delay: 51 } }, /^activation.delay: /],
    [{ activation: { order: [["B3"]] } }, /^activation.order\[0\]\[0\]: .*B1 to B2/],
    [{ activation: { order: "cyclic", seed: 1 } }, /^activation.seed: /],
  ])("%j is refused by the page and by the library", (fields, message) => {
    expect(() => readDocument({ ...TWO, ...fields })).toThrow(message);
    expect(() => solve({ ...TWO, ...fields })).toThrow(message);
  });
});
