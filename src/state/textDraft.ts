// Typing a problem's text. While it cannot be read it is a draft, and the last good one runs.
import { createStore } from "zustand";
import { interpretationOf, setText } from "../language";
import { InputError, attempt } from "../problem/inputError";
import type { Dialect } from "../problem/source";
import { exampleOf } from "./examples";
import type { Lab } from "./lab";

interface TextDraft {
  /** What stands in the editor, where that is not the document's own text. */
  typed: string | null;
  fault: InputError | null;
  /** The dialect that the person chose for it. */
  dialect?: Dialect;
}

const NONE: TextDraft = { typed: null, fault: null, dialect: undefined };

export function createTextDraft({ autosave, drafts, editor, notices }: Lab) {
  const store = createStore<TextDraft>(() => NONE);

  const show = (typed: string, fault: InputError | null, dialect?: Dialect): void =>
    store.setState(typed.trim() === "" ? { ...NONE, typed } : { typed, fault, dialect });

  /** Makes the text the problem if it is one, and else keeps it with its fault. */
  function submit(typed: string, dialect = store.getState().dialect): void {
    const { document: before } = editor.getState();
    // No text says what these blocks are, so typing could not bring them back.
    const replacesBlocks = !interpretationOf(before.problem) && !exampleOf(before.problem);
    if (replacesBlocks) editor.endBurst();
    const fault = editor.edit(setText(typed, { dialect }), "text");
    if (fault) show(typed, fault, dialect);
    drafts.set("text", fault ? typed : undefined);
    if (fault || !replacesBlocks) return;
    autosave.keepApart(before);
    notices.notify({
      topic: "edit",
      tone: "news",
      text: "The text has taken the place of the problem in the form, which stays in Recent work.",
      action: { label: "Bring it back", run: () => editor.openDocument({ ...before }) },
    });
  }

  /** Puts another text in the place of whatever stands in the editor. */
  function startFrom(text: string): void {
    if (store.getState().typed?.trim())
      autosave.keepApart(editor.getState().document, drafts.getState());
    editor.endBurst();
    drafts.setAside("text", () => submit(text, "paper"));
    editor.endBurst();
  }

  drafts.subscribe(({ text }) => {
    if (text === undefined) return store.setState(NONE);
    if (text === store.getState().typed) return;
    const fault = attempt(() => setText(text)(editor.getState().document));
    show(text, fault instanceof InputError ? fault : null);
  });

  return { ...store, submit, startFrom, putAway: () => drafts.setAside("text") };
}
