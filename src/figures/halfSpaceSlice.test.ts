import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { add, centroid, distance, dot, lerp, norm, pick, range, sub, unit } from "../math/vector";
import { sourceMapOf } from "../problem/source";
import { problemOfSize, seeded } from "../testing/arbitraries";
import {
  drawn,
  example,
  extent,
  momentOf,
  named,
  pointsOf,
  withLayers,
  withView,
} from "../testing/figures";
import { expectNear } from "../testing/reference";
import { captionOf } from "./captions";
import { atStep } from "./still";

/** Reads the drawn slice, and checks it against the half-space of the whole space. */
function expectTrueSlice(start, id, coordinates) {
  const moment = withView(withLayers(start, { "level-curves": false, labels: false }), {
    figures: { [id]: { camera: "follow" } },
  });
  const still = drawn({ ...moment, verdict: null }, id);
  const { step } = moment;
  const [rim, inside] = ["boundary", "inside"].map((name) => pointsOf(named(still, name)));
  const [current, projection, next] = ["current", "projection", "next"].map(
    (name) => named(still, name).at,
  );
  const tolerance = 1e-4 * still.viewport.pixel;
  const normal = unit(sub(current, next));
  expect(rim.length).toBeGreaterThanOrEqual(coordinates.length);
  for (const corner of rim) {
    // The projection is on the boundary, and the step is normal to it.
    expectNear(dot(sub(corner, projection), normal), 0, tolerance);
    const lifted = step.projection.map((x, i) => corner[coordinates.indexOf(i)] ?? x);
    expectNear(
      dot(sub(lifted, [...step.a, ...step.bStar]), [...step.s, ...step.t]) / step.sigma,
      0,
      tolerance,
    );
  }
  expect(dot(sub(centroid(inside), projection), normal)).toBeLessThan(0);
  expectNear(
    [current, next],
    [pick(step.z, coordinates), lerp(current, projection, step.lambda)],
    tolerance,
  );
  const [first, corner, last] = pointsOf(named(still, "right-angle"));
  expectNear(add(first, last), add(corner, projection), tolerance);
  expectNear(dot(unit(sub(first, projection)), unit(sub(last, projection))), 0, 1e-6);
}

const movesIn = ({ step, run }, coordinates) =>
  step.n < run.iterations &&
  step.delta > 1e-4 &&
  norm(pick(step.half.normal, coordinates)) > 1e-3 * step.sigma;

describe("the projection lies on the drawn boundary, and the step is normal to it", () => {
  test.each(["lasso", "disc-box", "quadratic", "total-variation", "game"])("in %s", (id) => {
    const start = example(id);
    const { p, q } = start.system;
    const cases = [0, 1, 4]
      .flatMap((n) =>
        [
          ["primal", range(p)],
          ["dual", range(q, p)],
        ].map((pane) => [atStep(start, n), ...pane]),
      )
      .filter(([moment, , coordinates]) => movesIn(moment, coordinates));
    expect(cases.length).toBeGreaterThan(3);
    for (const one of cases) expectTrueSlice(...one);
  });

  test.each([
    [[2], [2], range(2), range(2, 2)],
    [[2, 1], [3], range(3), range(3, 3)],
    [
      [3, 2],
      [2, 2],
      [4, 1],
      [8, 5],
    ],
  ])("in random problems with blocks %j and %j", (primal, dual, inPrimal, inDual) => {
    const view = primal[0] === 3 ? { primalAxes: [4, 1], dualAxes: [3, 0] } : {};
    const cases = fc
      .sample(problemOfSize(primal, dual), seeded(12))
      .map((file, k) => atStep(momentOf({ ...file, view, maxIterations: 5 }), k % 3))
      .flatMap((moment) => [
        [moment, "primal", inPrimal],
        [moment, "dual", inDual],
      ])
      .filter(([moment, , coordinates]) => movesIn(moment, coordinates));
    expect(cases.length).toBeGreaterThan(15);
    for (const one of cases) expectTrueSlice(...one);
  });
});

