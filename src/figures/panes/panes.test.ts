import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { identity } from "../../math/matrix";
import { distance, dot, lerp, norm, sub, unit } from "../../math/vector";
import { isMinimisation, primalObjective } from "../../solver/objectives";
import { problemOfSize, seeded } from "../../testing/arbitraries";
import {
  allNamed,
  drawn,
  example,
  extent,
  labelsOf,
  momentOf,
  named,
  pointsOf,
} from "../../testing/figures";
import { expectNear } from "../../testing/reference";
import { atStep } from "../still";

const L = [
  [2, 1],
  [0, 1],
];
const WIDE = { camera: { center: [0, 0], span: 6 } };
const wide = (file, id) => drawn(momentOf({ L, ...file, view: { figures: { [id]: WIDE } } }), id);
const point = (center) => ({ dim: 2, kind: "squaredDistance", set: { shape: "point", center } });
const box = (lower, upper) => ({
  dim: lower.length,
  kind: "normalCone",
  set: { shape: "box", lower, upper },
});
const corners = (graphic) =>
  pointsOf(graphic).toSorted((a, b) => a[0] + 0.01 * a[1] - b[0] - 0.01 * b[1]);

/** Corners and midpoints of a drawn curve lie within half a pixel of where `f` has the value. */
function expectLevel(still, name, f, value) {
  const { lines } = named(still, name);
  const points = lines.flatMap((run) =>
    run.slice(1).flatMap((to, i) => [to, lerp(run[i], to, 0.5)]),
  );
  expect(points.length).toBeGreaterThan(1);
  const h = still.viewport.pixel / 2;
  for (const [x, y, ...rest] of points) {
    // The tip of a wedge thinner than these eight directions is on the curve itself.
    if (Math.abs(f([x, y, ...rest]) - value) < 1e-7) continue;
    const near = [
      [h, 0],
      [-h, 0],
      [0, h],
      [0, -h],
      [h, h],
      [h, -h],
      [-h, h],
      [-h, -h],
    ].map(([dx, dy]) => f([x + dx, y + dy, ...rest]));
    expect(Math.min(...near)).toBeLessThanOrEqual(value);
    expect(Math.max(...near)).toBeGreaterThanOrEqual(value);
  }
}

describe("signs, against closed forms", () => {
  // min ½‖x‖² − ⟨z, x⟩ + ½‖Lx − r‖². With these z and r, x = z − L*v* and v* = Lx − r.
  const file = { A: { ...point([0, 0]), z: [4, 1] }, B: { ...point([0, 0]), r: [-1, 3] } };
  const [x, v] = [
    [0, 1],
    [2, -2],
  ];

  test("the solution and the multiplier", () => {
    expectNear(pointsOf(named(wide(file, "primal"), "Z")), [x], 1e-9);
    expectNear(pointsOf(named(wide(file, "dual"), "Z")), [v], 1e-9);
  });

  test("the primal level curves have their centres at z and at L⁻¹r, and say so", () => {
    const still = wide(file, "primal");
    expectLevel(still, "level-at-solution-A", (w) => distance(w, [4, 1]), 4);
    expectLevel(
      still,
      "level-at-solution-B",
      ([s, t]) => Math.hypot(2 * s + t + 1, t - 3),
      Math.sqrt(8),
    );
    expect(labelsOf(still)).toEqual(
      expect.arrayContaining(["$½‖x‖^2 − ⟨z, x⟩$", "$½‖Lx − r‖^2$", "solution (0, 1)"]),
    );
  });

  test("the dual ones are those of ½‖z − L*v*‖² and ½‖v*‖² + ⟨v*, r⟩", () => {
    const still = wide(file, "dual");
    expectLevel(still, "level-at-solution-A", ([s, t]) => Math.hypot(4 - 2 * s, 1 - s - t), 1);
    expectLevel(still, "level-at-solution-B", (w) => distance(w, [1, -3]), Math.SQRT2);
    const texts = still.sketch.graphics.map(({ text }) => text);
    expect(texts).toEqual(expect.arrayContaining(["$f*(z − L*v*)$", "$g*(v*) + ⟨v*, r⟩$"]));
  });

  test("z − L*v* ∈ ran A is a parallelogram about (L*)⁻¹z", () => {
    const still = wide({ A: { dim: 2, kind: "l1Norm", z: [4, 1] }, B: point([0, 0]) }, "dual");
    expectNear(
      corners(named(still, "set-A")),
      [
        [1.5, -1.5],
        [1.5, 0.5],
        [2.5, -2.5],
        [2.5, -0.5],
      ],
      1e-9,
    );
  });

  test("the multiplier of an upper bound is not negative, and that of a lower bound not positive", () => {
    const set = named(wide({ A: point([0, 0]), B: box([null, 1], [2, null]) }, "dual"), "set-B");
    expectNear([extent(set, 0)[0], extent(set, 1)[1]], [0, 0], 1e-9);
    expect(Math.min(extent(set, 0)[1], -extent(set, 1)[0])).toBeGreaterThan(5);
  });

  test("in B's own plane its set lies at r + D", () => {
    const set = named(
      wide({ A: point([0, 0]), B: { ...box([0, 0], [1, 2]), r: [3, -4] } }, "image"),
      "set-B",
    );
    expectNear(
      [extent(set, 0), extent(set, 1)],
      [
        [3, 4],
        [-4, -2],
      ],
      1e-9,
    );
  });

  test("arrows point along Ax − z and L*B(Lx − r), and are as long in proportion", () => {
    const turn = {
      dim: 2,
      kind: "affine",
      matrix: [
        [0, -1],
        [1, 0],
      ],
    };
    const still = wide({ A: { ...turn, z: [1, 2] }, B: { ...turn, r: [3, -1] } }, "primal");
    const fields = {
      "field-A": ([s, t]) => [-t - 1, s - 2],
      "field-B": ([s, t]) => [-2 * (t + 1), -(t + 1) + (2 * s + t - 3)],
    };
    for (const [name, field] of Object.entries(fields)) {
      const arrows = named(still, name).lines.map(([from, to]) => [
        sub(to, from),
        field(lerp(from, to, 0.5)),
      ]);
      expect(arrows.length).toBeGreaterThan(50);
      const factor = norm(arrows[0][0]) / norm(arrows[0][1]);
      for (const [arrow, value] of arrows)
        expectNear(
          arrow,
          value.map((entry) => factor * entry),
          1e-4,
        );
    }
    expect(labelsOf(still)).toEqual(expect.arrayContaining(["$Ax − z$", "$L*B(Lx − r)$"]));
  });
});

