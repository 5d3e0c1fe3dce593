import { range } from "../../math/vector";
import type { Axis } from "./axes";
import { placeOf, type Grid } from "./grid";
import { COLUMNS, recordAt, type Records } from "./records";

/** A number's name is a word of letters and digits. It keeps its prefix where a column has that name. */
const headerOf = (axis: Axis, taken: readonly string[]) =>
  axis.sets === "number" && !taken.includes(axis.name) ? axis.name : axis.id;

/** A finished map as the lines of a CSV file. `p` is the number of x's coordinates. */
export function mapLines(grid: Grid, records: Records, p: number): string[] {
  const point = range(records.stride - COLUMNS.point).map(
    (i) =>
      `${grid.from === "spread" ? "start" : "reached"}_${i < p ? `x${i + 1}` : `v${i - p + 1}`}`,
  );
  const results = ["iterations", "status", ...(grid.colour === "rate" ? ["rate"] : []), ...point];
  const taken = [...results, ...grid.axes.map(({ id }) => id)];
  const lines = range(grid.size ** 2).map((cell) => {
    const record = recordAt(records, cell) ?? "refused";
    const values =
      record === "refused"
        ? results.map((name) => (name === "status" ? record : ""))
        : [
            record.iterations,
            record.status,
            ...(grid.colour === "rate" ? [record.rate] : []),
            ...record.point,
          ];
    return [...placeOf(grid, cell), ...values].join();
  });
  return [[...grid.axes.map((axis) => headerOf(axis, taken)), ...results].join(), ...lines];
}
