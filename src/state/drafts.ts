// What was typed as Text, File or a method and cannot be read yet. A draft belongs to the work that it
// was typed over: no edit of that work ends it, and it is stored and comes back with that work.
import { createStore } from "zustand";
import type { LabDocument } from "../problem/document";
import { isRecord } from "../problem/values";
import type { Lab } from "./lab";

export const DRAFT_KINDS = ["text", "file", "method"] as const;
export type DraftKind = (typeof DRAFT_KINDS)[number];
export type Drafts = Partial<Record<DraftKind, string>>;

const NO_DRAFTS: Drafts = {};

/** The drafts in something that was stored, less the blank ones. Undefined if there are none. */
export function readDrafts(raw: unknown): Drafts | undefined {
  const found = DRAFT_KINDS.flatMap((kind) => {
    const typed = isRecord(raw) && raw[kind];
    return typeof typed === "string" && typed.trim() !== "" ? [[kind, typed]] : [];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

export function createDrafts({ editor, notices }: Lab) {
  /** Those of the document on the page. */
  const store = createStore<Drafts>(() => NO_DRAFTS);
  const byOrigin = new WeakMap<LabDocument, Drafts>();
  /** For a version of a document, the drafts that were given up in the edit that followed it. */
  const givenUp = new WeakMap<LabDocument, Drafts>();

  const current = () => editor.getState().document;
  const of = (document: LabDocument): Drafts =>
    byOrigin.get(editor.originOf(document)) ?? NO_DRAFTS;
  const update = () => store.setState(of(current()), true);

  function give(document: LabDocument, drafts = NO_DRAFTS): void {
    byOrigin.set(editor.originOf(document), drafts);
    update();
  }

  /** Undefined ends the draft. */
  function set(kind: DraftKind, typed: string | undefined): void {
    const drafts = of(current());
    if (typed !== drafts[kind]) give(current(), { ...drafts, [kind]: typed });
  }

  /** Ends a draft for the sake of `edit`. Undoing that edit brings it back, and so does a notice. */
  function setAside(kind: DraftKind, edit?: () => void): void {
    const before = current();
    const typed = of(before)[kind];
    set(kind, undefined);
    edit?.();
    if (!typed?.trim()) return;
    if (current() !== before) givenUp.set(before, { [kind]: typed });
    notices.notify({
      topic: "draft",
      tone: "news",
      text: `Your unfinished ${kind} was set aside.`,
      action: { label: "Bring it back", run: () => setAside(kind, () => set(kind, typed)) },
    });
  }

  editor.subscribe(({ document, opened }, before) => {
    if (opened === before.opened) return;
    const regained = givenUp.get(document);
    givenUp.delete(document);
    if (!regained) return update();
    notices.dismiss("draft");
    give(document, { ...regained, ...readDrafts(of(document)) });
  });

  return { ...store, of, give, set, setAside };
}
