// One set of laws for every kind and shape. A new one is covered once `testing/arbitraries` makes it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { excess } from "../math/halfSpace";
import { apply } from "../math/matrix";
import { add, addScaled, distance, dot, norm, scale, sub } from "../math/vector";
import { readOperator } from "../formats/readOperator";
import { anyDim, operator, point, seeded, set, stepSize } from "../testing/arbitraries";
import { expectNear } from "../testing/reference";
import { distanceTo, projection, resolvent } from "./evaluate";
import { buildOperator, graphGrips, KINDS } from "./kinds";
import { buildSet, SHAPES } from "./shapes";

const checked = (raw, dim) => readOperator(raw, [], () => dim, []).operator;
const cases = anyDim.chain((dim) =>
  fc.record({
    spec: operator(dim).map((raw) => checked(raw, dim)),
    dim: fc.constant(dim),
    y: point(dim),
    other: point(dim),
    step: stepSize,
  }),
);

function law(check, runs = 1500) {
  fc.assert(
    fc.property(cases, ({ spec, dim, y, other, step }) => {
      const built = buildOperator(spec, dim);
      const x = resolvent(built, step, y);
      check({ built, spec, dim, y, other, step, x, u: scale(sub(y, x), 1 / step) });
    }),
    seeded(runs),
  );
}

test("the random operators cover every kind and shape", () => {
  const sample = JSON.stringify(fc.sample(cases, seeded(1500)));
  for (const { name } of [...KINDS, ...SHAPES]) expect(sample).toContain(`:"${name}"`);
});

test("resolvents are firmly nonexpansive", () =>
  law(({ built, y, other, step, x }) => {
    const moved = sub(x, resolvent(built, step, other));
    expect(dot(moved, moved)).toBeLessThanOrEqual(dot(moved, sub(y, other)) + 1e-10);
  }));

test("a graph point is found again with any step", () =>
  law(({ built, x, u }) => expectNear(resolvent(built, 0.7, addScaled(x, 0.7, u)), x, 1e-9, true)));

test("graph points lie in the domain and the range", () =>
  law(({ built, x, u }) => {
    expect(built.domain ? distanceTo(built.domain, x) : 0).toBeLessThan(1e-10);
    expect(built.range ? distanceTo(built.range, u) : 0).toBeLessThan(1e-10);
  }));

test("f(x) + f*(u) is ⟨x, u⟩ on the graph, and no less off it", () =>
  law(({ built, spec, x, u, other }) => {
    // At the edge of tanh's range the conjugate's value is lost to rounding.
    if (!built.potential || (JSON.stringify(spec).includes("formula") && norm([...x, ...u]) > 6))
      return;
    const { value, conjugate } = built.potential;
    expectNear(value(x) + conjugate(u), dot(x, u), 1e-7, true);
    expect(value(other) + conjugate(u)).toBeGreaterThanOrEqual(dot(other, u) - 1e-7);
  }));

function valueAt(built, x) {
  const y = Float64Array.from([7, ...x]);
  built.evaluate(y, 1);
  return [...y.slice(1)];
}

test("an operator's value lies on its graph, and is that of its affine map", () =>
  law(({ built, y }) => {
    expect(Boolean(built.evaluate) || !(built.affine || built.cocoercivity > 0)).toBe(true);
    if (!built.evaluate) return;
    const u = valueAt(built, y);
    expectNear(resolvent(built, 0.7, addScaled(y, 0.7, u)), y, 1e-9, true);
    if (built.affine)
      expectNear(add(apply(built.affine.matrix, y), built.affine.offset), u, 1e-9, true);
  }, 400));

test("graph points keep to the constant of cocoercivity", () =>
  law(({ built, other, step, x, u }) => {
    const second = resolvent(built, step, other);
    const rise = sub(u, scale(sub(other, second), 1 / step));
    const beta = Math.min(built.cocoercivity ?? 0, 1e9);
    expect(dot(sub(x, second), rise)).toBeGreaterThan(beta * dot(rise, rise) * (1 - 1e-6) - 1e-9);
  }, 400));

