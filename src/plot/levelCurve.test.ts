import { expect, test } from "vitest";
import { expectNear } from "../testing/reference";
import { convexGraph } from "./convexGraph";
import { levelCurve } from "./levelCurve";
import { viewportOf } from "./viewport";

const WINDOW = [
  [-3, -2.5],
  [4, -2.5],
  [4, 3],
  [-3, 3],
];
const TOLERANCE = { length: 0.002, value: 0.1 };
const curveOf = (f, level, window = WINDOW) =>
  levelCurve(
    (x, y, tangent) => ([tangent.value, tangent.dx, tangent.dy] = f(x, y)),
    level,
    window,
    TOLERANCE,
  );
const sorted = (points) => points.toSorted((a, b) => a[0] + 0.1 * a[1] - b[0] - 0.1 * b[1]);

test("a line is one segment, without the window's border", () => {
  const runs = curveOf((x, y) => [x + 2 * y, 1, 2], 1);
  expect(runs).toHaveLength(1);
  expectNear(
    sorted(runs[0]),
    [
      [-3, 2],
      [4, -1.5],
    ],
    1e-12,
  );
});

test("a diamond has its four corners, and closes", () => {
  const [run, ...more] = curveOf(
    (x, y) => [Math.abs(x) + Math.abs(y), Math.sign(x), Math.sign(y)],
    2,
  );
  expect(more).toEqual([]);
  expect(run[0]).toEqual(run.at(-1));
  expectNear(
    sorted(run.slice(1)),
    [
      [-2, 0],
      [0, -2],
      [0, 2],
      [2, 0],
    ],
    1e-12,
  );
});

test("a circle is true to the tolerance, in few corners", () => {
  const [run] = curveOf((x, y) => [x * x + y * y, 2 * x, 2 * y], 4);
  expect(run.length).toBeLessThan(150);
  for (const [x, y] of run) expectNear(Math.hypot(x, y), 2.001, 0.00101);
});

test("a circle that leaves the window twice is two arcs", () => {
  const runs = curveOf((x, y) => [x * x + y * y, 2 * x, 2 * y], 4, [
    [-3, -1],
    [3, -1],
    [3, 1],
    [-3, 1],
  ]);
  expect(runs.map((run) => Math.abs(run[0][1] - run.at(-1)[1]))).toEqual([2, 2]);
});

test("a pole's steep tangent does not pass for the curve", () => {
  const [run] = curveOf((x) => [-Math.log(x), -1 / x, 0], 0, [
    [1e-6, 0],
    [3, 0],
    [3, 1],
    [1e-6, 1],
  ]);
  for (const [x] of run) expectNear(x, 1, 0.002);
});

test("there is no curve below the least value, above the greatest, or of what is no number", () => {
  const bowl = (x, y) => [x * x + y * y, 2 * x, 2 * y];
  expect([curveOf(bowl, -1), curveOf(bowl, 99), curveOf(() => [NaN, 1, 1], 0)]).toEqual([
    [],
    [],
    [],
  ]);
});

test("a graph follows a kink to within a pixel, in few points", () => {
  const viewport = viewportOf(
    { center: [0, 0], span: 2, stretch: 10 },
    { width: 400, height: 400 },
  );
  const points = convexGraph((x) => 10 * Math.abs(x - 0.3), [-2, 2], viewport);
  expect(points.length).toBeLessThan(16);
  expect(Math.min(...points.map(([x]) => Math.abs(x - 0.3)))).toBeLessThan(viewport.pixel / 2);
});
