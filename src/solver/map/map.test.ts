import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { writeDocument } from "../../formats/writeDocument";
import { interpretationOf, setNumber } from "../../language";
import { range } from "../../math/vector";
import { DEFAULT_MAP } from "../../problem/mapView";
import { asMain, runWith } from "../../problem/compared";
import { METHOD_IDS, splitPoint } from "../../problem/problem";
import { expectNear, referenceProblem } from "../../testing/reference";
import { runProblem } from "../run";
import { spreadOf } from "../spread";
import { finish } from "../../math/work";
import { allowedRange, axesOf, rangeBetween, valueAt } from "./axes";
import { boundsOf } from "./bound";
import { gridOf, openCell, placeOf } from "./grid";
import { quickestCells } from "./quickest";
import { recordAt } from "./records";
import { Sweep } from "./sweep";
import { mapLines } from "./table";

const CORNER = referenceProblem("corner");
const LASSO = {
  text: "w = 0.5\nc = 2\nmin w|x| + (c x + y - 3)^2 + (y - 1)^2",
  maxIterations: 200,
};

const TWO_BLOCKS = {
  A: [1, 3].map((center) => ({ dim: 1, kind: "l1Norm", center })),
  B: { dim: 1, kind: "affine", matrix: 2 },
  L: [[1, 2]],
  maxIterations: 200,
};

function mapOf(file, view, size) {
  const document = readDocument(file);
  const numbers = interpretationOf(document.problem)?.numbers ?? [];
  const grid = gridOf(document, { ...DEFAULT_MAP, ...view }, numbers, size);
  const sweep = new Sweep(document.problem, grid, setNumber);
  const { stride } = sweep;
  const recordOf = (cell) => {
    const rows = new Float64Array(stride).fill(NaN);
    finish(sweep.run(cell, rows, 0));
    return { rows, record: recordAt({ rows, stride }, 0) };
  };
  return {
    ...{ document, grid, sweep },
    cell: (cell) => recordOf(cell).record,
    lines: () =>
      mapLines(
        grid,
        {
          stride,
          rows: Float64Array.from(range(size * size).flatMap((cell) => [...recordOf(cell).rows])),
        },
        document.problem.start.x.length,
      ),
  };
}

test("the usual cells span 0.01 to 100, and λ stays inside ]0, 2[", () => {
  const places = (map, cells) =>
    cells.map((cell) =>
      placeOf(mapOf(CORNER, readDocument({ ...CORNER, view: { map } }).view.map, 5).grid, cell),
    );
  expect(places("gammaMu", [0, 7, 24])).toEqual([
    [0.01, 0.01],
    [0.1, 1],
    [100, 100],
  ]);
  expect(places("gammaLambda", [0, 9])).toEqual([
    [0.01, 0.2],
    [0.1, 1.8],
  ]);
});

test("a cell's count is that of the run it opens, for any method, axes and starts", () => {
  const axis = fc.constantFrom(
    "gamma",
    "mu",
    "lambda",
    "gammaMu",
    "sigma",
    "rho",
    "alpha",
    "memory",
    "A2",
    "B1",
    "x1",
    "x2",
    "v1",
    "number:w",
    "number:c",
  );
  const view = fc.record({
    across: axis,
    up: axis,
    method: fc.oneof(fc.constant(null), fc.constantFrom(...METHOD_IDS)),
    from: fc.constantFrom("start", "spread"),
    colour: fc.constantFrom("steps", "rate", "reached"),
  });
  const file = fc.constantFrom(
    CORNER,
    LASSO,
    {
      ...LASSO,
      lambda: [0.5, 1.5],
      mu: "last*(s/t)^0.1",
    },
    { ...LASSO, method: "chambollePock", parameters: { sigma: [0.1, 0.2] } },
    { ...LASSO, activation: { order: "random", seed: 3, delay: 2 }, memory: 4 },
    { ...TWO_BLOCKS, gamma: { blocks: [3, [1, 2]] } },
    TWO_BLOCKS,
  );
  fc.assert(
    fc.property(file, view, fc.nat(48), (chosen, choices, index) => {
      const { document, grid, cell } = mapOf(chosen, choices, 7);
      const record = cell(index);
      const start = grid.from === "spread" ? splitPoint(record.point, 2) : undefined;
      // As it would come back from a link.
      const opened = readDocument(writeDocument(openCell(grid, index, setNumber, start)(document)));
      const run = runProblem(asMain(opened.problem, runWith(opened, grid.settings.method)));
      const costs = ({ status, iterations, resolvents, products }) => [
        status,
        iterations,
        resolvents,
        products,
      ];
      expect(costs(run)).toEqual(costs(record));
    }),
    { seed: 13, numRuns: 150 },
  );
});

