// Restoration by total variation, as problems for the library.
import type { OwnLinearOperator } from "../index";
import { blur, differences, gradient, stacked } from "./linear";
import { greyLevels, jumps, misfit, slopes, type RestorationTerm } from "./terms";

/** Grey levels row after row, from 0 for black to 1 for white. A signal has one row. */
export interface Samples {
  width: number;
  height: number;
  values: Float64Array;
}

export const SUBJECTS = ["signal", "image", "blurred"] as const;
export type Subject = (typeof SUBJECTS)[number];

/** Minimise A(x) + Σₖ Bₖ((Lx)ₖ). The total variation is the first term of B. */
export interface Model {
  A: RestorationTerm;
  B: RestorationTerm[];
  L: OwnLinearOperator;
  /** The data themselves. */
  start: { x: Float64Array };
}

export function modelOf(
  subject: Subject,
  { width, height, values }: Samples,
  weight: number,
): Model {
  const { length } = values;
  const start = { x: values };
  if (subject === "signal")
    return { A: misfit(values), B: [jumps(length - 1, weight)], L: differences(length), start };
  const [variation, D] = [slopes(length, weight), gradient(width, height)];
  if (subject === "image") return { A: misfit(values), B: [variation], L: D, start };
  return {
    A: greyLevels(length),
    B: [variation, misfit(values)],
    L: stacked(D, blur(width, height)),
    start,
  };
}

/** Each term of B with its part of a vector. */
export function termsOn({ B }: Model, vector: Float64Array): [RestorationTerm, Float64Array][] {
  let end = 0;
  return B.map((term) => [term, vector.subarray(end, (end += term.dim))]);
}

/** The objective at x, and the dual value at v*, which no objective is below. */
export type Values = [objective: number, floor: number];

/** It needs no solution, and is 0 only on Z. */
export const relativeGap = ([objective, floor]: Values): number =>
  objective > 0 ? Math.max(0, (objective - floor) / objective) : 0;

/** Takes both values at the nearest feasible x and v*. */
export function valueMeter(model: Model): (x: Float64Array, v: Float64Array) => Values {
  const { A, L } = model;
  const [primal, dual] = [new Float64Array(L.columns), new Float64Array(L.rows)];
  return (x, v) => {
    primal.set(x);
    A.confine?.(primal);
    L.apply(primal, dual);
    let value = A.value(primal);
    for (const [term, part] of termsOn(model, dual)) value += term.value(part);
    let floor = 0;
    dual.set(v);
    for (const [term, part] of termsOn(model, dual)) {
      term.confineDual?.(part);
      floor -= term.conjugate(part);
    }
    L.adjoint(dual, primal);
    for (let i = 0; i < primal.length; i++) primal[i] = -primal[i];
    return [value, floor - A.conjugate(primal)];
  };
}
