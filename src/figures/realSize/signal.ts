// A long signal and its multipliers, against the number of the sample.
import { lerp, type Vec } from "../../math/vector";
import type { Drawing } from "../../plot/drawing";
import { line, type Graphic, type Style } from "../../plot/graphics";
import { layOut } from "../../plot/layout";
import { viewportOf, type Size, type Viewport } from "../../plot/viewport";

/** A sample s stands for low + s·span in the person's units. */
export interface Units {
  low: number;
  span: number;
}

/** Pixels left of the first sample and under the lowest value, for the ticks' labels. */
const INSET = { left: 40, right: 14, bottom: 22, top: 10 };

function signalViewport(length: number, [low, high]: Vec, size: Size): Viewport {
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
function signalCurve(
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

const layer = "curves";

/** With a name for the upward axis it has a grid. */
function drawing(graphics: Graphic[], viewport: Viewport, upward?: string): Drawing {
  const sketch = { order: ["grid", layer, "labels"], graphics, handles: [] };
  const axes = [{ name: "$i$" }, { name: upward ?? "" }];
  return layOut(sketch, viewport, { axes, layers: { grid: upward !== undefined }, zoom: 1 });
}

/** The data on their grid, and apart from that the curves that move over them. */
export function signalFigure(data: Float64Array, { low, span }: Units) {
  const height = (value: number) => low + value * span;
  const extent = [Math.min(0, ...data), Math.max(1, ...data)].map(height);
  const viewportFor = (size: Size) => signalViewport(data.length, extent, size);
  return {
    backdrop(size: Size): Drawing {
      const viewport = viewportFor(size);
      const style: Style = { layer, name: "data", role: "muted", width: 1, opacity: 0.45 };
      return drawing([signalCurve(data, height, viewport, style)], viewport, "$x$");
    },
    curves(x: Float64Array, exact: Float64Array | undefined, size: Size): Drawing {
      const viewport = viewportFor(size);
      const curve = (values: Float64Array, style: Style) =>
        signalCurve(values, height, viewport, style);
      const under = exact
        ? [curve(exact, { layer, name: "exact", role: "Z", width: 5, opacity: 0.4 })]
        : [];
      return drawing([...under, curve(x, { layer, name: "iterate", role: "ink" })], viewport);
    },
  };
}

/** Multipliers over the weight, each between its two samples. */
export function multiplierFigure(length: number) {
  const style: Style = { layer, role: "B" };
  const viewportFor = (size: Size) => signalViewport(length + 1, [-1.15, 1.15], size);
  return {
    backdrop(size: Size): Drawing {
      const bounds = [1, -1].map((level) =>
        line(
          [
            [1, level],
            [length + 1, level],
          ],
          { ...style, name: "bound", width: 1, dash: "dashed" },
        ),
      );
      return drawing(bounds, viewportFor(size), "$v*/w$");
    },
    curve(v: Float64Array, weight: number, size: Size): Drawing {
      const viewport = viewportFor(size);
      const named = { ...style, name: "multipliers" };
      return drawing([signalCurve(v, (value) => value / weight, viewport, named, 0.5)], viewport);
    },
  };
}