test("a cell over the spread is the median of its nine runs, wherever the start is", () => {
  const { document, grid, cell } = mapOf(CORNER, { from: "spread" }, 5);
  const [gamma, mu] = placeOf(grid, 13);
  const counts = spreadOf(document.problem).map(
    (start) => runProblem({ ...document.problem, gamma, mu, start }).iterations,
  );
  expect(new Set(counts).size).toBeGreaterThan(4);
  expect(cell(13).iterations).toBe(counts.sort((a, b) => a - b)[4]);
  expect(mapOf({ ...CORNER, start: { x: [9, 9] } }, { from: "spread" }, 5).cell(13)).toEqual(
    cell(13),
  );
});

describe("the observed rate", () => {
  test("is 1 − λγ/(1 + γ) for Ax = x alone, also where the limit is reached", () => {
    const file = {
      A: { dim: 1, kind: "affine", matrix: 1 },
      B: { dim: 1, kind: "zero" },
      L: 0,
      start: { x: 1 },
      maxIterations: 60,
    };
    const { grid, cell } = mapOf(file, { up: "lambda", colour: "rate" }, 4);
    for (const index of range(16)) {
      const [gamma, lambda] = placeOf(grid, index);
      expect(cell(index).rate).toBeCloseTo(Math.abs(1 - (lambda * gamma) / (1 + gamma)), 9);
    }
    expect(cell(0).status).toBe("limit");
  });

  test("is √(1 − γ² + γ⁴) for forward-backward-forward on a rotation, and above 1 past its bound", () => {
    const file = {
      A: { dim: 1, kind: "zero" },
      B: { dim: 1, kind: "normalCone", set: { shape: "point", center: 0 } },
      L: 1,
      start: { x: 1, v: 1 },
      maxIterations: 50,
    };
    const { grid, cell } = mapOf(
      file,
      { method: "forwardBackwardForward", colour: "rate", acrossRange: [0.1, 1.1] },
      4,
    );
    for (const index of [0, 5, 10, 15]) {
      const [gamma] = placeOf(grid, index);
      expect(cell(index).rate).toBeCloseTo(Math.sqrt(1 - gamma ** 2 + gamma ** 4), 9);
    }
  });
});

test("the point reached over a named number is the soft threshold", () => {
  const { grid, cell } = mapOf(
    { text: "w = 1\nmin w|x| + (x - 3)^2/2" },
    { across: "number:w", up: "x1", colour: "reached" },
    6,
  );
  for (const index of range(36))
    expect(cell(index).point[0]).toBeCloseTo(Math.max(0, 3 - placeOf(grid, index)[0]), 6);
});

test("a number that makes the text invalid is said to, in the table too", () => {
  const lines = mapOf(
    LASSO,
    { across: "number:w", acrossRange: [-1, 1], colour: "rate" },
    2,
  ).lines();
  expect(lines.slice(0, 2)).toEqual(["w,mu,iterations,status,rate", "-1,0.01,,refused,"]);
  expect(lines[4]).toMatch(/^1,100,\d+,[a-z]+,[\d.]+$/);
});

