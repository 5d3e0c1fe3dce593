import { expect, test } from "vitest";
import { sub } from "../../math/vector";
import { allNamed, drawn, momentOf, pointsOf } from "../../testing/figures";
import { problemFigures } from "../catalogue";

function arrowOf(text) {
  const moment = momentOf({ version: 1, text, maxIterations: 20 });
  const [arrow] = allNamed(drawn(moment, problemFigures(moment)[0]), "unbounded");
  return arrow && pointsOf(arrow);
}

test("an unbounded problem's figure has an arrow from a feasible point along its direction", () => {
  const [from, to] = arrowOf("min 2x + 3y\nx + y >= 4");
  expect(from).toEqual([2, 2]);
  const [across, up] = sub(to, from);
  expect(across).toBeGreaterThan(0);
  expect(up / across).toBeCloseTo(-1, 12);
});

test("in one variable the arrow is level", () => {
  const [from, to] = arrowOf("min x\nx <= 3");
  expect(to[0]).toBeLessThan(from[0]);
  expect(to[1]).toBe(from[1]);
});

test("a problem with a solution has no such arrow", () =>
  expect(arrowOf("min 2x + 3y\nx + y >= 4\nx, y >= 0")).toBeUndefined());
