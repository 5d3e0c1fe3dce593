// Exact numbers, and the way from doubles to them and back.
import { EPSILON } from "./rounding";

/** In lowest terms, with a positive denominator. */
export interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
}

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const bitsOf = (n: bigint): number => 4 * n.toString(16).length;

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

export function fraction(top: bigint, bottom = 1n): Fraction {
  if (bottom === 1n) return { top, bottom };
  const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
  return { top: top / common, bottom: bottom / common };
}

export const ZERO = fraction(0n);
export const ONE = fraction(1n);
export const negated = ({ top, bottom }: Fraction): Fraction => ({ top: -top, bottom });
export const plus = (a: Fraction, b: Fraction): Fraction =>
  a.top === 0n ? b : fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const minus = (a: Fraction, b: Fraction): Fraction => plus(a, negated(b));
export const times = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.top * b.top, a.bottom * b.bottom);
export const over = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.top * b.bottom, a.bottom * b.top);

export const commonBottom = (row: readonly Fraction[]): bigint =>
  row.reduce((all, { bottom }) => (bottom === 1n ? all : (all / gcd(all, bottom)) * bottom), 1n);

/** A positive multiple of a row, in whole numbers. */
export function wholeMultiple(row: readonly Fraction[]): bigint[] {
  const common = commonBottom(row);
  return row.map(({ top, bottom }) => top * (common / bottom));
}

/** A row divided by the greatest divisor of its entries. */
export function reduced(row: readonly bigint[]): bigint[] {
  const common = row.reduce(gcd, 0n) || 1n;
  return row.map((entry) => entry / common);
}

export const inner = (a: readonly bigint[], b: readonly bigint[]): bigint =>
  a.reduce((total, entry, i) => (entry === 0n ? total : total + entry * b[i]), 0n);

/** A quotient is taken to this many bits, so that the double nearest to it is the right one. */
const QUOTIENT_BITS = 96;

export function toDouble(top: bigint, bottom: bigint): number {
  if (top === 0n) return 0;
  const shift = QUOTIENT_BITS + bitsOf(bottom) - bitsOf(top);
  return (
    Number((top << BigInt(shift)) / bottom) * 2 ** -QUOTIENT_BITS * 2 ** (QUOTIENT_BITS - shift)
  );
}

/** What a few sums and products leave of a person's number, relative to its size. */
const ARITHMETIC_ERROR = 4 * EPSILON;
/** One double in about a hundred is that near to such a decimal by chance, and far fewer to such a fraction. */
const SHORT = { digits: 13, terms: 1e11 };

function decimal(x: number): Fraction {
  const [mantissa, exponent] = x.toExponential().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const power = Number(exponent) - decimals.length;
  const [digits, ten] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(power))];
  return power < 0 ? fraction(digits, ten) : fraction(digits * ten);
}

/** The short decimal or simple fraction that x stands for: 3/10 for 0.1 + 0.2, and 1/3 for 1/3. */
export function simpleFraction(x: number): Fraction | null {
  if (Number.isSafeInteger(x)) return fraction(BigInt(x));
  const size = Math.abs(x);
  const fits = (candidate: number) => Math.abs(candidate - size) <= ARITHMETIC_ERROR * size;
  const short = Number(size.toPrecision(SHORT.digits));
  if (fits(short)) return decimal(Math.sign(x) * short);
  // The convergents of its continued fraction.
  let [top, bottom, lastTop, lastBottom] = [Math.floor(size), 1, 1, 0];
  for (let rest = size % 1; (top || 1) * bottom < SHORT.terms; rest = (1 / rest) % 1) {
    if (fits(top / bottom)) return fraction(BigInt(Math.sign(x) * top), BigInt(bottom));
    const term = Math.floor(1 / rest);
    [top, bottom, lastTop, lastBottom] = [
      term * top + lastTop,
      term * bottom + lastBottom,
      top,
      bottom,
    ];
  }
  return null;
}

/** The number that a double stands for: a simple one if there is one, else its shortest decimal. */
export const exactly = (x: number): Fraction => simpleFraction(x) ?? decimal(x);
