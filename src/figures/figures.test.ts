import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { verticesOf } from "../math/convex";
import { apply } from "../math/matrix";
import { distance, norm, range, sub } from "../math/vector";
import { problemFile, problemOfSize, seeded } from "../testing/arbitraries";
import { expectNear } from "../testing/reference";
import { figureChoices, sideFigures } from "./catalogue";
import { figureOf } from "./figureOf";
import { example, momentOf, named, SIZE } from "../testing/figures";
import { sampleAndRest, shortAndLong } from "../testing/long";
import { captionOf } from "./captions";
import { rectOf } from "../plot/labels";
import { atStep, stillOf } from "./still";

const mainFigure = (moment) => figureOf(moment, moment.view.tab === "slice" ? "slice" : "main");
const main = (moment) => stillOf(moment, mainFigure(moment), SIZE);
const side = ([from, to], point) =>
  ((to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])) /
  distance(from, to);

function allStills(moment, size = SIZE) {
  const ids = ["main", ...sideFigures(moment, "A"), ...sideFigures(moment, "B")];
  return ids.map((id) => stillOf(moment, figureOf(moment, id), size));
}

function expectSound(moment, size = SIZE) {
  for (const { drawing, figure } of figureChoices(moment).map(({ id }) =>
    stillOf(moment, figureOf(moment, id), size),
  )) {
    expect(
      JSON.stringify(drawing.marks, (_, value) =>
        typeof value === "number" && !Number.isFinite(value) ? "NaN" : value,
      ),
    ).not.toMatch(/NaN|undefined/);
    expect(drawing.marks.filter(({ layer }) => layer !== "grid").length, figure.id).toBeGreaterThan(
      0,
    );
    const rects = drawing.marks.filter(({ type }) => type === "text").map(rectOf);
    const collisions = rects.filter((a, i) =>
      rects
        .slice(0, i)
        .some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
    );
    expect(collisions).toEqual([]);
  }
  expect(captionOf(moment).text).not.toMatch(/NaN|undefined/);
}

describe("the plane", () => {
  const moments = fc
    .sample(problemOfSize([1], [1]), seeded(150))
    .map(momentOf)
    .filter(({ system, step }) => system.normL > 0 && step.sigma > 1e-3);

  test("the resolvent lines have slopes 1/(γL) and −L/μ, and end on the graphs", () => {
    expect(moments.length).toBeGreaterThan(100);
    for (const moment of moments) {
      const still = main(moment);
      const { gamma, mu, z } = moment.step;
      const [[L]] = moment.problem.L;
      const [a, b] = ["a", "b"].map((name) => named(still, name).at);
      expectNear(
        [a[0] - z[0], L * (z[0] - b[0])],
        [gamma * L * (a[1] - z[1]), mu * (b[1] - z[1])],
        1e-9,
        true,
      );
      for (const [graphPoint, graph] of [
        [a, "graph-A"],
        [b, "graph-B"],
      ].filter(([graphPoint]) => still.viewport.contains(graphPoint))) {
        const [points] = named(still, graph).lines;
        const detour = Math.min(
          ...points
            .slice(1)
            .map(
              (to, i) =>
                distance(points[i], graphPoint) +
                distance(graphPoint, to) -
                distance(points[i], to),
            ),
        );
        expect(detour).toBeLessThan(0.3 * still.viewport.pixel);
      }
    }
  });

  test("the boundary of Hₙ is the other diagonal of their rectangle", () => {
    for (const moment of moments) {
      const still = main(moment);
      const [a, b] = ["a", "b"].map((name) => named(still, name).at);
      const boundary = verticesOf(named(still, "boundary").body);
      for (const corner of [
        [a[0], b[1]],
        [b[0], a[1]],
      ])
        expect(Math.abs(side(boundary, corner))).toBeLessThan(1e-8);
    }
  });

  test("with L = 0 the graphs are bands, and Z is the rectangle that they share", () => {
    const still = main(
      momentOf({
        A: { dim: 1, kind: "distance", set: { shape: "box", lower: -1, upper: 2 } },
        B: { dim: 1, kind: "l1Norm" },
        L: 0,
        start: { x: 3, v: 3 },
        view: { figures: { main: { camera: "fit" } } },
      }),
    );
    const extent = (name, i) =>
      [Math.min, Math.max].map((end) =>
        end(...verticesOf(named(still, name).body).map((corner) => corner[i])),
      );
    expectNear(
      [extent("graph-A", 0), extent("graph-B", 1), extent("Z", 0), extent("Z", 1)],
      [
        [-1, 2],
        [-1, 1],
        [-1, 2],
        [-1, 1],
      ],
      1e-9,
    );
  });
});

