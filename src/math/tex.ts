import type { Matrix } from "./matrix";
import { ownNumeral } from "./numerals";
import { isZero, type Vec } from "./vector";

export function texNumber(x: number): string {
  return ownNumeral(x)
    .replace(/−/g, "-")
    .replace("∞", "\\infty")
    .replace(/^(-?)1e(.+)/, "$110^{$2}")
    .replace(/e(-?\d+)/, "{\\cdot}10^{$1}");
}

export const texVector = (x: Vec): string =>
  x.length === 1 ? texNumber(x[0]) : `(${x.map(texNumber).join(", ")})`;

export function texMatrix(m: Matrix): string {
  if (m.length === 1 && m[0].length === 1) return texNumber(m[0][0]);
  const rows = m.map((row) => row.map(texNumber).join(" & ")).join(" \\\\ ");
  return `\\left[\\begin{smallmatrix}${rows}\\end{smallmatrix}\\right]`;
}

export interface TexTerm {
  negative: boolean;
  body: string;
  /** Whether it is one symbol, which needs no brackets. */
  isSymbol?: boolean;
}

/** A sum, kept as its terms so that they can be signed, bracketed and marked. No terms make 0. */
export type TexSum = readonly TexTerm[];

export const texSymbol = (name: string): TexSum => [
  { negative: false, body: name, isSymbol: true },
];

/** factor·body, with no 1 written. */
export const texTerm = (body: string, factor = 1): TexSum => [
  {
    negative: factor < 0,
    body: Math.abs(factor) === 1 ? body : `${texNumber(Math.abs(factor))}\\,${body}`,
  },
];

/** (factor/2)·body, where a factor of 1 shows as a half. */
export const texHalf = (body: string, factor = 1): TexSum =>
  factor === 1 ? texTerm(`\\tfrac12 ${body}`) : texTerm(body, factor / 2);

/** sign·c, which is no term where c = 0. */
export function texConstant(c: Vec, sign: 1 | -1 = 1): TexSum {
  if (isZero(c)) return [];
  if (c.length > 1) return texTerm(texVector(c), sign);
  return texTerm(texNumber(Math.abs(c[0])), sign * Math.sign(c[0]));
}

export const texOf = (sum: TexSum): string =>
  sum
    .map(
      ({ negative, body }, i) =>
        (i === 0 ? (negative ? "-" : "") : negative ? " - " : " + ") + body,
    )
    .join("") || "0";

/** "x − c", or "x" where c = 0. */
export const texShifted = (argument: TexSum, by: Vec): TexSum => [
  ...argument,
  ...texConstant(by, -1),
];

/** The argument, in brackets unless it is one symbol. */
export const texGrouped = (argument: TexSum): string =>
  argument.length === 1 && argument[0].isSymbol && !argument[0].negative
    ? argument[0].body
    : `(${texOf(argument)})`;

/** "f(x)". */
export const texApplied = (name: string, argument: TexSum, factor = 1): TexSum =>
  texTerm(`${name}(${texOf(argument)})`, factor);

/** "⟨a, x⟩", or a plain product in one dimension. It is no term where a = 0. */
export function texPairing(a: Vec, argument: TexSum): TexSum {
  if (isZero(a)) return [];
  if (a.length === 1) return texTerm(texGrouped(argument), a[0]);
  return texTerm(`\\langle ${texVector(a)}, ${texOf(argument)}\\rangle`);
}

export const texNorm = (argument: TexSum, dim: number, subscript = ""): string =>
  dim === 1 ? `|${texOf(argument)}|` : `\\|${texOf(argument)}\\|${subscript && `_{${subscript}}`}`;

/** "‖x‖²", or "x²" in one dimension. */
export const texSquare = (argument: TexSum, dim: number): string =>
  dim === 1 ? `{${texGrouped(argument)}}^2` : `${texNorm(argument, dim)}^2`;

export const texSpace = (dim: number): string =>
  dim === 1 ? "\\mathbb{R}" : `\\mathbb{R}^{${dim}}`;

/** A function of one number, summed over the coordinates of the argument. */
export const texSeparable = (
  argument: TexSum,
  dim: number,
  term: (entry: TexSum) => string,
): string =>
  dim === 1
    ? term(argument)
    : `\\textstyle\\sum_j ${term(texSymbol(`{${texGrouped(argument)}}_j`))}`;

/** The place of an argument, as in f(·). */
export const DOT = texSymbol("{\\cdot}");
/** A point of a set, where the set is defined. */
export const MEMBER = texSymbol("y");
