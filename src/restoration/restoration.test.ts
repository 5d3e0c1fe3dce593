import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../index";
import { expectNear } from "../testing/reference";
import { blur, gradient } from "./linear";
import { modelOf, relativeGap, valueMeter } from "./model";
import { tautString } from "./tautString";
import { damaged, drawImage, testData } from "./testData";

const farthest = (a, b) => a.reduce((most, entry, i) => Math.max(most, Math.abs(entry - b[i])), 0);
const gapOf = (model, { x, v }) =>
  relativeGap(valueMeter(model)(Float64Array.from(x), Float64Array.from(v)));

test("the taut string meets the optimality conditions", () => {
  const sample = fc.integer({ min: -8, max: 8 }).map((entry) => entry / 4);
  fc.assert(
    fc.property(
      fc.array(sample, { minLength: 2, maxLength: 40 }),
      fc.constantFrom(0.01, 0.25, 1, 50),
      (data, weight) => {
        const { x, v } = tautString(Float64Array.from(data), weight);
        expectNear(v.at(-1) + x.at(-1) - data.at(-1), 0, 1e-12);
        v.forEach((entry, i) => {
          const jump = x[i + 1] - x[i];
          expect(Math.abs(entry)).toBeLessThanOrEqual(weight + 1e-12);
          if (Math.abs(jump) > 1e-12) expectNear(entry, weight * Math.sign(jump), 1e-12);
        });
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test.each([0.02, 0.3, 2])(
  "the signal of 512 samples reaches the taut string, with weight %d",
  (weight) => {
    const data = testData("signal");
    const exact = tautString(data.values, weight);
    const settings = { balance: 0.1, tolerance: 1e-11, maxIterations: 50_000 };
    const model = modelOf("signal", data, weight);
    const builtIn = {
      A: { dim: 512, kind: "squaredDistance", set: { shape: "point", center: data.values } },
      B: { dim: 511, kind: "l1Norm", weight },
      L: model.L,
    };
    for (const problem of [model, builtIn]) {
      const { status, x, v } = solve({ ...problem, ...settings });
      expect(status).toBe("converged");
      expect(farthest(x, exact.x)).toBeLessThan(1e-8);
      expect(farthest(v, exact.v)).toBeLessThan(1e-7);
    }
  },
);

test("the image of 256 × 256 closes its duality gap, and comes nearer to its original @long", () => {
  const [data, clean, weight, side] = [testData("image"), drawImage().values, 0.1, 256];
  const model = modelOf("image", data, weight);
  const { x, v } = solve({ ...model, balance: 0.1, gamma: 0.35, mu: 2.8, maxIterations: 700 });
  // Both values from their formulas, without the model's terms.
  const f = data.values;
  let [primal, dual] = [0, 0];
  f.forEach((_, i) => {
    const [column, row] = [i % side, Math.floor(i / side)];
    const across = column < side - 1 ? x[i + 1] - x[i] : 0;
    const down = row < side - 1 ? x[i + side] - x[i] : 0;
    primal += (x[i] - f[i]) ** 2 / 2 + weight * Math.hypot(across, down);
    const divergence =
      (column < side - 1 ? v[i] : 0) -
      (column > 0 ? v[i - 1] : 0) +
      (row < side - 1 ? v[f.length + i] : 0) -
      (row > 0 ? v[f.length + i - side] : 0);
    dual += (f[i] ** 2 - (f[i] + divergence) ** 2) / 2;
    if (Math.hypot(v[i], v[f.length + i]) > weight * (1 + 1e-12)) dual = -Infinity;
  });
  const gap = (primal - dual) / primal;
  expect(gap).toBeGreaterThan(0);
  expect(gap).toBeLessThan(1e-5);
  expectNear(gapOf(model, { x, v }), gap, 1e-10);
  const error = (values) => clean.reduce((total, entry, i) => total + (entry - values[i]) ** 2, 0);
  expect(error(x)).toBeLessThan(error(f) / 15);
});

test("the blurred image closes its gap too, at the picture that Chambolle–Pock finds", () => {
  const model = modelOf("blurred", damaged("blurred", drawImage(40)), 0.005);
  const answer = solve({ ...model, balance: 10, gamma: 0.35, mu: 2.8, maxIterations: 3000 });
  expect(gapOf(model, { x: model.start.x, v: answer.v })).toBeGreaterThan(0.1);
  expect(gapOf(model, answer)).toBeLessThan(1e-5);
  const parameters = { gamma: 10 / 3, sigma: 0.1 / 3 };
  const value = solve({ ...model, method: "chambollePock", parameters, maxIterations: 3000 });
  expect(gapOf(model, value)).toBeLessThan(1e-5);
  expect(farthest(value.x, answer.x)).toBeLessThan(0.02);
});

test("the blur spreads a point over 7 × 7 pixels, and keeps a flat picture", () => {
  const [point, out] = [new Float64Array(11 * 9).fill(49, 49, 50), new Float64Array(11 * 9)];
  blur(11, 9).apply(point, out);
  expectNear(
    [...out],
    [
      ...out.map((_, i) =>
        Number(Math.abs((i % 11) - 5) < 4 && Math.abs(Math.floor(i / 11) - 4) < 4),
      ),
    ],
    1e-12,
  );
  blur(11, 9).apply(point.fill(0.5), out);
  expect(farthest(out, point)).toBeLessThan(1e-14);
});

test("pictures of every shape pass the library's test of the adjoint", () => {
  const side = fc.integer({ min: 1, max: 12 });
  fc.assert(
    fc.property(side, side, fc.constantFrom(blur, gradient), (width, height, operator) => {
      const L = operator(width, height);
      const blocks = { A: { dim: L.columns, kind: "zero" }, B: { dim: L.rows, kind: "zero" } };
      expect(solve({ ...blocks, L }).status).toBe("terminated");
    }),
    { seed: 1 },
  );
});
