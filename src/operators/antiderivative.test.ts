import { expect, test } from "vitest";
import { range, sum } from "../math/vector";
import { expectNear } from "../testing/reference";
import { antiderivative } from "./antiderivative";

test("nineteen cusps cost bounded work once, and then five evaluations a value", () => {
  const cusps = range(19).map((i) => i / 3 - 2.9);
  let evaluations = 0;
  const integral = antiderivative((x) => (evaluations++, sum(cusps.map((c) => Math.cbrt(x - c)))));
  const exact = (x) =>
    0.75 * sum(cusps.map((c) => Math.abs(x - c) ** (4 / 3) - Math.abs(c) ** (4 / 3)));
  for (const x of [-10, 10]) integral(x);
  const once = evaluations;
  expect(once).toBeLessThan(50_000);
  for (const x of range(200).map((i) => i / 10 - 10)) expectNear(integral(x), exact(x), 1e-9, true);
  expect(evaluations - once).toBe(5 * 200);
});
