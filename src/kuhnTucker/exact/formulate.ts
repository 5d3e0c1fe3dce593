// From operators in pieces to one complementarity problem, whose first unknowns are z = (x, v*).
import { pick, range, type Vec } from "../../math/vector";
import type { BuiltBlock, System } from "../../methods/system";
import type { Work } from "../../math/work";
import { piecesOf } from "../../operators/traits";
import { GivenUp, type Budget } from "./budget";
import type { Complementarity } from "./complementarity";
import {
  exactly,
  negated,
  ONE,
  plus,
  toDouble,
  wholeMultiple,
  ZERO,
  type Fraction,
} from "../../math/fraction";
import { inverseOf, type Piece } from "../../operators/pieces";
import { Tableau, type Form } from "./tableau";

/** A tableau is dense, so beyond this even setting it up is slower than the numeric route. */
const MOST_UNKNOWNS = 320;
const CONSTANT = -1;

/** Adds up monotone terms. A piece's own unknowns enter by skew couplings, so the sum is monotone. */
export class Formulation {
  private readonly entries: Map<number, Fraction>[] = [];
  private readonly signed: boolean[] = [];

  unknowns(count: number, signed = false): number[] {
    if (this.signed.length + count > MOST_UNKNOWNS) throw new GivenUp();
    return range(count).map(() => {
      this.entries.push(new Map());
      return this.signed.push(signed) - 1;
    });
  }

  add(row: number, value: Fraction, column = CONSTANT): void {
    if (value.top === 0n) return;
    this.entries[row].set(column, plus(this.entries[row].get(column) ?? ZERO, value));
  }

  /** Adds `value` to Mᵢⱼ, and takes it from Mⱼᵢ. */
  couple(i: number, j: number, value: Fraction): void {
    this.add(i, value, j);
    this.add(j, negated(value), i);
  }

  /** Adds the piece's value at the unknowns `y` to their rows. */
  addPiece(piece: Piece, y: Vec): void {
    if (piece.type === "sum") for (const term of piece.of) this.addPiece(term, y);
    else if (piece.type === "separable") for (const i of y) this.addPiece(piece.of, [i]);
    else if (piece.type === "affine") {
      y.forEach((row, i) => {
        this.add(row, piece.offset[i]);
        y.forEach((column, j) => this.add(row, piece.matrix[i][j], column));
      });
    } else if (piece.type === "inverse") {
      const values = this.unknowns(y.length);
      y.forEach((row, i) => this.couple(row, values[i], ONE));
      this.addPiece(piece.of, values);
    } else {
      const coordinates = [...y, ...this.unknowns(piece.extra)];
      for (const { terms, offset, equal } of piece.constraints) {
        const [multiplier] = this.unknowns(1, !equal);
        this.add(multiplier, offset);
        for (const [i, coefficient] of terms) this.couple(coordinates[i], multiplier, coefficient);
      }
    }
  }

  problem(): Complementarity {
    const columns = [...range(this.signed.length), CONSTANT];
    const rows = this.entries.map((row) => columns.map((j) => row.get(j) ?? ZERO));
    return { rows, signed: this.signed };
  }
}

/** The pieces of A's blocks and of B's, or null where one has none. */
export function piecesOfSystem({ A, B }: System): Piece[][] | null {
  const sides = [A, B].map((blocks) => blocks.map(({ operator, dim }) => piecesOf(operator, dim)));
  return sides.flat().includes(null) ? null : (sides as Piece[][]);
}

type Placed = Pick<BuiltBlock, "coordinates" | "shift">;
/** A system without its operators. */
export type Layout = Pick<System, "L" | "p" | "q"> & Record<"A" | "B", readonly Placed[]>;

const shiftsOf = (blocks: readonly Placed[]) => blocks.flatMap(({ shift }) => shift.map(exactly));

/** 0 ∈ Ax − z + L*v* and 0 ∈ B⁻¹v* + r − Lx. */
export function kuhnTuckerProblem(
  { A, B, L, p, q }: System,
  [ofA, ofB]: Piece[][],
): Complementarity {
  const formulation = new Formulation();
  const [x, v] = [p, q].map((count) => formulation.unknowns(count));
  A.forEach(({ coordinates }, i) => formulation.addPiece(ofA[i], pick(x, coordinates)));
  B.forEach(({ coordinates }, k) => formulation.addPiece(inverseOf(ofB[k]), pick(v, coordinates)));
  shiftsOf(A).forEach((z, i) => formulation.add(x[i], negated(z)));
  shiftsOf(B).forEach((r, k) => formulation.add(v[k], r));
  L.forEach((row, k) => row.forEach((entry, i) => formulation.couple(x[i], v[k], exactly(entry))));
  return formulation.problem();
}

/**
 * The conditions for x ∈ dom A and Lx − r ∈ dom B. A point is in a piece's domain when the piece's
 * own unknowns can be given the right signs, for a monotone problem that is feasible is solvable.
 */
export function feasibilityConditions({ A, B, L, p, q }: Layout, [ofA, ofB]: Piece[][]) {
  const formulation = new Formulation();
  const [x, y] = [p, q].map((count) => formulation.unknowns(count));
  A.forEach(({ coordinates }, i) => formulation.addPiece(ofA[i], pick(x, coordinates)));
  B.forEach(({ coordinates }, k) => formulation.addPiece(ofB[k], pick(y, coordinates)));
  const { rows, signed } = formulation.problem();
  const only = (i: number, value: Fraction) => rows[0].map((_, j) => (j === i ? value : ZERO));
  const equations: Form[] = shiftsOf(B).map((r, k) =>
    wholeMultiple([...L[k].map(exactly), ...only(y[k], negated(ONE)).slice(p, -1), negated(r)]),
  );
  const inequalities: Form[] = [];
  for (let i = p + q; i < rows.length; i++) {
    if (signed[i]) inequalities.push(wholeMultiple(rows[i]), wholeMultiple(only(i, ONE)));
    else equations.push(wholeMultiple(rows[i]));
  }
  return { size: rows.length, equations, inequalities };
}

/** The rows of M + Mᵀ that are not 0, each times a positive number, and where they stand. */
export function symmetricRows({ rows }: Complementarity): { index: number; row: bigint[] }[] {
  return rows
    .map((row, index) => ({
      index,
      row: wholeMultiple(rows.map((other, j) => plus(row[j], other[index]))),
    }))
    .filter(({ row }) => row.some(Boolean));
}

/**
 * Null where M + Mᵀ is not positive semidefinite, which the reader lets pass if it is by rounding.
 * Otherwise the least share of its diagonal entry that a pivot keeps: tiny if it is nearly singular.
 */
export function* leastPivotShare(problem: Complementarity, budget: Budget): Work<number | null> {
  const symmetric = symmetricRows(problem);
  const tableau = new Tableau(
    symmetric.map(({ row }) => symmetric.map(({ index }) => row[index])),
    budget,
  );
  let least = 1;
  for (const [i, { row, index }] of symmetric.entries()) {
    if (tableau.rows[i][i] > 0n) {
      least = Math.min(least, toDouble(tableau.rows[i][i], tableau.bottoms[i] * row[index]));
      yield* tableau.pivot(i, i);
      tableau.dropColumn(i);
    } else if (tableau.rows[i].some(Boolean)) return null;
  }
  return least;
}
