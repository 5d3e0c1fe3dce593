// A matrix as it comes off the clipboard from MATLAB, NumPy, LaTeX or a spreadsheet.
import { attempt, InputError } from "../problem/inputError";
import { parseNumber } from "../problem/numberText";

/** The entries stay text, to be read like typed ones. */
export type Cells = string[][];

export interface Reading {
  cells: Cells;
  /** What it takes a comma to be. */
  comma: "separator" | "decimal";
}

const lines = (text: string, rowBreak: RegExp) =>
  text
    .split(rowBreak)
    .map((row) => row.trim())
    .filter(Boolean);
const entries = (row: string, gap: RegExp) =>
  row
    .split(gap)
    .map((entry) => entry.trim())
    .filter(Boolean);
/** In MATLAB "1 -2" is two entries, and "1 - 2" is one. */
const tightened = (row: string) => row.replace(/\s+([-+*/])\s+/g, "$1");

function fromLatex(text: string): Cells {
  const body = text
    .replace(
      /\\begin\{array\}\{[^}]*\}|\\(begin|end)\{[^}]*\}|\\(left|right)\\?.|\\hline|\$|(?<!\\)\\[[\],;!]/g,
      "",
    )
    .replace(/\{,\}/g, ".")
    .replace(/\\sqrt\{([^{}]*)\}/g, "sqrt($1)")
    .replace(/\\[dt]?frac(?:\{([^{}]*)\}|(\d))(?:\{([^{}]*)\}|(\d))/g, "(($1$2)/($3$4))")
    .replace(/\\(cdot|times)/g, "*")
    .replace(/\{/g, "(")
    .replace(/\}/g, ")");
  return lines(body, /\\\\/).map((row) => entries(row.replace(/\\/g, ""), /&/));
}

function fromBrackets(text: string): Cells {
  const body = text.slice(
    text.search(/[[{]/),
    Math.max(text.lastIndexOf("]"), text.lastIndexOf("}")) + 1 || undefined,
  );
  const nested = /^[[{]\s*[[{]/.test(body);
  return lines(body.replace(/[[{]|np\.|\.\.\.\s*\n/g, " "), nested ? /[\]}]/ : /[;\n\]}]/)
    .map((row) => entries(tightened(row), /[,\s]+/))
    .filter((row) => row.length > 0);
}

function faultOf(cells: Cells): InputError | null {
  if (cells.length === 0) return new InputError([], "there are no numbers in what was pasted");
  const ragged = cells.findIndex((row) => row.length !== cells[0].length);
  if (ragged >= 0) {
    return new InputError(
      [],
      `the pasted row ${ragged + 1} has ${cells[ragged].length} entries, but row 1 has ${cells[0].length}`,
    );
  }
  const refusal = attempt(() => cells.flat().forEach((entry) => parseNumber(entry)));
  return refusal instanceof InputError ? refusal : null;
}

/** One reading, or two where a comma could separate entries or be a decimal mark. */
export function matrixReadings(pasted: string): Reading[] {
  const text = pasted
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\w+\s*=/, "")
    .trim();
  const separator = (cells: Cells): Reading => ({ cells, comma: "separator" });
  const decimal = (cells: Cells): Reading => ({
    cells: cells.map((row) => row.map((entry) => entry.replace(",", "."))),
    comma: "decimal",
  });
  let readings: Reading[];
  if (/&|\\\\|\\begin/.test(text)) readings = [separator(fromLatex(text))];
  else if (/[[{]/.test(text)) readings = [separator(fromBrackets(text))];
  else if (text.includes("\t")) {
    const cells = lines(text, /\n/).map((row) => entries(row, /\t/));
    const thousands = cells.flat().some((entry) => /^-?[1-9]\d{0,2},\d{3}$/.test(entry));
    readings = [
      decimal(cells),
      ...(thousands
        ? [separator(cells.map((row) => row.map((entry) => entry.replaceAll(",", ""))))]
        : []),
    ];
  } else {
    // Over several lines a semicolon parts a spreadsheet's cells; on one line it ends a MATLAB row.
    const rows = lines(text, text.includes("\n") ? /\n/ : /;/).map(tightened);
    readings = [separator(rows.map((row) => entries(row, /[,;\s]+/)))];
    if (/\d,\d/.test(text) && !/,\s|\./.test(text))
      readings.push(decimal(rows.map((row) => entries(row, /[;\s]+/))));
  }
  const sound = readings.filter(({ cells }) => !faultOf(cells));
  if (sound.length === 0) throw faultOf(readings[0].cells);
  return sound;
}

/** Whether a paste is meant for one cell alone. */
export const isOneNumber = (pasted: string): boolean =>
  !/[\t\n;[&]/.test(pasted.trim()) &&
  (!/\d[\s,]+[-−+.]?\d/.test(pasted) ||
    /^\s*[-−+]?\d+,\d+\s*$/.test(pasted) ||
    /(min|max)\(/.test(pasted));