describe("the bound on a map", () => {
  const LINEAR = { A: { dim: 1, kind: "affine", matrix: 1 }, B: { dim: 1, kind: "l1Norm" }, L: 4 };
  const lines = (method, file = LINEAR, view = {}) =>
    finish(
      boundsOf(
        mapOf(file, { method, up: method === "haugazeau" ? "lambda" : "mu", ...view }, 128).sweep,
      ),
    ).flatMap((bound) => bound.lines);

  test.each([
    ["chambollePock", ([gamma, sigma]) => 16 * gamma * sigma],
    ["forwardBackwardForward", ([gamma]) => 4 * gamma],
    ["admm", ([, lambda]) => lambda / 2],
    ["haugazeau", ([, lambda]) => lambda],
    [
      {
        text: "parameters c = 1, tau = 1\nneeds 3 > c tau^2\na = J(c A, x)\nb = J(tau B, L a)\nx = a",
      },
      ([c, tau]) => (c * tau * tau) / 3,
    ],
  ])("of %s is where its condition has equality", (method, quantity) => {
    const [line, ...others] = lines(method);
    expect(others).toEqual([]);
    expect(line.length).toBeGreaterThan(60);
    expectNear(
      line.map(quantity),
      line.map(() => 1),
      1e-3,
    );
  });

  test("follows a number that is in L", () => {
    const file = { text: "c = 2\nmin x^2 + |c x + y| + y^2", scaling: false };
    const [line] = lines("forwardBackwardForward", file, { up: "number:c" });
    expectNear(
      line.map(([gamma, c]) => gamma * Math.hypot(c, 1)),
      line.map(() => 1),
      1e-3,
    );
  });

  test("is absent from the paper's γ and μ", () => expect(lines("fejer")).toEqual([]));

  test("is named by its equation, and each inequality has its own", () =>
    expect(
      finish(
        boundsOf(
          mapOf(
            { ...LINEAR, method: "inertial" },
            { across: "alpha", acrossRange: [-0.5, 0.9], up: "lambda" },
            16,
          ).sweep,
        ),
      ).map(({ equation }) => equation),
    ).toEqual(["α = 0", "λ = 2(1 − α)²/(1 − α + 2α²)"]));
});

test("cells that are run by turns do not disturb each other, and a heavy one pauses within its run", () => {
  const file = {
    ...LASSO,
    method: "proximalPoint",
    maxIterations: 600,
    tolerance: 0,
    text: "min |x - 9| + |x + 2y| + (3x + y - 3)^4",
  };
  const { sweep, cell } = mapOf(file, { colour: "rate", acrossRange: [1e-4, 1e-3] }, 2);
  const { stride } = sweep;
  const rows = new Float64Array(4 * stride).fill(NaN);
  const works = [0, 3].map((index) => sweep.run(index, rows, index * stride));
  let pauses = 0;
  while (works.map((work) => work.next().done).includes(false)) pauses++;
  const { iterations, resolvents, products } = cell(0);
  expect(resolvents + products).toBeGreaterThan(10 * iterations);
  expect(pauses).toBeGreaterThan((resolvents + products) / 7000);
  for (const index of [0, 3]) expect(recordAt({ rows, stride }, index)).toEqual(cell(index));
});

test("the star passes over a cell that is quick from this start alone", () => {
  const file = { ...CORNER, maxIterations: 300 };
  const { sweep, grid } = mapOf(file, {}, 5);
  const medians = mapOf(file, { from: "spread" }, 5);
  const [slow, steady] = [6, 12];
  expect(medians.cell(slow).iterations).toBeGreaterThan(3 * 20);
  expect(
    finish(
      sweep.steadiest([
        [slow, 2],
        [steady, 20],
      ]),
    ),
  ).toBe(steady);
  expect(
    finish(
      sweep.steadiest([
        [steady, 20],
        [slow, 21],
      ]),
    ),
  ).toBe(steady);
  expect(quickestCells({ ...grid, from: "spread" }, { rows: [], stride: 5 })).toEqual([]);
});

test("any panning and zooming stays within what is allowed, with cells that differ", () => {
  const axes = axesOf(readDocument(CORNER).problem, readDocument(CORNER).problem, [], 128).filter(
    ({ id }) => id !== "memory",
  );
  const move = fc.tuple(
    fc.double({ min: -30, max: 30, noNaN: true }),
    fc.constantFrom(1e-4, 0.1, 1, 20, 1e5),
  );
  fc.assert(
    fc.property(fc.constantFrom(...axes), fc.array(move, { maxLength: 12 }), (first, moves) => {
      const axis = moves.reduce(
        (old, [from, width]) => ({ ...old, range: rangeBetween(old, from, from + width) }),
        first,
      );
      const [least, most] = allowedRange(axis);
      const values = range(128).map((index) => valueAt(axis, index, 128));
      expect(
        values.every((value, i) => value >= least && value <= most && !(value <= values[i - 1])),
      ).toBe(true);
    }),
    { seed: 5, numRuns: 300 },
  );
  expect(rangeBetween(axes[0], -9, 9)).toEqual([1e-6, 1e6]);
});
