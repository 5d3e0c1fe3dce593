import { expect, test } from "vitest";
import { exampleNamed } from "../content/examples";
import { excess } from "../math/halfSpace";
import { distance, range } from "../math/vector";
import { readDocument } from "../formats/readDocument";
import { expectNear } from "../testing/reference";
import { haugazeauHalves } from "./haugazeau";
import { runRival } from "../testing/rivals";
import { pointAt, runProblem } from "./run";
import { finish } from "../math/work";

const read = (file) => readDocument(file).problem;
const run = (file, rival) => finish(runRival(read(file), rival));
const end = (trail) => pointAt(trail, trail.iterations);
const LINEAR = {
  A: { dim: 1, kind: "affine", matrix: 1 },
  B: { dim: 1, kind: "affine", matrix: 2 },
  L: 3,
  start: { x: 1, v: 2 },
};

test("one step of forward-backward-forward, worked by hand", () => {
  // y = (1 − 0.25·6, 2 + 0.25·3), and p = (y₁/1.25, y₂/1.125).
  const [y, p] = [
    [-0.5, 2.75],
    [-0.4, 22 / 9],
  ];
  const next = [1 - y[0] + p[0] - 0.75 * p[1], 2 - y[1] + p[1] + 0.75 * p[0]];
  expectNear(
    pointAt(run(LINEAR, { method: "forwardBackwardForward", gamma: 0.25 }), 1),
    next,
    1e-14,
  );
});

test("one step of Chambolle–Pock, worked by hand", () => {
  const next = [-0.4, (2 + 0.2 * 3 * (2 * -0.4 - 1)) / 1.1];
  expectNear(
    pointAt(run(LINEAR, { method: "chambollePock", gamma: 0.25, dualStep: 0.2 }), 1),
    next,
    1e-14,
  );
});

test("ADMM is the textbook's three updates, with the constraint y = Lx as a projection", () => {
  const [gamma, lambda] = [0.7, 1.4];
  const trail = run(LINEAR, { method: "admm", gamma, lambda });
  // The pair (x, y), and its scaled multiplier γ(L*v*, −v*).
  let [w, u] = [
    [1, 3],
    [6 * gamma, -2 * gamma],
  ];
  for (const n of range(6, 1)) {
    const prox = [(w[0] - u[0]) / (1 + gamma), (w[1] - u[1]) / (1 + 2 * gamma)];
    const sum = [0, 1].map((i) => lambda * prox[i] + (1 - lambda) * w[i] + u[i]);
    const x = (sum[0] + 3 * sum[1]) / 10;
    w = [x, 3 * x];
    u = [sum[0] - w[0], sum[1] - w[1]];
    expectNear(pointAt(trail, n), [x, -u[1] / gamma], 1e-13);
  }
});

test.each(["forwardBackwardForward", "chambollePock", "admm"])(
  "%s with safe steps finds the same point, shifts and blocks included",
  (method) => {
    for (const id of ["lasso", "coupled", "game", "total-variation"]) {
      const { file } = exampleNamed(id);
      const trail = run(file, { method });
      expect(trail.status).not.toBe("limit");
      expectNear(end(trail), end(runProblem(read(file))), 1e-6);
    }
  },
);

test.each(["forwardBackwardForward", "chambollePock"])(
  "%s diverges far past its bound",
  (method) => {
    expect(run({ ...LINEAR, L: 10 }, { method, gamma: 1, dualStep: 1 }).status).toBe("diverged");
  },
);

test("Haugazeau's variant moves ever farther from the start, toward the nearest point of Z", () => {
  const trail = run(
    { ...exampleNamed("disc-box").file, maxIterations: 4000 },
    { method: "haugazeau" },
  );
  const nearest = [0, Math.sqrt(1.4 ** 2 - 0.8 ** 2), 0, 0];
  expectNear(end(trail), nearest, 0.01);
  const start = pointAt(trail, 0);
  for (const n of range(200)) {
    expect(distance(pointAt(trail, n + 1), start)).toBeGreaterThanOrEqual(
      distance(pointAt(trail, n), start),
    );
    for (const half of haugazeauHalves(trail, n))
      expect(Math.max(excess(half, nearest), excess(half, pointAt(trail, n + 1)))).toBeLessThan(
        1e-10,
      );
  }
});
