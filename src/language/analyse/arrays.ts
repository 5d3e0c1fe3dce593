// Numbers, vectors and matrices whose entries are sums.
import { count } from "../../math/numerals";
import { range } from "../../math/vector";
import { isConstant, total, type Sum } from "./algebra";
import { Impossible, product } from "./operations";

export interface Value {
  rows: number;
  columns: number;
  /** Row by row. */
  entries: readonly Sum[];
  /** Variables of unknown size that are, for now, taken as numbers in this. */
  unsized?: readonly string[];
}

export const MOST_ENTRIES = 2000;

export function matrixOf(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => Sum,
): Value {
  if (!(rows >= 1 && columns >= 1 && Number.isInteger(rows) && Number.isInteger(columns)))
    throw new Impossible("a size must be a whole number, 1 or more");
  if (rows * columns > MOST_ENTRIES)
    throw new Impossible(`the limit is ${count(MOST_ENTRIES)} entries in a matrix`);
  return {
    rows,
    columns,
    entries: range(rows * columns).map((k) => entry(Math.floor(k / columns), k % columns)),
  };
}

export const scalar = (entry: Sum): Value => ({ rows: 1, columns: 1, entries: [entry] });
export const column = (entries: readonly Sum[]): Value =>
  matrixOf(entries.length, 1, (i) => entries[i]);
export const entryOf = (value: Value, i: number, j: number): Sum =>
  value.entries[i * value.columns + j];
export const transposed = (value: Value): Value => ({
  ...matrixOf(value.columns, value.rows, (i, j) => entryOf(value, j, i)),
  unsized: value.unsized,
});

export const isScalar = ({ entries }: Value): boolean => entries.length === 1;
export const isMatrix = ({ rows, columns }: Value): boolean => rows > 1 && columns > 1;
export const isVector = (value: Value): boolean => !isScalar(value) && !isMatrix(value);

export const sizeText = (value: Value): string =>
  isMatrix(value)
    ? `a ${value.rows} × ${value.columns} matrix`
    : isScalar(value)
      ? "a number"
      : `a vector of ${value.entries.length}`;

export const mapped = (value: Value, f: (entry: Sum) => Sum): Value => ({
  ...value,
  entries: value.entries.map(f),
});

/** Entry by entry. A number goes with anything, and a row with a column of its length. */
export function paired(a: Value, b: Value, f: (a: Sum, b: Sum) => Sum): Value {
  const fits =
    isVector(a) && isVector(b)
      ? a.entries.length === b.entries.length
      : a.rows === b.rows && a.columns === b.columns;
  if (!fits && !isScalar(a) && !isScalar(b))
    throw new Impossible(`the sizes do not fit: ${sizeText(a)} and ${sizeText(b)}`);
  const { rows, columns, entries } = isScalar(a) || (fits && b.columns === 1) ? b : a;
  return {
    rows,
    columns,
    entries: entries.map((_, k) =>
      f(a.entries[isScalar(a) ? 0 : k], b.entries[isScalar(b) ? 0 : k]),
    ),
    unsized:
      entries.length === 1 ? [...new Set([...(a.unsized ?? []), ...(b.unsized ?? [])])] : undefined,
  };
}

/** With `turns`, a vector is turned as the product needs, so two vectors give their inner product. */
export function matrixProduct(left: Value, right: Value, turns = true): Value {
  if (isScalar(left) || isScalar(right)) return paired(left, right, product);
  const a = turns && isVector(left) && left.rows > 1 ? transposed(left) : left;
  const b = turns && isVector(right) && right.columns > 1 ? transposed(right) : right;
  if (a.columns !== b.rows)
    throw new Impossible(`the sizes do not fit: ${sizeText(left)} times ${sizeText(right)}`);
  return matrixOf(a.rows, b.columns, (i, j) =>
    total(range(a.columns).map((k) => product(entryOf(a, i, k), entryOf(b, k, j)))),
  );
}

/** Blocks side by side, and those rows one above another. */
export function assembled(blocks: readonly (readonly Value[])[]): Value {
  const rows = blocks.flatMap((row) => {
    const parts = row.every((block) => block.rows === row[0].rows)
      ? row
      : row.map((block) => (isVector(block) ? transposed(column(block.entries)) : block));
    if (parts.some((block) => block.rows !== parts[0].rows))
      throw new Impossible("the blocks of a row differ in height");
    return range(parts[0].rows).map((i) =>
      parts.flatMap((block) => range(block.columns).map((j) => entryOf(block, i, j))),
    );
  });
  const ragged = rows.findIndex((row) => row.length !== rows[0].length);
  if (ragged >= 0)
    throw new Impossible(
      `row ${ragged + 1} has ${rows[ragged].length} entries, but row 1 has ${rows[0].length}`,
    );
  return matrixOf(rows.length, rows[0].length, (i, j) => rows[i][j]);
}

export function numbersOf(value: Value, what: string): number[] {
  if (!value.entries.every(isConstant)) throw new Impossible(`${what} cannot depend on a variable`);
  return value.entries.map((entry) => entry.constant);
}

export function numberOf(value: Value, what: string): number {
  if (!isScalar(value)) throw new Impossible(`${what} must be a number, not ${sizeText(value)}`);
  return numbersOf(value, what)[0];
}
