// Resolvents of nested expressions against closed forms, at kinks and on the rims of domains.
import { expect, test } from "vitest";
import { readOperator } from "../../formats/readOperator";
import { addScaled, type Vec } from "../../math/vector";
import { expectNear } from "../../testing/reference";
import { resolvent } from "../evaluate";
import { buildOperator } from "../kinds";

const built = (raw: object) => buildOperator(readOperator(raw, [], () => 2, []).operator, 2);
const nested = (expression: string) => built({ kind: "nested", expression });
const within = (expression: string) =>
  built({ kind: "normalCone", set: { shape: "sublevel", expression } });

// Each row has a point and a subgradient there, so x + γu must come back to x.
test.each<[string, Vec, Vec]>([
  ["(|y1| + |y2|)^2", [1, 0], [2, 2]],
  ["(|y1| + |y2|)^2", [0, 0], [0, 0]],
  ["max(y1^2 + y2^2, (y1 - 2)^2 + y2^2)", [1, 3], [0.5, 6]],
  ["-sqrt(y1*y2)", [1, 4], [-1, -0.25]],
  ["-sqrt(y1*y2)", [0, 0], [-1, -0.5]],
  ["y1^2/y2", [2, 4], [1, -0.25]],
  ["y1^2/y2", [0, 0], [1, -1]],
  ["y1*log(y1/y2)", [2, 1], [1 + Math.LN2, -2]],
  ["y1*log(y1/y2)", [0, 0], [1, -2]],
  ["y2*exp(y1/y2)", [2, 1], [Math.E ** 2, -(Math.E ** 2)]],
  ["y2*exp(y1/y2)", [-1, 0], [0, -3]],
  ["(y1^4 + y2^4)^(1/4)", [1, -1], [2 ** -0.75, -(2 ** -0.75)]],
  ["norm((y1, y2), 1.5)", [2, 0], [1, 0]],
  ["-(sqrt(y1) + sqrt(y2))^2", [1, 4], [-3, -1.5]],
  ["max(-sqrt(y1) - 1, y2)", [0, 1], [-2, 1]],
  ["max(curve(cosh(x), y1), y2)", [1, 0], [Math.sinh(1), 0]],
])("%s at %j has the subgradient %j, whatever was asked before", (expression, x, u) => {
  const operator = nested(expression);
  for (const step of [1, 1e-3, 30]) {
    expectNear(resolvent(operator, step, addScaled(x, step, u)), x, 1e-10);
    resolvent(operator, 1, [-7, 9]);
  }
});

test.each<[string, Vec, Vec]>([
  ["y1^2 + |y2| - 1", [1, 0], [2, 0.5]],
  ["4/y1 + 9/y2 - 1", [10, 15], [-1, -1]],
  ["1 - sqrt(y1) - sqrt(y2)", [0, 3], [-1, 0]],
])("the set %s ≤ 0 has at %j the normal %j", (expression, x, u) => {
  for (const far of [1e-6, 1, 1000])
    expectNear(resolvent(within(expression), 1, addScaled(x, far, u)), x, 1e-10);
});

test.each([
  ["sqrt(y1^2 + y2)", /rules fail at .*root is concave/],
  ["y3", /variables are y1 to y2/],
  ["-log(-1 - y1^2)", /defined nowhere/],
  ["norm((y1, y2), y1)", /must end with a number/],
])("a file's expression %s is refused", (expression, cause) =>
  expect(() => nested(expression)).toThrow(cause),
);
