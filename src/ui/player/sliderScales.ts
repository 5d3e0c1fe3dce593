// How a slider's length maps to a parameter's values, by the parameter's role.
import { significant } from "../../math/rounding";
import { LIMITS } from "../../problem/limits";
import type { MethodParameter } from "../../problem/problem";

interface SliderScale {
  min: number;
  max: number;
  step: number;
  place(value: number): number;
  value(place: number): number;
}

const linear = (min: number, max: number, step: number): SliderScale => ({
  ...{ min, max, step },
  place: (x) => x,
  value: (x) => x,
});

/** `usual` is the parameter's default, which does not move while the slider does. */
export function scaleFor({ role }: MethodParameter, usual: number): SliderScale {
  if (role === "relaxation") return linear(0.01, LIMITS.greatestLambda, 0.01);
  if (role === "number") {
    const reach = Math.abs(usual) < 1 ? 1 : significant(2 * Math.abs(usual), 1);
    return linear(usual < 0 ? -reach : 0, reach, reach / 100);
  }
  const middle = Math.trunc(Math.log10(usual));
  return {
    min: Math.max(middle - 2, Math.log10(LIMITS.leastStep)),
    max: Math.min(middle + 2, Math.log10(LIMITS.greatestStep)),
    step: 0.01,
    place: Math.log10,
    value: (place) => significant(10 ** place, 3),
  };
}
