import { expect, test } from "vitest";
import { sweepCsv } from "../../cli/sweep";
import { readDocument } from "../../formats/readDocument";
import { runProblem } from "../../solver/run";
import { wantedMapOf } from "../../state/wantedMap";
import { placeOf, stepNear } from "../chart/scales";
import { distanceSeries } from "../chart/series";
import { readTypedOrder } from "./blockEdits";
import { axisName } from "./mapWords";
import { shortcutText } from "./ShortcutOffer";

const LP = { text: "max 8x + 9y\nlabour: 3x + y <= 4\nwood: 2x + 6y <= 36\nx, y >= 0" };
const LASSO = { text: "lambda = 0.5\nmin lambda |x| + (2x - 3)^2", maxIterations: 50 };

test.each(["A1 + B2, B1", "a1 b2; b1,", "A₁ + wood, labour", '[["A1", "B2"], ["B1"]]'])(
  "the order %s is read",
  (typed) =>
    expect(readTypedOrder(typed, readDocument(LP).problem)).toEqual([["A1", "B2"], ["B1"]]),
);

test("an order with an unknown block or an empty step says so", () => {
  const read = (typed) => () => readTypedOrder(typed, readDocument(LP).problem);
  expect(read("A1, B3")).toThrow("there is no block “B3”: use A1 and B1 to B2");
  expect(read("A1,, B1")).toThrow("at least one block");
});

test("an axis has the person's label, and a number is told from a parameter of its name", () => {
  const names = (file, map) => {
    const { problem, grid } = wantedMapOf(readDocument({ ...file, view: { map } }));
    return grid.axes.map((axis) => axisName(problem, grid, axis));
  };
  expect(names(LP, { across: "B2", up: "memory" })).toEqual(["μ of wood", "memory"]);
  expect(names(LASSO, { across: "number:lambda", up: "lambda" })).toEqual(["the text's λ", "λ"]);
});

test("sweep takes the file's method and parameters, a block's step and the memory", () => {
  const sweep = (file, options = {}) => sweepCsv(readDocument(file), options, 2).split("\n");
  const steps = (file) => {
    const { iterations, status } = runProblem(readDocument(file).problem);
    return `${iterations},${status}`;
  };
  const inertial = { ...LASSO, method: "inertial", parameters: { alpha: 0.1, lambda: 1.3 } };
  expect(sweep(inertial, { across: "gamma=0.5:1", up: "mu=2:3" })[1]).toBe(
    `0.5,2,${steps({ ...inertial, parameters: { ...inertial.parameters, gamma: 0.5, mu: 2 } })}`,
  );
  expect(sweep({ ...LASSO, method: "chambollePock" })[0]).toBe("gamma,sigma,iterations,status");
  expect(sweep(LASSO, { method: "alternatingDirections", across: "ρ" })[0]).toMatch(/^rho,x1,/);
  expect(sweep(LASSO, { across: "number:lambda" })[0]).toMatch(/^number:lambda,mu,/);
  const cyclic = { ...LP, activation: "cyclic", mu: 2 };
  expect(sweep(cyclic, { across: "B2=0.5:1", up: "memory=20:30" }).slice(0, 2)).toEqual([
    "B2,memory,iterations,status",
    `0.5,20,${steps({ ...cyclic, mu: { blocks: [2, 0.5] }, memory: 20 })}`,
  ]);
  expect(() => sweep(LP, { method: "fista" })).toThrow("fista does not apply");
  expect(() => sweep(inertial, { up: "memory" })).toThrow("“memory” is not an axis");
});

test("a chart's cost axis has the run's own counts", () => {
  const run = runProblem(readDocument({ ...LP, activation: "cyclic" }).problem);
  const [series] = distanceSeries(run, null, [], "resolvents");
  // Step 0 refreshes all three blocks, and each later one a single block.
  expect([0, 1, 2, 10].map((n) => placeOf(series, n))).toEqual([0, 3, 4, 12]);
  expect(stepNear({ ...series, points: [[20, 1]] }, 11.8)).toBe(10);
});

test.each([
  [{ remembers: true }, "With memory"],
  [{ scaling: true, remembers: true, tuned: true }, "With scaling, memory and tuned steps"],
  [{ scaling: false }, "Unscaled"],
  [{ scaling: false, tuned: true }, "Unscaled, with tuned steps,"],
])("an offer of %j names it", (changes, words) =>
  expect(shortcutText({ ...changes, steps: 18 })).toBe(`${words} it takes 18 steps`),
);
