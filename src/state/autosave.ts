// Saves the person's own document soon after each edit, and before anything takes its place.

import type { LabDocument } from "../problem/document";
import { notify } from "./notices";
import { entryOf, storeWork, type RecentWork } from "./recentWork";
import { originOf, useLab } from "./store";
import { useTour } from "./tour";

/** Milliseconds of quiet after an edit: typing and dragging should not wait for the storage. */
const QUIET = 400;

export function startSaving(): void {
  /** The document as it was opened, and its entry once it has been edited. */
  let work = { opening: originOf(useLab.getState().document), entry: null as RecentWork | null };
  let unsaved: LabDocument | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let warned = false;

  function save(): void {
    clearTimeout(timer);
    if (!unsaved) return;
    const stored = storeWork(unsaved, work.entry ?? entryOf(work.opening));
    unsaved = null;
    if (typeof stored !== "string") work.entry = stored;
    else if (!warned) {
      warned = true;
      const text = `Your work is not being saved: ${stored}. A link or an exported file keeps it.`;
      notify({ topic: "saving", tone: "news", text });
    }
  }

  useLab.subscribe(({ document, opened, past, future }, before) => {
    // Undoing an edit goes on with the same work; undoing an opening goes back to other work.
    if (opened !== before.opened && originOf(document) !== originOf(before.document)) {
      save();
      work = { opening: document, entry: null };
      return;
    }
    if (document === before.document || useTour.getState().own) return;
    const edited = past !== before.past || future !== before.future;
    if (!edited && !unsaved && !work.entry) return;
    unsaved = document;
    clearTimeout(timer);
    timer = setTimeout(save, QUIET);
  });
  // An edit may have been quicker than this code's loading.
  const { document: now } = useLab.getState();
  if (now.problem !== work.opening.problem && !useTour.getState().own) unsaved = now;
  save();
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}
