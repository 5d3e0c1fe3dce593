// What the map's axes, colours and cells are called.
import { pointText } from "../../kuhnTucker/describe";
import { plainName } from "../../language";
import { counted, numeral } from "../../math/numerals";
import { GREEK, type Problem } from "../../problem/problem";
import { sourceMapOf } from "../../problem/source";
import { succeeded } from "../../methods/driver";
import type { Axis } from "../../solver/map/axes";
import { placeOf, type Grid } from "../../solver/map/grid";
import { recordAt } from "../../solver/map/records";
import { METHODS } from "../../solver/methods";
import type { ParameterMap, WantedMap } from "../../state/map";
import { blurOf } from "./extents";
import { RATES, rateText } from "./shading";

const subscript = (n: number) =>
  [...String(n)].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("");

/** A coordinate of z in plain text: the person's name, or x₁ and v*₁. */
export function coordinateName(problem: Problem, coordinate: number): string {
  const { x, v } = problem.start;
  const [letter, index, all] =
    coordinate < x.length ? ["x", coordinate, x] : ["v*", coordinate - x.length, v];
  return (
    sourceMapOf(problem)?.coordinates[coordinate] ??
    letter + (all.length > 1 ? subscript(index + 1) : "")
  );
}

/** In plain text. */
export function axisName(problem: Problem, { method }: Pick<Grid, "method">, axis: Axis): string {
  if (axis.sets === "steps")
    return axis.names.map((name) => METHODS[method].symbols[name] ?? GREEK[name]).join(" = ");
  if (axis.sets === "number") return plainName(axis.name);
  return `start ${coordinateName(problem, axis.index + (axis.part === "v" ? problem.start.x.length : 0))}`;
}

const TITLES = { steps: "Steps needed", rate: "Observed rate", reached: "The point reached" };

export function mapTitle({ colour, from, method }: Grid): string {
  const title = from === "spread" ? `Median ${colour}` : TITLES[colour];
  return method === "fejer" ? title : `${METHODS[method].shortName}: ${title.toLowerCase()}`;
}

/** "γ 0.5, μ 2", in enough digits to tell the cell from its neighbours. */
export const cellText = ({ problem, grid }: WantedMap, cell: number): string =>
  placeOf(grid, cell)
    .map((value, i) => {
      const [from, to] = grid.axes[i].range;
      const digits = 3 + Math.max(0, Math.round(Math.log10(Math.abs(value) / (to - from))));
      return `${axisName(problem, grid, grid.axes[i])} ${numeral(value, digits)}`;
    })
    .join(", ");

/** What a grey cell is. Where Z is empty, more steps would not help. */
export const greyText = ({ problem, grid }: WantedMap, isEmpty: boolean): string =>
  isEmpty
    ? "has no point of Z to reach"
    : grid.colour === "rate"
      ? "has a residual that does not shrink"
      : `needs more than ${counted(problem.maxIterations, "step")}`;

/** Null while the cell is unknown. */
export function outcomeText(map: ParameterMap, cell: number, isEmpty: boolean): string | null {
  const record = recordAt(map, cell);
  if (!record) return null;
  if (record === "refused") return "not a valid problem";
  const { status, iterations, rate, point } = record;
  const steps = counted(iterations, "step");
  if (status === "diverged") return `diverges after ${steps}`;
  const { colour } = map.grid;
  if (colour === "rate" && status === "terminated") return `ends exactly after ${steps}`;
  if (colour === "rate" && rate < RATES.stalled)
    return `rate ${rateText(rate)}, ${succeeded(record) ? steps : `more than ${steps}`}`;
  if (!succeeded(record)) return greyText(map, isEmpty);
  return colour === "reached"
    ? `reaches ${pointText(point, blurOf(map.problem) / 10, 3)} in ${steps}`
    : steps;
}
