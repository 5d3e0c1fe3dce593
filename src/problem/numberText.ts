import { constantOf } from "../syntax/evaluate";
import type { Expression } from "../syntax/expression";
import { parseFormula } from "../syntax/formula";
import { Refusal } from "../syntax/tree";
import { InputError, type Path } from "./inputError";
import { LIMITS } from "./limits";

export function checkLength(text: string, path: Path): void {
  if (text.length > LIMITS.formulaLength) {
    throw new InputError(
      path,
      `a formula has at most ${LIMITS.formulaLength} characters, and this has ${text.length}`,
    );
  }
}

export function parseAt(
  text: string,
  variable: string | null,
  path: Path,
  inputs?: readonly string[],
): Expression {
  checkLength(text, path);
  try {
    return parseFormula(text, variable, inputs);
  } catch (error) {
    throw error instanceof Refusal ? new InputError(path, error.message) : error;
  }
}

/** A number as people type it: 1/3, sqrt(2), -.5, 1e-3, −2, 0,5, inf. */
export function parseNumber(typed: string, path: Path = []): number {
  const text = typed.trim().replace(/[−–]/g, "-");
  if (text === "") throw new InputError(path, "a number is needed");
  const infinite = /^([+-]?)\s*(inf|infty|infinity|∞)$/i.exec(text);
  if (infinite) return infinite[1] === "-" ? -Infinity : Infinity;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const readings = `${text.replace(",", "")} or ${text.replace(",", ".")}`;
    throw new InputError(path, `“${text}” could mean ${readings}: write the one you mean`);
  }
  const plain = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(text) ? text.replace(",", ".") : text;
  // As a formula "1e" is 1·e, but in a number field it is 1e-3 half typed.
  if (/\de$/i.test(plain)) throw new InputError(path, "the exponent is missing");
  const value = constantOf(parseAt(plain, null, path));
  if (!Number.isFinite(value)) throw new InputError(path, `“${text}” has no finite value`);
  return value;
}

/** Whether a paste is meant for one cell alone. */
export const isOneNumber = (pasted: string): boolean =>
  !/[\t\n;[&]|\\\\|(eye|ones|zeros|identity)\(/.test(pasted.trim()) &&
  (!/\d\.?[\s,]+[-−+.]?\d/.test(pasted) ||
    /^\s*[-−+]?\d+,\d+\s*$/.test(pasted) ||
    /(min|max)\(/.test(pasted));
