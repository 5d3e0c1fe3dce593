import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../content/examples";
import { identity } from "../math/matrix";
import { cross, dot, norm, range, unit } from "../math/vector";
import { DEFAULT_ORBIT, screenAxes } from "../plot/viewport";
import {
  allNamed,
  drawn,
  example,
  extent,
  labelsOf,
  momentOf,
  named,
  pointsOf,
  withView,
} from "../testing/figures";
import { expectNear } from "../testing/reference";
import { between, cameraFor } from "./camera";
import { figureChoices, multiplierFigures, problemFigures, sideFigures } from "./catalogue";
import { figureOf } from "./figureOf";
import { atStep } from "./still";

const nearTo = (center) => ({
  dim: center.length,
  kind: "squaredDistance",
  set: { shape: "point", center },
});
const box = (lower, upper) => ({
  dim: lower.length,
  kind: "normalCone",
  set: { shape: "box", lower, upper },
});
const arrangement = (moment) =>
  [
    problemFigures(moment),
    multiplierFigures(moment),
    sideFigures(moment, "A"),
    sideFigures(moment, "B"),
  ].join(" | ");

test.each([
  ["segment", {}, "objective | dual1 | primal1 | dual1"],
  ["disc", {}, "objective | dual | primal1 | dual"],
  ["lasso", { dualPane: "image" }, "primal | image | primal | image"],
  ["fermat", { blocks: "overlaid" }, "primal | dual | primal | dual"],
  ["fermat", { blocks: "together" }, "primal | dual | primal | dual1,dual2,dual3"],
  ["fermat", { blocks: "separate" }, "primal | dual1,dual2,dual3 | primal | dual1,dual2,dual3"],
  ["game", {}, "primal | dual | primal | dual"],
  ["game", { blocks: "separate" }, "primal1,primal2 | dual | primal1,primal2 | dual"],
])("the panes of %s with %j", (id, view, wanted) =>
  expect(arrangement(example(id, { view }))).toBe(wanted),
);

test("24 coordinates in one block show as two of them, with bars for all", () => {
  const center = range(23).map((k) => k - 10);
  const moment = momentOf({ A: nearTo(center), B: box([null], [0]), L: [center.map(() => 1)] });
  expect(arrangement(moment)).toBe("primal,data,bars | dual1 | primal | dual1");
  const bars = drawn(atStep(moment, 1), "bars");
  expect(allNamed(bars, "bar").map((bar) => extent(bar, 1).find(Boolean) ?? 0)).toEqual(
    atStep(moment, 1).step.x,
  );
  expectNear(
    named(bars, "Z").lines.map(([[, height]]) => height),
    center.map((c) => c - 1),
    1e-9,
  );
  expectNear(
    allNamed(bars, "data").map(({ at }) => at),
    center.map((c, k) => [k, c]),
    0,
  );
  expectNear(
    named(bars, "step").lines.map(([, [, tip]]) => tip),
    atStep(moment, 2).step.x,
    1e-12,
  );
});

test("the bars show a box's bounds, and their handles set the start", () => {
  const moment = momentOf({ A: box([0, null], [2, 3]), B: nearTo([5, 5]), L: identity(2) });
  const bars = drawn(moment, "bars");
  expect(named(bars, "bounds").lines.map(([from, to]) => [(from[0] + to[0]) / 2, from[1]])).toEqual(
    [
      [0, 0],
      [0, 2],
      [1, 3],
    ],
  );
  expect(bars.sketch.handles[1].move([0.7, 1.25], (to) => to)(moment).problem.start.x).toEqual([
    0, 1.25,
  ]);
});

test("every choice has its own title, and gives the figure of its id", () => {
  for (const { id } of EXAMPLES) {
    const moment = example(id);
    const choices = figureChoices(moment);
    expect(new Set(choices.map(({ title }) => title)).size).toBe(choices.length);
    for (const choice of choices) expect(figureOf(moment, choice.id)).toMatchObject(choice);
    const ids = choices.map((choice) => choice.id);
    expect(ids).toEqual(expect.arrayContaining(["main", ...arrangement(moment).split(/ \| |,/)]));
  }
  expect(figureOf(example("lasso"), "dual7").id).toBe("primal");
});

