import { expect, test } from "vitest";
import { readDocument } from "../formats/readDocument";
import "../language";
import { distance, range } from "../math/vector";
import { METHOD_NAMES } from "../problem/mapView";
import { startPoint } from "../problem/problem";
import { referenceProblem } from "../testing/reference";
import { conditionOf, withSteps } from "./methods";
import { endingsOverSpread, spreadOf } from "./spread";
import { systemOf } from "../methods/system";
import { tune } from "./tune";
import { finish } from "../math/work";

const read = (file) => readDocument(file).problem;
const endingsOf = (problem, method, steps) =>
  finish(
    endingsOverSpread(
      problem,
      method === "fejer" ? { ...problem, ...steps } : withSteps({ method }, steps),
    ),
  );
const medianOf = (...run) => endingsOf(...run).median.iterations;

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
    const { gamma } = finish(tune(rotation(L), "forwardBackwardForward"));
    expect(Math.abs(gamma * L - Math.SQRT1_2)).toBeLessThan(0.06);
  },
);

test("nothing is called tuned where nothing converges", () =>
  expect(finish(tune({ ...rotation(1), maxIterations: 50 }, "forwardBackwardForward"))).toBeNull());

test.each(METHOD_NAMES)("tuned, %s is within its bound and beats a scan of its steps", (method) => {
  const problem = read({ ...referenceProblem("corner"), maxIterations: 300, tolerance: 1e-3 });
  const { normL } = systemOf(problem);
  const steps = finish(tune(problem, method));
  expect(conditionOf(method, steps, normL).holds).toBe(true);
  const scan = range(49)
    .map((i) => ({ gamma: 2.1 ** ((i % 7) - 3), mu: 2.1 ** (Math.floor(i / 7) - 3), lambda: 1 }))
    .filter((one) => conditionOf(method, one, normL).holds);
  expect(medianOf(problem, method, steps)).toBeLessThanOrEqual(
    Math.min(...scan.map((one) => medianOf(problem, method, one))),
  );
});

test.each(["fejer", "chambollePock"])("tuned, %s is not quick from five starts alone", (method) => {
  // Chambolle–Pock with γ = 16,700 takes 3 steps from most starts, and thousands from the others.
  const problem = read({ text: "minimize 1000(x - 1)^2 + 1000(y - 2)^2 + 1000|x - y|" });
  const { median, most } = endingsOf(problem, method, finish(tune(problem, method)));
  expect(most.status).not.toBe("limit");
  expect(most.iterations).toBeLessThanOrEqual(3 * median.iterations);
});

test("progress only rises, to at most 1", () => {
  const shares = [...tune(rotation(1), "admm")];
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.9);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});
