import { describe, expect, test } from "vitest";
import { exampleNamed } from "../content/examples";
import { excess } from "../math/halfSpace";
import { distance, dot, norm, range, unit } from "../math/vector";
import { readDocument } from "../problem/readDocument";
import { expectNear } from "../testing/reference";
import { describeSet } from "./describe";
import { outlineSet } from "./outline";
import { Projector } from "./projector";
import { checkPromises } from "./promises";
import { runProblem, stepAt } from "./run";
import { surveySet } from "./survey";
import { systemOf } from "./system";
import { finish } from "./work";

const system = (file) => systemOf(readDocument(file).problem);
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
  ])("%#: $1", (file, words) =>
    expect(describeSet(finish(surveySet(system(file))))).toContain(words),
  );
});

test.each([1e-4, 1e-2, 1e2, 1e4])("the nearest point is found where L = %d", (L) => {
  const file = {
    A: { dim: 1, kind: "affine", matrix: 1, offset: -3 },
    B: within(1, { shape: "box", lower: null, upper: L }),
    L,
  };
  expectNear(new Projector(system(file)).locate([5, 5]).point, [1, 2 / L], 1e-7, true);
});

describe("outlines match closed forms", () => {
  const REACH = 4;
  const TOLERANCE = 0.004;
  const outline = (file, coordinates, more = {}) => {
    const window = {
      coordinates,
      center: coordinates.map(() => 0),
      reach: REACH,
      tolerance: TOLERANCE,
      through: null,
      ...more,
    };
    return finish(outlineSet(system(file), window, finish(surveySet(system(file))).anchor));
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

  test("a ball, as a solid", () => {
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

describe("the checks of the theorem can fail", () => {
  const check = (changes, cloud = [[0, -1]]) => {
    const { problem } = readDocument({ ...example("segment"), ...changes });
    return checkPromises(systemOf(problem), runProblem(problem), cloud, [0, -1], [-0.6, -1]);
  };

  test("a point outside Z is left out by some half-space", () =>
    expect(check({}, [[0, -0.999]]).firstExclusion).not.toBeNull());

  test("with λ = 2.5 the distance grows, though Z stays inside", () => {
    const { firstExclusion, firstRetreat, series } = check({ lambda: 2.5 });
    expect(firstExclusion).toBeNull();
    expect(firstRetreat.to).toBeGreaterThan(firstRetreat.from);
    expect(series.vacuous).toBe(true);
  });

  test("θ/λ falls short of an α made from too small a norm", () => {
    const { problem } = readDocument({ ...example("segment"), L: 5, gamma: 1, mu: 1 });
    expect(
      checkPromises({ normL: 0.1 }, runProblem(problem), [], [0, 0], [0, 0]).stride.holds,
    ).toBe(false);
  });

  test("with L = Id and γ = μ = 1 the bound on θ/λ is attained, and holds", () => {
    const { stride } = check({ gamma: 1, mu: 1 });
    expect(stride).toMatchObject({ alpha: 0.5, holds: true });
    expect(stride.least).toBeCloseTo(0.5, 6);
  });
});
