import { useId, useMemo, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import { documentText } from "../../formats/documentText";
import { readDocumentText } from "../../formats/file";
import { range } from "../../math/vector";
import { DEFAULT_VIEW, NO_TALK, withTalk, type Snapshot } from "../../problem/document";
import { attempt, InputError } from "../../problem/inputError";
import { submitFile } from "../../state/fileDraft";
import { useDrafts, useEditor, useLab } from "../lab";

const COLUMNS = 36;

/** The text leaves out the view, which playing changes all the time. */
const textOf = (parts: Omit<Snapshot, "view">): string =>
  documentText(withTalk({ ...parts, view: DEFAULT_VIEW }, NO_TALK), COLUMNS);

export function FileEditor() {
  const lab = useLab();
  const messageId = useId();
  const parts = useEditor(
    useShallow(({ document: { problem, notes, compared, byHand } }) => ({
      problem,
      notes,
      compared,
      byHand,
    })),
  );
  const shown = useMemo(() => textOf(parts), [parts]);
  const draft = useDrafts(({ file }) => file);
  /** What was last typed, and what came of it. A valid text keeps its layout until the next edit. */
  const [last, setLast] = useState({ typed: "", shown: "", fault: null as InputError | null });
  const type = (typed: string) =>
    setLast({
      typed,
      fault: submitFile(lab, typed),
      shown: textOf(lab.editor.getState().document),
    });
  const error = useMemo(() => {
    if (draft === undefined) return null;
    const read = draft === last.typed ? last.fault : attempt(() => readDocumentText(draft));
    return read instanceof InputError ? read : null;
  }, [draft, last]);
  const text = draft ?? (last.shown === shown && !last.fault ? last.typed : shown);
  const lines = text.split("\n").length;
  return (
    <>
      {parts.problem.source && (
        <p className="hint">
          The run uses A, B and L. To rebuild them from the text, use the Text tab.
        </p>
      )}
      <div className="source">
        <div className="line-numbers" aria-hidden>
          {range(Math.min(lines, 2000), 1).map((line) => (
            <div key={line} className={line === error?.line ? "at-fault" : undefined}>
              {line}
            </div>
          ))}
        </div>
        <textarea
          aria-label="Problem file"
          aria-invalid={!!error}
          aria-describedby={error ? messageId : undefined}
          rows={lines + 1}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => type(target.value)}
        />
      </div>
      {error && (
        <p id={messageId} className="error" role="alert">
          {error.message}
        </p>
      )}
      {draft !== undefined && (
        <button className="link" onClick={() => lab.drafts.setAside("file")}>
          Discard this text, and show the problem on the stage
        </button>
      )}
    </>
  );
}