test("the level curves of a polygon's support function are a segment and two straight rays", () => {
  const B = {
    dim: 2,
    kind: "normalCone",
    set: {
      shape: "polyhedron",
      normals: [
        [-1, -2],
        [-2, -1],
      ],
      offsets: [-3, -3],
    },
  };
  const still = wide({ A: { dim: 2, kind: "zero", z: [-1, -1] }, B, L: identity(2) }, "dual");
  // σ(v) = v₁ + v₂ on the cone between (−1, −2) and (−2, −1), and is infinite off it.
  const support = ([s, t]) => (2 * s <= t && 2 * t <= s ? s + t : Infinity);
  expectLevel(still, "level-at-solution-B", support, -2);
  for (const run of [
    ...named(still, "levels-B").lines,
    ...named(still, "level-at-solution-B").lines,
  ]) {
    const long = run
      .slice(1)
      .map((to, i) => sub(to, run[i]))
      .filter((edge) => norm(edge) > 2 * still.viewport.pixel);
    expect(long.length).toBeLessThanOrEqual(3);
    for (const edge of long)
      expectNear(
        Math.max(
          ...[
            [1, 2],
            [2, 1],
            [1, -1],
          ].map((along) => Math.abs(dot(unit(along), unit(edge)))),
        ),
        1,
        1e-4,
      );
    for (const [s, t] of run)
      expect(Math.max(2 * s - t, 2 * t - s)).toBeLessThan(2 * still.viewport.pixel);
  }
});

