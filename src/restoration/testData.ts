// The signal and the picture that the page starts with, and the damage done to them.
import { blur } from "./linear";
import type { Samples, Subject } from "./model";

export const SIGNAL_LENGTH = 512;
export const IMAGE_SIDE = 256;

/** The standard deviation of the noise, where black to white is 1. */
export const NOISE: Record<Subject, number> = { signal: 0.06, image: 0.1, blurred: 0.02 };

/** Steps, a narrow pulse and a ramp, which total variation turns into stairs. */
function signalAt(t: number): number {
  if (t < 0.14) return 0.2;
  if (t < 0.3) return 0.8;
  if (t < 0.42) return 0.45;
  if (t < 0.46) return 0.9;
  if (t < 0.6) return 0.1;
  return t < 0.86 ? 0.2 + 2 * (t - 0.6) : 0.35;
}

/** A house, a tree and a fence under the sun: flat parts, a slow shade, and details of several sizes. */
function sceneAt(x: number, y: number): number {
  const within = (left: number, top: number, right: number, bottom: number) =>
    x >= left && x < right && y >= top && y < bottom;
  const near = (cx: number, cy: number, radius: number) => Math.hypot(x - cx, y - cy) < radius;
  if (
    within(0.56, 0.8, 0.96, 0.815) ||
    (within(0.57, 0.76, 0.96, 0.88) && (x - 0.57) % 0.045 < 0.02)
  )
    return 0.9;
  if (within(0.17, 0.56, 0.29, 0.68))
    return Math.min(Math.abs(x - 0.23), Math.abs(y - 0.62)) < 0.006 ? 0.85 : 0.2;
  if (within(0.35, 0.6, 0.44, 0.8)) return 0.35;
  if (within(0.12, 0.5, 0.5, 0.8)) return 0.85;
  if ((y < 0.5 && y > 0.28 + Math.abs(x - 0.31) * 0.92) || within(0.39, 0.29, 0.44, 0.42))
    return 0.18;
  if (near(0.76, 0.46, 0.1) || near(0.69, 0.53, 0.07) || near(0.84, 0.54, 0.075)) return 0.27;
  if (within(0.75, 0.5, 0.78, 0.74)) return 0.1;
  if (y > 0.68 + 0.04 * Math.sin(5 * x + 0.5)) return 0.42;
  return near(0.78, 0.17, 0.085) ? 0.95 : 0.52 + 0.3 * y;
}

export const drawSignal = (length = SIGNAL_LENGTH): Samples => ({
  width: length,
  height: 1,
  values: Float64Array.from({ length }, (_, i) => signalAt((i + 0.5) / length)),
});

/** Each pixel is the mean of four points in it, which smooths slanted edges. */
export function drawImage(side = IMAGE_SIDE): Samples {
  const values = new Float64Array(side * side).map((_, i) => {
    const at = (dx: number, dy: number) =>
      sceneAt(((i % side) + dx) / side, (Math.floor(i / side) + dy) / side);
    return (at(0.25, 0.25) + at(0.75, 0.25) + at(0.25, 0.75) + at(0.75, 0.75)) / 4;
  });
  return { width: side, height: side, values };
}

/** Normal noise that is the same at every visit: Box and Muller's transform of a xorshift sequence. */
function noiseSource(): () => number {
  let state = 0x2545f491;
  const uniform = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** The data of a subject, made from its clean original. */
export function damaged(subject: Subject, clean: Samples, noisy = true): Samples {
  const values = clean.values.slice();
  if (subject === "blurred") blur(clean.width, clean.height).apply(clean.values, values);
  const noise = noiseSource();
  return {
    ...clean,
    values: noisy ? values.map((value) => value + NOISE[subject] * noise()) : values,
  };
}

export const testData = (subject: Subject): Samples =>
  damaged(subject, subject === "signal" ? drawSignal() : drawImage());