test.each(EXAMPLES)(
  "in “$file.title” every step is drawn large, down to a residual of 1e-10",
  ({ id }) => {
    const start = example(id, { tolerance: 1e-10, maxIterations: 60 });
    for (const n of range(start.run.iterations)) {
      const moment = atStep(start, n);
      const figure = mainFigure(moment);
      const { viewport } = stillOf({ ...moment, verdict: null }, figure, SIZE);
      expect(figure.focus.every(viewport.contains)).toBe(true);
      expect(moment.step.delta / viewport.pixel, `step ${n}`).toBeGreaterThan(12);
    }
  },
);

test("lengths in the step plane are those of the whole space", () => {
  for (const id of ["lasso", "disc-box", "fermat", "opposite-rotations"]) {
    for (const moment of [0, 5, 20].map((n) => atStep(example(id), n))) {
      const still = main(moment);
      const drawn = ["current", "projection", "next", "nearest"].map(
        (name) => named(still, name).at,
      );
      const real = [moment.step.z, moment.step.projection, moment.step.next, moment.nearest.point];
      const lengths = (points) =>
        points.flatMap((a) => points.map((b) => distance(a, b) / still.viewport.pixel));
      expectNear(lengths(drawn), lengths(real), 0.01);
    }
  }
});

test("the step plane says why, where it cannot pass through a point of Z", () => {
  expect(mainFigure(example("no-multiplier")).nature).toMatch(/is empty|No point of \$Z\$/);
  expect(mainFigure(example("opposite-rotations", { start: {} })).nature).toContain(
    "no half-space",
  );
  expect(
    mainFigure(example("opposite-rotations", { mu: 1, start: { x: [1, 0] } })).nature,
  ).toContain("points straight");
});

test("the trace of Hₙ in a slice lies on its boundary in the whole space", () => {
  for (const slice of [
    [0, 3],
    [2, 0, 1],
  ]) {
    const moment = example("lasso", { view: { tab: "slice", slice, step: 2 } });
    const { z, half, sigma } = moment.step;
    const rim = verticesOf(named(main(moment), "boundary").body);
    expect(rim.length).toBeGreaterThanOrEqual(slice.length);
    for (const corner of rim) {
      const lifted = z.map((x, i) => corner[slice.indexOf(i)] ?? x);
      expect(Math.abs(apply([half.normal], sub(lifted, half.anchor))[0] / sigma)).toBeLessThan(
        1e-12,
      );
    }
  }
});

test("a disc of B's, pulled back through L, is an ellipse true to half a pixel", () => {
  const L = [
    [2, 1],
    [0, 0.5],
  ];
  const B = { dim: 2, kind: "normalCone", set: { shape: "ball", radius: 1 }, r: [1, 0] };
  const [, pane] = allStills(momentOf({ A: { dim: 2, kind: "zero" }, B, L, start: { x: [3, 3] } }));
  const corners = verticesOf(named(pane, "set-B").body);
  expect(corners.length).toBeGreaterThan(20);
  for (const corner of corners)
    expectNear(norm(sub(apply(L, corner), B.r)), 1, 0.5 * pane.viewport.pixel);
});