test("in random problems the curve through the solution has the solution's value", () => {
  let checked = 0;
  for (const moment of fc.sample(problemOfSize([2], [2]), seeded(40)).map(momentOf)) {
    const { system, verdict } = moment;
    if (!isMinimisation(system) || verdict.basis?.length !== 0) continue;
    const still = drawn(moment, "primal");
    for (const side of ["A", "B"]) {
      const { built, operator } = system[side][0];
      if (built.domain || ["support", "inverse"].includes(operator.kind)) continue;
      if (!named(still, `level-at-solution-${side}`)?.lines.length) continue;
      const f = (x) => primalObjective({ ...system, [side === "A" ? "B" : "A"]: [] }, x);
      const least = f(verdict.anchor.slice(0, 2));
      expectLevel(
        still,
        `level-at-solution-${side}`,
        (x) => (Math.abs(f(x) - least) < 1e-9 ? least : f(x)),
        least,
      );
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(10);
});

test("in space the level surface through the solution is drawn at several heights", () => {
  const still = drawn(example("total-variation"), "primal");
  for (const name of ["levels-A", "level-at-solution-A"])
    expectLevel(still, name, (x) => distance(x, [0, 3, 2]), Math.SQRT2);
  expect(new Set(pointsOf(named(still, "levels-A")).map((x) => x[2])).size).toBeGreaterThan(3);
});

test("a formula of many roots is asked for a bounded number of values", () => {
  const expression = Array.from(
    { length: 19 },
    (_, k) => `cbrt(x${k < 9 ? k - 9 : `+${k - 9}`})`,
  ).join("+");
  const moment = momentOf({
    A: { dim: 2, kind: "formula", expression },
    B: point([3, 1]),
    L,
    maxIterations: 20,
  });
  const { potential } = moment.system.A[0].built;
  const { value } = potential;
  let calls = 0;
  potential.value = (x) => (calls++, value(x));
  potential.conjugate = () => expect.unreachable("each conjugate is a search of its own");
  for (const id of ["primal", "dual"])
    expect(named(drawn(moment, id), "levels-A").lines.length).toBeGreaterThan(0);
  expect(calls).toBeLessThan(4000);
});

describe("the feasible set", () => {
  const file = {
    A: { ...box([0, 0], [null, null]), z: [3, 2] },
    B: [box([null], [4]), box([null], [6])],
    L: [
      [1, 1],
      [1, 3],
    ],
    start: { x: [3.2, 0.5] },
  };

  test("is what all the constraints leave, is named, and is in view though the path is short", () => {
    const still = drawn(momentOf(file), "primal");
    const feasible = named(still, "feasible");
    expectNear(
      corners(feasible),
      [
        [0, 0],
        [0, 2],
        [3, 1],
        [4, 0],
      ],
      1e-9,
    );
    expect(feasible.fill).toBeGreaterThan(0.1);
    expect(allNamed(still, "set-B").map(({ fill }) => fill)).toEqual([0, 0]);
    expect(labelsOf(still)).toEqual(
      expect.arrayContaining([
        "feasible",
        "start",
        "step 1",
        "solution (4, 0)",
        "$x_{1} + x_{2} ≤ 4$",
        "$x_{1} + 3x_{2} ≤ 6$",
        "$−3x_{1} − 2x_{2}$",
      ]),
    );
  });

  test("is not drawn where the constraints conflict", () => {
    const still = drawn(
      momentOf({ ...file, B: [box([null], [-1]), box([null], [6])], maxIterations: 20 }),
      "primal",
    );
    expect(named(still, "feasible")).toBeUndefined();
    expect(labelsOf(still).filter((text) => /feasible|solution/.test(text))).toEqual([
      "$Z$ is empty: the problem is infeasible",
    ]);
  });

  test("a bound's label has r on the right side", () => {
    expect(labelsOf(drawn(example("coupled"), "primal"))).toContain("$−0.5 ≤ x_{1} − x_{2} ≤ 1.5$");
  });
});

test("the lasso's picture takes in its whole diamond and ellipse", () => {
  const still = drawn(example("lasso", { start: { x: [1, 1] } }), "primal", {
    width: 390,
    height: 380,
  });
  for (const side of ["A", "B"]) {
    const [run, ...more] = named(still, `level-at-solution-${side}`).lines;
    expect([run[0], more]).toEqual([run.at(-1), []]);
  }
});

test("with more than three coordinates, the others are held at the solution, or without one at the projection", () => {
  const ball = { dim: 4, kind: "normalCone", set: { shape: "ball", radius: 5 } };
  const B = { dim: 4, kind: "squaredDistance", set: { shape: "point", center: [0, 6, 8, 0] } };
  const moment = atStep(
    momentOf({
      A: ball,
      B,
      L: identity(4),
      start: { x: [1, 1, 1, 1] },
      view: { primalAxes: [2, 0] },
    }),
    1,
  );
  const [, second, , fourth] = moment.step.projection;
  for (const [shown, radius, where] of [
    [
      { ...moment, verdict: { status: "unresolved" }, nearest: null },
      Math.sqrt(25 - second ** 2 - fourth ** 2),
      "projection",
    ],
    [moment, 4, "solution"],
  ]) {
    const still = drawn(shown, "primal");
    for (const corner of pointsOf(named(still, "set-A")))
      expectNear(norm(corner), radius, still.viewport.pixel / 2);
    if (shown.nearest) expectNear(pointsOf(named(still, "Z")), [[4, 0]], 1e-6);
    expect(still.figure.nature).toBe(`The other variables are held at the ${where}.`);
    expect(still.figure.axes.map(({ name }) => name)).toEqual(["$x_{3}$", "$x_{1}$"]);
  }
});

test("a handle of B's moves its centre to L times the point dragged to, less r", () => {
  const moment = momentOf({ A: point([0, 0]), B: { ...point([1, 1]), r: [2, 0] }, L });
  const handle = drawn(moment, "primal").sketch.handles.find(({ name }) => name === "B: centre");
  expectNear(handle.at, [1, 1], 1e-12);
  expect(handle.move([2, -1], (to) => to)(moment).problem.B[0].operator.set.center).toEqual([
    1, -1,
  ]);
});
