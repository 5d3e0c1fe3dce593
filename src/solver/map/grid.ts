// A map's cells, and the run that each of them stands for.
import { clamp } from "../../math/vector";
import { sameMethod, setRunOfMethod, settingsFor } from "../../problem/compared";
import { NO_PICKS, type Snapshot } from "../../problem/document";
import { editedProblem, setProblem, type Edit } from "../../problem/edit";
import type { MapView, Range } from "../../problem/mapView";
import {
  startPoint,
  type MethodSettings,
  type Problem,
  type Side,
  type Start,
} from "../../problem/problem";
import { withValues } from "../../methods/parameters";
import type { Held } from "../spread";
import {
  allowedRange,
  axesOf,
  axisWith,
  clash,
  usualAxes,
  valueAt,
  type Axis,
  type Numbers,
  type Way,
} from "./axes";

export const MAP_SIZE = 128;

/** Plain data. Cell `column · size + row` has a value of the first axis by its column. */
export interface Grid extends Pick<MapView, "colour" | "from"> {
  axes: readonly [across: Axis, up: Axis];
  size: number;
  /** The method, with the parameters that are on no axis. */
  settings: MethodSettings;
  /** Whether that is the main run's method. */
  isMain: boolean;
}

/** The compiler's own edit, which is too large to be loaded for every map. */
export type SetNumber = (name: string, value: number) => Edit;

function within(axis: Axis, wanted: Range | null): Axis {
  const [from, to] = (wanted ?? axis.range).map((end) => clamp(end, ...allowedRange(axis)));
  return from < to ? { ...axis, range: [from, to] } : axis;
}

export function gridOf(
  runs: Pick<Snapshot, "problem" | "compared">,
  view: MapView,
  numbers: Numbers,
  size = MAP_SIZE,
): Grid {
  const { problem } = runs;
  const { colour } = view;
  const settings = settingsFor(runs, view.method ?? problem.method);
  const all = axesOf(problem, settings, numbers, size);
  const choose = (way: Way, free: Axis[]) => {
    const wanted = axisWith(view[way], free);
    if (wanted) return within(wanted, view[`${way}Range`]);
    return axisWith(usualAxes(all, settings)[way], free) ?? free[0];
  };
  const across = choose("across", all);
  const up = choose(
    "up",
    all.filter((axis) => !clash(axis, across)),
  );
  return {
    axes: [across, up],
    size,
    colour,
    // The point that is reached belongs to one start, and two axes may leave nothing to spread.
    from:
      colour === "reached" ||
      startPoint(problem).length === [across, up].filter(({ sets }) => sets === "start").length
        ? "start"
        : view.from,
    settings,
    isMain: sameMethod(settings.method, problem.method),
  };
}

/** A value for each of the two axes. */
export type Place = readonly number[];

export const indicesOf = (cell: number, size: number): number[] => [
  Math.floor(cell / size),
  cell % size,
];

export const placeOf = ({ axes, size }: Grid, cell: number): Place =>
  indicesOf(cell, size).map((index, i) => valueAt(axes[i], index, size));

export function settingsAt(
  blocks: Record<Side, readonly unknown[]>,
  { axes, settings: usual }: Grid,
  place: Place,
  settings = usual,
): MethodSettings {
  const values: Record<string, number> = {};
  axes.forEach((axis, i) => {
    if (axis.sets === "parameters") for (const name of axis.names) values[name] = place[i];
  });
  return withValues(blocks, settings, values);
}

/** The coordinates of a start that the axes set, with the values that they have in it. */
export const heldIn = ({ axes }: Grid, start: Start): Held =>
  axes.flatMap((axis) =>
    axis.sets === "start"
      ? [[axis.index + (axis.part === "v" ? start.x.length : 0), start[axis.part][axis.index]]]
      : [],
  );

export const startAt = ({ axes }: Grid, place: Place, start: Start): Start =>
  axes.reduce(
    (moved, axis, i) =>
      axis.sets === "start"
        ? {
            ...moved,
            [axis.part]: moved[axis.part].map((x, k) => (k === axis.index ? place[i] : x)),
          }
        : moved,
    start,
  );

export const hasNumbers = ({ axes }: Grid): boolean => axes.some(({ sets }) => sets === "number");

/** Throws where the text is refused with these numbers. */
const withNumbers =
  ({ axes }: Grid, place: Place, setNumber?: SetNumber): Edit =>
  (snapshot) =>
    axes.reduce(
      (changed, axis, i) =>
        axis.sets === "number" && setNumber ? setNumber(axis.name, place[i])(changed) : changed,
      snapshot,
    );

export const problemAt = (
  problem: Problem,
  grid: Grid,
  place: Place,
  setNumber?: SetNumber,
): Problem => editedProblem(problem, withNumbers(grid, place, setNumber));

/** Opens a cell's run. `start` is that of the median, where the cell stands for a spread. */
export const openCell =
  (grid: Grid, cell: number, setNumber?: SetNumber, start?: Start): Edit =>
  (snapshot) => {
    const place = placeOf(grid, cell);
    const changed = withNumbers(grid, place, setNumber)(snapshot);
    const moved = setProblem({ start: startAt(grid, place, start ?? changed.problem.start) })(
      changed,
    );
    const before = settingsFor(moved, grid.settings.method);
    const opened = setRunOfMethod(settingsAt(moved.problem, grid, place, before))(moved);
    // Steps picked by hand are no part of a cell's run.
    return grid.isMain ? { ...opened, byHand: NO_PICKS } : opened;
  };
