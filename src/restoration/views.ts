// What the page shows of a step: pixels, and the few lengths that make the step's plane.
import type { Step } from "../index";
import type { Reference } from "./reference";

/** Four bytes to a pixel, as a canvas takes them. */
export type Pixels = Uint8ClampedArray<ArrayBuffer>;

export function greyPixels(values: Float64Array): Pixels {
  const pixels = new Uint8ClampedArray(4 * values.length).fill(255);
  for (let i = 0; i < values.length; i++)
    pixels[4 * i] = pixels[4 * i + 1] = pixels[4 * i + 2] = 255 * values[i];
  return pixels;
}

/** A light and a dark tint of B's colour. */
const [RISING, FALLING] = [Uint8Array.of(255, 244, 232), Uint8Array.of(140, 56, 0)];

/**
 * Each pixel's two multipliers as a relief: their part along the diagonal, from dark at −weight to
 * light at weight. Where a solution is not flat they point up its slope, and have that length.
 */
export function multiplierPixels(v: Float64Array, count: number, weight: number): Pixels {
  const pixels = new Uint8ClampedArray(4 * count);
  const overLongest = Math.SQRT1_2 / weight;
  for (let i = 0; i < count; i++) {
    const share = Math.max(-1, Math.min((v[i] + v[count + i]) * overLongest, 1)) / 2 + 0.5;
    for (let channel = 0; channel < 3; channel++)
      pixels[4 * i + channel] = FALLING[channel] + share * (RISING[channel] - FALLING[channel]);
    pixels[4 * i + 3] = 255;
  }
  return pixels;
}

/** The plane through zₙ, zₙ₊₁ and the reference, with zₙ at 0 and the step along the first axis. */
export interface StepPlane {
  n: number;
  /** The distance from zₙ to Hₙ, or 0 where the run has ended. */
  delta: number;
  lambda: number;
  reference: [along: number, aside: number] | null;
}

/** Lengths are those of (x, c·v*) for the balance c, in which the step is a projection. */
export function stepPlaneOf(step: Step, balance: number, reference: Reference | null): StepPlane {
  const { n, theta, residual, lambda } = step;
  const plane = { n, lambda, delta: theta > 0 ? (theta * residual) / lambda : 0 };
  if (!reference) return { ...plane, reference };
  let [squared, pairing] = [0, 0];
  for (const [to, from, normal, factor] of [
    [reference.x, step.x, step.s, 1],
    [reference.v, step.v, step.t, balance * balance],
  ] as const) {
    for (let i = 0; i < to.length; i++) {
      squared += factor * (to[i] - from[i]) * (to[i] - from[i]);
      pairing += factor * (to[i] - from[i]) * normal[i];
    }
  }
  const along = residual > 0 ? -pairing / residual : 0;
  return { ...plane, reference: [along, Math.sqrt(Math.max(0, squared - along * along))] };
}
