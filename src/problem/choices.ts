// A schedule's formula, which may choose among formulas: "if s > 10t then 2last else last".
import type { CellFunction } from "../math/roots";
import { compileFormula } from "../syntax/evaluate";
import { operandsOf, type Expression } from "../syntax/expression";
import { InputError, type Path } from "./inputError";
import { checkLength, parseAt } from "./numberText";

/** What a formula may name besides n. */
export const INPUTS = ["last", "s", "t"];

export type Formula =
  | Expression
  | {
      type: "choice";
      left: Expression;
      right: Expression;
      /** The signs of left − right for which `chosen` is taken. */
      signs: readonly number[];
      chosen: Formula;
      other: Formula;
    };

const RELATIONS: Record<string, readonly number[]> = {
  "<": [-1],
  "<=": [-1, 0],
  "≤": [-1, 0],
  ">": [1],
  ">=": [0, 1],
  "≥": [0, 1],
  "=": [0],
  "==": [0],
  "!=": [-1, 1],
  "≠": [-1, 1],
};
const RELATION = /([<>=!]=|[<>=≤≥≠])/;
const KEYWORD = /(if|then|else|[?:])/i;

/** The same may be written with ? and :. Without "else" the last value stays. */
export function readFormula(text: string, path: Path): Formula {
  checkLength(text, path);
  const parts = text.split(KEYWORD).flatMap((part) => part.trim() || []);
  const read = (part = "") => parseAt(part, "n", path, INPUTS);
  const takes = (word: RegExp) => word.test(parts[0] ?? "") && !!parts.shift();
  const malformed = () =>
    new InputError(path, "write a choice as in: if s > 10t then 2last else last");

  function next(): Formula {
    const hasIf = takes(/^if$/i);
    const written = parts.shift() ?? "";
    if (KEYWORD.test(written)) throw malformed();
    if (!takes(/^(then|\?)$/i)) {
      if (hasIf) throw malformed();
      return read(written);
    }
    const [left, relation, right, more] = bare(written).split(RELATION);
    if (!relation || more) throw malformed();
    const sides = { left: read(left), right: read(right), signs: RELATIONS[relation] };
    const chosen = next();
    return {
      type: "choice",
      ...sides,
      chosen,
      other: takes(/^(else|:)$/i) ? next() : read("last"),
    };
  }
  const formula = next();
  if (parts.length > 0) throw malformed();
  return formula;
}

/** A condition without the brackets around all of it. Then its left side has one left open. */
function bare(condition: string): string {
  const [left] = condition.split(RELATION);
  const isWrapped = /^\(.*\)$/.test(condition) && left.split("(").length > left.split(")").length;
  return isWrapped ? condition.slice(1, -1) : condition;
}

export function usesInputs(formula: Formula): boolean {
  if (formula.type === "variable") return formula.input !== undefined;
  if (formula.type !== "choice") return operandsOf(formula).some(usesInputs);
  return [formula.left, formula.right, formula.chosen, formula.other].some(usesInputs);
}

/** Only the branch that is taken is evaluated. A condition without a value gives none. */
export function compileChoices(formula: Formula, inputs?: Float64Array<ArrayBuffer>): CellFunction {
  if (formula.type !== "choice") return compileFormula(formula, inputs);
  const [left, right, chosen, other] = (["left", "right", "chosen", "other"] as const).map((part) =>
    compileChoices(formula[part], inputs),
  );
  return (cell) => {
    const n = cell.value;
    left(cell);
    const first = cell.value;
    cell.value = n;
    right(cell);
    const sign = first === cell.value ? 0 : Math.sign(first - cell.value);
    cell.value = Number.isNaN(sign) ? NaN : n;
    if (!Number.isNaN(sign)) (formula.signs.includes(sign) ? chosen : other)(cell);
  };
}
