// The ends and the stops of a named number's slider.
import { niceStep } from "../../../math/rounding";

/** About this many stops along a slider. */
const STOPS = 200;
/** A slider extends no further, so that its ends stay numbers. */
const FARTHEST = 1e100;

interface Range {
  min: number;
  max: number;
  step: number;
}

/** From 0 to a round number well past the value. One that is not positive gets both signs. */
export function rangeAround(value: number): Range {
  const max = niceStep(5 * (Math.abs(value) || 0.5));
  return { min: value > 0 ? 0 : -max, max, step: niceStep(max / STOPS) };
}

/** The ends stay put during a drag. They move for a number from elsewhere, or one left at an end. */
export function rangeFor(value: number, range: Range, held: boolean): Range {
  const { min, max, step } = range;
  const lost = value < min || value > max || (value !== 0 && Math.abs(value) < step);
  if (lost) return rangeAround(value);
  if (held || max >= FARTHEST || (value !== min && value !== max)) return range;
  if (value === 0) return { ...range, min: -max };
  const wider = rangeAround(value);
  return min < 0 ? { ...wider, min: -wider.max } : wider;
}
