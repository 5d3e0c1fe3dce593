// Monotone linear complementarity problems with free unknowns, solved exactly by Lemke's method.
import { range } from "../../math/vector";
import type { Work } from "../../math/work";
import { GivenUp, type Budget } from "./budget";
import {
  abs,
  fraction,
  inner,
  plus,
  times,
  wholeMultiple,
  ZERO,
  type Fraction,
} from "../../math/fraction";
import { constantOf, Tableau } from "./tableau";

/**
 * Find ξ such that w = Mξ + q has wᵢ = 0 where ξᵢ is free, and 0 ≤ ξᵢ ⊥ wᵢ ≥ 0 where it is signed.
 * M + Mᵀ is positive semidefinite.
 */
export interface Complementarity {
  /** The rows of M, each followed by its entry of q. */
  rows: readonly (readonly Fraction[])[];
  signed: readonly boolean[];
}

/** One solution, `point` over `bottom`. Every other differs from it by a combination of `edges`. */
export interface Solution {
  point: bigint[];
  bottom: bigint;
  edges: bigint[][];
}

/** A tableau that knows its unknowns: ξᵢ is i, wᵢ is size + i, and Lemke's own is 2·size. */
class Basis extends Tableau {
  readonly size: number;
  readonly inRow: number[];
  readonly inColumn: number[];

  /** The column before the constants is kept for Lemke's unknown. */
  constructor({ rows }: Complementarity, budget: Budget) {
    super(
      rows.map((row) => wholeMultiple(row).toSpliced(-1, 0, 0n)),
      budget,
    );
    this.size = rows.length;
    this.inRow = range(this.size, this.size);
    this.inColumn = [...range(this.size), 2 * this.size];
  }

  partnerOf = (unknown: number) => (unknown + this.size) % (2 * this.size);

  *exchange(row: number, column: number): Work<void> {
    yield* this.pivot(row, column);
    [this.inRow[row], this.inColumn[column]] = [this.inColumn[column], this.inRow[row]];
  }

  /** How ξ moves with a column's unknown. For the constants' column, it is ξ itself. */
  along(column: number): bigint[] {
    return range(this.size).map((i) => {
      const row = this.inRow.indexOf(i);
      if (row >= 0) return this.entry(row, column);
      return this.inColumn[column] === i ? this.determinant : 0n;
    });
  }
}

/**
 * Solves each equation wᵢ = 0 for its free ξᵢ, by principal pivots, which keep the rest monotone.
 * Returns the free unknowns that nothing depends on, whose wᵢ is then a constant.
 */
function* eliminateFree(basis: Basis, signed: readonly boolean[]): Work<number[]> {
  const { rows, size } = basis;
  const open = new Set(range(size).filter((i) => !signed[i]));
  const pairs = range(size).filter((i) => signed[i]);
  const loose: number[] = [];
  for (const i of open) {
    const row = basis.inRow.indexOf(size + i);
    const columnOf = (j: number) => basis.inColumn.findIndex((unknown) => unknown % size === j);
    const j = [i, ...open, ...pairs].find((other) => rows[row][columnOf(other)] !== 0n);
    open.delete(i);
    if (j === undefined) {
      loose.push(i);
      continue;
    }
    // Where Mᵢᵢ = 0, monotonicity makes Mⱼᵢ = −Mᵢⱼ, so the two can be exchanged crosswise.
    const [own, other] = [columnOf(i), columnOf(j)];
    const otherRow = basis.inRow.findIndex((unknown) => unknown % size === j);
    yield* basis.exchange(row, other);
    basis.dropColumn(other);
    if (j !== i) yield* basis.exchange(otherRow, own);
    if (open.delete(j)) basis.dropColumn(own);
  }
  return loose;
}

