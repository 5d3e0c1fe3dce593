import { expect, test } from "vitest";
import { inkOf } from "./graphicMarks";

test("only a line just over a pixel wide is painted as one pixel", () => {
  const painted = (width, zoom) => inkOf({ layer: "grid", role: "ink", width }, zoom).width;
  expect([painted(0.8, 1), painted(0.8, 1.3), painted(0.8, 2), painted(1.5, 1)]).toEqual([
    0.8, 1, 1.6, 1.5,
  ]);
});
