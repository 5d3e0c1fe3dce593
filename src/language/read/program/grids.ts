// A program's arrays, entry by entry. Data are worked out at once, and the rest is left to `analyse`.
import { count } from "../../../math/numerals";
import { range } from "../../../math/vector";
import type { Scalar, Span } from "../../../syntax/tree";
import { constant } from "../../analyse/algebra";
import { MOST_ENTRIES } from "../../analyse/arrays";
import { scalarOperation } from "../../analyse/functions";
import { Impossible } from "../../analyse/operations";

export interface Grid {
  /** No size for a number, one for a flat vector, and two for a matrix. */
  shape: readonly number[];
  /** Row by row. */
  entries: Scalar[];
}

export const given = (value: number, span?: Span): Scalar => ({ type: "constant", value, span });
export const isGiven = (entry: Scalar) => entry.type === "constant";
export const isData = ({ entries }: Grid): boolean => entries.every(isGiven);
export const sizeOf = (shape: readonly number[]): number => shape.reduce((a, b) => a * b, 1);

export const shapeText = ({ shape }: Pick<Grid, "shape">): string =>
  shape.length === 2
    ? `a ${shape.join(" × ")} matrix`
    : shape.length === 1
      ? `a vector of ${shape[0]}`
      : "a number";

export function checkShape(shape: readonly number[]): void {
  if (shape.length > 2) throw new Impossible("an array has at most two dimensions here");
  if (!shape.every((size) => Number.isInteger(size) && size >= 0))
    throw new Impossible("a size must be a whole number");
  if (Math.max(sizeOf(shape), ...shape) > MOST_ENTRIES)
    throw new Impossible(`the limit is ${count(MOST_ENTRIES)} entries in a matrix`);
}

export function gridOf(shape: readonly number[], entry: (k: number) => Scalar): Grid {
  checkShape(shape);
  return { shape, entries: range(sizeOf(shape)).map(entry) };
}

export const tableOf = (rows: number, columns: number, entry: (i: number, j: number) => Scalar) =>
  gridOf([rows, columns], (k) => entry(Math.floor(k / columns), k % columns));
export const single = (entry: Scalar): Grid => ({ shape: [], entries: [entry] });
export const vectorOf = (entries: readonly Scalar[]): Grid =>
  gridOf([entries.length], (k) => entries[k]);
export const numberGrid = (value: number): Grid => single(given(value));

/** As a matrix, in which a flat vector is a row. */
export const sidesOf = ({ shape }: Grid): [number, number] => [
  shape.at(-2) ?? 1,
  shape.at(-1) ?? 1,
];
export const cell = (grid: Grid, i: number, j: number): Scalar =>
  grid.entries[i * (grid.shape.at(-1) ?? 1) + j];
export const isTable = (grid: Grid): boolean => !sidesOf(grid).includes(1);

export const numbersIn = ({ entries }: Grid, what: string): number[] =>
  entries.map((entry) => {
    if (!isGiven(entry)) throw new Impossible(`${what} cannot depend on a variable`);
    return entry.value;
  });

export function numberIn(grid: Grid, what: string): number {
  if (grid.entries.length !== 1)
    throw new Impossible(`${what} must be a number, not ${shapeText(grid)}`);
  return numbersIn(grid, what)[0];
}

/** A sign of arithmetic or a built-in function, of vectors. */
export function applied(name: string, span: Span, ...args: (readonly Scalar[])[]): Scalar {
  if (args.some(({ length }) => length === 0)) {
    if (name === "sum") return given(0);
    throw new Impossible("this array is empty");
  }
  if (!args.every((arg) => arg.every(isGiven))) return { type: "apply", name, args, span };
  const sums = args.map((arg) => arg.filter(isGiven).map(({ value }) => constant(value)));
  const value = scalarOperation(name, sums).constant;
  if (Number.isNaN(value)) throw new Impossible("this has no finite value");
  return given(value);
}

export const mapped = ({ shape, entries }: Grid, f: (entry: Scalar) => Scalar): Grid => ({
  shape,
  entries: entries.map((entry) => f(entry)),
});

/** The arrays at one shape, by NumPy's rule: a side of length 1 is repeated. */
export function broadcast(...grids: Grid[]): Grid[] {
  const sides = [0, 1].map(
    (axis) => grids.map((grid) => sidesOf(grid)[axis]).find((size) => size !== 1) ?? 1,
  );
  const shape = sides.slice(2 - Math.max(...grids.map((grid) => grid.shape.length)));
  return grids.map((grid) => {
    const [rows, columns] = sidesOf(grid);
    if (![1, sides[0]].includes(rows) || ![1, sides[1]].includes(columns))
      throw new Impossible(`the sizes do not fit: ${grids.map(shapeText).join(" and ")}`);
    return { ...tableOf(sides[0], sides[1], (i, j) => cell(grid, i % rows, j % columns)), shape };
  });
}

