import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import "../language";
import { distance, range } from "../math/vector";
import { methodOf } from "../methods/start";
import { usualSettings } from "../problem/compared";
import { METHOD_IDS, startPoint } from "../problem/problem";
import { referenceProblem } from "../testing/reference";
import { isOutsideTheorem } from "./needs";
import { withValues } from "../methods/parameters";
import { endingsOverSpread, spreadOf } from "./spread";
import { systemOf } from "../methods/system";
import { tune } from "./tune";
import { finish } from "../math/work";

const read = (file) => readDocument(file).problem;
const endingsOf = (problem, settings) => finish(endingsOverSpread(problem, settings));
const medianOf = (...run) => endingsOf(...run).median.iterations;
const tuned = (problem, method) => finish(tune(problem, usualSettings(method)));

/** 0 ∈ L*N_{0}(Lx): what is left for a method to do is a rotation about the origin. */
const rotation = (L) =>
  read({
    A: { dim: 1, kind: "zero" },
    B: { dim: 1, kind: "normalCone", set: { shape: "point", center: 0 } },
    L,
  });

test("the spread is nine different starts round the solution, as far from it as the origin is", () => {
  const problem = read({
    A: {
      dim: 2,
      kind: "affine",
      matrix: [
        [1, 0],
        [0, 1],
      ],
      offset: [-30, -40],
    },
    B: { dim: 1, kind: "zero" },
    L: [[1, 0]],
  });
  const points = spreadOf(problem).map((start) => startPoint({ start }));
  expect(new Set(points.map(String)).size).toBe(9);
  for (const point of points) expect(distance(point, [30, 40, 0])).toBeCloseTo(50, 0);
});

test.each([1, 3000])(
  "forward-backward-forward on a rotation is best at γ‖L‖ = 1/√2, with L = %d",
  (L) => {
    // Its rate is √(1 − (γL)² + (γL)⁴).
    const { gamma } = tuned(rotation(L), "forwardBackwardForward").parameters;
    expect(Math.abs(gamma * L - Math.SQRT1_2)).toBeLessThan(0.06);
  },
);

test("nothing is called tuned where nothing converges", () =>
  expect(tuned({ ...rotation(1), maxIterations: 50 }, "forwardBackwardForward")).toBeNull());

const SMOOTH = {
  A: { dim: 2, kind: "l1Norm" },
  B: {
    dim: 2,
    kind: "affine",
    matrix: [
      [2, 0],
      [0, 1],
    ],
    offset: [-6, 3],
  },
  L: [
    [1, 2],
    [0, 1],
  ],
};
const OWN = {
  text: `parameters s = 1, pull = 0.1
needs s ‖L‖ < 1, 0 <= pull <= 0.3
a = J(s A, x - s L* v)
v = J(s B^-1, v + s L (a + (1 - pull) (a - x)))
x = a`,
};
const QUICK = ["fejer", "chambollePock", "fista", OWN];
const WITH_PARAMETERS = [...METHOD_IDS, OWN].filter((id) => methodOf(id).parameters.length > 0);

for (const [tag, methods] of [
  ["", QUICK],
  [" @long", WITH_PARAMETERS.filter((method) => !QUICK.includes(method))],
])
  test.each(methods)(`tuned, %s meets its needs and beats a scan of its steps${tag}`, (method) => {
    const file = ["fejer", "chambollePock", "haugazeau"].includes(method)
      ? referenceProblem("corner")
      : SMOOTH;
    const problem = read({ ...file, maxIterations: 300, tolerance: 1e-3 });
    const isAllowed = (settings) => !isOutsideTheorem(systemOf(problem), settings, 300);
    const best = tuned(problem, method);
    expect(isAllowed(best)).toBe(true);
    const [first, second = first] = methodOf(method).parameters.filter(
      ({ role }) => role === "step",
    );
    const scan = range(49)
      .map((i) =>
        withValues(problem, usualSettings(method), {
          [second.name]: 2.1 ** (Math.floor(i / 7) - 4),
          [first.name]: 2.1 ** ((i % 7) - 4),
        }),
      )
      .filter(isAllowed);
    expect(medianOf(problem, best)).toBeLessThanOrEqual(
      Math.min(...scan.map((one) => medianOf(problem, one))),
    );
  });

test("each block gets a step of its own, and the order and the memory stay", () => {
  // The blocks want steps that are far apart.
  const problem = read({
    A: [30, 0.03].map((matrix) => ({ dim: 1, kind: "affine", matrix, offset: -1 })),
    B: { dim: 1, kind: "l1Norm" },
    L: [[1, 1]],
    activation: "cyclic",
    memory: 2,
    tolerance: 1e-4,
    maxIterations: 150,
  });
  const search = { starts: [problem.start], spacing: 1, reach: 2, kept: 1, rounds: 5 };
  const best = finish(tune(problem, withValues(problem, problem, { A1: 1 }), search));
  expect(best).toMatchObject({ activation: { order: "cyclic" }, memory: 2 });
  expect(new Set(best.blockSteps.gamma).size).toBe(2);
});

test.each(["fejer", "chambollePock"])("tuned, %s is not quick from five starts alone", (method) => {
  // Chambolle–Pock with γ = 16,700 takes 3 steps from most starts, and thousands from the others.
  const problem = read({ text: "minimize 1000(x - 1)^2 + 1000(y - 2)^2 + 1000|x - y|" });
  const { median, most } = endingsOf(problem, tuned(problem, method));
  expect(most.status).not.toBe("limit");
  expect(most.iterations).toBeLessThanOrEqual(3 * median.iterations);
});

test("progress only rises, to at most 1", () => {
  const shares = [...tune(rotation(1), usualSettings("admm"))];
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.9);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});
