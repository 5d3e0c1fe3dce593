import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exampleNamed } from "../content/examples";
import { excess } from "../math/halfSpace";
import { axis, distance, dot, norm, range, unit } from "../math/vector";
import { readDocument } from "../formats/readDocument";
import { point, seeded } from "../testing/arbitraries";
import { expectNear } from "../testing/reference";
import { describeSet } from "./describe";
import { measureRun } from "./measure";
import { outlineSet } from "./outline";
import { plainUnits, rescale } from "./numeric/equilibrate";
import { Projector } from "./numeric/projector";
import { decomposed } from "./numeric/route";
import { runProblem, stepAt } from "../solver/run";
import { findSet, nearestPoint } from "./findSet";
import { nearestIn } from "./projection";
import { systemOf } from "../methods/system";
import { finish } from "../math/work";

const system = (file) => systemOf(readDocument(file).problem);
const freshProjector = (built) => new Projector(rescale(decomposed(built), plainUnits(built.dim)));
const example = (id) => exampleNamed(id).file;
const zero = (dim) => ({ dim, kind: "zero" });
const within = (dim, set) => ({ dim, kind: "normalCone", set });
const ball = (center, radius) => within(center.length, { shape: "ball", center, radius });
const discs = (gap) => ({
  A: ball([-gap, 0], 1),
  B: ball([gap, 0], 1),
  L: [
    [1, 0],
    [0, 1],
  ],
});
const interval = (lower, upper) => within(1, { shape: "box", lower, upper });
const formula = (expression) => ({ dim: 1, kind: "formula", expression });

describe("Z in words", () => {
  test.each([
    [example("segment"), "A segment from (−1, −1) to (0.5, −1)"],
    [example("ray"), "A ray from (1, 0) along (0, −1)"],
    [example("lasso"), "A single point, (1.5, 0, −1, −0.5)"],
    [example("opposite-rotations"), "A whole plane through (0, 0, 0, 0)"],
    [example("disc"), "A bounded two-dimensional set"],
    [example("no-solution"), "Empty"],
    [example("no-multiplier"), "Empty"],
    [discs(1), "A ray from (0, 0, 0, 0) along (0, 0, −1, 0)"],
    [{ A: zero(1), B: zero(1), L: 1 }, "A line through (0, 0) along (1, 0)"],
    [{ A: zero(1), B: within(1, { shape: "point" }), L: 0 }, "The whole space"],
    [
      { A: within(3, { shape: "secondOrderCone" }), B: zero(1), L: [1, 0, 0] },
      "An unbounded three-dimensional set",
    ],
    [
      { A: within(1, { shape: "box", lower: -1e6, upper: 1e6 }), B: zero(1), L: 1 },
      "A segment from (−1e6, 0) to (1e6, 0)",
    ],
    [
      { A: within(1, { shape: "box", lower: 0, upper: 0.001 }), B: zero(1), L: 1 },
      "A segment from (0, 0) to (0.001, 0)",
    ],
    [{ A: formula("x^3"), B: zero(1), L: 1 }, "A single point"],
    [{ A: formula("x^5"), B: zero(1), L: 1 }, "A single point"],
    [{ A: { dim: 1, kind: "logBarrier" }, B: zero(1), L: 1 }, "Empty"],
    [{ A: formula("exp(x)"), B: zero(1), L: 1 }, "Empty"],
    [{ A: formula("exp(x + 20)"), B: zero(1), L: 1 }, "Empty"],
    [{ A: formula("exp(10x)"), B: zero(1), L: 1 }, "Empty"],
    [{ A: { dim: 1, kind: "entropy" }, B: interval(null, 0), L: 1 }, "Empty"],
    [{ A: formula("(x - 5)^7"), B: zero(1), L: 1 }, "A single point, about (5, 0)"],
    [
      { A: interval(1e-7, 3e-7), B: interval(2e-7, 5e-7), L: 1 },
      "A segment from (2e−7, 0) to (3e−7, 0)",
    ],
    [{ A: interval(1e6, 1e6 + 1), B: zero(1), L: 1 }, "A segment from (1e6, 0) to (1.000001e6, 0)"],
    [{ A: interval(1, 1.00005), B: zero(1), L: 1 }, "A segment from (1, 0) to (1.00005, 0)"],
    [
      { A: { dim: 1, kind: "affine", matrix: 1, z: 1 }, B: { dim: 1, kind: "l1Norm" }, L: 1e6 },
      "A single point, (0, 1e−6)",
    ],
  ])("%#: $1", (file, words) =>
    expect(describeSet(finish(findSet(system(file))))).toContain(words),
  );
});

