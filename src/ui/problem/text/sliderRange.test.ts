import { expect, test } from "vitest";
import { rangeAround, rangeFor } from "./sliderRange";

test.each([3, -3, 0, 143, 0.02])("a slider round %d extends at each end, once let go", (value) => {
  const range = rangeAround(value);
  expect(rangeFor(value, range, false)).toBe(range);
  for (const end of [range.min, range.max]) {
    expect(rangeFor(end, range, true)).toBe(range);
    const wider = rangeFor(end, range, false);
    expect(wider.min < end && end < wider.max).toBe(true);
    expect(rangeFor(end, wider, false)).toBe(wider);
  }
});
