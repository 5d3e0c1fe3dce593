import { expect, test } from "vitest";
import { readDocument } from "../../formats/readDocument";
import "../../language";
import { systemOf } from "../../methods/system";
import { finish } from "../../math/work";
import { expectNear } from "../../testing/reference";
import { findSet } from "../findSet";

const verdictOn = (text) => finish(findSet(systemOf(readDocument({ text }).problem)));

// Each term has one least point, so the solution is that pair whatever the weights.
test.each([
  ["exp(x) - x + 1e-12 (y - 5)^2", [0, 5]],
  ["exp(x) - x + 1e-13 |y - 5|", [0, 5]],
  ["exp(x) - 1000x + 1e-12 (y - 5)^2", [Math.log(1000), 5]],
  ["x - log(x) + 1e-15 |y - 5|", [1, 5]],
  ["1e-12 (x log(x) - x) + (y - 5000)^2", [1, 5000]],
  ["1e-12 (log(1 + exp(x)) - x/2) + (y - 5000)^2", [0, 5000]],
  ["sqrt(1 + x^2) + 1e-12 (y - 5)^2 s.t. x + y <= 20000", [0, 5]],
])("the least point of %s is found alone, or not at all", (objective, solution) => {
  const verdict = verdictOn(`min ${objective}`);
  expect(verdict.status).not.toBe("empty");
  if (verdict.status !== "found") return;
  expect(verdict.unique.x).toBe(true);
  expectNear(verdict.anchor.slice(0, 2), solution, 1e-2);
});

test("a faint slope without end has no solution", () =>
  expect(verdictOn("min exp(x) - x + 1e-13 y").status).not.toBe("found"));

test("a faint term takes nothing from a stretch of Z that does not move it", () => {
  const { basis, unique } = verdictOn("min exp(x) - x + 1e-10 (x - 5)^2 s.t. 0 <= y <= 1");
  expect([basis.length, unique.x]).toEqual([1, false]);
});
