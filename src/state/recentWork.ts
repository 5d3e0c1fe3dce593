// Work that was edited, kept in the browser without being asked. Each piece has its own entry, and
// a tab only replaces the entry that it last saw, so tabs and links cannot overwrite each other.

import { sameValue, writeDocument } from "../formats/writeDocument";
import { counted } from "../math/numerals";
import { KINDS } from "../operators/kinds";
import type { LabDocument } from "../problem/document";
import { isRecord } from "../problem/values";
import type { Lab } from "./lab";

export interface RecentWork {
  id: string;
  /** In milliseconds since 1970. */
  time: number;
  /** The problem file. */
  file: Record<string, unknown>;
}

const FOLDER = "recent:";
/** Older entries make room, unless they hold the only copy of a talk. */
const KEPT = 30;

function readEntry(lab: Lab, id: string): RecentWork[] {
  try {
    const { time, file } = JSON.parse(lab.storage.recall(FOLDER + id) ?? "");
    return Number.isFinite(time) && isRecord(file) ? [{ id, time, file }] : [];
  } catch {
    return [];
  }
}

/** The newest first. */
export const recentWork = (lab: Lab): RecentWork[] =>
  (lab.storage.keysIn(FOLDER) ?? [])
    .flatMap((id) => readEntry(lab, id))
    .sort((a, b) => b.time - a.time);

export const forgetWork = (lab: Lab, id: string): void =>
  void lab.storage.remember(FOLDER + id, null);

/** Equal for files that differ only in what is looked at. */
const substance = (file: RecentWork["file"]) => JSON.stringify({ ...file, view: undefined });

function makeRoom(lab: Lab): void {
  const talks = new Set<string | undefined>([undefined]);
  recentWork(lab).forEach(({ id, file }, rank) => {
    const talk = JSON.stringify(file.scenes);
    if (rank >= KEPT && talks.has(talk)) forgetWork(lab, id);
    talks.add(talk);
  });
}

/** The entry that holds this document already, if there is one. */
export function entryOf(lab: Lab, document: LabDocument): RecentWork | null {
  const wanted = substance(writeDocument(document));
  return recentWork(lab).find(({ file }) => substance(file) === wanted) ?? null;
}

/** Stores a document in place of `last`, if that is untouched. Gives its entry, or why not. */
export function storeWork(
  lab: Lab,
  document: LabDocument,
  last: RecentWork | null,
): RecentWork | string {
  const replaces = last && sameValue(readEntry(lab, last.id)[0], last);
  const time = lab.clock.date();
  const id = replaces ? last.id : `${time.toString(36)}-${Math.random().toString(36).slice(2)}`;
  const file = writeDocument(document);
  const failure = lab.storage.remember(FOLDER + id, JSON.stringify({ time, file }));
  if (!failure && !replaces) makeRoom(lab);
  return failure ?? { id, time, file };
}

/** The line of a text on which its goal stands. */
export const goalLine = (text: unknown): string | undefined =>
  typeof text === "string" ? /^[ \t\\]*(min|max|solve|find).{0,80}/im.exec(text)?.[0] : undefined;

/** A few words to know it by: its title, else its goal, else its operators; and its scenes. */
export function describeWork({ file: { title, text, A, B, scenes } }: RecentWork): string {
  const labels = [A, B]
    .flat()
    .map((block) => KINDS.find(({ name }) => isRecord(block) && name === block.kind)?.label);
  const name = title || goalLine(text) || [...new Set(labels)].join(" + ");
  return `“${name}”${Array.isArray(scenes) ? `, ${counted(scenes.length, "scene")}` : ""}`;
}
