// A column of numbers, as spreadsheets, instruments and programs save one.
import { count } from "../math/numerals";
import { InputError } from "../problem/inputError";
import { GROUPED, looksNumeric, PLAIN, rowsOf, type Row } from "./table";

export const SAMPLES = { least: 2, most: 10_000 };

export interface Column {
  values: number[];
  /** How it was read, where there was a choice. */
  remarks: string[];
  /** The column that was read, and the name of each that holds numbers. */
  index: number;
  choices: { index: number; name: string }[];
}

interface Entry {
  line: number;
  cell: string;
}

const MISSING = /^(|nan|na|n\/a|#n\/a|#[\w/]+[!?]|null|none|[+-]?inf(inity)?)$/i;
const SUMMARY = /^(grand )?(total|sum|mean|average)\b/i;

/**
 * Which of comma and point is the decimal mark. "1,234" could be either, so some other cell must
 * tell. So could "1.234", but only where semicolons hint at a country that writes thousands so.
 */
function decimalMark(entries: readonly Entry[], hasSemicolons: boolean): "," | "." {
  const lastMark = (cell: string) => /[.,](?=[^.,]*$)/.exec(cell)?.[0];
  for (const mark of [",", "."] as const)
    if (entries.some(({ cell }) => lastMark(cell) === mark && !GROUPED[mark].test(cell)))
      return mark;
  const doubtful = hasSemicolons ? /^[^.,]*[.,]\d{3}$/ : /^[^.,]*,\d{3}$/;
  const unclear = entries.find(({ cell }) => doubtful.test(cell));
  if (!unclear) return ".";
  const { line, cell } = unclear;
  const readings = `${cell.replace(/[.,]/, "")} or ${cell.replace(",", ".")}`;
  const reason = `“${cell}” could mean ${readings}: save this column alone, with a decimal point and no mark for thousands`;
  throw new InputError([], reason, line);
}

function numberOf(cell: string, line: number, mark: "," | "."): number {
  const other = mark === "," ? "." : ",";
  const plain = (GROUPED[other].test(cell) ? cell.replaceAll(other, "") : cell).replace(mark, ".");
  if (PLAIN.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  const shown = `“${cell.slice(0, 30)}”`;
  const reason = MISSING.test(cell)
    ? `a value is missing${cell && ` (${shown})`}: fill it in, or remove the line`
    : `${shown} is not a number`;
  throw new InputError([], reason, line);
}

/** More than a table of measurements has. Of a wider one, the last are offered. */
const MOST_CHOICES = 100;

/** Judged from the middle of the table, past any titles. */
function numericColumns(rows: readonly Row[]): number[] {
  const sample = rows.slice(rows.length >> 1).slice(0, 50);
  const all = sample.flatMap(({ cells }) =>
    cells.flatMap((cell, i) => (looksNumeric(cell) ? i : [])),
  );
  return [...new Set(all)].sort((a, b) => a - b).slice(-MOST_CHOICES);
}

/** The last, since a time comes first; but not a mere count or a constant, if there is another. */
function usualColumn(rows: readonly Row[], columns: readonly number[]): number {
  const rises = (index: number, by: number) =>
    rows.length > 2 &&
    rows.every(({ cells }, i) => Number(cells[index]) === Number(rows[0].cells[index]) + by * i);
  return (
    columns.findLast((index) => !rises(index, 1) && !rises(index, 0)) ?? columns[columns.length - 1]
  );
}

/** Where the titles and headings end. A first value that is spoilt must not pass for one more of them. */
function firstDataRow(all: readonly Row[], index: number, width: number): number {
  const first = all.findIndex(({ cells }) => looksNumeric(cells[index] ?? ""));
  if (first === 0) return 0;
  const { line, cells } = all[first - 1];
  if (cells.every(looksNumeric))
    throw new InputError([], "it has fewer numbers than the other lines", line);
  const isSpoilt = ({ cells }: Row) => {
    if (cells.length !== width) return false;
    const isGap = cells[index] !== "" && MISSING.test(cells[index]);
    return (
      isGap || (cells !== all[0].cells && cells.some((cell) => /^[+-]?\.?\d|\d\.\d/.test(cell)))
    );
  };
  let from = first;
  while (from > 0 && isSpoilt(all[from - 1])) from--;
  return from;
}

function entriesAcross({ line, cells }: Row): Entry[] {
  const kept = cells.slice(looksNumeric(cells[0]) ? 0 : 1, cells.at(-1) === "" ? -1 : undefined);
  return kept.map((cell) => ({ line, cell }));
}

/**
 * The entries of a column. A blank line among the numbers of a single column is an empty cell, and
 * dropping it would shift all that follow. In a file that is double-spaced it is none.
 */
function entriesDown(rows: readonly Row[], index: number, width: number): Entry[] {
  const isDoubleSpaced =
    rows.length > 2 &&
    rows.every(({ line, blankAbove }, i) => !i || (blankAbove && line === rows[i - 1].line + 2));
  return rows.flatMap(({ line, cells, blankAbove }, i) => {
    const isCell = blankAbove?.hasCells || (i > 0 && width === 1 && !isDoubleSpaced);
    const gap =
      blankAbove && isCell && (i > 0 || width === 1) ? [{ line: blankAbove.line, cell: "" }] : [];
    return [...gap, { line, cell: cells[index] ?? "" }];
  });
}

export function readColumn(text: string, wanted?: number): Column {
  const all = rowsOf(text);
  const total = SUMMARY.test(all.at(-1)?.cells[0] ?? "") && all.pop();
  const numeric = all.filter(({ cells }) => cells.some(looksNumeric));
  if (numeric.length === 0) throw new InputError([], "it holds no numbers");
  const typical = numeric[numeric.length >> 1].cells;
  const columns = numericColumns(numeric);
  const index = wanted ?? usualColumn(numeric, columns);
  const first = firstDataRow(all, index, typical.length);
  const rows = all.slice(first);
  const longer = rows.find(({ cells }) =>
    cells.slice(Math.max(typical.length, index + 1)).some(looksNumeric),
  );
  if (longer) throw new InputError([], "it has more numbers than the other lines", longer.line);
  const entries =
    rows.length === 1 ? entriesAcross(rows[0]) : entriesDown(rows, index, typical.length);
  if (entries.length < SAMPLES.least || entries.length > SAMPLES.most)
    throw new InputError(
      [],
      `a signal has ${SAMPLES.least} to ${count(SAMPLES.most)} numbers, and this has ${count(entries.length)}`,
    );
  const mark = decimalMark(entries, text.includes(";"));
  const headings = all[first - 1]?.cells.length === typical.length ? all[first - 1].cells : [];
  const nameOf = (i: number) =>
    `column ${i + 1}${headings[i] ? `, “${headings[i].slice(0, 30)}”` : ""}`;
  const remarks = [
    rows.length > 1 && typical.length > 1 && `They are ${nameOf(index)}.`,
    // "1,200.5" is two columns here, and may have been meant as one number.
    typical.length === 2 &&
      rows.every(({ cells }) => /^-?\d{1,3} \d{3}(\.\d+)?$/.test(cells.join(" "))) &&
      /\d,\d{3}/.test(text) &&
      "If the commas mark thousands, remove them.",
    (first > 1 || !!rows[0].blankAbove) && `They start on line ${rows[0].line}.`,
    total && `Line ${total.line}, a total, is left out.`,
    mark === "," && "The comma is read as a decimal mark.",
  ];
  return {
    values: entries.map(({ cell, line }) => numberOf(cell, line, mark)),
    remarks: remarks.filter((remark) => remark !== false && remark !== undefined),
    index,
    choices: rows.length > 1 ? columns.map((i) => ({ index: i, name: nameOf(i) })) : [],
  };
}
