import { significant } from "./rounding";
import type { Vec } from "./vector";

/** A number for reading: a few significant digits, and a true minus sign. */
export function numeral(x: number, digits = 4): string {
  if (Number.isNaN(x)) return "undefined";
  if (!Number.isFinite(x)) return x > 0 ? "∞" : "−∞";
  const rounded = significant(x, digits);
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 1e6);
  return (plain ? String(rounded) : rounded.toExponential()).replace("e+", "e").replace(/-/g, "−");
}

/** A person's own number: in full if that is short, else rounded. */
export const ownNumeral = (x: number): string =>
  numeral(x, Number.isFinite(x) && significant(x, 10) === x ? 10 : 5);

/** "(1, −2)", or the bare number in one dimension. */
export function tuple(x: Vec, digits = 4): string {
  const entries = x.map((entry) => numeral(entry, digits)).join(", ");
  return x.length === 1 ? entries : `(${entries})`;
}

/** "100,000". */
export const count = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

/** A number such as 2e7 written out, as "20,000,000", while that stays readable. */
export const roundNumber = (x: number): string =>
  Number.isInteger(x) && x < 1e10 ? count(x) : numeral(x);

/** "1 row", "2 rows". */
export const counted = (n: number, noun: string, plural = `${noun}s`): string =>
  `${count(n)} ${n === 1 ? noun : plural}`;

/** Numbers to as many digits as tell them apart. */
export function distinctNumerals(numbers: Vec, least = 3): string[] {
  const written = numbers.map((x) => numeral(x, least));
  const isClear = new Set(written).size === new Set(numbers).size;
  return isClear || least >= 17 ? written : distinctNumerals(numbers, least + 1);
}

/** "a, b and c". */
export const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items[0];
