import { EditorState, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useRef } from "react";
import type { Span } from "../../../syntax/tree";
import { useLab, useScreen } from "../../lab";
import {
  editorSetup,
  PROBLEM_LANGUAGE,
  showMeaning,
  type EditorLanguage,
  type Meaning,
} from "./editorSetup";

interface EditorProps extends Meaning {
  language?: EditorLanguage;
  text: string;
  /** While the text is being read, the marks of the last one stay. */
  keepsMarks?: boolean;
  /** The id of the element that explains a fault. */
  messageId: string;
  onType(text: string): void;
}

/** The least change that turns one text into the other, so that the cursor stays where it is. */
function difference(old: string, next: string) {
  let [from, back] = [0, 0];
  const shorter = Math.min(old.length, next.length);
  while (from < shorter && old[from] === next[from]) from++;
  while (from + back < shorter && old.at(-1 - back) === next.at(-1 - back)) back++;
  return { from, to: old.length - back, insert: next.slice(from, next.length - back) };
}

/** The editor has one kind of line end, and a file may have had another. */
const withPlainEnds = (text: string) => text.replace(/\r\n?/g, "\n");

export function TextEditor({
  language = PROBLEM_LANGUAGE,
  text,
  keepsMarks,
  dialect,
  terms,
  fault,
  conflict,
  messageId,
  onType,
}: EditorProps) {
  const lab = useLab();
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  /** Outlasts the view, so that undo still works after a visit to another room. */
  const state = useRef<EditorState | null>(null);
  const selectsText = useScreen((screen) => screen.selectsText && language === PROBLEM_LANGUAGE);

  useEffect(() => {
    state.current ??= EditorState.create({ extensions: editorSetup(language, messageId, onType) });
    const created = new EditorView({ state: state.current, parent: holder.current ?? undefined });
    view.current = created;
    return () => {
      state.current = created.state;
      created.destroy();
    };
  }, [language, messageId, onType]);

  useEffect(() => {
    if (!view.current) return;
    const [shown, wanted] = [view.current.state.doc.toString(), withPlainEnds(text)];
    const moved = ({ from, to }: Span) => ({
      from: withPlainEnds(text.slice(0, from)).length,
      to: withPlainEnds(text.slice(0, to)).length,
    });
    view.current.dispatch({
      changes: shown === wanted ? [] : difference(shown, wanted),
      effects:
        keepsMarks && shown === wanted
          ? []
          : showMeaning.of({
              dialect,
              terms: terms.map(({ id, side, spans }) => ({ id, side, spans: spans.map(moved) })),
              fault: fault && moved(fault),
              conflict: conflict.map(moved),
            }),
      userEvent: "outside",
      annotations: Transaction.addToHistory.of(shown !== ""),
    });
    view.current.contentDOM.setAttribute("aria-invalid", String(!!fault));
  }, [text, keepsMarks, dialect, terms, fault, conflict]);

  useEffect(() => {
    if (!selectsText || !view.current) return;
    view.current.dispatch({ selection: { anchor: 0, head: view.current.state.doc.length } });
    view.current.focus();
    lab.screen.setState({ selectsText: false });
  }, [lab, selectsText, text]);

  return <div ref={holder} className="text-editor" />;
}
