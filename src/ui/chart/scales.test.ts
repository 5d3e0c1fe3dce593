import { expect, test } from "vitest";
import { readoutAt } from "./scales";

test("between a curve's samples, the readout is that of the nearest, and names its step", () => {
  const series = {
    points: [
      [0, 8],
      [100, 4],
      [200, 2],
    ],
  };
  expect([100, 140, 160, 900].map((n) => readoutAt(series, n))).toEqual([
    { step: 100, value: 4 },
    { step: 100, value: 4 },
    { step: 200, value: 2 },
    { step: 200, value: 2 },
  ]);
  expect(readoutAt({ ...series, valueAt: (n) => -n }, 140)).toEqual({ step: 140, value: -140 });
});