const matrix = (...rows) => ({ kind: "affine", matrix: rows });
const formula = (expression) => ({ kind: "formula", expression });
const convex = (expression) => ({ kind: "function", expression, weight: 2 });

test.each([
  [{ kind: "zero" }, Infinity, true],
  [{ kind: "l1Norm", weight: 0 }, Infinity, true],
  [{ kind: "l1Norm" }, 0, false],
  [{ kind: "huber", delta: 3, weight: 2 }, 1.5, true],
  [{ kind: "squaredDistance", weight: 4, set: { shape: "ball", radius: 1 } }, 0.25, true],
  [matrix([0, -1], [1, 0]), 0, true],
  [matrix([1, -2], [2, 1]), 0.2, true],
  [matrix([1, 1], [1, 1]), 0.5, true],
  [{ kind: "inverse", of: matrix([1, -2], [2, 3]) }, 1, true],
  [{ kind: "inverse", of: matrix([1, 1], [1, 1]) }, 0, false],
  [formula("x^3"), 0, true],
  [formula("cbrt(x - 0.3)"), 0, true],
  [formula("x log(1 + |x|)"), 0, true],
  [formula("tanh(50x - 7)"), 0.02, true],
  [formula("x + sin(x)"), 0.5, true],
  [formula("4x + 1"), 0.25, true],
  [convex("log(1 + exp(x))"), 2, true],
  [convex("max(x, 0)^2"), 0.25, true],
  [convex("cosh(x)"), 0, true],
  [convex("|x|^1.5"), 0, true],
  [convex("x^2 + |x - 1|"), 0, false],
  [convex("-log(x)"), 0, false],
])("%j has the cocoercivity %d", (raw, beta, isSingleValued) => {
  const built = buildOperator(checked(raw, 2), 2);
  expect(built.cocoercivity).toBeCloseTo(beta, 6);
  expect(Boolean(built.evaluate)).toBe(isSingleValued);
});

test("a projection makes an obtuse angle with its set, and meets the set's faces", () => {
  const sets = anyDim.chain((dim) => fc.tuple(set(dim), point(dim), point(dim)));
  fc.assert(
    fc.property(sets, ([raw, y, other]) => {
      const built = buildSet(checked({ kind: "normalCone", set: raw }, y.length).set, y.length);
      const nearest = projection(built, y);
      expect(dot(sub(y, nearest), sub(projection(built, other), nearest))).toBeLessThan(1e-10);
      if (!built.faces) return;
      expect(built.faces.every((face) => excess(face, nearest) < 1e-10)).toBe(true);
      expect(built.faces.every((face) => excess(face, y) < 1e-10)).toBe(
        distance(y, nearest) < 1e-10,
      );
    }),
    seeded(1000),
  );
});

test("a grip dragged to where it is leaves the operator as it was", () =>
  law(({ spec, dim, y, step, x }) => {
    for (const grip of dim === 1 ? graphGrips(spec) : []) {
      expectNear(
        resolvent(buildOperator({ ...spec, ...grip.move(grip.at) }, 1), step, y),
        x,
        1e-9,
        true,
      );
    }
  }));

test("a curve stays monotone wherever a vertex is dragged", () => {
  const spec = checked(
    {
      kind: "curve",
      points: [
        [0, 0],
        [1, 1],
        [2, 3],
      ],
    },
    1,
  );
  expect(graphGrips(spec)[1].move([5, -5]).points).toEqual([
    [0, 0],
    [2, 0],
    [2, 3],
  ]);
});

test("dragging a polygon's vertex moves that vertex alone", () => {
  const triangle = {
    shape: "polyhedron",
    normals: [
      [-1, 0],
      [0, -1],
      [1, 1],
    ],
    offsets: [0, 0, 2],
  };
  const { grips } = SHAPES.find(({ name }) => name === "polyhedron");
  const moved = { ...triangle, ...grips(triangle, 2)[0].move([-1, -0.5]) };
  expectNear(
    grips(moved, 2).map(({ at }) => at),
    [
      [-1, -0.5],
      [0, 2],
      [2, 0],
    ],
    1e-12,
  );
});