export function zipped(grids: Grid[], f: (...entries: Scalar[]) => Scalar): Grid {
  const all = broadcast(...grids);
  return gridOf(all[0].shape, (k) => f(...all.map(({ entries }) => entries[k])));
}

export const entrywise = (name: string, span: Span, ...grids: Grid[]): Grid =>
  zipped(grids, (...entries) => applied(name, span, ...entries.map((entry) => [entry])));

/** For what only data can be put through, such as rounding and comparing. */
export const computed = (what: string, f: (...numbers: number[]) => number, ...grids: Grid[]) =>
  zipped(grids, (...entries) => {
    const value = f(...numbersIn(vectorOf(entries), what));
    if (Number.isNaN(value)) throw new Impossible("this has no finite value");
    return given(value);
  });

export const TESTS: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

export const transposed = (grid: Grid): Grid =>
  grid.shape.length < 2 ? grid : tableOf(grid.shape[1], grid.shape[0], (i, j) => cell(grid, j, i));

/** A flat vector is a row on the left and a column on the right, and that side is then dropped. */
export function matrixProduct(a: Grid, b: Grid, span: Span): Grid {
  const right = b.shape.length === 1 ? { ...b, shape: [b.shape[0], 1] } : b;
  const [[rows, inner], [height, columns]] = [sidesOf(a), sidesOf(right)];
  if (inner !== height)
    throw new Impossible(`the sizes do not fit: ${shapeText(a)} times ${shapeText(b)}`);
  const { entries } = tableOf(rows, columns, (i, j) =>
    applied(
      "sum",
      span,
      range(inner).map((k) => applied("*", span, [cell(a, i, k)], [cell(right, k, j)])),
    ),
  );
  return { shape: [...a.shape.slice(0, -1), ...b.shape.slice(1)], entries };
}

/** Replaces each line along an axis: 0 runs down the columns of a matrix, and 1 along its rows. */
export function alongAxis(grid: Grid, axis: number, f: (line: Scalar[]) => Scalar[]): Grid {
  if (!Number.isInteger(axis) || axis < 0 || axis >= grid.shape.length)
    throw new Impossible(`${shapeText(grid)} has no such axis`);
  if (grid.shape.length === 1) return vectorOf(f(grid.entries));
  if (axis === 0) return transposed(alongAxis(transposed(grid), 1, f));
  const [rows, columns] = grid.shape;
  const lines = range(rows).map((i) => f(grid.entries.slice(i * columns, (i + 1) * columns)));
  return tableOf(rows, lines[0]?.length ?? 0, (i, j) => lines[i][j]);
}

/** One size may be −1, for as many as are needed. */
export function reshaped(grid: Grid, sizes: readonly number[], byColumns: boolean): Grid {
  const known = sizeOf(sizes.filter((size) => size !== -1));
  const shape = sizes.map((size) => (size === -1 ? grid.entries.length / known : size));
  if (sizeOf(shape) !== grid.entries.length || !shape.every(Number.isInteger))
    throw new Impossible(`the ${grid.entries.length} entries do not fill that shape`);
  if (!byColumns) return gridOf(shape, (k) => grid.entries[k]);
  return transposed(reshaped(transposed(grid), shape.toReversed(), false));
}

/** Matrices one above another (axis 0) or side by side (axis 1). */
export function joined(grids: readonly Grid[], axis: number): Grid {
  if (grids.length === 0) return { shape: [0, 0], entries: [] };
  const sides = grids.map(sidesOf);
  const odd = sides.findIndex((own) => own[1 - axis] !== sides[0][1 - axis]);
  if (odd >= 0)
    throw new Impossible(
      axis === 0
        ? `row ${odd + 1} has ${sides[odd][1]} entries, but row 1 has ${sides[0][1]}`
        : "the blocks of a row differ in height",
    );
  const length = sides.reduce((total, own) => total + own[axis], 0);
  const shape = [length, sides[0][1 - axis]];
  checkShape(shape);
  const entries = grids.flatMap((grid) => (axis === 0 ? grid : transposed(grid)).entries);
  return axis === 0 ? { shape, entries } : transposed({ shape, entries });
}
