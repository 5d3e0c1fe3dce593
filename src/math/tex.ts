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

/** A factor before a term: nothing for 1, a sign for −1. */
export const texFactor = (x: number): string =>
  x === 1 ? "" : x === -1 ? "-" : `${texNumber(x)}\\,`;

/** Terms joined by their own signs; empty terms drop out. */
export const texSum = (terms: readonly string[]): string =>
  terms.filter(Boolean).join(" + ").replace(/\+ -/g, "- ") || "0";

/** "x − c", or "x" where c = 0. */
export function texShifted(argument: string, by: Vec): string {
  if (isZero(by)) return argument;
  return by.length === 1 ? texSum([argument, texNumber(-by[0])]) : `${argument} - ${texVector(by)}`;
}

/** The argument, in brackets unless it is one symbol. */
export const texGrouped = (argument: string): string =>
  /^[a-z](\^\*)?(_\{?\w+\}?)?$/.test(argument) ? argument : `(${argument})`;

/** "⟨a, x⟩", or a plain product in one dimension. */
export const texPairing = (a: Vec, argument: string): string =>
  a.length === 1
    ? `${texFactor(a[0])}${texGrouped(argument)}`
    : `\\langle ${texVector(a)}, ${argument}\\rangle`;

export const texNorm = (argument: string, dim: number, subscript = ""): string =>
  dim === 1 ? `|${argument}|` : `\\|${argument}\\|${subscript && `_{${subscript}}`}`;

export const texSpace = (dim: number): string =>
  dim === 1 ? "\\mathbb{R}" : `\\mathbb{R}^{${dim}}`;

/** A function of one number, summed over the coordinates of the argument. */
export const texSeparable = (
  argument: string,
  dim: number,
  term: (entry: string) => string,
): string =>
  dim === 1 ? term(argument) : `\\textstyle\\sum_j ${term(`{${texGrouped(argument)}}_j`)}`;