describe("the objective", () => {
  // |x + 1| − x/2 + ½(2x − 1 − 3)², for x ≤ 1.5. Its slope there is −1.5, so that is the solution.
  const file = {
    A: { dim: 1, kind: "l1Norm", center: [-1], z: [0.5] },
    B: [{ ...nearTo([3]), r: [1] }, box([null], [1.5])],
    L: [[2], [1]],
    start: { x: [-2] },
  };
  const terms = { "term-A": (x) => Math.abs(x + 1) - x / 2, "term-B": (x) => (2 * x - 4) ** 2 / 2 };

  test("is the sum of its terms, where all are finite", () => {
    const still = drawn(momentOf(file), "objective");
    const { pixel, camera, low } = still.viewport;
    const graphs = { ...terms, objective: (x) => terms["term-A"](x) + terms["term-B"](x) };
    for (const [name, f] of Object.entries(graphs)) {
      expect(pointsOf(named(still, name)).length).toBeGreaterThan(4);
      for (const [x, y] of pointsOf(named(still, name)))
        expectNear(y, f(x), 0.01 * pixel * camera.stretch);
    }
    for (const name of ["objective", "feasible"])
      expectNear(extent(named(still, name), 0), [low[0], 1.5], 1e-9);
    expectNear(pointsOf(named(still, "Z")), [[1.5, 2.25]], 1e-4);
    expect(labelsOf(still)).toEqual(
      expect.arrayContaining([
        "$|x + 1| − ½x$",
        "$½|2x − 4|^2$",
        "$x ≤ 1.5$",
        "$x$ = 1.5",
        "objective",
        "feasible",
      ]),
    );
  });

  test("has a handle on each kink, which slides along x", () => {
    const moment = momentOf(file);
    const handle = drawn(moment, "objective").sketch.handles.find(
      ({ name }) => name === "A: centre",
    );
    expectNear(handle.at, [-1, 0.5], 1e-4);
    expect(handle.move([0.25, 9], (to) => to)(moment).problem.A[0].operator.center).toEqual([0.25]);
  });

  test("shows an interval of solutions from end to end", () =>
    expectNear(extent(named(drawn(example("segment"), "objective"), "Z"), 0), [-1, 0.5], 1e-3));

  test("keeps its vertical scale when it is panned, and glides to another", () => {
    const figure = figureOf(momentOf(file), "objective");
    const [fit, free] = ["fit", { center: [1, 2], span: 3 }].map((chosen) =>
      cameraFor(figure, chosen, { width: 400, height: 300 }),
    );
    expect(free).toEqual({ center: [1, 2], span: 3, stretch: fit.stretch });
    expectNear(
      between(fit, { ...fit, stretch: 4 * fit.stretch }, 0.5).stretch,
      2 * fit.stretch,
      1e-12,
    );
  });
});

describe("a camera in space opens with no set edge-on", () => {
  const { toward, right, up } = screenAxes(3, DEFAULT_ORBIT);

  test.each([
    ["hyperplane", right],
    ["halfSpace", up],
  ])("a %s that holds the usual line of sight", (shape, normal) => {
    const moment = momentOf({
      A: nearTo([1, 2, 3]),
      B: { dim: 3, kind: "normalCone", set: { shape, normal, offset: 0 } },
      L: identity(3),
    });
    expect(Math.abs(dot(drawn(moment, "primal").viewport.toward, normal))).toBeGreaterThan(0.29);
    const turned = withView(moment, { figures: { primal: { orbit: DEFAULT_ORBIT } } });
    expectNear(drawn(turned, "primal").viewport.toward, toward, 0);
  });

  test("solutions that fill a line along it, or a plane that holds it", () => {
    const line = momentOf({ A: { dim: 3, kind: "zero" }, B: nearTo([0, 0]), L: [right, up] });
    expect(norm(cross(drawn(line, "primal").viewport.toward, toward))).toBeGreaterThan(0.29);
    const plane = momentOf({ A: { dim: 3, kind: "zero" }, B: nearTo([0]), L: [right] });
    expect(Math.abs(dot(drawn(plane, "primal").viewport.toward, unit(right)))).toBeGreaterThan(
      0.29,
    );
  });
});

test("while a point is picked by hand, the cameras hold still", () => {
  for (const [id, pane, picks] of [
    [
      "segment",
      "main",
      [
        [1, 1],
        [-4, 5],
      ],
    ],
    [
      "lasso",
      "primal",
      [
        [1, 1, 1, 1],
        [-4, 5, 0, 2],
      ],
    ],
  ]) {
    const [first, second] = picks.map((pick) =>
      drawn(example(id, { byHand: { picks: [pick], picking: true } }), pane),
    );
    expect(named(first, "a").at).not.toEqual(named(second, "a").at);
    expect(first.viewport.camera).toEqual(second.viewport.camera);
  }
});
