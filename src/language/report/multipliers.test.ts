import { describe, expect, test } from "vitest";
import { typedSolution, typedSummary } from "../../cli/typedAnswer";
import { readDocument } from "../../formats/readDocument";
import { expectNear } from "../../testing/reference";

const summaryOf = (text) => typedSummary(readDocument({ text }), 0);
const multipliersOf = (text) => Object.values(typedSolution(readDocument({ text }), 0).multipliers);

// Each verdict follows from the Kuhn–Tucker conditions of the constraints as they are written.
describe("what is said of the multipliers", () => {
  test.each([
    "min x^2 s.t. x >= 1, 2x >= 2",
    "min x^2 s.t. x >= 1, x <= 1",
    "min x^2 s.t. x >= 0, x <= 0",
    "min x^2 s.t. x = 1, x >= 1",
    "min -x s.t. x <= 1, x^2 <= 1",
    "min x + y s.t. x >= 0, y >= 0, x <= 0",
    "min x^2 + y^2 s.t. 1 <= x + y <= 1",
    "min x^2 + y^2 s.t. x + y >= 2, 2x + 2y >= 4",
    "min -x s.t. max(x, 2x - 1) <= 1",
    "min -x - y s.t. max(x, y, (x + y)/2) <= 1",
    "min x s.t. |x| <= 0",
    "min x s.t. |x| + x^2 <= 0",
    "min x + y s.t. ||(x, y)|| <= 0",
    "min x^2 s.t. x^2 <= 0",
    "min x^2 + y^2 s.t. x^2 + y^2 <= 0",
    "min (x + 1)^2 s.t. max(x, 0) <= 0",
    "min x s.t. x^2 <= 0, x >= 0",
  ])("many: %s", (text) => expect(summaryOf(text)).toContain("but its multipliers are not."));

  test.each([
    "min x^2 s.t. x >= 1, x >= 0",
    "min x^2 s.t. x >= 0, 2x >= 0",
    "min x^2 s.t. x >= 1, x >= 0.999999",
    "min x^2 s.t. x = 1",
    "min -x s.t. x^2 <= 1",
    "min -x s.t. x^2 <= 1e-14",
    "min x + y s.t. x^2 + y^2 <= 2",
    "max 3x + 2y s.t. x + y <= 4, x + 3y <= 6, x, y >= 0",
  ])("one: %s", (text) => expect(summaryOf(text)).toContain("and its multipliers are unique"));

  test.each([
    "min x s.t. x^2 <= 0",
    "min x s.t. (x - 1)^2 <= 0",
    "min x s.t. x^2 - 2x + 1 <= 0",
    "min x s.t. x^4 <= 0",
    "max x s.t. x^3 <= 0",
    "max x s.t. max(x - 0.3, 0)^2 <= 0",
    "min x + y s.t. x^2 + y^2 <= 0",
    "min x + y s.t. (x - 0.1)^2 + (y - 0.7)^2 <= 0",
    "min x + y s.t. x^2 + 2y^2 <= 0",
  ])("none: %s", (text) => {
    expect(summaryOf(text)).toContain("have no finite multipliers.");
    expect(multipliersOf(text).map(Math.abs)).toEqual([Infinity]);
  });
});

test.each([
  ["min x s.t. x^2 <= 0, x >= 0", [0, 1]],
  ["min x s.t. |x| + x^2 <= 0", [1]],
  ["min -x s.t. x^2 <= 1e-14", [5e6]],
])("%s has finite multipliers", (text, values) =>
  expectNear(multipliersOf(text), values, 1e-6, true),
);

test("a set of one point is that point, with no underflow in it", () => {
  const { variables, objective } = typedSolution(readDocument({ text: "min x s.t. x^2 <= 0" }), 0);
  expect([variables.x + 0, objective + 0]).toEqual([0, 0]);
});

test("the summary says when v* is scaled", () => {
  expect(summaryOf("min x + y s.t. x + y >= 1000, x - y = 200, x >= 0")).toContain("v* is scaled");
  expect(summaryOf("min |x| + (x - 3)^2")).not.toContain("scaled");
});
