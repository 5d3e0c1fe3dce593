import { useMemo, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { documentText } from "../../formats/documentText";
import { readDocumentText } from "../../formats/file";
import { range } from "../../math/vector";
import { DEFAULT_VIEW, type LabDocument } from "../../problem/document";
import { dimension } from "../../problem/problem";
import { withoutStaleTitle } from "../../state/examples";
import { useDraft } from "../fields/useDraft";
import { useEditor } from "../lab";

const COLUMNS = 36;

/** The text leaves out the view, which playing changes all the time, and the scenes. */
const plain = (document: Omit<LabDocument, "view" | "scenes">): LabDocument => ({
  ...document,
  view: DEFAULT_VIEW,
  scenes: [],
});

export function FileEditor() {
  const parts = useEditor(
    useShallow(({ document: { problem, notes, pins, rivals, byHand } }) => ({
      problem,
      notes,
      pins,
      rivals,
      byHand,
    })),
  );
  const shown = useMemo(() => documentText(plain(parts), COLUMNS), [parts]);
  const typed = useRef<LabDocument | null>(null);
  const draft = useDraft(shown, {
    keepsInvalid: true,
    read(text) {
      const read = readDocumentText(text as string);
      // The store would drop an example's title, and the text being typed would then be replaced.
      typed.current = { ...read, problem: withoutStaleTitle(parts.problem, read.problem) };
      return documentText(plain(typed.current), COLUMNS);
    },
    edit: () => (old) => {
      const next = typed.current ?? old;
      const size = ({ problem }: LabDocument) => `${dimension(problem.A)} ${dimension(problem.B)}`;
      const keepsView = next.view === DEFAULT_VIEW && size(next) === size(old);
      return {
        ...next,
        view: keepsView ? old.view : next.view,
        scenes: next.scenes.length > 0 ? next.scenes : old.scenes,
      };
    },
  });
  const text = draft.get([]) as string;
  const { error } = draft;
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
          aria-describedby={error ? draft.messageId : undefined}
          rows={lines + 1}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => draft.set([[], target.value])}
        />
      </div>
      {error && (
        <p id={draft.messageId} className="error" role="alert">
          {error.message}
        </p>
      )}
      {error && (
        <button className="link" onClick={draft.discard}>
          Discard this text, and show the problem on the stage
        </button>
      )}
    </>
  );
}
