import { bisector, least, scaleLinear } from "d3";
import { numeral } from "../../math/numerals";
import { range } from "../../math/vector";
import type { Pixel, Size } from "../../plot/viewport";
import type { Series } from "./series";

export const MARGIN = { left: 52, right: 12, top: 8, bottom: 20 };
/** On a logarithmic chart a value below this is 0 but for rounding: its curve drops out. */
const FLOOR = 1e-15;
/** Pixels that a tick's label needs across, and upward. */
const TICK_ROOM = { x: 75, y: 34 };

export const placeOf = ({ costAt }: Series, n: number): number => costAt?.(n) ?? n;

/** The step of a series that lies nearest to a place along the horizontal axis. */
export function stepNear({ costAt, points }: Series, place: number): number {
  if (!costAt) return Math.max(0, Math.round(place));
  return bisector(costAt).center(range((points.at(-1)?.[0] ?? 0) + 1), place);
}

/** The scale upward works on levels: the values themselves, or their powers of ten. */
export function scalesOf(
  series: readonly Series[],
  logarithmic: boolean,
  { width, height }: Size,
  reach = Infinity,
) {
  const level = (value: number) => (logarithmic ? Math.log10(Math.max(value, FLOOR / 10)) : value);
  const shows = (value: number) => Number.isFinite(value) && (!logarithmic || value > FLOOR);
  const levels = series
    .flatMap(({ points }) => points.map(([, value]) => value))
    .filter(shows)
    .map(level);
  const [least, most] = levels.length > 0 ? [Math.min(...levels), Math.max(...levels)] : [0, 0];
  const flat = most - least <= 1e-9 * (1 + Math.abs(most));
  const pad = flat ? 1 : 0.04 * (most - least);
  const longest = Math.max(...series.map((one) => placeOf(one, one.points.at(-1)?.[0] ?? 0)));
  const x = scaleLinear(
    [0, Math.max(1, Math.min(reach, longest))],
    [MARGIN.left, width - MARGIN.right],
  );
  const up = scaleLinear(
    logarithmic ? [Math.floor(least - pad / 4), Math.ceil(most)] : [least - pad, most + pad],
    [height - MARGIN.bottom, MARGIN.top],
  ).clamp(true);
  const levelText = (at: number) =>
    logarithmic ? (at === 0 ? "1" : `1e${numeral(at)}`) : numeral(at, Math.abs(at) < 1e6 ? 4 : 2);

  return {
    x,
    y: (value: number) => up(level(value)),
    shows,
    xTicks: x.ticks(Math.max(2, (width - MARGIN.left) / TICK_ROOM.x)).filter(Number.isInteger),
    yTicks: up
      .ticks(Math.max(2, Math.min(6, (height - MARGIN.bottom) / TICK_ROOM.y)))
      .filter((at) => !logarithmic || Number.isInteger(at))
      .map((at) => ({ y: up(at), text: levelText(at) })),
  };
}

export type Scales = ReturnType<typeof scalesOf>;

/** A curve breaks where its value is not finite, and ends where it falls through the floor. */
export function curveOf(series: Series, { x, y, shows }: Scales): Pixel[][] {
  const { points } = series;
  const pieces: Pixel[][] = [[]];
  points.forEach(([n, value], i) => {
    const drawn =
      placeOf(series, n) <= x.domain()[1] &&
      (shows(value) || (Number.isFinite(value) && shows(points[i - 1]?.[1])));
    if (drawn) pieces[pieces.length - 1].push({ x: x(placeOf(series, n)), y: y(value) });
    else pieces.push([]);
  });
  return pieces.filter((piece) => piece.length > 0);
}

export const valueAt = (series: Series, n: number): number | undefined =>
  series.valueAt?.(n) ?? series.points.find(([at]) => at === n)?.[1];

/** The value at step n. Where that is not known, the nearest step that has one is named with it. */
export function readoutAt(series: Series, n: number): { step: number; value: number } | null {
  const value = valueAt(series, n);
  if (value !== undefined) return { step: n, value };
  const nearest = least(
    series.points.filter(([, value]) => !Number.isNaN(value)),
    ([step]) => Math.abs(step - n),
  );
  return nearest ? { step: nearest[0], value: nearest[1] } : null;
}
