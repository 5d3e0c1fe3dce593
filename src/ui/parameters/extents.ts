// Which coordinates tell apart the points that a map's runs reach.
import { range } from "../../math/vector";
import type { Problem } from "../../problem/problem";
import { COLUMNS } from "../../solver/map/records";
import type { ParameterMap } from "../../state/map";

/** A coordinate of the point reached, and the values that it takes. */
export interface Extent {
  coordinate: number;
  least: number;
  most: number;
  at(cell: number): number;
}

/** A run stops short of its limit by far less than this, so closer points count as one. */
export const blurOf = ({ tolerance }: Problem): number =>
  Math.sqrt(Math.max(tolerance, Number.EPSILON));

/** A coordinate that varies by less than this share of another is not worth a colour. */
const INDEPENDENT = 0.02;

/** The first coordinate that varies well, and the first that also varies apart from it. */
export function extentsOf(
  { rows, stride, problem }: ParameterMap,
  cells: readonly number[],
): Extent[] {
  const measure = (at: Extent["at"]) => {
    const lowest = cells.reduce((a, b) => (at(b) < at(a) ? b : a));
    const highest = cells.reduce((a, b) => (at(b) > at(a) ? b : a));
    return {
      at,
      lowest,
      highest,
      least: at(lowest),
      most: at(highest),
      width: at(highest) - at(lowest),
    };
  };
  if (cells.length === 0) return [];
  const blur = blurOf(problem);
  const all = range(stride - COLUMNS.point).map((coordinate) => ({
    coordinate,
    ...measure((cell) => rows[cell * stride + COLUMNS.point + coordinate]),
  }));
  const widest = Math.max(...all.map(({ width }) => width));
  const first = all.find(({ width }) => width > Math.max(blur, INDEPENDENT * widest));
  if (!first) return [];
  const second = all.find(({ at }) => {
    const slope = (at(first.highest) - at(first.lowest)) / first.width;
    const { width } = measure((cell) => at(cell) - slope * first.at(cell));
    return width > Math.max(blur, INDEPENDENT * first.width);
  });
  return second ? [first, second] : [first];
}
