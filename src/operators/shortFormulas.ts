// Pieces of the short formulas on labels, in the page's markup without dollars.
import { numeral } from "../math/numerals";
import type { Vec } from "../math/vector";

export const times = (factor: number) =>
  factor === 1 ? "" : factor === 0.5 ? "½" : numeral(factor, 3);

/** "2x − y + 1", from coefficients and the symbols that they multiply. */
export function affineFormula(coefficients: Vec, symbols: readonly string[], constant = 0): string {
  const parts = [...coefficients, constant].flatMap((c, i) => {
    const size = i < symbols.length ? times(Math.abs(c)) + symbols[i] : numeral(Math.abs(c), 3);
    return c === 0 ? [] : `${c < 0 ? "−" : "+"} ${size}`;
  });
  // y − x reads better than −x + y.
  if (parts.length === 2 && parts[0][0] === "−" && parts[1][0] === "+") parts.reverse();
  return parts.join(" ").replace(/^\+ /, "").replace(/^− /, "−") || "0";
}

export const bars = (inside: string, dim: number, subscript = ""): string =>
  dim === 1 ? `|${inside}|` : `‖${inside}‖${subscript}`;
