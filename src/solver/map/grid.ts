// A map's cells, and the run that each of them stands for.
import { clamp } from "../../math/vector";
import { DEFAULT_VIEW, NO_PICKS, type Rival, type Snapshot } from "../../problem/document";
import { setProblem, type Edit } from "../../problem/edit";
import type { MapView, MethodName, Range } from "../../problem/mapView";
import { startPoint, type Problem, type Start } from "../../problem/problem";
import { withSteps, type Steps } from "../methods";
import { allowedRange, axesOf, clash, valueAt, type Axis, type Numbers } from "./axes";

export const MAP_SIZE = 128;

/** Plain data. Cell `column · size + row` has a value of the first axis by its column. */
export interface Grid extends Pick<MapView, "colour" | "from" | "method"> {
  axes: readonly [across: Axis, up: Axis];
  size: number;
  /** The rival with the steps that are on no axis; null for the Fejér method. */
  rival: Rival | null;
}

/** The compiler's own edit, which is too large to be loaded for every map. */
export type SetNumber = (name: string, value: number) => Edit;

/** The axes on which a method's own steps and its bound show. */
export const USUAL_AXES: Record<MethodName, Pick<MapView, "across" | "up">> = {
  fejer: { across: "gamma", up: "mu" },
  forwardBackwardForward: { across: "gamma", up: "x1" },
  chambollePock: { across: "gamma", up: "mu" },
  admm: { across: "gamma", up: "lambda" },
  haugazeau: { across: "gammaMu", up: "lambda" },
};

function within(axis: Axis, wanted: Range | null): Axis {
  const [from, to] = (wanted ?? axis.range).map((end) => clamp(end, ...allowedRange(axis)));
  return from < to ? { ...axis, range: [from, to] } : axis;
}

export function gridOf(
  { problem, rivals }: Pick<Snapshot, "problem" | "rivals">,
  view: MapView,
  numbers: Numbers,
  size = MAP_SIZE,
): Grid {
  const { colour, method } = view;
  const all = axesOf(problem, method, numbers, size);
  const choose = (way: "across" | "up", free: Axis[]) => {
    const wanted = free.find(({ id }) => id === view[way]);
    if (wanted) return within(wanted, view[`${way}Range`]);
    return free.find(({ id }) => id === USUAL_AXES[method][way]) ?? free[0];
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
    method,
    rival: method === "fejer" ? null : (rivals.find((one) => one.method === method) ?? { method }),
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

export function stepsAt({ axes }: Grid, place: Place): Partial<Steps> {
  const steps: Partial<Steps> = {};
  axes.forEach((axis, i) => {
    if (axis.sets === "steps") for (const name of axis.names) steps[name] = place[i];
  });
  return steps;
}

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
): Problem =>
  withNumbers(
    grid,
    place,
    setNumber,
  )({ problem, notes: "", view: DEFAULT_VIEW, pins: [], rivals: [], byHand: NO_PICKS }).problem;

export const setRival =
  (rival: Rival): Edit =>
  (snapshot) => {
    const at = snapshot.rivals.findIndex(({ method }) => method === rival.method);
    return {
      ...snapshot,
      rivals: at < 0 ? [...snapshot.rivals, rival] : snapshot.rivals.with(at, rival),
    };
  };

/** Opens a cell's run. `start` is that of the median, where the cell stands for a spread. */
export const openCell =
  (grid: Grid, cell: number, setNumber?: SetNumber, start?: Start): Edit =>
  (snapshot) => {
    const place = placeOf(grid, cell);
    const steps = stepsAt(grid, place);
    const changed = withNumbers(grid, place, setNumber)(snapshot);
    const moved = setProblem({ start: startAt(grid, place, start ?? changed.problem.start) })(
      changed,
    );
    if (grid.rival) return setRival(withSteps(grid.rival, steps))(moved);
    // Steps picked by hand are no part of a cell's run.
    return { ...setProblem(steps)(moved), byHand: NO_PICKS };
  };
