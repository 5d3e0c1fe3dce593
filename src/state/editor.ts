// The problem on the page, its undo history, and the drag that is changing it. Its document never
// has scenes: those are in `talks`.
import { createStore } from "zustand";
import { FIRST_EXAMPLE } from "../content/firstExample";
import { checkFits } from "../formats/documentText";
import { readStored } from "../formats/readStored";
import { sameValue, writeDocument } from "../formats/writeDocument";
import type { FigureView, LabDocument, View } from "../problem/document";
import { setView } from "../problem/edit";
import { attempt, InputError } from "../problem/inputError";
import type { Lab } from "./lab";

export interface History {
  document: LabDocument;
  past: readonly LabDocument[];
  future: readonly LabDocument[];
}

/** A drag in progress: of a handle in a figure, of a control outside it, or of the camera. */
export type Gesture = "handle" | "control" | "camera";

export interface Editing extends History {
  gesture: Gesture | null;
  /** The pane in which the gesture began, if in any. */
  heldPane: string | null;
  /** Goes up whenever another document takes this one's place. */
  opened: number;
}

const UNDO_DEPTH = 200;
/** Edits under one name and closer together than this, in milliseconds, are undone together. */
const BURST = 900;

export const firstDocument = (): LabDocument =>
  readStored({ ...FIRST_EXAMPLE.file, view: { room: "steps" } });

/** Throws unless the document would open again. A scene is a copy of a screen that passed this. */
function check(document: LabDocument, before: LabDocument, dragging: boolean): LabDocument {
  checkFits(document);
  // The compiler has checked the blocks that it made for a drag, and nothing else changes in one.
  const compiled = dragging && document.problem.source !== before.problem.source;
  if (!compiled) readStored(writeDocument(document));
  return document;
}

export function createEditor({ clock, language }: Lab) {
  const store = createStore<Editing>(() => ({
    document: firstDocument(),
    past: [],
    future: [],
    gesture: null,
    heldPane: null,
    opened: 0,
  }));

  /** For each version of a document, the one that was opened and then edited into it. */
  const origins = new WeakMap<LabDocument, LabDocument>();
  const originOf = (document: LabDocument): LabDocument => origins.get(document) ?? document;

  let last = { name: "", time: 0, inGesture: false };

  function record(document: LabDocument, name: string, within: number): void {
    const { document: before, past, gesture } = store.getState();
    const time = clock.now();
    const continues = gesture
      ? last.inGesture
      : name !== "" && name === last.name && time - last.time < within;
    origins.set(document, originOf(before));
    last = { name: gesture ? "" : name, time, inGesture: gesture !== null };
    store.setState({
      document,
      future: [],
      past: continues ? past : [...past.slice(1 - UNDO_DEPTH), before],
    });
  }

  /** Applies an undoable change, unless the result is no valid document: then it tells why. */
  function edit(
    change: (document: LabDocument) => LabDocument,
    name = "",
    within = BURST,
  ): InputError | null {
    const { document: before, gesture } = store.getState();
    const document = attempt(() => {
      const changed = change(before);
      // Nothing that can change the front page's blocks comes before the language.
      const problem = language.getState().part?.withoutStaleTitle(before.problem, changed.problem);
      return check({ ...changed, problem: problem ?? changed.problem }, before, gesture !== null);
    });
    if (document instanceof InputError) return document;
    const differs = (part: keyof LabDocument) => !sameValue(document[part], before[part]);
    if ((Object.keys(document) as (keyof LabDocument)[]).some(differs))
      record(document, name, within);
    return null;
  }

  /** Changes what is looked at. That is kept in the link, but is nothing to undo. */
  function look(changes: Partial<View>): void {
    const before = store.getState().document;
    const document = setView(changes)(before);
    origins.set(document, originOf(before));
    store.setState({ document });
  }

  function lookThrough(figure: string, changes: FigureView): void {
    const { figures } = store.getState().document.view;
    look({ figures: { ...figures, [figure]: { ...figures[figure], ...changes } } });
  }

  /** The next edit begins a new entry of the history. */
  const endBurst = (): void => void (last = { ...last, name: "" });

  function replaceHistory(history: History): void {
    last = { name: "", time: 0, inGesture: false };
    store.setState(({ opened }) => ({ ...history, opened: opened + 1 }));
  }

  /** Puts another document in this one's place, undoably. */
  function openDocument(document: LabDocument): void {
    const { document: before, past } = store.getState();
    replaceHistory({ document, past: [...past.slice(1 - UNDO_DEPTH), before], future: [] });
  }

  function undo(): void {
    const { document, past, future } = store.getState();
    if (past.length > 0)
      replaceHistory({
        document: past[past.length - 1],
        past: past.slice(0, -1),
        future: [document, ...future],
      });
  }

  function redo(): void {
    const { document, past, future } = store.getState();
    if (future.length > 0)
      replaceHistory({ document: future[0], past: [...past, document], future: future.slice(1) });
  }

  /** All edits until the pointer is lifted make one entry of the history. */
  function beginGesture(gesture: Gesture, heldPane: string | null): void {
    last = { ...last, inGesture: false };
    store.setState({ gesture, heldPane });
  }

  const endGesture = (): void => store.setState({ gesture: null, heldPane: null });

  return {
    ...store,
    originOf,
    edit,
    look,
    lookThrough,
    endBurst,
    replaceHistory,
    openDocument,
    undo,
    redo,
    beginGesture,
    endGesture,
  };
}
