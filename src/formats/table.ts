// Splits a text into rows of cells, with any of the usual separators.

export interface Row {
  line: number;
  cells: string[];
  /** The line just above, if it is blank. It `hasCells` if it holds separators or quotes. */
  blankAbove?: { line: number; hasCells: boolean };
}

export const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
export const GROUPED = {
  ",": /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ".": /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

const tidied = (cell: string) =>
  cell
    .trim()
    .replace(/^["'](.*)["']$/, "$1")
    .trim()
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");

export const looksNumeric = (cell: string) =>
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
  // A space in only some of the numbers separates their thousands.
  const numbers = lines.filter((line) => looksNumeric(tidied(line)));
  const isGrouping = numbers.includes(last) && numbers.some((line) => !/\d\s+\d/.test(line));
  return isGrouping ? /\t/ : /(?<=\S) +(?=\S)/;
}

const BLANK = /^[\s,;"\p{Cc}]*$/u;
/** Comments, a code fence, and Excel's note of its separator. "#N/A" and "#REF!" are cells. */
const NO_ROW = /^\s*(#(?!n\/a|[\w/]+[!?]\s*($|[,;]))|%|\/\/|```)|^"?sep=/iu;
const QUOTED_CELL = /(?<=^|[,;\t])"[^"]*"(?=[,;\t]|$)/gm;

export function rowsOf(text: string): Row[] {
  const all = text
    .replace(/^\ufeff/, "")
    .normalize("NFKC")
    .replace(QUOTED_CELL, (cell) => cell.replace(/\s+/g, " "))
    .split(/\r\n?|\n/)
    .map((written, i) => ({ line: i + 1, written }));
  const lines = all.filter(({ written }) => !BLANK.test(written) && !NO_ROW.test(written));
  // A list in brackets, as a program prints one, may run over any number of lines.
  if (
    /^\s*(array\(|c\(|\[)/.test(lines[0]?.written) &&
    /[\])]\s*$/.test(lines[lines.length - 1].written)
  )
    return lines.flatMap(({ line, written }) =>
      (written.replace(/array\(|c\(/, "").match(/[^\s,;[\]()]+/g) ?? []).map((cell) => ({
        line,
        cells: [tidied(cell)],
      })),
    );
  const separator = separatorOf(lines.map(({ written }) => written));
  return lines.map(({ line, written }) => {
    const above = all[line - 2];
    const row = { line, cells: cellsOf(written, separator) };
    if (!above || !BLANK.test(above.written)) return row;
    return { ...row, blankAbove: { line: above.line, hasCells: /[,;"\t]/.test(above.written) } };
  });
}
