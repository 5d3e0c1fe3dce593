import { expect, test } from "vitest";
import { EXAMPLES, exampleNamed } from "../../content/examples";
import { readDocument } from "../../formats/readDocument";
import { centroid } from "../../math/vector";
import { systemOf } from "../../methods/system";
import { allNamed, drawn, example, momentOf, named, pointsOf } from "../../testing/figures";
import { expectNear } from "../../testing/reference";
import { problemFigures } from "../catalogue";
import { atStep, thumbnailOf } from "../still";
import { dataTitle } from "./recognise";

const fileOf = (text) => ({ text: text.split(" / "), maxIterations: 3 });
const dataOf = (file) => allNamed(drawn(momentOf(file), "data"), "data");
const inOrder = (points) => points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
const hasData = (file) => !!dataTitle(systemOf(readDocument(file).problem));

test("the examples that have data show it beside their own picture, and as their thumbnail", () => {
  const ids = EXAMPLES.filter(({ file }) => hasData(file)).map(({ id }) => id);
  expect(ids).toEqual([
    "robust-fit",
    "support-vectors",
    "rock-paper-scissors",
    "total-variation",
    "string",
  ]);
  for (const id of ids)
    expect(problemFigures(example(id)).slice(0, 2)).toEqual(
      example(id).system.p > 3 ? ["data", "blocks"] : ["primal", "data"],
    );
  const { marks } = thumbnailOf(readDocument(exampleNamed("robust-fit").file));
  expect(marks.filter(({ name }) => name === "data")).toHaveLength(5);
});

test.each([
  "max x + y + z / x + y + z <= 1 / 2x - y + z <= 1 / x + 3y + z <= 1",
  "min x + y / x + y >= 1 / 2x + y >= 3 / 3x - y <= 4",
  "min x^2 + y^2 + z^2 / x + y + z >= 1",
  "min ||x - (0, 2, 1)|| + ||x - (1, 0, 0)|| + ||x - (3, 1, 1)||",
])("%s has no data", (text) => expect(hasData(fileOf(text))).toBe(false));

const TABLE = "t = (0, 2, 300) / y = (1, -3, 4) / ";
test.each([
  fileOf(`${TABLE}min ||a t + b - y||^2`),
  fileOf(`${TABLE}min ||y - a - b t||_inf`),
  fileOf(`${TABLE}min sum(huber(a t + b - y)) + a^2`),
  fileOf("min |b - 1| + 2|2a + b + 3| + |4 - 300a - b| + |4 - 300a - b|"),
  {
    A: { dim: 2, kind: "zero" },
    B: { dim: 3, kind: "l1Norm", center: [2, 0, 1], r: [0, 3, 1] },
    L: [
      [2, 0],
      [-1, -2],
      [0.5, 150],
    ],
    maxIterations: 3,
  },
])("a fit's points are found whatever the loss, the order and the scaling: %j", (file) => {
  const points = [...new Map(dataOf(file).map(({ at }) => [`${at}`, at])).values()];
  expectNear(
    inOrder(points),
    [
      [0, 1],
      [2, -3],
      [300, 4],
    ],
    1e-9,
  );
});

test("a fit has the solution's line and the iterate's, with their residuals", () => {
  const moment = atStep(example("robust-fit"), 2, 0);
  const still = drawn(moment, "data");
  for (const [name, [slope, level]] of [
    ["Z", [1, 1]],
    ["current", moment.step.x],
  ]) {
    const { lines } = named(still, `residuals-${name}`);
    expectNear(
      lines.map(([[, y]]) => y),
      [1, 2.4, 2.5, 9, 5],
      1e-9,
    );
    for (const [t, y] of [...pointsOf(named(still, name)), ...lines.map(([, end]) => end)])
      expectNear(y, slope * t + level, 1e-9);
  }
});

const CLASSES = "P = [2 2; 1 4; 0 0; 1 -2] / y = (1, 1, -1, -1) / w in R^2 / min ||w||^2";
test.each([
  `${CLASSES} + sum(max(0, 1 - y .* (Pw + b)))`,
  `${CLASSES} / y .* (Pw + b) >= 1`,
  `${CLASSES} + sum(log(1 + exp(-y .* (Pw + b))))`,
  "min u^2 + v^2 / 2u + 2v + b >= 1 / u + 4v + b >= 1 / b <= -1 / u - 2v + b <= -1",
])("a classifier's points are found with their classes: %s", (text) => {
  const points = dataOf(fileOf(text)).map(({ at, hollow }) => [...at, hollow ? -1 : 1]);
  expectNear(
    inOrder(points),
    [
      [0, 0, -1],
      [1, -2, -1],
      [1, 4, 1],
      [2, 2, 1],
    ],
    1e-9,
  );
});

test("the margin passes through the support vectors, and the boundary between them", () => {
  const still = drawn(example("support-vectors"), "data");
  const lines = [...named(still, "margin-Z").lines, pointsOf(named(still, "Z"))];
  expectNear(
    lines.map((ends) => ends.map(([x, y]) => x + y)),
    [
      [0, 0],
      [4, 4],
      [2, 2],
    ],
    1e-9,
  );
});

test.each([
  "y = (1, 0, 5, 4) / min ||x - y||^2 + sum(|x[i+1] - x[i]| for i in 1..3)",
  "y = (1, 0, 5, 4) / min ||x||_1 + 500||x - y||^2",
])("a signal's values are found on either side: %s", (text) =>
  expectNear(
    dataOf(fileOf(text)).map(({ at }) => at[1]),
    [1, 0, 5, 4],
    1e-9,
  ),
);

test("the denoised signal has its plateau", () =>
  expectNear(
    pointsOf(named(drawn(example("total-variation"), "data"), "Z")).map(([, y]) => y),
    [1, 1, 2, 2, 2, 2],
    1e-9,
  ));

test("a pure strategy is a corner of its triangle, and the even mixture its middle", () => {
  const still = drawn(example("rock-paper-scissors"), "data");
  const triangles = allNamed(still, "set-A").map(pointsOf);
  const places = (name) => allNamed(still, name).map(({ at }) => at);
  expectNear(places("current"), [triangles[0][0], triangles[1][1]], 1e-12);
  expectNear(places("Z"), triangles.map(centroid), 1e-9);
});
