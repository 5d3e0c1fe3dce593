// The functions of arrays that NumPy, CVXPY and MATLAB have in common, whatever each calls them.
import { eigenpairs, invert } from "../../../math/matrix";
import { range } from "../../../math/vector";
import type { Scalar, Span } from "../../../syntax/tree";
import { NEEDS_EIGENVALUES } from "../../analyse/functions";
import { Impossible } from "../../analyse/operations";
import {
  alongAxis,
  applied,
  cell,
  computed,
  entrywise,
  given,
  gridOf,
  isData,
  isTable,
  matrixProduct,
  numberIn,
  numbersIn,
  shapeText,
  sidesOf,
  single,
  tableOf,
  transposed,
  vectorOf,
  type Grid,
} from "./grids";

/** A call's arguments, by place or by name. One that no function asks for is refused. */
export abstract class Arguments {
  abstract readonly span: Span;
  abstract readonly count: number;
  abstract has(place: number, name?: string): boolean;
  abstract grid(place: number, name?: string): Grid;
  /** Null where the argument is left out or is no string. */
  abstract text(place: number, name?: string): string | null;

  number(place: number, name: string, otherwise?: number): number {
    if (otherwise !== undefined && !this.has(place, name)) return otherwise;
    return numberIn(this.grid(place, name), `“${name}”`);
  }

  grids(): Grid[] {
    return range(this.count).map((place) => this.grid(place));
  }
}

export type ArrayFunction = (args: Arguments) => Grid;
export type Reduction = (line: Scalar[], span: Span) => Scalar;

/** In a table's keys, several names of one function are parted by spaces. */
export const byName = <T>(table: Record<string, T>): ReadonlyMap<string, T> =>
  new Map(
    Object.entries(table).flatMap(([names, entry]) =>
      names.split(" ").map((name): [string, T] => [name, entry]),
    ),
  );

/** A built-in function of this many arrays, entry by entry. */
export const each =
  (builtin: string, count = 1): ArrayFunction =>
  (args) =>
    entrywise(builtin, args.span, ...range(count).map((place) => args.grid(place)));

/** Built-in functions of one number, under their own names. */
export const eachOf = (names: string): Record<string, ArrayFunction> =>
  Object.fromEntries(names.split(" ").map((name) => [name, each(name)]));

export const ofData =
  (f: (...numbers: number[]) => number, count = 1): ArrayFunction =>
  (args) =>
    computed("this function", f, ...range(count).map((place) => args.grid(place)));

export const builtin =
  (name: string, ...numbers: number[]): Reduction =>
  (line, span) =>
    applied(name, span, line, ...numbers.map((value) => [given(value)]));

export const productOf: Reduction = (line, span) =>
  line.reduce((a, b) => applied("*", span, [a], [b]), given(1));

export const negated = (grid: Grid, span: Span): Grid =>
  entrywise("*", span, single(given(-1)), grid);

export const remainder = (a: number, b: number): number => a - b * Math.floor(a / b);

export const differences = (line: Scalar[], span: Span, order = 1): Scalar[] => {
  if (!Number.isInteger(order) || order < 0 || order >= line.length)
    throw new Impossible(`${line.length} entries have no differences of order ${order}`);
  return range(order).reduce(
    (last) => last.slice(1).map((entry, i) => applied("-", span, [entry], [last[i]])),
    line,
  );
};

export function runningSums(line: Scalar[], span: Span): Scalar[] {
  const sums = line.slice(0, 1);
  for (const entry of line.slice(1)) sums.push(applied("+", span, sums.slice(-1), [entry]));
  return sums;
}

export const evenlySpaced = (first: number, step: number, count: number): Grid =>
  gridOf([Math.max(0, count)], (k) => given(first + k * step));

export const identity = (rows: number, columns: number, above = 0): Grid =>
  tableOf(rows, columns, (i, j) => given(Number(j - i === above)));

export const diagonalOf = (grid: Grid, above = 0): Grid => {
  const [rows, columns] = sidesOf(grid);
  const places = range(rows).filter((i) => i + above >= 0 && i + above < columns);
  return vectorOf(places.map((i) => cell(grid, i, i + above)));
};

