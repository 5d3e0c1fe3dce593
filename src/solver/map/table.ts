import { range } from "../../math/vector";
import { methodOf } from "../../methods/start";
import type { Axis } from "./axes";
import { placeOf, type Grid } from "./grid";
import { COLUMNS, recordAt, type Records } from "./records";

/** A name is a word of letters and digits. It keeps its prefix where it could be taken for another column. */
function headerOf(grid: Grid, axis: Axis, taken: readonly string[]): string {
  const { method } = grid.settings;
  // Version 1 could map Chambolle–Pock beside the paper's method, and had its σ under this name.
  if (axis.id === "sigma" && method === "chambollePock" && !grid.isMain) return "mu";
  const name = axis.id.replace(/^\w+:/, "");
  const isParameter = methodOf(method).parameters.some((parameter) => parameter.name === name);
  return taken.includes(name) || (axis.sets === "number" && isParameter) ? axis.id : name;
}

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
  return [[...grid.axes.map((axis) => headerOf(grid, axis, taken)), ...results].join(), ...lines];
}
