// A column of numbers, as spreadsheets, instruments and programs save one.
import { count } from "../math/numerals";
import { InputError } from "../problem/inputError";

export const SAMPLES = { least: 2, most: 10_000 };

export interface Column {
  values: number[];
  /** How it was read, where there was a choice. */
  remarks: string[];
}

interface Row {
  line: number;
  cells: string[];
}

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  ",": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ".": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};
const MISSING = /^(|nan|na|n\/a|#n\/a|null|none|[+-]?inf(inity)?)$/i;
const SUMMARY = /^(grand )?(total|sum|mean|average)\b/i;

const tidied = (cell: string) =>
  cell
    .trim()
    .replace(/^["'](.*)["']$/, "$1")
    .trim()
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");

const looksNumeric = (cell: string) =>
  PLAIN.test(cell.replace(/[.,](?=.*[.,])/g, "").replace(",", "."));

/** Splits at a separator that is not between quotes. */
function cellsOf(line: string, separator: RegExp): string[] {
  const cells = [""];
  line.split(/("[^"]*")/).forEach((part, i) => {
    const [first, ...rest] = i % 2 ? [part] : part.split(separator);
    cells[cells.length - 1] += first;
    for (const cell of rest) cells.push(cell);
  });
  return cells.map(tidied);
}

/** "0,5" alone on each line is a number, unless a heading or a count down the left says otherwise. */
function hasDecimalCommas(lines: readonly string[]): boolean {
  const isOneNumber = (line: string) =>
    /^[^,]*\d,\d+(e[+-]?\d+)?$|^[^,]+$/i.test(line) && looksNumeric(tidied(line));
  const first = lines.findIndex((line) => cellsOf(line, /,/).some(looksNumeric));
  const numbers = lines.slice(first).map((line) => line.trim());
  if (first < 0 || lines[first - 1]?.includes(",") || !numbers.every(isOneNumber)) return false;
  if (numbers.every((line) => GROUPED[","].test(line) || !line.includes(","))) return true;
  const counts = numbers.every(
    (line, i) => parseInt(line) === parseInt(numbers[0]) + i && line.includes(","),
  );
  return !counts && !numbers.some((line) => line.includes(".") && !GROUPED["."].test(line));
}

function separatorOf(lines: readonly string[]): RegExp {
  const last = (lines.findLast((line) => /\d/.test(line)) ?? "").replace(/"[^"]*"/g, "0");
  const plain = ["\t", ";", "|"].find((mark) => last.includes(mark));
  if (plain) return new RegExp(`[${plain}]`);
  if (lines.some((line) => line.includes(",")) && !hasDecimalCommas(lines))
    return /\d,\d+ +\S/.test(last) && !last.includes(".") ? / +/ : /,/;
  return /(?<=\S) +(?=\S)/;
}

/** Which of comma and point is the decimal mark. "1,234" could be either, so some other cell must tell. */
function decimalMark(cells: readonly { line: number; cell: string }[]): "," | "." {
  const tells = (mark: "," | ".") =>
    cells.some(
      ({ cell }) => /[.,](?=[^.,]*$)/.exec(cell)?.[0] === mark && !GROUPED[mark].test(cell),
    );
  if (tells(",")) return ",";
  const unclear = !tells(".") && cells.find(({ cell }) => /^[^,]*,\d{3}$/.test(cell));
  if (!unclear) return ".";
  const { line, cell } = unclear;
  const readings = `${cell.replace(",", "")} or ${cell.replace(",", ".")}`;
  throw new InputError(
    [],
    `“${cell}” could mean ${readings}: save the numbers with a decimal point, and no commas in them`,
    line,
  );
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

function rowsOf(text: string): Row[] {
  const lines = text
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/)
    .map((written, i) => ({ line: i + 1, written }))
    .filter(({ written }) => !/^[\s,;"\p{Cc}]*$|^\s*(#(?!n\/a)|%|\/\/)|^"?sep=/iu.test(written));
  // A list in brackets, as a program prints one, may run over any number of lines.
  if (/^\s*(array\(|c\(|\[)/.test(lines[0]?.written) && /[\])]\s*$/.test(text))
    return lines.flatMap(({ line, written }) =>
      (written.replace(/array\(|c\(/, "").match(/[^\s,;[\]()]+/g) ?? []).map((cell) => ({
        line,
        cells: [tidied(cell)],
      })),
    );
  const separator = separatorOf(lines.map(({ written }) => written));
  return lines.map(({ line, written }) => ({ line, cells: cellsOf(written, separator) }));
}

/** Of several columns it takes the last that holds numbers, since a time or a count comes first. */
export function readColumn(text: string): Column {
  const all = rowsOf(text);
  const isData = ({ cells }: Row) => cells.some(looksNumeric);
  const remarks: string[] = [];
  if (SUMMARY.test(all.at(-1)?.cells[0] ?? ""))
    remarks.push(`Line ${all.pop()?.line}, a total, is left out.`);
  const numeric = all.filter(isData);
  if (numeric.length === 0) throw new InputError([], "it holds no numbers");
  const middle = numeric.slice(numeric.length >> 1);
  const index = Math.max(
    ...middle.slice(0, 50).map(({ cells }) => cells.findLastIndex(looksNumeric)),
  );
  const width = middle[0].cells.length;
  // Titles and headings come first. A title may have a number among its words.
  const first = all.findIndex(
    (row) =>
      isData(row) &&
      (looksNumeric(row.cells[index] ?? "") ||
        (row.cells.length === width && MISSING.test(row.cells[index]))),
  );
  const rows = all.slice(first);
  const cells =
    rows.length === 1
      ? rows[0].cells
          .filter((cell, i, { length }) => (i > 0 ? cell || i < length - 1 : looksNumeric(cell)))
          .map((cell) => ({ line: rows[0].line, cell }))
      : rows.map(({ line, cells }) => ({ line, cell: cells[index] ?? "" }));
  const uneven = rows.find(({ cells }) => cells.slice(index + 1).some(looksNumeric));
  if (uneven) throw new InputError([], "it has more numbers than the other lines", uneven.line);
  if (cells.length < SAMPLES.least || cells.length > SAMPLES.most)
    throw new InputError(
      [],
      `a signal has ${SAMPLES.least} to ${count(SAMPLES.most)} numbers, and this has ${count(cells.length)}`,
    );
  const mark = decimalMark(cells);
  const heading = all[first - 1]?.cells.length === width ? all[first - 1].cells[index] : "";
  if (rows.length > 1 && index > 0)
    remarks.unshift(`They are column ${index + 1}${heading && `, “${heading.slice(0, 30)}”`}.`);
  if (mark === ",") remarks.push("The comma is read as a decimal mark.");
  return { values: cells.map(({ cell, line }) => numberOf(cell, line, mark)), remarks };
}
