// The colour of each cell, and the legend that goes with it.
import { color, interpolateLab, interpolateTurbo, interpolateViridis } from "d3";
import { perObject } from "../../math/memo";
import { count, numeral } from "../../math/numerals";
import { clamp, range } from "../../math/vector";
import { STATUSES, succeeded } from "../../methods/driver";
import { MAP_SIZE } from "../../solver/map/grid";
import { offCentre } from "../../solver/map/quickest";
import { COLUMNS, REFUSED } from "../../solver/map/records";
import { BLOCK_SIZES, blockCell, CELLS, type ParameterMap } from "../../state/map";
import { blurOf, extentsOf, type Extent } from "./extents";

/** Cells as places in a palette, row by row from the top. `CLEAR` lets the grey behind show. */
export interface Shades {
  columns: number;
  shades: ArrayLike<number>;
  palette: readonly string[];
}

export const CLEAR = -1;

export interface Shading {
  cells: Shades;
  /** Null where no cell has a colour. */
  ramp: (Shades & { ends: [string, string] }) | null;
  /** For the point reached: what the hue tells, and then the lightness. None if all reach one point. */
  extents: Extent[];
  /** The cell with the fewest steps or the least rate; of equals, the one nearest the middle. */
  best: number | null;
  /** Whether quicker cells were passed over, as they are quick from this start alone. */
  passesLuck: boolean;
  fails: boolean;
  diverges: boolean;
  refuses: boolean;
}

const hex = (css: string) => color(css)?.formatHex() ?? css;
/** From quick to slow: bright to dark. */
const SPEEDS = range(64).map((i) => hex(interpolateViridis(0.97 * (1 - i / 63))));
const [HUES, TINTS] = [32, 6];
const PLACES = range(HUES * TINTS).map((i) =>
  hex(
    interpolateLab(
      interpolateTurbo(0.06 + (0.88 * (i % HUES)) / (HUES - 1)),
      "white",
    )((0.7 * Math.floor(i / HUES)) / (TINTS - 1)),
  ),
);

const STAND_INS = BLOCK_SIZES.toReversed().map((size) =>
  Int32Array.from(range(CELLS), (cell) => blockCell(cell, size)),
);
const FINISHED = STATUSES.map((status) => succeeded({ status, iterations: 0 }));
const [DIVERGED, FAILED] = [STATUSES.indexOf("diverged"), STATUSES.indexOf("failed")];

/** A rate above this would take over a billion steps for a digit, and one below gains six in a step. */
export const RATES = { stalled: 1 - 1e-9, instant: 1e-6 };

/** Enough digits to tell a rate from 1. */
export const rateText = (rate: number): string =>
  numeral(rate, rate > 0.9 && rate < 1 ? clamp(Math.ceil(1 - Math.log10(1 - rate)), 3, 10) : 2);

/** A place in the palette for each known cell, and what else depends on the colour. */
type Scale = Pick<Shading, "ramp" | "extents" | "best" | "passesLuck"> & {
  palette: string[];
  shadeOf(cell: number): number;
};

/** Both colours are logarithms of the steps that a given accuracy takes. */
function bySpeed(
  { rows, stride, grid, steadiest }: ParameterMap,
  coloured: readonly number[],
): Scale {
  const byRate = grid.colour === "rate";
  const valueOf = (cell: number) =>
    rows[cell * stride + (byRate ? COLUMNS.rate : COLUMNS.iterations)];
  const slowness = (value: number) =>
    byRate ? -Math.log(-Math.log(Math.max(value, RATES.instant))) : Math.log(value + 1);
  let [best, least, most] = [null as number | null, Infinity, 0];
  for (const cell of coloured) {
    const value = valueOf(cell);
    if (
      value < least ||
      (value === least && offCentre(cell, MAP_SIZE) < offCentre(best ?? 0, MAP_SIZE))
    )
      [best, least] = [cell, value];
    most = Math.max(most, value);
  }
  const [quickest, spread] = [slowness(least), slowness(most) - slowness(least) || 1];
  const text = byRate ? rateText : count;
  return {
    best: steadiest ?? best,
    passesLuck: valueOf(steadiest ?? best ?? 0) > least,
    extents: [],
    palette: SPEEDS,
    ramp: {
      columns: SPEEDS.length,
      shades: range(SPEEDS.length),
      palette: SPEEDS,
      ends: [text(least), text(most)],
    },
    shadeOf: (cell) =>
      Math.round(((SPEEDS.length - 1) * (slowness(valueOf(cell)) - quickest)) / spread),
  };
}

/** Round values lie right between two shades, where rounding would mottle one point in both. */
const OFF_EDGE = 0.0137;

function byPoint(map: ParameterMap, coloured: readonly number[]): Scale {
  const extents = extentsOf(map, coloured);
  const [first, second] = [extents.at(0), extents.at(1)];
  const level = (cell: number, { at, least, most }: Extent, levels: number) =>
    Math.round(((levels - 1) * (at(cell) - least)) / (most - least) + OFF_EDGE);
  const tints = range(second ? TINTS : 1).toReversed();
  const rounded = (x: number) => numeral(Math.abs(x) < blurOf(map.problem) ? 0 : x, 3);
  return {
    best: null,
    passesLuck: false,
    extents,
    palette: PLACES,
    ramp: first
      ? {
          columns: HUES,
          shades: tints.flatMap((tint) => range(HUES, tint * HUES)),
          palette: PLACES,
          ends: [rounded(first.least), rounded(first.most)],
        }
      : null,
    shadeOf: (cell) =>
      first
        ? level(cell, first, HUES) + (second ? HUES * level(cell, second, TINTS) : 0)
        : HUES / 4,
  };
}

export const shadingOf = perObject((map: ParameterMap): Shading => {
  const { rows, stride, grid } = map;
  const coloured: number[] = [];
  let [diverges, fails, refuses] = [false, false, false];
  for (let cell = 0; cell < CELLS; cell++) {
    const status = rows[cell * stride + COLUMNS.status];
    diverges ||= status === DIVERGED;
    fails ||= status === FAILED;
    refuses ||= status === REFUSED;
    if (
      grid.colour === "rate"
        ? rows[cell * stride + COLUMNS.rate] < RATES.stalled
        : status >= 0 && FINISHED[status]
    )
      coloured.push(cell);
  }
  const { shadeOf, palette, ramp, ...scale } = (grid.colour === "reached" ? byPoint : bySpeed)(
    map,
    coloured,
  );
  const own = new Int16Array(CELLS).fill(CLEAR);
  for (const cell of coloured) own[cell] = shadeOf(cell);
  const shades = new Int16Array(CELLS).fill(CLEAR);
  for (let cell = 0; cell < CELLS; cell++) {
    let level = 0;
    while (level < STAND_INS.length - 1 && Number.isNaN(rows[STAND_INS[level][cell] * stride]))
      level++;
    shades[(MAP_SIZE - 1 - (cell % MAP_SIZE)) * MAP_SIZE + Math.floor(cell / MAP_SIZE)] =
      own[STAND_INS[level][cell]];
  }
  return {
    ...scale,
    ramp: coloured.length > 0 ? ramp : null,
    cells: { columns: MAP_SIZE, shades, palette },
    diverges,
    fails,
    refuses,
  };
});
