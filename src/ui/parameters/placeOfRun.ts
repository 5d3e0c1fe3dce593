import { sameValue } from "../../formats/writeDocument";
import { PARAMETERS, type RunSettings } from "../../problem/problem";
import { startAt, stepsAt, type Place } from "../../solver/map/grid";
import { stepsOf } from "../../solver/methods";
import { systemOf } from "../../methods/system";
import type { WantedMap } from "../../state/map";
import { numbersOf } from "../../state/wantedMap";

/** The mapped method's current run. */
const currentRun = ({ problem, grid }: WantedMap): RunSettings =>
  grid.rival ? { start: problem.start, ...stepsOf(grid.rival, systemOf(problem).normL) } : problem;

/** A run's value on each axis; null where it has none, as with a schedule. */
export function placeOfRun(map: WantedMap, run = currentRun(map)): Place | null {
  const place = map.grid.axes.map((axis) => {
    if (axis.sets === "start") return run.start[axis.part][axis.index];
    if (axis.sets === "number")
      return numbersOf(map.problem).find(({ name }) => name === axis.name)?.value;
    const [first, ...others] = axis.names.map((name) => run[name]);
    return others.every((other) => other === first) ? first : undefined;
  });
  return place.every((value) => typeof value === "number") ? place : null;
}

/** Whether a pin differs from the current run only in what the map varies. */
export function isOnMap({ problem, grid }: WantedMap, pin: RunSettings): boolean {
  const apart = (run: RunSettings) => [
    PARAMETERS.map((name) => stepsAt(grid, [0, 0])[name] ?? run[name]),
    grid.from === "start" && startAt(grid, [0, 0], run.start),
  ];
  return !grid.rival && sameValue(apart(pin), apart(problem));
}
