// Methods that are not built in, as their authors write them, against the paper's own iteration.
import { expect, test } from "vitest";
import { exampleNamed } from "../content/examples";
import { readDocument } from "../formats/readDocument";
import { range } from "../math/vector";
import { finish } from "../math/work";
import { checkMonotonicity } from "../solver/methodGuarantees";
import { answerOf, runProblem } from "../solver/run";
import { expectNear } from "../testing/reference";
import { systemOf } from "./system";

const problemOf = (id, more) =>
  readDocument({ ...exampleNamed(id).file, tolerance: 1e-9, ...more }).problem;
const runOf = (id, text, more) => runProblem(problemOf(id, { method: { text }, ...more }));

const PEACEMAN_RACHFORD =
  "parameters γ = 0.7\nstart z = x\nx = J(γ A, z)\ny = J(γ L* B L, 2x − z)\nz = z + 2(y − x)";
const UZAWA = "parameters rho = 0.5\nx = solve(A, -L* v)\nv = J(rho B^-1, v + rho L x)";
const PROXIMAL_POINT = "x = J(2 (A + B), x)";

test.each([
  ["Peaceman–Rachford", "lasso", PEACEMAN_RACHFORD],
  [
    "Condat–Vũ",
    "total-variation",
    `parameters τ = 0.9/‖L‖, σ = 0.9/‖L‖, ρ = 1.5
    x̃ = J(τ A, x - τ L' v); ṽ = J(σ B⁻¹, v + σ L(2x̃ - x))
    x = ρ x̃ + (1 - ρ) x; v = ρ ṽ + (1 - ρ) v`,
  ],
  ["Davis–Yin", "lasso", "start z = x\nx = J(0.3 A, z)\ny = 2x - z - 0.3 L* B(L x)\nz = z + y - x"],
  [
    "reflected gradient",
    "lasso",
    `parameters lambda = 0.4/(lipschitz(B) ‖L‖^2)
    start y = x; p = J(lambda A, x - lambda L* B(L y)); y = 2p - x; x = p`,
  ],
  [
    "forward–reflected–backward",
    "lasso",
    "start g = L* B(L x)\nh = L* B L x\nx = J(0.2 A, x - 0.4 h + 0.2 g)\ng = h",
  ],
  [
    "golden ratio",
    "lasso",
    `parameters φ = (1 + √5)/2, λ = 0.3
    start x̄ = x; x̄ = ((φ - 1) x + x̄)/φ; x = J(λ A, x̄ - λ L* B(L x))`,
  ],
  [
    "heavy ball",
    "lasso",
    `parameters alpha = 0.3, beta = 0.4
    start x_old = x; y = x - alpha L* B(L x) + beta (x - x_old); x_old = x; x = J(alpha A, y)`,
  ],
  ["extragradient", "lasso", "y = J(0.3 A, x - 0.3 L* B(L x))\nx = J(0.3 A, x - 0.3 L* B(L y))"],
  [
    "linearised ADMM",
    "total-variation",
    `parameters lambda = 1, mu = 0.9 lambda/‖L‖^2
    start z = L x, u = 0
    x = J(mu A, x - (mu/lambda) L^T (L x - z + u)); z = J(lambda B, L x + u); u = u + L x - z`,
  ],
  ["Arrow–Hurwicz", "total-variation", "x = J(0.3 A, x - 0.3 L* v)\nv = J(0.3 B^-1, v + 0.3 L x)"],
  ["Uzawa", "total-variation", UZAWA],
  ["proximal point on A + B", "identity", PROXIMAL_POINT],
])("%s solves %s", (_, id, text) =>
  expectNear(answerOf(runOf(id, text)), answerOf(runProblem(problemOf(id))), 1e-7),
);

test("a method that cannot take its step says why", () => {
  expect(runOf("lasso", UZAWA)).toMatchObject({
    status: "failed",
    iterations: 0,
    cause: expect.stringMatching(/“solve\(A, -L\* v\)” .* no solution$/),
  });
  expect(runOf("lasso", PROXIMAL_POINT).cause).toMatch(/two spaces, which needs L = Id/);
});

test("the inner iterations of a step share one limit, so that no step holds up its run", () => {
  const hilbert = range(12).map((i) => range(12).map((j) => 1 / (i + j + 1)));
  const problem = {
    A: { dim: 12, kind: "l1Norm", weight: 1e-6 },
    B: { dim: 12, kind: "l1Norm", center: range(12).map((i) => Math.sin(3 * i)) },
    L: hilbert,
    start: { x: Array(12).fill(1), v: Array(12).fill(0) },
    maxIterations: 1,
  };
  const [one, many] = [1, 100].map((lines) => {
    const text = "x = J(100 (A + L* B L), x)\n".repeat(lines);
    return runProblem(readDocument({ ...problem, method: { text } }).problem);
  });
  expect([one.status, many.status]).toEqual(["limit", "failed"]);
  expect(many.cause).toMatch(/within the 20,000 inner steps/);
});

test.each(["lasso", "identity", "rotation", "total-variation"])(
  "on %s, state that drives a run is held against its own fixed point",
  (id) => {
    const solution = answerOf(runProblem(problemOf(id, { tolerance: 1e-12 })));
    function retreatOf(method, parameters) {
      const problem = problemOf(id, { method, parameters, maxIterations: 60 });
      const checking = checkMonotonicity(systemOf(problem), runProblem(problem), solution, 1e-10);
      return finish(checking).firstRetreat;
    }
    const swapped = "start w = x\nb = J(3 L* B L, w)\nx = J(3 A, 2b - w)\nw = w + x - b";
    for (const text of [PEACEMAN_RACHFORD, swapped]) expect(retreatOf({ text })).toBeNull();
    for (const gamma of [0.2, 1, 5])
      for (const lambda of [0.5, 1, 1.9])
        expect(retreatOf("douglasRachford", { gamma, lambda })).toBeNull();
    expect(retreatOf("douglasRachford", { gamma: 5, lambda: 3 })).not.toBeNull();
  },
);
