import { ticks as ticksBetween, tickStep } from "d3";
import { numeral } from "../math/numerals";
import { niceStep, snap } from "../math/rounding";
import { clamp, maxAbs, range, type Vec } from "../math/vector";
import type { Mark } from "./drawing";
import { parseMarkup, widthOf } from "./markup";
import type { Pixel, Viewport } from "./viewport";

/** An axis by its name in markup. With `items` it counts off the things of those names, at 0, 1, 2… */
export interface Axis {
  name: string;
  items?: readonly string[];
}

interface Ticks {
  values: number[];
  text(value: number): string;
  /** Where the labels are offsets from a long number: that number. */
  base: string | null;
}

const MOST_TICKS = 60;

/** Zoomed far in, the labels are short offsets from a base that is written once. */
function ticksOn(low: number, high: number, roughStep: number): Ticks {
  const step = tickStep(0, roughStep, 1);
  const values = ticksBetween(low, high, Math.min(MOST_TICKS, (high - low) / step));
  const middle = (low + high) / 2;
  if (Math.abs(middle) < 3000 * step)
    return { values, text: (value) => numeral(snap(value, step), 6), base: null };
  const base = snap(middle, 10 ** Math.ceil(Math.log10(10 * step)));
  const text = (value: number) => {
    const offset = snap(value - base, step);
    return `${offset > 0 ? "+" : ""}${numeral(offset, 3)}`;
  };
  return { values, text, base: numeral(base, 15) };
}

const STYLE = { layer: "grid", opacity: 1, fill: 0 } as const;
const rules = (lines: Pixel[][], strong = false): Mark => ({
  ...STYLE,
  type: "path",
  lines,
  closed: false,
  role: strong ? "muted" : "grid",
  width: 1,
  opacity: strong ? 0.4 : 1,
});

function note(
  markup: string,
  at: Pixel,
  align: "start" | "middle" | "end",
  size: number,
  name: string,
): Mark {
  return {
    ...STYLE,
    type: "text",
    role: "muted",
    width: 0,
    runs: parseMarkup(markup),
    markup,
    at,
    align,
    size,
    name,
  };
}

function ticksOf({ items }: Axis, low: number, high: number, step: number): Ticks {
  if (items) return { values: range(items.length), text: (k) => items[k], base: null };
  return ticksOn(low, high, step);
}

const axisName = ({ name }: Axis, { base }: Ticks) =>
  base === null ? name : `${name}$ = ${base} + …$`;

function planeGrid(viewport: Viewport, axes: readonly Axis[], zoom: number): Mark[] {
  const { low, high, width, height, pixel, toPixel, camera } = viewport;
  const longLabels = camera.span < 1e-3 * Math.max(1, maxAbs(camera.center));
  const step = pixel * zoom * (longLabels ? 130 : clamp(Math.min(width, height) / 4, 56, 84));
  const counts = !!axes[0].items;
  const across = ticksOf(axes[0], low[0], high[0], step);
  const upward = ticksOf(axes[1], low[1], high[1], step * (camera.stretch ?? 1));
  const ruled = counts ? [] : across.values;
  const xOf = (value: number) => toPixel([value, camera.center[1]]).x;
  const yOf = (value: number) => toPixel([camera.center[0], value]).y;
  const vertical = (value: number) => [0, height].map((y) => ({ x: xOf(value), y }));
  const horizontal = (value: number) => [0, width].map((x) => ({ x, y: yOf(value) }));
  const zero = (value: number) => value === 0;
  const size = 11 * zoom;
  return [
    rules([...ruled.map(vertical), ...upward.values.map(horizontal)]),
    rules(
      [...ruled.filter(zero).map(vertical), ...upward.values.filter(zero).map(horizontal)],
      true,
    ),
    ...across.values
      .filter((value) => xOf(value) > 3 * size && xOf(value) < width - 1.6 * size)
      .map((value) =>
        note(
          across.text(value),
          { x: xOf(value), y: height - 6 },
          "middle",
          counts ? 1.2 * size : size,
          "tick-0",
        ),
      ),
    ...upward.values
      .filter((value) => yOf(value) > 3.8 * size && yOf(value) < height - 1.6 * size)
      .map((value) =>
        note(upward.text(value), { x: 5, y: yOf(value) - 4 }, "start", size, "tick-1"),
      ),
    ...(!counts
      ? [
          note(
            axisName(axes[0], across),
            { x: width - 8, y: height - 2.1 * size },
            "end",
            1.4 * size,
            "axis-0",
          ),
        ]
      : []),
    note(axisName(axes[1], upward), { x: 6, y: 1.7 * size }, "start", 1.4 * size, "axis-1"),
  ];
}

