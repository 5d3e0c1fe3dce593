// Saves the person's own problem and its drafts soon after each edit, and before anything takes
// their place.

import type { LabDocument } from "../problem/document";
import type { Drafts } from "./drafts";
import type { Entry } from "./entries";
import type { Lab } from "./lab";
import { entryOf, storeView, storeWork, type Work } from "./recentWork";

/** Milliseconds of quiet after an edit: typing and dragging should not wait for the storage. */
const QUIET = 400;

export function createAutosave(lab: Lab) {
  const { clock, drafts, editor, router } = lab;
  const { originOf } = editor;
  /** The work as it was opened, and its entry once it has been edited. */
  let saved: { opening: Work | null; entry: Entry | null } = { opening: null, entry: null };
  let unsaved: { work: Work; edited: boolean } | null = null;
  let timer: number | undefined;
  let warned = false;

  const workOn = (document: LabDocument): Work => ({ document, drafts: drafts.of(document) });
  const lastEntry = () => saved.entry ?? (saved.opening && entryOf(lab, saved.opening));

  function store(work: Work, last: Entry | null): void {
    const stored = storeWork(lab, work, last);
    if (typeof stored !== "string") saved.entry = stored;
    else if (!warned) {
      warned = true;
      const text = `Your work is not being saved: ${stored}. A link or an exported file keeps it.`;
      lab.notices.notify({ topic: "saving", tone: "news", text });
    }
  }

  function save(): void {
    clock.clearTimeout(timer);
    if (unsaved?.edited) store(unsaved.work, lastEntry());
    else if (unsaved && saved.entry) saved.entry = storeView(lab, unsaved.work, saved.entry);
    unsaved = null;
  }

  function saveSoon(edited: boolean): void {
    if (router.getState().own || (!edited && !unsaved && !saved.entry)) return;
    unsaved = { work: workOn(editor.getState().document), edited: edited || !!unsaved?.edited };
    clock.clearTimeout(timer);
    timer = clock.setTimeout(save, QUIET);
  }

  /** Stores an earlier state of the work in an entry that later edits leave alone. */
  function keepApart(document: LabDocument, itsDrafts: Drafts = {}): void {
    store({ document, drafts: itsDrafts }, lastEntry());
    saved = { opening: null, entry: null };
  }

  function start(): void {
    let work = workOn(editor.getState().document);
    saved = { opening: work, entry: null };

    function noteChange(edited: boolean): void {
      const [before, now] = [work, workOn(editor.getState().document)];
      work = now;
      // Undoing an edit goes on with the same work; undoing an opening goes back to other work.
      if (originOf(now.document) !== originOf(before.document)) {
        save();
        saved = { opening: now, entry: null };
      } else if (now.drafts !== before.drafts) saveSoon(true);
      else if (now.document !== before.document) saveSoon(edited);
    }

    editor.subscribe(({ past, future }, before) =>
      noteChange(past !== before.past || future !== before.future),
    );
    drafts.subscribe(() => noteChange(false));
    lab.address.onLeave(save);
  }

  return { start, keepApart };
}
