// The talk that this tab is working on. It is a document of its own: it stays open while problems
// come and go on the screen, is stored at each edit, and follows the edits of other tabs.
import { createStore } from "zustand";
import { checkFits } from "../formats/documentText";
import { readTalk } from "../formats/readStored";
import { writeTalk } from "../formats/writeDocument";
import {
  NO_TALK,
  talkDocument,
  talkOf,
  withTalk,
  type LabDocument,
  type SavedScene,
  type Talk,
} from "../problem/document";
import { attempt, InputError } from "../problem/inputError";
import { LIMITS } from "../problem/limits";
import { newKey, readEntry, writeEntry } from "./entries";
import type { Lab } from "./lab";
import { entryHolding, freeName, TALKS, UNTITLED_TALK } from "./storedTalks";

interface OpenTalk {
  talk: Talk;
  /** Its key in the storage. A talk that came in a link or a file has none until it is edited. */
  key: string | null;
  past: readonly Talk[];
  /**
   * The problems that came with it, or were on screen while it was worked on, by their origins.
   * Only with these does it go into the link and into Present.
   */
  companions: ReadonlySet<LabDocument>;
}

const OPEN_KEY = "open-talk";
const UNDO_DEPTH = 200;
const REMOVAL = "removal";

export function createTalks(lab: Lab) {
  const { clock, editor, notices, storage, embedded } = lab;
  const fresh = (talk: Talk, key: string | null): OpenTalk => ({
    talk,
    key,
    past: [],
    companions: new Set(),
  });
  const store = createStore(() => fresh(NO_TALK, null));

  /** The stored text as this tab last read or wrote it. */
  let seen: string | null = null;
  let isSaved = true;
  /** The name of the last edit, and the talk before the run of edits under that name. */
  let run = { name: "", before: NO_TALK };

  function show(talk: Talk, key: string | null): void {
    seen = key && storage.recall(key);
    isSaved = true;
    run = { name: "", before: talk };
    store.setState(fresh(talk, key));
  }

  const readStored = (key: string) => attempt(() => readTalk(readEntry(lab, key)?.file));

  /** Opens a stored talk, or tells why not. The screen stays as it is. */
  function open(key: string): InputError | null {
    if (key === store.getState().key && seen !== null) return null;
    const talk = readStored(key);
    if (talk instanceof InputError) return talk;
    show(talk, key);
    return null;
  }

  /** Takes up what another tab has made of the talk. One that was deleted is closed. */
  function refresh(): void {
    const { key } = store.getState();
    if (!key || storage.recall(key) === seen) return;
    seen = storage.recall(key);
    run = { name: "", before: NO_TALK };
    const talk = readStored(key);
    store.setState({ talk: talk instanceof InputError ? NO_TALK : talk, past: [] });
  }

  /** From now on the talk goes with this problem. */
  function accompany(document = lab.router.ownScreen()): void {
    const companions = new Set(store.getState().companions).add(editor.originOf(document));
    store.setState({ companions });
  }

  const accompanies = (document: LabDocument): boolean =>
    store.getState().companions.has(editor.originOf(document));

  function keep(edited: Talk, past: readonly Talk[]): void {
    const { key: held, talk: before } = store.getState();
    // A deleted talk leaves its key free, in case the deletion is undone.
    const old = isSaved && seen === null ? null : held;
    const key = old ?? newKey(lab, TALKS);
    const wanted = edited.name || edited.scenes[0]?.snapshot.problem.title || UNTITLED_TALK;
    const name = old && wanted === before.name ? wanted : freeName(lab, wanted, key);
    const talk = { ...edited, name };
    const failure = writeEntry(lab, { key, time: clock.date(), file: writeTalk(talk) });
    seen = storage.recall(key);
    isSaved = !failure;
    store.setState({ talk, key, past });
    accompany();
    if (failure)
      notices.complain(
        "saving",
        `Your talk is not being saved: ${failure}. A link or an exported file keeps it.`,
      );
  }

  /** Changes the talk undoably, or tells why not. Edits in a row under one name are undone together. */
  function edit(change: (talk: Talk) => Talk, name = ""): InputError | null {
    refresh();
    const { talk: before, past } = store.getState();
    const talk = change(before);
    if (talk.scenes.length > LIMITS.scenes)
      return new InputError(["scenes"], `the limit is ${LIMITS.scenes} scenes`);
    const refusal = talk.scenes.length > 0 && attempt(() => checkFits(talkDocument(talk)));
    if (refusal instanceof InputError) return refusal;
    const continues = name !== "" && name === run.name;
    if (!continues) run = { name, before };
    keep(talk, continues && name !== REMOVAL ? past : [...past.slice(1 - UNDO_DEPTH), before]);
    return null;
  }

  const editScenes = (change: (scenes: Talk["scenes"]) => SavedScene[], name = "") =>
    edit((talk) => ({ ...talk, scenes: change(talk.scenes) }), name);

  function undo(): void {
    refresh();
    const { past } = store.getState();
    run = { name: "", before: NO_TALK };
    if (past.length > 0) keep(past[past.length - 1], past.slice(0, -1));
  }

  const startNew = (): void => show(NO_TALK, null);

  /** Whoever removes every scene, one after another, wants a new talk and not to lose this one. */
  function removeScene(index: number): void {
    editScenes((scenes) => scenes.toSpliced(index, 1), REMOVAL);
    if (store.getState().talk.scenes.length > 0 || run.before.scenes.length < 2) return;
    keep(run.before, []);
    const text = `This is now a new talk. “${store.getState().talk.name}” is kept with all its scenes, until you delete it.`;
    startNew();
    notices.notify({ topic: "dialog", tone: "news", text });
  }

  function duplicate(): void {
    const { talk } = store.getState();
    show(talk, null);
    keep(talk, []);
  }

  /** Opens the talk in a document, if it has one, and gives what is left for the screen. */
  function receive(document: LabDocument): LabDocument {
    if (document.scenes.length === 0 && !document.talkName) return document;
    const talk = talkOf(document);
    const held = embedded ? undefined : entryHolding(lab, talk);
    if (!held || open(held.key)) show(talk, null);
    const screen = withTalk(document, NO_TALK);
    accompany(screen);
    return screen;
  }

  /** The document with the talk, where that goes with it and the two fit into one link. */
  function joinedTo(screen: LabDocument): LabDocument {
    const { talk } = store.getState();
    if (talk.scenes.length === 0 || !accompanies(screen)) return screen;
    const joined = withTalk(screen, talk);
    return attempt(() => checkFits(joined)) instanceof InputError ? talkDocument(talk) : joined;
  }

  if (!embedded) {
    const left = storage.recall(OPEN_KEY, "sessionStorage");
    if (left) open(left);
    store.subscribe(({ key }, before) => {
      if (key !== before.key) storage.remember(OPEN_KEY, key, "sessionStorage");
    });
    // `keep` notes what it wrote only afterwards, so its own writing is looked at later.
    storage.subscribe(() => queueMicrotask(refresh));
  }

  return {
    ...store,
    /** Its key, if the storage has the talk as it stands. */
    savedKey: () => (isSaved && store.getState().key) || undefined,
    open,
    startNew,
    duplicate,
    edit,
    editScenes,
    removeScene,
    undo,
    accompany,
    receive,
    joinedTo,
  };
}
