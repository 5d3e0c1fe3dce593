import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { distance, filled, norm, range } from "../../math/vector";
import { startPoint } from "../../problem/problem";
import { systemOf } from "../../methods/system";
import { finish } from "../../math/work";
import { problemFile, seeded } from "../../testing/arbitraries";
import { expectNear, referenceCases } from "../../testing/reference";
import { passesCheck } from "../check";
import { describeSet } from "../describe";
import { findSet, nearestPoint } from "../findSet";
import { solveNumerically } from "../numeric/route";
import { nearestIn } from "../projection";
import { Budget, GivenUp } from "./budget";
import { exactly, simpleFraction, toDouble } from "../../math/fraction";
import { solveExactly } from "./route";

const read = (file) => readDocument(file).problem;
const system = (file) => systemOf(read(file));
const box = (lower, upper) => ({
  dim: lower.length,
  kind: "normalCone",
  set: { shape: "box", lower, upper },
});

describe("a double stands for", () => {
  test.each([
    [0.1 + 0.2, 3n, 10n],
    [-1 / 3, -1n, 3n],
    [22 / 7e3, 11n, 3500n],
    [2.5e-7, 1n, 4_000_000n],
    [Math.SQRT2, 14142135623730951n, 10n ** 16n],
  ])("%d", (x, top, bottom) => expect(exactly(x)).toEqual({ top, bottom }));

  test("no simple number where it has all its digits", () =>
    expect([Math.PI, Math.SQRT2, 1 + 2e-14].map(simpleFraction)).toEqual([null, null, null]));

  test("a number within a few roundings of itself", () =>
    fc.assert(
      fc.property(fc.double({ min: 1e-200, max: 1e200, noNaN: true }), (x) => {
        const { top, bottom } = exactly(-x);
        expect(Math.abs(toDouble(top, bottom) / x + 1)).toBeLessThan(6 * Number.EPSILON);
      }),
      seeded(200),
    ));
});

describe("badly scaled problems agree with exact fractions", () => {
  const cases = [...referenceCases("scaled"), ...referenceCases("enumerated")];
  test.each(cases)("$name", ({ problem: file, nearest, dimension, unique }) => {
    const problem = read(file);
    const verdict = nearestPoint(systemOf(problem), startPoint(problem));
    if (!nearest) return expect(verdict).toMatchObject({ status: "empty", proved: true });
    expect(verdict).toMatchObject({ status: "found", exact: true, ...(unique && { unique }) });
    expect(verdict.basis).toHaveLength(dimension);
    expectNear(verdict.point, nearest, 1e-14, true);
    const onThePage = nearestIn(systemOf(problem), verdict, startPoint(problem));
    expect(distance(onThePage, nearest)).toBeLessThan(1e-7 * (1 + norm(nearest)));
  });

  test("the parallelogram has three corners that are not in line", () => {
    const built = system(cases.find(({ name }) => name === "scaled 10").problem);
    const corners = [
      [-1, 2.02, 0],
      [-1, 2.03, 0],
      [-2, 4.02, 0],
    ];
    expect(corners.map((anchor) => passesCheck(built, { anchor, ends: [] }))).toEqual([
      true,
      true,
      true,
    ]);
    expect(passesCheck(built, { anchor: corners[0], ends: [[-1, 2.04, 0]] })).toBe(false);
  });
});

test("on random problems of ordinary size the two routes agree", () => {
  const pairs = fc
    .sample(problemFile, seeded(250))
    .map(system)
    .flatMap((built) => {
      const exact = finish(solveExactly(built));
      return exact ? [[exact.verdict, finish(solveNumerically(built))]] : [];
    });
  expect(pairs.length).toBeGreaterThan(30);
  for (const [exact, numeric] of pairs) {
    expect(numeric.status).toBe(exact.status);
    if (exact.status !== "found") continue;
    const { bounded, affine, unique, basis, anchor } = exact;
    expect(numeric).toMatchObject({ bounded, affine, unique });
    expect(numeric.basis).toHaveLength(basis.length);
    expectNear(numeric.anchor, anchor, 1e-5, true);
  }
});

