import type { Work } from "../../math/work";
import { Budget } from "./budget";
import { abs } from "../../math/fraction";

/** An affine function of some unknowns, in whole numbers: the coefficients, then the constant. */
export type Form = readonly bigint[];

export const constantOf = (form: Form): bigint => form[form.length - 1];
export const slopeOf = (form: Form): bigint[] => form.slice(0, -1);
export const isConstant = (form: Form): boolean => slopeOf(form).every((entry) => entry === 0n);

/**
 * Each row's unknown as a form in the columns' unknowns. Pivoting is Bareiss's: all entries are
 * minors of the first tableau, so each division is exact and no fraction is ever reduced.
 */
export class Tableau {
  /** Row i is `rows[i]` over `bottoms[i]`, the determinant when it last changed. All are positive. */
  readonly rows: bigint[][];
  readonly bottoms: bigint[];
  determinant = 1n;
  private readonly budget: Budget;

  constructor(forms: readonly Form[], budget: Budget) {
    this.rows = forms.map((form) => [...form]);
    this.bottoms = forms.map(() => 1n);
    this.budget = budget;
  }

  /** An entry over the present determinant. */
  entry(row: number, column: number): bigint {
    return (this.rows[row][column] * this.determinant) / this.bottoms[row];
  }

  /** Sets a column's unknown to 0 for good. */
  dropColumn(column: number): void {
    for (const row of this.rows) row[column] = 0n;
  }

  /** Exchanges a row's unknown for a column's. The entry where they cross must not be 0. */
  *pivot(row: number, column: number): Work<void> {
    const { rows, bottoms, determinant } = this;
    const sign = rows[row][column] < 0n ? 1n : -1n;
    const solved = rows[row].map((entry, j) => entry && sign * this.entry(row, j));
    const pivot = abs(solved[column]);
    solved[column] = -sign * determinant;
    const price = Budget.priceAt(pivot);
    for (const [i, other] of rows.entries()) {
      const share = other[column];
      if (i === row || share === 0n) continue;
      other[column] = 0n;
      let updated = 0;
      for (let j = 0; j < other.length; j++) {
        if (other[j] === 0n && solved[j] === 0n) continue;
        other[j] = (other[j] * pivot + share * solved[j]) / bottoms[i];
        updated++;
      }
      bottoms[i] = pivot;
      if (this.budget.spend(updated * price)) yield;
    }
    rows[row] = solved;
    bottoms[row] = this.determinant = pivot;
    if (this.budget.spend(rows.length + solved.length * price)) yield;
  }
}