export function diagonalMatrix({ entries }: Grid, above = 0): Grid {
  const size = entries.length + Math.abs(above);
  return tableOf(size, size, (i, j) => (j - i === above ? entries[Math.min(i, j)] : given(0)));
}

export const triangle =
  (side: 1 | -1): ArrayFunction =>
  (args) => {
    const [grid, above] = [args.grid(0), args.number(1, "k", 0)];
    return tableOf(...sidesOf(grid), (i, j) =>
      side * (j - i - above) >= 0 ? cell(grid, i, j) : given(0),
    );
  };

export const trace: ArrayFunction = (args) =>
  single(applied("sum", args.span, diagonalOf(args.grid(0)).entries));

export function kronecker(a: Grid, b: Grid, span: Span): Grid {
  const [[m, n], [p, q]] = [sidesOf(a), sidesOf(b)];
  const { shape, entries } = tableOf(m * p, n * q, (i, j) =>
    applied("*", span, [cell(a, Math.floor(i / p), Math.floor(j / q))], [cell(b, i % p, j % q)]),
  );
  return { shape: shape.slice(2 - Math.max(a.shape.length, b.shape.length)), entries };
}

export function tiled(grid: Grid, down: number, across: number): Grid {
  const [rows, columns] = sidesOf(grid);
  return tableOf(rows * down, columns * across, (i, j) => cell(grid, i % rows, j % columns));
}

export const quadraticForm: ArrayFunction = (args) => {
  const [x, matrix] = [vectorOf(args.grid(0, "x").entries), args.grid(1, "P")];
  const square = { ...matrix, shape: sidesOf(matrix) };
  return matrixProduct(x, matrixProduct(square, x, args.span), args.span);
};

function squareRows(grid: Grid, what: string): number[][] {
  const [[rows, columns], numbers] = [sidesOf(grid), numbersIn(grid, what)];
  if (rows !== columns) throw new Impossible(`${what} must be square, not ${shapeText(grid)}`);
  return range(rows).map((i) => numbers.slice(i * rows, (i + 1) * rows));
}

export function inverseOf(grid: Grid): Grid {
  const inverse = invert(squareRows(grid, "a matrix that is inverted"));
  if (!inverse) throw new Impossible("this matrix has no inverse");
  return tableOf(inverse.length, inverse.length, (i, j) => given(inverse[i][j]));
}

/** The lower triangular L with LLᵀ equal to the matrix. */
export function choleskyFactor(grid: Grid): Grid {
  const matrix = squareRows(grid, "a matrix that is factored");
  const factor = matrix.map((row) => row.map(() => 0));
  for (const i of range(matrix.length))
    for (const j of range(i + 1)) {
      const rest = range(j).reduce((left, k) => left - factor[i][k] * factor[j][k], matrix[i][j]);
      if (i === j && !(rest > 0)) throw new Impossible("this matrix is not positive definite");
      factor[i][j] = i === j ? Math.sqrt(rest) : rest / factor[j][j];
    }
  return tableOf(matrix.length, matrix.length, (i, j) => given(factor[i][j]));
}

/** The operator norm of order 1, 2 or ∞. */
export function matrixNorm(grid: Grid, order: number, span: Span): Grid {
  if (order === 1 || order === Infinity) {
    const sums = alongAxis(grid, order === 1 ? 0 : 1, (line) => [applied("norm1", span, line)]);
    return single(applied("max", span, sums.entries));
  }
  if (order !== 2) throw new Impossible("the norm of a matrix has the order 1, 2, inf or 'fro'");
  if (!isTable(grid)) return single(applied("norm2", span, grid.entries));
  if (!isData(grid))
    throw new Impossible(
      `the spectral norm ${NEEDS_EIGENVALUES}. For the root of the sum of squares, give the order 'fro'`,
    );
  const gram = squareRows(matrixProduct(transposed(grid), grid, span), "a matrix");
  return single(given(Math.sqrt(Math.max(...eigenpairs(gram).map(({ value }) => value)))));
}

export const RANDOM_DATA =
  "random numbers would differ from those of your own run: print the data, and paste them here";
export const DATA_IN_A_FILE = "no file can be opened from here: paste the numbers into the text";
