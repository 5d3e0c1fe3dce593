// Version 1 stored scenes inside problems, and one unfinished text for all tabs.
import { isRecord } from "../problem/values";
import { readDrafts } from "./drafts";
import { entriesIn, writeEntry } from "./entries";
import type { Lab } from "./lab";
import { RECENT, storeWork } from "./recentWork";
import { savedNames, savedText } from "./savedProblems";
import { parseStored } from "./storage";
import { keepScenesOf } from "./storedTalks";

const SAVED_TALKS_KEPT = "saved-talks-kept";
const UNFINISHED_TEXT = "unfinished-text";

/** What cannot be moved, since the storage is full, stays whole and is tried again next time. */
export function migrateTalks(lab: Lab): void {
  const { storage } = lab;
  for (const entry of entriesIn(lab, RECENT)) {
    const { scenes, ...file } = entry.file;
    if (scenes && keepScenesOf(lab, entry.file, entry.time)) writeEntry(lab, { ...entry, file });
  }

  // A saved problem stays as it was saved. Its talk is copied once, so that it can be deleted.
  const names = savedNames(lab) ?? [];
  if (names.length === 0 || storage.recall(SAVED_TALKS_KEPT)) return;
  const kept = names.map((name) => {
    const file = parseStored(savedText(lab, name));
    return !isRecord(file) || keepScenesOf(lab, file, lab.clock.date());
  });
  if (kept.every(Boolean)) storage.remember(SAVED_TALKS_KEPT, "yes");
}

/** The unfinished text goes into Recent work, and into the editor if it was typed over this text. */
export function migrateDraft(lab: Lab): void {
  const left = parseStored(lab.storage.recall(UNFINISHED_TEXT));
  if (!Array.isArray(left)) return;
  const [over, text] = left;
  const document = lab.router.ownScreen();
  const drafts = readDrafts({ text });
  const fits = over === (document.problem.source?.text ?? "");
  if (drafts && fits) lab.drafts.give(document, drafts);
  const base = fits ? undefined : entriesIn(lab, RECENT).find(({ file }) => file.text === over);
  const failed =
    drafts &&
    (base
      ? writeEntry(lab, { ...base, drafts })
      : typeof storeWork(lab, { document, drafts }, null) === "string");
  if (!failed) lab.storage.remember(UNFINISHED_TEXT, null);
}
