import { distance, slice, type Vec } from "../math/vector";
import { pointAt, type Run } from "../solver/run";

/** P_Z(zₙ) for some n. A row holds n and then the point. */
export type NearestTable = Float64Array<ArrayBuffer>;

export function nearestRows(table: NearestTable, dim: number): { n: number; point: Vec }[] {
  const rows = [];
  for (let at = 0; at < table.length; at += dim + 1)
    rows.push({ n: table[at], point: slice(table, at + 1, dim) });
  return rows.sort((a, b) => a.n - b.n);
}

/** Pairs of n and dist(zₙ, Z). */
export const distancesOf = (trail: Run, table: NearestTable): [number, number][] =>
  nearestRows(table, trail.dim).map(({ n, point }) => [n, distance(pointAt(trail, n), point)]);
