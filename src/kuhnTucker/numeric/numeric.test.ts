import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import { identity } from "../../math/matrix";
import { distance, filled, norm, range, scale, sum, unit } from "../../math/vector";
import { systemOf } from "../../methods/system";
import { finish } from "../../math/work";
import { problemFile, seeded } from "../../testing/arbitraries";
import { shortAndLong } from "../../testing/long";
import { expectNear, referenceCases } from "../../testing/reference";
import { inOtherUnits } from "../../testing/units";
import { describeSet } from "../describe";
import { findSet, nearestPoint } from "../findSet";
import { nearestIn } from "../projection";
import { findCause } from "./certificates";
import { solveNumerically } from "./route";

const read = (file) => readDocument(file).problem;
const system = (file) => systemOf(read(file));
const verdictOn = (file) => finish(findSet(system(file)));
const within = (dim, set) => ({ dim, kind: "normalCone", set });
const ball = (center, radius) => within(center.length, { shape: "ball", center, radius });
const zero = (dim) => ({ dim, kind: "zero" });
const alone = (kind, expression) => ({ A: { dim: 1, kind, expression }, B: zero(1), L: 1 });

for (const [tag, runs] of shortAndLong(24, 60))
  test(`a change of units changes nothing else about Z${tag}`, () => {
    const factors = fc.array(
      fc.integer({ min: -3, max: 3 }).map((power) => 10 ** power),
      { minLength: 5, maxLength: 5 },
    );
    let compared = 0;
    for (const [file, units] of fc.sample(fc.tuple(problemFile, factors), seeded(runs))) {
      const [original, other] = [verdictOn(file), inOtherUnits(read(file), units)];
      if (!other || original.status !== "found") continue;
      const { status, bounded, affine, unique, basis } = original;
      const verdict = finish(solveNumerically(systemOf(other.problem)));
      expect(verdict).toMatchObject({ status, bounded, affine, unique });
      expect(verdict.basis).toHaveLength(basis.length);
      const back = verdict.anchor.map((x, i) => x / other.units[i]);
      expect(distance(nearestIn(system(file), original, back), back)).toBeLessThan(
        1e-5 * (1 + norm(back)),
      );
      compared++;
    }
    expect(compared).toBeGreaterThan((5 * runs) / 12);
  });

test("without the exact route, a badly scaled empty Z is never found", () => {
  const empty = referenceCases("scaled").filter(({ nearest }) => !nearest);
  const statuses = empty.map(({ problem }) => finish(solveNumerically(system(problem))).status);
  expect(statuses).toHaveLength(5);
  expect(statuses).not.toContain("found");
});

test("the nearest point is the nearest in the problem's own units", () => {
  // Z is the ellipse (x₁/1000)² + x₂² ≤ 1, whose normal at (600, 0.8) is (0.0006, 0.8).
  const built = system({
    A: zero(2),
    B: ball([0, 0], 1),
    L: [
      [0.001, 0],
      [0, 1],
    ],
  });
  const { point, units } = nearestPoint(built, [600 + 0.003, 0.8 + 4, 1, 1]);
  expect(units.coordinates[0]).toBeGreaterThan(100 * units.coordinates[1]);
  expectNear(point, [600, 0.8, 0, 0], 1e-4, true);
});

describe("a formula with tiny values", () => {
  test.each([
    ["exp(x) - 1e-11", Math.log(1e-11)],
    ["exp(x) - 1e-20", Math.log(1e-20)],
    ["(x - 1)^3", 1],
    ["(x - 1)^21", 1],
    ["(x - 1)^41", 1],
    ["1e-12 (x - 5)", 5],
  ])("%s has one zero, within the stated error", (expression, x) => {
    const { basis, anchor, errors } = verdictOn(alone("formula", expression));
    expect(basis).toEqual([]);
    expect(Math.abs(anchor[0] - x)).toBeLessThanOrEqual(errors[0]);
  });

  test.each([
    ["(x - 1)^21", "A single point, about (1, 0)"],
    ["max(0, x - 1)^3 + min(0, x + 1)^3", "A segment from (−1, 0) to (1, 0)"],
    ["max(0, x)^21", "Unresolved"],
    ["tanh(x) - 1", "Empty within 10 of"],
  ])("%s: %s", (expression, words) =>
    expect(describeSet(verdictOn(alone("formula", expression)))).toContain(words),
  );
});

describe("the cause of a curved, empty Z", () => {
  const beyond = (offset) => within(1, { shape: "box", lower: offset, upper: null });
  const parabola = within(2, {
    shape: "quadratic",
    matrix: [
      [2, 0],
      [0, 0],
    ],
    linear: [0, -1],
    offset: 0,
  });
  test.each([
    [
      "a half-plane that misses a disc",
      "infeasible",
      { A: ball([0, 0], 1), B: beyond(3), L: [1, 1] },
    ],
    [
      "one that barely does",
      "infeasible",
      { A: ball([0, 0], 1), B: beyond(1414.22), L: [1000, 1000] },
    ],
    [
      "two discs apart",
      "infeasible",
      { A: ball([0, 0], 1), B: { ...ball([1, 0], 1), r: [2, 0] }, L: identity(2) },
    ],
    ["rising in a parabola", "unbounded", { A: { ...parabola, z: [0, 1] }, B: zero(1), L: [1, 0] }],
    [
      "a slope steeper than a norm",
      "unbounded",
      { A: { dim: 2, kind: "l2Norm", z: [0.8, 0.7] }, B: zero(1), L: [1, 0] },
    ],
    ["eˣ + x", "unbounded", alone("function", "exp(x) + x")],
    [
      "a barrier and a slope",
      "unbounded",
      { A: { dim: 1, kind: "logBarrier", z: 1 }, B: zero(1), L: 1 },
    ],
    ["eˣ, which is bounded below", null, alone("function", "exp(x)")],
    ["1/x, which is too", null, alone("function", "1/x")],
    [
      "discs that touch, with no multiplier",
      null,
      { A: { ...ball([-0.3, 0.4], 0.5), z: [1, 1] }, B: ball([0.3, -0.4], 0.5), L: identity(2) },
    ],
  ])("%s: %s", (_, cause, file) =>
    expect(verdictOn(file)).toMatchObject({ status: "empty", cause, proved: cause !== null }),
  );

  test("is never one that exact fractions deny", () => {
    const causes = referenceCases("enumerated").map(({ problem }) => [
      finish(findCause(system(problem))),
      verdictOn(problem).cause,
    ]);
    const claimed = causes.filter(([numeric]) => numeric !== null);
    expect(claimed.length).toBeGreaterThan(15);
    expect(claimed.filter(([numeric, exact]) => numeric !== exact)).toEqual([]);
  });
});

describe("at 24 coordinates", () => {
  test("a linear objective over a ball ends at its pole", () => {
    const z = range(12, 1);
    const { anchor, basis } = verdictOn({
      A: { ...zero(12), z },
      B: ball(filled(12), 2),
      L: identity(12),
    });
    expect(basis).toEqual([]);
    expectNear(anchor, [...scale(unit(z), 2), ...z], 1e-9, true);
  });

  test("entropy under one sum gives the softmax", () => {
    const z = range(23).map((i) => i / 10);
    const B = within(1, { shape: "point", center: 1 });
    const total = sum(z.map(Math.exp));
    const { anchor } = verdictOn({ A: { dim: 23, kind: "entropy", z }, B, L: filled(23, 1) });
    expectNear(anchor, [...z.map((x) => Math.exp(x) / total), Math.log(total)], 1e-9);
  });
});
