// Text that is not a problem yet. It waits here, also over a reload, while the last good one runs.
import { createStore } from "zustand";
import { setText } from "../language";
import type { LabDocument } from "../problem/document";
import { InputError, attempt } from "../problem/inputError";
import type { Dialect } from "../problem/source";
import type { Lab } from "./lab";

interface TextDraft {
  /** What stands in the editor, where that is not the document's own text. */
  typed: string | null;
  fault: InputError | null;
  /** The dialect that the person chose for it. */
  dialect?: Dialect;
}

const KEY = "unfinished-text";
const NONE: TextDraft = { typed: null, fault: null, dialect: undefined };

const textOf = ({ problem }: LabDocument): string => problem.source?.text ?? "";

export function createTextDraft({ editor, notices, storage }: Lab) {
  const store = createStore<TextDraft>(() => NONE);

  function discard(): void {
    if (store.getState().typed !== null) storage.remember(KEY, null);
    store.setState(NONE);
  }

  /** Goes back to the document's own text. Undo does not cover a draft, so a notice offers it again. */
  function putAway(): void {
    const { typed } = store.getState();
    discard();
    if (!typed?.trim()) return;
    notices.notify({
      topic: "draft",
      tone: "news",
      text: "Your unfinished text was set aside.",
      action: { label: "Bring it back", run: () => submit(typed) },
    });
  }

  /** Makes the text the problem if it is one, and else keeps it with its fault. */
  function submit(typed: string, dialect = store.getState().dialect): void {
    notices.dismiss("draft");
    const fault = editor.edit(setText(typed, { dialect }), "text");
    if (!fault) return discard();
    const over = textOf(editor.getState().document);
    const isBlank = typed.trim() === "";
    store.setState(isBlank ? { ...NONE, typed } : { typed, fault, dialect });
    storage.remember(KEY, JSON.stringify([over, typed]));
  }

  /** Takes up the draft that was left over this document's text, if there is one. */
  function resume(): void {
    store.setState(NONE);
    const { document } = editor.getState();
    try {
      const [over, typed] = JSON.parse(storage.recall(KEY) ?? "");
      if (over !== textOf(document) || typeof typed !== "string" || typed.trim() === "") return;
      const fault = attempt(() => setText(typed)(document));
      store.setState({ typed, fault: fault instanceof InputError ? fault : null });
    } catch {
      // Nothing was left, or it cannot be read.
    }
  }

  resume();
  editor.subscribe(({ opened }, before) => {
    if (opened !== before.opened) resume();
  });

  return { ...store, submit, putAway };
}