test.each([1e-4, 1e-2, 1e2, 1e4])("the nearest point is found where L = %d", (L) => {
  const file = {
    A: { dim: 1, kind: "affine", matrix: 1, offset: -3 },
    B: within(1, { shape: "box", lower: null, upper: L }),
    L,
  };
  expectNear(finish(freshProjector(system(file)).nearest([5, 5])), [1, 2 / L], 1e-7, true);
});

test.each([
  [{ dim: 1, kind: "affine", matrix: 1e-9 }, zero(1)],
  [{ dim: 1, kind: "l1Norm", weight: 1e-9, center: 1 }, zero(1)],
  [formula("exp(x) - 1e-9"), zero(1)],
  [
    { dim: 1, kind: "logBarrier" },
    { dim: 1, kind: "affine", matrix: 0, offset: 1e-4 },
  ],
])("a lone solution of a nearly flat problem is never taken for more: %j", (A, B) => {
  expect(describeSet(finish(findSet(system({ A, B, L: 1 }))))).toMatch(
    /^(A single point|Unresolved)/,
  );
});

test.each([{ shape: "ball", center: [-0.5, 1.5, 1], radius: 1 }, { shape: "secondOrderCone" }])(
  "cuts kept from earlier projections do not cut into a flat, curved Z: $shape",
  (set) => {
    const built = system({
      A: { dim: 3, kind: "squaredDistance", set, weight: 2.5 },
      B: [{ dim: 1, kind: "l1Norm" }, zero(1)],
      L: [
        [-1.5, -2, 1],
        [-2, -1, 2],
      ],
    });
    const verdict = finish(findSet(built));
    expect(verdict.basis).toHaveLength(2);
    for (const y of fc.sample(point(5), seeded(60)))
      expectNear(nearestIn(built, verdict, y), finish(freshProjector(built).nearest(y)), 1e-3);
  },
);

test("at a tangency the nearest point is the end of the ray", () => {
  expectNear(
    nearestPoint(system({ A: ball([0, 0], 1), B: interval(1, null), L: [1, 0] }), [0, 2, 0]).point,
    [1, 0, 0],
    1e-5,
  );
});

