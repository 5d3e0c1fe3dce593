// Talks and recent work in the browser's storage. Each has a key of its own, so that two tabs
// cannot lose one between them.
import { isRecord } from "../problem/values";
import type { Lab } from "./lab";
import { parseStored } from "./storage";

export interface Entry {
  /** Its key in the storage. */
  key: string;
  /** When it was last edited, in milliseconds since 1970. */
  time: number;
  /** Fields of a problem file. */
  file: Record<string, unknown>;
  /** Unchecked, like the file. */
  drafts?: unknown;
}

export function readEntry(lab: Lab, key: string): Entry | null {
  const stored = parseStored(lab.storage.recall(key));
  if (!isRecord(stored)) return null;
  const { time, file, drafts } = stored;
  return typeof time === "number" && isRecord(file) ? { key, time, file, drafts } : null;
}

/** Returns why it could not be done, or null. */
export const writeEntry = (lab: Lab, { key, ...entry }: Entry): string | null =>
  lab.storage.remember(key, JSON.stringify(entry));

export const newestFirst = (one: Entry, other: Entry): number => other.time - one.time;

export const entriesIn = (lab: Lab, folder: string): Entry[] =>
  (lab.storage.keysIn(folder) ?? [])
    .flatMap((id) => readEntry(lab, folder + id) ?? [])
    .sort(newestFirst);

export const newKey = (lab: Lab, folder: string): string =>
  `${folder}${lab.clock.date().toString(36)}-${Math.random().toString(36).slice(2)}`;

/** For a change that the person asked for. Tells whether it was made. */
export function storeOrComplain(lab: Lab, key: string, value: string | null): boolean {
  const failure = lab.storage.remember(key, value);
  if (failure)
    lab.notices.complain(
      "saving",
      `Nothing was changed: ${failure}. A link or an exported file keeps your work too.`,
    );
  return !failure;
}

const UNDO = "stored";

/**
 * Replaces what is stored under a key, or deletes it, and offers to undo that. Each undo brings
 * back the offer before it.
 */
export function changeUndoably(lab: Lab, key: string, value: string | null, done: string): void {
  const { storage, notices } = lab;
  const before = storage.recall(key);
  const earlier = notices.getState().notices.find(({ topic }) => topic === UNDO);
  const offer = () =>
    notices.notify({ topic: UNDO, tone: "news", text: done, action: { label: "Undo that", run } });
  function run(): void {
    if (storage.recall(key) !== value)
      notices.complain(UNDO, "That cannot be undone: it has been changed since.");
    else if (!storeOrComplain(lab, key, before)) offer();
    else if (earlier) notices.notify(earlier);
  }
  if (storeOrComplain(lab, key, value)) offer();
}
