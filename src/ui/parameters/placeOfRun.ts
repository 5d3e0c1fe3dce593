import { systemOf } from "../../methods/system";
import { asMain } from "../../problem/compared";
import type { ComparedRun } from "../../problem/document";
import type { Place } from "../../solver/map/grid";
import { valueNamed } from "../../methods/parameters";
import type { WantedMap } from "../../state/map";
import { numbersOf, offAxes } from "../../state/wantedMap";

/** A run's value on each axis; null where it has none, as with a schedule. */
export function placeOfRun(
  { problem, grid }: WantedMap,
  run: ComparedRun = grid.settings,
): Place | null {
  const place = grid.axes.map((axis) => {
    if (axis.sets === "start") return (run.start ?? problem.start)[axis.part][axis.index];
    if (axis.sets === "number")
      return numbersOf(problem).find(({ name }) => name === axis.name)?.value;
    const [first, ...others] = axis.names.map((name) => valueNamed(systemOf(problem), run, name));
    return others.every((other) => other === first) ? first : undefined;
  });
  return place.every((value) => typeof value === "number") ? place : null;
}

/** Whether a run differs from the mapped one only in what the map varies. */
export const isOnMap = ({ problem, grid }: WantedMap, run: ComparedRun): boolean =>
  offAxes(asMain(problem, run), grid) === offAxes(asMain(problem, grid.settings), grid);