describe("outlines match closed forms", () => {
  const REACH = 4;
  const TOLERANCE = 0.004;
  const outline = (file, coordinates, more = {}) => {
    const window = {
      rows: coordinates.map((i) => axis(system(file).dim, i)),
      center: coordinates.map(() => 0),
      reach: REACH,
      tolerance: TOLERANCE,
      through: null,
      ...more,
    };
    return finish(outlineSet(system(file), window, finish(findSet(system(file))).anchor));
  };
  const around = range(90).map((i) => [Math.cos(i * 0.07), Math.sin(i * 0.07)]);
  const reachOf = (points) => (u) => Math.max(...points.map((point) => dot(point, u)));
  const lens = ([c, s]) =>
    Math.abs(c) >= 0.5 ? 1 - 0.5 * Math.abs(c) : (Math.abs(s) * Math.sqrt(3)) / 2;

  test.each([
    ["a lens", discs(0.5), [0, 1], lens],
    ["a disc", example("disc"), [1, 2], () => 1.5],
    [
      "a polygon",
      example("polygon"),
      [0, 1],
      reachOf([
        [-1, -1],
        [1.4, -1],
        [2 / 3, 5 / 6],
        [-1, 2.5],
      ]),
    ],
    [
      "a ray",
      example("ray"),
      [0, 1],
      reachOf([
        [1, 0],
        [1, -REACH],
      ]),
    ],
    [
      "a plane, whose shadow is everything",
      example("opposite-rotations"),
      [0, 1],
      ([c, s]) => REACH * (Math.abs(c) + Math.abs(s)),
    ],
    [
      "a plane, whose shadow is a line",
      example("opposite-rotations"),
      [0, 3],
      reachOf([
        [REACH, -REACH],
        [-REACH, REACH],
      ]),
    ],
  ])("%s", (_, file, coordinates, support) => {
    const reach = reachOf(outline(file, coordinates));
    for (const u of around) {
      expect(reach(u)).toBeLessThan(support(u) + 1e-9);
      expect(reach(u)).toBeGreaterThan(support(u) - 1.5 * TOLERANCE);
    }
  });

  test("a ball, as a solid @long", () => {
    const points = outline({ A: ball([0, 0, 0], 1), B: zero(1), L: [1, 0, 0] }, [0, 1, 2]);
    expect(Math.max(...points.map(norm))).toBeLessThan(1 + 1e-9);
    for (const [c, s] of around)
      expect(reachOf(points)(unit([c, s, 3 * c * s]))).toBeGreaterThan(1 - 1.5 * TOLERANCE);
  });

  test("a slice of a ball is a smaller disc, or nothing", () => {
    const file = { A: ball([0, 0, 0], 1), B: zero(1), L: [1, 0, 0] };
    const reach = reachOf(outline(file, [0, 1], { through: [0, 0, 0.6, 0] }));
    for (const u of around) expectNear(reach(u), 0.8, 1.5 * TOLERANCE);
    expect(outline(file, [0, 1], { through: [0, 0, 0.6, 0.5] })).toEqual([]);
  });

  test("zoomed in to a residual of 1e-10, a curved Z still lies inside Hₙ", () => {
    const file = {
      A: ball([0, 0], 1),
      B: zero(1),
      L: [1, 0],
      start: { x: [3, 2], v: 0 },
      lambda: 0.6,
      tolerance: 1e-10,
    };
    const run = runProblem(readDocument(file).problem);
    const { z, half, sigma, delta } = stepAt(run, run.iterations - 1);
    const points = outline(file, [0, 1, 2], {
      center: z,
      reach: 4 * delta,
      tolerance: delta / 200,
    });
    expect(distance(points[0], points[1])).toBeGreaterThan(delta);
    for (const point of points) expect(excess(half, point) / sigma).toBeLessThan(delta / 200);
  });
});

test.each(["lasso", "polygon", "disc-box", "fermat"])(
  "while %s is dragged, the early verdict comes after little work and is the final one",
  (id) => {
    const { problem } = readDocument(example(id));
    for (const i of range(8, 1)) {
      const B = problem.B.map((block) => ({
        ...block,
        shift: block.shift.map((r) => r + Math.sin(i) / 4),
      }));
      let [early, slices] = [null, 0];
      const work = findSet(
        systemOf({ ...problem, B }),
        (verdict) => (early = structuredClone(verdict)),
      );
      for (; !early; slices++) work.next();
      expect(slices).toBeLessThan(150);
      const final = finish(findSet(systemOf({ ...problem, B })));
      expect([early.status, describeSet(early)]).toEqual(["found", describeSet(final)]);
    }
  },
);

test.each([
  [
    within(1, { shape: "point", center: -2e5 }),
    { dim: 1, kind: "l1Norm", weight: 2e-6, center: 2000, r: 2000 },
    0.001,
  ],
  [
    within(1, { shape: "point" }),
    {
      dim: 1,
      kind: "curve",
      points: [
        [-1e5, -0.002],
        [-1e5, -0.001],
        [0, -0.001],
      ],
    },
    0,
  ],
])("the rounding of large data breaks no promise (%#)", (A, B, L) => {
  const { problem } = readDocument({ A, B, L, start: { x: -3.54, v: 1.21 }, maxIterations: 60 });
  const built = systemOf(problem);
  const { guarantees } = finish(
    measureRun(built, finish(findSet(built)), runProblem(problem), 0, null).work,
  );
  expect(guarantees).toMatchObject({
    firstExclusion: null,
    firstRetreat: null,
    stepBound: { holds: true },
  });
});

test("the outline of a long, thin ellipse is found in its own units", () => {
  const built = system({
    A: zero(2),
    B: ball([0, 0], 1),
    L: [
      [0.001, 0],
      [0, 1],
    ],
  });
  const window = {
    rows: [axis(4, 0), axis(4, 1)],
    center: [999, 0],
    reach: 4,
    tolerance: 0.004,
    through: null,
  };
  const points = finish(outlineSet(built, window, [999, 0, 0, 0]));
  const farthest = [0, 1].map((i) => Math.max(...points.map((point) => point[i])));
  expectNear(farthest, [1000, Math.sqrt(1 - 0.995 ** 2)], 0.006);
});
