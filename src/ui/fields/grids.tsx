// Vectors, matrices and tables of numbers.
import { Fragment } from "react";
import { numeral } from "../../math/numerals";
import { range } from "../../math/vector";
import type { Path } from "../../problem/inputError";
import type { Cells } from "../../language/matrixText";
import { IconButton } from "../common/Icon";
import { TextInput } from "./inputs";
import type { Draft } from "./useDraft";
import { misfit, usePastedMatrix } from "./usePastedMatrix";

interface GridProps {
  draft: Draft;
  path: Path;
  label: string;
}

const columnsOf = (count: number) => ({
  gridTemplateColumns: `repeat(${count}, minmax(2.6em, 4.6em))`,
});

/** `unbounded` is what a bound of null stands for. */
export function VectorInput({ draft, path, label, unbounded }: GridProps & { unbounded?: number }) {
  const entries = draft.get(path) as unknown[];
  const [onPaste, aside] = usePastedMatrix((cells) => {
    const fault = cells.flat().length === entries.length ? null : misfit(cells, 1, entries.length);
    if (!fault) draft.set([path, cells.flat()]);
    return fault;
  });
  return (
    <>
      <div className="cells" style={columnsOf(Math.min(entries.length, 3))} onPaste={onPaste}>
        {entries.map((entry, i) => (
          <TextInput
            key={i}
            draft={draft}
            path={[...path, i]}
            label={entries.length > 1 ? `${label} ${i + 1}` : label}
            shown={entry === null ? numeral(unbounded ?? 0) : undefined}
          />
        ))}
      </div>
      {aside}
    </>
  );
}

interface MatrixProps extends GridProps {
  /** The rows and columns before which a new block begins. */
  cuts?: { rows: readonly number[]; columns: readonly number[] };
  /** Takes a pasted matrix of another size, or says why not. */
  onResize?(cells: Cells): string | null;
}

export function MatrixInput({ draft, path, label, cuts, onResize }: MatrixProps) {
  const rows = draft.get(path) as unknown[][];
  const [onPaste, aside] = usePastedMatrix((cells) => {
    const fault = misfit(cells, rows.length, rows[0].length);
    if (!fault) draft.set([path, cells]);
    return fault && onResize ? onResize(cells) : fault;
  });
  const single = rows.flat().length === 1;
  return (
    <>
      <div
        className={`cells ${single ? "" : "matrix"}`}
        style={columnsOf(rows[0].length)}
        onPaste={onPaste}
        title={single ? undefined : "A whole matrix can be pasted into any cell"}
      >
        {rows.map((row, k) =>
          row.map((_, i) => (
            <span
              key={`${k} ${i}`}
              className={`${cuts?.rows.includes(k) ? "cut-above" : ""} ${cuts?.columns.includes(i) ? "cut-before" : ""}`}
            >
              <TextInput
                draft={draft}
                path={[...path, k, i]}
                label={single ? label : `${label} row ${k + 1} column ${i + 1}`}
              />
            </span>
          )),
        )}
      </div>
      {aside}
    </>
  );
}

interface TableProps extends GridProps {
  /** What a row is called, and the headings of its entries. */
  noun: string;
  headings: readonly string[];
  /** A list that gives each row one more entry: a polyhedron's offsets. */
  lastColumn?: Path;
  least: number;
  most: number;
  newRow(rows: unknown[][]): unknown[];
}

/** Rows that can be added and removed. */
export function TableInput({
  draft,
  path,
  label,
  noun,
  headings,
  lastColumn,
  least,
  most,
  newRow,
}: TableProps) {
  const stored = draft.get(path) as unknown[][];
  const rows = lastColumn
    ? stored.map((row, j) => [...row, draft.get([...lastColumn, j])])
    : stored;
  const setRows = (next: unknown[][]) =>
    lastColumn
      ? draft.set(
          [path, next.map((row) => row.slice(0, -1))],
          [lastColumn, next.map((row) => row.at(-1))],
        )
      : draft.set([path, next]);
  const [onPaste, aside] = usePastedMatrix((cells) => {
    const fault =
      cells.length > most
        ? `the limit is ${most} ${noun}s`
        : misfit(cells, Math.max(least, cells.length), headings.length);
    if (!fault) setRows(cells);
    return fault;
  });
  return (
    <>
      <div
        className="cells table"
        style={{ gridTemplateColumns: `${columnsOf(headings.length).gridTemplateColumns} auto` }}
        onPaste={onPaste}
      >
        {[...headings, ""].map((heading) => (
          <span key={heading} className="hint" aria-hidden>
            {heading}
          </span>
        ))}
        {range(rows.length).map((j) => (
          <Fragment key={j}>
            {headings.map((heading, i) => (
              <TextInput
                key={i}
                draft={draft}
                path={lastColumn && i === stored[j].length ? [...lastColumn, j] : [...path, j, i]}
                label={`${label} ${noun} ${j + 1} ${heading}`}
              />
            ))}
            <IconButton
              name="close"
              label={`Remove ${noun} ${j + 1} of ${label}`}
              disabled={rows.length <= least}
              onClick={() => setRows(rows.toSpliced(j, 1))}
            />
          </Fragment>
        ))}
      </div>
      <button
        className="link"
        disabled={rows.length >= most}
        aria-label={`Add a ${noun} to ${label}`}
        onClick={() => setRows([...rows, newRow(rows)])}
      >
        Add a {noun}
      </button>
      {aside}
    </>
  );
}
