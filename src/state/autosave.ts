// Saves the person's own document soon after each edit, and before anything takes its place.

import type { LabDocument } from "../problem/document";
import type { Lab } from "./lab";
import { entryOf, storeWork, type RecentWork } from "./recentWork";

/** Milliseconds of quiet after an edit: typing and dragging should not wait for the storage. */
const QUIET = 400;

export function startSaving(lab: Lab): void {
  const { clock, editor, router } = lab;
  const { originOf } = editor;
  /** The document as it was opened, and its entry once it has been edited. */
  let work = { opening: originOf(editor.getState().document), entry: null as RecentWork | null };
  let unsaved: LabDocument | null = null;
  let timer: number | undefined;
  let warned = false;

  function save(): void {
    clock.clearTimeout(timer);
    if (!unsaved) return;
    const stored = storeWork(lab, unsaved, work.entry ?? entryOf(lab, work.opening));
    unsaved = null;
    if (typeof stored !== "string") work.entry = stored;
    else if (!warned) {
      warned = true;
      const text = `Your work is not being saved: ${stored}. A link or an exported file keeps it.`;
      lab.notices.notify({ topic: "saving", tone: "news", text });
    }
  }

  editor.subscribe(({ document, opened, past, future }, before) => {
    // Undoing an edit goes on with the same work; undoing an opening goes back to other work.
    if (opened !== before.opened && originOf(document) !== originOf(before.document)) {
      save();
      work = { opening: document, entry: null };
      return;
    }
    if (document === before.document || router.getState().own) return;
    const edited = past !== before.past || future !== before.future;
    if (!edited && !unsaved && !work.entry) return;
    unsaved = document;
    clock.clearTimeout(timer);
    timer = clock.setTimeout(save, QUIET);
  });
  lab.address.onLeave(save);
}
