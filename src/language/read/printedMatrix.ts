// Matrices as MATLAB, Octave, Julia and R print them. NumPy's and Python's are expressions.
import { InputError } from "../../problem/inputError";
import { parseNumber } from "../../problem/numberText";
import { tidied } from "../analyse/curves";

type Cells = string[][];

const words = (line: string) => line.trim().split(/\s+/);
const refusal = (reason: string) => new InputError([], reason);

/** A wide matrix is printed a few columns at a time. */
function sideBySide(pieces: readonly Cells[]): Cells {
  if (pieces.some((piece) => piece.length !== pieces[0].length))
    throw refusal("the groups of columns do not have the same number of rows");
  return pieces[0].map((_, i) => pieces.flatMap((piece) => piece[i]));
}

function checkCount(what: string, said: number, found: number): void {
  if (said !== found) throw refusal(`its heading tells of ${said} ${what}, but there are ${found}`);
}

const MATLAB_FACTOR = /^(?:(\S+) +\*|Common scale factor is (\S+))$/;
const MATLAB_COLUMNS = /^Columns? (\d+)(?: (?:through|and|to) (\d+))?:?$/;

function fromMatlab(lines: string[]): Cells {
  const [, star, sentence] = MATLAB_FACTOR.exec(lines[0]) ?? [];
  const factor = star ?? sentence;
  const pieces: { rows: Cells; width?: number }[] = [];
  let columns = 0;
  for (const line of lines.slice(factor ? 1 : 0)) {
    const [, first, last = first] = MATLAB_COLUMNS.exec(line) ?? [];
    if (first && Number(first) !== columns + 1)
      throw refusal(`the columns before “${line}” are missing`);
    if (first) pieces.push({ rows: [], width: (columns = Number(last)) - Number(first) + 1 });
    else (pieces.at(-1) ?? pieces[pieces.push({ rows: [] }) - 1]).rows.push(words(line));
  }
  for (const { rows, width } of pieces)
    for (const row of rows) checkCount("columns", width ?? row.length, row.length);
  const cells = pieces.length > 0 ? sideBySide(pieces.map(({ rows }) => rows)) : [];
  if (!factor) return cells;
  const by = parseNumber(factor);
  return cells.map((row) => row.map((entry) => String(tidied(by * parseNumber(entry)))));
}

/** "2×2 Matrix{Float64}:", "3-element Vector{Int64}:", and MATLAB's "2×2 int32 matrix". */
const SIZE_HEADING =
  /^(\d+)(?:[×x](\d+)|-element) (?:[A-Za-z].*:|\w+ (?:matrix|array|(?:row|column) vector))$/;

function fromJulia([heading, ...lines]: string[]): Cells {
  const [, rows, columns = "1"] = SIZE_HEADING.exec(heading) ?? [];
  // A dot stands for a 0 that is not stored, and // makes a fraction.
  const cells = lines.map((line) =>
    words(line).map((entry) =>
      entry === "⋅" ? "0" : entry.replace("//", "/").replace(/(?<=\d)f(?=-?\d)/, "e"),
    ),
  );
  if (/[…⋮⋱]/.test(lines.join())) throw refusal("“…” stands for entries that were not printed");
  checkCount("rows", Number(rows), cells.length);
  for (const row of cells) checkCount("columns", Number(columns), row.length);
  return cells;
}

const R_COLUMNS = /^\[,\d+\]/;
const R_ROW = /^\[(\d+),\]/;
const R_VECTOR = /^\[(\d+)\] +(?=[-\dIN.])/;

function fromR(lines: string[]): Cells {
  if (R_VECTOR.test(lines[0])) {
    const entries: string[] = [];
    for (const line of lines) {
      if (Number(R_VECTOR.exec(line)?.[1]) !== entries.length + 1)
        throw refusal(`“${line.slice(0, 40)}” does not go on from the entries before it`);
      entries.push(...words(line).slice(1));
    }
    return [entries];
  }
  const pieces: Cells[] = [];
  for (const line of lines) {
    const number = R_ROW.exec(line)?.[1];
    // A line with no row number names the columns.
    const isHeading = R_COLUMNS.test(line) || (!number && /^[\p{L}][\p{L}\w. ]*$/u.test(line));
    if (isHeading || pieces.length === 0) pieces.push([]);
    if (isHeading) continue;
    const piece = pieces[pieces.length - 1];
    if (Number(number) !== piece.length + 1)
      throw refusal(`“${line.slice(0, 40)}” is not row ${piece.length + 1}`);
    piece.push(words(line.replace(R_ROW, "")));
  }
  return sideBySide(pieces);
}

/** Null for anything else. */
export function printedCells(text: string): Cells | null {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines[0] === "Diagonal Matrix") lines.shift();
  const [first = "", second = ""] = lines;
  if (SIZE_HEADING.test(first)) return fromJulia(lines);
  if (
    R_COLUMNS.test(first) ||
    R_VECTOR.test(first) ||
    [first, second].some((line) => /^\[1,\] +[-\d.]/.test(line))
  )
    return fromR(lines);
  if ((MATLAB_FACTOR.test(first) && !/[[\\(]/.test(text)) || MATLAB_COLUMNS.test(first))
    return fromMatlab(lines);
  return text.startsWith("Diagonal Matrix") ? lines.map(words) : null;
}
