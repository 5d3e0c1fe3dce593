// What is known of a map's cells, as rows of numbers that can cross between threads.
import { slice, type Vec } from "../../math/vector";
import { dimension, type Inclusion } from "../../problem/problem";
import { STATUSES } from "../../methods/driver";
import type { Costs } from "../run";
import type { Grid } from "./grid";

export interface CellRecord extends Costs {
  rate: number;
  /** The median's start for a spread, the answer where the colour is the point reached, else empty. */
  point: Vec;
}

/** The status is an index of `STATUSES`, or `REFUSED`, or NaN while the cell is unknown. */
export const COLUMNS = { status: 0, iterations: 1, resolvents: 2, products: 3, rate: 4, point: 5 };

/** The text is no valid problem with this cell's numbers. */
export const REFUSED = -1;

export const strideOf = ({ A, B }: Inclusion, { colour, from }: Grid): number =>
  COLUMNS.point + (colour === "reached" || from === "spread" ? dimension(A) + dimension(B) : 0);

export interface Records {
  rows: Float64Array;
  stride: number;
}

export function recordAt({ rows, stride }: Records, cell: number): CellRecord | "refused" | null {
  const at = cell * stride;
  const status = rows[at + COLUMNS.status];
  if (Number.isNaN(status)) return null;
  if (status === REFUSED) return "refused";
  return {
    status: STATUSES[status],
    iterations: rows[at + COLUMNS.iterations],
    resolvents: rows[at + COLUMNS.resolvents],
    products: rows[at + COLUMNS.products],
    rate: rows[at + COLUMNS.rate],
    point: slice(rows, at + COLUMNS.point, stride - COLUMNS.point),
  };
}
