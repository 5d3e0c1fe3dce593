// A link holds the person's own work as it was when the link was written. What a link cannot hold,
// the tab notes beside it: in its entry of the history, and for the latest work in the session.
import { writeLink } from "../formats/packedLink";
import { NO_TALK, withTalk, type LabDocument } from "../problem/document";
import { InputError } from "../problem/inputError";
import { isRecord } from "../problem/values";
import { readDrafts, type Drafts } from "./drafts";
import type { Lab } from "./lab";
import { attemptReading } from "./navigation";
import { parseStored } from "./storage";

interface Note {
  /** The stored talk of which the link has a copy. */
  talk?: string;
  drafts?: Drafts;
}

const LINK = "own-work";
const NOTE = "own-note";

/**
 * The address cannot hold the person's work during a lesson, nor after a bad link is pasted.
 * `replacing` is the fragment that is about to be written over.
 */
export function keepOwnWork({ router, talks, drafts, storage }: Lab, replacing?: string) {
  const document = router.ownDocument();
  const link = writeLink(document);
  const note: Note = {
    talk: document.scenes.length > 0 ? talks.savedKey() : undefined,
    drafts: readDrafts(drafts.of(router.ownScreen())),
  };
  // Better none than an outdated one.
  if (storage.remember(LINK, link, "sessionStorage"))
    storage.remember(LINK, null, "sessionStorage");
  storage.remember(NOTE, JSON.stringify({ ...note, replacing }), "sessionStorage");
  return { link, note };
}

export async function keptOwnWork({ address, language, storage }: Lab) {
  const link = storage.recall(LINK, "sessionStorage");
  if (!link) return null;
  const { readLink } = await language.load();
  const document = attemptReading(() => readLink(link));
  if (document instanceof InputError) return null;
  const note = parseStored(storage.recall(NOTE, "sessionStorage"));
  // A reload takes the address as it is before the page has written its last keystrokes there.
  const isAhead = address.wasReloaded && isRecord(note) && note.replacing === address.fragment();
  return { document, note, isAhead, isInAddress: link === address.fragment() };
}

/** Takes up a link's talk and drafts, and gives what goes on the screen. The stored talk is newer. */
export function resume(lab: Lab, document: LabDocument, note: unknown): LabDocument {
  const { talk, drafts } = isRecord(note) ? note : ({} as Note);
  const stored = typeof talk === "string" && !lab.talks.open(talk);
  const screen = stored ? withTalk(document, NO_TALK) : lab.talks.receive(document);
  if (stored) lab.talks.accompany(screen);
  lab.drafts.give(screen, readDrafts(drafts));
  return screen;
}
