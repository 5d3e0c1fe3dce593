// A matrix as it comes off the clipboard: an expression, a table of cells, or what a program printed.
// All of a paste is read, or it is refused.
import { count } from "../math/numerals";
import { range } from "../math/vector";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { parseNumber } from "../problem/numberText";
import { Refusal } from "../syntax/tree";
import { constant } from "./analyse/algebra";
import { ArrayParser } from "./read/paper/arrayParser";
import { entryOf } from "./analyse/arrays";
import { tidied } from "./analyse/curves";
import { Evaluator } from "./analyse/evaluator";
import { expressionTokens } from "./read/paper/statementTokens";
import { printedCells } from "./read/printedMatrix";
import { CONSTANTS } from "./analyse/variables";

/** The entries are text, to be read like typed ones. */
export type Cells = string[][];

export interface Reading {
  cells: Cells;
  /** What it takes a comma to be. */
  comma: "separator" | "decimal";
}

/** A full 24 × 24 matrix with every digit and NumPy's wrappers is about 20,000 characters. */
const LONGEST_PASTE = 4 * LIMITS.textLength;

const refusal = (reason: string) => new InputError([], reason);
const parts = (text: string, gap: RegExp) =>
  text
    .split(gap)
    .map((part) => part.trim())
    .filter(Boolean);
/** In MATLAB "1 -2" is two entries, and "1 - 2" is one. */
const tightened = (row: string) => row.replace(/\s+/g, " ").replace(/ ([-+*/]) /g, "$1");

/** Wolfram's {{1, 2}, {3, 4}}, Sage's rows [1 2] [3 4], R's c(1, 2) and LaTeX's bare rows and decimal commas, in plain brackets. */
function bracketed(text: string): string {
  if (/^[^\\]*\{/.test(text) && !text.includes("\\"))
    return text.replaceAll("{", "[").replaceAll("}", "]");
  if (/^(\[[^[\];]*\],?\s*){2,}$/.test(text)) return `[${text}]`;
  const plain = text.replace(/(?<=\d)\{,\}(?=\d)/g, ".").replace(/\bc\(/g, "(");
  return /&|\\\\/.test(plain) && !plain.includes("\\begin")
    ? `\\begin{matrix}${plain}\\end{matrix}`
    : plain;
}

function expressionCells(written: string): Cells {
  const text = bracketed(written);
  const unknown = (name: string): never => {
    throw refusal(`“${name}” was not understood`);
  };
  const evaluator = new Evaluator({
    definitions: new Map(),
    countsFromZero: false,
    turnsVectors: false,
    named: (name) => ({
      rows: 1,
      columns: 1,
      entries: [constant(CONSTANTS.get(name) ?? unknown(name))],
    }),
    isVariable: (name) => !CONSTANTS.has(name),
    hasSize: () => true,
    element: unknown,
    mustHave() {},
    standBeside() {},
    needSize() {},
  });
  try {
    const tree = new ArrayParser(expressionTokens(text)).whole();
    const value = evaluator.value(tree);
    const isTuple = tree.type === "list" && tree.round && value.columns === 1;
    const cells = range(value.rows).map((i) =>
      range(value.columns).map((j) => String(tidied(entryOf(value, i, j).constant))),
    );
    if (value.entries.some(({ parts }) => parts.length > 0)) unknown("∂");
    return isTuple ? [cells.flat()] : cells;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const quoted = text.slice(error.span.from, error.span.to).replace(/\s+/g, " ");
    throw refusal(
      /[“]|^row/.test(error.message) || quoted.length > 40
        ? error.message
        : `“${quoted}”: ${error.message}`,
    );
  }
}

function faultOf(cells: Cells): InputError | null {
  if (cells.length === 0) return refusal("there are no numbers in what was pasted");
  const ragged = cells.findIndex((row) => row.length !== cells[0].length);
  if (ragged >= 0)
    return refusal(
      `the pasted row ${ragged + 1} has ${cells[ragged].length} entries, but row 1 has ${cells[0].length}`,
    );
  for (const entry of cells.flat()) {
    const fault = attempt(() => parseNumber(entry));
    if (fault instanceof InputError)
      return fault.reason.includes(entry.toLowerCase())
        ? fault
        : refusal(`“${entry.slice(0, 40)}”: ${fault.reason}`);
  }
  return null;
}

const separator = (cells: Cells): Reading => ({ cells, comma: "separator" });
const decimal = (cells: Cells): Reading => ({
  cells: cells.map((row) => row.map((entry) => entry.replace(",", "."))),
  comma: "decimal",
});

function tableReadings(text: string): Reading[] {
  if (text.includes("\t")) {
    // An empty cell is kept, to be refused: leaving it out would move its neighbours.
    const cells = text
      .split("\n")
      .filter((row) => row.trim())
      .map((row) => row.split("\t").map((cell) => cell.trim()));
    const isUsed = (j: number) => cells.some((row) => row[j]);
    const used = cells.map((row) => row.filter((_, j) => isUsed(j)));
    const thousands = used.flat().some((entry) => /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(entry));
    return [
      decimal(used),
      ...(thousands
        ? [separator(used.map((row) => row.map((entry) => entry.replaceAll(",", ""))))]
        : []),
    ];
  }
  // Over several lines a semicolon parts a spreadsheet's cells; on one line it ends a MATLAB row.
  const rows = parts(text, text.includes("\n") ? /\n/ : /;/).map(tightened);
  const readings = [separator(rows.map((row) => parts(row, /[,;\s]/)))];
  const mayBeDecimal = /\d,\d/.test(text) && !/,\s|\./.test(text);
  return mayBeDecimal ? [...readings, decimal(rows.map((row) => parts(row, /[;\s]/)))] : readings;
}

/** One reading, or two where a comma could separate entries or be a decimal mark. */
export function matrixReadings(pasted: string): Reading[] {
  if (pasted.length > LONGEST_PASTE)
    throw refusal(`a paste has at most ${count(LONGEST_PASTE)} characters`);
  const text = pasted
    .replace(/\r\n?/g, "\n")
    .trimEnd()
    .replace(/^\s*(?:>>>? *|julia> *|Out ?\[\d+\]: *)?(?:\$*\\?[\p{L}\w{}]{1,40} *(?:=|<-))?/u, "")
    .replace(/; *(%.*)?$/, "");
  const printed = printedCells(text.trim());
  const isExpression =
    /[[{&\\]|^\s*(\w+\.)?(diag|eye|ones|zeros|identity|c)?\([^()]*,|(eye|ones|zeros|identity)\(|^\s*\(\(/.test(
      text,
    );
  const readings = printed
    ? [separator(printed)]
    : isExpression
      ? [separator(expressionCells(text.trim()))]
      : tableReadings(
          pasted.includes("\t") && !/=|<-/.test(pasted)
            ? pasted.replace(/\r\n?/g, "\n")
            : text.trim(),
        );
  const sound = readings.filter(({ cells }) => !faultOf(cells));
  if (sound.length === 0) throw faultOf(readings[0].cells);
  return sound;
}
