import { useState, type ClipboardEvent, type ReactNode } from "react";
import { matrixReadings, type Cells, type Reading } from "../../language/matrixText";
import { attempt, InputError } from "../../problem/inputError";
import { isOneNumber } from "../../problem/numberText";

/**
 * Takes a whole matrix pasted into any of its cells. `accept` returns why it does not fit, or null.
 * Gives the paste handler, and what to show under the cells: a refusal, or a question about commas.
 */
export function usePastedMatrix(
  accept: (cells: Cells) => string | null,
): [(event: ClipboardEvent) => void, ReactNode] {
  const [outcome, setOutcome] = useState<string | Reading[] | null>(null);

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData.getData("text/plain");
    if (isOneNumber(text)) return setOutcome(null);
    event.preventDefault();
    const readings = attempt(() => matrixReadings(text));
    setOutcome(
      readings instanceof InputError
        ? readings.reason
        : readings.length > 1
          ? readings
          : accept(readings[0].cells),
    );
  }

  if (outcome === null) return [onPaste, null];
  const cancel = (
    <button onClick={() => setOutcome(null)}>
      {Array.isArray(outcome) ? "Cancel" : "Dismiss"}
    </button>
  );
  if (!Array.isArray(outcome)) {
    return [
      onPaste,
      <p key="refusal" className="error" role="alert">
        Nothing was pasted: {outcome}. {cancel}
      </p>,
    ];
  }
  return [
    onPaste,
    <div key="question" className="question" role="alert">
      <p>The commas could mean two things. Which did you mean?</p>
      {outcome.map(({ cells, comma }) => (
        <button key={comma} className="outlined" onClick={() => setOutcome(accept(cells))}>
          {comma === "decimal" ? "Decimal commas" : "Separators"}
          <code>{cells.map((row) => row.join("  ")).join("\n")}</code>
        </button>
      ))}
      {cancel}
    </div>,
  ];
}

export const misfit = (cells: Cells, rows: number, columns: number): string | null =>
  cells.length === rows && cells[0].length === columns
    ? null
    : `it is ${cells.length} × ${cells[0].length}, and ${rows} × ${columns} is needed`;