/** The ratio test. Ties are broken as if the `first` unknowns were raised by ε, ε², …: no cycles. */
function blockingRow(basis: Basis, candidates: number[], column: number, first: number[]): number {
  const { rows, bottoms, inRow, inColumn } = basis;
  const least = (tied: number[], top: (row: number) => bigint) => {
    const order = (i: number, j: number) =>
      top(i) * abs(rows[j][column]) - top(j) * abs(rows[i][column]);
    const best = tied.reduce((i, j) => (order(j, i) < 0n ? j : i));
    return tied.filter((i) => order(i, best) === 0n);
  };
  let tied = least(candidates, (i) => constantOf(rows[i]));
  const last = tied.find((i) => inRow[i] === 2 * basis.size);
  if (last !== undefined) return last;
  for (let k = 0; tied.length > 1; k++) {
    const at = inColumn.indexOf(first[k]);
    tied = least(tied, (i) => (at >= 0 ? -rows[i][at] : inRow[i] === first[k] ? bottoms[i] : 0n));
  }
  return tied[0];
}

/** Pivots until the `bounded` rows are all at least 0. Returns the column of a ray if it meets one. */
function* lemke(basis: Basis, bounded: number[]): Work<number | null> {
  const { rows, size, inRow, inColumn } = basis;
  if (bounded.every((i) => constantOf(rows[i]) >= 0n)) return null;
  const first = bounded.map((i) => inRow[i]);
  for (const i of bounded) rows[i][size] = basis.bottoms[i];
  for (let [column, candidates] = [size, bounded]; ;) {
    if (candidates.length === 0) return column;
    yield* basis.exchange(blockingRow(basis, candidates, column, first), column);
    if (inColumn[column] === 2 * size) return null;
    column = inColumn.indexOf(basis.partnerOf(inColumn[column]));
    candidates = bounded.filter((i) => rows[i][column] < 0n);
  }
}

/** Farkas: d ≥ 0 and Mᵀd ≤ 0 (= 0 where free) with ⟨q, d⟩ < 0 leave no ξ with the right signs. */
function refutes({ rows, signed }: Complementarity, d: bigint[]): boolean {
  const combined = range(d.length + 1).map(
    (j) =>
      rows.reduce(
        (total, row, i) =>
          d[i] && row[j].top ? plus(total, times(row[j], fraction(d[i]))) : total,
        ZERO,
      ).top,
  );
  return (
    constantOf(combined) < 0n &&
    signed.every((isSigned, i) => (isSigned ? d[i] >= 0n && combined[i] <= 0n : combined[i] === 0n))
  );
}

function solves({ rows, signed }: Complementarity, point: bigint[], bottom: bigint): boolean {
  const homogeneous = [...point, bottom];
  return rows.every((row, i) => {
    const w = inner(wholeMultiple(row), homogeneous);
    return signed[i] ? w >= 0n && point[i] >= 0n && w * point[i] === 0n : w === 0n;
  });
}

/** A solution, or null where there is none. Either is checked against the problem as it was given. */
export function* solveComplementarity(
  problem: Complementarity,
  budget: Budget,
): Work<Solution | null> {
  const { signed } = problem;
  if (budget.spend(signed.length ** 2)) yield;
  const basis = new Basis(problem, budget);
  const { rows, size, inRow, inColumn } = basis;
  const refutedBy = (d: bigint[]) => {
    if (
      refutes(problem, d) ||
      refutes(
        problem,
        d.map((entry) => -entry),
      )
    )
      return null;
    throw new GivenUp();
  };

  const loose = yield* eliminateFree(basis, signed);
  const unmet = loose.find((i) => constantOf(rows[inRow.indexOf(size + i)]) !== 0n);
  if (unmet !== undefined) return refutedBy(basis.along(inColumn.indexOf(unmet)));
  const bounded = range(size).filter((row) => signed[inRow[row] % size]);
  const ray = yield* lemke(basis, bounded);
  if (ray !== null) return refutedBy(basis.along(ray));

  const [point, bottom] = [basis.along(size + 1), basis.determinant];
  if (!solves(problem, point, bottom)) throw new GivenUp();
  // By monotonicity, an unknown whose partner is positive in one solution is 0 in all of them.
  const movable = bounded
    .filter((row) => constantOf(rows[row]) === 0n)
    .map((row) => basis.partnerOf(inRow[row]));
  const edges = [...loose, ...movable].map((unknown) => basis.along(inColumn.indexOf(unknown)));
  return { point, bottom, edges };
}
