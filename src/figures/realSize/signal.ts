// A long signal and its multipliers, against the number of the sample.
import { lerp, type Vec } from "../../math/vector";
import { line, type Graphic, type Style } from "../../plot/graphics";
import { viewportOf, type Size, type Viewport } from "../../plot/viewport";

/** Pixels left of the first sample and under the lowest value, for the ticks' labels. */
const INSET = { left: 40, right: 14, bottom: 22, top: 10 };

export function signalViewport(length: number, [low, high]: Vec, size: Size): Viewport {
  const across = length / Math.max(20, size.width - INSET.left - INSET.right);
  const upward = (high - low) / Math.max(20, size.height - INSET.bottom - INSET.top);
  const center = lerp(
    [-INSET.left * across, low - INSET.bottom * upward],
    [length + INSET.right * across, high + INSET.top * upward],
    0.5,
  );
  const span = (across * Math.min(size.width, size.height)) / 2;
  return viewportOf({ center, span, stretch: upward / across }, size);
}

/**
 * The curve through `height(value)` at 1, 2, … plus `shift`. Where several samples share a pixel,
 * it goes through their least and their greatest.
 */
export function signalCurve(
  values: Float64Array,
  height: (value: number) => number,
  { pixel }: Viewport,
  style: Style,
  shift = 0,
): Graphic {
  const stride = pixel > 2 ? Math.ceil(pixel) : 1;
  const points: Vec[] = [];
  for (let from = 0; from < values.length; from += stride) {
    let [least, most] = [from, from];
    for (let i = from; i < Math.min(from + stride, values.length); i++) {
      if (values[i] < values[least]) least = i;
      if (values[i] > values[most]) most = i;
    }
    for (const i of least === most ? [least] : [Math.min(least, most), Math.max(least, most)])
      points.push([i + 1 + shift, height(values[i])]);
  }
  return line(points, style);
}
