import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { excess } from "../math/halfSpace";
import { polygonArea, polygonHull } from "d3";
import { outwardNormal } from "../math/convex";
import { apply } from "../math/matrix";
import { PAPERS_EXAMPLES } from "../testing/examples";
import { shortAndLong } from "../testing/long";
import {
  add,
  centroid,
  distance,
  dot,
  lerp,
  norm,
  pick,
  range,
  sub,
  sum,
  unit,
} from "../math/vector";
import { runProblem } from "../solver/run";
import { panesOf } from "../state/rooms";
import { problemOfSize, seeded } from "../testing/arbitraries";
import {
  allNamed,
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
import { figureChoices } from "./catalogue";
import { atStep } from "./still";

/** Reads the drawn slice, and checks it against the half-space of the whole space. */
function expectTrueSlice(start, id, coordinates) {
  const moment = withView(withLayers(start, { "level-curves": false, labels: false }), {
    figures: { [id]: { camera: "follow" } },
  });
  const still = drawn({ ...moment, verdict: null }, id);
  const { step } = moment;
  const rim = pointsOf(named(still, "projection-slice"));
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

describe("the projection lies on the dashed slice, and the step is normal to it", () => {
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

test("on a line the slice is a half-line that holds the solution", () => {
  const moment = atStep(example("point"), 1);
  const still = drawn(moment, "objective");
  const [x, projection] = [moment.step.x[0], moment.step.projection[0]];
  expect(projection).toBeGreaterThan(x);
  expectNear(extent(named(still, "projection-slice"), 0), [projection, projection], 1e-12);
  const [edge] = extent(named(still, "boundary"), 0);
  expectNear(excess(moment.step.half, [edge, moment.nearest.point[1]]), 0, 1e-12);
  expect(edge).toBeLessThan(moment.nearest.point[0]);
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
  for (const name of ["boundary", "projection-slice", "projection"]) {
    expect(named(primal, name)).toBeUndefined();
    expect(named(dual, name)).toBeDefined();
  }
  expect(primal.figure.nature).toContain("no edge");
});

test("without the half-space, no figure speaks of it or draws its projection", () => {
  for (const [name, id] of [
    ["lasso", "primal"],
    ["lasso", "dual"],
    ["point", "objective"],
  ]) {
    const moment = example(name);
    expect(drawn(moment, id).figure.nature).toContain("H_{0}");
    const bare = drawn(withLayers(moment, { "half-space": false }), id);
    expect(bare.figure.nature).not.toMatch(/H_|projection/);
    expect(named(bare, "projection")).toBeUndefined();
  }
});

/** How far a point lies outside a convex body. */
function outside({ faces, solid }, point) {
  const middle = centroid(faces.flat());
  if (solid)
    return Math.max(...faces.map((face) => dot(sub(point, face[0]), outwardNormal(face, middle))));
  const hull = polygonHull(faces[0]) ?? [];
  if (hull.length < 3) return distance(point, middle) - distance(faces[0][0], middle);
  return Math.max(
    ...hull.map((corner, i) => {
      const [dx, dy] = unit(sub(hull[(i + 1) % hull.length], corner));
      return dot(sub(point, corner), [-dy, dx]);
    }),
  );
}

/** Where a figure shows the point of Z; null if it does not. */
function solutionIn(still, { nearest }) {
  const { figure, viewport } = still;
  if (named(still, "nearest")) return named(still, "nearest").at;
  if (figure.id === "objective") return [nearest.point[0], viewport.camera.center[1]];
  const [view] = figure.linearViews;
  return view && !view.through ? apply(view.rows, nearest.point) : null;
}

/** Returns how many tints it could check. */
function expectTintsHoldASolution(moment, panes) {
  const bare = withLayers(moment, { "level-curves": false, labels: false });
  return panes.filter((id) => {
    const still = drawn(bare, id);
    const tints = allNamed(still, "inside");
    if (tints.length === 0) return false;
    const where = `${id} at step ${moment.step.n}`;
    expect(moment.nearest, where).not.toBeNull();
    const solution = solutionIn(still, moment);
    expect(solution, where).not.toBeNull();
    if (!still.viewport.contains(solution)) return false;
    for (const { body } of tints) {
      expect(body.faces.length, where).toBeGreaterThan(0);
      // The last steps are magnified until the rounding of Z's own coordinates shows.
      expect(outside(body, solution), where).toBeLessThan(still.viewport.pixel / 2 + 1e-14);
    }
    return true;
  }).length;
}

describe("a violet tint always holds a solution", () => {
  for (const [tag, runs] of shortAndLong(1, 12))
    test.each(PAPERS_EXAMPLES)(
      `in “$file.title”, from its own start and from random ones${tag}`,
      ({ id }) => {
        const own = example(id);
        const { p, q } = own.system;
        const numbers = (length) =>
          fc.array(
            fc.integer({ min: -40, max: 40 }).map((k) => k / 10),
            { minLength: length, maxLength: length },
          );
        const settings = fc.record({
          start: fc.record({ x: numbers(p), v: numbers(q) }),
          lambda: fc.constantFrom(0.5, 1, 1.9),
        });
        const others = fc
          .sample(fc.tuple(settings, fc.nat(20)), seeded(runs))
          .map(([changes, n]) => {
            const problem = { ...own.problem, ...changes, maxIterations: 40 };
            return atStep({ ...own, problem, run: runProblem(problem) }, n);
          });
        const panes = tag
          ? figureChoices(own).map(({ id }) => id)
          : [...new Set([...panesOf(withView(own, { room: "steps" })), "main"])];
        const checked = [own, ...others].map((moment) => expectTintsHoldASolution(moment, panes));
        expect(sum(checked) > 0).toBe(own.verdict.status === "found");
      },
    );
});

test("the bold edge lies on the boundary of Hₙ where v* = v̄*, and the earlier slices close in", () => {
  const start = example("lasso");
  const areas = range(12).map((n) => {
    const moment = atStep(start, n);
    const still = drawn(moment, "primal");
    for (const x of pointsOf(named(still, "boundary")))
      expectNear(excess(moment.step.half, [...x, ...moment.nearest.point.slice(2)]), 0, 1e-9);
    return Math.abs(polygonArea(pointsOf(named(still, "inside"))));
  });
  for (const n of range(11)) expect(areas[n + 1]).toBeLessThanOrEqual(areas[n] + 1e-9);
  expect(areas[11]).toBeLessThan(areas[0] / 2);
});

test("without a point of Z a pane has only the dashed slice", () => {
  const still = drawn(atStep(example("no-multiplier"), 1), "primal");
  const parts = ["projection-slice", "boundary", "inside"];
  expect(parts.filter((name) => named(still, name))).toEqual(["projection-slice"]);
});
