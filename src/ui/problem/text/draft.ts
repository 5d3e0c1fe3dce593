// Text that is not a problem yet. It waits here, also over a reload, while the last good one runs.
import { create } from "zustand";
import { setText } from "../../../language";
import type { LabDocument } from "../../../problem/document";
import { InputError, attempt } from "../../../problem/inputError";
import { dismiss, notify } from "../../../state/notices";
import { recall, remember } from "../../../state/storage";
import { edit, useLab } from "../../../state/store";

interface Draft {
  /** What stands in the editor, where that is not the document's own text. */
  typed: string | null;
  fault: InputError | null;
}

const KEY = "unfinished-text";
const NONE: Draft = { typed: null, fault: null };

export const useTextDraft = create<Draft>(() => NONE);

export const textOf = ({ problem }: LabDocument): string => problem.source?.text ?? "";

export function discardDraft(): void {
  if (useTextDraft.getState().typed !== null) remember(KEY, null);
  useTextDraft.setState(NONE);
}

/** Goes back to the document's own text. Undo does not cover a draft, so a notice offers it again. */
export function putDraftAway(): void {
  const { typed } = useTextDraft.getState();
  discardDraft();
  if (!typed?.trim()) return;
  notify({
    topic: "draft",
    tone: "news",
    text: "The unfinished text was put away.",
    action: { label: "Bring it back", run: () => submitText(typed) },
  });
}

/** Makes the text the problem if it is one, and else keeps it with its fault. */
export function submitText(typed: string): void {
  dismiss("draft");
  const fault = edit(setText(typed), "text");
  if (!fault) return discardDraft();
  const over = textOf(useLab.getState().document);
  useTextDraft.setState({ typed, fault: typed.trim() === "" ? null : fault });
  remember(KEY, JSON.stringify([over, typed]));
}

/** Takes up the draft that was left over this document's text, if there is one. */
function resume(): void {
  useTextDraft.setState(NONE);
  const { document } = useLab.getState();
  try {
    const [over, typed] = JSON.parse(recall(KEY) ?? "");
    if (over !== textOf(document) || typeof typed !== "string" || typed.trim() === "") return;
    const fault = attempt(() => setText(typed)(document));
    useTextDraft.setState({ typed, fault: fault instanceof InputError ? fault : null });
  } catch {
    // Nothing was left, or it cannot be read.
  }
}

resume();
useLab.subscribe(({ opened }, before) => {
  if (opened !== before.opened) resume();
});