test("the slice, the projection and the step come in their phases", () => {
  const start = example("lasso");
  const parts = ["a", "boundary", "projection", "next"];
  const shown = range(5).map((phase) => {
    const still = drawn(atStep(start, 1, phase), "primal");
    return parts.filter((name) => named(still, name)).length;
  });
  expect(shown).toEqual([1, 1, 2, 3, 4]);
});

test("on a line the slice is the half-line beyond the projection", () => {
  const moment = atStep(example("point"), 1);
  const still = drawn(moment, "objective");
  const [x, projection] = [moment.step.x[0], moment.step.projection[0]];
  expect(projection).toBeGreaterThan(x);
  expectNear(extent(named(still, "boundary"), 0), [projection, projection], 1e-12);
  expectNear(extent(named(still, "inside"), 0), [projection, still.viewport.high[0]], 1e-12);
  expectNear(
    [named(still, "current").at[0], named(still, "projection").at[0]],
    [x, projection],
    1e-12,
  );
});

test("where s* = 0 there is no line, and the figure says so", () => {
  // At the start a = x, a* = 0 and b* = 0, while b − La is not 0.
  const moment = momentOf({
    A: { dim: 2, kind: "zero" },
    B: { dim: 2, kind: "zero" },
    L: [
      [0, 0],
      [0, 0],
    ],
    start: { x: [1, 2], v: [1, 1] },
  });
  expect(moment.step.s).toEqual([0, 0]);
  const [primal, dual] = ["primal", "dual"].map((id) => drawn(moment, id));
  for (const name of ["boundary", "inside", "projection"]) {
    expect(named(primal, name)).toBeUndefined();
    expect(named(dual, name)).toBeDefined();
  }
  expect(primal.figure.nature).toContain("no edge");
});

test("without the half-space, no figure speaks of it or draws its projection", () => {
  for (const [name, id] of [
    ["lasso", "primal"],
    ["fermat", "dual"],
    ["point", "objective"],
  ]) {
    const moment = example(name);
    expect(drawn(moment, id).figure.nature).toContain("H_{0}");
    const bare = drawn(withLayers(moment, { "half-space": false }), id);
    expect(bare.figure.nature).not.toMatch(/H_|projection/);
    expect(named(bare, "projection")).toBeUndefined();
  }
});

test("the caption says when a slice misses the solution, and moves away only when it does", () => {
  const counts = { misses: 0, holds: 0, ground: 0 };
  for (const { id } of EXAMPLES) {
    const start = example(id);
    if (start.verdict.basis?.length !== 0 || start.system.dim === 2) continue;
    for (const n of range(Math.min(10, start.run.iterations))) {
      const moment = atStep(start, n);
      const { projection, z, next, half } = moment.step;
      const { text } = captionOf(moment);
      for (const [letter, part] of [
        [
          sourceMapOf(start.problem) && start.system.p > 1 ? "the variables" : "$x$",
          range(start.system.p),
        ],
        ["$v*$", range(start.system.q, start.system.p)],
      ]) {
        const [solution, here, there] = [start.verdict.anchor, z, next].map((point) =>
          pick(point, part),
        );
        const outside = dot(sub(solution, pick(projection, part)), pick(half.normal, part));
        if (Math.abs(outside) < 1e-9 || (letter === "$v*$" && part.length === 1)) continue;
        expect(text.includes(`in ${letter} misses`), `${id}, step ${n}`).toBe(outside > 0);
        if (letter !== "$v*$" && part.length <= 3 && start.system.A.length === 1) {
          const { nature } = drawn(moment, part.length === 1 ? "objective" : "primal").figure;
          expect(nature.includes("can miss a solution"), `${id}, step ${n}`).toBe(outside > 0);
        }
        const recedes = outside > 0 && distance(there, solution) > distance(here, solution);
        expect(text.includes(`moves away in ${letter}`)).toBe(recedes);
        counts[recedes ? "ground" : outside > 0 ? "misses" : "holds"]++;
      }
    }
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
});