test.each([
  ["infeasible", { A: box([1], [null]), B: box([null], [0.999999999999]), L: 1 }],
  [
    "infeasible",
    { A: { ...box([0, null], [1, null]), z: [0, 1] }, B: { ...box([1], [2]), r: 1 }, L: [1, 0] },
  ],
  [
    "unbounded",
    { A: { ...box([0, 0], [null, null]), z: [1, 1] }, B: box([null], [1]), L: [1, -1] },
  ],
  [
    "unbounded",
    { A: { dim: 1, kind: "l1Norm", z: 2.000001 }, B: { dim: 1, kind: "huber", delta: 1 }, L: 1 },
  ],
  [
    null,
    {
      A: {
        dim: 2,
        kind: "affine",
        matrix: [
          [0, 1],
          [-1, 0],
        ],
        z: [1, 0],
      },
      B: {
        dim: 2,
        kind: "affine",
        matrix: [
          [0, -1],
          [1, 0],
        ],
      },
      L: [
        [1, 0],
        [0, 1],
      ],
    },
  ],
])("an empty Z is proved, and its cause is %s (%#)", (cause, file) =>
  expect(finish(findSet(system(file)))).toMatchObject({ status: "empty", proved: true, cause }),
);

describe("rounded data keep the tie that they stand for", () => {
  const edge = (z) => ({ A: { ...box([0, 0], [null, null]), z }, B: box([null], [4]), L: [1, 2] });
  test.each([
    [[0.1 + 0.2, 0.6]],
    [[1 / 3, 2 / 3]],
    [[Math.SQRT2, Math.sqrt(8)]],
    [[Math.E, 2 * Math.E]],
  ])("an objective along an edge, %j", (z) =>
    expect(describeSet(finish(findSet(system(edge(z)))))).toMatch(/^A segment from \(0, 2, /),
  );

  test("a square that was multiplied out", () => {
    const row = [Math.SQRT2, Math.PI];
    const A = { dim: 2, kind: "affine", matrix: row.map((a) => row.map((b) => a * b)), z: row };
    expect(
      finish(findSet(system({ A, B: { dim: 1, kind: "zero" }, L: [0, 0] }))).basis,
    ).toHaveLength(1);
  });

  test("but a true difference in the twelfth digit counts", () =>
    expect(finish(findSet(system(edge([1, 2.00000000001])))).basis).toHaveLength(0));
});

describe("at 24 coordinates", () => {
  /** Klee and Minty's cube, whose optimum is 5¹² at (0, …, 0, 5¹²). */
  const size = 12;
  const cube = {
    A: { ...box(filled(size), filled(size, null)), z: range(size).map((j) => 2 ** (size - 1 - j)) },
    B: box(
      filled(size, null),
      range(size, 1).map((i) => 5 ** i),
    ),
    L: range(size).map((i) => range(size).map((j) => (j < i ? 2 ** (i - j + 1) : +(j === i)))),
  };

  test("a linear programme is solved exactly, in many small slices", () => {
    const work = solveExactly(system(cube));
    let [step, pauses] = [work.next(), 0];
    for (; !step.done; pauses++) step = work.next();
    expect(step.value.verdict.anchor.slice(0, size)).toEqual([...filled(size - 1), 5 ** size]);
    expect(pauses).toBeGreaterThan(3);
  });

  test("a problem with too many pieces is left to the numeric route", () => {
    const points = range(64).map((j) => [j, j * j]);
    const built = system({
      A: { dim: 2, kind: "curve", points, z: [4, 6.5] },
      B: { dim: 1, kind: "zero" },
      L: [1, 1],
    });
    const verdict = finish(findSet(built));
    expect(verdict.exact).toBe(false);
    expectNear(verdict.anchor, [2, 2.5, 0], 1e-9);
  });

  test("work past the budget is given up", () =>
    expect(() => new Budget().spend(Budget.priceAt(10n ** 1000n) * 1e6)).toThrow(GivenUp));
});
