// Problems that were edited, kept in the browser without being asked. A tab only replaces the entry
// that it last saw, so tabs and links cannot overwrite each other.

import { sameValue, writeDocument } from "../formats/writeDocument";
import { KINDS } from "../operators/kinds";
import type { LabDocument } from "../problem/document";
import { isRecord } from "../problem/values";
import { readDrafts, type Drafts } from "./drafts";
import { entriesIn, newKey, readEntry, writeEntry, type Entry } from "./entries";
import type { Lab } from "./lab";
import { scenesIn, storedTalks } from "./storedTalks";

/** A problem, and what was being typed over it. */
export interface Work {
  document: LabDocument;
  drafts: Drafts;
}

export const RECENT = "recent:";
/** Older entries make room. */
const KEPT = 30;

type Content = Pick<Entry, "file" | "drafts">;

const contentOf = ({ document, drafts }: Work): Content => ({
  file: writeDocument(document),
  drafts: readDrafts(drafts),
});

/** Equal for work that differs only in what is looked at, or in being a scene. */
const substance = ({ file, drafts }: Content): string =>
  JSON.stringify([{ ...file, version: undefined, caption: undefined, view: undefined }, drafts]);

/** The newest first. A problem that has become a scene is found in its talk, and is left out. */
export function recentWork(lab: Lab): Entry[] {
  const scenes = storedTalks(lab).flatMap(({ file }) => scenesIn(file));
  const inTalks = new Set(scenes.map((scene) => substance({ file: { ...scene } })));
  return entriesIn(lab, RECENT).filter((entry) => !inTalks.has(substance(entry)));
}

/** The entry that holds this work already, if there is one. */
export function entryOf(lab: Lab, work: Work): Entry | null {
  const wanted = substance(contentOf(work));
  return entriesIn(lab, RECENT).find((entry) => substance(entry) === wanted) ?? null;
}

const isUntouched = (lab: Lab, entry: Entry) => sameValue(readEntry(lab, entry.key), entry);

/** Drops the twins of the newest entry, and the oldest. Scenes that are not a talk yet stay. */
function makeRoom(lab: Lab, newest: Entry): void {
  const twin = substance(newest);
  const others = entriesIn(lab, RECENT).filter(({ key }) => key !== newest.key);
  others.forEach((entry, rank) => {
    if (substance(entry) === twin || (rank + 1 >= KEPT && !entry.file.scenes))
      lab.storage.remember(entry.key, null);
  });
}

/** Stores work in place of `last`, if that is untouched. Gives its entry, or why not. */
export function storeWork(lab: Lab, work: Work, last: Entry | null): Entry | string {
  const key = last && isUntouched(lab, last) ? last.key : newKey(lab, RECENT);
  const entry = { key, time: lab.clock.date(), ...contentOf(work) };
  const failure = writeEntry(lab, entry);
  if (!failure) makeRoom(lab, entry);
  return failure ?? entry;
}

/** Looking is no edit: it makes no entry and none newer, and gives way to other tabs. */
export function storeView(lab: Lab, work: Work, last: Entry): Entry {
  const entry = { ...last, ...contentOf(work) };
  return isUntouched(lab, last) && !writeEntry(lab, entry) ? entry : last;
}

/** The line of a text on which its goal stands. */
export const goalLine = (text: unknown): string | undefined =>
  typeof text === "string" ? /^[ \t\\]*(min|max|solve|find).{0,80}/im.exec(text)?.[0] : undefined;

/** A few words to know it by: its title, else its goal, else its operators. */
export function describeWork({ file: { title, text, A, B }, drafts }: Content): string {
  const unfinished = readDrafts(drafts);
  const labels = [A, B]
    .flat()
    .map((block) => KINDS.find(({ name }) => isRecord(block) && name === block.kind)?.label);
  const name =
    goalLine(unfinished?.text) || title || goalLine(text) || [...new Set(labels)].join(" + ");
  return `“${name}”${unfinished ? ", unfinished" : ""}`;
}

/** The newest entry under each description, and the earlier versions of those. */
export function newestAndEarlier(entries: readonly Entry[]): [Entry[], Entry[]] {
  const names = entries.map(describeWork);
  const isNewest = (rank: number) => names.indexOf(names[rank]) === rank;
  return [entries.filter((_, i) => isNewest(i)), entries.filter((_, i) => !isNewest(i))];
}