/** The three far walls of the cube, ruled, with ticks along its outer edges. */
function spaceGrid(viewport: Viewport, axes: readonly Axis[], zoom: number): Mark[] {
  const { low, high, toward, toPixel, camera, pixel, right, width, height } = viewport;
  const far = range(3).map((i) => (toward[i] > 0 ? low[i] : high[i]));
  const near = range(3).map((i) => (toward[i] > 0 ? high[i] : low[i]));
  const step = Math.max(pixel * 70 * zoom, camera.span / 3);
  const ticks = range(3).map((i) => ticksOf(axes[i], low[i], high[i], step));
  const onWalls = (i: number, value: number) =>
    [near.with((i + 1) % 3, far[(i + 1) % 3]), far, near.with((i + 2) % 3, far[(i + 2) % 3])].map(
      (corner) => toPixel(corner.with(i, value)),
    );
  const marks = [
    rules(range(3).flatMap((i) => ticks[i].values.map((value) => onWalls(i, value)))),
    rules(
      range(3).flatMap((i) => [onWalls(i, low[i]), onWalls(i, high[i])]),
      true,
    ),
  ];
  const middle = toPixel(camera.center);
  const size = 10.5 * zoom;
  for (const i of range(3)) {
    if (Math.abs(toward[i]) > 0.93) continue;
    const leftmost = range(3).map((j) => (right[j] > 0 ? low[j] : high[j]));
    const edge: Vec = i === 2 ? leftmost : near.with(2, far[2]);
    const [from, to] = [toPixel(edge.with(i, low[i])), toPixel(edge.with(i, high[i]))];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const across = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
    const outward = Math.sign(across.x * (from.x - middle.x) + across.y * (from.y - middle.y)) || 1;
    const beside = (value: number, gap: number) => {
      const at = toPixel(edge.with(i, value));
      return {
        x: clamp(at.x + outward * across.x * gap * 1.25, gap, width - gap),
        y: at.y + outward * across.y * gap + 0.35 * size,
      };
    };
    const inner = ticks[i].values.filter(
      (value) => Math.abs(value - camera.center[i]) < 0.88 * camera.span,
    );
    const widest = Math.max(1, ...inner.map((value) => ticks[i].text(value).length));
    const gap = size * (0.9 + 0.2 * widest * Math.abs(across.x));
    marks.push(
      ...inner.map((value) =>
        note(ticks[i].text(value), beside(value, gap), "middle", size, `tick-${i}`),
      ),
    );
    const at =
      i === 2
        ? { x: to.x - 0.6 * size, y: to.y - 0.8 * size }
        : beside(camera.center[i], 2 * gap + 0.9 * size);
    const half = 0.7 * size * widthOf(parseMarkup(axes[i].name)) + 4;
    const inside = {
      x: clamp(at.x, half, width - half),
      y: Math.min(height - 0.5 * size, at.y),
    };
    marks.unshift(note(axes[i].name, inside, "middle", 1.4 * size, `axis-${i}`));
  }
  const based = range(3).filter((i) => ticks[i].base !== null);
  return [
    ...based.map((i, row) =>
      note(
        axisName(axes[i], ticks[i]),
        { x: 6, y: (1.5 + 1.4 * row) * size },
        "start",
        1.15 * size,
        "base",
      ),
    ),
    ...marks,
  ];
}

function scaleBar({ pixel, height }: Viewport, zoom: number): Mark[] {
  const length = niceStep(110 * pixel);
  const [left, right, y] = [14, 14 + length / pixel, height - 12];
  return [
    {
      ...rules(
        [
          [
            { x: left, y: y - 4 },
            { x: left, y },
            { x: right, y },
            { x: right, y: y - 4 },
          ],
        ],
        true,
      ),
      opacity: 1,
      name: "scale-bar",
    },
    note(numeral(length), { x: (left + right) / 2, y: y - 5 }, "middle", 11 * zoom, "scale"),
  ];
}

export function gridMarks(viewport: Viewport, axes: readonly Axis[] | null, zoom: number): Mark[] {
  if (!axes) return scaleBar(viewport, zoom);
  if (axes.length === 0) return [];
  return viewport.dim === 2 ? planeGrid(viewport, axes, zoom) : spaceGrid(viewport, axes, zoom);
}
