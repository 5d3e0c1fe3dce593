import { snap } from "../../math/rounding";
import { greatest, range, type Vec } from "../../math/vector";
import type { Card, Knob, Values } from "./types";

export const evenly = (from: number, to: number, step: number): Vec =>
  range(Math.round((to - from) / step) + 1).map((k) => snap(from + k * step, step));

/** A knob with stops at equal steps. Tenths are fine enough to feel smooth, and can still be reached. */
export const between = (from: number, to: number, start: number, step = 0.1): Knob => ({
  start,
  stops: evenly(from, to, step),
});

/** Step sizes, about evenly spread in their logarithms. */
export const STEP_SIZES = [0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10];

export const stepKnob = (last: number): Knob => ({ ...between(0, last, 0, 1), label: "step" });

export const openingValues = ({ knobs = {} }: Card): Values =>
  Object.fromEntries(Object.entries(knobs).map(([name, { start }]) => [name, start]));

/** The values after some changes, each knob on its nearest stop. The same object if none has moved. */
export function turned({ knobs = {} }: Card, values: Values, changes: Partial<Values>): Values {
  const moved = Object.entries(changes).flatMap(([name, wanted = NaN]) => {
    const stops = knobs[name]?.stops ?? [wanted];
    const stop = greatest(stops, (candidate) => -Math.abs(candidate - wanted));
    return Number.isNaN(wanted) || stop === values[name] ? [] : [[name, stop] as const];
  });
  return moved.length > 0 ? { ...values, ...Object.fromEntries(moved) } : values;
}
