// What the map's axes, colours and cells are called.
import { pointText } from "../../kuhnTucker/describe";
import { blockLabel, plainName } from "../../language";
import { count, counted, numeral } from "../../math/numerals";
import { shortName } from "../../methods/choose";
import type { MethodSettings, Problem } from "../../problem/problem";
import { sourceMapOf } from "../../problem/source";
import { succeeded } from "../../methods/driver";
import { isPapersMethod, methodOf } from "../../methods/start";
import type { Axis } from "../../solver/map/axes";
import { placeOf, type Grid } from "../../solver/map/grid";
import { recordAt } from "../../solver/map/records";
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

/** A block's name may be as long as a whole constraint. */
const LONGEST_LABEL = 24;

/** "A₂", or the person's words for that block. */
export function blockTitle(problem: Problem, name: string): string {
  const [side, number] = [name[0] === "A" ? "A" : "B", Number(name.slice(1))] as const;
  const label = blockLabel(problem, side, number - 1) || side + subscript(number);
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
}

/** A named number that has a parameter's name says whose it is. */
export function numberName(name: string, { method }: Pick<MethodSettings, "method">): string {
  const plain = plainName(name);
  const isTaken = methodOf(method).parameters.some(({ symbol }) => symbol === plain);
  return isTaken ? `the text's ${plain}` : plain;
}

/** In plain text. */
export function axisName(problem: Problem, { settings }: Grid, axis: Axis): string {
  if (axis.sets === "parameters")
    return axis.within
      ? `${axis.symbols[0]} of ${blockTitle(problem, axis.id)}`
      : axis.symbols.join(" = ");
  if (axis.sets === "number") return numberName(axis.name, settings);
  return `start ${coordinateName(problem, axis.index + (axis.part === "v" ? problem.start.x.length : 0))}`;
}

const TITLES = { steps: "Steps needed", rate: "Observed rate", reached: "The point reached" };

export function mapTitle({ colour, from, settings }: Grid): string {
  const title = from === "spread" ? `Median ${colour}` : TITLES[colour];
  return isPapersMethod(settings) ? title : `${shortName(settings.method)}: ${title.toLowerCase()}`;
}

/** The map's extent, for a screen reader. */
export function describeMap({ problem, grid }: WantedMap): string {
  const [across, up] = grid.axes.map(
    (axis) =>
      `${axisName(problem, grid, axis)} from ${axis.range.map((end) => numeral(end)).join(" to ")}`,
  );
  return `A grid of runs, with ${across} across and ${up} upward.`;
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

/** What is known of a cell that does not end: that it has no point of Z to reach, that it would reach one, or neither. */
export type Prospect = "none" | "sure" | "open";

/** What a grey cell is. More steps are said to help only where they are known to. */
export const greyText = ({ problem, grid }: WantedMap, prospect: Prospect): string =>
  prospect === "none"
    ? "has no point of Z to reach"
    : grid.colour === "rate"
      ? "has a residual that does not shrink"
      : `${prospect === "sure" ? "needs more than" : "does not converge in"} ${counted(problem.maxIterations, "step")}`;

/** Null while the cell is unknown. */
export function outcomeText(map: ParameterMap, cell: number, prospect: Prospect): string | null {
  const record = recordAt(map, cell);
  if (!record) return null;
  if (record === "refused") return "not a valid problem";
  const { status, iterations, rate, point } = record;
  const steps = counted(iterations, "step");
  if (prospect === "none" && !succeeded(record)) return greyText(map, prospect);
  if (status === "diverged") return `diverges after ${steps}`;
  if (status === "failed") return `cannot take step ${count(iterations)}`;
  const { colour } = map.grid;
  if (colour === "rate" && status === "terminated") return `ends exactly after ${steps}`;
  if (colour === "rate" && rate < RATES.stalled)
    return `rate ${rateText(rate)}, ${succeeded(record) ? steps : `more than ${steps}`}`;
  if (!succeeded(record)) return greyText(map, prospect);
  return colour === "reached"
    ? `reaches ${pointText(point, blurOf(map.problem) / 10, 3)} in ${steps}`
    : steps;
}
