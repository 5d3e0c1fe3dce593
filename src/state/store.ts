// The one document, and its undo history.
import { create } from "zustand";
import { EXAMPLES } from "../content/examples";
import type { FigureView, LabDocument, View } from "../problem/document";
import { setView } from "../problem/edit";
import { byteLength, checkSize } from "../formats/file";
import { attempt, InputError } from "../problem/inputError";
import { readDocument } from "../formats/readDocument";
import { documentText } from "../formats/documentText";
import { sameValue, writeDocument } from "../formats/writeDocument";

export interface History {
  document: LabDocument;
  past: readonly LabDocument[];
  future: readonly LabDocument[];
}

/** A drag in progress: of a handle in a figure, of a control outside it, or of the camera. */
export type Gesture = "handle" | "control" | "camera";

interface Lab extends History {
  gesture: Gesture | null;
  /** Goes up whenever another document takes this one's place. */
  opened: number;
}

const UNDO_DEPTH = 200;
/** Edits under one name and closer together than this, in milliseconds, are undone together. */
const BURST = 900;

export const firstDocument = (): LabDocument => readDocument(EXAMPLES[0].file);

export const useLab = create<Lab>(() => ({
  document: firstDocument(),
  past: [],
  future: [],
  gesture: null,
  opened: 0,
}));

let last = { name: "", time: 0, inGesture: false };

function record(document: LabDocument, name: string): void {
  const { document: before, past, gesture } = useLab.getState();
  const time = performance.now();
  const continues = gesture
    ? last.inGesture
    : name !== "" && name === last.name && time - last.time < BURST;
  last = { name: gesture ? "" : name, time, inGesture: gesture !== null };
  useLab.setState({
    document,
    future: [],
    past: continues ? past : [...past.slice(1 - UNDO_DEPTH), before],
  });
}

/** Applies an undoable change, unless the result is no valid document: then it tells why. */
export function edit(change: (document: LabDocument) => LabDocument, name = ""): InputError | null {
  const before = useLab.getState().document;
  const document = change(before);
  const verdict = attempt(() => {
    const scenesChanged = document.scenes !== before.scenes;
    if (scenesChanged) checkSize(byteLength(documentText(document)), "document");
    readDocument(writeDocument(scenesChanged ? document : { ...document, scenes: [] }));
  });
  if (verdict instanceof InputError) return verdict;
  const parts = Object.keys(document) as (keyof LabDocument)[];
  if (parts.some((part) => !sameValue(document[part], before[part]))) record(document, name);
  return null;
}

/** Changes what is looked at. That is kept in the link, but is nothing to undo. */
export const look = (changes: Partial<View>): void =>
  useLab.setState(({ document }) => ({ document: setView(changes)(document) }));

export function lookThrough(figure: string, changes: FigureView): void {
  const { figures } = useLab.getState().document.view;
  look({ figures: { ...figures, [figure]: { ...figures[figure], ...changes } } });
}

/** The next edit begins a new entry of the history. */
export const endBurst = (): void => void (last = { ...last, name: "" });

export function replaceHistory(history: History): void {
  last = { name: "", time: 0, inGesture: false };
  useLab.setState(({ opened }) => ({ ...history, opened: opened + 1 }));
}

/** Puts another document in this one's place, undoably. */
export function openDocument(document: LabDocument): void {
  const { document: before, past } = useLab.getState();
  replaceHistory({ document, past: [...past.slice(1 - UNDO_DEPTH), before], future: [] });
}

export function undo(): void {
  const { document, past, future } = useLab.getState();
  if (past.length > 0)
    replaceHistory({
      document: past[past.length - 1],
      past: past.slice(0, -1),
      future: [document, ...future],
    });
}

export function redo(): void {
  const { document, past, future } = useLab.getState();
  if (future.length > 0)
    replaceHistory({ document: future[0], past: [...past, document], future: future.slice(1) });
}

/** All edits until the pointer is lifted make one entry of the history. */
export function beginGesture(gesture: Gesture): void {
  last = { ...last, inGesture: false };
  useLab.setState({ gesture });
}

export const endGesture = (): void => useLab.setState({ gesture: null });

/** During a drag, waits long enough for the next move to outdate the work that would follow. */
export async function untilLull(): Promise<void> {
  if (useLab.getState().gesture) await new Promise((resolve) => setTimeout(resolve, 60));
}