test("the level curves through the lasso's solution are its diamond and its ellipse", () => {
  const [, pane] = allStills(example("lasso"));
  const along = (name) => named(pane, name).lines.flat();
  expect(along("level-at-solution-A").length).toBeGreaterThan(4);
  expect(along("level-at-solution-A").length).toBeLessThan(10);
  expect(along("level-at-solution-B").length).toBeGreaterThan(30);
  for (const [x, y] of along("level-at-solution-A"))
    expectNear(Math.abs(x) + Math.abs(y), 1.5, 0.25 * pane.viewport.pixel);
  for (const [x, y] of along("level-at-solution-B"))
    expectNear(Math.hypot(x + y / 2 - 2.5, y - 0.5), Math.hypot(1, 0.5), pane.viewport.pixel);
});

test("beside a block's graph, the shadow of Z lies on that graph", () => {
  const [, , point] = allStills(example("projection"));
  expectNear(verticesOf(named(point, "Z").body), [[1, 4 / 3]], 1e-9);
  const [, , stretch] = allStills(example("polygon"));
  expectNear(
    verticesOf(named(stretch, "Z").body).sort((a, b) => a[0] - b[0]),
    [
      [-1.4, 0],
      [1, 0],
    ],
    1e-6,
  );
});

test("a rotation's arrows are at right angles to their places", () => {
  const [, pane] = allStills(example("rotation"));
  const { lines } = named(pane, "field-A");
  expect(lines.length).toBeGreaterThan(50);
  for (const [from, to] of lines) expectNear(norm(from), norm(to), 1e-4);
});

test("the intersection of the half-spaces shrinks, and keeps Z", () => {
  const start = example("point", {
    view: { layers: { intersection: true }, figures: { main: { camera: "fit" } } },
  });
  const areas = range(8).map((n) => {
    const [polygon] = named(main(atStep(start, n)), "intersection").body.faces;
    const heights = polygon
      .map((corner, i) => [corner, polygon[(i + 1) % polygon.length]])
      .map((edge) => side(edge, start.verdict.anchor) * distance(...edge));
    expect(Math.min(...heights)).toBeGreaterThan(0);
    return heights.reduce((a, b) => a + b);
  });
  expect(areas).toEqual(areas.toSorted((a, b) => b - a));
  expect(areas[7]).toBeLessThan(areas[0] / 2);
});

describe("no figure is blank, holds a NaN or has a label on another", () => {
  for (const [tag, examples] of sampleAndRest(EXAMPLES, (_, i) => i % 5 === 0))
    test.each(examples)(`$title${tag}`, ({ id }) => {
      const start = example(id);
      for (const [n, phase] of [
        [0, 0],
        [0, 2],
        [0, 4],
        [3, 3],
        [1e5, 4],
      ])
        expectSound(atStep(start, n, phase), { width: 390, height: 330 });
    });

  for (const [tag, runs] of shortAndLong(20, 120))
    test(`random problems of every size, in every view${tag}`, () => {
      const views = fc.record({
        step: fc.nat(40),
        phase: fc.nat(4),
        tab: fc.constantFrom("main", "slice"),
        blocks: fc.constantFrom("together", "separate", "overlaid"),
        dualPane: fc.constantFrom("dual", "image"),
      });
      fc.assert(
        fc.property(
          fc.oneof(problemFile, problemOfSize([1], [1]), problemOfSize([2], [1])),
          views,
          (file, view) =>
            expectSound(momentOf({ ...file, view: { ...view, layers: { intersection: true } } }), {
              width: 260,
              height: 220,
            }),
        ),
        { ...seeded(runs), endOnFailure: true },
      );
    });

  test.each([
    { lambda: 3 },
    { tolerance: 0 },
    { maxIterations: 0 },
    { gamma: 1e6, mu: 1e-6 },
    { start: { x: 1e9, v: -1e9 } },
    { L: 1e-9 },
    { L: 1e9 },
  ])("%j", (changes) => {
    for (const n of [0, 1e5]) expectSound(atStep(example("segment", changes), n));
  });
});
